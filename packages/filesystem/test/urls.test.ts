import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { memoryDriver } from '../src/drivers/memory.js';
import { createDisk, FilesystemManager } from '../src/index.js';

const signing = { key: 'a secret', url: '/files' };
const coded = (code) => expect.objectContaining({ code });
const requestFor = (url, init = {}) => new Request(new URL(url, 'http://localhost'), init);

async function setUp(options = {}, path = 'a.txt') {
  const driver = memoryDriver();
  const disk = createDisk({ driver, signing, ...options });
  await disk.put(path, '0123456789');
  const visit = async (init = {}, linkOptions = {}) =>
    disk.handler(requestFor(await disk.temporaryUrl(path, 60, linkOptions), init));
  return { driver, disk, visit };
}

describe('url', () => {
  test('joins the base and the whole, escaped path', async () => {
    const { disk } = await setUp({ url: 'https://cdn.example/files/' });
    expect(await disk.within('a b').url('ü?#%.txt')).toBe(
      'https://cdn.example/files/a%20b/%C3%BC%3F%23%25.txt',
    );
  });

  test('is refused without a base, and signed when the disk says so', async () => {
    await expect((await setUp()).disk.url('a.txt')).rejects.toEqual(coded('E_DISK_UNSUPPORTED'));
    const { disk } = await setUp({ signedUrls: true });
    expect((await disk.handler(requestFor(await disk.url('a.txt')))).status).toBe(200);
  });
});

describe('a signed link', () => {
  test('of version 1 is still served', async () => {
    const { url } = JSON.parse(readFileSync(new URL('fixtures/link-v1.json', import.meta.url), 'utf8'));
    expect(await (await (await setUp()).disk.handler(requestFor(url))).text()).toBe('0123456789');
  });

  test('is refused after any change to its query', async () => {
    const { disk } = await setUp();
    const url = await disk.temporaryUrl('a.txt', 60);
    const read = (link) => JSON.stringify([...new URL(link, 'http://localhost').searchParams]);
    const changes = fc.tuple(
      fc.integer({ min: '/files?'.length, max: url.length }),
      fc.nat(3),
      fc.constantFrom('', '9', 'F', '&', '&path=b', '%', 'é'),
    );
    await fc.assert(
      fc.asyncProperty(changes, async ([at, removed, added]) => {
        const changed = url.slice(0, at) + added + url.slice(at + removed);
        return (await disk.handler(requestFor(changed))).status === (read(changed) === read(url) ? 200 : 403);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each([[{ key: 'another', url: '/files' }], [{ key: 'a secret', url: '/other' }], [undefined]])(
    'is refused by a disk that signs with %j',
    async (other) => {
      const url = await (await setUp()).disk.temporaryUrl('a.txt');
      const response = await (await setUp({ signing: other })).disk.handler(requestFor(url));
      expect([response.status, (await response.json()).code]).toEqual([403, 'E_LINK_INVALID']);
    },
  );

  test('still opens after its key has become a previous one', async () => {
    const url = await (await setUp()).disk.temporaryUrl('a.txt');
    const rotated = { key: 'another', previousKeys: ['older', 'a secret'], url: '/files' };
    expect((await (await setUp({ signing: rotated })).disk.handler(requestFor(url))).status).toBe(200);
  });

  test("of one named disk does not open another's file", async () => {
    const disks = { a: { driver: 'memory' }, b: { driver: 'memory' }, s3: { driver: 's3' } };
    const manager = new FilesystemManager({ default: 'a', disks }, { key: 'a secret' });
    await Promise.all(['a', 'b'].map((name) => manager.disk(name).put('file', name)));
    const url = await manager.disk().temporaryUrl('file');
    const statuses = ['a', 'b', 's3', 'constructor', '%ff'].map(
      async (name) => (await manager.handler(requestFor(url.replace('/a?', `/${name}?`)))).status,
    );
    expect(await Promise.all(statuses)).toEqual([200, 403, 403, 403, 403]);
  });

  test.each([
    ['bytes=0-0', 206, '0', 'bytes 0-0/10'],
    ['bytes=7-', 206, '789', 'bytes 7-9/10'],
    ['bytes=-2', 206, '89', 'bytes 8-9/10'],
    ['bytes=-99', 206, '0123456789', 'bytes 0-9/10'],
    [`bytes=8-${'9'.repeat(400)}`, 206, '89', 'bytes 8-9/10'],
    ['bytes=10-', 416, expect.stringContaining('E_RANGE'), 'bytes */10'],
    ['bytes=-0', 416, expect.stringContaining('E_RANGE'), 'bytes */10'],
    ['bytes=5-2', 200, '0123456789', null],
    ['bytes=0-1,4-5', 200, '0123456789', null],
    ['lines=1-2', 200, '0123456789', null],
  ])('answers range %#', async (range, ...expected) => {
    const response = await (await setUp()).visit({ headers: { range } });
    expect([response.status, await response.text(), response.headers.get('content-range')]).toEqual(expected);
  });

  test('resumes and revalidates only the version that the client has', async () => {
    const { disk, visit } = await setUp();
    const etag = (await visit({ method: 'HEAD' })).headers.get('etag');
    const statuses = async () => [
      (await visit({ headers: { range: 'bytes=5-', 'if-range': etag } })).status,
      (await visit({ headers: { 'if-none-match': etag } })).status,
    ];
    expect(await statuses()).toEqual([206, 304]);
    await disk.put('a.txt', 'abcdefghij');
    expect(await statuses()).toEqual([200, 200]);
  });

  test('answers HEAD with the headers alone, POST with 405, and a deleted file with 404', async () => {
    const { disk, visit } = await setUp();
    const head = await visit({ method: 'HEAD' });
    expect([head.body, head.headers.get('content-length')]).toEqual([null, '10']);
    expect((await visit({ method: 'POST' })).headers.get('allow')).toBe('GET, HEAD');
    await disk.delete('a.txt');
    expect((await visit()).status).toBe(404);
  });

  test('has the length of the version that it sends, when the file is replaced meanwhile', async () => {
    const { driver, disk, visit } = await setUp();
    const read = driver.read.bind(driver);
    driver.read = async (path) => {
      driver.read = read;
      await disk.put(path, 'new');
      return read(path);
    };
    const response = await visit();
    expect([response.headers.get('content-length'), await response.text()]).toEqual(['3', 'new']);
  });

  test.each([
    ['a.png', {}, 'inline'],
    ['a.txt', {}, 'inline'],
    ['a.html', {}, 'attachment'],
    ['a.svg', {}, 'attachment'],
    ['a.xml', {}, 'attachment'],
    ['a', {}, 'attachment'],
    ['a.png', { contentType: 'TEXT/HTML' }, 'attachment'],
    ['a.png', { filename: 'b.png' }, 'attachment'],
  ])('serves %s with %j as %s, in a sandbox', async (path, options, disposition) => {
    const { headers } = await (await setUp({}, path)).visit({}, options);
    expect(
      ['content-disposition', 'content-security-policy', 'x-content-type-options'].map(
        (name) => headers.get(name).split(';')[0],
      ),
    ).toEqual([disposition, 'sandbox', 'nosniff']);
  });

  test('keeps any file name inside its header', async () => {
    const { visit } = await setUp();
    await fc.assert(
      fc.asyncProperty(
        fc.string({
          unit: fc.constantFrom('"', '\\', '/', '\r', '\n', ';', '%', '41', 'é', '🙂', '\ud800', ' ', 'a'),
        }),
        async (filename) =>
          /^attachment; filename="[ !#-[\]-~]+"(?:; filename\*=UTF-8''[\w%.-]+)?$/.test(
            (await visit({}, { filename })).headers.get('content-disposition'),
          ),
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([{ contentType: 'image/png, text/html' }, { contentType: 'text/csv\r\nx: y' }, { filename: 7 }])(
    'is not made with %j',
    async (options) => {
      await expect((await setUp()).disk.temporaryUrl('a.txt', 60, options)).rejects.toEqual(
        coded('E_OPTION_INVALID'),
      );
    },
  );

  test('is not made without a key', async () => {
    await expect((await setUp({ signing: undefined })).disk.temporaryUrl('a.txt')).rejects.toEqual(
      coded('E_SIGNING_KEY_MISSING'),
    );
  });
});

test('a cached URL is kept for half of its life, apart from those of other disks, files and terms', async () => {
  const entries = new Map();
  const cache = {
    async remember(key, seconds, make) {
      if (!entries.has(key)) entries.set(key, { seconds, url: await make() });
      return entries.get(key).url;
    },
  };
  const { disk } = await setUp({ cache });
  const other = (await setUp({ cache, signing: { ...signing, key: 'rotated' } })).disk;
  await disk.temporaryUrl('a.txt', 60);
  await disk.temporaryUrl('a.txt', 60, { cache: true });
  await disk.temporaryUrl('./a.txt', '1m', { cache: true });
  await disk.temporaryUrl('a.txt', 60, { cache: true, filename: 'b' });
  await disk.temporaryUrl('a.txt', 10, { cache: true });
  await disk.within('x').temporaryUrl('a.txt', 60, { cache: true });
  await other.temporaryUrl('a.txt', 60, { cache: true });
  expect([...entries.values()].map(({ seconds }) => seconds)).toEqual([30, 30, 5, 30, 30]);
  await expect((await setUp()).disk.temporaryUrl('a.txt', 60, { cache: true })).rejects.toEqual(
    coded('E_DISK_UNSUPPORTED'),
  );
});

test('a driver that signs its own URLs is given the real time, whatever the clock says', async () => {
  const temporaryUrl = async (_, { expiresAt }) => expiresAt.toISOString();
  const clock = { now: () => Date.UTC(2001, 0, 1) };
  const disk = createDisk({ driver: Object.assign(memoryDriver(), { temporaryUrl }), clock });
  const before = Date.now();
  const life = Date.parse(await disk.temporaryUrl('a', new Date('2001-01-02'))) - before;
  expect(Math.round(life / 864e5)).toBe(1);
});
