import type { ServerKind, Site } from './server-kind.js';

export async function runOnMariadb(url: string, sql: string): Promise<unknown[]> {
  const { createConnection } = await import('mysql2/promise');
  const connection = await createConnection({ uri: url, allowPublicKeyRetrieval: true });
  try {
    const [rows] = await connection.query(sql);
    return Array.isArray(rows) ? rows : [];
  } finally {
    await connection.end();
  }
}

function storage({ folder }: Site): string[] {
  return ['--no-defaults', `--datadir=${folder}/data`, '--innodb-log-file-size=32M', '--skip-name-resolve'];
}

export function serverFlags({ port, folder }: Site): string[] {
  return [
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    '--socket=server.sock',
    `--tmpdir=${folder}`,
    `--init-file=${folder}/init.sql`,
    // A commit reaches the system's cache, so it survives a crash of the server.
    '--innodb-flush-log-at-trx-commit=2',
    '--max-connections=500',
    // Not UTC, so that code which depends on the server's zone fails its tests.
    '--default-time-zone=+05:30',
  ];
}

export const mariadb: ServerKind = {
  binaries: ['mariadbd', 'mariadb-install-db'],
  folders: () => ['/usr/sbin', '/usr/local/sbin', '/usr/libexec'],
  installCommand: 'sudo apt-get install --no-install-recommends mariadb-server',
  stopSignal: 'SIGTERM',
  crashSignal: 'SIGKILL',
  files: ({ password }) => ({
    'init.sql': `create user if not exists tenon@'127.0.0.1' identified by '${password}';
grant all on *.* to tenon@'127.0.0.1';
create database if not exists tenon;\n`,
  }),
  setUp: (site) => ['mariadb-install-db', ...storage(site), '--skip-test-db'],
  serve: (site) => ['mariadbd', ...storage(site), ...serverFlags(site), '--debug-no-sync'],
  url: ({ port, password }) => `mysql://tenon:${password}@127.0.0.1:${port}/tenon`,
  probe: (url) => runOnMariadb(url, 'select 1'),
};
