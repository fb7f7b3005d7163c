import { existsSync, statSync, type Dirent } from 'node:fs';
import { readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { digest } from '../../digest.js';
import { spaceOf, type CacheDriver, type CacheRecord } from '../../driver.js';
import { shareEventLoop } from '../share-event-loop.js';
import { fencedWrite } from './fenced-write.js';
import {
  formatFile,
  ignoreMissing,
  readHeader,
  readHeaderSync,
  readText,
  readTextSync,
  type Header,
} from './record-file.js';

/** Only what has one of these names is ever removed, since the folder may hold other files. */
const SPACE = /^v1-[\da-f]{32}$/;
const FLUSHED_SPACE = /^v1-[\da-f-]{36}\.flushed$/;
const SHARD = /^[\da-f]{2}$/;
const RECORD = /^[\da-f]{64}$/;
const LEFTOVER = /^[\da-f-]{36,64}\.(?:tmp|turn)$/;

const LEFTOVER_AGE_MS = 600_000;
const MOST_OPEN_FILES = 64;

/** A record is the file `<dir>/<space>/<2 digits>/<digest of the key>`. */
export class FileDriver implements CacheDriver {
  readonly #dir: string;
  readonly #folders = new Map<string, string>();
  readonly #waiting: (() => void)[] = [];
  #open = 0;

  constructor(dir: string) {
    this.#dir = dir;
  }

  get(key: string): Promise<string | undefined> {
    return this.#limited(() => readText(this.#path(key), key));
  }

  async put(key: string, record: CacheRecord): Promise<void> {
    await this.#limited(() => fencedWrite(this.#path(key), formatFile(key, record), () => true));
  }

  async forget(key: string): Promise<void> {
    const path = this.#path(key);
    if (statSync(path, { throwIfNoEntry: false }))
      await this.#limited(() => fencedWrite(path, undefined, () => true));
  }

  swap(key: string, expected: string | undefined, next: CacheRecord | undefined): Promise<boolean> {
    const path = this.#path(key);
    const isUnchanged = (): boolean => readTextSync(path, key) === expected;
    return this.#limited(() => fencedWrite(path, next && formatFile(key, next), isUnchanged));
  }

  /** One rename takes the records and the turns with them, so no write from before it can land after it. */
  async flush(space: string): Promise<void> {
    const flushed = join(this.#dir, `v1-${crypto.randomUUID()}.flushed`);
    await rename(this.#folder(space), flushed).catch(ignoreMissing);
    await removeTree(flushed);
  }

  async *keys(space: string): AsyncIterable<string[]> {
    for (const shard of await shardsOf(this.#folder(space))) {
      const keys: string[] = [];
      for (const file of await list(shard)) {
        const header = isRecord(file) ? await readHeader(join(shard, file.name)) : undefined;
        if (header) keys.push(header.key);
      }
      yield keys;
    }
  }

  async *prune(now: number): AsyncIterable<number> {
    for (const { name } of shuffled(await list(this.#dir))) {
      if (FLUSHED_SPACE.test(name)) await removeTree(join(this.#dir, name));
      if (!SPACE.test(name)) continue;
      for (const shard of await shardsOf(join(this.#dir, name))) yield await pruneShard(shard, now);
    }
  }

  /** A burst of calls must not use up the process's file descriptors. */
  async #limited<R>(work: () => Promise<R>): Promise<R> {
    if (this.#open < MOST_OPEN_FILES) this.#open++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      await shareEventLoop();
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#open--;
    }
  }

  #folder(space: string): string {
    let folder = this.#folders.get(space);
    if (folder === undefined)
      this.#folders.set(space, (folder = join(this.#dir, `v1-${digest(space).slice(0, 32)}`)));
    return folder;
  }

  #path(key: string): string {
    const name = digest(key);
    return join(this.#folder(spaceOf(key)), name.slice(0, 2), name);
  }
}

async function pruneShard(shard: string, now: number): Promise<number> {
  const isOver = (header: Header | undefined): boolean => !header || (header.expires ?? Infinity) <= now;
  let removed = 0;
  for (const file of await list(shard)) {
    const path = join(shard, file.name);
    if (LEFTOVER.test(file.name)) {
      const { mtimeMs = Infinity } = (await stat(path).catch(ignoreMissing)) ?? {};
      if (mtimeMs < Date.now() - LEFTOVER_AGE_MS) await removeTree(path);
    } else if (isRecord(file) && isOver(await readHeader(path)) && existsSync(path)) {
      if (await fencedWrite(path, undefined, () => isOver(readHeaderSync(path)))) removed++;
    }
  }
  return removed;
}

function isRecord(file: Dirent): boolean {
  return file.isFile() && RECORD.test(file.name);
}

async function list(folder: string): Promise<Dirent[]> {
  return (await readdir(folder, { withFileTypes: true }).catch(ignoreMissing)) ?? [];
}

async function shardsOf(folder: string): Promise<string[]> {
  const shards = (await list(folder)).filter((shard) => shard.isDirectory() && SHARD.test(shard.name));
  return shuffled(shards).map(({ name }) => join(folder, name));
}

/** So that sweeps which are cut short still reach everything between them. */
function shuffled<T>(items: readonly T[]): T[] {
  const ranked = items.map((item) => ({ item, rank: Math.random() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

function removeTree(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}
