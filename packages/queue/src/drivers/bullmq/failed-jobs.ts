import type { IQueueBackend, MinimalJob } from 'bullmq';
import { codeOf } from '../../code-of.js';
import type { FailedJob } from '../../driver.js';
import type { Session } from './session.js';

const PAGE = 500;

type Step = (backend: IQueueBackend, id: string) => Promise<boolean>;

/** All that BullMQ's scripts read of a job. */
export function jobHandle(id: string): MinimalJob {
  return { id, opts: { attempts: 0 } } as MinimalJob;
}

/** A script refuses with a negative code: the job is gone, in another state, or another worker's. */
export function refused(error: unknown): false {
  if (typeof codeOf(error) === 'number') return false;
  throw error;
}

export function isAccepted(script: Promise<unknown>): Promise<boolean> {
  return script.then(() => true, refused);
}

export async function newestFailed(session: Session, limit: number): Promise<FailedJob[]> {
  const found: { id: string; queue: string; time: number }[] = [];
  for (const queue of await session.queueNames()) {
    const flat = await session.redis.zrevrange(
      session.backend(queue).toKey('failed'),
      0,
      limit - 1,
      'WITHSCORES',
    );
    for (let at = 0; at < flat.length; at += 2)
      found.push({ id: flat[at]!, queue, time: Number(flat[at + 1]) });
  }
  const newest = found.sort((a, b) => b.time - a.time).slice(0, limit);
  return Promise.all(
    newest.map(async ({ id, queue, time }) => {
      const [name, error] = await session.redis.hmget(
        session.backend(queue).toKey(id),
        'name',
        'failedReason',
      );
      return { id, name: name ?? '', queue, error: error ?? '', failedAt: new Date(time) };
    }),
  );
}

export const retryFailed: Step = (backend, id) =>
  isAccepted(backend.retryFinishedJob(jobHandle(id), 'failed', { resetAttemptsMade: true }));

export const deleteFailed: Step = async (backend, id) => (await backend.remove(id, false)) === 1;

/** Takes the step if such a job has failed, and gives for how many it succeeded. */
export async function withFailedJob(session: Session, id: string, step: Step): Promise<number> {
  for (const queue of await session.queueNames()) {
    const backend = session.backend(queue);
    if ((await session.redis.zscore(backend.toKey('failed'), id)) !== null)
      return Number(await step(backend, id));
  }
  return 0;
}

/** The same for each job that had failed by `latest`, oldest first. One that fails again meanwhile is left. */
export async function withFailedJobs(session: Session, latest: number | '+inf', step: Step): Promise<number> {
  let count = 0;
  for (const queue of await session.queueNames()) {
    const backend = session.backend(queue);
    const ids = await session.redis.zrangebyscore(backend.toKey('failed'), '-inf', latest);
    for (let start = 0; start < ids.length; start += PAGE) {
      const results = await Promise.all(ids.slice(start, start + PAGE).map((id) => step(backend, id)));
      count += results.filter(Boolean).length;
    }
  }
  return count;
}
