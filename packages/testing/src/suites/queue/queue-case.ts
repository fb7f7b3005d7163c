import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, JobQueue, Queueable } from '@tenonjs/contracts';

interface StoredJob {
  readonly id: string;
  readonly name: string;
  readonly queue: string;
  readonly envelope: string;
}

export interface Reservation extends StoredJob {
  readonly failures: number;
  readonly takeovers: number;
  renew(): Promise<boolean>;
  complete(): Promise<boolean>;
  completeAndReserve?(): Promise<{ readonly isCompleted: boolean; readonly next?: Reservation | undefined }>;
  release(failures: number, delayMs?: number): Promise<boolean>;
  fail(error: string): Promise<boolean>;
}

/** `QueueDriver` of `@tenonjs/queue`, as far as the suite calls it. */
export interface Driver {
  push(jobs: readonly (StoredJob & { readonly delayMs: number })[]): Promise<void>;
  reserve(queue: string, leaseMs: number): Promise<Reservation | undefined>;
  size(queue: string): Promise<{ waiting: number; delayed: number; running: number }>;
  queues(): Promise<string[]>;
  clear(queue: string): Promise<number>;
  failed(limit: number): Promise<(Omit<StoredJob, 'envelope'> & { error: string; failedAt: Date })[]>;
  retry(id?: string): Promise<number>;
  forget(id: string): Promise<boolean>;
  prune(ageMs?: number): Promise<number>;
}

export interface QueueUnderTest {
  /** On empty storage. */
  readonly driver: Driver;
  /** Made on that driver, and installed. The suite closes it. */
  readonly queue: JobQueue &
    AsyncDisposable & { work(options: { stopWhenEmpty: true; concurrency?: number }): Promise<void> };
  /** A database in whose transactions the queue takes jobs: the driver's own, or the outbox. */
  readonly db: Database;
}

/** Behaviours by name. */
export type QueueCases = Readonly<Record<string, (bench: QueueUnderTest) => Promise<void>>>;

export const HOUR_MS = 3_600_000;

export function stored(name: string, queue = 'default', delayMs = 0): StoredJob & { delayMs: number } {
  return { id: crypto.randomUUID(), name, queue, envelope: JSON.stringify({ name }), delayMs };
}

/** Waits for a job to be due. The limit only ends a hang; it measures nothing. */
export async function take(driver: Driver, leaseMs = HOUR_MS, queue = 'default'): Promise<Reservation> {
  for (let tries = 0; tries < 1000; tries++) {
    const reservation = await driver.reserve(queue, leaseMs);
    if (reservation) return reservation;
    await sleep(10);
  }
  throw new Error(`No job came due on the queue ${queue}.`);
}

/** Completes what is due, and gives the names in the order they came. */
export async function takeAll(driver: Driver, queue = 'default'): Promise<string[]> {
  const names: string[] = [];
  for (let job; (job = await driver.reserve(queue, HOUR_MS));) {
    names.push(job.name);
    assert.equal(await job.complete(), true);
  }
  return names;
}

/** Compares as JSON, since a runner's sandbox may give the two sides different prototypes. */
export function assertSame(actual: unknown, expected: unknown): void {
  assert.deepEqual(JSON.parse(JSON.stringify([actual])), JSON.parse(JSON.stringify([expected])));
}

interface Recorder {
  readonly ran: unknown[];
  readonly job: (value: unknown) => Queueable;
  readonly drain: () => Promise<void>;
}

/** Registers a job that records its value, and then calls `work`. */
export function recorder({ queue }: QueueUnderTest, work?: (value: unknown) => unknown): Recorder {
  const ran: unknown[] = [];
  class Recorded {
    constructor(readonly value: unknown) {}

    async handle(): Promise<void> {
      ran.push(this.value);
      await work?.(this.value);
    }
  }
  queue.register([Recorded]);
  return { ran, job: (value) => new Recorded(value), drain: () => queue.work({ stopWhenEmpty: true }) };
}
