import { beforeAll, describe, expect, test } from '@jest/globals';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import fc from 'fast-check';
import { codeOf, connections, fixture } from './connections.js';

const { freshDatabase, connect } = connections();

describeEachDialect(describe, (dialect) => {
  let database;
  let db;
  beforeAll(async () => {
    db = connect((database = await freshDatabase(dialect)));
    await db.schema.create('things', (table) => {
      table.id();
      for (const type of [
        'string',
        'text',
        'tinyInteger',
        'integer',
        'bigInteger',
        'decimal',
        'double',
        'boolean',
        'date',
        'time',
        'timestamp',
        'json',
        'jsonb',
        'uuid',
        'binary',
      ]) {
        table[type](type).nullable();
      }
      table.enum('enum', ['draft', "it's \\ out"]).nullable();
    });
  });

  async function roundTrip(column, value) {
    const id = await db.table('things').insertGetId({ [column]: value });
    return db.table('things').where('id', id).value(column);
  }

  const row = {
    string: "O'Neil ? \\ 😀 ",
    text: '007',
    tinyInteger: 1,
    integer: -2_147_483_648,
    bigInteger: 9_007_199_254_740_993n,
    decimal: '10.50',
    double: 0.1 + 0.2,
    boolean: false,
    date: '2024-02-29',
    time: '23:59:01',
    timestamp: new Date('2041-03-04T05:06:07.089Z'),
    json: [1, { a: null, b: 'é' }],
    jsonb: { nested: { list: [] } },
    uuid: '3f2b8c1e-5d4a-4b6f-9e7d-0a1b2c3d4e5f',
    binary: Buffer.from([0, 255, 128]),
    enum: "it's \\ out",
  };

  test('every type comes back as it went in, through the builder, Kysely, raw SQL and a stream', async () => {
    const id = await db.table('things').insertGetId(row);
    await db.kysely
      .insertInto('things')
      .values({ ...row, id: id + 1000 })
      .execute();
    expect(await db.table('things').find(id)).toEqual({ id, ...row });
    expect(
      await db.kysely
        .selectFrom('things')
        .selectAll()
        .where('id', '=', id + 1000)
        .execute(),
    ).toEqual([{ id: id + 1000, ...row }]);
    expect(await db.select(`select * from things where id = ${Number(id)}`)).toEqual([{ id, ...row }]);
    expect((await db.table('things').where('id', id).stream().next()).value).toEqual({ id, ...row });
  });

  test('every type but JSON finds its own row, in a short list and in a long one', async () => {
    const id = await db.table('things').insertGetId(row);
    for (const [column, value] of Object.entries(row).filter(([name]) => !name.startsWith('json'))) {
      const query = () => db.table('things').where('id', id);
      const counts = [
        await query().where(column, value).count(),
        await query().whereIn(column, Array(10_001).fill(value)).count(),
      ];
      expect([column, counts]).toEqual([column, [1, 1]]);
    }
  });

  test('null comes back in every type', async () => {
    const id = await db.table('things').insertGetId({});
    expect(await db.table('things').find(id)).toEqual({
      id,
      ...Object.fromEntries(Object.keys(row).map((name) => [name, null])),
    });
  });

  test.each(
    [
      [Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
      [5n, 5],
      [2n ** 53n, 2n ** 53n],
      [-(2n ** 63n), -(2n ** 63n)],
      ['9223372036854775807', 2n ** 63n - 1n],
    ].map(([given, read]) => [String(given), () => [given, read]]),
  )('the integer %s is a number only when that is exact', async (_, pair) => {
    expect(await roundTrip('bigInteger', pair()[0])).toBe(pair()[1]);
  });

  test('a big integer is incremented and summed without rounding', async () => {
    const id = await db.table('things').insertGetId({ bigInteger: 2n ** 60n });
    await db.table('things').where('id', id).increment('bigInteger');
    expect(await db.table('things').where('id', id).sum('bigInteger')).toBe(2n ** 60n + 1n);
    expect(
      await db
        .table('things')
        .where('bigInteger', 2n ** 60n)
        .count(),
    ).toBe(0);
  });

  test('text is stored and compared exactly', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.string({ unit: 'grapheme' }),
        async (text) => (await roundTrip('text', text)) === text,
      ),
      { seed: 3, numRuns: 25 },
    );
    await db.table('things').insert({ string: 'Secret' });
    for (const near of ['secret', 'Secret ', 'Sécret', 0, false]) {
      expect([
        near,
        await db.table('things').where('string', near).whereLike('string', 'secret').count(),
      ]).toEqual([near, 0]);
    }
    expect(await db.kysely.selectFrom('things').select('id').where('string', 'in', [0]).execute()).toEqual(
      [],
    );
  });

  test('a number in a text column keeps its spelling', async () => {
    expect(await roundTrip('string', 42)).toBe('42');
    const numbers = Array.from({ length: 16 }, (_, power) => 10 ** power);
    await db.table('things').insert(numbers.flatMap((string) => Array(4).fill({ string, text: 'bulk' })));
    const stored = await db.table('things').where('text', 'bulk').orderBy('id').pluck('string');
    expect([...new Set(stored)]).toEqual(numbers.map(String));
  });

  test('text in a JSON column is the document itself', async () => {
    expect(await roundTrip('json', '"12"')).toBe('12');
    expect(await roundTrip('json', '12')).toBe(12);
  });

  test('an instant given as text is UTC, and a Date in a date column is its UTC day', async () => {
    expect(await roundTrip('timestamp', '2024-05-06 07:08:09')).toEqual(new Date('2024-05-06T07:08:09Z'));
    expect(await roundTrip('date', new Date('2024-05-06T23:30:00Z'))).toBe('2024-05-06');
  });

  test('dates and instants survive processes in other time zones', async () => {
    const run = async (TZ, step) =>
      JSON.parse((await runNode([fixture('dates.js'), step], { env: { ...database.env, TZ } })).stdout);
    const expected = { date: '1999-12-31', timestamp: '1999-12-31T23:30:00.000Z' };
    expect(await run('Pacific/Kiritimati', 'write')).toEqual(expected);
    expect(await run('America/Los_Angeles', 'read')).toEqual(expected);
  });

  test('the least and the greatest value have the type of their column', async () => {
    const ids = [
      await db.table('things').insertGetId(row),
      await db.table('things').insertGetId({ timestamp: new Date(0), date: '1970-01-01' }),
    ];
    const query = db.table('things').whereIn('id', ids);
    expect([await query.min('timestamp'), await query.max('date'), await query.max('decimal')]).toEqual([
      new Date(0),
      '2024-02-29',
      '10.50',
    ]);
  });

  test('a value that does not fit its column is refused', async () => {
    const unfit = {
      bigInteger: 2n ** 64n,
      integer: 'many',
      decimal: '1000000',
      date: '2023-02-29',
      timestamp: 'soon',
      json: '{',
      enum: 'other',
      boolean: 'maybe',
    };
    for (const [column, value] of Object.entries(unfit)) {
      expect([column, await codeOf(db.table('things').insert({ [column]: value }))]).toEqual([
        column,
        'E_VALUE_REFUSED',
      ]);
    }
  });

  test('a value that no database can store is refused before it is sent', async () => {
    const cyclic = {};
    cyclic.self = cyclic;
    for (const value of [
      Number.NaN,
      Infinity,
      new Date('x'),
      new Map(),
      'a\0b',
      Symbol('s'),
      () => 1,
      cyclic,
      { n: 1n },
    ]) {
      expect(await codeOf(db.table('things').insert({ text: value }))).toBe('E_VALUE_UNBINDABLE');
    }
    expect(await codeOf(db.select('select ? as a', [undefined]))).toBe('E_VALUE_UNBINDABLE');
    expect(
      await codeOf(db.kysely.selectFrom('things').selectAll().where('id', '=', undefined).execute()),
    ).toBe('E_VALUE_UNBINDABLE');
  });

  // mysql2 refuses the name.
  if (dialect === 'mysql') return;

  test('a column named __proto__ is an ordinary field', async () => {
    const found = await db.table('things').select('json as __proto__').whereNotNull('json').first();
    expect(Object.keys(found)).toEqual(['__proto__']);
  });
});
