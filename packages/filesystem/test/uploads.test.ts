import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';
import fc from 'fast-check';
import { localDriver } from '../src/drivers/local.js';
import { createDisk, createUploader } from '../src/index.js';

const MB = 1024 * 1024;
const TYPE = 'multipart/form-data; boundary=XX';
const folder = temporaryFolders(afterAll);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

const opening = (disposition) => `--XX\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`;
const field = (name, value) => `${opening(`name="${name}"`)}${value}\r\n`;
const file = (contents, name = 'file') => `${opening(`name="${name}"; filename="a.csv"`)}${contents}\r\n`;
const form = (...parts) => `${parts.join('')}--XX--\r\n`;

function setUp(maxSize = 10) {
  const root = folder();
  const disk = createDisk({ driver: localDriver({ root }) });
  const uploader = createUploader({ disk, maxSize, directory: 'imports/' });
  return { root, disk, uploader, stored: () => readdirSync(root, { recursive: true }) };
}

function sourceOf(pieces, headers = {}) {
  return {
    header: (name) => ({ 'content-type': TYPE, ...headers })[name],
    async *stream() {
      for (const piece of typeof pieces === 'string' ? [pieces] : pieces) yield Buffer.from(piece);
    },
  };
}

function formRequest(contents, filename) {
  const body = new FormData();
  body.append('note', 'before');
  body.append('report', new Blob([contents]), filename);
  body.append('other', new Blob(['skipped']), 'other.txt');
  return new Request('http://localhost/', { method: 'POST', body });
}

test('a file is stored under a generated name, with its size and SHA-256', async () => {
  const { uploader, disk, stored } = setUp(3 * MB);
  const contents = Buffer.from(Uint8Array.from({ length: 3 * MB }, (_, n) => (n * 7) % 251));
  const upload = await uploader.receive(formRequest(contents, 'sales.php'), { field: 'report' });
  expect(upload).toEqual({
    id: expect.stringMatching(/^[\da-f-]{36}$/),
    path: `imports/${upload.id}`,
    field: 'report',
    fields: { note: 'before' },
    mimeType: 'application/octet-stream',
    uploadedAt: expect.any(Date),
    filename: 'sales.php',
    size: 3 * MB,
    checksum: sha256(contents),
  });
  expect(sha256(await disk.bytes(upload.path))).toBe(upload.checksum);
  expect(stored()).toEqual(['imports', upload.path]);
});

test.each([
  ['an empty file', form(file('')), 0],
  ['a file of exactly maxSize', form(file('0123456789')), 10],
  ['a form of 100 parts', form(field('a', '1').repeat(99), file('abc')), 3],
])('%s is accepted', async (_, body, size) => {
  expect((await setUp().uploader.receive(sourceOf(body))).size).toBe(size);
});

describe("the client's file name", () => {
  test.each([
    ['Umsätze 報告 🙂.csv', 'Umsätze 報告 🙂.csv'],
    ['Umsa\u0308tze.csv', 'Umsätze.csv'],
    ['../../etc/sales.csv', 'sales.csv'],
    ['C:\\Users\\me\\sales.csv', 'sales.csv'],
    ['a "b"\r\n 100%25.csv', 'a "b" 100%25.csv'],
    ['a\u202efdp.exe', 'afdp.exe'],
    [`${'a'.repeat(300)}.csv`, `${'a'.repeat(251)}.csv`],
    ['🙂'.repeat(300), '🙂'.repeat(127)],
  ])('case %# is cleaned', async (given, expected) => {
    const upload = await setUp().uploader.receive(formRequest('x', given), { field: 'report' });
    expect(upload.filename).toBe(expected);
  });

  test.each([
    ["filename*=UTF-8''a%00%1B%7F%C2%85%C3%A9.csv", 'aé.csv'],
    ['filename=".."', 'upload'],
  ])('%s gives %s', async (parameter, expected) => {
    const upload = await setUp().uploader.receive(
      sourceOf(form(`${opening(`name="file"; ${parameter}`)}x\r\n`)),
    );
    expect(upload.filename).toBe(expected);
  });
});

describe('a refusal stores nothing', () => {
  const emptyInput = `${opening('name="file"; filename=""\r\nContent-Type: application/octet-stream')}\r\n`;
  function* endless(start) {
    yield start;
    for (;;) yield 'a'.repeat(65_536);
  }

  test.each([
    ['one byte too many', sourceOf(form(file('0123456789a'))), 413, 'E_UPLOAD_TOO_LARGE'],
    ['an endless file', sourceOf(endless(opening('name="file"; filename="a"'))), 413, 'E_UPLOAD_TOO_LARGE'],
    [
      'an endless field',
      sourceOf(endless(file('a') + opening('name="note"'))),
      413,
      'E_UPLOAD_FORM_TOO_LARGE',
    ],
    ['an endless preamble', sourceOf(endless('')), 413, 'E_UPLOAD_FORM_TOO_LARGE'],
    ['an endless epilogue', sourceOf(endless(form(file('a')))), 413, 'E_UPLOAD_FORM_TOO_LARGE'],
    ['101 parts', sourceOf(form(file('a'), field('a', '1').repeat(100))), 413, 'E_UPLOAD_FORM_TOO_LARGE'],
    ['a file in another field', sourceOf(form(file('a', 'other'))), 422, 'E_UPLOAD_MISSING'],
    ['a large one there', sourceOf(endless(opening('name="other"; filename="a"'))), 422, 'E_UPLOAD_MISSING'],
    ['text in the field', sourceOf(form(field('file', 'a.csv'))), 422, 'E_UPLOAD_MISSING'],
    ['a file input left empty', sourceOf(form(emptyInput)), 422, 'E_UPLOAD_MISSING'],
    ['an empty form', sourceOf(form()), 422, 'E_UPLOAD_MISSING'],
    ['two files', sourceOf(form(file('a'), file('b'))), 422, 'E_UPLOAD_TOO_MANY_FILES'],
    ['JSON', sourceOf('{}', { 'content-type': 'application/json' }), 415, 'E_UPLOAD_NOT_MULTIPART'],
    ['no type', sourceOf('', { 'content-type': undefined }), 415, 'E_UPLOAD_NOT_MULTIPART'],
    ['no boundary', sourceOf('', { 'content-type': 'multipart/form-data' }), 400, 'E_UPLOAD_MALFORMED'],
    ['no body', sourceOf([]), 400, 'E_UPLOAD_MALFORMED'],
    ['a broken part header', sourceOf(form(file('a'), '--XX\r\n bad\r\n\r\n')), 400, 'E_UPLOAD_MALFORMED'],
    [
      'a part after the end',
      sourceOf(form(file('a')) + field('a', '1') + file('b', 'other')),
      400,
      'E_UPLOAD_MALFORMED',
    ],
    ['a cut in the file', sourceOf(file('abc')), 400, 'E_UPLOAD_MALFORMED'],
    ['a cut after the file', sourceOf(file('abc') + field('a', '1')), 400, 'E_UPLOAD_MALFORMED'],
  ])('%s', async (_, source, status, code) => {
    const { uploader, stored } = setUp();
    await expect(uploader.receive(source)).rejects.toMatchObject({ status, code });
    expect(stored()).toEqual([]);
  });

  test('a Content-Length far past the limit, before any of the body is read', async () => {
    const request = new Request('http://localhost/', {
      method: 'POST',
      body: form(file('a')),
      headers: { 'content-type': TYPE, 'content-length': String(2 * MB) },
    });
    await expect(setUp().uploader.receive(request)).rejects.toMatchObject({ status: 413 });
    expect(request.bodyUsed).toBe(false);
  });

  test('a missing file, which is reported by field', async () => {
    await expect(setUp().uploader.receive(sourceOf(form()), { field: 'csv' })).rejects.toMatchObject({
      errors: { csv: ['The csv field must hold a file.'] },
    });
  });
});

test("the server's own mistakes are not blamed on the client", async () => {
  const request = formRequest('x', 'a.csv');
  await request.text();
  const broken = createDisk({ driver: localDriver({ root: join(folder({ file: '' }), 'file') }) });
  const failures = [
    setUp().uploader.receive(request),
    setUp().uploader.receive({}),
    createUploader({ disk: broken, maxSize: 10 }).receive(sourceOf(form(file('a')))),
  ].map((attempt) => attempt.catch(({ code, status }) => status ?? code));
  expect(await Promise.all(failures)).toEqual([
    'E_BODY_CONSUMED',
    'E_UPLOAD_SOURCE_INVALID',
    'E_PATH_CONFLICT',
  ]);
  expect(() => createUploader({ disk: broken, maxSize: 0 })).toThrow('"maxSize" must be');
  expect(() => createUploader({ disk: broken, maxSize: 1, directory: '../a' })).toThrow(
    'could leave the disk',
  );
});

describe('however a body is split', () => {
  const split = (text, step) =>
    Array.from({ length: Math.ceil(text.length / step) }, (_, n) => text.slice(n * step, (n + 1) * step));

  test('the file is the same', async () => {
    const { uploader } = setUp(MB);
    const piece = fc.constantFrom('\r\n', '--', '\r\n--X', '-', 'a', 'b'.repeat(20_000));
    await fc.assert(
      fc.asyncProperty(
        fc.array(piece, { maxLength: 8 }),
        fc.integer({ min: 1, max: 400 }),
        async (pieces, count) => {
          const contents = pieces.join('');
          const body = form(field('a', '1'), file(contents), file('z', 'other'));
          const upload = await uploader.receive(sourceOf(split(body, Math.ceil(body.length / count))));
          return upload.checksum === sha256(contents);
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });

  test('a damaged one gives a file or a client error, and never hangs', async () => {
    const { uploader } = setUp(MB);
    const piece = fc.constantFrom(
      '--XX',
      '\r\n--XX\r\n',
      '\r\n',
      '--',
      ' bad',
      'b'.repeat(20_000),
      file('a'),
      field('a', 'b'),
      opening('name="file"; filename="a"'),
      'Content-Disposition: form-data; name="file"; filename="a"',
      '\r\n--XX--',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 12 }), fc.boolean(), async (pieces, isWhole) => {
        const outcome = await uploader.receive(sourceOf(isWhole ? pieces.join('') : pieces)).then(
          () => 201,
          (error) => error.status,
        );
        return [201, 400, 422].includes(outcome);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('from a Node server', () => {
  let server;
  afterEach(() => {
    server.close();
    server.closeAllConnections();
  });

  async function serve(maxSize) {
    const context = setUp(maxSize);
    const outcomes = [];
    server = createServer((request, response) => {
      void context.uploader
        .receive(request)
        .then(
          ({ size }) => [201, size],
          ({ status, code }) => [status, code],
        )
        .then(([status, text]) => {
          outcomes.push(text);
          response.writeHead(status).end(String(text));
        });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return { ...context, outcomes, port: server.address().port };
  }
  const head = (framing) => `POST / HTTP/1.1\r\nhost: a\r\ncontent-type: ${TYPE}\r\n${framing}\r\n\r\n`;

  test.each([
    [2 * MB, '2097152'],
    [2 * MB + 1, 'E_UPLOAD_TOO_LARGE'],
    [30 * MB, 'E_UPLOAD_TOO_LARGE'],
  ])('%d bytes are answered with %s', async (size, answer) => {
    const { port } = await serve(2 * MB);
    const body = new FormData();
    body.append('file', new Blob([new Uint8Array(size)]), 'a.bin');
    expect(await (await fetch(`http://127.0.0.1:${port}`, { method: 'POST', body })).text()).toBe(answer);
  });

  test('a client that sends everything before it reads still gets the refusal', async () => {
    const { port, stored } = await serve(MB);
    const socket = connect(port, '127.0.0.1');
    const body = form(file('a'.repeat(40 * MB)));
    await new Promise((resolve) =>
      socket.write(
        `${head('transfer-encoding: chunked')}${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`,
        resolve,
      ),
    );
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/);
    expect(stored()).toEqual([]);
    socket.destroy();
  });

  test('a client that goes away half-way leaves no partial file', async () => {
    const { port, root, stored, outcomes } = await serve(MB);
    const socket = connect(port, '127.0.0.1');
    socket.write(head('content-length: 500000') + file('a'.repeat(100_000)));
    await waitUntil('a part is on the disk', () =>
      stored().some((name) => statSync(join(root, name)).size > 0),
    );
    socket.destroy();
    await waitUntil('the upload ends', () => outcomes.length > 0);
    expect([outcomes, stored()]).toEqual([['E_UPLOAD_MALFORMED'], []]);
  });
});
