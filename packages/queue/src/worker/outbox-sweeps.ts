import type { Outbox } from '../dispatch/outbox.js';
import { DriverCalls } from './driver-calls.js';
import type { Abortable } from './interruption.js';
import type { WorkerParts } from './parts.js';
import { pause } from './waiting.js';

const SWEEP_INTERVAL_MS = 1000;
const EMPTYING_INTERVAL_MS = 100;

/** Runs beside the jobs, so that neither a long job nor a failing database holds up the other. */
export async function keepSweeping(
  parts: WorkerParts,
  outbox: Outbox,
  until: Abortable,
  onQueued: () => void,
): Promise<void> {
  const calls = new DriverCalls(parts, until);
  while (!until.isAborted) {
    const foundAny = await calls.persist(() => outbox.sweep(), Infinity);
    if (foundAny) onQueued();
    await pause(foundAny ? 0 : SWEEP_INTERVAL_MS, until);
  }
}

/** Ends when every job that is in the outbox now has reached the queue, by whoever's doing. */
export async function emptyOutbox(outbox: Outbox, until: Abortable): Promise<void> {
  let newest = await outbox.newest();
  while (newest !== undefined && !until.isAborted) {
    await pause((await outbox.sweep()) ? 0 : EMPTYING_INTERVAL_MS, until);
    newest = await outbox.newest(newest);
  }
}
