import type { Env } from '@tenonjs/contracts';

/** The dashboard searches the copy in the database. */
export default (env: Env): object => ({
  copyTo: env.bool('DATABASE_LOGGING_ENABLED', true) ? ['database'] : [],
  framework: { nPlusOne: { enabled: env.bool('LOG_N_PLUS_ONE', true) } },
});
