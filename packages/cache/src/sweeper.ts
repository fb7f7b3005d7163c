import { setImmediate as nextTurn } from 'node:timers/promises';
import { withFreshContext } from '@tenonjs/contracts/context';
import { Entry, plainPayload } from './entry.js';
import type { Store } from './store.js';
import { Tags } from './tags.js';

type Chore = 'expired' | 'flushed';

const INTERVAL_MS = 600_000;

/** Gives back the room of entries that nobody can read any more. Use sets it off, so it needs no timer. */
export class Sweeper {
  readonly #store: Store;
  readonly #due: Record<Chore, number> = { expired: -Infinity, flushed: -Infinity };

  constructor(store: Store) {
    this.#store = store;
  }

  afterWrite(): void {
    if (this.#store.driver.prune) this.#consider('expired');
  }

  afterTagFlush(): void {
    if (this.#store.driver.keys) this.#consider('flushed');
  }

  async sweep(): Promise<number> {
    return (await this.#run('expired')) + (await this.#run('flushed'));
  }

  #consider(chore: Chore): void {
    const store = this.#store;
    const now = store.now();
    if (now < this.#due[chore]) return;
    this.#due[chore] = now + INTERVAL_MS;
    withFreshContext({}, () => store.track(this.#runIfFirst(chore))).catch(store.reportUnlessClosed);
  }

  /** A record in the store says who sweeps, so that a fleet of processes does it once between them. */
  async #runIfFirst(chore: Chore): Promise<void> {
    const { before, after } = await this.#store.update(
      `${this.#store.spaces.locks}:sweep:${chore}`,
      (current, now) =>
        current ?? Entry.create(plainPayload(1), { expiresAt: now + INTERVAL_MS, isLock: true }),
    );
    this.#due[chore] = after!.expiresAt;
    if (before === undefined) await this.#run(chore);
  }

  #run(chore: Chore): Promise<number> {
    const store = this.#store;
    return store.call(async () => {
      let removed = 0;
      const batches = chore === 'expired' ? store.driver.prune?.(store.now()) : this.#removeFlushed();
      for await (const count of batches ?? []) {
        removed += count;
        await nextTurn();
        if (store.isClosed) break;
      }
      return removed;
    });
  }

  async *#removeFlushed(): AsyncIterable<number> {
    const store = this.#store;
    for await (const keys of store.driver.keys?.(store.spaces.tagged) ?? []) {
      const entries = await store.readMany(keys);
      const tagsOf = entries.map((entry) => new Tags(store, entry?.stamp.map(([name]) => name) ?? []));
      // Read after the entries, so a version that differs is a later one.
      const tagKeys = [...new Set(tagsOf.flatMap((tags) => tags.keys))];
      const records = new Map((await store.readMany(tagKeys)).map((record, at) => [tagKeys[at], record]));
      let removed = 0;
      for (const [at, entry] of entries.entries()) {
        const current = tagsOf[at]!.keys.map((key) => records.get(key));
        if (entry === undefined || tagsOf[at]!.admit(entry, current)) continue;
        await store.update(keys[at]!, (latest) => (latest?.text === entry.text ? undefined : latest));
        removed++;
      }
      yield removed;
    }
  }
}
