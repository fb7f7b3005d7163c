import { describe, expect, test } from '@jest/globals';
import { describeWithServer } from '@tenonjs/tooling/servers';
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
