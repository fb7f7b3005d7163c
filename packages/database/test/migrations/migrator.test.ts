import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { runNode, startNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { createMigrator, Migration } from '../../src/index.js';
import { codeOf, connections, fixture } from '../connections.js';

const { freshDatabase, connect } = connections();

const creates = (name) =>
  class extends Migration {
    up(schema) {
      return schema.create(name, (table) => table.id());
    }
    down(schema) {
      return schema.drop(name);
    }
  };
const [a, b, c] = ['a', 'b', 'c'].map(creates);
const names = (results) => results.map(({ direction, name }) => `${direction} ${name}`).join(', ');

describeEachDialect(describe, (dialect) => {
  let database;
  let db;
  const migrator = (migrations, options) => createMigrator({ db, migrations, ...options });
  const tables = () => db.schema.getTableListing();

  beforeAll(async () => (db = connect((database = await freshDatabase(dialect)))));
  beforeEach(() => db.schema.dropAllTables());

  test('runs pending migrations by name in batches, and rolls back a batch at a time', async () => {
    expect(names(await migrator({ c, b }).migrate())).toBe('up b, up c');
    const all = migrator({ a, b, c });
    expect([names(await all.migrate()), names(await all.migrate())]).toEqual(['up a', '']);
    expect(names(await all.rollback())).toBe('down a');
    expect(await migrator({ a, b }).status()).toEqual([
      { name: 'a', status: 'pending', batch: undefined },
      { name: 'b', status: 'ran', batch: 1 },
      { name: 'c', status: 'missing', batch: 1 },
    ]);
    expect([names(await all.rollback()), names(await all.rollback()), await tables()]).toEqual([
      'down c, down b',
      '',
      ['migrations'],
    ]);
  });

  test('goes by steps, and resets, refreshes and starts afresh', async () => {
    const all = migrator({ a, b, c }, { table: 'history' });
    await all.migrate({ step: true });
    expect([names(await all.rollback()), names(await all.rollback({ step: 1 }))]).toEqual([
      'down c',
      'down b',
    ]);
    expect(names(await all.refresh())).toBe('down a, up a, up b, up c');
    await db.schema.create('stray', (table) => table.id());
    expect([names(await all.fresh()), await tables()]).toEqual([
      'up a, up b, up c',
      ['a', 'b', 'c', 'history'],
    ]);
    expect([names(await all.reset()), await tables()]).toEqual(['down c, down b, down a', ['history']]);
  });

  test('pretending gives the SQL and writes nothing, by any handle', async () => {
    let committed = false;
    const fill = {
      async up(schema) {
        await db.table('a').insert({ id: (await db.table('a').first())?.id ?? 7 });
        await schema.table('a', (table) => table.string('name'));
        db.afterCommit(() => (committed = true));
      },
    };
    const [first, second] = await migrator({ a, fill }).migrate({ pretend: true });
    expect(first.statements).toEqual([{ sql: expect.stringMatching(/^create table .a. /), bindings: [] }]);
    expect(second.statements).toEqual([
      { sql: expect.stringMatching(/^insert into/), bindings: [7] },
      expect.anything(),
    ]);
    expect([await tables(), committed]).toEqual([[], false]);
    await migrator({ a }).migrate();
    expect((await migrator({ a }).rollback({ pretend: true }))[0].statements[0].sql).toMatch(/^drop table/);
    expect(await tables()).toEqual(['a', 'migrations']);
  });

  test.each([true, false])(
    'a failed migration is undone, or says what it applied (withinTransaction: %p)',
    async (withinTransaction) => {
      const broken = {
        withinTransaction,
        async up(schema) {
          await schema.create('half', (table) => table.id());
          await db.table('nowhere').insert({ n: 1 });
        },
      };
      const error = await migrator({ a, broken, c })
        .migrate()
        .catch((caught) => caught);
      const isUndone = withinTransaction && dialect !== 'mysql';
      expect(error).toMatchObject({ code: 'E_MIGRATION_FAILED', cause: { code: 'E_TABLE_MISSING' } });
      expect(error.message).toMatch(
        isUndone ? /broken failed.*no change behind/s : /broken failed.*remain:\n {2}create table .half./s,
      );
      expect(await tables()).toEqual(isUndone ? ['a', 'migrations'] : ['a', 'half', 'migrations']);
      expect(names(await migrator({ a, broken: b, c }).migrate())).toBe('up broken, up c');
    },
  );

  test('nothing is rolled back when one of the migrations cannot be', async () => {
    await migrator({ a: { up: () => {} }, b }).migrate();
    expect(
      await codeOf(
        migrator({
          a: class extends Migration {
            up() {}
          },
          b,
        }).rollback(),
      ),
    ).toBe('E_MIGRATION_IRREVERSIBLE');
    expect(await codeOf(migrator({ b }).reset())).toBe('E_MIGRATION_MISSING');
    expect(await tables()).toEqual(['b', 'migrations']);
  });

  test('a signal stops it between two migrations', async () => {
    const stop = new AbortController();
    expect(
      await codeOf(migrator({ a, b }, { signal: stop.signal, onMigrated: () => stop.abort() }).migrate()),
    ).toBe('E_MIGRATION_STOPPED');
    expect(await tables()).toEqual(['a', 'migrations']);
  });

  test('of three processes that migrate a new database at once, one runs each migration', async () => {
    const { env } = await freshDatabase(dialect);
    const results = await Promise.all([1, 2, 3].map(() => runNode([fixture('migrate.js')], { env })));
    expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(Array(3).fill([0, '']));
    expect(results.flatMap(({ stdout }) => stdout.match(/ran \d/g) ?? [])).toEqual(['ran 1', 'ran 2']);
  });

  test('the lock holds others off, and ends with a process that is killed', async () => {
    const stuck = startNode([fixture('migrate.js'), 'hang'], { env: database.env });
    await stuck.waitForOutput(/ran 2/);
    expect(await codeOf(migrator({ a }, { lockTimeout: 0 }).migrate())).toBe('E_MIGRATION_LOCKED');
    await stuck.stop('SIGKILL');
    expect(names(await migrator({ 1: a, 2: b }).migrate())).toBe('up 2');
  });
});
