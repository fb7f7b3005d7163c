import type { DatabaseDriver } from '../driver.js';
import { importInTurn } from '../import-in-turn.js';
import { ServerDriver } from './server/server-driver.js';
import { serverSettings, type ServerOptions } from './server/settings.js';

export type MysqlOptions = ServerOptions;

/** For MySQL and MariaDB. It imports `mysql2` with the first query. */
export function mysqlDriver(options: MysqlOptions): DatabaseDriver {
  const settings = serverSettings({ name: 'MySQL', schemes: ['mysql', 'mariadb'], port: 3306 }, options);
  return new ServerDriver('mysql', settings, async () => {
    const { connectToMysql } = await importInTurn(() => import('./mysql/mysql-link.js'));
    return connectToMysql(settings);
  });
}
