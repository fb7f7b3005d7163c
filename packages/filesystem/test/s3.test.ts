import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, test } from '@jest/globals';
import { runNode, startNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachS3, runOnS3, testBucket } from '@tenonjs/tooling/servers';
import { gcsDriver } from '../src/drivers/gcs.js';
import { s3Driver } from '../src/drivers/s3.js';
import { createDisk } from '../src/index.js';
import { S3Driver } from '../src/s3/s3-driver.js';
import { readS3Options } from '../src/s3/s3-options.js';

const MIB = 1024 * 1024;
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const coded = (code) => expect.objectContaining({ code });
const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

function open(options, diskOptions = {}) {
  const disk = createDisk({ driver: s3Driver(options), ...diskOptions });
  cleanUps.push(() => disk.close());
  return disk;
}

/** Stands before the real server. A request that `intercept` does not claim is passed on as it is. */
async function behindProxy(options, intercept) {
  const proxy = createServer((request, response) => {
    const pass = (relay = (answer) => answer.pipe(response)) => {
      const { method, headers } = request;
      const onward = forward(options.endpoint + request.url, { method, headers, agent: false }, (answer) => {
        response.writeHead(answer.statusCode, answer.headers).on('close', () => answer.destroy());
        relay(answer.on('error', () => {}));
      });
      request.pipe(onward.on('error', () => response.destroy()));
    };
    const refuse = (status, code) =>
      request.resume().on('end', () => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`));
    void intercept({ request, response, pass, refuse });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  cleanUps.push(() => proxy.close().closeAllConnections());
  return { ...options, endpoint: `http://127.0.0.1:${proxy.address().port}` };
}

describeEachS3(describe, (server) => {
  const describeOnCeph = server === 'ceph' ? describe : describe.skip;

  async function setUp() {
    const { url, options } = await testBucket(server);
    const ask = (method, input = {}) =>
      runOnS3(url, (client) => client[method]({ Bucket: options.bucket, ...input }));
    return { options, ask, unfinished: async () => (await ask('listMultipartUploads')).Uploads?.length ?? 0 };
  }

  test('a prefix is the root, and an object gets the type of its extension', async () => {
    const { options, ask } = await setUp();
    await ask('putObject', { Key: 'app2/other', Body: 'x' });
    await ask('putObject', {
      Key: 'app/a.txt',
      Body: 'x',
      CacheControl: 'max-age=5',
      Metadata: { by: 'me' },
    });
    const disk = open({ ...options, prefix: '/app/' });
    await disk.move('a.txt', 'b.csv');
    await disk.put('c.png', 'x');
    expect((await ask('listObjectsV2')).Contents.map(({ Key }) => Key).sort()).toEqual([
      'app/b.csv',
      'app/c.png',
      'app2/other',
    ]);
    expect(await ask('headObject', { Key: 'app/b.csv' })).toMatchObject({
      ContentType: 'text/csv',
      CacheControl: 'max-age=5',
      Metadata: { by: 'me' },
    });
    expect((await ask('headObject', { Key: 'app/c.png' })).ContentType).toBe('image/png');
  });

  test('a refused credential is not an absent file, and the error does not hold the secret', async () => {
    const disk = open({ ...(await setUp()).options, key: 'nobody', secret: 'hunter2' });
    for (const attempt of [
      () => disk.exists('a'),
      () => disk.get('a'),
      () => disk.put('a', ''),
      () => disk.list().next(),
    ]) {
      await expect(attempt()).rejects.toMatchObject({
        code: 'E_DISK_ACCESS_DENIED',
        message: expect.not.stringContaining('hunter2'),
      });
    }
  });

  test('a server that stops answering gives an error, and the disk works again when it returns', async () => {
    let isSilent = true;
    const options = await behindProxy((await setUp()).options, ({ pass }) => isSilent || pass());
    const disk = open({ ...options, timeout: '1s' });
    await expect(disk.exists('a')).rejects.toEqual(coded('E_DISK_UNAVAILABLE'));
    isSilent = false;
    expect(await disk.exists('a')).toBe(false);
  });

  test('a bucket whose ACLs are off works, and refuses only a public file', async () => {
    const options = await behindProxy((await setUp()).options, ({ request, pass, refuse }) =>
      request.headers['x-amz-acl'] || /\?acl/.test(request.url)
        ? refuse(400, 'AccessControlListNotSupported')
        : pass(),
    );
    const disk = open(options);
    await disk.put('a', 'x');
    await disk.move('a', 'b');
    await expect(disk.put('c', 'x', { visibility: 'public' })).rejects.toEqual(coded('E_DISK_UNSUPPORTED'));
    const byPolicy = open({ ...options, acls: false }, { visibility: 'public' });
    await byPolicy.put('c', await byPolicy.get('b'));
    expect([await byPolicy.get('c'), await byPolicy.visibility('c')]).toEqual(['x', 'public']);
  });

  test('without bulk delete a directory is deleted key by key, and a refusal of that shows', async () => {
    let mayDelete = false;
    const options = await behindProxy((await setUp()).options, ({ request, pass, refuse }) => {
      if (/\?delete/.test(request.url)) return refuse(400, 'NotImplemented');
      return request.method === 'DELETE' && !mayDelete ? refuse(403, 'AccessDenied') : pass();
    });
    const disk = createDisk({ driver: gcsDriver(options) });
    cleanUps.push(() => disk.close());
    await disk.putMany({ 'a/1': '', 'a/2': '' });
    await expect(disk.deleteDirectory('a')).rejects.toEqual(coded('E_DISK_ACCESS_DENIED'));
    mayDelete = true;
    await disk.deleteDirectory('a');
    expect((await disk.list().next()).done).toBe(true);
  });

  test('a read that is cut goes on where it stopped, unless the file has changed', async () => {
    const { options } = await setUp();
    const direct = open(options);
    const text = Array.from({ length: 3000 }, (_, n) => n).join();
    let cut;
    const proxied = await behindProxy(options, ({ request, response, pass }) => {
      if (request.headers.range) return pass();
      cut = () => response.destroy();
      return pass((answer) => answer.once('data', (chunk) => response.write(chunk.subarray(0, 100))));
    });
    async function read(meanwhile) {
      let received = '';
      for await (const chunk of open(proxied).readStream('a')) {
        if (received === '') await meanwhile().then(cut);
        received += Buffer.from(chunk).toString();
      }
      return received;
    }
    await direct.put('a', text);
    expect(await read(async () => {})).toBe(text);
    await expect(read(() => direct.put('a', `${text}!`))).rejects.toEqual(coded('E_FILE_CHANGED'));
  });

  test('a range is exact, even from a server that sends the whole object', async () => {
    const { options } = await setUp();
    await open(options).put('a', '0123456789');
    const ignoring = await behindProxy(options, ({ response }) => response.end('0123456789'));
    for (const disk of [open(options), open(ignoring)]) {
      const chunks = await Readable.from(disk.readStream('a', { start: 2, end: 4 })).toArray();
      expect(String(Buffer.concat(chunks))).toBe('234');
    }
  });

  test('an object too large for one copy request is copied as a stream', async () => {
    const options = await behindProxy((await setUp()).options, ({ request, pass, refuse }) =>
      request.headers['x-amz-copy-source'] ? refuse(400, 'InvalidRequest') : pass(),
    );
    const disk = createDisk({ driver: new S3Driver({ ...readS3Options(options), largestCopy: 3 }) });
    cleanUps.push(() => disk.close());
    await disk.put('a', 'four');
    await disk.move('a', 'b');
    expect([await disk.get('b'), await disk.exists('a')]).toEqual(['four', false]);
  });

  test.each([5 * MIB, 5 * MIB + 1, 10 * MIB])(
    '%d bytes are stored whole with parts of 5 MiB',
    async (size) => {
      const disk = open({ ...(await setUp()).options, partSize: 5 * MIB });
      const bytes = Buffer.alloc(size, 'seven 7');
      await disk.put('a', bytes);
      expect(bytes.equals(await disk.bytes('a'))).toBe(true);
    },
  );

  describeOnCeph('with ACLs, which s3rver lacks', () => {
    test('url() serves a public file to anyone, also a multipart one, and not a private one', async () => {
      const disk = open({ ...(await setUp()).options, prefix: 'app' });
      await disk.put('open ü+.txt', new Uint8Array(9 * MIB), { visibility: 'public' });
      await disk.put('closed', 'x');
      const statusOf = async (path) => (await fetch(await disk.url(path), { method: 'HEAD' })).status;
      expect([await statusOf('open ü+.txt'), await statusOf('closed')]).toEqual([200, 403]);
    });
  });

  describeOnCeph('with unfinished uploads, which s3rver cannot list or abort', () => {
    test('an upload is aborted when its source fails, and when a part is refused', async () => {
      const { options, unfinished } = await setUp();
      async function* failing() {
        yield new Uint8Array(9 * MIB);
        await waitUntil('the upload has begun', unfinished);
        throw new Error('source');
      }
      await expect(open(options).putStream('a', failing())).rejects.toThrow('source');
      const full = await behindProxy(options, ({ request, pass, refuse }) =>
        request.url.includes('partNumber=2') ? refuse(403, 'QuotaExceeded') : pass(),
      );
      await expect(open(full).put('a', new Uint8Array(17 * MIB))).rejects.toEqual(coded('E_DISK_FULL'));
      expect([await unfinished(), await open(options).exists('a')]).toEqual([0, false]);
    });

    test('closing the disk aborts an upload whose source has stalled', async () => {
      const { options, unfinished } = await setUp();
      const disk = open(options);
      async function* stalling() {
        yield new Uint8Array(9 * MIB);
        await waitUntil('the upload has begun', unfinished);
        await disk.close();
        expect(await unfinished()).toBe(0);
      }
      await expect(disk.putStream('a', stalling())).rejects.toEqual(coded('E_DISK_CLOSED'));
    });

    test('sweep aborts the upload of a killed process, only in its folder and once it is old', async () => {
      const { options, unfinished } = await setUp();
      const writer = startNode([fixture('endless-upload.js'), JSON.stringify(options)]);
      await waitUntil('the upload has begun', unfinished);
      await writer.stop('SIGKILL');
      const disk = open(options);
      expect([await disk.sweep(), await disk.within('b').sweep(0), await unfinished()]).toEqual([0, 0, 1]);
      expect([await disk.within('a').sweep(0), await unfinished()]).toEqual([1, 0]);
    });
  });
});

test('a URL has the bucket in its path or its host, and needs no request', async () => {
  const options = { bucket: 'files', key: 'k', secret: 's', endpoint: 'http://localhost:1', prefix: 'app' };
  expect([await open(options).url('a b#'), await open({ ...options, pathStyle: false }).url('a')]).toEqual([
    'http://localhost:1/files/app/a%20b%23',
    'http://files.localhost:1/app/a',
  ]);
});

test('without the SDK the driver loads, and its first use gives the install command', async () => {
  const { stdout } = await runNode([fixture('without-sdk.js')]);
  expect(stdout).toBe('E_PEER_MISSING Run: npm install @aws-sdk/client-s3');
});
