import { expect, test } from '@jest/globals';
import { HEADER, read } from './read.js';

const good = (id, product = 'Saw') => `${id},2024-01-31,Chile,${product},1,0.99`;
const file = (...rows) => [HEADER, ...rows].join('\n');

test.each([
  ['x,2024-01-31,Chile,Saw,1,0.99', 'id "x" is not a whole number.'],
  ['9007199254740993,2024-01-31,Chile,Saw,1,0.99', 'id "9007199254740993" is more than 9007199254740991.'],
  ['1.23457E+11,2024-01-31,Chile,Saw,1,0.99', 'id "1.23457E+11" is rounded. Format the column as text.'],
  ['2,2024-01-31,Chile,Saw,1,99¢', 'unit_price "99¢" is not a price such as 0.99.'],
  ['2,2023-02-29,Chile,Saw,1,0.99', 'date "2023-02-29" is not a date such as 2024-01-31.'],
  ['2,2024-01-31,,,1,0.99', 'country is empty. product is empty.'],
  [good(2, 'x'.repeat(256)), 'product is longer than 255 characters.'],
  ['2,2024-01-31,Chile,Saw,-1,0.99', 'quantity "-1" is negative.'],
  ['2,2024-01-31,Chile,Saw,1.5,0.99', 'quantity "1.5" is not a whole number.'],
  ['2,2024-01-31,Chile,Saw,1,NaN', 'unit_price "NaN" is not a price such as 0.99.'],
  ['2,2024-01-31,Chile,Saw,1,0.995', 'unit_price "0.995" has more than two decimals.'],
  ['2,2024-01-31,Chile,Saw,1000000,99999.99', 'quantity times unit_price must be less than 10,000,000,000.'],
  ['2,2024-01-31,Chile', 'The header has 6 columns, but this row has 3.'],
  [
    '2,2024-01-31,Chile,Saw,1,0,99',
    'The header has 6 columns, but this row has 7. Put quotes around a value that holds ",".',
  ],
  [good(2, '"Saw'), 'A quote is opened and never closed.'],
  [good(2, 'x'.repeat(200_000)), 'The line is longer than 65536 characters.'],
])('a bad row is rejected with its line and reason, and the others are read (%#)', async (row, message) => {
  const { sales, errors } = await read(file(good(1), row, good(3, '"Nuts, bolts"'), good(4)));
  expect(errors).toEqual([{ line: 3, message }]);
  expect(sales.map(({ id }) => id)).toEqual([1, 3, 4]);
});

test.each([65_536, 7])('lines are counted as an editor shows them (chunks of %i)', async (chunkSize) => {
  const content = `Title\r\n\r\n${file(good(1, '"Two\r\n""big""\r\nlines"'), '', 'bad', good(2))}`;
  const { sales, errors } = await read(content, { chunkSize });
  expect(sales.map(({ product }) => product)).toEqual(['Two\n"big"\nlines', 'Saw']);
  expect(errors.map(({ line }) => line)).toEqual([8]);
});

test('two stray quotes do not join their rows', async () => {
  const { sales, errors } = await read(file(good(1, '"Saw'), good(2), good(3, '"Saw'), good(4)));
  expect([sales.map(({ id }) => id), errors.map(({ line }) => line)]).toEqual([
    [2, 4],
    [2, 4],
  ]);
});

test('text is kept as it is, but for padding', async () => {
  const products = ['=1+1', '<script>', "'; drop table sales; --", '翱藩 👨‍🎨', '"Heroes" live'];
  const { sales } = await read(file(...[...products, 'Saw\0\0'].map((product, id) => good(id, product))));
  expect(sales.map(({ product }) => product)).toEqual([...products, 'Saw']);
});

test('an opening quote and a later inch mark do not swallow the rows between them', async () => {
  const { sales, errors } = await read(file(good(1, '"Big saw'), good(2), good(3, 'Pipe 12"')));
  expect([sales.map(({ id }) => id), errors.map(({ line }) => line)]).toEqual([[2, 3], [2]]);
});

test('an empty last column does not hide an unquoted comma', async () => {
  const { sales, errors } = await read(`${HEADER},notes\n${good(1, 'Nails, 100')},\n${good(2)},\n${good(3)}`);
  expect([sales.map(({ id }) => id), errors.map(({ line }) => line)]).toEqual([[2, 3], [2]]);
});

test('a footer does not settle the order of dates', async () => {
  const content = file('1,03/04/2024,Chile,Saw,1,1', 'Exported on,12/20/2024,,,,');
  await expect(read(content)).rejects.toMatchObject({ code: 'E_CSV_AMBIGUOUS' });
});
