import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from '@jest/globals';
import { runNode, startNode, temporaryFolders, waitUntil } from '../../src/sandbox/index.js';
import { describeWithServer, startServer, testDatabases } from '../../src/servers/index.js';
import { runOnMariadb } from '../../src/servers/mariadb.js';
import { runOnPostgres } from '../../src/servers/postgres.js';

const makeFolder = temporaryFolders(afterAll);
const freshDatabase = testDatabases(afterAll);
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}.js`, import.meta.url));

function listens(port) {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1');
    socket.on('connect', () => resolve(Boolean(socket.destroy()))).on('error', () => resolve(false));
  });
}

for (const [name, dialect, run] of [
  ['mariadb', 'mysql', runOnMariadb],
  ['postgres', 'postgres', runOnPostgres],
] as const) {
  describeWithServer(describe, name)(name, () => {
    test('keeps its port and its data through a restart and a crash, and leaves nothing when closed', async () => {
      const server = await startServer(name);
      const { url, port, folder } = server;
      await run(url, 'create table kept (n int)');
      await server.restart();
      await run(url, 'insert into kept values (7)');
      await server.crash();
      expect(await listens(port)).toBe(false);
      await server.start();
      expect(await run(url, 'select n from kept')).toEqual([{ n: 7 }]);
      await server.close();
      expect([await listens(port), existsSync(folder)]).toEqual([false, false]);
    });

    test('ends when the process that started it is killed', async () => {
      const holder = startNode([fixture('hold-server'), name, 'wait']);
      const { port, folder } = JSON.parse((await holder.waitForOutput(/^{.*}$/m))[0]);
      expect(await listens(port)).toBe(true);
      await holder.stop('SIGKILL');
      await waitUntil('the folder is removed', () => !existsSync(folder));
      expect(await listens(port)).toBe(false);
    });

    test('starts for a user who is not root, and lets a process that forgot it exit', async () => {
      const user = process.getuid?.() === 0 ? ['as-another-user'] : [];
      const { code, stdout, stderr } = await runNode([fixture('hold-server'), name, ...user]);
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
      await waitUntil('the folder is removed', () => !existsSync(JSON.parse(stdout).folder));
    });

    test('gives each caller an empty database of its own on one server', async () => {
      const [first, second] = await Promise.all([freshDatabase(dialect), freshDatabase(dialect)]);
      await run(first.url, 'create table mine (n int)');
      await expect(run(second.url, 'select * from mine')).rejects.toThrow('mine');
      expect(new URL(first.url).port).toBe(new URL(second.url).port);
    });
  });
}

describeWithServer(describe, 'postgres')('a shared server', () => {
  test('is the same for every worker, outlives one, and ends when the runner is killed', async () => {
    const runner = startNode([fixture('share-server')]);
    const { url, run } = JSON.parse((await runner.waitForOutput(/^{.*}$/m))[0]);
    const worker = await runNode([fixture('share-server')], { env: { TENON_TEST_RUN: run } });
    expect(JSON.parse(worker.stdout).url).toBe(url);
    expect(await listens(Number(new URL(url).port))).toBe(true);
    await runner.stop('SIGKILL');
    await waitUntil("the run's folder is removed", () => !existsSync(run));
    expect(await listens(Number(new URL(url).port))).toBe(false);
  });
});

describe('a server that is not installed', () => {
  test('has its suites skipped, and its install command printed once for all workers', async () => {
    const env = { TENON_SERVER_PATH: makeFolder(), TENON_TEST_RUN: makeFolder() };
    const first = await runNode([fixture('describe-servers')], { env });
    const second = await runNode([fixture('describe-servers')], { env });
    expect(first.stdout).toBe('run on sqlite\nskip on mysql\nskip on postgres\n'.repeat(2));
    expect(first.stderr.match(/apt-get install .*/g)).toEqual([
      'apt-get install --no-install-recommends mariadb-server',
      'apt-get install --no-install-recommends postgresql',
    ]);
    expect(second).toMatchObject({ code: 0, stdout: first.stdout, stderr: '' });
  });

  test('is a failure under TENON_REQUIRE_SERVERS=1', async () => {
    const env = { TENON_SERVER_PATH: makeFolder(), TENON_REQUIRE_SERVERS: '1' };
    const { code, stderr } = await runNode([fixture('describe-servers')], { env });
    expect(code).toBe(1);
    expect(stderr).toContain('mariadb-server');
  });
});
