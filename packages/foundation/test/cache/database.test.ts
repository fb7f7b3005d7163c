import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createCache } from '@tenonjs/cache';
import { databaseDriver } from '@tenonjs/cache/database';
import { cacheSuite } from '@tenonjs/testing/suites';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { connectDatabase } from './fixtures/connect.js';
import { afterTest, coded, emptyDatabase } from './set-up.js';

describeEachDialect(describe, (dialect) => {
  let target;
  let db;
  beforeAll(async () => {
    target = await emptyDatabase(dialect);
    db = await connectDatabase(target);
    await db.schema.create('notes', (table) => table.string('body'));
    const drivers = [1, 2, 3].map(() => databaseDriver({ db }));
    await Promise.all(drivers.map((driver) => driver.install().then(() => driver.close())));
  });
  afterAll(() => db.close());

  async function open(table = 'cache', options = {}) {
    const driver = databaseDriver({ db, table });
    const cache = createCache({ driver, ...options });
    afterTest(() => cache.close());
    await driver.install();
    if (dialect !== 'sqlite') return { cache, rows: () => db.table(table) };
    const side = await connectDatabase({ dialect, url: `${target.url}-cache` });
    afterTest(() => side.close());
    return { cache, rows: () => side.table(table) };
  }

  test.each(cacheSuite((options) => createCache({ driver: databaseDriver({ db }), ...options })))(
    '$name',
    ({ run }) => expect(run()).resolves.toBeUndefined(),
  );

  test('inside a transaction it does not wait, is seen by others at once, and outlives the rollback', async () => {
    const { cache } = await open('in_transaction');
    const { cache: other } = await open('in_transaction');
    const rolledBack = db.transaction(async () => {
      await db.table('notes').insert({ body: 'holds the write lock' });
      const cold = createCache({ driver: databaseDriver({ db, table: 'in_transaction' }) });
      afterTest(() => cold.close());
      await cold.put('put', 1);
      await cache.increment('count');
      await cache.lock('name').get();
      await cache.tags('tag').remember('notes', 60, () => db.table('notes').count());
      expect(await db.outsideTransaction(() => other.get('put'))).toBe(1);
      throw new Error('Undo.');
    });
    await expect(rolledBack).rejects.toThrow('Undo.');
    expect([await db.table('notes').count(), await other.many(['put', 'count'])]).toEqual([
      0,
      { put: 1, count: 1 },
    ]);
    expect([await other.tags('tag').get('notes'), await other.lock('name').get()]).toEqual([1, false]);
  });

  test('expired rows and those of flushed tags go, in more than one batch', async () => {
    let now = Date.now();
    const { cache, rows } = await open('swept', { clock: { now: () => now } });
    const many = Object.fromEntries(Array.from({ length: 510 }, (_, index) => [`key${index}`, index]));
    const count = (space) => rows().where('key', 'like', `"/${space}:%`).count();
    await cache.putMany(many, 60);
    await cache.tags('tag').putMany(many);
    expect(await cache.many(Object.keys(many))).toEqual(many);
    now += 3_600_000;
    await cache.put('later', 1);
    await cache.tags('tag').flush();
    await waitUntil(
      'they are swept',
      async () => (await count('cache')) + (await count('cache-tagged')) === 1,
    );
    expect(await cache.get('later')).toBe(1);
  });

  test('a row that was edited by hand does not jam its key', async () => {
    const { cache, rows } = await open('edited');
    await cache.put('count', 5);
    await rows().where('key', '"/cache:count"').update({ value: 'oops' });
    expect([await cache.get('count'), await cache.increment('count')]).toEqual([undefined, 1]);
  });

  if (dialect === 'sqlite') return;

  test("a missing table, or somebody else's, is an error that says so", async () => {
    const cache = createCache({ driver: databaseDriver({ db, table: 'absent' }) });
    await expect(cache.get('key')).rejects.toEqual(coded('E_CACHE_NOT_INSTALLED'));
    await expect(databaseDriver({ db, table: 'notes' }).install()).rejects.toEqual(
      coded('E_CACHE_TABLE_TAKEN'),
    );
  });
});
