import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import {
  chmod,
  lstat,
  lutimes,
  mkdir,
  open,
  rename,
  rm,
  unlink,
  writeFile,
  type FileHandle,
} from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { TenonError, type DiskEntry, type Visibility } from '@tenonjs/contracts';
import type { DiskDriver, FileStats } from '../disk-driver.js';
import { quote } from '../disk-path.js';
import { hasCode, unlessAbsent } from '../local/absence.js';
import { listFolder, removeIfEmpty, sweepFolder, syncFolders } from '../local/folders.js';
import { checkOptions, invalidOption } from '../options.js';

export interface LocalDriverOptions {
  /** Made at the first write. It may be a symbolic link; nothing below it may. */
  root: string;
}

export function localDriver(options: LocalDriverOptions): DiskDriver {
  checkOptions('localDriver', options, ['root']);
  if (typeof options.root !== 'string' || options.root === '')
    throw invalidOption('root', 'the folder that holds the files of a local disk');
  return new LocalDriver(resolve(options.root));
}

interface Location {
  readonly file: string;
  /** The deepest folder on the way to the file that exists, or else the root. */
  readonly nearestFolder: string;
  /** Undefined unless a regular file is there. */
  readonly stats?: Stats;
  readonly isFolder?: boolean;
}

const FILE_MODES = { private: 0o600, public: 0o644 };
/** Others cannot list a folder, but a web server can reach a public file in it. */
const FOLDER_MODE = 0o711;
const ABANDONED_AFTER_MS = 3_600_000;

class LocalDriver implements DiskDriver {
  readonly #root: string;

  readonly visibility = {
    get: async (path: string): Promise<Visibility | undefined> => {
      const { stats } = await this.#locate(path);
      return stats && visibilityOf(stats);
    },
    set: async (path: string, visibility: Visibility): Promise<boolean> => {
      const { file, stats } = await this.#locate(path);
      return (stats && (await unlessAbsent(chmod(file, FILE_MODES[visibility]).then(() => true)))) ?? false;
    },
  };

  constructor(root: string) {
    this.#root = root;
  }

  async stat(path: string): Promise<FileStats | undefined> {
    const { stats } = await this.#locate(path);
    return stats && { size: stats.size, lastModified: stats.mtime };
  }

  async read(
    path: string,
    range?: { start: number; end?: number | undefined },
  ): Promise<AsyncIterable<Uint8Array> | undefined> {
    return (await this.#open(path))?.createReadStream(range);
  }

  async write(
    path: string,
    contents: Uint8Array | AsyncIterable<Uint8Array>,
    { visibility }: { visibility: Visibility },
  ): Promise<void> {
    await this.#makeRoot();
    // On the target's file system, as rename needs, and with no folder made for a write that may fail.
    const temporary = join((await this.#locate(path)).nearestFolder, `.tenon-${randomUUID()}.tmp`);
    const handle = await open(temporary, 'wx', FILE_MODES.private);
    try {
      try {
        await writeFile(handle, contents);
        if (visibility === 'public') await handle.chmod(FILE_MODES.public);
        await handle.sync();
      } finally {
        await handle.close();
      }
      await this.#renameInto(temporary, path);
    } catch (error) {
      // The first error is the one that explains the failure.
      await rm(temporary, { force: true }).catch(() => {});
      throw error;
    }
  }

  async delete(path: string): Promise<void> {
    const { file, stats } = await this.#locate(path);
    if (!stats) return;
    await unlessAbsent(unlink(file));
    await syncFolders(dirname(file));
  }

  async copy(from: string, to: string): Promise<boolean> {
    const handle = await this.#open(from);
    if (!handle) return false;
    const source = handle.createReadStream();
    try {
      await this.write(to, source, { visibility: visibilityOf(await handle.stat()) });
    } finally {
      source.destroy();
    }
    return true;
  }

  async move(from: string, to: string): Promise<boolean> {
    const { file, stats } = await this.#locate(from);
    if (!stats) return false;
    try {
      await this.#renameInto(file, to);
    } catch (error) {
      // Another process may have taken the file meanwhile.
      if (hasCode(error, 'ENOENT') && !(await this.stat(from))) return false;
      throw error;
    }
    // As on an object store, or a clean-up by age would take a file that has just arrived. The move is done,
    // so it is no failure that the file is another user's, or has gone again.
    await lutimes(join(this.#root, to), new Date(), new Date()).catch(() => {});
    await syncFolders(dirname(file));
    return true;
  }

  async *list(folder: string, recursive: boolean): AsyncGenerator<DiskEntry> {
    if (folder === '' || (await this.#locate(folder)).isFolder)
      yield* listFolder(this.#root, folder, recursive);
  }

  async deleteDirectory(folder: string): Promise<void> {
    const { file, isFolder } = await this.#locate(folder);
    if (!isFolder) return;
    await rm(file, { recursive: true, force: true, maxRetries: 3 });
    await syncFolders(dirname(file));
  }

  async sweep(folder: string, before: Date): Promise<number> {
    if (folder === '') return sweepFolder(this.#root, before, true);
    const { file, nearestFolder, isFolder } = await this.#locate(folder);
    let count = isFolder ? await sweepFolder(file, before, true) : 0;
    // A write to a folder that does not exist yet keeps its temporary file further up. So do the writes
    // of other `within` disks, which this one must not end.
    const abandoned = new Date(Math.min(before.getTime(), Date.now() - ABANDONED_AFTER_MS));
    for (let above = nearestFolder; ; above = dirname(above)) {
      count += await sweepFolder(above, abandoned, false);
      if (above === this.#root) return count;
    }
  }

  async #open(path: string): Promise<FileHandle | undefined> {
    const { file, stats } = await this.#locate(path);
    return stats && unlessAbsent(open(file, constants.O_RDONLY | constants.O_NOFOLLOW));
  }

  /** Refuses every link: one that stays under the root could still leave the folder of a `within` disk. */
  async #locate(path: string): Promise<Location> {
    const file = join(this.#root, path);
    let nearestFolder = this.#root;
    for (const name of path.split('/')) {
      const entry = join(nearestFolder, name);
      const stats = await unlessAbsent(lstat(entry));
      if (stats?.isSymbolicLink()) throw linkRefused(path, name);
      if (entry === file && stats?.isFile()) return { file, nearestFolder, stats };
      if (!stats?.isDirectory()) break;
      if (entry === file) return { file, nearestFolder, isFolder: true };
      nearestFolder = entry;
    }
    return { file, nearestFolder };
  }

  async #makeRoot(): Promise<void> {
    const firstMade = await mkdir(this.#root, { recursive: true });
    if (firstMade !== undefined) await syncFolders(dirname(this.#root), dirname(firstMade));
  }

  async #renameInto(source: string, path: string): Promise<void> {
    const { file, nearestFolder, isFolder } = await this.#locate(path);
    const folder = dirname(file);
    // A folder whose files were deleted no longer exists, as far as the disk's user can tell.
    if (isFolder) await removeIfEmpty(file);
    if (folder !== nearestFolder) await mkdir(folder, { recursive: true, mode: FOLDER_MODE });
    await rename(source, file);
    await syncFolders(folder, nearestFolder);
  }
}

function visibilityOf(stats: Stats): Visibility {
  return stats.mode & constants.S_IROTH ? 'public' : 'private';
}

function linkRefused(path: string, name: string): TenonError {
  return new TenonError('E_PATH_SYMLINK', `In the path ${quote(path)}, ${quote(name)} is a symbolic link.`, {
    hint: "A disk follows no link below its root. Give the link's target a disk of its own.",
  });
}
