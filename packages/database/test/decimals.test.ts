import { beforeAll, describe, expect, test } from '@jest/globals';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import fc from 'fast-check';
import { sql } from 'kysely';
import { codeOf, connections } from './connections.js';

const { open } = connections();
const SHAPES = [
  [10, 2],
  [15, 6],
  [19, 4],
  [36, 18],
  [18, 0],
];

function text(units, scale) {
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, '0');
  return (units < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
}

describeEachDialect(describe, (dialect) => {
  let db;
  beforeAll(async () => {
    db = await open(dialect);
    await db.schema.create('amounts', (table) => {
      table.id();
      table.string('owner').default('a');
      table.integer('quantity').default(3);
      for (const [precision, scale] of SHAPES) table.decimal(`d${precision}`, precision, scale).nullable();
    });
  });
  const amounts = () => db.table('amounts');
  async function fill(rows) {
    await amounts().delete();
    await amounts().insert(rows);
  }

  test.each(SHAPES)(
    'decimal(%i, %i) is stored, ordered, compared, summed and added to exactly',
    async (precision, scale) => {
      const column = `d${precision}`;
      const most = 10n ** BigInt(precision) / 2n - 1n;
      // Neighbours of a huge value are what a double cannot tell apart.
      const units = fc.oneof(
        fc.bigInt(-most, most),
        fc.bigInt(-1200n, 1200n),
        fc.bigInt(most - 3n, most),
        fc.bigInt(-most, 3n - most),
      );
      const property = fc.asyncProperty(
        fc.array(units, { minLength: 1, maxLength: 12 }),
        units,
        async (values, pivot) => {
          const show = (value) => text(value, scale);
          const sorted = values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
          await fill([...values.map((value) => ({ [column]: show(value) })), { [column]: null }]);
          const present = () => amounts().whereNotNull(column).orderBy(column);
          expect(await present().pluck(column)).toEqual(sorted.map(show));
          expect(await present().where(column, '>', show(pivot)).pluck(column)).toEqual(
            sorted.filter((value) => value > pivot).map(show),
          );
          expect(await amounts().where(column, show(values[0])).count()).toBe(
            values.filter((value) => value === values[0]).length,
          );
          const totals = [
            await amounts().sum(column),
            await amounts().min(column),
            await amounts().max(column),
          ];
          expect(totals.map(String)).toEqual(
            [values.reduce((a, b) => a + b), sorted[0], sorted.at(-1)].map(show),
          );
          await amounts().decrement(column, show(pivot));
          expect(await present().pluck(column)).toEqual(sorted.map((value) => show(value - pivot)));
          expect(
            await amounts()
              .where(column, show(values[0] - pivot))
              .exists(),
          ).toBe(true);
        },
      );
      await fc.assert(property, { seed: 3, numRuns: 20 });
    },
  );

  test('a value is rounded to the scale, half away from zero', async () => {
    await fill(
      ['1.005', '-1.005', 0.1 + 0.2, '-0.001', '1e2', 7].map((value) => ({ d10: value, d19: value })),
    );
    expect(await amounts().orderBy('id').pluck('d10')).toEqual([
      '1.01',
      '-1.01',
      '0.30',
      '0.00',
      '100.00',
      '7.00',
    ]);
    expect(await amounts().orderBy('id').pluck('d19')).toEqual([
      '1.0050',
      '-1.0050',
      '0.3000',
      '-0.0010',
      '100.0000',
      '7.0000',
    ]);
    expect(await amounts().whereIn('d10', ['1.010', 0.3]).whereIn('d19', ['1.005', 0.3]).count()).toBe(2);
  });

  test('a bound with more digits than the column is not rounded', async () => {
    await fill([{ d19: '1.0000' }, { d19: '-1.0000' }]);
    const count = (operator, bound) => amounts().where('d19', operator, bound).count();
    expect([
      await count('=', '1.00001'),
      await count('>=', '1.00001'),
      await count('>', '0.99999'),
      await count('<', '1.00001'),
    ]).toEqual([0, 0, 1, 2]);
    expect([
      await count('<=', '-1.00001'),
      await count('<', '-0.99999'),
      await count('>', '-1.00001'),
    ]).toEqual([0, 1, 2]);
  });

  test('ten thousand cents are a hundred, where doubles drift', async () => {
    await fill(Array.from({ length: 10_000 }, () => ({ d10: '0.01' })));
    expect(await amounts().sum('d10')).toBe('100.00');
    expect(await amounts().avg('d10')).toBeCloseTo(0.01, 10);
  });

  test('sums of groups are exact, and can be filtered and ordered', async () => {
    await fill(
      [
        ['a', '0.10'],
        ['a', '0.20'],
        ['b', '10.00'],
        ['c', '9.00'],
        ['d', '0.01'],
      ].map(([owner, value]) => ({ owner, d10: value, d19: value })),
    );
    for (const [column, zeros] of [
      ['d10', ''],
      ['d19', '00'],
    ]) {
      const groups = () => amounts().select('owner').selectSum(column, 'total').groupBy('owner');
      expect(await groups().having('total', '>=', '0.30').orderByDesc('total').get()).toEqual([
        { owner: 'b', total: `10.00${zeros}` },
        { owner: 'c', total: `9.00${zeros}` },
        { owner: 'a', total: `0.30${zeros}` },
      ]);
      expect(await groups().having('total', '=', '0.3').pluck('owner')).toEqual(['a']);
    }
  });

  test('Kysely gets the same through aliases, derived tables, common tables and subqueries', async () => {
    await fill(['9.5', '10.25', '-2'].map((value) => ({ d10: value, d19: value, d36: '9.5' })));
    const { kysely } = db;
    const ordered = [{ v: '-2.0000' }, { v: '9.5000' }, { v: '10.2500' }];
    expect(await kysely.selectFrom('amounts as a').select('a.d19 as v').orderBy('v').execute()).toEqual(
      ordered,
    );
    expect(
      await kysely
        .selectFrom(kysely.selectFrom('amounts').select('d19 as v').as('t'))
        .selectAll()
        .orderBy('t.v')
        .execute(),
    ).toEqual(ordered);
    const common = kysely.with('c', (q) => q.selectFrom('amounts').selectAll()).selectFrom('c');
    expect(await common.select('d19 as v').where('d19', '<', 10).orderBy('d19').execute()).toEqual(
      ordered.slice(0, 2),
    );
    const total = kysely.selectFrom('amounts').select((eb) => eb.fn.sum('d10').as('s'));
    expect(await kysely.selectNoFrom(total.as('total')).execute()).toEqual([{ total: '17.75' }]);
    const largest = kysely.selectFrom('amounts').select((eb) => eb.fn.max('d19').as('m'));
    expect(await amounts().where('d19', '<', largest).count()).toBe(2);
    expect([
      await amounts().whereColumn('d19', '>', 'd36').count(),
      await amounts().whereColumn('d19', 'd36').count(),
      await amounts().whereColumn('d10', 'd19').count(),
    ]).toEqual([1, 1, 3]);
  });

  test('price times quantity is exact, by the row and in a sum', async () => {
    await fill([
      { d10: '0.10', d15: '1.5' },
      { d10: '0.20', d15: '1.5' },
    ]);
    const { kysely } = db;
    const line = (eb) => eb('d10', '*', eb.ref('quantity'));
    expect(
      await kysely
        .selectFrom('amounts')
        .select((eb) => eb.fn.sum(line(eb)).as('total'))
        .execute(),
    ).toEqual([{ total: '0.90' }]);
    const first = kysely.selectFrom('amounts').orderBy('id').limit(1);
    expect(
      await first.select((eb) => [line(eb).as('line'), eb('d10', '+', eb.ref('d15')).as('both')]).execute(),
    ).toEqual([{ line: '0.30', both: '1.600000' }]);
    const difference = (eb) => eb.fn.sum(eb('d15', '-', eb.ref('d10'))).as('total');
    expect(await kysely.selectFrom('amounts').select(difference).execute()).toEqual([{ total: '2.700000' }]);
  });

  test("Kysely's between compares by value", async () => {
    await fill(['9.5', '10.25', '-2'].map((d19) => ({ d19 })));
    const between = db.kysely
      .selectFrom('amounts')
      .select('d19')
      .where((eb) => eb.between('d19', '2', 10));
    expect(await between.execute()).toEqual([{ d19: '9.5000' }]);
  });

  test('an upsert stores the same form as an insert', async () => {
    await fill([{ id: 1, d10: 1, d19: 1 }]);
    await amounts().upsert({ id: 1, d10: '2.345', d19: 2.5 }, 'id');
    expect(await amounts().select('d10', 'd19').get()).toEqual([{ d10: '2.35', d19: '2.5000' }]);
  });

  test('an increment past the precision is refused', async () => {
    await fill([{ d10: '99999999.99', d19: '999999999999999.9999' }]);
    expect([
      await codeOf(amounts().increment('d10', '0.01')),
      await codeOf(amounts().increment('d19', '0.0001')),
    ]).toEqual(['E_VALUE_REFUSED', 'E_VALUE_REFUSED']);
  });

  if (dialect !== 'sqlite') return;

  test('what SQLite would round is refused', async () => {
    await fill([{ d19: '123456789012345.6789' }]);
    expect(await codeOf(amounts().update({ d19: sql`d19 * 2` }))).toBe('E_DIALECT_UNSUPPORTED');
    const total = db.kysely.selectFrom('amounts').select((eb) => eb.fn.sum('d19').as('s'));
    expect(await codeOf(db.kysely.selectNoFrom(total.as('total')).execute())).toBe('E_DIALECT_UNSUPPORTED');
    expect(await codeOf(db.statement('update amounts set d19 = d19 * 2'))).toBe('E_VALUE_REFUSED');
  });
});
