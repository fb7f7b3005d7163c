import { DatabaseConnections, TenonError, type Application, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';
import { DEFAULT_TABLE, type BatchDatabase } from './stores/database-tables.js';

export interface BusConfig {
  /** Where batches and chains are kept: `database` or `memory`. */
  store: string;
  /** The database connection, if it is not the default one. */
  connection?: string | undefined;
  table: string;
  /** How often the store is asked about batches with function callbacks. */
  poll: Duration | (string & {});
}

interface Batching {
  readonly database?: string | null;
  readonly table?: string | null;
}

export function busConfig(app: Application): BusConfig {
  const config = app.config.get('bus');
  refuseUnknownOptions('The bus config', config, ['store', 'connection', 'table', 'poll']);
  if (config.store === 'memory') return config;
  if (config.store === 'database') return withBatching(config, app);
  throw invalidOption('bus.store', config.store, 'database or memory');
}

/** Laravel says where batches are kept in `queue.batching`. */
function withBatching(config: BusConfig, app: Application): BusConfig {
  const { queue } = app.config.all() as { queue?: { batching?: Batching | null } };
  const batching = queue?.batching ?? {};
  if (typeof batching !== 'object') throw invalidOption('queue.batching', batching, '{ database, table }');
  refuseUnknownOptions('queue.batching', batching, ['database', 'table']);
  const ownTable = config.table === DEFAULT_TABLE ? undefined : config.table;
  const table = agreed('table', batching.table, 'table', ownTable) ?? config.table;
  const connection = agreed('database', batching.database, 'connection', config.connection || undefined);
  // Laravel's config names the default connection, which must not make a second migration of the tables.
  const isDefault = !config.connection && (!connection || isDefaultConnection(app, connection));
  return { ...config, table, connection: isDefault ? undefined : connection };
}

function agreed(
  key: string,
  value: string | null | undefined,
  ownKey: string,
  own: string | undefined,
): string | undefined {
  if (own === undefined || (value ?? own) === own) return value ?? own;
  throw invalidOption(
    `queue.batching.${key}`,
    value,
    `the same as bus.${ownKey}, "${own}", or only one of them`,
  );
}

function isDefaultConnection(app: Application, name: string): boolean {
  if (!app.has(DatabaseConnections)) return false;
  const connections = app.make(DatabaseConnections);
  return connections.connection(name) === connections.connection();
}

export function batchDatabase(app: Application): BatchDatabase {
  if (!app.has(DatabaseConnections)) {
    throw new TenonError('E_NOT_CONFIGURED', 'The database store for batches needs a database.', {
      hint: "Add DatabaseServiceProvider to the application's providers.",
    });
  }
  return app.make(DatabaseConnections).connection(busConfig(app).connection || undefined) as BatchDatabase;
}
