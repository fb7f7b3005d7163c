import type { Application, Command, Diagnosis, ServiceProvider } from '@tenonjs/contracts';
import { readCache } from './cache.js';
import { cacheCommand } from './commands/cache.js';
import { clearCommand } from './commands/clear.js';
import { publishCommand } from './commands/publish.js';
import { showCommand } from './commands/show.js';
import { ConfigSource } from './source.js';

/** Brings the `config:*` commands and checks. The application loads the config and binds `ConfigSource`. */
export class ConfigServiceProvider implements ServiceProvider {
  readonly commands: readonly Command[] = [cacheCommand, clearCommand, showCommand, publishCommand];

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { diagnoseConfig, diagnoseEnv } = await import('./diagnose.js');
    return [...diagnoseEnv(app.env), ...(await diagnoseConfig(app.make(ConfigSource)))];
  }

  about(app: Application): Record<string, string> {
    return { Config: readCache(app.make(ConfigSource), () => {}) ? 'cached' : 'not cached' };
  }
}
