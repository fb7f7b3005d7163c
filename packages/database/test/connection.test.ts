import { describe, expect, test } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { sqliteDriver } from '../src/drivers/sqlite.js';
import { createDatabase, DatabaseManager } from '../src/index.js';
import { codeOf, connections, fixture, signal } from './connections.js';

const { open, connect, freshDatabase } = connections();

describeEachDialect(describe, (dialect) => {
  test('reports each query while someone listens, failed ones too', async () => {
    const seen = [];
    let listens = false;
    const events = {
      hasListeners: (event) => listens && event === QueryExecuted,
      emit: (event) => seen.push(event),
    };
    const db = await open(dialect, { events, name: 'reports' });
    await db.schema.create('notes', (table) => table.string('body'));
    listens = true;
    await db.transaction(() => db.table('notes').insert({ body: 'a' }));
    const error = await db
      .table('nowhere')
      .where('password', 'hunter2')
      .get()
      .catch((caught) => caught);
    expect(seen).toEqual([
      {
        sql: expect.stringMatching(/^insert into/),
        bindings: ['a'],
        milliseconds: expect.any(Number),
        connection: 'reports',
      },
      expect.objectContaining({ bindings: ['hunter2'], error }),
    ]);
    expect(error).toMatchObject({
      code: 'E_TABLE_MISSING',
      message: expect.stringContaining('SQL: select'),
      cause: expect.anything(),
    });
    expect(error.message).not.toContain('hunter2');
  });

  test('raw SQL binds its values, gives counts, and is one statement', async () => {
    const db = await open(dialect);
    await db.statement('create table notes (body varchar(20));');
    expect(await db.statement("insert into notes values (?), ('?;') /* ? */ -- ?", ["a'b"])).toBe(2);
    expect(await db.select('select body from notes where body <> ?', ['?;'])).toEqual([{ body: "a'b" }]);
    expect(await codeOf(db.statement('delete from notes; delete from notes'))).toMatch(/^E_QUERY_/);
    expect(await db.table('notes').count()).toBe(2);
  });

  test('close lets a running transaction end, and then refuses queries', async () => {
    const database = await freshDatabase(dialect);
    const db = connect(database);
    await db.schema.create('notes', (table) => table.id());
    const finish = signal();
    const running = db.transaction(() => finish.received.then(() => db.table('notes').insert({})));
    const closing = db.close();
    setTimeout(() => finish.send(), 30);
    await Promise.all([running, closing, db.close()]);
    expect([await codeOf(db.table('notes').get()), await codeOf(db.transaction(() => {}))]).toEqual([
      'E_DATABASE_CLOSED',
      'E_DATABASE_CLOSED',
    ]);
    expect(await connect(database).table('notes').count()).toBe(1);
  });
});

test('bad options are refused when the connection is made', async () => {
  const driver = sqliteDriver({ filename: ':memory:' });
  const attempts = [
    () => createDatabase({}),
    () => sqliteDriver({}),
    () => sqliteDriver({ filename: 'libsql://127.0.0.1/x' }),
    () => createDatabase({ driver, pool: 3 }),
  ];
  expect(await Promise.all(attempts.map(codeOf))).toEqual([
    'E_OPTION_INVALID',
    'E_OPTION_INVALID',
    'E_OPTION_INVALID',
    'E_OPTION_UNKNOWN',
  ]);
});

test('a manager builds each named connection once, on built-in and added drivers', async () => {
  const connections = {
    main: { driver: 'sqlite', database: ':memory:' },
    other: { driver: 'mine' },
    typo: { driver: 'sqlite', database: 'x', wal: true },
  };
  const manager = new DatabaseManager({ default: 'main', connections }).extend('mine', () =>
    sqliteDriver({ filename: ':memory:' }),
  );
  const main = manager.connection();
  await main.schema.create('notes', (table) => table.id());
  expect([
    manager.connection('main') === main,
    await manager.connection('other').schema.hasTable('notes'),
  ]).toEqual([true, false]);
  expect([
    await codeOf(() => manager.connection('nope')),
    await codeOf(() => manager.connection('typo')),
  ]).toEqual(['E_NOT_CONFIGURED', 'E_OPTION_UNKNOWN']);
  await manager.close();
  expect(await codeOf(main.select('select 1'))).toBe('E_DATABASE_CLOSED');
});

test("the provider loads no library until the first query, and then the application's own Kysely", async () => {
  const { stdout, stderr } = await runNode([fixture('lazy-imports.js')]);
  expect([stderr, JSON.parse(stdout)]).toEqual(['', { loadedEarly: [], isSameKysely: true }]);
});
