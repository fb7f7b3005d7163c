/**
 * Where a disk keeps its files. Paths arrive checked and normalised, as `a/b.txt`. A driver reports an
 * absent file by its result and throws for everything else; the disk gives those errors their codes.
 */
export interface DiskDriver {
  stat(path: string): Promise<{ size: number } | undefined>;
  read(path: string): Promise<AsyncIterable<Uint8Array> | undefined>;
  /** Stores all of the contents or nothing, also when they throw. */
  write(path: string, contents: Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;
  /** An absent file is no error. */
  delete(path: string): Promise<void>;
  /** False when `from` is absent. The two paths always differ. */
  move(from: string, to: string): Promise<boolean>;
}
