import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_BURST_MS = 5;

let burst: { readonly started: number; readonly ended: Promise<void> } | undefined;

/** Await it before synchronous I/O. Without it a loop of calls would starve timers, and with them the leases. */
export function shareEventLoop(): Promise<void> | undefined {
  burst ??= { started: performance.now(), ended: nextTurn().then(() => (burst = undefined)) };
  return performance.now() - burst.started > LONGEST_BURST_MS ? burst.ended : undefined;
}
