import {
  createReadStream,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from '@jest/globals';
import { runNode, startNode, temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';
import fc from 'fast-check';
import { resolveDiskPath } from '../src/disk-path.js';
import { localDriver } from '../src/drivers/local.js';
import { createDisk, FilesystemManager } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const listing = (root) => readdirSync(root, { recursive: true }).map(String).sort();
const coded = (code) => expect.objectContaining({ code });

async function pathsOf(entries) {
  const paths = [];
  for await (const { path } of entries) paths.push(path);
  return paths;
}

function diskWith(files) {
  const root = folder(files);
  return { root, disk: createDisk({ driver: localDriver({ root }) }) };
}

/** Every operation, applied to one path. Each gives its error's code. */
function codesFor(disk, path) {
  const attempts = [
    disk.exists(path),
    disk.get(path),
    disk.bytes(path),
    disk.readStream(path).next(),
    disk.size(path),
    disk.put(path, 'x'),
    disk.putStream(path, Readable.from(['x'])),
    disk.delete(path),
    disk.copy(path, 'copied'),
    disk.copy('own.txt', path),
    disk.metadata(path),
    disk.setVisibility(path, 'private'),
    disk.deleteDirectory(path),
    disk.move(path, 'moved'),
    disk.move('own.txt', path),
  ];
  return Promise.all(
    attempts.map((attempt) =>
      attempt.then(
        () => 'no error',
        (error) => error.code,
      ),
    ),
  ).then((codes) => [...new Set(codes)]);
}

describe('files', () => {
  test('text and bytes come back as they went in, in folders made as needed', async () => {
    const root = join(folder(), 'not/yet');
    const disk = createDisk({ driver: localDriver({ root }) });
    expect([await disk.exists('a/b.txt'), existsSync(root)]).toEqual([false, false]);
    await disk.put('a/b.txt', 'größe 🙂');
    await disk.put('./a\\\\c.bin', new Uint8Array([9, 0, 255, 9]).subarray(1, 3));
    await disk.put('empty', '');
    expect([await disk.get('a/b.txt'), await disk.size('a/b.txt'), await disk.get('empty')]).toEqual([
      'größe 🙂',
      12,
      '',
    ]);
    expect([...(await disk.bytes('a/c.bin'))]).toEqual([0, 255]);
    expect(listing(root)).toEqual(['a', 'a/b.txt', 'a/c.bin', 'empty']);
  });

  test('only their owner can read them', async () => {
    const { disk, root } = diskWith();
    await disk.put('a/b.txt', 'x');
    expect(['a', 'a/b.txt'].map((path) => statSync(join(root, path)).mode & 0o777)).toEqual([
      0o711 & ~process.umask(),
      0o600,
    ]);
  });

  test('get reads a byte-order mark and UTF-16, and does not guess a code page', async () => {
    const utf16 = () => Buffer.from('\ufeffé', 'utf16le');
    const { disk } = diskWith({
      bom: '\ufeffé',
      le: utf16(),
      be: utf16().swap16(),
      latin: Buffer.from('é', 'latin1'),
    });
    expect(await Promise.all(['bom', 'le', 'be'].map((path) => disk.get(path)))).toEqual(['é', 'é', 'é']);
    await expect(disk.get('latin')).rejects.toEqual(coded('E_FILE_NOT_TEXT'));
  });

  test.each(['missing', 'folder', 'folder/a/below'])('%s is absent', async (path) => {
    const { disk, root } = diskWith({ 'folder/a': 'x' });
    expect(await disk.exists(path)).toBe(false);
    for (const attempt of [
      () => disk.get(path),
      () => disk.size(path),
      () => disk.move(path, 'to/b'),
      () => disk.move(path, path),
    ]) {
      await expect(attempt()).rejects.toMatchObject({
        code: 'E_FILE_NOT_FOUND',
        message: `There is no file "${path}".`,
      });
    }
    await disk.delete(path);
    expect(listing(root)).toEqual(['folder', 'folder/a']);
  });

  test('a public file is readable by others, and nothing else changes its mode', async () => {
    const { disk, root } = diskWith();
    await disk.put('a', 'x', { visibility: 'public' });
    await disk.copy('a', 'b');
    await disk.setVisibility('a', 'private');
    expect(['a', 'b'].map((path) => statSync(join(root, path)).mode & 0o777)).toEqual([0o600, 0o644]);
  });

  test.each([
    ['a bare visibility', (disk) => disk.put('a', 'x', 'public'), 'E_OPTION_INVALID'],
    [
      'an unknown visibility',
      (disk) => disk.put('a', 'x', { visibility: 'public-read' }),
      'E_OPTION_INVALID',
    ],
    ['an unknown option', (disk) => disk.put('a', 'x', { acl: 'public' }), 'E_OPTION_UNKNOWN'],
    ['an array of files', (disk) => disk.putMany(['a']), 'E_OPTION_INVALID'],
    ['an unknown hash', (disk) => disk.checksum('a', 'crc7'), 'E_OPTION_INVALID'],
    ['a negative age', (disk) => disk.sweep(-1), 'E_INVALID_DURATION'],
  ])('%s is refused', async (_, attempt, code) => {
    const { disk, root } = diskWith();
    await expect(attempt(disk)).rejects.toEqual(coded(code));
    expect(listing(root)).toEqual([]);
  });

  test('a stream that something else is reading is refused', async () => {
    const stream = new Blob(['x']).stream();
    stream.getReader();
    await expect(diskWith().disk.putStream('a', stream)).rejects.toEqual(coded('E_CONTENTS_INVALID'));
  });

  test('a moved file counts as new, as it does on an object store', async () => {
    const { disk, root } = diskWith({ old: 'x' });
    utimesSync(join(root, 'old'), 0, 0);
    await disk.move('old', 'new');
    expect((await disk.lastModified('new')).getTime()).toBeGreaterThan(0);
  });

  test('a listing leaves out links, and names that would be read as another path', async () => {
    const { disk, root } = diskWith({ 'a/b': '', 'a\\b': '', 'line\nbreak': '' });
    symlinkSync(folder({ secret: '' }), join(root, 'link'));
    expect(await pathsOf(disk.list('', { recursive: true }))).toEqual(['a/b']);
    expect(await pathsOf(disk.list())).toEqual(['a']);
    await expect(pathsOf(disk.list('link'))).rejects.toEqual(coded('E_PATH_SYMLINK'));
  });

  test('deleting a directory removes a link in it, and not what it points to', async () => {
    const outside = folder({ secret: 'kept' });
    const { disk, root } = diskWith({ 'a/b': '' });
    symlinkSync(outside, join(root, 'a/link'));
    await disk.deleteDirectory('a');
    expect([listing(root), listing(outside)]).toEqual([[], ['secret']]);
  });

  test('of several moves of one file, one wins and the others find it gone', async () => {
    const { disk } = diskWith({ a: 'x' });
    const results = await Promise.allSettled(['b', 'c', 'd'].map((to) => disk.move('a', to)));
    expect(results.map((result) => String(result.reason?.code)).sort()).toEqual([
      'E_FILE_NOT_FOUND',
      'E_FILE_NOT_FOUND',
      'undefined',
    ]);
  });

  test('a file moved onto its own path stays, even on a driver that would lose it', async () => {
    const driver = localDriver({ root: folder({ 'a/b': 'x' }) });
    driver.move = (from) => driver.delete(from).then(() => true);
    const disk = createDisk({ driver });
    await disk.move('a/b', './a//b');
    expect(await disk.get('a/b')).toBe('x');
  });

  test.each(['folder', 'file/below', 'file/far/below'])(
    'writing to %s is a conflict, and leaves nothing',
    async (path) => {
      const { disk, root } = diskWith({ 'folder/a': 'x', file: 'x' });
      await expect(disk.put(path, 'y')).rejects.toEqual(coded('E_PATH_CONFLICT'));
      expect(listing(root)).toEqual(['file', 'folder', 'folder/a']);
    },
  );

  test('contents that are not text or bytes are refused', async () => {
    const { disk, root } = diskWith();
    for (const attempt of [
      () => disk.put('a', { b: 1 }),
      () => disk.put('a'),
      () => disk.putStream('a', 'text'),
      () => disk.putStream('a', Readable.from([{}])),
    ]) {
      await expect(attempt()).rejects.toEqual(coded('E_CONTENTS_INVALID'));
    }
    expect(listing(root)).toEqual([]);
  });
});

describe('streams', () => {
  test('Node streams, web streams and readStream can all be written', async () => {
    const { disk } = diskWith();
    await disk.putStream('node', Readable.from(['a\ud83d', '\ude42', Buffer.from('b')]));
    await disk.putStream('web', new Blob(['c'.repeat(200_000)]).stream());
    await disk.putStream('web', disk.readStream('web'));
    expect([await disk.get('node'), await disk.size('web')]).toEqual(['a🙂b', 200_000]);
  });

  test('a source that throws gives its own error, and leaves the old file and no other', async () => {
    const { disk, root } = diskWith({ a: 'old' });
    const error = Object.assign(new Error('source'), { code: 'ENOSPC' });
    async function* failing() {
      yield 'half';
      throw error;
    }
    await expect(disk.putStream('a', failing())).rejects.toBe(error);
    await expect(disk.putStream('new/b', failing())).rejects.toBe(error);
    await expect(disk.putStream('a', createReadStream(join(root, 'missing')))).rejects.toEqual(
      coded('ENOENT'),
    );
    expect([listing(root), await disk.get('a')]).toEqual([['a'], 'old']);
  });

  test('a source is closed when the write is refused', async () => {
    const { disk, root } = diskWith({ a: 'x'.repeat(500_000) });
    const source = createReadStream(join(root, 'a'));
    await expect(disk.putStream('../b', source)).rejects.toEqual(coded('E_PATH_OUTSIDE_DISK'));
    await waitUntil('the source closes', () => source.closed);
  });

  test('leaving a read early closes the file', async () => {
    const driver = localDriver({ root: folder({ a: 'x'.repeat(500_000) }) });
    const opened = await driver.read('a');
    driver.read = async () => opened;
    for await (const chunk of createDisk({ driver }).readStream('a')) if (chunk.length > 0) break;
    expect(await waitUntil('the file closes', () => opened.closed)).toBe(true);
  });
});

describe('across processes', () => {
  test('a writer that is killed half-way leaves the old file whole, and a hidden one that is swept once it is old', async () => {
    const { disk, root } = diskWith({ 'a.txt': 'old' });
    const writer = startNode([fixture('endless-write.js'), root]);
    await writer.waitForOutput(/writing/);
    await writer.stop('SIGKILL');
    expect([await disk.get('a.txt'), await pathsOf(disk.list())]).toEqual(['old', ['a.txt']]);
    expect([await disk.sweep(), listing(root).length]).toEqual([0, 2]);
    for (const name of listing(root)) utimesSync(join(root, name), 0, 0);
    expect([await disk.within('not/made').sweep(), listing(root)]).toEqual([1, ['a.txt']]);
  });

  test('writers and readers of one file only ever see whole versions', async () => {
    const root = folder();
    const results = await Promise.all(
      ['x', 'y', 'z'].map((letter) => runNode([fixture('rewrite.js'), root, letter])),
    );
    expect(results.map(({ code, stderr }) => stderr || code)).toEqual([0, 0, 0]);
    expect(listing(root)).toEqual(['a', 'a/b', 'a/b/shared.txt']);
  });
});

describe('confinement', () => {
  test.each(['../x', 'a/../../x', 'a/..', '..\\x', '/x', 'C:\\x', '\\\\host\\x'])(
    '%s could leave the disk',
    async (path) => {
      expect(await codesFor(diskWith({ 'own.txt': 'x' }).disk, path)).toEqual(['E_PATH_OUTSIDE_DISK']);
    },
  );

  test.each([
    '',
    '.',
    'a\0b',
    'a\nb',
    '\ud800',
    'é'.repeat(128),
    'a/'.repeat(600),
    'a/.tenon-1.tmp',
    undefined,
  ])('bad path %# is invalid', async (path) => {
    expect(await codesFor(diskWith({ 'own.txt': 'x' }).disk, path)).toEqual(['E_PATH_INVALID']);
  });

  test('any text is refused with a code, or stays below the folder', () => {
    const piece = fc.constantFrom('/', '\\', '.', '..', 'a', ' ', '%2e', 'c:', '~', '\0');
    const outcomeOf = (path) => {
      try {
        return resolve('/root', resolveDiskPath('own', path)).replaceAll(sep, '/');
      } catch (error) {
        return error.code;
      }
    };
    fc.assert(
      fc.property(fc.array(piece), (pieces) =>
        /^(?:\/root\/own\/.|E_PATH_)/.test(outcomeOf(pieces.join(''))),
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each(['file', 'folder/secret', 'folder/new/a', 'dangling', 'dangling/a'])(
    'the link at %s is not followed',
    async (path) => {
      const outside = folder({ secret: 'kept' });
      const { disk, root } = diskWith({ 'own.txt': 'x' });
      symlinkSync(join(outside, 'secret'), join(root, 'file'));
      symlinkSync(outside, join(root, 'folder'));
      symlinkSync(join(outside, 'none'), join(root, 'dangling'));
      expect(await codesFor(disk, path)).toEqual(['E_PATH_SYMLINK']);
      expect([listing(outside), readFileSync(join(outside, 'secret'), 'utf8')]).toEqual([['secret'], 'kept']);
    },
  );

  test('the root itself may be a link', async () => {
    const root = join(folder(), 'link');
    symlinkSync(folder({ a: 'x' }), root);
    const disk = createDisk({ driver: localDriver({ root }) });
    await disk.move('a', 'b');
    await disk.put('c', await disk.get('b'));
    expect(listing(root)).toEqual(['b', 'c']);
  });

  test('within gives a disk that cannot reach its neighbours', async () => {
    const { disk, root } = diskWith({ 'tenants/7/own.txt': 'mine', 'tenants/8/secret': 'theirs' });
    symlinkSync('../8', join(root, 'tenants/7/link'));
    const own = disk.within('tenants').within('7/');
    await own.put('a/b', await own.get('own.txt'));
    expect(await disk.get('tenants/7/a/b')).toBe('mine');
    expect(await codesFor(own, '../8/secret')).toEqual(['E_PATH_OUTSIDE_DISK']);
    expect(await codesFor(own, 'link/secret')).toEqual(['E_PATH_SYMLINK']);
    expect(() => own.within('..')).toThrow(coded('E_PATH_OUTSIDE_DISK'));
    expect(() => own.within('')).toThrow(coded('E_PATH_INVALID'));
  });
});

describe('a failing store', () => {
  test('a root that is a file makes exists throw', async () => {
    const disk = createDisk({ driver: localDriver({ root: join(folder({ file: 'x' }), 'file') }) });
    await expect(disk.exists('a')).rejects.toEqual(coded('E_PATH_CONFLICT'));
  });

  test.each([
    ['EACCES', 'E_DISK_ACCESS_DENIED'],
    ['ENOSPC', 'E_DISK_FULL'],
    ['ECONNREFUSED', 'E_DISK_UNAVAILABLE'],
  ])('%s from a driver is %s for every operation, and never an absent file', async (systemCode, code) => {
    const fail = () => Promise.reject(Object.assign(new Error('failed'), { code: systemCode }));
    const disk = createDisk({
      driver: {
        stat: fail,
        read: fail,
        write: fail,
        delete: fail,
        copy: fail,
        move: fail,
        deleteDirectory: fail,
        list: () => ({ [Symbol.asyncIterator]: () => ({ next: fail }) }),
      },
    });
    expect(await codesFor(disk, 'a')).toEqual([code]);
  });
});

describe('FilesystemManager', () => {
  test('builds each named disk once, on a built-in or an added driver', async () => {
    const [storagePath, other] = [folder(), folder({ b: 'other' })];
    const disks = { local: { driver: 'local', root: 'app' }, archive: { driver: 'tape', at: other } };
    const manager = new FilesystemManager({ default: 'local', disks }, { storagePath });
    manager.extend('tape', ({ at }) => localDriver({ root: at }));
    await manager.disk().put('a', await manager.disk('archive').get('b'));
    expect(readFileSync(join(storagePath, 'app/a'), 'utf8')).toBe('other');
    expect(manager.disk('local')).toBe(manager.disk());
  });

  test.each([
    [{}, 'E_NOT_CONFIGURED'],
    [{ a: { driver: 'local' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 'memory', visibility: 'open' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 'memory', url: 'cdn.example' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 'memory', root: 'x' } }, 'E_OPTION_UNKNOWN'],
    [{ a: { driver: 's3' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 's3', bucket: 'b', key: 'half' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 's3', bucket: 'b', endpoint: '127.0.0.1:9000' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 's3', bucket: 'b', partSize: 1024 } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 'gcs', bucket: 'b' } }, 'E_OPTION_INVALID'],
    [{ a: { driver: 'gcs', bucket: 'b', region: 'x' } }, 'E_OPTION_UNKNOWN'],
    [{ a: { driver: 'local', root: 'x', bucket: 'y' } }, 'E_OPTION_UNKNOWN'],
  ])('refuses the disks %j', (disks, code) => {
    expect(() => new FilesystemManager({ default: 'a', disks }).disk()).toThrow(coded(code));
  });
});

test('files and directories give sorted paths, of one level or of all, from the root of their disk', async () => {
  const whole = createDisk({ driver: localDriver({ root: folder() }) });
  await whole.put('other/secret', '');
  const disk = whole.within('tenant');
  await disk.putMany({ z: '', 'a/2': '', 'a/1': '', 'a/b/c/3': '', 'a/b2/4': '', 'a2/5': '' });
  expect(await disk.files()).toEqual(['z']);
  expect(await disk.files('a')).toEqual(['a/1', 'a/2']);
  expect(await disk.allFiles('a')).toEqual(['a/1', 'a/2', 'a/b/c/3', 'a/b2/4']);
  expect(await disk.directories()).toEqual(['a', 'a2']);
  expect(await disk.allDirectories()).toEqual(['a', 'a/b', 'a/b/c', 'a/b2', 'a2']);
  expect(await disk.allDirectories('./a/')).toEqual(['a/b', 'a/b/c', 'a/b2']);
  expect([await disk.missing('z'), await disk.missing('a')]).toEqual([false, true]);
  for (const method of ['files', 'allFiles', 'directories', 'allDirectories']) {
    expect(await disk[method]('absent')).toEqual([]);
    await expect(disk[method]('../other')).rejects.toEqual(coded(expect.stringMatching(/^E_PATH_/)));
  }
});
