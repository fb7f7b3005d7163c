import { once } from 'node:events';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { freePort, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer, sharedServer, startServer } from '@tenonjs/tooling/servers';
import KeyvRedis from '@keyv/redis';
import { Redis } from 'ioredis';
import { Keyv } from 'keyv';
import { keyvDriver } from '../src/drivers/keyv.js';
import { redisDriver } from '../src/drivers/redis.js';
import { afterTest, coded, open } from './set-up.js';

const unavailable = coded('E_CACHE_UNAVAILABLE');

async function privateRedis(kind = 'redis') {
  const server = await startServer(kind);
  afterTest(() => server.close());
  return server;
}

function connect(url) {
  const client = new Redis(url);
  afterTest(() => client.disconnect());
  return client;
}

test.each([
  'localhost:6379',
  'http://:secret@host',
  'redis://:secret@host/one',
  'redis://:sec#ret@host',
  'redis://:secret@host?db=1',
])('the URL %s is refused without being repeated', (url) => {
  expect(() => redisDriver({ url })).toThrow(
    expect.objectContaining({ code: 'E_OPTION_INVALID', message: 'The Redis URL is not valid.' }),
  );
});

test('a server that accepts a connection and never answers gives a coded error', async () => {
  const server = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => server.close());
  const { cache } = open(redisDriver({ port: server.address().port, timeout: '60ms' }));
  await expect(cache.get('key')).rejects.toEqual(unavailable);
});

describeWithServer(describe, 'redis')('on a Redis server', () => {
  test("flush leaves the queue's keys and all others, through ioredis and through Keyv", async () => {
    const { url } = await privateRedis();
    const client = connect(url);
    const foreign = ['app:cache:key', 'app:key', 'bull:default:1', 'keyv:key', 'tenon'];
    for (const key of foreign) await client.set(key, 'theirs');
    for (const prefix of ['', '*', 'app', 'bull']) {
      const stores = [new KeyvRedis(url), new Keyv(new KeyvRedis(url))];
      for (const driver of [redisDriver({ url }), ...stores.map((store) => keyvDriver({ store }))]) {
        const { cache } = open(driver, { prefix });
        await cache.put('key', 1);
        await cache.flush();
        expect(await cache.has('key')).toBe(false);
      }
    }
    expect(await client.mget(foreign)).toEqual(foreign.map(() => 'theirs'));
    expect(await client.keys('*/cache*')).toEqual([]);
  });

  test('Redis itself expires entries, counters and the records of tags', async () => {
    const url = await sharedServer('redis');
    const prefix = crypto.randomUUID();
    const { cache } = open(redisDriver({ url }), { prefix, clock: undefined });
    for (let user = 0; user < 20; user++) await cache.tags(['users', `user:${user}`]).put('key', 1, '100ms');
    await cache.tags('counters').increment('count', 1, '100ms');
    await cache.limiter.hit('key', '100ms');
    await cache.put('kept', 1, '1m');
    const client = connect(url);
    await waitUntil('they have expired', async () => (await client.keys(`${prefix}*`)).length === 1);
    expect(await client.keys(`${prefix}*`)).toEqual([`${prefix}/cache:kept`]);
  });

  test('calls fail while it is down, from a cold start too, and work once it is back with its data', async () => {
    const server = await privateRedis('redis-aof');
    const { cache } = open(redisDriver({ url: server.url }));
    await cache.increment('count');
    await server.crash();
    const { cache: cold } = open(redisDriver({ url: server.url }));
    for (const each of [cache, cold]) {
      const calls = [
        each.get('count'),
        each.remember('key', 60, () => 1),
        each.lock('name', 5).block(60),
        each.flush(),
      ];
      calls.push(...Array.from({ length: 100 }, () => each.increment('count')));
      const outcomes = await Promise.allSettled(calls);
      expect(new Set(outcomes.map((outcome) => outcome.reason?.code))).toEqual(
        new Set(['E_CACHE_UNAVAILABLE']),
      );
    }
    await server.start();
    expect([await cache.increment('count'), await cold.increment('count')]).toEqual([2, 3]);
  });

  test('a call fails when it stops answering, and the next works when it answers again', async () => {
    const { url } = await privateRedis();
    const pid = Number(/process_id:(\d+)/.exec(await connect(url).info('server'))[1]);
    const { cache } = open(redisDriver({ url, timeout: '600ms' }));
    await cache.put('key', 1);
    process.kill(pid, 'SIGSTOP');
    await expect(cache.get('key')).rejects.toMatchObject({
      code: 'E_CACHE_UNAVAILABLE',
      message: expect.stringContaining('No answer'),
    });
    process.kill(pid, 'SIGCONT');
    expect(await cache.get('key')).toBe(1);
  });

  test('a write that a demoted server refuses is an error, and the very next call connects afresh', async () => {
    const { url } = await privateRedis();
    const admin = connect(url);
    const { cache } = open(redisDriver({ url }));
    await cache.put('key', 1);
    await admin.replicaof('127.0.0.1', await freePort());
    await expect(cache.put('key', 2)).rejects.toEqual(unavailable);
    expect(await cache.get('key')).toBe(1);
  });

  test('usage gives its clients and memory, and no figures when it withholds them', async () => {
    const { url } = await privateRedis();
    const admin = connect(url);
    await admin.ping();
    const { cache } = open(redisDriver({ url }));
    const { connectedClients, memoryBytes } = await cache.usage();
    expect(connectedClients).toBe(2);
    expect(memoryBytes).toBeGreaterThan(100_000);
    await admin.acl('SETUSER', 'default', '-info');
    expect(await cache.usage()).toEqual({});
  });

  test('a wrong password or database is an error that does not show the password', async () => {
    const url = new URL(await sharedServer('redis'));
    const port = Number(url.port);
    for (const [options, reason] of [
      [{ port, password: 'not-the-secret' }, /WRONGPASS/],
      [{ port }, /NOAUTH/],
      [{ url: `${url.href}/99` }, /DB index/],
    ]) {
      const error = await open(redisDriver(options))
        .cache.get('key')
        .catch((thrown) => thrown);
      expect(error).toMatchObject({ code: 'E_CACHE_UNAVAILABLE', message: expect.stringMatching(reason) });
      expect(inspect(error, { depth: 9 })).not.toMatch(new RegExp(`not-the-secret|${url.password}`));
    }
  });
});
