import { TenonError } from '@tenonjs/contracts';
import { closeAll } from '@tenonjs/contracts/support';
import { within } from './deadline.js';

/** A server cuts its last requests at the configured time, so whatever waits for it allows a little more. */
const GRACE_MS = 2000;

/** Starts every drain at once, so that none takes new work while another finishes. */
export async function drainAll(drains: readonly (() => unknown)[], timeout: number): Promise<void> {
  const running = drains.map(async (drain) => drain());
  await within(timeout + GRACE_MS, Promise.allSettled(running), () => {
    return new TenonError(
      'E_SHUTDOWN_TIMEOUT',
      `Work was still running ${timeout / 1000}s after shutdown began.`,
      {
        hint: 'Make long work watch its stop signal, or raise APP_SHUTDOWN_TIMEOUT.',
      },
    );
  });
  await closeAll(running.map((drain) => () => drain));
}
