import { setTimeout as sleep } from 'node:timers/promises';
import { TenonError, toMilliseconds, type Duration, type Lock } from '@tenonjs/contracts';
import { checkFunction } from './checks.js';
import { Entry, plainPayload } from './entry.js';
import { show } from './errors.js';
import type { Store } from './store.js';
import { positiveMilliseconds } from './ttl.js';

const LONGEST_PAUSE_MS = 100;

/** How long to pause before looking again: briefly at first, and never in step with other waiters. */
export function pollDelay(attempt: number): number {
  return Math.min(5 * 2 ** attempt, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
}

export class StoreLock implements Lock {
  readonly name: string;
  readonly #store: Store;
  readonly #key: string;
  readonly #milliseconds: number;
  readonly #owner: string;

  /** `kind` keeps the cache's own locks apart from its users'. */
  constructor(store: Store, kind: 'named' | 'compute', name: string, milliseconds: number, owner?: string) {
    this.name = name;
    this.#store = store;
    this.#key = `${store.spaces.locks}:${kind}:${name}`;
    this.#milliseconds = milliseconds;
    this.#owner = owner ?? crypto.randomUUID();
  }

  owner(): string {
    return this.#owner;
  }

  get(): Promise<boolean>;
  get<R>(work: () => R | Promise<R>): Promise<R | false>;
  async get(work?: () => unknown): Promise<unknown> {
    if (work !== undefined) checkFunction("A lock's callback", work);
    return (await this.#acquire()) && this.#run(work);
  }

  block(wait: Duration): Promise<true>;
  block<R>(wait: Duration, work: () => R | Promise<R>): Promise<R>;
  async block(wait: Duration, work?: () => unknown): Promise<unknown> {
    if (work !== undefined) checkFunction("A lock's callback", work);
    const milliseconds = toMilliseconds(wait);
    // Not by the cache's clock, which a test may have stopped.
    const deadline = performance.now() + milliseconds;
    for (let attempt = 0; !(await this.#acquire()); attempt++) {
      const left = deadline - performance.now();
      if (left <= 0) {
        const message = `The lock ${show(this.name)} was still taken after ${milliseconds} ms.`;
        throw new TenonError('E_CACHE_LOCK_TIMEOUT', message, {
          hint: 'Wait longer. If its holder died and it has no time to live, call forceRelease().',
        });
      }
      await sleep(Math.min(pollDelay(attempt), left));
    }
    return this.#run(work);
  }

  async extend(ttl: Duration): Promise<boolean> {
    const milliseconds = positiveMilliseconds("A lock's extension", ttl);
    const { before } = await this.#store.update(this.#key, (current, now) =>
      this.#owns(current) ? this.#entry(now + milliseconds) : current,
    );
    return this.#owns(before);
  }

  async release(): Promise<boolean> {
    const { before } = await this.#store.update(this.#key, (current) =>
      this.#owns(current) ? undefined : current,
    );
    return this.#owns(before);
  }

  forceRelease(): Promise<void> {
    return this.#store.write(this.#key, undefined);
  }

  async isOwnedByCurrentProcess(): Promise<boolean> {
    return this.#owns(await this.#store.read(this.#key));
  }

  async #acquire(): Promise<boolean> {
    const { before } = await this.#store.update(
      this.#key,
      (current, now) => current ?? this.#entry(now + (this.#milliseconds || Infinity)),
    );
    return before === undefined;
  }

  async #run(work: (() => unknown) | undefined): Promise<unknown> {
    if (work === undefined) return true;
    try {
      return await work();
    } finally {
      // A failed release must not hide the work's result or error, or make a caller repeat the work.
      await this.release().catch(this.#store.report);
    }
  }

  #entry(expiresAt: number): Entry {
    return Entry.create(plainPayload(this.#owner), { expiresAt, isLock: true });
  }

  #owns(entry: Entry | undefined): boolean {
    return entry?.scalar === this.#owner;
  }
}
