import type { Env } from '@tenonjs/contracts';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    imports: { maxBytes: number };
  }
}

export default (env: Env): { maxBytes: number } => ({
  maxBytes: env.int('IMPORT_MAX_BYTES', 100 * 1024 * 1024),
});
