import type { Abortable } from './interruption.js';

/** Node fires a longer timer at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function timerLength(milliseconds: number): number {
  return Math.min(milliseconds, LONGEST_TIMER_MS);
}

/** Calls `listener` when the signal aborts, or at once if it has. Returns a function that withdraws it. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener, { once: true });
  return () => signal?.removeEventListener('abort', listener);
}

/** Ends early, and without an error, on the abort. */
export function pause(milliseconds: number, until: Abortable): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, timerLength(milliseconds));
    until.listen(end);

    function end(): void {
      clearTimeout(timer);
      until.withdraw(end);
      resolve();
    }
  });
}

/** Settles as `work` does, unless it takes over `graceMs` after the abort. */
export function abandonAfter<T>(
  work: PromiseLike<T>,
  abort: Abortable,
  graceMs: number,
  reason: () => unknown,
): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    const startGrace = (): void => void (timer = setTimeout(() => reject(reason()), graceMs));
    const end = (): void => (timer ? clearTimeout(timer) : abort.withdraw(startGrace));
    abort.listen(startGrace);
    work.then(
      (value) => (end(), resolve(value)),
      (error: unknown) => (end(), reject(error)),
    );
  });
}
