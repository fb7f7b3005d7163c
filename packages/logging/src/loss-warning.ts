const PAUSE_MS = 60_000;

/** A failing log cannot be told of its own failure, so the process is: at most once a minute. */
export function lossWarning(what = 'Log lines are being lost'): (reason: unknown) => void {
  let quietUntil = 0;
  return (reason) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + PAUSE_MS;
    const { message = String(reason) } = Object(reason) as { message?: string };
    process.emitWarning(`${what}: ${message}`, { code: 'E_LOG_SINK_FAILED' });
  };
}
