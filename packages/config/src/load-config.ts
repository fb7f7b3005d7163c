import type { ConfigRepository, ConfigShape } from '@tenonjs/contracts';
import { buildValues } from './build-values.js';
import { readCache } from './cache.js';
import { createConfig } from './repository.js';
import { checkSource, type LoadConfigOptions } from './source.js';
import { printWarning } from './warning.js';

/** Later sources win: `defaults`, `<dir>/name.ext`, `<dir>/<APP_ENV>/name.ext`. */
export async function loadConfig<Shape extends object = ConfigShape>(
  options: LoadConfigOptions,
): Promise<ConfigRepository<Shape>> {
  checkSource('loadConfig', options);
  // A cache that cannot be used must not stop the command that clears it.
  const cached = readCache(options, options.onWarning ?? printWarning);
  return createConfig((cached ?? (await buildValues(options))) as Shape);
}
