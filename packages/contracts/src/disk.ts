import type { Duration } from './duration.js';
import { frameworkToken, type Token } from './token.js';

/** A public file can be read without credentials, by whatever serves the disk. */
export type Visibility = 'public' | 'private';

export interface WriteOptions {
  /** By default the disk's. */
  visibility?: Visibility | undefined;
}

/** Both ends count from 0 and are included. Whatever lies past the end of the file is left out. */
export interface ByteRange {
  start?: number | undefined;
  end?: number | undefined;
}

export interface FileMetadata {
  readonly size: number;
  readonly mimeType: string;
  readonly lastModified: Date;
}

export type DiskEntry =
  | { readonly type: 'file'; readonly path: string; readonly size: number; readonly lastModified: Date }
  | { readonly type: 'directory'; readonly path: string };

export interface TemporaryUrlOptions {
  /** Makes a browser save the file, under this name. */
  filename?: string | undefined;
  /** By default the type of the path's extension. */
  contentType?: string | undefined;
  /** Gives the same URL again for the first half of its life, so that a browser can reuse its copy. */
  cache?: boolean | undefined;
}

/** Files by relative path, with `/` between folders. No path reaches outside the disk. */
export interface Disk {
  /** False only when the file is absent: an outage or a refused access throws. */
  exists(path: string): Promise<boolean>;
  missing(path: string): Promise<boolean>;
  /** The file as text. */
  get(path: string): Promise<string>;
  bytes(path: string): Promise<Uint8Array>;
  /** Opens the file at the first read, which throws when it is absent. Leaving the loop closes it. */
  readStream(path: string, range?: ByteRange): AsyncIterable<Uint8Array>;
  /** Readers see the old file or the whole new one, and the new one survives a crash once this resolves. */
  put(path: string, contents: string | Uint8Array, options?: WriteOptions): Promise<void>;
  /** Like `put`. If `contents` throws, nothing is stored and its error is thrown. */
  putStream(
    path: string,
    contents: AsyncIterable<string | Uint8Array>,
    options?: WriteOptions,
  ): Promise<void>;
  /** Contents by path. A bad path stores nothing; after a failure of the store, some files may be there. */
  putMany(
    files: Readonly<Record<string, string | Uint8Array>> | ReadonlyMap<string, string | Uint8Array>,
    options?: WriteOptions,
  ): Promise<void>;
  /** Does nothing when the file is absent. */
  delete(path: string): Promise<void>;
  /** Replaces a file at `to`, and keeps the visibility. */
  copy(from: string, to: string): Promise<void>;
  /** Replaces a file at `to`, and keeps the visibility. */
  move(from: string, to: string): Promise<void>;
  /** Lazily, in no set order. A directory exists while a file is below it. `recursive` gives only files. */
  list(folder?: string, options?: { recursive?: boolean | undefined }): AsyncIterable<DiskEntry>;
  /** The sorted paths of the files in a folder. This and the next three hold the whole listing in memory. */
  files(folder?: string): Promise<string[]>;
  /** At any depth. */
  allFiles(folder?: string): Promise<string[]>;
  directories(folder?: string): Promise<string[]>;
  /** At any depth. */
  allDirectories(folder?: string): Promise<string[]>;
  /** With all that is below it. Does nothing when it is absent. */
  deleteDirectory(folder: string): Promise<void>;
  /** Removes what killed writers left, if it is older than a day or the given age. Gives the count. */
  sweep(olderThan?: Duration): Promise<number>;
  /** In bytes. */
  size(path: string): Promise<number>;
  /** By the path's extension. */
  mimeType(path: string): Promise<string>;
  lastModified(path: string): Promise<Date>;
  metadata(path: string): Promise<FileMetadata>;
  /** Reads the whole file, and gives its hash in hexadecimal. By default SHA-256. */
  checksum(path: string, algorithm?: string): Promise<string>;
  visibility(path: string): Promise<Visibility>;
  setVisibility(path: string, visibility: Visibility): Promise<void>;
  /** Where the file is served. It does not check that the file exists or is public. */
  url(path: string): Promise<string>;
  /** Lets anyone read the file for a time, or until a date, of at most 7 days. */
  temporaryUrl(path: string, ttl?: Duration | Date, options?: TemporaryUrlOptions): Promise<string>;
  /** A disk whose root is a folder of this one. */
  within(folder: string): Disk;
}

export const Disk: Token<Disk> = frameworkToken('Disk');
