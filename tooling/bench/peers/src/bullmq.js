import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';

export function throughput({ url, count, concurrency }) {
  if (!url) throw new Error('The URL of a private Redis is needed.');
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  // Tenon keeps no finished job either.
  const queue = new Queue('empty', { connection, defaultJobOptions: { removeOnComplete: true } });
  let worker;
  let handled;

  async function handle() {
    handled++;
  }

  async function dispatchShare() {
    for (let sent = 0; sent < count / concurrency; sent++) await queue.add('empty', {});
  }

  return {
    items: count,
    async prepare() {
      await worker?.close();
      handled = 0;
      worker = new Worker('empty', handle, { connection, concurrency, autorun: false });
      await worker.waitUntilReady();
    },
    async operation() {
      await Promise.all(Array.from({ length: concurrency }, dispatchShare));
      await new Promise((resolve, reject) => {
        let completed = 0;
        worker.on('completed', () => ++completed === count && resolve());
        worker.on('error', reject).run().catch(reject);
      });
    },
    describe: async () => ({ handled, left: await queue.getWaitingCount() }),
  };
}
