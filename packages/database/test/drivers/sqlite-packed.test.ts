import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import Libsql from 'libsql';
import { decodeUntyped } from '../../src/columns/column-types.js';
import { PackedRead } from '../../src/drivers/sqlite/packed-read.js';
import { codeOf, connections } from '../connections.js';

const { open } = connections();
const numbers = (length) => Array.from({ length }, (_, index) => index);

describe('a packed read', () => {
  const packed = (sql) =>
    new PackedRead(new Libsql(':memory:'), sql, [{ name: 'value', decode: decodeUntyped }]).rows([]);
  const counting = (to, value) =>
    `with recursive n (i) as (select 1 union all select i + 1 from n where i < ${to}) select ${value} from n`;

  test.each([
    ['null', null],
    ['-9007199254740991', -9_007_199_254_740_991],
    [`'"\\' || char(10, 1, 8232) || 'Ünï 🧾'`, '"\\\n\u0001\u2028Ünï 🧾'],
    [`json('{"a":1}')`, '{"a":1}'],
    [`json_quote('a')`, '"a"'],
    [`'[1]' -> 0`, '1'],
  ])('carries %s', (sql, value) => {
    expect(packed(`select ${sql} -- a comment`)).toEqual([{ value }]);
  });

  test('of no rows is empty', () => {
    expect(packed('select 1 where false')).toEqual([]);
  });

  test.each([
    ['a fraction', 'select 0.1'],
    ['a double that prints as a whole number', 'select 0.99999999999999989'],
    ['an integer that a number would round', 'select 9007199254740993'],
    ['bytes that SQLite would take for JSON', `select x'00'`],
    ['one such value among others', counting(50, 'iif(i = 30, 1.0, i)')],
    ['text with a NUL', `select cast(x'610062' as text)`],
    ['long text', `select printf('%1000s', '')`],
    ['one very long text among short ones', counting(50, `iif(i = 30, printf('%3000s', ''), '')`)],
    ['too many rows', counting(100_001, 'i')],
  ])('gives up on %s', (_what, sql) => {
    expect(packed(sql)).toBeUndefined();
  });
});

describe('a long result on SQLite is the same when it is read again', () => {
  test('whatever its values', async () => {
    const db = await open('sqlite');
    await db.statement(
      'create table things (id integer primary key, loose, flag boolean, price decimal(8, 2), at datetime, data json)',
    );
    const plain = fc.oneof(
      fc.constant(null),
      fc.maxSafeInteger(),
      fc.integer({ min: 0, max: 2 }),
      fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
      fc.constantFrom('2026-01-31 10:00:00.000', '{"a":[1]}', 'null'),
    );
    const odd = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
      fc.uint8Array(),
    );
    const rows = fc.array(fc.oneof({ arbitrary: plain, weight: 60 }, odd), { minLength: 16, maxLength: 40 });
    let run = 0;
    await fc.assert(
      fc.asyncProperty(rows, async (values) => {
        await db.statement('delete from things');
        for (const value of values) {
          await db.statement('insert into things values (null, ?, ?, ?, ?, ?)', Array(5).fill(value));
        }
        // A new alias makes a new statement, whose first read is never packed.
        const query = db.table(`things as t${run++}`).orderBy('id', 'desc');
        const first = await query.get();
        expect(first).toHaveLength(values.length);
        expect(await query.get()).toStrictEqual(first);
      }),
      { seed: 11, numRuns: 150 },
    );
  });

  async function withNotes() {
    const db = await open('sqlite');
    await db.schema.create('notes', (table) => (table.id(), table.integer('place').index()));
    await db.table('notes').insert(numbers(60).map((index) => ({ place: (index * 37) % 60 })));
    return db;
  }

  test.each([
    ['in no order', (notes) => notes],
    ['by an index', (notes) => notes.where('place', '>', 3)],
    ['backwards', (notes) => notes.orderBy('place', 'desc')],
    ['by an expression', (notes) => notes.orderByRaw('place % 7, id desc')],
    ['as a page', (notes) => notes.orderBy('place').offset(5).limit(30)],
    ['in groups', (notes) => notes.selectRaw('place % 20 as rest, count(*) as notes').groupBy('rest')],
    ['with a name twice', (notes) => notes.join('notes as other', 'other.id', '=', 'notes.place')],
  ])('%s', async (_how, narrow) => {
    const query = narrow((await withNotes()).table('notes'));
    const first = await query.get();
    expect(first.length).toBeGreaterThan(16);
    expect(await query.get()).toStrictEqual(first);
  });

  test('with its ties in the same order', async () => {
    const db = await open('sqlite');
    await db.schema.create('ties', (table) => {
      table.id();
      table.integer('shelf').index();
      table.integer('place').index();
      for (const name of ['tag', 'title', 'note']) table.text(name).nullable();
    });
    const tie = (index) => ({ place: (index * 37) % 200, shelf: index % 4, tag: `t${index % 6}` });
    await db.table('ties').insert(numbers(200).map(tie));
    const query = db.table('ties').where('place', '>', 3).orderBy('shelf').orderBy('tag');
    const first = await query.get();
    expect(await query.get()).toStrictEqual(first);
  });

  test('and follows the data, the schema and the open transaction', async () => {
    const db = await withNotes();
    const last = async () => (await db.table('notes').orderBy('id').get()).at(-1);
    expect([await last(), await last()]).toEqual([0, 1].map(() => ({ id: 60, place: 23 })));
    await db.transaction(async () => {
      await db.table('notes').insert({ place: 2n ** 60n });
      expect(await last()).toEqual({ id: 61, place: 2n ** 60n });
    });
    await db.schema.table('notes', (table) => table.boolean('done').default(false));
    expect([await last(), await last()]).toEqual(
      [0, 1].map(() => ({ id: 61, place: 2n ** 60n, done: false })),
    );
  });

  test('or fails with its own error', async () => {
    const db = await withNotes();
    const query = db.table('notes').selectRaw('abs(place) as size');
    await query.get();
    await query.get();
    await db.table('notes').insert({ place: -(2n ** 63n) });
    expect(await codeOf(query.get())).toBe('E_VALUE_REFUSED');
  });
});
