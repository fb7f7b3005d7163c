import { checkKey } from './checks.js';
import { Entry, NO_TAGS, type Payload, type Stamp } from './entry.js';
import type { Outcome, Store } from './store.js';
import { isSameStamp, type Tags } from './tags.js';

const READ_BATCH = 500;
const WRITE_BATCH = 16;
/** How long tags are kept for an update whose entry does not exist yet. */
const UPDATE_HOLD_MS = 1000;

/** The entries under one set of tags, or under none. An entry with a flushed tag looks absent. */
export class Shelf {
  readonly tags: Tags;
  readonly #store: Store;
  readonly #start: string;
  readonly #isTagged: boolean;

  constructor(store: Store, tags: Tags) {
    this.tags = tags;
    this.#store = store;
    this.#isTagged = tags.names.length > 0;
    const { tagged, values } = store.spaces;
    this.#start = this.#isTagged ? `${tagged}:${JSON.stringify(tags.names)}:` : `${values}:`;
  }

  /** The key as the driver knows it. */
  locate(key: string): string {
    return this.#start + checkKey(key);
  }

  read(key: string): Entry | undefined | Promise<Entry | undefined> {
    if (!this.#isTagged) return this.#store.read(this.locate(key));
    return this.readMany([key]).then(([entry]) => entry);
  }

  async readMany(keys: readonly string[]): Promise<(Entry | undefined)[]> {
    const located = keys.map((key) => this.locate(key));
    const entries: (Entry | undefined)[] = [];
    for (let start = 0; start < located.length; start += READ_BATCH) {
      const found = await this.#store.readMany([
        ...this.tags.keys,
        ...located.slice(start, start + READ_BATCH),
      ]);
      const records = found.splice(0, this.tags.keys.length);
      entries.push(...found.map((entry) => this.tags.admit(entry, records)));
    }
    return entries;
  }

  /** False if `expiresAt` has passed, and the keys were forgotten instead. */
  async write(items: readonly (readonly [key: string, Payload])[], expiresAt: number): Promise<boolean> {
    const located = items.map(([key, payload]) => [this.locate(key), payload] as const);
    const isLive = expiresAt > this.#store.now();
    const stamp = this.#isTagged && isLive && items.length > 0 ? await this.tags.stamp(expiresAt) : undefined;
    for (let start = 0; start < located.length; start += WRITE_BATCH) {
      const batch = located.slice(start, start + WRITE_BATCH);
      await Promise.all(
        batch.map(([key, payload]) => this.#store.write(key, Entry.create(payload, { expiresAt, stamp }))),
      );
    }
    return isLive;
  }

  /** Removes the entry, and gives it if it could still be read. */
  async take(key: string): Promise<Entry | undefined> {
    const { before } = await this.#store.update(this.locate(key), () => undefined);
    return before && this.tags.admit(before, await this.#store.readMany(this.tags.keys));
  }

  /** Like the store's `update`. A new entry must carry the stamp that `change` is given. */
  async update(
    key: string,
    change: (current: Entry | undefined, now: number, stamp: Stamp) => Entry | undefined,
  ): Promise<Outcome> {
    const located = this.locate(key);
    // With nothing awaited, so that it keeps its place among the key's other changes.
    if (!this.#isTagged) return this.#store.update(located, (current, now) => change(current, now, NO_TAGS));
    // An entry with another stamp may be newer than ours. Only one that was seen before ours was taken is old.
    let old: string | undefined;
    for (;;) {
      const stamp = await this.tags.stamp(this.#store.now() + UPDATE_HOLD_MS);
      const isOurs = (entry: Entry | undefined): boolean => !entry || isSameStamp(entry.stamp, stamp);
      const { before, after } = await this.#store.update(located, (current, now) => {
        if (isOurs(current)) return change(current, now, stamp);
        return current!.text === old ? change(undefined, now, stamp) : current;
      });
      if (isOurs(before) || before!.text === old) {
        if (after && after !== before) await this.tags.extend(stamp, after.expiresAt);
        return { before: isOurs(before) ? before : undefined, after };
      }
      old = before!.text;
    }
  }
}
