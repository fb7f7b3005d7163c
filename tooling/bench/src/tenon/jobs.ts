import { Bus } from '@tenonjs/foundation/facades';
import { Job, JobQueue } from '@tenonjs/queue';
import type { Workload, WorkloadOptions } from '../workload.js';
import { productionApp, runCommand } from './production-app.js';

const JOBS_PER_TURN = 500;
const JOBS_PER_BULK = 5000;

let handled = 0;

class EmptyJob extends Job {
  async handle(): Promise<void> {
    handled++;
  }
}

type Options = WorkloadOptions<{ url?: string }>;

const emptyJobs = (length: number): EmptyJob[] => Array.from({ length }, () => new EmptyJob());

async function openQueue({
  folder,
  url,
}: Options): Promise<{ queue: JobQueue } & Required<Pick<Workload, 'around'>>> {
  const app = await productionApp(folder, url ? { QUEUE_CONNECTION: 'redis', REDIS_URL: url } : {});
  await runCommand(app, 'migrate', { force: true });
  const queue = await app.makeAsync(JobQueue);
  queue.register([EmptyJob]);
  return { queue, around: (work) => app.run(work) };
}

function requireHandled(count: number): void {
  if (handled !== count) throw new Error(`${handled} of ${count} jobs ran.`);
}

/** Dispatches the jobs one by one and then works them off, both at the given concurrency. */
export async function throughput(
  options: Options & { count: number; concurrency: number },
): Promise<Workload> {
  const { count, concurrency } = options;
  const { queue, around } = await openQueue(options);
  const dispatchShare = async (): Promise<void> => {
    for (let sent = 0; sent < count / concurrency; sent++) await EmptyJob.dispatch();
  };
  return {
    around,
    items: count,
    prepare: () => (handled = 0),
    async operation() {
      await Promise.all(Array.from({ length: concurrency }, dispatchShare));
      await queue.work({ concurrency, stopWhenEmpty: true });
      requireHandled(count);
    },
    describe: async () => ({ handled, left: (await queue.size()).waiting }),
  };
}

/** Works a few jobs off the front of a queue that is filled up again for each turn. */
export async function backlog(options: Options & { size: number }): Promise<Workload> {
  const { queue, around } = await openQueue(options);
  let room = options.size;
  return {
    around,
    items: JOBS_PER_TURN,
    async prepare() {
      for (; room > 0; room -= JOBS_PER_BULK) await queue.bulk(emptyJobs(Math.min(room, JOBS_PER_BULK)));
      room = JOBS_PER_TURN;
      handled = 0;
    },
    async operation() {
      await queue.work({ maxJobs: JOBS_PER_TURN });
      requireHandled(JOBS_PER_TURN);
    },
    describe: async () => ({ missing: options.size - handled - (await queue.size()).waiting }),
  };
}

export async function batch(options: Options & { size: number }): Promise<Workload> {
  const { queue, around } = await openQueue(options);
  return {
    around,
    items: options.size,
    prepare: () => (handled = 0),
    async operation() {
      const { id } = await Bus.batch(emptyJobs(options.size)).dispatch();
      await queue.work({ stopWhenEmpty: true });
      requireHandled(options.size);
      return id;
    },
    describe: async (id: string) => ({
      missing: options.size - ((await Bus.findBatch(id))?.processedJobs ?? 0),
    }),
  };
}
