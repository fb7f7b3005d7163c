import { setImmediate as nextTurn } from 'node:timers/promises';
import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { Reservation } from '../driver.js';
import type { Attempt, AttemptParts, Complete } from './attempt.js';
import { DriverCalls } from './driver-calls.js';
import { Interruption } from './interruption.js';
import { emptyOutbox, keepSweeping } from './outbox-sweeps.js';
import type { WorkerParts } from './parts.js';
import { onAbort, pause } from './waiting.js';
import type { WorkSettings } from './work-options.js';

/** A worker that is meant to end gives up on a failing driver; any other keeps trying. */
const MAX_CALLS_WHEN_FINITE = 5;
const LONGEST_TURN_MS = 5;
/** For when a test's fake timers hold the clock still. */
const MOST_JOBS_PER_TURN = 200;

type Begin = (reservation: Reservation, complete: Complete) => Attempt;

/** Runs jobs, from when it is made. */
export class Worker {
  readonly finished: Promise<void>;
  readonly #parts: AttemptParts;
  readonly #stop = new Interruption();
  /** Takes no more jobs. At a limit this aborts alone, and the running jobs are not hurried. */
  readonly #retire = new Interruption<void>();
  readonly #intake: DriverCalls;
  readonly #running = new Set<Promise<void>>();
  /** Replaced before each look at the queue, so a job that arrives during the look is not slept through. */
  #alarm = new Interruption<void>();
  #onSlotFree: (() => void) | undefined;
  #turn: Promise<void> | undefined;
  #turnedAt = 0;
  #jobsInTurn = 0;
  /** Calls under way that may bring a job, and so count towards `maxJobs`. */
  #looks = 0;
  #started = 0;
  #ended = 0;

  constructor(parts: WorkerParts, settings: WorkSettings) {
    const stopping = this.#stop;
    // Not a spread: on Node 20 each worker's parts would have their own hidden class, and undo the optimised code.
    this.#parts = Object.assign({}, parts, { settings, stopping, calls: new DriverCalls(parts, stopping) });
    this.#intake = new DriverCalls(parts, this.#retire);
    // Whatever request or transaction started the worker is no part of its work.
    this.finished = withFreshContext({ app: parts.app }, () => this.#run());
  }

  readonly wake = (): void => this.#alarm.abort();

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
    this.#retire.abort();
    this.wake();
  }

  async #run(): Promise<void> {
    const { settings, jobs, outboxes } = this.#parts;
    const retired = this.#retire;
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
      const begin: Begin = (reservation, complete) => new Attempt(this.#parts, reservation, complete);
      while (!retired.isAborted) {
        if (this.#running.size < settings.concurrency && this.#mayLook()) await this.#step(begin);
        else await new Promise<void>((resolve) => (this.#onSlotFree = resolve));
      }
    } finally {
      this.#takeNoMore();
      await Promise.all([...this.#running, ...background]);
      withdraw();
    }
  }

  async #step(begin: Begin): Promise<void> {
    const { settings, calls, stopping, observers, connection } = this.#parts;
    if (this.#alarm.isAborted) this.#alarm = new Interruption<void>();
    if (observers.has('looping')) {
      const mayWork = await observers.call('looping', [connection, settings.queues], (error) =>
        calls.report(error),
      );
      if (this.#retire.isAborted) return;
      if (!mayWork) return pause(settings.sleepMs, this.#retire);
      if (!this.#mayLook()) return;
    }
    const ended = this.#ended;
    this.#looks++;
    const reservation = await this.#persist(() => this.#reserve());
    this.#looks--;

    if (reservation === undefined) {
      // A job that was running during the look may have queued another.
      const isAllDone = this.#running.size === 0 && ended === this.#ended;
      if (settings.stopWhenEmpty && isAllDone) this.#takeNoMore();
      await pause(settings.sleepMs, this.#alarm);
    } else if (stopping.isAborted) {
      await calls.persist(() => reservation.release(reservation.failures), Infinity);
    } else {
      this.#countStart();
      const slot: Promise<void> = this.#occupySlot(begin, reservation).then(() => this.#freeSlot(slot));
      this.#running.add(slot);
    }
  }

  #mayLook(): boolean {
    return !this.#retire.isAborted && this.#started + this.#looks < this.#parts.settings.maxJobs;
  }

  #countStart(): void {
    if (++this.#started >= this.#parts.settings.maxJobs) this.#takeNoMore();
  }

  /** Runs the job, and each one that the driver gives on completing the one before. */
  async #occupySlot(begin: Begin, first: Reservation): Promise<void> {
    const { app, stopping } = this.#parts;
    let upcoming: Attempt | undefined;
    const complete: Complete = (reservation) =>
      this.#complete(reservation, (next) => {
        // At once, so that its lease is renewed while the scope of the job before it closes.
        upcoming = withFreshContext({ app }, () => begin(next, complete));
      });
    upcoming = begin(first, complete);
    while (upcoming) {
      const attempt: Attempt = upcoming;
      upcoming = undefined;
      await (stopping.isAborted ? attempt.handBack() : attempt.run());
      const rest = this.#afterJob();
      if (rest) await rest;
    }
  }

  async #complete(reservation: Reservation, onNext: (next: Reservation) => void): Promise<boolean> {
    if (!reservation.completeAndReserve || !this.#mayFollow(reservation)) return reservation.complete();
    const { settings, stopping, calls } = this.#parts;
    this.#looks++;
    let step;
    try {
      step = await reservation.completeAndReserve();
    } finally {
      this.#looks--;
    }
    const { isCompleted, next } = step;
    if (next && stopping.isAborted) {
      // Here, since a stopping worker may have given up waiting for this answer.
      await next.release(next.failures).catch((error: unknown) => calls.report(error));
    } else if (next) {
      this.#countStart();
      onNext(next);
      // There may be more, for the free slots.
      if (this.#running.size < settings.concurrency) this.wake();
    }
    return isCompleted;
  }

  /** Not if another queue goes first, or if something has a say between one job and the next. */
  #mayFollow({ queue }: Reservation): boolean {
    const { settings, observers } = this.#parts;
    return (
      this.#mayLook() &&
      queue === settings.queues[0] &&
      settings.restMs === 0 &&
      settings.memoryBytes === Infinity &&
      !observers.has('after') &&
      !observers.has('looping')
    );
  }

  #afterJob(): Promise<void> | undefined {
    const { memoryBytes, restMs } = this.#parts.settings;
    if (memoryBytes !== Infinity && process.memoryUsage.rss() >= memoryBytes) this.#takeNoMore();
    if (restMs > 0) return pause(restMs, this.#retire);
    // A driver may answer without a turn of the event loop, which would starve requests, timers and signals.
    const isYoung =
      ++this.#jobsInTurn < MOST_JOBS_PER_TURN && performance.now() - this.#turnedAt < LONGEST_TURN_MS;
    if (isYoung && !this.#turn) return undefined;
    return (this.#turn ??= nextTurn().then(() => {
      this.#turn = undefined;
      this.#turnedAt = performance.now();
      this.#jobsInTurn = 0;
    }));
  }

  #freeSlot(slot: Promise<void>): void {
    this.#running.delete(slot);
    this.#ended++;
    (this.#onSlotFree ?? this.wake)();
    this.#onSlotFree = undefined;
  }

  /** In steps, since one timer cannot wait longer than 24 days. */
  async #retireAfter(milliseconds: number): Promise<void> {
    const end = performance.now() + milliseconds;
    while (!this.#retire.isAborted && performance.now() < end)
      await pause(end - performance.now(), this.#retire);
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
