import type { Duration, Env } from '@tenonjs/contracts';

export interface AppConfig {
  name: string;
  /** Shows stack traces and internal messages to clients. */
  debug: boolean;
  url: string | undefined;
  /** The secret for signing and encryption; `tenon key:generate` makes one. */
  key: string | undefined;
  /** Earlier keys. What they signed is still accepted, so that a new key logs nobody out. */
  previousKeys: string[];
  /** How long running requests and jobs get to finish after a stop signal. */
  shutdownTimeout: Duration | (string & {});
}

export default (env: Env): AppConfig => ({
  name: env.get('APP_NAME') || 'Tenon',
  debug: env.bool('APP_DEBUG', false),
  url: env.get('APP_URL'),
  key: env.get('APP_KEY'),
  previousKeys: env.get('APP_PREVIOUS_KEYS')?.match(/[^\s,]+/g) ?? [],
  shutdownTimeout: env.get('APP_SHUTDOWN_TIMEOUT') || '25s',
});
