import { setImmediate as nextTurn } from 'node:timers/promises';
import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { Reservation } from '../driver.js';
import type { AttemptParts } from './attempt.js';
import { DriverCalls } from './driver-calls.js';
import type { WorkerParts } from './parts.js';
import { onAbort, pause } from './waiting.js';
import type { WorkSettings } from './work-options.js';

/** A worker that is meant to end gives up on a failing driver; any other keeps trying. */
const MAX_CALLS_WHEN_FINITE = 5;

/** Runs jobs one at a time, from when it is made. */
export class Worker {
  readonly finished: Promise<void>;
  readonly #parts: AttemptParts;
  readonly #stop = new AbortController();
  /** Replaced before each look at the queue, so a job that arrives during the look is not slept through. */
  #alarm = new AbortController();

  constructor(parts: WorkerParts, settings: WorkSettings) {
    const stopping = this.#stop.signal;
    this.#parts = { ...parts, settings, stopping, calls: new DriverCalls(parts, stopping) };
    // Whatever request or transaction started the worker is no part of its work.
    this.finished = withFreshContext({ app: parts.app }, () => this.#run());
  }

  wake(): void {
    this.#alarm.abort(null);
  }

  /** Resolves when the worker has ended. Its failure, if any, goes to whoever awaits `finished`. */
  async stop(): Promise<void> {
    this.#requestStop();
    await this.finished.catch(() => {});
  }

  #requestStop(): void {
    this.#stop.abort(
      new TenonError('E_WORKER_STOPPING', 'The worker is stopping.', {
        hint: 'A job that lets this error through goes back on its queue without using up a try.',
      }),
    );
    this.wake();
  }

  async #run(): Promise<void> {
    const { settings, jobs, stopping } = this.#parts;
    const withdraw = onAbort(settings.signal, () => this.#requestStop());
    try {
      // Here, so that a process which only dispatches does not load the code that runs jobs.
      const { Attempt } = await import('./attempt.js');
      await jobs.load();
      const run = (reservation: Reservation): Promise<void> => new Attempt(this.#parts, reservation).run();
      while (!stopping.aborted && (await this.#step(run))) {
        // SQLite answers without a turn of the event loop, which would starve requests, timers and signals.
        await nextTurn();
      }
    } finally {
      withdraw();
    }
  }

  /** Gives whether to go on. */
  async #step(run: (reservation: Reservation) => Promise<void>): Promise<boolean> {
    const { settings, calls, stopping } = this.#parts;
    if (this.#alarm.signal.aborted) this.#alarm = new AbortController();
    const maxCalls = settings.stopWhenEmpty ? MAX_CALLS_WHEN_FINITE : Infinity;
    const reservation = await calls.persist(() => this.#reserve(), maxCalls);

    if (reservation === undefined) {
      if (settings.stopWhenEmpty) return false;
      await pause(settings.sleepMs, this.#alarm.signal);
    } else if (stopping.aborted) {
      await calls.persist(() => reservation.release(reservation.failures), Infinity);
    } else {
      await run(reservation);
    }
    return !settings.once;
  }

  async #reserve(): Promise<Reservation | undefined> {
    const { settings, driver, leaseMs } = this.#parts;
    for (const queue of settings.queues) {
      const reservation = await driver.reserve(queue, leaseMs);
      if (reservation) return reservation;
    }
    return undefined;
  }
}
