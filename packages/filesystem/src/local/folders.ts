import type { Dirent } from 'node:fs';
import { lstat, open, opendir, rmdir, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DiskEntry } from '@tenonjs/contracts';
import { prefixOf, TEMPORARY_NAME } from '../disk-path.js';
import { hasCode, unlessAbsent } from './absence.js';

/** Leaves out links, unfinished writes and folders without files, none of which an object store has. */
export async function* listFolder(
  root: string,
  folder: string,
  recursive: boolean,
): AsyncGenerator<DiskEntry> {
  for await (const entry of entriesOf(join(root, folder))) {
    const path = prefixOf(folder) + entry.name;
    if (entry.isDirectory()) {
      if (recursive) yield* listFolder(root, path, true);
      else if (await holdsFile(root, path)) yield { type: 'directory', path };
    } else if (!TEMPORARY_NAME.test(entry.name)) {
      const stats = await unlessAbsent(lstat(join(root, path)));
      if (stats?.isFile()) yield { type: 'file', path, size: stats.size, lastModified: stats.mtime };
    }
  }
}

/** A running write keeps its file's time fresh. */
export async function sweepFolder(folder: string, before: Date, recursive: boolean): Promise<number> {
  let count = 0;
  for await (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && recursive) count += await sweepFolder(path, before, true);
    if (!entry.isFile() || !TEMPORARY_NAME.test(entry.name)) continue;
    const stats = await unlessAbsent(lstat(path));
    if (stats && stats.mtime <= before && (await unlessAbsent(unlink(path).then(() => true)))) count++;
  }
  return count;
}

/** Removes a tree that holds only folders. It stops at the first other thing, and says whether it is gone. */
export async function removeIfEmpty(folder: string): Promise<boolean> {
  for await (const entry of entriesOf(folder)) {
    if (!entry.isDirectory() || !(await removeIfEmpty(join(folder, entry.name)))) return false;
  }
  return rmdir(folder).then(
    () => true,
    (error: unknown) => hasCode(error, 'ENOENT'),
  );
}

/** A new name survives a power cut only once the folder that lists it is flushed. */
export async function syncFolders(deepest: string, highest: string = deepest): Promise<void> {
  // Windows cannot flush a folder, and some network file systems answer EINVAL.
  if (process.platform === 'win32') return;
  const handle = await unlessAbsent(open(deepest, 'r'));
  try {
    await handle?.sync();
  } catch (error) {
    if (!hasCode(error, 'EINVAL')) throw error;
  } finally {
    await handle?.close();
  }
  if (deepest.length > highest.length) await syncFolders(dirname(deepest), highest);
}

async function* entriesOf(folder: string): AsyncGenerator<Dirent> {
  yield* (await unlessAbsent(opendir(folder))) ?? [];
}

async function holdsFile(root: string, folder: string): Promise<boolean> {
  for await (const _file of listFolder(root, folder, true)) return true;
  return false;
}
