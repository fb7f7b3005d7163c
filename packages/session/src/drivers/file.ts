import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { SessionDriver, SessionRecord } from '../driver.js';
import { codeOf, invalidOption } from '../errors.js';

export interface FileDriverOptions {
  /** It is made at the first write. */
  dir: string;
}

const HEAD = /^head-([\da-f]+)-(\d+)$/;
const KEY = /^[\da-f]{64}$/;
const READ_ATTEMPTS = 100;
/** A folder with no head is being made or removed, unless it has stood for this long. */
const ABANDONED_MS = 3_600_000;

/**
 * A session is a folder. It holds `<version>.json`, which never changes, and an empty file
 * `head-<version>-<expiry>` that says which one counts. A writer commits by renaming the head. Only one
 * can rename a given head, so there is no lock, and nothing that a crash could leave held.
 *
 * The calls are synchronous: the files are small, and the thread pool may be busy hashing passwords.
 */
class FileDriver implements SessionDriver {
  readonly #dir: string;

  constructor(dir: string) {
    this.#dir = dir;
  }

  async read(key: string): Promise<SessionRecord | undefined> {
    for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      const head = this.#head(key);
      if (!head) return undefined;
      const text = unlessMissing(() => readFileSync(join(this.#dir, key, `${head.version}.json`), 'utf8'));
      // It is missing when a writer has committed since the head was read.
      if (text !== undefined) return { text, version: head.version, expiresAt: head.expiresAt };
    }
    return undefined;
  }

  async create(key: string, record: SessionRecord): Promise<void> {
    mkdirSync(join(this.#dir, key), { recursive: true, mode: 0o700 });
    writeFileSync(join(this.#dir, key, `${record.version}.json`), record.text, { mode: 0o600 });
    writeFileSync(join(this.#dir, key, headOf(record)), '', { mode: 0o600 });
  }

  async replace(key: string, version: string, record: SessionRecord): Promise<boolean> {
    const head = this.#head(key);
    if (head?.version !== version) return false;
    const folder = join(this.#dir, key);
    let spare = record.version;
    try {
      unlessMissing(() => {
        writeFileSync(join(folder, `${record.version}.json`), record.text, { mode: 0o600 });
        renameSync(join(folder, headOf(head)), join(folder, headOf(record)));
        spare = version;
      });
    } finally {
      rmSync(join(folder, `${spare}.json`), { force: true });
    }
    return spare === version;
  }

  async remove(key: string, version: string): Promise<boolean> {
    const head = this.#head(key);
    return head?.version === version && this.#remove(key, head);
  }

  async prune(now: number): Promise<number> {
    const listing = await opendir(this.#dir).catch(ignoreMissing);
    let removed = 0;
    for await (const entry of listing ?? []) {
      if (!entry.isDirectory() || !KEY.test(entry.name)) continue;
      const head = this.#head(entry.name);
      if (!head) this.#discardIfAbandoned(entry.name);
      else if (head.expiresAt <= now && this.#remove(entry.name, head)) removed++;
    }
    return removed;
  }

  #head(key: string): Head | undefined {
    for (const name of unlessMissing(() => readdirSync(join(this.#dir, key))) ?? []) {
      const [, version, expiresAt] = HEAD.exec(name) ?? [];
      if (version) return { version, expiresAt: Number(expiresAt) };
    }
    return undefined;
  }

  #remove(key: string, head: Head): boolean {
    const isEnded = unlessMissing(() => {
      renameSync(join(this.#dir, key, headOf(head)), join(this.#dir, key, 'ended'));
      return true;
    });
    if (isEnded) this.#discard(key);
    return isEnded ?? false;
  }

  #discardIfAbandoned(key: string): void {
    const folder = statSync(join(this.#dir, key), { throwIfNoEntry: false });
    if (folder && folder.mtimeMs < Date.now() - ABANDONED_MS) this.#discard(key);
  }

  #discard(key: string): void {
    try {
      rmSync(join(this.#dir, key), { recursive: true, force: true });
    } catch (error) {
      // A writer that is about to lose has just put a file there. A later prune takes the folder.
      if (codeOf(error) !== 'ENOTEMPTY') throw error;
    }
  }
}

type Head = Omit<SessionRecord, 'text'>;

function headOf({ version, expiresAt }: Head): string {
  return `head-${version}-${expiresAt}`;
}

function unlessMissing<R>(work: () => R): R | undefined {
  try {
    return work();
  } catch (error) {
    return ignoreMissing(error);
  }
}

function ignoreMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
  return undefined;
}

/** Keeps sessions in a folder, which the processes of one machine can share. */
export function fileDriver(options: FileDriverOptions): SessionDriver {
  refuseUnknownOptions('The file session driver', options, ['dir']);
  if (typeof options.dir !== 'string' || options.dir === '') throw invalidOption('dir', "a folder's path");
  return new FileDriver(resolve(options.dir));
}
