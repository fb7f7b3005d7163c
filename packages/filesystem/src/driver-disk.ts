import { createHash, getHashes } from 'node:crypto';
import {
  toMilliseconds,
  type ByteRange,
  type Disk,
  type DiskEntry,
  type Duration,
  type FileMetadata,
  type TemporaryUrlOptions,
  type Visibility,
  type WriteOptions,
} from '@tenonjs/contracts';
import { ContentStream, toBytes } from './content-stream.js';
import { decodeText } from './decode-text.js';
import type { DiskDriver, FileStats } from './disk-driver.js';
import { isDiskPath, prefixOf, resolveDiskPath, resolveFolder } from './disk-path.js';
import { eachConcurrently } from './each-concurrently.js';
import { driverFailure, fileNotFound, unsupported } from './errors.js';
import { directoriesOf, pathsOf } from './listed-paths.js';
import { mimeTypeOf } from './mime-type.js';
import { checkOptions, invalidOption, readCount, readFlag, readVisibility } from './options.js';
import type { DiskUrls } from './urls/disk-urls.js';

/** What a disk shares with those that `within` makes of it. */
export interface DiskParts {
  readonly driver: DiskDriver;
  readonly visibility: Visibility;
  readonly urls: DiskUrls;
}

type Contents = string | Uint8Array;

/** Checks paths and gives errors their codes, once for every driver. */
export class DriverDisk implements Disk {
  readonly #parts: DiskParts;
  readonly #driver: DiskDriver;
  readonly #folder: string;

  constructor(parts: DiskParts, folder: string) {
    this.#parts = parts;
    this.#driver = parts.driver;
    this.#folder = folder;
  }

  async exists(path: string): Promise<boolean> {
    return (await this.#attempt('look for', path, (file) => this.#driver.stat(file))) !== undefined;
  }

  async missing(path: string): Promise<boolean> {
    return !(await this.exists(path));
  }

  async get(path: string): Promise<string> {
    return decodeText(await this.bytes(path), path);
  }

  async bytes(path: string): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.readStream(path)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async *readStream(path: string, range: ByteRange = {}): AsyncGenerator<Uint8Array, void, undefined> {
    const file = resolveDiskPath(this.#folder, path);
    checkOptions('readStream', range, ['start', 'end']);
    const start = readCount('start', range.start ?? 0, 0);
    const end = range.end === undefined ? undefined : readCount('end', range.end, start);
    try {
      const chunks = await this.#driver.read(
        file,
        start > 0 || end !== undefined ? { start, end } : undefined,
      );
      if (chunks === undefined) throw fileNotFound(file);
      yield* chunks;
    } catch (error) {
      throw driverFailure('read', file, error);
    }
  }

  put(path: string, contents: Contents, options?: WriteOptions): Promise<void> {
    return this.#attempt('write', path, (file) =>
      this.#driver.write(file, toBytes(contents, file), this.#writing(options)),
    );
  }

  async putStream(path: string, contents: AsyncIterable<Contents>, options?: WriteOptions): Promise<void> {
    const stream = new ContentStream(contents, path);
    try {
      await this.#attempt('write', path, (file) => this.#driver.write(file, stream, this.#writing(options)));
    } catch (error) {
      stream.release();
      throw stream.failure ? stream.failure.error : error;
    }
  }

  async putMany(
    files: Readonly<Record<string, Contents>> | ReadonlyMap<string, Contents>,
    options?: WriteOptions,
  ): Promise<void> {
    if (typeof files !== 'object' || files === null || Array.isArray(files)) {
      throw invalidOption('files', 'an object or a Map of contents by path');
    }
    const entries = Symbol.iterator in files ? [...files] : Object.entries(files);
    // Of two spellings of one path the later wins, as it would with one put after another.
    const checked = new Map(
      entries.map(([path, contents]) => [
        resolveDiskPath(this.#folder, path),
        { path, bytes: toBytes(contents, path) },
      ]),
    );
    await eachConcurrently([...checked.values()], ({ path, bytes }) => this.put(path, bytes, options));
  }

  delete(path: string): Promise<void> {
    return this.#attempt('delete', path, (file) => this.#driver.delete(file));
  }

  copy(from: string, to: string): Promise<void> {
    return this.#transfer('copy', from, to);
  }

  move(from: string, to: string): Promise<void> {
    return this.#transfer('move', from, to);
  }

  async *list(
    folder?: string,
    options: { recursive?: boolean | undefined } = {},
  ): AsyncGenerator<DiskEntry, void, undefined> {
    const listed = resolveFolder(this.#folder, folder);
    checkOptions('list', options, ['recursive']);
    const rootLength = prefixOf(this.#folder).length;
    try {
      for await (const entry of this.#driver.list(listed, readFlag('recursive', options.recursive, false))) {
        if (isDiskPath(entry.path)) yield { ...entry, path: entry.path.slice(rootLength) };
      }
    } catch (error) {
      throw driverFailure('list', listed, error);
    }
  }

  files(folder?: string): Promise<string[]> {
    return pathsOf('file', this.list(folder));
  }

  allFiles(folder?: string): Promise<string[]> {
    return pathsOf('file', this.list(folder, { recursive: true }));
  }

  directories(folder?: string): Promise<string[]> {
    return pathsOf('directory', this.list(folder));
  }

  async allDirectories(folder?: string): Promise<string[]> {
    return directoriesOf(this.list(folder, { recursive: true }), resolveFolder('', folder));
  }

  deleteDirectory(folder: string): Promise<void> {
    return this.#attempt('delete', folder, (resolved) => this.#driver.deleteDirectory(resolved));
  }

  async sweep(olderThan: Duration = '1d'): Promise<number> {
    const before = new Date(Date.now() - toMilliseconds(olderThan));
    try {
      return (await this.#driver.sweep?.(this.#folder, before)) ?? 0;
    } catch (error) {
      throw driverFailure('sweep', this.#folder, error);
    }
  }

  async size(path: string): Promise<number> {
    return (await this.#stat(path)).size;
  }

  async mimeType(path: string): Promise<string> {
    return (await this.metadata(path)).mimeType;
  }

  async lastModified(path: string): Promise<Date> {
    return (await this.#stat(path)).lastModified;
  }

  async metadata(path: string): Promise<FileMetadata> {
    const { size, lastModified } = await this.#stat(path);
    return { size, mimeType: await mimeTypeOf(resolveDiskPath('', path)), lastModified };
  }

  async checksum(path: string, algorithm: string = 'sha256'): Promise<string> {
    if (!getHashes().includes(algorithm)) throw invalidOption('algorithm', 'a hash such as sha256 or md5');
    const hash = createHash(algorithm);
    for await (const chunk of this.readStream(path)) hash.update(chunk);
    return hash.digest('hex');
  }

  visibility(path: string): Promise<Visibility> {
    return this.#onFile('look at', path, async (file) =>
      this.#driver.visibility
        ? this.#driver.visibility.get(file)
        : (await this.#driver.stat(file)) && this.#parts.visibility,
    );
  }

  async setVisibility(path: string, visibility: Visibility): Promise<void> {
    await this.#onFile<unknown>('change', path, (file) => {
      this.#checkVisibility(visibility);
      return this.#driver.visibility?.set(file, visibility) ?? this.#driver.stat(file);
    });
  }

  url(path: string): Promise<string> {
    return this.#attempt('link to', path, (file) => this.#parts.urls.lasting(file));
  }

  temporaryUrl(path: string, ttl?: Duration | Date, options?: TemporaryUrlOptions): Promise<string> {
    return this.#attempt('link to', path, (file) => this.#parts.urls.temporary(file, ttl, options));
  }

  within(folder: string): Disk {
    return new DriverDisk(this.#parts, resolveDiskPath(this.#folder, folder));
  }

  #stat(path: string): Promise<FileStats> {
    return this.#onFile('look at', path, (file) => this.#driver.stat(file));
  }

  async #transfer(action: 'copy' | 'move', from: string, to: string): Promise<void> {
    await this.#onFile<unknown>(action, from, (source) => {
      const target = resolveDiskPath(this.#folder, to);
      // A driver that moves by copying and deleting would lose a file that is moved onto itself.
      return source === target ? this.#driver.stat(source) : this.#driver[action](source, target);
    });
  }

  #writing(options: WriteOptions = {}): { visibility: Visibility } {
    checkOptions('a write', options, ['visibility']);
    return { visibility: this.#checkVisibility(options.visibility ?? this.#parts.visibility) };
  }

  #checkVisibility(visibility: Visibility): Visibility {
    if (readVisibility(visibility) === this.#parts.visibility || this.#driver.visibility) return visibility;
    throw unsupported(
      `Every file on this disk is ${this.#parts.visibility}, so one cannot be made ${visibility}.`,
      `Keep ${visibility} files on a disk of their own.`,
    );
  }

  /** `work` gives undefined or false for an absent file. */
  #onFile<T>(action: string, path: string, work: (file: string) => Promise<T | undefined>): Promise<T> {
    return this.#attempt(action, path, async (file) => {
      const result = await work(file);
      if (!result) throw fileNotFound(file);
      return result;
    });
  }

  async #attempt<T>(action: string, path: string, work: (file: string) => Promise<T>): Promise<T> {
    const file = resolveDiskPath(this.#folder, path);
    try {
      return await work(file);
    } catch (error) {
      throw driverFailure(action, file, error);
    }
  }
}
