import { describe, expect, test } from '@jest/globals';
import { readColumn } from './read.js';

const ambiguous = (line, words) =>
  expect.objectContaining({ code: 'E_CSV_AMBIGUOUS', line, message: expect.stringContaining(words) });

describe('dates', () => {
  const read = (...cells) => readColumn('date', cells);

  test.each([
    '2024-03-04',
    '2024/3/4',
    '2024.03.04',
    '20240304',
    '2024-03-04 00:00:00',
    '2024-03-04T23:30:00.000-08:00',
    '2024-03-04  10:00:00 EST',
    '4 Mar 2024',
    '04-MAR-24',
    'March 4, 2024',
    'Monday, 4th March 2024',
    'Mar 4, 2024 9:05 PM',
  ])('%s has one meaning', async (cell) => {
    expect(await read(cell)).toEqual(['2024-03-04']);
  });

  test.each([
    [['03/04/2024', '13/04/2024'], '2024-04-03'],
    [['03.04.2024', '13.04.2024'], '2024-04-03'],
    [['3/4/2024', '4/13/2024'], '2024-03-04'],
    [['3/4/99', '12/31/99'], '1999-03-04'],
    [['3/4/24', '4/13/24'], '2024-03-04'],
  ])('in %p, a later row settles the order', async (cells, expected) => {
    expect((await read(...cells))[0]).toBe(expected);
  });

  test('a file that could be read two ways fails, and says how', async () => {
    await expect(read('05/05/2024', '03/04/2024', '01/02/2024')).rejects.toEqual(
      ambiguous(
        3,
        '"03/04/2024" could be read two ways, as 2024-04-03 or as 2024-03-04. Write dates as YYYY-MM-DD.',
      ),
    );
    await expect(read('03/04/24', '09/10/29')).rejects.toEqual(ambiguous(2, 'two ways'));
    await expect(read('24/01/15', '23/02/16')).rejects.toEqual(ambiguous(2, '2015-01-24 or as 2024-01-15'));
  });

  test('so does one that mixes both orders', async () => {
    await expect(read('13/04/2024', '04/13/2024', '03/04/2024')).rejects.toEqual(
      ambiguous(4, 'line 2 has "13/04/2024", but line 3 has "04/13/2024"'),
    );
  });

  test('an impossible date proves no order', async () => {
    await expect(read('31/02/2024', '03/04/2024')).rejects.toEqual(ambiguous(3, 'two ways'));
  });

  test('one doubtful date among certain ones is only a bad row', async () => {
    expect(await read('2024-01-01', '2024-01-02', '03/04/2024')).toEqual([
      '2024-01-01',
      '2024-01-02',
      expect.stringContaining('could be read two ways'),
    ]);
  });

  test('one slip against a clear order is only a bad row', async () => {
    const [slip, settled] = await read('04/13/2024', '03/04/2024', ...Array(20).fill('13/04/2024'));
    expect([slip, settled]).toEqual([
      'date "04/13/2024" is not written like the rest of the file.',
      '2024-04-03',
    ]);
  });

  test("a spreadsheet's day number is rejected, with the way out", async () => {
    expect(await read('45355')).toEqual([expect.stringContaining('Format the column as dates.')]);
  });

  test.each(['2024-13-01', '0001-01-01', '4 Foo 2024', 'soon'])('%s is rejected', async (cell) => {
    expect(await read(cell)).toEqual([`date "${cell}" is not a date such as 2024-01-31.`]);
  });
});

describe('prices', () => {
  const read = (...cells) => readColumn('unit_price', cells);

  test.each([
    ['0.99', 99],
    ['0,99', 99],
    ['.5', 50],
    ['19.9', 1990],
    ['0.990', 99],
    ['1,234.56', 123_456],
    ['1.234,56', 123_456],
    ['1\u00A0234,56', 123_456],
    ["1'234.56", 123_456],
    ['1,23,456.00', 12_345_600],
    ['9.9E-01', 99],
    ['０.９９', 99],
    ['$4.35', 435],
    ['4,35 €', 435],
    ['4.35 USD', 435],
  ])('%s is %i cents', async (cell, cents) => {
    expect(await read(cell)).toEqual([cents]);
  });

  test('other rows settle what a separator means', async () => {
    expect(await read('1.500', '0,99')).toEqual([150_000, 99]);
    expect(await read('1.500', '0.99')).toEqual([150, 99]);
    expect(await readColumn('quantity', ['1,000', '2.0'])).toEqual([1000, 2]);
  });

  test('with nothing to settle it, the file fails', async () => {
    await expect(read('1.500', '2.250')).rejects.toEqual(ambiguous(2, 'as 1.5 or as 1500'));
  });

  test('a second currency is not added to the first', async () => {
    expect(await read('$1', '€1', '1')).toEqual([
      100,
      expect.stringContaining("file's first currency, $"),
      100,
    ]);
  });
});
