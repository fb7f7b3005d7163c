import type { BatchJobs } from '@tenonjs/contracts';
import type { Portion } from './batch-change.js';
import type { Sealer } from './sealer.js';

const JOBS_PER_PORTION = 200;
/** The longest that a job waits for others to share its transaction with. */
const LINGER_MS = 50;
const LATE = Symbol('late');

export function emptyPortion(): Portion {
  return { heads: [], steps: [], size: 0 };
}

/**
 * Seals the jobs as they come, and hands them to `save`, which gives false to stop the reading. An
 * array is one portion, and is sealed before this function first waits.
 */
export async function readPortions(
  jobs: BatchJobs,
  sealer: Sealer,
  save: (portion: Portion, isLast: boolean) => Promise<boolean>,
): Promise<void> {
  let portion = emptyPortion();
  let timer: NodeJS.Timeout | undefined;
  let lingered: Promise<typeof LATE> | undefined;
  const flush = (isLast: boolean): Promise<boolean> => {
    const full = portion;
    portion = emptyPortion();
    clearTimeout(timer);
    lingered = undefined;
    return save(full, isLast);
  };

  if (Symbol.iterator in jobs) {
    const isLazy = !Array.isArray(jobs);
    for (const entry of jobs) {
      sealer.addTo(portion, entry);
      if (isLazy && portion.size >= JOBS_PER_PORTION && !(await flush(false))) break;
    }
  } else {
    const iterator = jobs[Symbol.asyncIterator]();
    let goesOn = true;
    try {
      while (goesOn) {
        const next = iterator.next();
        if (lingered && (await Promise.race([lingered, next])) === LATE) goesOn = await flush(false);
        const { done, value } = await next;
        if (done) break;
        sealer.addTo(portion, value);
        if (portion.size >= JOBS_PER_PORTION) goesOn &&= await flush(false);
        else lingered ??= new Promise((resolve) => (timer = setTimeout(resolve, LINGER_MS, LATE)));
      }
    } catch (error) {
      // Not awaited: a generator that is waiting for its next job closes only once it has that.
      void Promise.resolve(iterator.return?.()).catch(() => {});
      throw error;
    } finally {
      clearTimeout(timer);
    }
    if (!goesOn) await iterator.return?.();
  }
  await flush(true);
}
