import { Interruption } from './interruption.js';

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

/** Ends early, and without an error, when the signal aborts. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  let withdraw: (() => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve) => {
    timer = setTimeout(resolve, timerLength(milliseconds));
    withdraw = onAbort(signal, resolve);
  });
  clearTimeout(timer);
  withdraw?.();
}

/** Settles as `work` does, unless the signal aborts and `work` then takes over `graceMs`. */
export async function abandonAfter<T>(
  work: Promise<T>,
  signal: AbortSignal | Interruption,
  graceMs: number,
  reason: () => unknown,
): Promise<T> {
  let withdraw: (() => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<T>((resolve, reject) => {
      work.then(resolve, reject);
      const startGrace = (): void => void (timer = setTimeout(() => reject(reason()), graceMs));
      withdraw = signal instanceof Interruption ? signal.listen(startGrace) : onAbort(signal, startGrace);
    });
  } finally {
    clearTimeout(timer);
    withdraw?.();
  }
}
