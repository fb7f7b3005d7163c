import { setImmediate } from 'node:timers';
import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_TURN_MS = 10;

let turnStarted: number | undefined;

/**
 * libsql is synchronous, so a loop of awaited queries would starve timers and sockets, and the
 * finalizers that free its native memory. Returns nothing while the current turn is still young.
 */
export function letEventLoopTurn(): Promise<void> | undefined {
  const now = performance.now();
  if (turnStarted !== undefined) return now - turnStarted > LONGEST_TURN_MS ? nextTurn() : undefined;
  turnStarted = now;
  setImmediate(() => (turnStarted = undefined));
  return undefined;
}
