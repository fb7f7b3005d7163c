import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { currentContext, withContext, type AmbientContext } from '@tenonjs/contracts/context';
import { Entry, type Lifetime, type Payload, type Stamp } from './entry.js';
import { pollDelay, StoreLock } from './lock.js';
import type { Store } from './store.js';
import type { Tags } from './tags.js';
import { timerDelay } from './ttl.js';

/** One value that `remember` or `flexible` wants. */
export interface Recipe {
  /** As the driver knows it. */
  readonly key: string;
  readonly tags: Tags;
  readonly compute: () => unknown;
  lifetime(now: number): Lifetime;
  encode(value: unknown): Payload;
  /** The stored entry, if it can be used, ready to be shared. */
  read(): Promise<Entry | undefined>;
  /** A copy of the entry's value. */
  decode(entry: Entry): unknown;
  onWritten(): void;
}

interface Result {
  readonly value: unknown;
  /** Absent when a flush of one of its tags, or a change to the entry that it refreshes, overtook it. */
  readonly entry: Entry | undefined;
}

export interface ComputationTimes {
  readonly leaseMs: number;
  readonly maxWaitMs: number;
}

const COMPUTING = Symbol.for('tenon.cache.computing');
const LONGEST_TAG_HOLD_MS = 3_600_000;

type Context = AmbientContext & { readonly [COMPUTING]?: readonly string[] };

/** Has each missing value computed once: callers in this process share a promise, and processes a lease. */
export class Computations {
  readonly #store: Store;
  readonly #times: ComputationTimes;
  readonly #flights = new Map<string, Promise<Result | undefined>>();

  constructor(store: Store, times: ComputationTimes) {
    this.#store = store;
    this.#times = times;
  }

  async obtain(recipe: Recipe): Promise<unknown> {
    const now = this.#store.now();
    if (this.#store.driver.keepsNothing || recipe.lifetime(now).expiresAt <= now) {
      // Refused all the same, so that code does not come to depend on a value that no other store takes.
      const value = await recipe.compute();
      recipe.encode(value);
      return value;
    }
    const deadline = performance.now() + this.#times.maxWaitMs;
    for (;;) {
      const stamp = await recipe.tags.stamp(this.#holdUntil(recipe));
      const id = flightId(recipe, stamp);
      // A callback that remembers its own key would wait for itself.
      const isNested = (currentContext() as Context)[COMPUTING]?.includes(id);
      if (isNested || performance.now() >= deadline) return (await this.#compute(recipe, stamp, id)).value;

      const flight = this.#flights.get(id);
      if (flight) {
        const entry = (await settledBy(deadline, flight))?.entry;
        if (entry) return recipe.decode(entry);
      } else {
        const result = await this.#fly(id, this.#lead(recipe, stamp, id, deadline));
        if (result) return result.value;
      }
    }
  }

  /** Replaces a stale entry in the background, unless someone is at it already. */
  refresh(recipe: Recipe, stale: Entry): void {
    const { stamp } = stale;
    const id = flightId(recipe, stamp);
    if (this.#flights.has(id)) return;
    // The reader's transaction may have ended by then, and must not be kept waiting.
    const flight = withContext({ transaction: undefined }, async () => {
      await nextTurn();
      return this.#tryLeading(recipe, stamp, id, stale);
    });
    this.#fly(id, flight).catch(this.#store.reportUnlessClosed);
  }

  #fly(id: string, work: Promise<Result | undefined>): Promise<Result | undefined> {
    const flight = this.#store.track(work).finally(() => this.#flights.delete(id));
    this.#flights.set(id, flight);
    return flight;
  }

  /** Gives nothing when the caller should start again: the wait is over, or the stamp is out of date. */
  async #lead(recipe: Recipe, stamp: Stamp, id: string, deadline: number): Promise<Result | undefined> {
    for (let attempt = 0; performance.now() < deadline; attempt++) {
      const led = await this.#tryLeading(recipe, stamp, id);
      if (led) return led;
      await sleep(pollDelay(attempt));
      const stored = await recipe.read();
      if (stored) return { entry: stored, value: recipe.decode(stored) };
      if (!(await recipe.tags.extend(stamp, this.#holdUntil(recipe)))) break;
    }
    return undefined;
  }

  async #tryLeading(recipe: Recipe, stamp: Stamp, id: string, stale?: Entry): Promise<Result | undefined> {
    const store = this.#store;
    const lock = store.isAtomic ? new StoreLock(store, 'compute', id, this.#times.leaseMs) : undefined;
    const lead = async (): Promise<Result | undefined> => {
      // The last holder may have stored it just before letting go.
      const stored = await recipe.read();
      if (stored && stored.staleAt > store.now()) return { entry: stored, value: recipe.decode(stored) };
      if (!(await recipe.tags.extend(stamp, this.#holdUntil(recipe)))) return undefined;
      return this.#compute(recipe, stamp, id, lock, stale && stored);
    };
    return (await (lock ? lock.get(lead) : lead())) || undefined;
  }

  async #compute(recipe: Recipe, stamp: Stamp, id: string, lock?: StoreLock, stale?: Entry): Promise<Result> {
    const store = this.#store;
    const { leaseMs } = this.#times;
    const renew = (): void => {
      const renewals = [lock?.extend(`${leaseMs}ms`), recipe.tags.extend(stamp, this.#holdUntil(recipe))];
      for (const renewal of renewals) renewal?.catch(store.reportUnlessClosed);
    };
    const renewing = setInterval(renew, timerDelay(leaseMs / 3)).unref();
    try {
      const context: Context = { [COMPUTING]: [...((currentContext() as Context)[COMPUTING] ?? []), id] };
      const value = await withContext(context, recipe.compute);
      const entry = Entry.create(recipe.encode(value), { ...recipe.lifetime(store.now()), stamp });
      if (!(await recipe.tags.extend(stamp, entry.expiresAt))) return { value, entry: undefined };
      if (stale === undefined) await store.write(recipe.key, entry);
      else if (!(await this.#replace(recipe.key, stale, entry))) return { value, entry: undefined };
      recipe.onWritten();
      return { value, entry };
    } finally {
      clearInterval(renewing);
    }
  }

  /** Nobody sees a refresh begin, so it must not undo a `put`, `forget` or `flush` that came meanwhile. */
  async #replace(key: string, stale: Entry, fresh: Entry): Promise<boolean> {
    const { after } = await this.#store.update(key, (current, now) => {
      const isUntouched = current ? current.text === stale.text : stale.expiresAt <= now;
      return isUntouched ? fresh : current;
    });
    return after === fresh;
  }

  /** The tags' records must outlast the computation, or their end would look like a flush. */
  #holdUntil(recipe: Recipe): number {
    const now = this.#store.now();
    const { expiresAt } = recipe.lifetime(now);
    return Math.max(now + this.#times.leaseMs, Math.min(expiresAt, now + LONGEST_TAG_HOLD_MS));
  }
}

/** With the versions, so that nobody who comes after a flush joins a computation from before it. */
function flightId({ key }: Recipe, stamp: Stamp): string {
  return `${stamp.map(([, version]) => version).join()}:${key}`;
}

function settledBy<T>(deadline: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, timerDelay(deadline - performance.now()), undefined);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
