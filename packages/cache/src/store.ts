import { setTimeout as sleep } from 'node:timers/promises';
import { TenonError, type Clock } from '@tenonjs/contracts';
import { textOf, type CacheDriver, type Found } from './driver.js';
import { Entry } from './entry.js';
import { closed, driverFailure, notAtomic, show } from './errors.js';
import type { Spaces } from './spaces.js';

/** Gives the key's next entry, or `current` to leave it. It may be called several times. */
export type Change = (current: Entry | undefined, now: number) => Entry | undefined;

export interface Outcome {
  readonly before: Entry | undefined;
  readonly after: Entry | undefined;
}

interface Request {
  readonly change: Change;
  /** True when the change does not look at the current entry, so that nothing has to be read. */
  readonly isBlind: boolean;
  readonly resolve: (outcome: Outcome) => void;
  readonly reject: (error: unknown) => void;
}

export interface StoreOptions {
  readonly name: string;
  readonly driver: CacheDriver;
  readonly spaces: Spaces;
  readonly clock: Clock;
  readonly onError: (error: unknown) => void;
  readonly onWrite: () => void;
}

const CLOSE_GRACE_MS = 5000;
const LONGEST_BACKOFF_MS = 64;
const LONGEST_CONTEST_MS = 30_000;

/** A driver seen as entries that expire and can be changed atomically, with coded errors. */
export class Store {
  readonly name: string;
  readonly spaces: Spaces;
  readonly isAtomic: boolean;
  readonly report: (error: unknown) => void;
  readonly driver: CacheDriver;
  readonly #clock: Clock;
  readonly #onWrite: () => void;
  /** For each key that is being updated, the changes that wait for the next round. */
  readonly #waiting = new Map<string, Request[]>();
  #running = 0;
  #closing: Promise<void> | undefined;
  #isClosed = false;

  constructor({ name, driver, spaces, clock, onError, onWrite }: StoreOptions) {
    this.name = name;
    this.spaces = spaces;
    this.isAtomic = driver.swap !== undefined && !driver.keepsNothing;
    this.report = onError;
    this.driver = driver;
    this.#clock = clock;
    this.#onWrite = onWrite;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  now(): number {
    return Math.floor(this.#clock.now());
  }

  requireAtomic(what: string): void {
    if (!this.isAtomic) throw notAtomic(this.name, what);
  }

  /** Makes no promise when the driver makes none: this is the path of every hit. */
  read(key: string): Entry | undefined | Promise<Entry | undefined> {
    if (this.#isClosed) throw closed();
    let found: Found | Promise<Found>;
    try {
      found = this.driver.get(key);
    } catch (error) {
      this.fail(error);
    }
    if (typeof found !== 'object' || found === null || !('then' in found)) return this.#live(found);
    return Promise.resolve(found).then(this.#live, this.fail);
  }

  async readMany(keys: readonly string[]): Promise<(Entry | undefined)[]> {
    if (keys.length === 0) return [];
    const { driver } = this;
    const found = await this.call(async () => {
      if (driver.getMany) return driver.getMany(keys);
      return Promise.all(keys.map(async (key) => driver.get(key)));
    });
    return found.map(this.#live);
  }

  /** It waits in line with the key's updates, or an earlier `forget` could remove what it stores. */
  async write(key: string, entry: Entry | undefined): Promise<void> {
    await this.#enqueue(key, () => entry, true);
  }

  /**
   * Atomic across processes if the store is, and always within this one. Changes to one key that
   * arrive during a round share the next, so a busy counter costs two trips for all of them.
   */
  update(key: string, change: Change): Promise<Outcome> {
    return this.#enqueue(key, change, false);
  }

  async call<R>(work: () => R | Promise<R>): Promise<R> {
    if (this.#isClosed) throw closed();
    this.#running++;
    try {
      return await work();
    } catch (error) {
      return this.fail(error);
    } finally {
      this.#running--;
    }
  }

  /** Makes `close` wait for the work. */
  track<R>(work: Promise<R>): Promise<R> {
    this.#running++;
    return work.finally(() => this.#running--);
  }

  /** For a failure that nobody awaits. Work that closing cut short is not one. */
  readonly reportUnlessClosed = (error: unknown): void => {
    if (!this.#isClosed) this.report(error);
  };

  readonly fail: (error: unknown) => never = (error) => {
    throw driverFailure(this.name, error);
  };

  close(): Promise<void> {
    return (this.#closing ??= this.#drainAndClose());
  }

  async #drainAndClose(): Promise<void> {
    const deadline = performance.now() + CLOSE_GRACE_MS;
    do await sleep(this.#running > 0 ? 5 : 0);
    while (this.#running > 0 && performance.now() < deadline);
    this.#isClosed = true;
    await this.driver.close?.();
  }

  readonly #live = (found: Found): Entry | undefined => {
    if (found === undefined || found === null) return undefined;
    const entry = found instanceof Entry ? found : Entry.parse(textOf(found)!);
    if (entry === undefined || entry.expiresAt === Infinity) return entry;
    return entry.expiresAt > this.#clock.now() ? entry : undefined;
  };

  #enqueue(key: string, change: Change, isBlind: boolean): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const request = { change, isBlind, resolve, reject };
      const waiting = this.#waiting.get(key);
      if (waiting) waiting.push(request);
      else void this.#runRounds(key, [request]);
    });
  }

  async #runRounds(key: string, waiting: Request[]): Promise<void> {
    this.#waiting.set(key, waiting);
    this.#running++;
    while (waiting.length > 0) {
      const { isBlind } = waiting[0]!;
      const end = waiting.findIndex((request) => request.isBlind !== isBlind);
      const round = waiting.splice(0, end === -1 ? waiting.length : end);
      try {
        await (isBlind ? this.#writeLast(key, round) : this.#runRound(key, round));
      } catch (error) {
        for (const { reject } of round) reject(error);
      }
    }
    this.#running--;
    this.#waiting.delete(key);
  }

  /** Each of the others would be replaced at once. */
  async #writeLast(key: string, round: readonly Request[]): Promise<void> {
    const now = this.now();
    const after = round.at(-1)!.change(undefined, now);
    await this.#put(key, after && after.expiresAt > now ? after : undefined, now);
    for (const { resolve } of round) resolve({ before: undefined, after });
  }

  async #put(key: string, entry: Entry | undefined, now: number): Promise<void> {
    await this.call(() => (entry ? this.driver.put(key, entry, now) : this.driver.forget(key)));
    this.#onWrite();
  }

  async #runRound(key: string, round: readonly Request[]): Promise<void> {
    const deadline = performance.now() + LONGEST_CONTEST_MS;
    for (let attempt = 0; performance.now() < deadline; attempt++) {
      const found = await this.call(() => this.driver.get(key));
      const now = this.now();
      let entry = this.#live(found)?.share();
      const first = entry;
      const replies = round.map(({ change, resolve, reject }) => {
        try {
          const outcome = { before: entry, after: change(entry, now) };
          entry = outcome.after && outcome.after.expiresAt > now ? outcome.after : undefined;
          return (): void => resolve(outcome);
        } catch (error) {
          return (): void => reject(error);
        }
      });
      if (entry?.text === first?.text || (await this.#replace(key, textOf(found), entry, now))) {
        for (const reply of replies) reply();
        return;
      }
      // At random, so that rivals fall out of step.
      await sleep(Math.random() * Math.min(4 * 2 ** attempt, LONGEST_BACKOFF_MS));
    }
    throw new TenonError('E_CACHE_CONTENDED', `Other processes kept changing ${show(key)} for 30 seconds.`, {
      hint: 'Spread the writes over several keys.',
    });
  }

  async #replace(
    key: string,
    expected: string | undefined,
    next: Entry | undefined,
    now: number,
  ): Promise<boolean> {
    if (this.driver.swap === undefined) return this.#put(key, next, now).then(() => true);
    const isSwapped = await this.call(() => this.driver.swap!(key, expected, next, now));
    this.#onWrite();
    return isSwapped;
  }
}
