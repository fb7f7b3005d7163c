import { readFileSync } from 'node:fs';
import { TenonError } from '@tenonjs/contracts';
import { buildValues } from './build-values.js';
import { environmentName } from './env/environment-name.js';
import { errorCode } from './files/read-text.js';
import { writeAtomically } from './files/write-atomically.js';
import { checkSource, optionMissing, type LoadConfigOptions } from './source.js';
import { copyValue, isTree, leavesOf, type Tree } from './tree.js';
import type { Warn } from './warning.js';

const FORMAT_VERSION = 1;

export const REFRESH_CACHE = 'Run config:cache to make it again, or config:clear to remove it.';

/** Reads the defaults and the files, and writes the result to `cacheFile`, for its owner's eyes alone. */
export async function cacheConfig(options: LoadConfigOptions): Promise<void> {
  checkSource('cacheConfig', options);
  const { cacheFile, env } = options;
  if (cacheFile === undefined) throw optionMissing('cacheConfig', 'cacheFile', 'the file to write');
  const values = await buildValues(options);
  const refused = [...leavesOf(values)].filter(([, value]) => !survivesJson(value));
  if (refused.length > 0) {
    const paths = refused.map(([path]) => path.join('.')).join(', ');
    throw new TenonError('E_CONFIG_NOT_CACHEABLE', `The config cache cannot store the value of ${paths}.`, {
      hint: 'Use text, finite numbers, booleans, null, arrays and plain objects, and build the rest in a provider.',
    });
  }
  const cache = { version: FORMAT_VERSION, environment: environmentName(env.get('APP_ENV')), values };
  writeAtomically(cacheFile, `${JSON.stringify(cache)}\n`, 0o600);
}

function survivesJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value === 'string' || typeof value === 'boolean') return true;
  return value === null || Array.isArray(value) || isTree(value);
}

/** Gives nothing when there is no cache, or, with a warning, when it cannot be used. */
export function readCache(options: LoadConfigOptions, warn: Warn): Tree | undefined {
  const { cacheFile: file } = options;
  if (file === undefined) return undefined;
  const outcome = inspect(file, options);
  if (typeof outcome !== 'string') return outcome;
  warn({
    file,
    message: `The config cache ${outcome}, so the config files are read instead.`,
    hint: REFRESH_CACHE,
  });
  return undefined;
}

/** The values, or what is wrong with them. */
function inspect(file: string, { env, defaults = [] }: LoadConfigOptions): Tree | string | undefined {
  let cache: unknown;
  try {
    cache = copyValue(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    return 'syscall' in (error as Error) ? `cannot be read (${errorCode(error)})` : 'is damaged';
  }
  if (!isTree(cache) || typeof cache.version !== 'number') return 'is damaged';
  if (cache.version !== FORMAT_VERSION) return `has the unknown format version ${cache.version}`;
  const { values } = cache;
  if (!isTree(values) || typeof cache.environment !== 'string') return 'is damaged';
  const environment = environmentName(env.get('APP_ENV'));
  if (cache.environment !== environment) {
    return `was made for APP_ENV ${JSON.stringify(cache.environment)}, not "${environment}"`;
  }
  // A package that was added since would otherwise start with no config at all.
  const missing = defaults.flatMap(Object.keys).find((name) => !Object.hasOwn(values, name));
  return missing === undefined ? values : `lacks the section "${missing}"`;
}
