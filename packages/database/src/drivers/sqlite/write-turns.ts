import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../errors.js';
import type { FileLock } from './file-lock.js';

/** How long a process may write before it looks whether another one is waiting. */
const SLICE_MS = 10;
/** How long a waiting process is given to take its turn. It may be suspended, or busy. */
const COURTESY_MS = 100;

function isBusy(error: unknown): boolean {
  return codeOf(error) === 'E_LOCK_TIMEOUT';
}

/** SQLite's own busy timeout would sleep with the event loop blocked. */
export function retryWhileBusy<R>(attempt: () => R, timeout: number): R | Promise<R> {
  try {
    return attempt();
  } catch (error) {
    if (!isBusy(error)) throw error;
    return poll(attempt, timeout);
  }
}

async function poll<R>(attempt: () => R, timeout: number, beforeAttempt?: () => void): Promise<R> {
  const started = performance.now();
  for (;;) {
    await sleep(performance.now() - started < 200 ? 1 : 5);
    try {
      beforeAttempt?.();
      return attempt();
    } catch (error) {
      if (!isBusy(error) || performance.now() - started > timeout) throw error;
    }
  }
}

/**
 * SQLite has no queue for its write lock, so a process that commits batch after batch would keep it
 * for ever. Here a waiting process holds a second lock, the turnstile, and writers pass through that first.
 */
export class WriteTurns {
  readonly #openTurnstile: () => FileLock;
  readonly #timeout: number;
  #turnstile: FileLock | undefined;
  #sliceEnds = 0;

  constructor(openTurnstile: () => FileLock, timeout: number) {
    this.#openTurnstile = openTurnstile;
    this.#timeout = timeout;
  }

  /** `attempt` takes the write lock, or throws without having changed anything. One call at a time. */
  write<R>(attempt: () => R): R | Promise<R> {
    if (performance.now() < this.#sliceEnds) {
      try {
        return attempt();
      } catch (error) {
        if (!isBusy(error)) throw error;
      }
    }
    return this.#queue(attempt);
  }

  async #queue<R>(attempt: () => R): Promise<R> {
    const turnstile = (this.#turnstile ??= this.#openTurnstile());
    const courtesyEnds = performance.now() + COURTESY_MS;
    while (!turnstile.tryAcquire() && performance.now() < courtesyEnds) await sleep(1);
    try {
      return attempt();
    } catch (error) {
      if (!isBusy(error)) throw error;
      return await poll(attempt, this.#timeout, () => turnstile.tryAcquire());
    } finally {
      turnstile.release();
      this.#sliceEnds = performance.now() + SLICE_MS;
    }
  }
}
