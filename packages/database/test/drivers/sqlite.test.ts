import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, startNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { codeOf, connections, fixture } from '../connections.js';

const { freshDatabase, connect } = connections();
const makeFolder = temporaryFolders(afterAll);

async function counter(options) {
  const database = await freshDatabase('sqlite');
  const db = connect(database, options);
  await db.schema.create('counter', (table) => table.integer('n'));
  await db.table('counter').insert({ n: 0 });
  const worker = (...args) => startNode([fixture('sqlite-worker.js'), ...args], { env: database.env });
  return { db, database, worker, read: () => db.table('counter').value('n') };
}

test('makes its folder, and runs in WAL mode with foreign keys on', async () => {
  const url = join(makeFolder(), 'a/b/data.sqlite');
  const db = connect({ dialect: 'sqlite', url }, { synchronous: 'full' });
  const settings = await db.select(
    'select * from pragma_journal_mode, pragma_foreign_keys, pragma_synchronous',
  );
  expect([settings, existsSync(url)]).toEqual([
    [{ journal_mode: 'wal', foreign_keys: 1, synchronous: 2 }],
    true,
  ]);
});

test('a file that is no database, and a folder, are named in the error', async () => {
  const folder = makeFolder({ 'notes.txt': 'not a database, but long enough to have a header' });
  for (const url of [folder, join(folder, 'notes.txt')]) {
    await expect(connect({ dialect: 'sqlite', url }).select('select 1')).rejects.toMatchObject({
      code: 'E_DATABASE_UNREACHABLE',
      message: expect.stringContaining(url),
    });
  }
});

test('a database in memory leaves nothing behind, closed or not', async () => {
  const TMPDIR = makeFolder();
  const script = `const { db } = await import(${JSON.stringify(fixture('connect.js'))}); await db.schema.create('t', (t) => t.id());`;
  const { code } = await runNode(['--input-type=module', '-e', script], {
    env: { TMPDIR, DB_CONNECTION: 'sqlite', DB_DATABASE: ':memory:' },
  });
  expect([code, readdirSync(TMPDIR)]).toEqual([0, []]);
});

test('processes that read and then write lose no update', async () => {
  const { worker, read } = await counter();
  const results = await Promise.all([1, 2, 3].map(() => worker('count', '150').exited));
  expect([results.map(({ stderr }) => stderr).join(''), await read()]).toEqual(['', 450]);
});

test('timers and reads go on while a write waits for another process, whose death frees the lock', async () => {
  const { db, worker, read } = await counter();
  const holder = worker('hold');
  await holder.waitForOutput(/writing/);
  let isWritten = false;
  const write = db
    .table('counter')
    .increment('n', 10)
    .then(() => (isWritten = true));
  for (let tick = 0; tick < 20; tick++) await sleep(1);
  expect([await read(), isWritten]).toEqual([0, false]);
  await holder.stop('SIGKILL');
  await write;
  expect(await read()).toBe(10);
});

test('a write gets its turn after the current batch of a process that never pauses', async () => {
  const { db, worker, read } = await counter();
  const batches = worker('batches');
  await batches.waitForOutput(/writing/);
  const waited = [];
  for (let write = 0; write < 21; write++) {
    await sleep(15);
    const before = await read();
    waited.push((await db.transaction(read)) - before);
  }
  await batches.stop('SIGKILL');
  // Counted in the other's batches. The median, because the system may suspend this process at any time.
  expect(waited.sort((a, b) => a - b)[10]).toBeLessThanOrEqual(1);
});

test('a write gives up on a lock that is never freed, in this process or another', async () => {
  const { db, worker } = await counter({ lockTimeout: '50ms' });
  const write = () => db.table('counter').increment('n');
  expect(await codeOf(db.transaction(() => db.outsideTransaction(write)))).toBe('E_LOCK_TIMEOUT');
  const holder = worker('hold');
  await holder.waitForOutput(/writing/);
  expect([await codeOf(write()), await codeOf(db.transaction(write))]).toEqual([
    'E_LOCK_TIMEOUT',
    'E_LOCK_TIMEOUT',
  ]);
  await holder.stop('SIGKILL');
  expect(await db.transaction(write)).toBe(1);
});

test('closes after a query has been explained', async () => {
  const db = connect(await freshDatabase('sqlite'));
  await db.statement('create table notes (body)');
  expect(await db.select('explain query plan select * from notes where body = ?', ['a'])).toHaveLength(1);
  await expect(db.close()).resolves.toBeUndefined();
});

test('a loop of queries lets timers run', async () => {
  const { read } = await counter();
  let hasFired = false;
  setTimeout(() => (hasFired = true), 1);
  for (let count = 0; count < 20_000 && !hasFired; count++) await read();
  expect(hasFired).toBe(true);
});

test('a cached statement follows a change of schema by another process', async () => {
  const { db, worker } = await counter();
  const rows = async () => [
    await db.table('counter').first(),
    await db.transaction(() => db.outsideTransaction(() => db.table('counter').first())),
  ];
  expect(await rows()).toEqual([{ n: 0 }, { n: 0 }]);
  await worker('retype').exited;
  expect(await rows()).toEqual([{ flag: false }, { flag: false }]);
});

test('a statement that undoes the whole transaction keeps later ones from committing alone', async () => {
  const { db, read } = await counter();
  const outcome = db.transaction(async () => {
    await db.statement('update or rollback counter set n = null').catch(() => {});
    await db.table('counter').increment('n');
  });
  expect([await codeOf(outcome), await read()]).toEqual(['E_TRANSACTION_ABORTED', 0]);
});
