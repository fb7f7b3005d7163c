import { TenonError } from '@tenonjs/contracts';
import type { IQueueBackend, JobJson } from 'bullmq';
import type { FailedJob, OutgoingJob, QueueDriver, QueueSize, Reservation } from '../driver.js';
import {
  deleteFailed,
  isAccepted,
  jobHandle,
  newestFailed,
  refused,
  retryFailed,
  withFailedJob,
  withFailedJobs,
} from './bullmq/failed-jobs.js';
import { Link } from './bullmq/link.js';
import type { Session } from './bullmq/session.js';
import { bullmqSettings, type BullmqDriverOptions } from './bullmq/settings.js';

export type { BullmqDriverOptions };

/** How often a busy worker looks for the jobs of dead ones. An idle worker looks every time. */
const TAKEOVER_INTERVAL_MS = 1000;
const PUSH_PAGE = 500;
/** BullMQ keeps 12 bits of order below the time in a delayed job's score. */
const SCORES_PER_MS = 0x1000;

/** BullMQ marks running jobs in one check and frees them in the next. Marking them here makes it one step. */
const MARK_EXPIRED = `
local count = 0
for _, id in ipairs(redis.call('LRANGE', KEYS[1], 0, -1)) do
  if redis.call('EXISTS', ARGV[1] .. id .. ':lock') == 0 then
    redis.call('SADD', KEYS[2], id)
    count = count + 1
  end
end
if count > 0 then redis.call('DEL', KEYS[3]) end
return count`;

/** Drives BullMQ's scripts without its `Worker`, which serves one queue and has its own policy. */
class BullmqDriver implements QueueDriver {
  readonly #link: Link;
  readonly #nextTakeovers = new Map<string, number>();

  constructor(link: Link) {
    this.#link = link;
  }

  push(jobs: readonly OutgoingJob[]): Promise<void> {
    return this.#link.use((session) => {
      const [job] = jobs;
      if (!job || jobs.length > 1 || !session.hasListed(job.queue)) return pushAll(session, jobs);
      return session
        .backend(job.queue)
        .addJob(entryOf(job).job, job.id)
        .then(() => {});
    });
  }

  reserve(queue: string, leaseMs: number): Promise<Reservation | undefined> {
    return this.#link.use(async (session) => {
      const backend = session.backend(queue, leaseMs);
      const token = crypto.randomUUID();
      const isTimeToLook = this.#isTimeToLook(queue);
      if (isTimeToLook) await this.#freeExpired(session, queue, backend);
      let [job, id] = await backend.moveToActive(token);
      if (!job && !isTimeToLook && (await this.#freeExpired(session, queue, backend))) {
        [job, id] = await backend.moveToActive(token);
      }
      return job ? this.#reservation(job as JobJson, id as string, queue, token, leaseMs) : undefined;
    });
  }

  size(queue: string): Promise<QueueSize> {
    return this.#link.use((session) => sizeOf(session, queue));
  }

  queues(): Promise<string[]> {
    return this.#link.use(async (session) => {
      const names = await session.queueNames();
      const sizes = await Promise.all(names.map((name) => sizeOf(session, name)));
      return names.filter((_, index) => Object.values(sizes[index]!).some(Boolean));
    });
  }

  clear(queue: string): Promise<number> {
    return this.#link.use(async (session) => {
      const { waiting, delayed } = await sizeOf(session, queue);
      await session.backend(queue).drain(true);
      return waiting + delayed;
    });
  }

  failed(limit: number): Promise<FailedJob[]> {
    return this.#link.use((session) => newestFailed(session, limit));
  }

  retry(id?: string): Promise<number> {
    return this.#link.use((session) =>
      id === undefined
        ? withFailedJobs(session, '+inf', retryFailed)
        : withFailedJob(session, id, retryFailed),
    );
  }

  async forget(id: string): Promise<boolean> {
    return (await this.#link.use((session) => withFailedJob(session, id, deleteFailed))) > 0;
  }

  prune(ageMs?: number): Promise<number> {
    const latest = ageMs === undefined ? '+inf' : Date.now() - ageMs;
    return this.#link.use((session) => withFailedJobs(session, latest, deleteFailed));
  }

  async check(): Promise<string> {
    const info = await this.#link.use((session) => session.redis.info());
    const server = `Redis at ${this.#link.address}`;
    const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1] ?? 'noeviction';
    if (policy !== 'noeviction') {
      throw new TenonError('E_QUEUE_EVICTS', `${server} drops keys when it is full (${policy}).`, {
        hint: 'Set its maxmemory-policy to noeviction, or jobs and their leases can vanish.',
      });
    }
    const isDurable = /^aof_enabled:1/m.test(info);
    return `${server} answers${isDurable ? '.' : ', but without appendonly a crash of it loses jobs.'}`;
  }

  close(): Promise<void> {
    return this.#link.close();
  }

  #isTimeToLook(queue: string): boolean {
    return performance.now() >= (this.#nextTakeovers.get(queue) ?? 0);
  }

  async #freeExpired(session: Session, queue: string, backend: IQueueBackend): Promise<boolean> {
    this.#nextTakeovers.set(queue, performance.now() + TAKEOVER_INTERVAL_MS);
    const keys = ['active', 'stalled', 'stalled-check'].map((type) => backend.toKey(type));
    if ((await session.redis.eval(MARK_EXPIRED, keys.length, ...keys, backend.toKey(''))) === 0) return false;
    await backend.moveStalledJobsToWait();
    return true;
  }

  /** The tries and takeovers are BullMQ's own counters, `atm` and `stc`. */
  #reservation(job: JobJson, id: string, queue: string, token: string, leaseMs: number): Reservation {
    const step = (script: (backend: IQueueBackend) => Promise<unknown>): Promise<boolean> =>
      this.#link.use((session) => isAccepted(script(session.backend(queue, leaseMs))));
    const renew = (): Promise<boolean> =>
      this.#link.use(
        async (session) =>
          (await session.backend(queue, leaseMs).extendLock(id, token, Math.ceil(leaseMs))) === 1,
      );
    const [failures, takeovers] = [job.attemptsMade || 0, job.stalledCounter || 0];
    return {
      id,
      name: job.name ?? '',
      queue,
      envelope: job.data,
      failures,
      takeovers,
      renew,
      complete: () => step((backend) => backend.moveToCompleted(jobHandle(id), null, true, token, false)),
      completeAndReserve: () =>
        this.#link.use((session) =>
          session
            .backend(queue, leaseMs)
            // The jobs of dead workers go first, and only `reserve` looks for them.
            .moveToCompleted(jobHandle(id), null, true, token, !this.#isTimeToLook(queue))
            .then(
              ({ result }) => {
                const [next, nextId] = result || [];
                return {
                  isCompleted: true,
                  next: next
                    ? this.#reservation(next as JobJson, nextId as string, queue, token, leaseMs)
                    : undefined,
                };
              },
              (error: unknown) => ({ isCompleted: refused(error) }),
            ),
        ),
      release: async (used, delayMs) => {
        const fieldsToUpdate = { atm: used, stc: 0 };
        if (delayMs !== undefined) {
          const options = { skipAttempt: true, fieldsToUpdate };
          return step((backend) => backend.moveToDelayed(id, Date.now(), Math.ceil(delayMs), token, options));
        }
        if (used !== failures || takeovers > 0) {
          if (!(await renew())) return false;
          await this.#link.use((session) =>
            session.redis.hset(session.backend(queue).toKey(id), fieldsToUpdate),
          );
        }
        return step((backend) => backend.moveJobFromActiveToWait(id, token));
      },
      fail: async (error) => {
        // Only the failed jobs of a listed queue can be found. A full Redis refuses this, yet takes the failure.
        await this.#link.use((session) => session.list(queue).catch(() => {}));
        return step((backend) => backend.moveToFailed(jobHandle(id), error, false, token, false, { stc: 0 }));
      },
    };
  }
}

async function pushAll(session: Session, jobs: readonly OutgoingJob[]): Promise<void> {
  for (const queue of new Set(jobs.map((job) => job.queue))) {
    const backend = session.backend(queue);
    const entries = jobs.filter((job) => job.queue === queue).map(entryOf);
    for (let start = 0; start < entries.length; start += PUSH_PAGE) {
      await Promise.all([session.list(queue), backend.addJobs(entries.slice(start, start + PUSH_PAGE))]);
    }
  }
}

/** The envelope is the job's data as it stands, so tools for BullMQ show it as JSON. */
function entryOf({ id, name, envelope, delayMs: delay }: OutgoingJob): { job: JobJson; jobId: string } {
  const job = {
    id,
    name,
    data: envelope,
    opts: delay > 0 ? { delay } : {},
    delay,
    timestamp: Date.now(),
  };
  return { job: job as JobJson, jobId: id };
}

async function sizeOf(session: Session, queue: string): Promise<QueueSize> {
  const backend = session.backend(queue);
  const lastDueScore = (Date.now() + 1) * SCORES_PER_MS - 1;
  const replies = await session.redis
    .multi()
    .llen(backend.toKey('wait'))
    .zcount(backend.toKey('delayed'), '-inf', lastDueScore)
    .zcard(backend.toKey('delayed'))
    .llen(backend.toKey('active'))
    .exec();
  const [listed = 0, due = 0, timed = 0, running = 0] = replies!.map(([error, count]) => {
    if (error) throw error;
    return count as number;
  });
  return { waiting: listed + due, delayed: timed - due, running };
}

/** Keeps jobs in BullMQ, on one Redis server. It needs the packages bullmq and ioredis. */
export function bullmqDriver(options: BullmqDriverOptions = {}): QueueDriver {
  return new BullmqDriver(new Link(bullmqSettings(options)));
}
