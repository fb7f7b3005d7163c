import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { lstat, mkdir, open, rename, rm, unlink, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { DiskDriver } from '../disk-driver.js';
import { quote } from '../disk-path.js';

export interface LocalDriverOptions {
  /** Made at the first write. It may be a symbolic link; nothing below it may. */
  root: string;
}

export function localDriver(options: LocalDriverOptions): DiskDriver {
  refuseUnknownOptions('localDriver', options, ['root']);
  if (typeof options.root !== 'string' || options.root === '') {
    throw new TenonError('E_OPTION_INVALID', 'A local disk needs the option "root".', {
      hint: 'Give the folder that holds its files.',
    });
  }
  return new LocalDriver(resolve(options.root));
}

interface Location {
  readonly file: string;
  /** The deepest folder on the way to the file that exists, or else the root. */
  readonly nearestFolder: string;
  /** Undefined unless a regular file is there. */
  readonly stats: Stats | undefined;
}

const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;

class LocalDriver implements DiskDriver {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  async stat(path: string): Promise<{ size: number } | undefined> {
    const { stats } = await this.#locate(path);
    return stats && { size: stats.size };
  }

  async read(path: string): Promise<AsyncIterable<Uint8Array> | undefined> {
    const { file, stats } = await this.#locate(path);
    if (!stats) return undefined;
    const handle = await unlessAbsent(open(file, constants.O_RDONLY | constants.O_NOFOLLOW));
    return handle?.createReadStream();
  }

  async write(path: string, contents: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    await this.#makeRoot();
    // On the target's file system, as rename needs, and with no folder made for a write that may fail.
    const temporary = join((await this.#locate(path)).nearestFolder, `.tenon-${randomUUID()}.tmp`);
    const handle = await open(temporary, 'wx', PRIVATE_FILE);
    try {
      try {
        await writeFile(handle, contents);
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
    await syncFolder(dirname(file));
  }

  async move(from: string, to: string): Promise<boolean> {
    const { file, stats } = await this.#locate(from);
    if (!stats) return false;
    try {
      await this.#renameInto(file, to);
    } catch (error) {
      // Another process may have taken the file meanwhile.
      if (isAbsence(error) && !(await this.stat(from))) return false;
      throw error;
    }
    await syncFolder(dirname(file));
    return true;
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
      if (entry === file || !stats?.isDirectory()) break;
      nearestFolder = entry;
    }
    return { file, nearestFolder, stats: undefined };
  }

  async #makeRoot(): Promise<void> {
    const firstMade = await mkdir(this.#root, { recursive: true });
    if (firstMade !== undefined) await syncFolders(dirname(this.#root), dirname(firstMade));
  }

  async #renameInto(source: string, path: string): Promise<void> {
    const { file, nearestFolder } = await this.#locate(path);
    const folder = dirname(file);
    if (folder !== nearestFolder) await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER });
    await rename(source, file);
    await syncFolders(folder, nearestFolder);
  }
}

/** A new name survives a power cut only once the folder that lists it is flushed. */
async function syncFolders(deepest: string, highest: string): Promise<void> {
  await syncFolder(deepest);
  if (deepest.length > highest.length) await syncFolders(dirname(deepest), highest);
}

async function syncFolder(folder: string): Promise<void> {
  // Windows cannot flush a folder, and some network file systems answer EINVAL.
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EINVAL') throw error;
  } finally {
    await handle.close();
  }
}

function isAbsence(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'ENOENT';
}

function unlessAbsent<T>(attempt: Promise<T>): Promise<T | undefined> {
  return attempt.catch((error: unknown) => (isAbsence(error) ? undefined : Promise.reject(error)));
}

function linkRefused(path: string, name: string): TenonError {
  return new TenonError('E_PATH_SYMLINK', `In the path ${quote(path)}, ${quote(name)} is a symbolic link.`, {
    hint: "A disk follows no link below its root. Give the link's target a disk of its own.",
  });
}
