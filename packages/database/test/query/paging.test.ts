import { readFileSync } from 'node:fs';
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import fc from 'fast-check';
import { codeOf, connections, fixture } from '../connections.js';

const { freshDatabase, connect } = connections();
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, n) => from + n);

describeEachDialect(describe, (dialect) => {
  let database;
  let db;
  const sales = () => db.table('sales');

  beforeAll(async () => {
    // With few connections, one that a stream fails to give back shows at once.
    db = connect((database = await freshDatabase(dialect)), dialect === 'sqlite' ? {} : { pool: { max: 2 } });
    await db.schema.create('sales', (table) => {
      table.id();
      table.timestamp('at');
      table.decimal('total', 20, 2);
    });
  });
  const fill = (ids) =>
    sales().insert(ids.map((id) => ({ id, at: new Date((id % 3) * 1001), total: (id % 4) * 5 })));
  beforeEach(() =>
    sales()
      .delete()
      .then(() => fill(range(1, 11))),
  );

  test('pages have their rows and their totals', async () => {
    const page = (options) => sales().select('id').orderBy('id').paginate(options);
    expect(await page({ page: '3', perPage: 5 })).toEqual({
      data: [{ id: 11 }],
      meta: { page: 3, per_page: 5, total: 11, last_page: 3 },
    });
    expect((await page({ page: 999_999_999_999_999 })).data).toEqual([]);
    expect((await sales().where('id', 0).paginate()).meta).toEqual({
      page: 1,
      per_page: 15,
      total: 0,
      last_page: 1,
    });
    expect((await sales().select('total').groupBy('total').paginate()).meta.total).toBe(4);
  });

  test.each([0, -1, 1.5, 'abc', '1e3', Number.NaN])('page %p is a bad request', async (page) => {
    await expect(sales().paginate({ page })).rejects.toMatchObject({ code: 'E_PAGE_INVALID', status: 400 });
  });

  const listing = () =>
    sales().where('id', '<', 4).orWhere('id', '>', 5).orderByDesc('at').orderBy('total').orderByDesc('id');

  test('cursors walk forward and back through mixed directions, past a top-level or', async () => {
    const pages = [await listing().cursorPaginate({ perPage: 2 })];
    while (pages.at(-1).meta.next_cursor)
      pages.push(await listing().cursorPaginate({ perPage: 2, cursor: pages.at(-1).meta.next_cursor }));
    expect(pages.flatMap(({ data }) => data)).toEqual(await listing().get());
    const back = [pages.at(-1)];
    while (back[0].meta.prev_cursor)
      back.unshift(await listing().cursorPaginate({ perPage: 2, cursor: back[0].meta.prev_cursor }));
    expect(back).toEqual(pages);
  });

  test('a cursor of format 1 is still read', async () => {
    const cursor = readFileSync(fixture('cursor-v1.txt'), 'utf8').trim();
    expect((await listing().cursorPaginate({ cursor, perPage: 2 })).data.map(({ id }) => id)).toEqual([
      11, 1,
    ]);
  });

  test('a cursor that was made up, or made for another order, is a bad request', async () => {
    const { next_cursor } = (await sales().cursorPaginate({ perPage: 1 })).meta;
    await expect(listing().cursorPaginate({ cursor: next_cursor })).rejects.toMatchObject({
      code: 'E_CURSOR_INVALID',
      status: 400,
    });
    const forged = fc
      .jsonValue()
      .map((value) => Buffer.from(JSON.stringify([1, 'sales.id asc', false, [value]])).toString('base64url'));
    const property = fc.asyncProperty(fc.oneof(fc.string(), forged), async (cursor) => {
      expect(['no error', 'E_CURSOR_INVALID']).toContain(await codeOf(sales().cursorPaginate({ cursor })));
    });
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test('an order that would skip rows is refused', async () => {
    expect(await codeOf(sales().orderBy('at').cursorPaginate({ perPage: 2 }))).toBe('E_QUERY_INVALID');
    expect(await codeOf(sales().select('at').cursorPaginate({ perPage: 2 }))).toBe('E_QUERY_INVALID');
  });

  test('chunks miss no row when rows are deleted meanwhile, also with a top-level or', async () => {
    const seen = [];
    await sales()
      .where('id', '<', 4)
      .orWhere('id', '>', 4)
      .chunkById(3, async (rows) => {
        seen.push(rows.map(({ id }) => id));
        await sales().where('id', rows.pop().id).delete();
      });
    expect(seen).toEqual([[1, 2, 3], [5, 6, 7], [8, 9, 10], [11]]);
  });

  test('chunks stop at a limit, or when told to', async () => {
    const sizes = [];
    await sales()
      .limit(5)
      .chunkById(3, (rows) => sizes.push(rows.length));
    await sales().chunkById(4, (rows) => sizes.push(rows.length) && false);
    expect(sizes).toEqual([3, 2, 4]);
  });

  test.each([
    ['outside a transaction', (work) => work()],
    ['inside a transaction', (work) => db.transaction(work)],
  ])('a stream gives every row while the loop queries and writes, %s', async (_, around) => {
    await fill(range(12, 2500));
    const seen = [];
    await around(async () => {
      for await (const { id } of sales().orderBy('id').stream()) {
        if (seen.push(id) % 700 === 0)
          await sales()
            .where('id', await sales().min('id'))
            .delete();
      }
    });
    expect([seen, await sales().count()]).toEqual([range(1, 2500), 2497]);
  });

  test('a stream that is left early, or fails, frees its connection and its snapshot', async () => {
    await fill(range(12, 5000));
    const leaveEarly = async () => {
      for await (const row of db.kysely.selectFrom('sales').selectAll().stream(10)) return row;
    };
    for (let round = 1; round <= 3; round++) {
      await leaveEarly();
      await db.transaction(() => leaveEarly().then(() => sales().where('id', round).delete()));
      expect(await codeOf(sales().where('nope', 1).stream().next())).toBe('E_COLUMN_MISSING');
      expect(await db.transaction(() => db.outsideTransaction(() => sales().count()))).toBe(5000 - round);
    }
  });

  test('a stream that outlives its transaction fails and does not end short', async () => {
    await fill(range(12, 2500));
    const [stream] = await db.transaction(async () => {
      const rows = sales().stream();
      return [rows, await rows.next()];
    });
    expect(
      await codeOf(async () => {
        for await (const _ of stream);
      }),
    ).toBe('E_TRANSACTION_ENDED');
  });

  test('streaming keeps memory flat, also while the reader pauses', async () => {
    const { stdout, stderr } = await runNode(['--expose-gc', fixture('stream-rows.js'), '20000', '1000'], {
      env: database.env,
    });
    expect(stderr).toBe('');
    const { rows, liveMegabytes } = JSON.parse(stdout);
    expect(rows).toBe(20_000);
    // The rows are 20 MB.
    expect(Math.max(...liveMegabytes) - liveMegabytes[0]).toBeLessThan(8);
  });
});
