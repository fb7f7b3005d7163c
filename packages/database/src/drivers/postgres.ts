import type { DatabaseDriver } from '../driver.js';
import { importInTurn } from '../import-in-turn.js';
import { ServerDriver } from './server/server-driver.js';
import { serverSettings, type ServerOptions } from './server/settings.js';

export type PostgresOptions = ServerOptions;

/** It imports `pg` with the first query. */
export function postgresDriver(options: PostgresOptions): DatabaseDriver {
  const settings = serverSettings(
    { name: 'PostgreSQL', schemes: ['postgres', 'postgresql'], port: 5432 },
    options,
  );
  return new ServerDriver('postgres', settings, async () => {
    const { connectToPostgres } = await importInTurn(() => import('./postgres/postgres-link.js'));
    return connectToPostgres(settings);
  });
}
