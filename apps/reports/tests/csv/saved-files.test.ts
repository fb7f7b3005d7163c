import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { HEADER, read } from './read.js';

const ROWS = [
  ['1', '2024-01-31', 'España', 'NESCAFÉ® “Gold”', '2', '10.50'],
  ['2', '2024-02-03', 'Türkiye', 'Nuts, bolts; €1 off', '1', '0.99'],
  ['3', '2024-12-25', 'USA', '12" saw', '10', '1234.00'],
];
const SALES = [
  {
    id: 1,
    date: '2024-01-31',
    country: 'España',
    product: 'NESCAFÉ® “Gold”',
    quantity: 2,
    unitPriceCents: 1050,
  },
  {
    id: 2,
    date: '2024-02-03',
    country: 'Türkiye',
    product: 'Nuts, bolts; €1 off',
    quantity: 1,
    unitPriceCents: 99,
  },
  { id: 3, date: '2024-12-25', country: 'USA', product: '12" saw', quantity: 10, unitPriceCents: 123_400 },
];

function csv({
  separator = ',',
  header = HEADER.split(','),
  rows = ROWS,
  each = (row) => row,
  quoteAll = false,
} = {}) {
  const quote = (cell) =>
    quoteAll || cell.includes(separator.trim() || separator) || cell.includes('"')
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  return `${[header, ...rows]
    .map((row) =>
      each([...row])
        .map(quote)
        .join(separator),
    )
    .join('\n')}\n`;
}

const clean = csv();
const withBom = (encoding, text = clean) => iconv.encode(text, encoding, { addBOM: true });

describe.each([65_536, 1])('in chunks of %i bytes, a file reads like a clean one', (chunkSize) => {
  test.each(
    Object.entries({
      'when it is clean': clean,
      'with a byte-order mark': withBom('utf-8'),
      'in UTF-16 LE': withBom('utf-16le'),
      'in UTF-16 BE': withBom('utf-16be'),
      'in UTF-16 LE with no mark': iconv.encode(clean, 'utf-16le'),
      'in UTF-16 BE with no mark': iconv.encode(clean, 'utf-16be'),
      'in UTF-32': withBom('utf-32le'),
      'in Windows-1252': iconv.encode(clean, 'windows-1252'),
      'with one Windows-1252 byte among UTF-8': Buffer.from(
        Buffer.from(clean).toString('latin1').replace('\xc3\xb1', '\xf1'),
        'latin1',
      ),
      'half in UTF-8 and half in Windows-1252': Buffer.concat([
        iconv.encode(csv({ rows: ROWS.slice(0, 1) }), 'windows-1252'),
        Buffer.from(csv({ rows: ROWS.slice(1) })),
      ]),
      'with line breaks in the header': clean.replace('unit_price', '"Unit\nprice"'),
      'with accents stored apart': clean.normalize('NFD'),
      'with CRLF': clean.replaceAll('\n', '\r\n'),
      'with CR': clean.replaceAll('\n', '\r'),
      'with mixed line ends': clean.replace('\n', '\r\n').replace('10.50\n', '10.50\r'),
      'with no final line end': clean.trimEnd(),
      'with Ctrl-Z at the end': `${clean}\x1a`,
      'with semicolons and decimal commas': csv({
        separator: ';',
        each: (row) => row.map((cell) => cell.replace('.', ',')),
      }),
      'with quoted decimal commas': csv({ each: (row) => row.map((cell) => cell.replace('.', ',')) }),
      "as Excel's Unicode text": withBom('utf-16le', csv({ separator: '\t' }).replaceAll('\n', '\r\n')),
      'with tabs and an empty first column': csv({ separator: '\t', each: (row) => ['', ...row] }),
      'with a sep= line': `sep=^\n${csv({ separator: '^' })}`,
      'with every cell quoted': csv({ quoteAll: true }),
      'with a space after each separator': csv({ separator: ', ' }),
      'with a separator at the end of each line': csv({ each: (row) => [...row, ''] }),
      'with columns reversed and one more': csv({ each: (row) => [...row.reverse(), 'note'] }),
      'with the header as words': csv({
        header: [' ID', 'Date ', 'COUNTRY', 'Product', 'Quantity', 'Unit Price'],
      }),
      'with a title above': `Sales, "2024\nExported by date\n\n${clean}`,
      'with blank rows': `\n${clean.replace('\n2,', '\n\n   \n,,,,,\n2,')},,,,,\n\n`,
      'when two exports are joined': `${csv({ rows: ROWS.slice(0, 1) })}\uFEFF${csv({ rows: ROWS.slice(1) })}`,
      'with an inch mark left unquoted': clean.replace('"12"" saw"', '12" saw'),
    }),
  )('%s', async (_name, content) => {
    expect(await read(content, { chunkSize })).toEqual({ sales: SALES, errors: [] });
  });
});

test('the encoding is judged by the whole file, not its start', async () => {
  const filler = Array.from({ length: 5000 }, (_, index) => `${index},2024-01-01,USA,Saw,1,1\n`).join('');
  const { sales } = await read(
    iconv.encode(`${HEADER}\n${filler}9,2024-01-01,Österreich,Saw,1,1`, 'windows-1252'),
  );
  expect(sales.at(-1).country).toBe('Österreich');
});

test.each([
  ['', 'E_CSV_EMPTY', 'empty'],
  ['\uFEFF\n \n', 'E_CSV_EMPTY', 'empty'],
  ['id,date,country,quantity,unit_price\n', 'E_CSV_HEADER', 'no column named product'],
  [`${HEADER},Date\n`, 'E_CSV_HEADER', 'two columns named date'],
  ['1,2024-01-01,USA,Saw,1,1\n', 'E_CSV_HEADER', 'No header'],
  [`${HEADER}\nid,date,product,country,unit_price,quantity`, 'E_CSV_HEADER', 'another order'],
  [iconv.encode(`${HEADER}\n1,2024-01-01,México,Saw,1,1`, 'macintosh'), 'E_CSV_ENCODING', 'CSV UTF-8'],
  [iconv.encode(`${HEADER}\n1,2024-01-01,Türkiye,Saw,1,1`, 'cp437'), 'E_CSV_ENCODING', 'CSV UTF-8'],
  ['PK\x03\x04rest', 'E_CSV_FORMAT', 'workbook'],
  [iconv.encode(`${HEADER}\n1,2024-01-01,Россия,Ножовка,1,1`, 'windows-1251'), 'E_CSV_ENCODING', 'CSV UTF-8'],
])('a file that cannot be read says why (%#)', async (content, code, words) => {
  await expect(read(content)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test('any mix of separators, quotes and line ends loses no sound row that follows it', async () => {
  const junk = fc.string({
    unit: fc.constantFrom(',', '"', '\n', '\r', ' ', 'a', '1', '\0', 'é'),
    maxLength: 30,
  });
  const survives = fc.asyncProperty(junk, fc.integer({ min: 1, max: 200 }), async (text, chunkSize) => {
    const { sales } = await read(clean.replace('\n', `\n${text}\n`), { chunkSize });
    expect(sales).toEqual(SALES);
  });
  await fc.assert(survives, { seed: 11, numRuns: 300 });
});
