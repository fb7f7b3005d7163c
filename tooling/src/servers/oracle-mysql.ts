import { resolve } from 'node:path';
import { mariadb, serverFlags } from './mariadb.js';
import type { ServerKind, Site } from './server-kind.js';

function storage({ folder }: Site): string[] {
  return ['--no-defaults', `--datadir=${folder}/data`, '--innodb-flush-method=nosync', '--skip-name-resolve'];
}

/** Takes MariaDB's place, with the same account and settings. It goes by path: MariaDB also has a `mysqld`. */
export function oracleMysql(path: string): ServerKind {
  const binary = resolve(path);
  return {
    ...mariadb,
    binaries: [binary],
    installCommand: 'unset TENON_MYSQLD, or point it at the mysqld of MySQL',
    setUp: (site) => [binary, ...storage(site), '--initialize-insecure'],
    serve: (site) => [binary, ...storage(site), ...serverFlags(site), '--mysqlx=off', '--skip-log-bin'],
  };
}
