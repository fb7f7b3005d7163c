import { describe, expect, test } from '@jest/globals';
import { describeWithServer, startServer } from '@tenonjs/tooling/servers';
import { Redis } from 'ioredis';
import { afterTest, emptyRedis, jobThat, setUp } from './set-up.js';

describeWithServer(describe, 'redis')('after Redis has lost the names of the queues', () => {
  async function withLostNames() {
    const redis = await emptyRedis();
    const Failing = jobThat(() => Promise.reject(new Error('No.')));
    const { queue } = await setUp('sqlite', { redis, jobs: [Failing] });
    const client = new Redis(redis.url);
    afterTest(() => client.disconnect());
    await queue.pushOn('mail', new Failing());
    expect(await client.del(`${redis.prefix}:queues`)).toBe(1);
    const elsewhere = async () => (await setUp('sqlite', { redis, jobs: [Failing] })).queue;
    return { queue, elsewhere };
  }

  test('the connection that dispatched still lists its queue', async () => {
    const { queue } = await withLostNames();
    expect(await queue.queues()).toEqual(['mail']);
  });

  test('every connection finds a job that fails', async () => {
    const { elsewhere } = await withLostNames();
    await (await elsewhere()).work({ queues: ['mail'], stopWhenEmpty: true });
    expect(await (await elsewhere()).failed()).toEqual([expect.objectContaining({ queue: 'mail' })]);
  });
});

describeWithServer(describe, 'redis')('while Redis is full', () => {
  test('a failure is recorded, though the name of its queue cannot be', async () => {
    const server = await startServer('redis');
    afterTest(() => server.close());
    const client = new Redis(server.url);
    afterTest(() => client.disconnect());
    const Failing = jobThat(async () => {
      await client.config('SET', 'maxmemory', '1');
      throw new Error('No.');
    });
    const { queue, errors } = await setUp('sqlite', { redis: { url: server.url }, jobs: [Failing] });
    await Failing.dispatch();
    await queue.work({ once: true });
    await client.config('SET', 'maxmemory', '0');
    expect([errors, await queue.failed()]).toEqual([[], [expect.objectContaining({ queue: 'default' })]]);
  });
});
