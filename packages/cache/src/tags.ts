import { checkKey } from './checks.js';
import { Entry, NO_TAGS, plainPayload, type Stamp } from './entry.js';
import { invalidOption } from './errors.js';
import type { Store } from './store.js';

const REVOCATION_MS = 60_000;

/**
 * A tag is one record that holds a random version. An entry counts only while its tags have the versions
 * that it was stamped with, so a flush just removes the record. A version never returns, and the record
 * expires soon after the last entry under it.
 */
export class Tags {
  readonly names: readonly string[];
  /** The keys of the tags' records, in the order of `names`. */
  readonly keys: readonly string[];
  readonly #store: Store;

  constructor(store: Store, names: readonly string[]) {
    this.#store = store;
    this.names = Object.freeze([...new Set(names)].sort());
    this.keys = this.names.map((name) => `${store.spaces.tags}:tag:${name}`);
  }

  with(added: string | readonly string[]): Tags {
    const names = [added].flat().map((name) => checkKey(name, 'A tag'));
    if (names.length === 0) throw invalidOption('tags', added, 'at least one name');
    return new Tags(this.#store, [...this.names, ...names]);
  }

  /** `records` are the entries under `keys`. */
  admit(entry: Entry | undefined, records: readonly (Entry | undefined)[]): Entry | undefined {
    return this.names.every((_, at) => records[at] && records[at].scalar === entry?.stamp[at]?.[1])
      ? entry
      : undefined;
  }

  /** The current versions, made if need be, and kept at least until `until`. */
  async stamp(until: number): Promise<Stamp> {
    if (this.names.length === 0) return NO_TAGS;
    return Promise.all(
      this.names.map(async (name, at) => {
        let version: string | undefined;
        while (version === undefined) version = await this.#keep(this.keys[at]!, until);
        return [name, version] as const;
      }),
    );
  }

  /** Keeps the stamp's versions at least until `until`. False if one of its tags was flushed. */
  async extend(stamp: Stamp, until: number): Promise<boolean> {
    const kept = await Promise.all(
      stamp.map(([, version], at) => this.#keep(this.keys[at]!, until, version)),
    );
    return !kept.includes(undefined);
  }

  async flush(): Promise<void> {
    await Promise.all(this.keys.map((key) => this.#remove(key)));
  }

  async #keep(key: string, until: number, only?: string): Promise<string | undefined> {
    const store = this.#store;
    const { before, after } = await store.update(key, (current, now) => {
      const version = versionOf(current);
      if (only !== undefined && version !== only) return current;
      if (version !== undefined && current!.expiresAt >= until) return current;
      // A tenth longer, so that a stream of writes seldom has to move it.
      const expiresAt = Math.max(now + 1, until + Math.ceil((until - now) / 10));
      return Entry.create(plainPayload(version ?? crypto.randomUUID()), { expiresAt });
    });
    const version = versionOf(after);
    if (only !== undefined && version !== only) return undefined;
    if (store.isAtomic || before === undefined || before === after) return version;

    // Without an atomic step, this write may have brought back a version that another process just flushed.
    if ((await store.read(this.#revocationKey(version!))) === undefined) return version;
    await store.update(key, (current) => (versionOf(current) === version ? undefined : current));
    return undefined;
  }

  async #remove(key: string): Promise<void> {
    const store = this.#store;
    if (store.isAtomic) return store.write(key, undefined);
    const version = versionOf(await store.read(key));
    if (version === undefined) return;
    const revocation = Entry.create(plainPayload(version), { expiresAt: store.now() + REVOCATION_MS });
    await store.write(this.#revocationKey(version), revocation);
    await store.update(key, () => undefined);
  }

  #revocationKey(version: string): string {
    return `${this.#store.spaces.tags}:revoked:${version}`;
  }
}

export function isSameStamp(a: Stamp, b: Stamp): boolean {
  return a.length === b.length && a.every(([, version], at) => version === b[at]![1]);
}

function versionOf(record: Entry | undefined): string | undefined {
  return typeof record?.scalar === 'string' ? record.scalar : undefined;
}
