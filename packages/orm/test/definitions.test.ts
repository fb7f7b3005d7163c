import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { column, createOrm, model } from '../src/index.js';

const coded = (code) => expect.objectContaining({ code });
const holding = (type, value) => new (model('things', { value: type }))({ value }).value;
const id = column.id();

describe('values', () => {
  const cycle = {};
  cycle.self = cycle;

  test.each([
    ['integer', [1.5, '1e3', '', ' 1', 2 ** 53, 2n ** 53n, NaN, true, null]],
    ['bigInteger', [2 ** 60, 2n ** 63n, '1.5']],
    ['decimal', ['1,5', '1000000', '999999.995', '.', '', Infinity, '1e999', true]],
    ['float', [Infinity, 'abc', '']],
    ['string', ['a\0', {}, ['a'], true, NaN]],
    ['uuid', ['abc', 1]],
    ['boolean', ['yes', 2, '']],
    ['date', [new Date(), '2023-02-29', '2024-13-01', '0000-01-01', '03/04/2024', '2024-01-01T00:00:00Z']],
    ['time', ['24:00', '9:30']],
    ['timestamp', [new Date(NaN), '2024-01-01', '2024-01-01T10:00:00', '2023-02-30T10:00:00Z', 0]],
    ['json', [new Map(), { a: NaN }, [undefined], { a: 1n }, { a() {} }, cycle]],
    ['binary', ['text', [1]]],
  ])('%s refuses what it would lose or have to guess', (kind, values) => {
    for (const value of values)
      expect(() => holding(column[kind](), value)).toThrow(coded('E_ATTRIBUTE_INVALID'));
  });

  test('an error names the column and never shows the value', () => {
    expect(() => holding(column.enum(['a']), 'hunter2')).toThrow(
      /^things\.value cannot hold the value given \(text\)\.$/,
    );
  });

  test('a decimal is rounded half away from zero, however it is spelt', () => {
    const rounds = fc.property(
      fc.bigInt(-(10n ** 22n), 10n ** 22n),
      fc.integer({ min: 0, max: 30 }),
      (digits, shift) => {
        const size =
          ((digits < 0n ? -digits : digits) * 200n + 10n ** BigInt(shift)) / (2n * 10n ** BigInt(shift));
        const expected = `${digits < 0n && size > 0n ? '-' : ''}${size / 100n}.${String(size % 100n).padStart(2, '0')}`;
        return (
          holding(column.decimal(30, 2), `${digits}e-${shift}`) === expected &&
          holding(column.decimal(30, 2), expected) === expected
        );
      },
    );
    fc.assert(rounds, { seed: 1, numRuns: 1000 });
    expect([holding(column.decimal(2, 2), '.5'), holding(column.decimal(3, 0), '007.5')]).toEqual([
      '0.50',
      '8',
    ]);
  });

  test('a model takes a copy of an object, and a key named __proto__ is only data', () => {
    const given = JSON.parse('{ "__proto__": { "admin": true }, "list": [] }');
    const held = holding(column.json(), given);
    given.list.push(1);
    expect([held.admin, Object.keys(held), held.list]).toEqual([undefined, ['__proto__', 'list'], []]);
  });
});

test.each([
  [() => model('', { id }), 'E_MODEL_INVALID'],
  [() => model('things'), 'E_MODEL_INVALID'],
  [() => model('things', { id: column.id }), 'E_MODEL_INVALID'],
  [() => model('things', { stamps: column.timestamps() }), 'E_MODEL_INVALID'],
  [() => model('things', { save: column.string() }), 'E_MODEL_INVALID'],
  [() => model('things', { id }, { hidden: 'id' }), 'E_MODEL_INVALID'],
  [() => model('things', { id }, { hidden: ['pasword'] }), 'E_COLUMN_UNKNOWN'],
  [() => model('things', { id }, { hiden: ['id'] }), 'E_OPTION_UNKNOWN'],
  [() => column.decimal(2, 3), 'E_MODEL_INVALID'],
  [() => column.string().default(undefined), 'E_MODEL_INVALID'],
  [() => createOrm({}), 'E_OPTION_INVALID'],
  [() => createOrm({ database: {} }), 'E_OPTION_UNKNOWN'],
])('a mistake in a definition is a coded error (%#)', (mistake, code) => {
  expect(mistake).toThrow(coded(code));
});

test('without an application or a default ORM, a model can be made but not read or saved', async () => {
  class Note extends model('notes', { id, body: column.text() }) {}
  const note = new Note({ body: 'a' });
  expect([note.toJSON(), note.exists, note.id]).toEqual([{ body: 'a' }, false, undefined]);
  for (const use of [() => Note.find(1), () => Note.all(), () => note.save()])
    await expect(use()).rejects.toEqual(coded('E_ORM_MISSING'));
});

test('describe gives the columns as data', () => {
  const columns = { id, total: column.decimal(10, 2).nullable(), status: column.enum(['open']) };
  class Order extends model('orders', columns, { hidden: ['total'] }) {}
  expect(Order.describe()).toMatchObject({
    name: 'Order',
    table: 'orders',
    columns: [
      { name: 'id', kind: 'integer', isKey: true, isFillable: false, isOptional: true },
      { name: 'total', kind: 'decimal', precision: 10, scale: 2, isNullable: true, isHidden: true },
      { name: 'status', values: ['open'], isOptional: false, isFillable: true, hasCast: false },
    ],
  });
});
