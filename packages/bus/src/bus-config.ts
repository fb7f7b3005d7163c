import { DatabaseConnections, TenonError, type Application, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';
import type { BatchDatabase } from './stores/database-tables.js';

export interface BusConfig {
  /** Where batches and chains are kept: `database` or `memory`. */
  store: string;
  /** The database connection, if it is not the default one. */
  connection?: string | undefined;
  table: string;
  /** How often the store is asked about batches with function callbacks. */
  poll: Duration | (string & {});
}

export function busConfig(app: Application): BusConfig {
  const config = app.config.get('bus');
  refuseUnknownOptions('The bus config', config, ['store', 'connection', 'table', 'poll']);
  if (config.store === 'database' || config.store === 'memory') return config;
  throw invalidOption('bus.store', config.store, 'database or memory');
}

export function batchDatabase(app: Application): BatchDatabase {
  if (!app.has(DatabaseConnections)) {
    throw new TenonError('E_NOT_CONFIGURED', 'The database store for batches needs a database.', {
      hint: "Add DatabaseServiceProvider to the application's providers.",
    });
  }
  return app.make(DatabaseConnections).connection(busConfig(app).connection || undefined) as BatchDatabase;
}
