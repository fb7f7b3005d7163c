import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, describe, expect, test } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachS3, testBucket } from '@tenonjs/tooling/servers';
import fc from 'fast-check';
import { localDriver } from '../src/drivers/local.js';
import { memoryDriver } from '../src/drivers/memory.js';
import { s3Driver } from '../src/drivers/s3.js';
import { createDisk, createUploader, diskRecords } from '../src/index.js';

const MIB = 1024 * 1024;
const folder = temporaryFolders(afterAll);
const hex = (text) => Buffer.from(text, 'hex');
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const JPEG = hex('ffd8ffe000104a46494600010100000100010000');
const OLD_WORD = hex('d0cf11e0a1b11ae10000000000000000');
const PROGRAM = hex('4d5a90000300000004000000ffff0000');
const utf16 = (text) => Buffer.from(text, 'utf16le');

function setUp(options = {}, driver = memoryDriver()) {
  const disk = createDisk({ driver });
  async function stored() {
    const paths = [];
    for await (const { path } of disk.list('', { recursive: true })) paths.push(path);
    return paths;
  }
  return { disk, stored, uploader: createUploader({ disk, ...options }) };
}

/** An entry is a field and its text, or a field, a file's contents and its name. */
function form(...entries) {
  const body = new FormData();
  for (const [field, contents, filename] of entries) {
    if (filename === undefined) body.append(field, contents);
    else body.append(field, new Blob([contents], { type: 'image/png' }), filename);
  }
  return new Request('http://localhost/', { method: 'POST', body });
}

/** The type and the stored extension, or the error's code. */
async function outcomeOf(options, filename, contents) {
  const { uploader, stored } = setUp(options);
  const outcome = await uploader.receive(form(['file', contents, filename])).catch((error) => error);
  if (outcome.id) return `${outcome.mimeType} ${outcome.path.slice(outcome.id.length)}`.trim();
  expect([outcome.status, Object.keys(outcome.errors), await stored()]).toEqual([422, ['file'], []]);
  return outcome.code;
}

describe('types', () => {
  const extensions = ['JPEG', '.png', 'pdf', 'doc', 'csv', 'svg', 'dat'];

  test.each([
    ['a.PNG', PNG, 'image/png .png'],
    ['a.jpeg', JPEG, 'image/jpeg .jpeg'],
    ['blob', JPEG, 'image/jpeg .jpeg'],
    ['a.php.png', PNG, 'image/png .png'],
    ['a.pdf', '%PDF-1.4\n1 0 obj\n', 'application/pdf .pdf'],
    ['a.doc', OLD_WORD, 'application/msword .doc'],
    ['a.svg', '<?xml version="1.0"?><svg ></svg>', 'image/svg+xml .svg'],
    ['a.dat', hex('000102030405'), 'application/octet-stream .dat'],
    ['a.png.php', PNG, 'E_UPLOAD_TYPE_REFUSED'],
    ['blob', PROGRAM, 'E_UPLOAD_TYPE_REFUSED'],
    ['a.png', JPEG, 'E_UPLOAD_TYPE_MISMATCH'],
    ['a.png', 'text', 'E_UPLOAD_TYPE_MISMATCH'],
    ['a.png', '', 'E_UPLOAD_TYPE_MISMATCH'],
    ['a.pdf', PROGRAM, 'E_UPLOAD_TYPE_MISMATCH'],
    ['a.doc', hex('000102030405'), 'E_UPLOAD_TYPE_MISMATCH'],
    ['a.csv', PNG, 'E_UPLOAD_TYPE_MISMATCH'],
    ['a.svg', 'text', 'E_UPLOAD_TYPE_MISMATCH'],
  ])('with a list of extensions, %s (case %#)', async (filename, contents, expected) => {
    expect(await outcomeOf({ extensions }, filename, contents)).toBe(expected);
  });

  test.each([
    ['a byte-order mark', '\ufeffid,total'],
    ['UTF-16', utf16('\ufeffid,total')],
    ['big-endian UTF-16', utf16('\ufeffid,total').swap16()],
    ['UTF-16 with no mark', utf16('id,total')],
    ['Windows-1252', Buffer.from('größe;€\r\n\x1a', 'latin1')],
    ["a bitmap's signature", 'BMW,3\nAudi,4'],
    ["a program's signature", 'MZ,Mozambique'],
    ['nothing', ''],
  ])('a CSV with %s is a CSV', async (_, contents) => {
    expect(await outcomeOf({ extensions, mimeTypes: ['text/csv'] }, 'a.csv', contents)).toBe('text/csv .csv');
  });

  test.each([
    ['a.txt', PNG, 'image/png .png'],
    ['a.png', 'text', 'E_UPLOAD_TYPE_REFUSED'],
    ['a.svg', '<svg ></svg>', 'E_UPLOAD_TYPE_REFUSED'],
  ])('with image/* the contents of %s decide', async (filename, contents, expected) => {
    expect(await outcomeOf({ mimeTypes: ['image/*'] }, filename, contents)).toBe(expected);
  });

  test.each([
    ['a.html', '<html><p>', 'text/html .txt'],
    ['a.svg', '<svg ></svg>', 'image/svg+xml .txt'],
    ['a.php', 'text', 'text/plain .txt'],
    ['a.xls', 'id,total', 'text/plain .txt'],
    ['a.php', hex('000102030405'), 'application/octet-stream'],
  ])('with no list, %s is accepted and does not keep its extension', async (filename, contents, expected) => {
    expect(await outcomeOf({}, filename, contents)).toBe(expected);
  });
});

describe('scanning', () => {
  test.each([
    ['PHP after an image', Buffer.concat([PNG, Buffer.from('<?PHP echo 1;')])],
    ['a script in UTF-16', utf16('\ufeffid,<script>')],
    ['a handler in an SVG', '<svg onload="x()"></svg>'],
    ['a shell script', '#!/bin/sh\n'],
    ['a marker that ends at 64 KiB', `${'a'.repeat(65_531)}<?php`],
  ])('%s is refused, unless the scan is off', async (_, contents) => {
    expect(await outcomeOf({}, 'a', contents)).toBe('E_UPLOAD_UNSAFE');
    expect(await outcomeOf({ scan: false }, 'a', contents)).not.toMatch(/^E_/);
  });

  test.each([
    ['three chance bytes in an image', Buffer.concat([PNG, Buffer.from('<?=')])],
    ['prose', 'status online=yes, 5 < 6%'],
    ['a marker past 64 KiB', `${'a'.repeat(65_532)}<?php`],
  ])('%s passes', async (_, contents) => {
    expect(await outcomeOf({}, 'a', contents)).not.toMatch(/^E_/);
  });

  test('a scanner reads all of a file before that has its path, and only true accepts it', async () => {
    async function scanner(contents, { path }) {
      expect(await disk.exists(path)).toBe(false);
      const text = Buffer.concat(await Readable.from(contents).toArray()).toString();
      if (text === 'down') throw new Error('The scanner is down.');
      return text.endsWith('clean') || 'infected';
    }
    const { disk, uploader, stored } = setUp({ scanner });
    const clean = ['file', `${'a'.repeat(200_000)}clean`, 'a'];
    await expect(uploader.receiveMany(form(clean, ['file', 'bad', 'b']))).rejects.toMatchObject({
      code: 'E_UPLOAD_UNSAFE',
    });
    await expect(uploader.receive(form(['file', 'down', 'a']))).rejects.toThrow('scanner is down');
    const { path } = await uploader.receive(form(clean));
    expect(await stored()).toEqual([path]);
  });
});

describe('several files', () => {
  test('come in order, with the fields before, between and after them', async () => {
    const { uploader, disk } = setUp();
    const request = form(
      ['tag', 'a'],
      ['docs[]', 'one', '1.txt'],
      ['tag', 'ü'],
      ['skipped', 'x', 'x'],
      ['docs[]', '', ''],
      ['cover', PNG, 'c.png'],
      ['__proto__', 'p'],
    );
    const { files, fields } = await uploader.receiveMany(request, { field: ['docs', 'cover'] });
    expect(files.map(({ field, filename, size }) => [field, filename, size])).toEqual([
      ['docs[]', '1.txt', 3],
      ['cover', 'c.png', PNG.length],
    ]);
    expect([fields.tag, Object.keys(fields).includes('__proto__'), await disk.get(files[0].path)]).toEqual([
      ['a', 'ü'],
      true,
      'one',
    ]);
  });

  test('keep their own bytes, whatever their sizes and however the body is split', async () => {
    const sizes = fc.array(fc.constantFrom(0, 1, 20_000, 65_536, 150_000), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(sizes, fc.constantFrom(997, 16_384, MIB), async (lengths, step) => {
        const { uploader, disk } = setUp();
        const texts = lengths.map((length, index) => String(index).repeat(length));
        const request = form(...texts.map((text) => ['file', text, 'a.txt']));
        const body = Buffer.from(await request.arrayBuffer());
        async function* stream() {
          for (let at = 0; at < body.length; at += step) yield body.subarray(at, at + step);
        }
        const { files } = await uploader.receiveMany({ header: (name) => request.headers.get(name), stream });
        return (await Promise.all(files.map(({ path }) => disk.get(path)))).join() === texts.join();
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('a refusal of a later file removes the earlier ones', () => {
  const large = ['file', 'a'.repeat(6 * MIB), 'a.txt'];
  const refusals = [
    ['too many', [large, ['file', 'b', 'b'], ['other', 'c', 'c']], 'E_UPLOAD_TOO_MANY_FILES'],
    [
      'too large',
      [
        ['file', 'a', 'a'],
        ['file', 'b'.repeat(6 * MIB + 1), 'b'],
      ],
      'E_UPLOAD_TOO_LARGE',
    ],
    ['code', [large, ['file', '<?php', 'b']], 'E_UPLOAD_UNSAFE'],
  ] as const;
  async function expectNothingStored(driver) {
    const { uploader, stored, disk } = setUp({ maxFiles: 2, maxSize: 6 * MIB }, driver);
    for (const [name, entries, code] of refusals) {
      expect([
        name,
        await uploader.receiveMany(form(...entries)).catch((error) => error.code),
        await stored(),
      ]).toEqual([name, code, []]);
    }
    await disk.close();
  }

  test('from memory', () => expectNothingStored(memoryDriver()));
  test('from the local disk', () => expectNothingStored(localDriver({ root: folder() })));
  describeEachS3(describe, (server) => {
    test('from S3', async () =>
      expectNothingStored(s3Driver({ ...(await testBucket(server)).options, partSize: 5 * MIB })));
  });
});

describe('base64', () => {
  test('a data URL is typed by its contents, from text or from a request', async () => {
    const { uploader, disk } = setUp({ extensions: ['png'] });
    const body = `data:text/plain;charset=utf-8;base64,${PNG.toString('base64')}`;
    for (const source of [body, new Request('http://localhost/', { method: 'POST', body })]) {
      const upload = await uploader.receiveBase64(source);
      expect(upload).toMatchObject({ mimeType: 'image/png', path: `${upload.id}.png`, filename: 'upload' });
      expect(PNG.equals(await disk.bytes(upload.path))).toBe(true);
    }
  });

  test('any bytes come back, in either alphabet, wrapped or not, however they are split', async () => {
    const bytes = fc.uint8Array({ minLength: 1, maxLength: 2000, size: 'max' });
    await fc.assert(
      fc.asyncProperty(
        bytes,
        fc.constantFrom('base64', 'base64url'),
        fc.constantFrom('', '\r\n'),
        fc.integer({ min: 1, max: 1500 }),
        async (original, alphabet, lineEnd, step) => {
          const { uploader, disk } = setUp({ scan: false, maxSize: original.length });
          const text = Buffer.from(original)
            .toString(alphabet)
            .replace(/.{1,64}/g, `$&${lineEnd}`);
          const { path } = await uploader.receiveBase64(
            Readable.from(text.match(new RegExp(`[^]{1,${step}}`, 'g'))),
          );
          return Buffer.from(original).equals(await disk.bytes(path));
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });

  function* endless(piece) {
    for (;;) yield piece.repeat(1000);
  }

  test.each([
    ['other characters', 'not base64!', 'E_UPLOAD_MALFORMED'],
    ['a + that became a space', 'YW J', 'E_UPLOAD_MALFORMED'],
    ['a lone last character', 'YWJjZ', 'E_UPLOAD_MALFORMED'],
    ['data after the padding', Readable.from([`${'YWJj'.repeat(300)}YQ==`, 'YQ==']), 'E_UPLOAD_MALFORMED'],
    ['a data URL of plain text', 'data:text/plain,abcd', 'E_UPLOAD_MALFORMED'],
    ['nothing', 'data:image/png;base64,', 'E_UPLOAD_MISSING'],
    ['an absent field', undefined, 'E_UPLOAD_MISSING'],
    ['an object from JSON', { stream: 1, headers: 1, pipe: 1 }, 'E_UPLOAD_MISSING'],
    ['one byte too many', Buffer.alloc(1001).toString('base64'), 'E_UPLOAD_TOO_LARGE'],
    ['no end', Readable.from(endless('YWJj')), 'E_UPLOAD_TOO_LARGE'],
    ['line breaks with no end', Readable.from(endless('\n')), 'E_UPLOAD_TOO_LARGE'],
    ['code', btoa('<?php'), 'E_UPLOAD_UNSAFE'],
  ])('%s is refused', async (_, source, code) => {
    const { uploader, stored } = setUp({ maxSize: 1000 });
    await expect(uploader.receiveBase64(source)).rejects.toMatchObject({ code, status: expect.any(Number) });
    expect(await stored()).toEqual([]);
  });
});

describe('records', () => {
  test('one of version 1 is still read, and one of a later version is refused', async () => {
    const text = readFileSync(new URL('fixtures/upload-record-v1.json', import.meta.url), 'utf8');
    const { version: _version, ...upload } = JSON.parse(text);
    const { disk } = setUp();
    await disk.put(`${upload.id}.json`, text);
    expect(await diskRecords(disk).find(upload.id)).toEqual({
      ...upload,
      uploadedAt: new Date('2026-12-20'),
    });
    expect(await diskRecords(disk).find('../other')).toBeUndefined();
    await disk.put(`${upload.id}.json`, text.replace('"version":1', '"version":2'));
    await expect(diskRecords(disk).find(upload.id)).rejects.toMatchObject({
      code: 'E_UPLOAD_RECORD_UNREADABLE',
    });
  });

  test('one that cannot be saved undoes the files and the other records', async () => {
    const kept = setUp();
    const real = diskRecords(kept.disk);
    const save = (upload) =>
      upload.filename === 'b' ? Promise.reject(new Error('no table')) : real.save(upload);
    const { uploader, stored } = setUp({ records: { ...real, save } });
    await expect(uploader.receiveMany(form(['file', 'a', 'a'], ['file', 'b', 'b']))).rejects.toThrow(
      'no table',
    );
    expect([await stored(), await kept.stored()]).toEqual([[], []]);
  });
});

test('a directory is counted by extension, and cleaned of old files, their records and killed writes', async () => {
  const root = folder({
    'up/deep/a.CSV': 'abc',
    'up/.tenon-old.tmp': 'x',
    'up/.tenon-new.tmp': 'x',
    'up2/other': 'x',
  });
  const records = diskRecords(setUp().disk);
  const { uploader } = setUp({ directory: 'up', records }, localDriver({ root }));
  const { files } = await uploader.receiveMany(form(['file', 'old', 'a.csv'], ['file', PNG, 'b.png']));
  expect(await uploader.statistics()).toEqual({
    files: 3,
    bytes: 6 + PNG.length,
    extensions: { csv: { files: 2, bytes: 6 }, png: { files: 1, bytes: PNG.length } },
  });
  for (const path of [files[0].path, 'up/deep/a.CSV', 'up/.tenon-old.tmp', 'up2/other'])
    utimesSync(join(root, path), 0, 0);
  expect(await uploader.cleanUp('1d')).toEqual({ files: 2, bytes: 6 });
  expect([readdirSync(join(root, 'up')).sort(), readdirSync(join(root, 'up2'))]).toEqual([
    ['.tenon-new.tmp', `${files[1].id}.png`, 'deep'],
    ['other'],
  ]);
  expect(await Promise.all(files.map(({ id }) => records.find(id)))).toEqual([undefined, files[1]]);
  await expect(uploader.cleanUp()).rejects.toMatchObject({ code: 'E_INVALID_DURATION' });
});

test.each([
  { extensions: 'png' },
  { extensions: [] },
  { mimeTypes: ['png'] },
  { maxFiles: 0 },
  { scan: 'no' },
  { records: {} },
])('the options %j are refused', (options) => {
  expect(() => setUp(options)).toThrow(expect.objectContaining({ code: 'E_OPTION_INVALID' }));
});
