// Lines that wait in memory get a last, synchronous chance when the process ends.

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

const finishers = new Set<() => void>();
const hookedSignals = new Set<NodeJS.Signals>();
let isExitHooked = false;
let isEnding = false;

/** Call it before the first line: a listener that is added while the process exits is never called. */
export function watchProcessEnd(): void {
  if (!isExitHooked) process.prependOnceListener('exit', finishAll);
  isExitHooked = true;
}

/** Runs `finish` when the process ends, or now if it is ending: an exit listener may log, and no timer fires then. */
export function atProcessEnd(finish: () => void): void {
  if (isEnding) return finish();
  finishers.add(finish);
  if (hookedSignals.size < SIGNALS.length) for (const signal of SIGNALS) hook(signal);
}

export function notAtProcessEnd(finish: () => void): void {
  finishers.delete(finish);
}

/** The listener is never taken off, since a signal that is on its way to it would then be lost. */
function hook(signal: NodeJS.Signals): void {
  if (hookedSignals.has(signal)) return;
  hookedSignals.add(signal);
  process.prependOnceListener(signal, () => {
    // Whoever else listens decides how the process ends, and must not find this listener still there.
    const isHandled = process.listenerCount(signal) > 0;
    if (isHandled) return process.nextTick(() => hookedSignals.delete(signal));
    finishAll();
    process.kill(process.pid, signal);
  });
}

function finishAll(): void {
  isEnding = true;
  for (const finish of finishers) finish();
  finishers.clear();
}
