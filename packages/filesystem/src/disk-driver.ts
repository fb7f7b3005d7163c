import type { DiskEntry, Visibility } from '@tenonjs/contracts';

export interface FileStats {
  readonly size: number;
  readonly lastModified: Date;
}

/** What a temporary URL must answer with, and until when. */
export interface LinkTerms {
  readonly expiresAt: Date;
  readonly contentType: string;
  readonly contentDisposition: string;
}

/**
 * Where a disk keeps its files. Paths arrive checked and normalised, as `a/b.txt`. A driver reports an
 * absent file by its result and throws for everything else; the disk gives those errors their codes.
 */
export interface DiskDriver {
  stat(path: string): Promise<FileStats | undefined>;
  /** Both ends are included, and either may lie past the end of the file. */
  read(
    path: string,
    range?: { start: number; end?: number | undefined },
  ): Promise<AsyncIterable<Uint8Array> | undefined>;
  /** Stores all of the contents or nothing, also when they throw. A chunk may change once the next is asked for. */
  write(
    path: string,
    contents: Uint8Array | AsyncIterable<Uint8Array>,
    options: { visibility: Visibility },
  ): Promise<void>;
  /** An absent file is no error. */
  delete(path: string): Promise<void>;
  /** False when `from` is absent. The two paths always differ. */
  copy(from: string, to: string): Promise<boolean>;
  /** Likewise. */
  move(from: string, to: string): Promise<boolean>;
  /** `folder` is empty for the root. Entries have their whole paths. */
  list(folder: string, recursive: boolean): AsyncIterable<DiskEntry>;
  deleteDirectory(folder: string): Promise<void>;
  /** Without it, every file has the disk's visibility, and asking for the other one is refused. */
  readonly visibility?:
    | {
        get(path: string): Promise<Visibility | undefined>;
        /** False when the file is absent. */
        set(path: string, visibility: Visibility): Promise<boolean>;
      }
    | undefined;
  /** The store's own address of the file. */
  url?(path: string): Promise<string>;
  /** Without it, the disk signs the URL and serves it. */
  temporaryUrl?(path: string, terms: LinkTerms): Promise<string>;
  /** Removes what killed writers to `folder` left before that time, and gives the count. */
  sweep?(folder: string, before: Date): Promise<number>;
  close?(): Promise<void>;
}
