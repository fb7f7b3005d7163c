import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { describeEachDialect, usesOracleMysql } from '@tenonjs/tooling/servers';
import { codeOf, connections } from './connections.js';

const { freshDatabase, connect } = connections();
const AT = new Date('2026-01-31T09:30:00Z');
const ROW = {
  id: 1,
  n: 1,
  price: '1.00',
  ratio: 1,
  flag: false,
  day: '2026-01-31',
  clock: '09:30:00',
  at: AT,
  size: 'small',
};

describeEachDialect(describe, (dialect) => {
  let database;
  let db;
  const things = () => db.table('Things');

  beforeAll(async () => {
    db = connect((database = await freshDatabase(dialect)));
    await db.schema.create('Things', (table) => {
      table.id();
      table.integer('n');
      table.decimal('price');
      table.double('ratio');
      table.boolean('flag');
      table.date('day');
      table.time('clock');
      table.timestamp('at');
      table.enum('size', ['small', 'large', '7']);
      table.string('note').nullable();
    });
  });
  beforeEach(async () => {
    await things().delete();
    await things().insert(ROW);
  });

  test.each([
    ['at', '2026-01-31T10:30:00+01:00'],
    ['at', '2026-01-31T09:30:00Z'],
    ['day', AT],
    ['clock', '9:30'],
    ['flag', 'false'],
    ['ratio', '1e0'],
  ])('%s given as %p is written and found as the value that it names', async (column, value) => {
    await things().insert({ ...ROW, id: 2, [column]: value });
    await things()
      .where('id', 1)
      .update({ [column]: value });
    expect(await things().pluck(column)).toEqual([ROW[column], ROW[column]]);
    expect(await things().where(column, value).count()).toBe(2);
    expect(await db.table('Things as t').whereIn(`t.${column}`, [value]).count()).toBe(2);
    expect(await things().whereIn(column, Array(10_001).fill(value)).count()).toBe(2);
    const streamed = [];
    for await (const row of things().where(column, value).stream()) streamed.push(row);
    expect(streamed).toHaveLength(2);
  });

  test('the text "true" does not find the rows that are false', async () => {
    expect(await things().where('flag', 'true').delete()).toBe(0);
  });

  test('text that looks like an instant stays as it is in a text column', async () => {
    const note = '2026-01-31T10:30:00+01:00';
    await things().where('at', note).update({ note });
    expect(await things().where({ note, at: note }).value('note')).toBe(note);
  });

  test.each([
    ['id', '1abc'],
    ['price', '1abc'],
    ['ratio', '1abc'],
    ['flag', 'abc'],
    ['day', '2026-01-31abc'],
    ['clock', '09:30:00abc'],
    ['at', '2026-01-31 09:30:00abc'],
  ])('a condition on %s with %p deletes no row', async (column, value) => {
    const outcome = dialect === 'sqlite' && column === 'id' ? 'no error' : 'E_VALUE_REFUSED';
    expect(await codeOf(things().where(column, value).delete())).toBe(outcome);
    expect(await codeOf(db.kysely.deleteFrom('Things').where(column, 'in', [value]).execute())).toBe(outcome);
    expect(await things().count()).toBe(1);
  });

  test.each([
    ['n', 1.5],
    ['n', '1.5'],
    ['ratio', 'abc'],
    ['flag', 2],
    ['clock', 'noon'],
    ['size', 2],
  ])('%s refuses to store %p', async (column, value) => {
    expect(await codeOf(things().insert({ ...ROW, id: 2, [column]: value }))).toBe('E_VALUE_REFUSED');
    expect(await codeOf(things().update({ [column]: value }))).toBe('E_VALUE_REFUSED');
  });

  test('a fraction is not added to an integer', async () => {
    expect(await codeOf(things().increment('n', 0.4))).toBe('E_VALUE_REFUSED');
  });

  test("every new value of an update is worked out from the old row, except on Oracle's MySQL", async () => {
    await things().update({ n: 5, ratio: db.raw('n * 2') });
    const ratio = dialect === 'mysql' && usesOracleMysql ? 10 : 2;
    expect(await things().select('n', 'ratio').first()).toEqual({ n: 5, ratio });
  });

  test('an enum is ordered as text, so a cursor skips no row', async () => {
    await things().insert([
      { ...ROW, id: 2, size: 'large' },
      { ...ROW, id: 3, size: 7 },
    ]);
    const sizes = [];
    for (let cursor; cursor !== null;) {
      const { data, meta } = await things().orderBy('size').cursorPaginate({ cursor, perPage: 1 });
      sizes.push(data[0].size);
      cursor = meta.next_cursor;
    }
    expect(sizes).toEqual(['7', 'large', 'small']);
    expect(await things().select('size as kind').orderBy('kind').pluck('kind')).toEqual(sizes);
  });

  test('a column that another connection has changed takes the values of its new type', async () => {
    await db.schema.create('codes', (table) => table.integer('code'));
    await db.table('codes').insert({ code: 1 });
    await connect(database).schema.table('codes', (table) => table.string('code').change());
    await db.table('codes').insert({ code: '1abc' });
    expect(await db.table('codes').where('code', '1abc').count()).toBe(1);
  });

  test('a recursive query is not taken for a missing table', async () => {
    const rows = await db.kysely
      .withRecursive('steps', (query) =>
        query
          .selectFrom('Things')
          .select('n')
          .unionAll(query.selectFrom('steps').select(db.raw('n + 1').as('n')).where('n', '<', 3)),
      )
      .selectFrom('steps')
      .select('n')
      .execute();
    expect(rows).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);
  });
});
