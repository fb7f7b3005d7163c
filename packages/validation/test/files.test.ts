import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createValidator } from '../src/index.js';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
// Each name and type is a lie, since only the content may count.
const file = (...parts) => new File(parts, 'photo.png', { type: 'image/png' });

// Headers of pictures that are 300 by 200.
const PICTURES = {
  png: file(
    hex('89504e470d0a1a0a 0000000d49484452 0000012c000000c8 0802000000 00000000 0000000049444154 00000000'),
  ),
  gif: file('GIF89a', hex('2c01c800'), new Uint8Array(30)),
  bmp: file('BM', new Uint8Array(12), hex('28000000 2c010000 38ffffff'), new Uint8Array(30)),
  // Its metadata is long, and starts like a picture of 1 by 1.
  jpg: file(
    hex('ffd8 ffe1ffff ffc0001108 00010001'),
    new Uint8Array(0xffff - 11),
    hex('ff ffc2001108 00c8012c 03'),
  ),
  lossyWebp: file('RIFF\0\0\0\0WEBPVP8 ', hex('00000000 000000 9d012a 2c01c800')),
  losslessWebp: file('RIFF\0\0\0\0WEBPVP8L', hex('00000000 2f 2bc13100 0000000000')),
};
const FILES = {
  ...PICTURES,
  svg: file('<?xml version="1.0"?>\n<!-- drawn -->\n<svg xmlns="a"/>'),
  html: file(' <!DOCTYPE html><svg>'),
  php: file('<?php echo 1;'),
  pdf: file('%PDF-1.7\n1 0 obj'),
  doc: file(hex('d0cf11e0a1b11ae1'), new Uint8Array(600)),
  csv: file('BMW,3\r\nAudi,4\r\nSaab,5\r\nVolvo,6\r\n'),
  wideCsv: file(Buffer.from('\uFEFFid;naïve\r\n1;ā', 'utf16le')),
  json: file('\uFEFF{"a":1}'),
  cut: file(hex('89504e470d0a1a0a 0000000d49484452')),
  empty: file(),
  text: 'photo.png',
  lookalike: { name: 'photo.png', size: 1 },
};
const pictures = Object.keys(PICTURES);

test.each([
  ['image', pictures],
  ['image:allow_svg', [...pictures, 'svg']],
  ['dimensions:width=300,height=200,ratio=3/2,min_ratio=1.5,max_width=300', pictures],
  ['dimensions:min_width=301', []],
  ['dimensions:max_height=199', []],
  ['dimensions:ratio=16/9', []],
  ['dimensions:max_ratio=1', []],
  ['image:allow_svg|dimensions:width=1', ['svg']],
  ['mimes:JPEG, .png,pdf', ['png', 'jpg', 'pdf', 'cut']],
  ['mimes:bmp,doc,svg', ['bmp', 'svg', 'doc']],
  ['mimes:csv', ['csv', 'wideCsv', 'json']],
  ['mimes:json,html', ['html', 'json']],
  ['mimetypes:image/*', [...pictures, 'cut']],
  ['mimetypes:application/pdf,image/svg+xml', ['svg', 'pdf']],
])('%s passes %j', async (rule, expected) => {
  const { checkAsync } = createValidator({ upload: rule });
  const passed = [];
  for (const [name, upload] of Object.entries(FILES))
    if ((await checkAsync({ upload })).ok) passed.push(name);
  expect(passed).toEqual(expected);
});

test('the file itself comes out, and a failure has its rule and message', async () => {
  const validator = createValidator(
    { logo: 'image|dimensions:min_width=500', scan: 'mimes:pdf' },
    { messages: { dimensions: ':Attribute needs :min_width pixels.' } },
  );
  expect((await validator.enforceAsync({ scan: FILES.pdf })).scan).toBe(FILES.pdf);
  expect((await validator.checkAsync({ logo: FILES.png, scan: FILES.png })).issues).toEqual([
    { path: 'logo', rule: 'dimensions', message: 'Logo needs 500 pixels.' },
    { path: 'scan', rule: 'mimes', message: 'The scan field must be a file of one of the types: pdf.' },
  ]);
  expect(() => validator.check({})).toThrow(expect.objectContaining({ code: 'E_VALIDATOR_ASYNC' }));
  expect(validator.toJsonSchema().properties.logo).toEqual({ type: 'string', format: 'binary' });
});

test('an extension that no content could ever have is an error', async () => {
  await expect(createValidator({ a: 'mimes:pgn' }).checkAsync({ a: FILES.png })).rejects.toMatchObject({
    code: 'E_RULE_INVALID',
  });
});

test('a file input in which nothing was chosen is blank', async () => {
  const input = { a: new File([], '') };
  expect(await createValidator({ a: 'image' }).enforceAsync(input)).toEqual({});
  for (const rules of [{ a: 'required|file' }, { 'a*': 'file' }])
    expect(createValidator(rules).check(input).ok).toBe(false);
});

test('a damaged file gets a verdict', async () => {
  const { checkAsync } = createValidator({ a: 'image', b: 'mimes:zip,png', c: 'dimensions:ratio=1' });
  const start = fc.constantFrom(
    'ffd8ff',
    'ffd8ffe00000',
    '504b0304',
    '424d',
    '89504e470d0a1a0a',
    'fffe',
    '3c212d2d',
  );
  await fc.assert(
    fc.asyncProperty(start, fc.uint8Array({ maxLength: 60, size: 'max' }), async (head, rest) => {
      const damaged = file(hex(head), rest);
      return typeof (await checkAsync({ a: damaged, b: damaged, c: damaged })).ok === 'boolean';
    }),
    { seed: 6, numRuns: 100 },
  );
});

test.each([
  ['utf-8', 'a character across two reads', Buffer.from(`a${'é'.repeat(200_000)}`), true],
  ['utf-8', 'a late Latin-1 byte', Buffer.from(`${'a'.repeat(300_000)}é,b`, 'latin1'), false],
  ['utf-8', 'a cut last character', Buffer.from('aé').subarray(0, 2), false],
  ['UTF-16LE', 'whole pairs', Buffer.from('aé', 'utf16le'), true],
  ['UTF-16LE', 'an odd byte', Buffer.from('abc'), false],
  ['ascii', 'plain letters', Buffer.from('abc'), true],
  ['ascii', 'an accent', Buffer.from('é'), false],
])('encoding:%s judges %s', async (encoding, _what, bytes, expected) => {
  const { checkAsync } = createValidator({ upload: `encoding:${encoding}` });
  expect((await checkAsync({ upload: new File([bytes], 'a.csv') })).ok).toBe(expected);
});
