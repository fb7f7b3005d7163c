import { setTimeout as sleep } from 'node:timers/promises';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import type { StoredJob } from '../driver.js';
import { decodePayload, openEnvelope } from '../envelope.js';
import type { PoppedJob } from '../job-queue.js';
import { milliseconds } from '../option-checks.js';
import { Attempt, type AttemptParts } from './attempt.js';
import { DriverCalls } from './driver-calls.js';
import { Interruption } from './interruption.js';
import type { WorkerParts } from './parts.js';
import { timerLength } from './waiting.js';
import { workSettings } from './work-options.js';

/** Takes a job through all its tries, with no backoff. Gives its error if it failed for good. */
export async function runInline(parts: WorkerParts, job: StoredJob): Promise<Error | undefined> {
  const attemptParts = await withWorkerDefaults(parts);
  for (;;) {
    const reservation = parts.driver.pushReserved?.(job);
    if (!reservation) return undefined;
    let waitMs: number | undefined;
    const failure = await new Attempt(attemptParts, {
      ...reservation,
      release(failures, delayMs = 0) {
        // A release waits for something, such as a rate limit, and would spin without its delay.
        waitMs = failures === reservation.failures ? delayMs : 0;
        return reservation.release(failures, delayMs);
      },
    }).run();
    if (waitMs === undefined) return failure;
    await sleep(timerLength(waitMs));
  }
}

export async function pop(parts: WorkerParts, queue: string): Promise<PoppedJob | undefined> {
  const attemptParts = await withWorkerDefaults(parts);
  const reservation = await outsideTransactions(() => parts.driver.reserve(queue, parts.leaseMs));
  if (!reservation) return undefined;
  const { id, name, failures } = reservation;
  const attempt = (isSkipped: boolean): Promise<void> =>
    outsideTransactions(async () => {
      // Its holder may have ended it, or kept it past the lease.
      if (await reservation.renew()) await new Attempt(attemptParts, reservation).run(isSkipped);
    });
  return {
    id,
    name,
    queue,
    attempts: failures + 1,
    payload: async () => decodePayload(reservation, openEnvelope(reservation), parts.codec),
    run: () => attempt(false),
    delete: () => attempt(true),
    release: async (delay = 0) =>
      outsideTransactions(() => reservation.release(failures, milliseconds('delay', delay))),
  };
}

function outsideTransactions<R>(work: () => R): R {
  return withContext({ transaction: undefined }, work);
}

async function withWorkerDefaults(parts: WorkerParts): Promise<AttemptParts> {
  await parts.jobs.load();
  const stopping = new Interruption();
  return {
    ...parts,
    app: parts.app ?? currentContext().app,
    settings: workSettings({}, parts.defaultQueue),
    calls: new DriverCalls(parts, stopping),
    stopping,
  };
}
