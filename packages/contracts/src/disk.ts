import { frameworkToken, type Token } from './token.js';

/** Files by relative path, with `/` between folders. No path reaches outside the disk. */
export interface Disk {
  /** False only when the file is absent: an outage or a refused access throws. */
  exists(path: string): Promise<boolean>;
  /** The file as text. */
  get(path: string): Promise<string>;
  bytes(path: string): Promise<Uint8Array>;
  /** Opens the file at the first read, which throws when it is absent. Leaving the loop closes it. */
  readStream(path: string): AsyncIterable<Uint8Array>;
  /** Readers see the old file or the whole new one, and the new one survives a crash once this resolves. */
  put(path: string, contents: string | Uint8Array): Promise<void>;
  /** Like `put`. If `contents` throws, nothing is stored and its error is thrown. */
  putStream(path: string, contents: AsyncIterable<string | Uint8Array>): Promise<void>;
  /** Does nothing when the file is absent. */
  delete(path: string): Promise<void>;
  /** In bytes. */
  size(path: string): Promise<number>;
  /** Replaces a file at `to`. */
  move(from: string, to: string): Promise<void>;
  /** A disk whose root is a folder of this one. */
  within(folder: string): Disk;
}

export const Disk: Token<Disk> = frameworkToken('Disk');
