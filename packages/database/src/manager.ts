import { resolve } from 'node:path';
import type { DatabaseConnections } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import { createDatabase, type AnyTables, type Connection, type DatabaseOptions } from './connection.js';
import type { DatabaseDriver } from './driver.js';
import { mysqlDriver } from './drivers/mysql.js';
import { postgresDriver } from './drivers/postgres.js';
import { sqliteDriver, type SqliteOptions } from './drivers/sqlite.js';

export interface DatabaseManagerOptions extends Pick<DatabaseOptions, 'events' | 'onError'> {
  default: string;
  connections: Readonly<Record<string, DriverConfig>>;
  /** Where a relative SQLite path starts. The default is the working folder. */
  folder?: string | undefined;
}

/** Named connections, each built from its config on first use. */
export class DatabaseManager extends Manager<Connection, DatabaseDriver> implements DatabaseConnections {
  readonly #options: DatabaseManagerOptions;

  constructor(options: DatabaseManagerOptions) {
    refuseUnknownOptions('DatabaseManager', options, [
      'default',
      'connections',
      'folder',
      'events',
      'onError',
    ]);
    super({
      kind: 'database connection',
      configPath: 'database.connections',
      default: options.default,
      entries: options.connections,
    });
    this.#options = options;
    const mysql = (config: DriverConfig): DatabaseDriver => mysqlDriver(withoutDriver(config));
    const postgres = (config: DriverConfig): DatabaseDriver => postgresDriver(withoutDriver(config));
    this.extend('mysql', mysql)
      .extend('mariadb', mysql)
      .extend('postgres', postgres)
      .extend('pgsql', postgres);
    this.extend('sqlite', ({ database, filename = database, ...rest }) => {
      const isPath =
        typeof filename === 'string' && filename !== '' && !/^:memory:$|^file:|:\/\//.test(filename);
      return sqliteDriver({
        ...withoutDriver(rest),
        filename: isPath ? resolve(options.folder ?? '.', filename) : filename,
      } as SqliteOptions);
    });
  }

  connection<Tables = AnyTables>(name?: string): Connection<Tables> {
    return this.service(name);
  }

  protected build(driver: DatabaseDriver, _config: DriverConfig, name: string): Connection {
    return createDatabase({ driver, name, events: this.#options.events, onError: this.#options.onError });
  }
}

function withoutDriver(config: DriverConfig): object {
  return { ...config, driver: undefined };
}
