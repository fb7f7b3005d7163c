import assert from 'node:assert/strict';
import type { ByteRange } from '@tenonjs/contracts';
import { assertCode, assertFiles, collect, readings, streamOf, type DiskCases } from './disk-case.js';

const MIB = 1024 * 1024;

/** Fills one buffer again and again, as a careful source does. Each mebibyte holds its own number. */
async function* mebibytes(count: number): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(MIB);
  for (let index = 0; index < count; index++) yield buffer.fill(index);
}

export const contents: DiskCases = {
  async 'text and bytes come back as they went in'(disk) {
    const everyByte = Uint8Array.from({ length: 256 }, (_, index) => index);
    await disk.put('a/b/text.txt', 'größe 🙂\r\n');
    await disk.put('bytes', everyByte.subarray(1));
    await disk.put('empty', '');
    assert.equal(await disk.get('a/b/text.txt'), 'größe 🙂\r\n');
    assert.deepEqual([...(await disk.bytes('bytes'))], [...everyByte.subarray(1)]);
    assert.deepEqual(
      [await disk.exists('empty'), await disk.get('empty'), await disk.size('empty')],
      [true, '', 0],
    );
  },

  async 'a write replaces all of a longer file'(disk) {
    await disk.put('a', 'a long first version');
    await disk.put('a', 'short');
    assert.equal(await disk.get('a'), 'short');
  },

  async 'changing bytes that were written or read does not change the file'(disk) {
    const written = Uint8Array.of(1, 2);
    await disk.put('a', written);
    written.fill(0);
    for await (const chunk of disk.readStream('a')) chunk.fill(0);
    assert.deepEqual([...(await disk.bytes('a'))], [1, 2]);
  },

  async 'a stream may hold text, bytes or nothing'(disk) {
    await disk.putStream('mixed', streamOf('a\ud83d', '\ude42', Uint8Array.of(), Uint8Array.of(98)));
    await disk.putStream('empty', streamOf());
    assert.deepEqual([await disk.get('mixed'), await disk.get('empty')], ['a🙂b', '']);
  },

  async 'a stream of 17 MiB from one reused buffer arrives whole and in order'(disk) {
    await disk.putStream('large', mebibytes(17));
    const stored = await disk.bytes('large');
    assert.equal(stored.length, 17 * MIB);
    let at = 0;
    for await (const expected of mebibytes(17)) {
      assert.ok(
        Buffer.compare(stored.subarray(at, (at += MIB)), expected) === 0,
        `Wrong bytes before ${at}.`,
      );
    }
  },

  async 'a reader sees the old file until a write has ended'(disk) {
    await disk.put('a', 'old');
    async function* slowly(): AsyncGenerator<string> {
      yield 'new ';
      yield 'and ';
      assert.equal(await disk.get('a'), 'old');
      await assertFiles(disk, ['a']);
      yield 'whole';
    }
    await disk.putStream('a', slowly());
    assert.equal(await disk.get('a'), 'new and whole');
  },

  async 'a stream that fails gives its own error, and stores nothing'(disk) {
    const failure = new Error('The source broke.');
    async function* failingAfter(count: number): AsyncGenerator<Uint8Array> {
      yield* mebibytes(count);
      throw failure;
    }
    await disk.put('a', 'old');
    await assert.rejects(disk.putStream('a', failingAfter(1)), (error) => error === failure);
    await assert.rejects(disk.putStream('new/b', failingAfter(9)), (error) => error === failure);
    assert.ok((await disk.get('a')) === 'old', 'The old file was damaged.');
    await assertFiles(disk, ['a']);
  },

  async 'a range includes both ends, and stops at the end of the file'(disk) {
    await disk.putMany({ digits: '0123456789', empty: '' });
    const read = async (path: string, range: ByteRange): Promise<string> =>
      (await collect(disk.readStream(path, range))).map((chunk) => String.fromCharCode(...chunk)).join('');
    const expectations: [ByteRange, string][] = [
      [{ start: 2, end: 4 }, '234'],
      [{ start: 0, end: 0 }, '0'],
      [{ start: 7 }, '789'],
      [{ end: 2 }, '012'],
      [{ start: 9, end: 99 }, '9'],
      [{ start: 10 }, ''],
      [{ start: 50, end: 60 }, ''],
    ];
    for (const [range, text] of expectations)
      assert.equal(await read('digits', range), text, JSON.stringify(range));
    assert.equal(await read('empty', { start: 0, end: 5 }), '');
    await assertCode(read('digits', { start: 4, end: 2 }), 'E_OPTION_INVALID');
    await assertCode(read('digits', { start: -1 }), 'E_OPTION_INVALID');
  },

  async 'putMany stores every file, or with one bad path none'(disk) {
    await assertCode(disk.putMany({ good: 'a', '../bad': 'b' }), 'E_PATH_OUTSIDE_DISK');
    await assertFiles(disk, []);
    await disk.putMany(
      new Map<string, string | Uint8Array>([
        ['a', 'text'],
        ['b/c', Uint8Array.of(120)],
      ]),
    );
    assert.deepEqual([await disk.get('a'), await disk.get('b/c')], ['text', 'x']);
  },

  async 'a file has a size, a type, a time and a checksum'(disk) {
    await disk.putMany({ 'a/Report.CSV': 'abc', plain: 'é' });
    const { size, mimeType, lastModified } = await disk.metadata('a/Report.CSV');
    assert.deepEqual([size, mimeType], [3, 'text/csv']);
    assert.equal((await disk.lastModified('a/Report.CSV')).getTime(), lastModified.getTime());
    assert.ok(Math.abs(Date.now() - lastModified.getTime()) < 36e5, 'The time is not that of the write.');
    assert.deepEqual(
      [await disk.size('plain'), await disk.mimeType('plain')],
      [2, 'application/octet-stream'],
    );
    assert.equal(
      await disk.checksum('a/Report.CSV'),
      'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
    );
    assert.equal(await disk.checksum('a/Report.CSV', 'md5'), '900150983cd24fb0d6963f7d28e17f72');
  },

  async 'a missing file, a folder and a path below a file are all absent'(disk) {
    await disk.put('folder/file', 'text');
    for (const path of ['missing', 'folder', 'folder/file/below']) {
      assert.equal(await disk.exists(path), false);
      for (const reading of readings(disk, path)) await assertCode(reading(), 'E_FILE_NOT_FOUND');
      await disk.delete(path);
    }
    await assertFiles(disk, ['folder/file']);
  },
};
