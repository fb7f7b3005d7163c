import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { codeOf, connections } from '../connections.js';

const { open } = connections();

describeEachDialect(describe, (dialect) => {
  let db;
  const items = () => db.table('items');
  const all = async () => (await items().orderBy('code').get()).map(({ code, name, n }) => [code, name, n]);

  beforeAll(async () => {
    db = await open(dialect);
    await db.schema.create('items', (table) => {
      table.id();
      table.string('code').unique();
      table.text('name').default('unnamed');
      table.integer('n').default(5);
    });
  });
  beforeEach(() => items().delete());

  test('rows with different columns each get their defaults', async () => {
    await items().insert([
      { code: 'a', n: 1 },
      { n: 2, code: 'b' },
      { code: 'c', name: 'C' },
      { code: 'd', n: undefined },
      { code: 'e', n: db.raw('2 + ?', [4]) },
    ]);
    await items().insert([]);
    expect(await all()).toEqual([
      ['a', 'unnamed', 1],
      ['b', 'unnamed', 2],
      ['c', 'C', 5],
      ['d', 'unnamed', 5],
      ['e', 'unnamed', 6],
    ]);
  });

  test('insertGetId gives the new key', async () => {
    const id = await items().insertGetId({ code: 'a' });
    expect([await items().insertGetId({ code: 'b' }), (await items().find(id)).code]).toEqual([id + 1, 'a']);
  });

  test('more values than a statement can bind are stored whole or not at all', async () => {
    const rows = Array.from({ length: 22_000 }, (_, n) => ({ code: `c${n}`, name: 'x', n }));
    expect(await codeOf(items().insert([...rows, rows[0]]))).toBe('E_UNIQUE_VIOLATION');
    expect(await items().count()).toBe(0);
    await items().insert(rows);
    expect(await items().sum('n')).toBe((22_000 * 21_999) / 2);
    expect(await codeOf(db.kysely.insertInto('items').values(rows).execute())).toBe('E_TOO_MANY_BINDINGS');
  });

  test('wide rows are split under the limit of bound values', async () => {
    const columns = Array.from({ length: 80 }, (_, n) => `c${n}`);
    await db.schema.create('wide', (table) => columns.map((name) => table.integer(name)));
    await db.table('wide').insert(Array(900).fill(Object.fromEntries(columns.map((name) => [name, 1]))));
    expect(await db.table('wide').sum('c79')).toBe(900);
  });

  test('an upsert inserts, updates, and lets the later of two rows win', async () => {
    await items().insert({ code: 'a', name: 'old', n: 1 });
    await items().upsert(
      [
        { code: 'a', n: 2 },
        { code: 'b', n: 3 },
        { code: 'b', n: 4 },
        { code: 'a', n: 6 },
      ],
      ['code'],
    );
    expect(await all()).toEqual([
      ['a', 'old', 6],
      ['b', 'unnamed', 4],
    ]);
  });

  test('an upsert changes only the columns that it is told to', async () => {
    await items().upsert(
      [
        { code: 'a', name: 'first', n: 1 },
        { code: 'a', name: 'second', n: 2 },
      ],
      'code',
      ['n'],
    );
    await items().upsert({ code: 'a', n: 9 }, 'code', []);
    expect(await all()).toEqual([['a', 'first', 2]]);
    expect(await codeOf(items().upsert({ code: 'a' }, 'code', ['n']))).toBe('E_QUERY_INVALID');
  });

  test('insertOrIgnore skips duplicates and no other fault', async () => {
    await items().insertOrIgnore([
      { code: 'a', n: 1 },
      { code: 'a', n: 2 },
      { code: 'b', n: 3 },
    ]);
    expect(await all()).toEqual([
      ['a', 'unnamed', 1],
      ['b', 'unnamed', 3],
    ]);
    expect(
      await codeOf(
        items().insertOrIgnore([
          { code: 'c', n: null },
          { code: 'd', n: 1 },
        ]),
      ),
    ).toBe('E_NOT_NULL_VIOLATION');
  });

  test('update, increment and delete give the number of rows that matched', async () => {
    await items().insert([{ code: 'a' }, { code: 'b' }, { code: 'c' }]);
    const counts = [
      await items().where('code', '!=', 'c').update({ n: 5, name: undefined }),
      await items().where('code', 'a').increment('n', 3, { name: 'more' }),
      await db.table('items as i').where('i.code', 'b').decrement('n'),
      await items().where('code', 'c').delete(),
      await items().where('code', 'c').update({ n: 1 }),
    ];
    expect([counts, await all()]).toEqual([
      [2, 1, 1, 1, 0],
      [
        ['a', 'more', 8],
        ['b', 'unnamed', 4],
      ],
    ]);
  });

  test('a limit and an order hold for updates and deletes', async () => {
    await items().insert([{ code: 'a' }, { code: 'b' }, { code: 'c' }, { code: 'd' }]);
    await items().where('code', 'a').orWhere('code', 'b').orderByDesc('code').limit(1).update({ n: 0 });
    await items().orderByDesc('code').limit(2).delete();
    expect(await all()).toEqual([
      ['a', 'unnamed', 5],
      ['b', 'unnamed', 0],
    ]);
  });

  test('a clause that a write would ignore is refused', async () => {
    await items().insert({ code: 'a' });
    const misuses = [
      items().offset(1).delete(),
      items().join('other', 'a', 'b').update({ n: 1 }),
      items().delete(7),
      items().update({}),
      items().increment('n', '1; --'),
      items().where('n', 1).insert({ code: 'b' }),
      items().insert([null]),
      items().insert(new Map([['code', 'c']])),
    ];
    expect(new Set(await Promise.all(misuses.map(codeOf)))).toEqual(new Set(['E_QUERY_INVALID']));
    expect(await all()).toEqual([['a', 'unnamed', 5]]);
  });

  test('a condition that would be dropped or misjoined is refused', async () => {
    expect(await codeOf(() => items().when(true, async () => {}))).toBe('E_QUERY_INVALID');
    expect(await codeOf(() => items().where('n', '=', 1, 'or'))).toBe('E_QUERY_INVALID');
  });
});
