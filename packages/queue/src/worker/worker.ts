import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { Reservation } from '../driver.js';
import type { AttemptParts } from './attempt.js';
import { DriverCalls } from './driver-calls.js';
import { emptyOutbox, keepSweeping } from './outbox-sweeps.js';
import type { WorkerParts } from './parts.js';
import { onAbort, pause } from './waiting.js';
import type { WorkSettings } from './work-options.js';

/** A worker that is meant to end gives up on a failing driver; any other keeps trying. */
const MAX_CALLS_WHEN_FINITE = 5;

type Run = (reservation: Reservation) => Promise<unknown>;

/** Runs jobs, from when it is made. */
export class Worker {
  readonly finished: Promise<void>;
  readonly #parts: AttemptParts;
  readonly #stop = new AbortController();
  /** Takes no more jobs. At a limit this aborts alone, and the running jobs are not hurried. */
  readonly #retire = new AbortController();
  readonly #intake: DriverCalls;
  readonly #running = new Set<Promise<void>>();
  /** Replaced before each look at the queue, so a job that arrives during the look is not slept through. */
  #alarm = new AbortController();
  #onSlotFree: (() => void) | undefined;
  #started = 0;
  #ended = 0;

  constructor(parts: WorkerParts, settings: WorkSettings) {
    const stopping = this.#stop.signal;
    // Each running job listens.
    setMaxListeners(0, stopping, this.#retire.signal);
    this.#parts = { ...parts, settings, stopping, calls: new DriverCalls(parts, stopping) };
    this.#intake = new DriverCalls(parts, this.#retire.signal);
    // Whatever request or transaction started the worker is no part of its work.
    this.finished = withFreshContext({ app: parts.app }, () => this.#run());
  }

  readonly wake = (): void => this.#alarm.abort(null);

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
    this.#takeNoMore();
  }

  #takeNoMore(): void {
    this.#retire.abort(null);
    this.wake();
  }

  async #run(): Promise<void> {
    const { settings, jobs, outboxes } = this.#parts;
    const retired = this.#retire.signal;
    const withdraw = onAbort(settings.signal, () => this.#requestStop());
    const background: Promise<void>[] = [];
    try {
      if (settings.maxTimeMs !== Infinity) background.push(this.#retireAfter(settings.maxTimeMs));
      // Here, so that a process which only dispatches does not load the code that runs jobs.
      const { Attempt } = await import('./attempt.js');
      await jobs.load();
      for (const outbox of outboxes) {
        if (settings.stopWhenEmpty) await this.#persist(() => emptyOutbox(outbox, retired));
        background.push(keepSweeping(this.#parts, outbox, retired, this.wake));
      }
      const run: Run = (reservation) => new Attempt(this.#parts, reservation).run();
      while (!retired.aborted) {
        if (this.#running.size < settings.concurrency) await this.#step(run);
        else await new Promise<void>((resolve) => (this.#onSlotFree = resolve));
      }
    } finally {
      this.#takeNoMore();
      await Promise.all([...this.#running, ...background]);
      withdraw();
    }
  }

  async #step(run: Run): Promise<void> {
    const { settings, calls, stopping, observers, connection } = this.#parts;
    if (this.#alarm.signal.aborted) this.#alarm = new AbortController();
    if (observers.has('looping')) {
      const mayWork = await observers.call('looping', [connection, settings.queues], (error) =>
        calls.report(error),
      );
      if (this.#retire.signal.aborted) return;
      if (!mayWork) return pause(settings.sleepMs, this.#retire.signal);
    }
    const ended = this.#ended;
    const reservation = await this.#persist(() => this.#reserve());

    if (reservation === undefined) {
      // A job that was running during the look may have queued another.
      const isAllDone = this.#running.size === 0 && ended === this.#ended;
      if (settings.stopWhenEmpty && isAllDone) this.#takeNoMore();
      await pause(settings.sleepMs, this.#alarm.signal);
    } else if (stopping.aborted) {
      await calls.persist(() => reservation.release(reservation.failures), Infinity);
    } else {
      if (++this.#started >= settings.maxJobs) this.#takeNoMore();
      const slot: Promise<void> = this.#occupySlot(run, reservation).then(() => this.#freeSlot(slot));
      this.#running.add(slot);
    }
  }

  async #occupySlot(run: Run, reservation: Reservation): Promise<void> {
    const { memoryBytes, restMs } = this.#parts.settings;
    await run(reservation);
    if (memoryBytes !== Infinity && process.memoryUsage.rss() >= memoryBytes) this.#takeNoMore();
    // SQLite answers without a turn of the event loop, which would starve requests, timers and signals.
    await (restMs > 0 ? pause(restMs, this.#retire.signal) : nextTurn());
  }

  #freeSlot(slot: Promise<void>): void {
    const { concurrency } = this.#parts.settings;
    const wasFull = this.#running.size === concurrency;
    this.#running.delete(slot);
    this.#ended++;
    if (wasFull) this.#onSlotFree?.();
    else this.wake();
  }

  /** In steps, since one timer cannot wait longer than 24 days. */
  async #retireAfter(milliseconds: number): Promise<void> {
    const { signal } = this.#retire;
    const end = performance.now() + milliseconds;
    while (!signal.aborted && performance.now() < end) await pause(end - performance.now(), signal);
    this.#takeNoMore();
  }

  #persist<T>(call: () => Promise<T>): Promise<T | undefined> {
    return this.#intake.persist(call, this.#parts.settings.stopWhenEmpty ? MAX_CALLS_WHEN_FINITE : Infinity);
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
