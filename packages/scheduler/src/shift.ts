import type { Agenda } from './agenda.js';
import type { Outcome, Runner } from './runner.js';

/** Timers do not follow the clock when it is set, or count a suspension, so it is read this often. */
const LONGEST_SLEEP_MS = 1000;

export type RunCounts = Record<Outcome, number>;

export interface Shift {
  readonly agenda: Agenda;
  readonly runner: Runner;
  readonly now: () => number;
  readonly signal: AbortSignal;
  /** Ends the shift once nothing more is due before this. Without it, only the signal does. */
  readonly end?: number | undefined;
}

/** Starts each task when it is due, side by side with the others, and at the end waits for them all. */
export async function workShift({ agenda, runner, now, signal, end }: Shift): Promise<RunCounts> {
  const counts = { succeeded: 0, failed: 0, skipped: 0 };
  // A signal for each run, so that listeners which a task leaves behind do not pile up on the shift's.
  const running = new Map<AbortController, Promise<void>>();
  let wake = (): void => {};
  const stop = (): void => {
    for (const abort of running.keys()) abort.abort(signal.reason);
    wake();
  };

  signal.addEventListener('abort', stop);
  try {
    while (!signal.aborted) {
      for (const [plan, due] of agenda.takeDue(Math.min(now(), (end ?? Infinity) - 1))) {
        const abort = new AbortController();
        const counted = runner.run(plan, due, abort).then((outcome) => {
          counts[outcome]++;
          running.delete(abort);
        });
        running.set(abort, counted);
      }
      if (signal.aborted || (end !== undefined && agenda.soonest >= end)) break;
      const sleepMs = Math.max(1, Math.min(agenda.soonest - now(), LONGEST_SLEEP_MS));
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, sleepMs);
        wake = () => resolve(clearTimeout(timer));
      });
    }
    // A task may have asked for the stop before it was listed as running.
    if (signal.aborted) stop();
  } finally {
    await Promise.all(running.values());
    signal.removeEventListener('abort', stop);
  }
  return counts;
}
