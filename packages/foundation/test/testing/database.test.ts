import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { sql } from 'kysely';
import { Cache, DB } from '@tenonjs/foundation/facades';
import { appTests } from '@tenonjs/testing';
import { describeEachDialect, testDatabases } from '@tenonjs/tooling/servers';
import { Note } from './fixtures/app/app/models/note.js';
import { createApp, expectFailure, withCode } from './set-up.js';

const freshDatabase = testDatabases(afterAll);
const write = (title) => DB.table('notes').insert({ title });
const titles = async () => (await DB.table('notes').orderBy('title').get()).map(({ title }) => title);
const undone = (work) => DB.transaction(async () => Promise.reject(await work())).catch(() => {});

describeEachDialect(describe, (dialect) => {
  let database;
  beforeAll(async () => void (database = await freshDatabase(dialect)));
  // Every test here shares one database, so each also proves that those before it left nothing.
  const inApp = appTests(createApp, () => ({ env: { ...database.env, CACHE_STORE: 'database' } }));

  test(
    "requests and jobs see the test's rows, and the test sees theirs",
    inApp({ seed: true }, async (t) => {
      (await t.http.get('/notes')).assertJsonPath('*.title', ['Seeded']);
      (await t.http.post('/notes', { body: { title: 'A' } })).assertCreated();
      expect((await t.workQueue()).attempted).toEqual(['CopyNote', 'WriteNote']);
      expect(await titles()).toEqual(['A', 'Copy of A', 'Seeded']);
    }),
  );

  test(
    'after-commit work runs at the commit, and a rollback undoes only its own work',
    inApp(async () => {
      const ran = [];
      await DB.transaction(async () => {
        DB.afterCommit(() => write('After commit'));
        await write('Kept');
        await undone(async () => {
          DB.afterCommit(() => ran.push('dropped'));
          DB.afterRollback(() => ran.push('rolled back'));
          await write('Undone');
        });
        expect(await titles()).toEqual(['Kept']);
      });
      await undone(() => write('Undone too'));
      await DB.kysely
        .transaction()
        .execute((trx) => sql`delete from notes where title = 'Kept'`.execute(trx));
      expect([ran, await titles()]).toEqual([['rolled back'], ['After commit']]);
    }),
  );

  test(
    'a statement that fails leaves the test able to go on',
    inApp(async () => {
      await write('A');
      await expect(write('A')).rejects.toEqual(withCode('E_UNIQUE_VIOLATION'));
      await expect(DB.transaction(() => write('A'))).rejects.toEqual(withCode('E_UNIQUE_VIOLATION'));
      expect(await titles()).toEqual(['A']);
    }),
  );

  test(
    "concurrent requests keep their work when another's is rolled back",
    inApp(async (t) => {
      const posts = ['A', 'Doomed 1', 'B', 'Doomed 2'].map((title) =>
        t.http.post('/notes', { body: { title } }),
      );
      await Promise.all([...posts, undone(() => write('Undone')), write('C')]);
      expect(await titles()).toEqual(['A', 'B', 'C']);
      await t.assertDatabaseCount('jobs', 2);
    }),
  );

  test(
    'what is written outside a transaction outlives its rollback',
    inApp(async () => {
      await undone(async () => {
        await write('Undone');
        await Cache.put('outer', 1);
        await undone(() => Cache.increment('inner'));
      });
      expect([await Cache.many(['outer', 'inner']), await titles()]).toEqual([{ outer: 1, inner: 1 }, []]);
      await Cache.flush();
    }),
  );

  test(
    'the assertions pass, and show the rows when they fail',
    inApp({ seed: 'DatabaseSeeder' }, async (t) => {
      await (await Note.create({ title: 'Gone' })).delete();
      await t.assertDatabaseHas('notes', {
        title: 'Seeded',
        tags: ['a', { b: 1 }],
        deleted_at: null,
        id: (it) => it.isA(Number),
      });
      await t.assertDatabaseMissing('notes', { tags: ['a'] });
      await t.assertDatabaseCount('notes', 2, { connection: dialect });
      await t.assertSoftDeleted('notes', { title: 'Gone' });
      await t.assertNotSoftDeleted('notes', { title: 'Seeded' });
      expect(await t.assertQueryCount(1, () => t.http.get('/notes'))).toHaveProperty('status', 200);
      await t.assertQueryCount((it) => it.isLessThan(2), titles);

      await expectFailure(
        () => t.assertDatabaseHas('notes', { title: 'X' }),
        "has no row like { title: 'X' }. It has 2 rows:\n  { title: '",
      );
      await expectFailure(
        () => t.assertDatabaseMissing('notes', { title: 'Gone' }),
        "should have no row like { title: 'Gone' }. It has:\n",
      );
      await expectFailure(
        () => t.assertDatabaseCount('jobs', 1),
        'The table jobs should have 1 row. It is empty.',
      );
      await expectFailure(() => t.assertSoftDeleted('notes', { title: 'Seeded' }), 'deleted_at: null');
      await expectFailure(() => t.assertNotSoftDeleted('notes', { title: 'Gone' }), 'has no undeleted row');
      await expectFailure(() => t.assertQueryCount(0, titles), 'Expected 0 queries, but 1 ran:\n  select');
      await expect(t.assertDatabaseMissing('notes', { titel: 'X' })).rejects.toThrow('has no column titel');
      for (const title of ['seeded', 'Seeded ', 'Séeded', 0])
        await t.assertDatabaseMissing('notes', { title });
      await expectFailure(() => t.assertDatabaseMissing('notes', { title: /^See/ }), 'should have no row');
      const note = await Note.query().first();
      for (const columns of [1, new Map(), { id: note }, { id: undefined }])
        await expect(t.assertDatabaseMissing('notes', columns)).rejects.toEqual(withCode('E_CHECK_INVALID'));
      await expect(t.assertDatabaseMissing('note', {})).rejects.toThrow('There is no table note.');
      await expect(t.assertSoftDeleted('notes', {}, { column: 'gone_at' })).rejects.toThrow(
        'no column gone_at',
      );
    }),
  );

  test('concurrent tests do not see each other', async () => {
    const inOwn = dialect === 'sqlite' ? appTests(createApp) : inApp;
    let arrived = 0;
    let release;
    const bothWrote = new Promise((resolve) => (release = resolve));
    const body = inOwn(async (t, title) => {
      await t.http.post('/notes', { body: { title } });
      if (++arrived === 2) release();
      await bothWrote;
      await t.workQueue();
      expect(await titles()).toEqual([title, `Copy of ${title}`]);
    });
    await Promise.all([body('A'), body('B')]);
  });

  test('no statement can commit the rows', async () => {
    await inApp(async () => {
      await write('A');
      const outcome = await DB.schema.create('scratch', (table) => table.id()).catch(({ code }) => code);
      expect(outcome).toBe(dialect === 'mysql' ? 'E_TEST_TRANSACTION' : undefined);
      await expect(sql.raw('/* now */ COMMIT').execute(DB.kysely)).rejects.toEqual(
        withCode('E_QUERY_INVALID'),
      );
      const ending = dialect === 'mysql' ? ['/* now */ drop table notes', 'set autocommit = 1'] : [];
      for (const text of ending)
        await expect(sql.raw(text).execute(DB.kysely)).rejects.toEqual(withCode('E_TEST_TRANSACTION'));
      await expect(DB.beginTestTransaction()).rejects.toEqual(withCode('E_TEST_TRANSACTION'));
    })();
    await inApp(async () =>
      expect([await titles(), await DB.schema.hasTable('scratch')]).toEqual([[], false]),
    )();
  });

  test('without the transaction rows stay, until a refresh', async () => {
    await inApp({ transaction: false }, () => write('Committed'))();
    await inApp(async (t) => {
      expect(await titles()).toEqual(['Committed']);
      await t.refreshDatabase();
      await write('Rolled back');
    })();
    await inApp(async () => expect(await titles()).toEqual([]))();
  });
});
