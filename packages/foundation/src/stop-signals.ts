import { constants } from 'node:os';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** Ctrl-C under `npm start` arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;

/** Calls `stop` at the first signal. A later one ends the process at once. Returns a function that stops listening. */
export function onStopSignal(stop: () => void): () => void {
  let firstAt: number | undefined;
  function listener(signal: (typeof SIGNALS)[number]): void {
    if (firstAt === undefined) {
      firstAt = performance.now();
      if (process.stderr.isTTY) process.stderr.write('\nStopping. Press Ctrl-C again to stop at once.\n');
      stop();
    } else if (performance.now() - firstAt > ECHO_MS) process.exit(128 + constants.signals[signal]);
  }
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}
