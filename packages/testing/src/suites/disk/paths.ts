import assert from 'node:assert/strict';
import type { Disk } from '@tenonjs/contracts';
import { assertCode, assertFiles, collect, otherOperations, readings, type DiskCases } from './disk-case.js';

async function childrenOf(disk: Disk, folder?: string): Promise<string[]> {
  return (await collect(disk.list(folder))).map(({ type, path }) => `${type} ${path}`).sort();
}

async function assertNamesWork(disk: Disk, names: readonly string[]): Promise<void> {
  for (const name of names) {
    await disk.put(`from/${name}`, name);
    await disk.move(`from/${name}`, `${name}/${name}`);
    assert.equal(await disk.get(`${name}/${name}`), name);
    assert.deepEqual(await childrenOf(disk), [`directory ${name}`]);
    assert.deepEqual(await childrenOf(disk, name), [`file ${name}/${name}`]);
    await disk.deleteDirectory(name);
    await assertFiles(disk, []);
  }
}

export const paths: DiskCases = {
  async 'delete removes one file, and its name can be used again'(disk) {
    await disk.putMany({ 'a/b/c': 'gone', a2: 'kept' });
    await disk.delete('a/b/c');
    assert.deepEqual(await childrenOf(disk), ['file a2']);
    await disk.put('a', 'where a folder was');
    await assertFiles(disk, ['a', 'a2']);
  },

  async 'copy replaces its target, and gives a file of its own'(disk) {
    await disk.putMany({ a: 'first', b: 'replaced' });
    await disk.copy('a', 'b');
    await disk.copy('a', 'new/c');
    await disk.put('a', 'second');
    assert.deepEqual(
      [await disk.get('a'), await disk.get('b'), await disk.get('new/c')],
      ['second', 'first', 'first'],
    );
  },

  async 'move replaces its target, and leaves no source'(disk) {
    await disk.putMany({ a: 'moved', b: 'replaced' });
    await disk.move('a', 'b');
    await disk.move('b', 'new/c');
    assert.equal(await disk.get('new/c'), 'moved');
    await assertFiles(disk, ['new/c']);
  },

  async 'a file that is moved or copied onto its own path stays'(disk) {
    await disk.put('a/b', 'kept');
    await disk.move('a/b', './a//b');
    await disk.copy('a/b', 'a\\b');
    assert.equal(await disk.get('a/b'), 'kept');
  },

  async 'a listing has the files and directories of one folder, or the files at any depth'(disk) {
    await disk.putMany({ top: '', 'a/one': '1', 'a/b/two': '22', 'a/b/c/three': '', 'a2/other': '' });
    assert.deepEqual(await childrenOf(disk), ['directory a', 'directory a2', 'file top']);
    assert.deepEqual(await childrenOf(disk, 'a/'), ['directory a/b', 'file a/one']);
    assert.deepEqual([await childrenOf(disk, 'missing'), await childrenOf(disk, 'top')], [[], []]);
    const deep = await collect(disk.list('a', { recursive: true }));
    assert.deepEqual(deep.map(({ path }) => path).sort(), ['a/b/c/three', 'a/b/two', 'a/one']);
    for (const entry of deep) {
      assert.ok(entry.type === 'file');
      const { size, lastModified } = await disk.metadata(entry.path);
      assert.deepEqual([entry.size, entry.lastModified.getTime()], [size, lastModified.getTime()]);
    }
  },

  async 'deleting the directory a/b leaves a/b2'(disk) {
    await disk.putMany({ 'a/b/one': '', 'a/b/c/two': '', 'a/b2/kept': '', 'a/b.txt': '' });
    for (const folder of ['a/b', 'missing', 'a/b.txt']) await disk.deleteDirectory(folder);
    await assertCode(disk.deleteDirectory(''), 'E_PATH_INVALID');
    await assertFiles(disk, ['a/b2/kept', 'a/b.txt']);
  },

  async 'a directory of more than 1,000 files is listed and deleted whole'(disk) {
    const many = Array.from({ length: 1005 }, (_, index) => `many/${index}`);
    await disk.putMany(new Map(many.map((path) => [path, ''])));
    await assertFiles(disk, many);
    await disk.deleteDirectory('many');
    await assertFiles(disk, []);
  },

  async 'names may hold spaces and any script'(disk) {
    await assertNamesWork(disk, ['two words.txt', 'Größe 報告 🙂', '.hidden', '007']);
  },

  async 'names may hold what URLs and XML escape'(disk) {
    await assertNamesWork(disk, ['a+b', 'a&amp;b', '100%25 #1=(x)', "it's;@$,", ' padded ']);
  },

  async 'no path leaves the disk'(disk) {
    for (const path of ['../a', 'a/../../b', '..\\a', '/a', 'C:\\a', './C:/a']) {
      for (const attempt of [
        ...readings(disk, path),
        ...otherOperations(disk, path),
        () => disk.temporaryUrl(path, 60),
      ]) {
        await assertCode(attempt(), 'E_PATH_OUTSIDE_DISK');
      }
    }
  },

  async "a sweep within one folder leaves another folder's running write"(disk) {
    await disk.put('tenants/7/own', '');
    async function* interrupted(): AsyncGenerator<string> {
      yield 'written ';
      await disk.within('tenants/7').sweep(0);
      yield 'whole';
    }
    await disk.within('tenants/8').putStream('new', interrupted());
    assert.equal(await disk.get('tenants/8/new'), 'written whole');
  },

  async 'within gives a disk that sees only its folder'(disk) {
    await disk.putMany({ 'tenants/7/a/own': 'mine', 'tenants/70/a/other': 'theirs' });
    const own = disk.within('tenants').within('7');
    await own.copy('a/own', 'b');
    await assertFiles(own, ['a/own', 'b']);
    await assertCode(own.copy('b', '../70/b'), 'E_PATH_OUTSIDE_DISK');
    await own.deleteDirectory('a');
    await own.sweep(0);
    await assertFiles(disk, ['tenants/7/b', 'tenants/70/a/other']);
  },
};
