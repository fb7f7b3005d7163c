import { existsSync, readdirSync } from 'node:fs';
import type { ServerKind } from './server-kind.js';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

export async function runOnPostgres(url: string, sql: string): Promise<unknown[]> {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 10_000 });
  client.on('error', () => {});
  await client.connect();
  try {
    return (await client.query(sql)).rows as unknown[];
  } finally {
    await client.end();
  }
}

export const postgres: ServerKind = {
  binaries: ['postgres', 'initdb'],
  folders: () =>
    (existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [])
      .sort((a, b) => Number(b) - Number(a))
      .map((version) => `${DEBIAN_VERSIONS}/${version}/bin`),
  installCommand: 'sudo apt-get install --no-install-recommends postgresql',
  stopSignal: 'SIGINT',
  // SIGKILL would leave its shared memory behind.
  crashSignal: 'SIGQUIT',
  files: ({ password }) => ({ password }),
  setUp: ({ folder }) => [
    'initdb',
    `--pgdata=${folder}/data`,
    '--username=tenon',
    `--pwfile=${folder}/password`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--no-sync',
  ],
  serve: ({ folder, port }) => [
    'postgres',
    '-D',
    `${folder}/data`,
    '--listen_addresses=127.0.0.1',
    `--port=${port}`,
    '--unix_socket_directories=',
    // A commit reaches the system's cache, so it survives a crash of the server.
    '--fsync=off',
    '--shared_buffers=32MB',
    '--max_connections=200',
    '--deadlock_timeout=100ms',
    // Not UTC, so that code which depends on the server's zone fails its tests.
    '--timezone=Asia/Kolkata',
  ],
  url: ({ port, password }) => `postgres://tenon:${password}@127.0.0.1:${port}/postgres`,
  probe: (url) => runOnPostgres(url, 'select 1'),
};
