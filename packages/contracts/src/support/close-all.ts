import { TenonError } from '../error.js';

/** Runs the steps in order. One that fails does not stop the rest; the failures are thrown at the end. */
export async function closeAll(steps: Iterable<() => unknown>): Promise<void> {
  const failures: unknown[] = [];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length === 0) return;
  const [first] = failures;
  if (failures.length === 1 && first instanceof TenonError && first.code === 'E_CLOSE_FAILED') throw first;
  const reasons = failures.map((error) => (error as Error | undefined)?.message ?? String(error));
  throw new TenonError('E_CLOSE_FAILED', `Not everything closed cleanly: ${reasons.join('; ')}`, {
    hint: 'Everything else was closed. The cause holds the failures.',
    cause: failures.length === 1 ? first : new AggregateError(failures),
  });
}
