import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import { createQueue } from '@tenonjs/queue';
import { bullmqDriver } from '@tenonjs/queue/bullmq';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer, startServer } from '@tenonjs/tooling/servers';
import { runsIn, start } from './child-process.js';
import { afterTest, coded, deferred, emptyRedis, jobThat, setUp } from './set-up.js';

/** Stands in for the seconds that a row is left to its dispatcher. */
const makeSweepable = (db) => db.table('job_outbox').where('id', '>', 0).update({ sweep_at: 0 });

async function recording(dialect, redis, options = {}) {
  const ran = [];
  const Record = jobThat((job) => ran.push(job.value));
  const context = await setUp(dialect, { redis, jobs: [Record], ...options });
  return { ...context, ran, Record, env: { REDIS: JSON.stringify(redis) } };
}

async function privateRedis() {
  const server = await startServer('redis-aof');
  afterTest(() => server.close());
  return server;
}

describeWithServer(describe, 'redis')('BullMQ', () => {
  describeEachDialect(describe, (dialect) => {
    test('a commit relays its jobs and empties the outbox, beside a transaction that stays open', async () => {
      const { db, queue, Record, rows, errors } = await recording(dialect, await emptyRedis());
      const [written, finish] = [deferred(), deferred()];
      const slow = db.transaction(async () => {
        await Record.dispatch('slow');
        written.resolve();
        // SQLite has one writer.
        if (dialect !== 'sqlite') await finish.promise;
      });
      await written.promise;
      await db.transaction(() => queue.bulk(Array.from({ length: 600 }, (_, index) => new Record(index))));
      finish.resolve();
      await slow;
      expect([(await queue.size()).waiting, await rows('job_outbox'), errors]).toEqual([601, [], []]);
    });

    test('the jobs of a producer that is killed at its commit are swept up once, with their delays', async () => {
      const { db, target, env, queue, drain, ran, rows } = await recording(dialect, await emptyRedis());
      expect((await start(target, 'producer killed at its commit', env).exited).signal).toBe('SIGKILL');
      expect([(await queue.size()).waiting, (await rows('job_outbox')).length]).toEqual([0, 2]);
      await makeSweepable(db);
      await Promise.all([drain(), drain(), drain()]);
      expect([ran, await rows('job_outbox')]).toEqual([['committed'], []]);
      expect(await queue.size()).toEqual({ waiting: 0, delayed: 1, running: 0 });
    });
  });

  test('with the outbox turned off, that kill loses the jobs', async () => {
    const { target, env, drain, ran, rows } = await recording('sqlite', await emptyRedis());
    await start(target, 'producer killed at its commit', { ...env, OUTBOX: 'off' }).exited;
    await drain();
    expect([ran, await rows('job_outbox')]).toEqual([[], []]);
  });

  test('with the outbox turned off, a job still waits for its commit', async () => {
    const { db, Record, drain, ran } = await recording('sqlite', await emptyRedis(), { outbox: false });
    await db.transaction(() => Record.dispatch('committed'));
    const undone = db.transaction(() =>
      Record.dispatch('undone').then(() => Promise.reject(new Error('no'))),
    );
    await expect(undone).rejects.toThrow('no');
    await drain();
    expect(ran).toEqual(['committed']);
  });

  test('a transaction on a database without an outbox, or without its table, cannot dispatch', async () => {
    const without = await recording('sqlite', await emptyRedis(), { outbox: undefined });
    await expect(without.db.transaction(() => without.Record.dispatch())).rejects.toEqual(
      coded('E_OUTBOX_MISSING'),
    );
    const { db, Record } = await recording('sqlite', await emptyRedis(), { install: false });
    await expect(db.transaction(() => Record.dispatch())).rejects.toEqual(coded('E_QUEUE_NOT_INSTALLED'));
  });

  test("a worker leaves another connection's rows in a shared outbox", async () => {
    const { db, target, env, rows } = await recording('sqlite', await emptyRedis());
    await start(target, 'producer killed at its commit', env).exited;
    await makeSweepable(db);
    await using other = createQueue({ driver: bullmqDriver(await emptyRedis()), outbox: db, name: 'other' });
    await other.work({ stopWhenEmpty: true });
    expect(await rows('job_outbox')).toHaveLength(2);
  });

  test('the job of a killed worker is taken over, without using up its only try', async () => {
    const { target, env, queue, Record } = await recording('sqlite', await emptyRedis());
    await Record.dispatch('job');
    const victim = start(target, 'worker', { ...env, LEASE: '2s', BEHAVIOUR: 'hang' });
    await victim.waitForOutput(/ran job/);
    const heir = start(target, 'worker', env);
    await victim.stop('SIGKILL');

    await heir.waitForOutput(/ran job/);
    const result = await heir.stop();
    expect([runsIn(result), result.code, result.stderr]).toEqual([['ran job attempt 1'], 0, '']);
    expect([await queue.queues(), await queue.failed()]).toEqual([[], []]);
  });

  test('while Redis is down a lone dispatch fails for good, a commit is kept, and the worker recovers', async () => {
    const server = await privateRedis();
    const { db, queue, Record, ran, errors, outcomes } = await recording('sqlite', { url: server.url });
    const working = queue.work({ sleep: 0 });
    await Record.dispatch('before');
    await waitUntil('it is done', () => outcomes().length === 1);

    await server.crash();
    await expect(Record.dispatch('refused')).rejects.toEqual(coded('E_QUEUE_UNAVAILABLE'));
    await db.transaction(() => Record.dispatch('committed'));
    expect(errors).toContainEqual(coded('E_OUTBOX_DELAYED'));
    await waitUntil('the worker reports', () => errors.some(({ code }) => code === 'E_QUEUE_UNAVAILABLE'));

    await server.start();
    await makeSweepable(db);
    await waitUntil('it recovers', () => outcomes().length === 2);
    await queue.close();
    await working;
    expect(ran).toEqual(['before', 'committed']);
  });

  test('a worker that is stopped while Redis is down exits by itself', async () => {
    const server = await privateRedis();
    const { target, env, Record } = await recording('sqlite', { url: server.url });
    await Record.dispatch('job');
    const worker = start(target, 'worker', env);
    await worker.waitForOutput(/ran job/);
    await server.crash();
    await worker.waitForOutput(/E_WORKER_ERROR/);
    expect((await worker.stop()).code).toBe(0);
  });

  test('a Redis that falls silent fails the dispatch, which never arrives, and lets the queue close', async () => {
    const redis = await emptyRedis();
    const url = new URL(redis.url);
    const port = Number(url.port);
    let isSilent = false;
    const relay = createServer((client) => {
      const upstream = connect(port, '127.0.0.1');
      client.on('data', (data) => isSilent || upstream.write(data)).on('close', () => upstream.destroy());
      upstream.pipe(client);
      for (const socket of [client, upstream]) socket.on('error', () => {});
    }).listen(0, '127.0.0.1');
    await once(relay, 'listening');
    afterTest(() => void relay.close());
    url.port = relay.address().port;
    const { queue, Record } = await recording('sqlite', { ...redis, url: url.href, timeout: '600ms' });

    await Record.dispatch('heard');
    isSilent = true;
    for (const value of ['on the old connection', 'on a new one']) {
      await expect(Record.dispatch(value)).rejects.toMatchObject({
        message: expect.stringContaining('silent'),
      });
    }
    isSilent = false;
    expect((await queue.size()).waiting).toBe(1);
    isSilent = true;
    const working = queue.work();
    await queue.close();
    await working;
  });

  test('a wrong password, database or URL gives an error without the password', async () => {
    const url = new URL((await emptyRedis()).url);
    const { hostname: host, password } = url;
    for (const wrong of [{ password: 'not-the-secret' }, { password, database: 9999 }]) {
      await using queue = createQueue({ driver: bullmqDriver({ host, port: Number(url.port), ...wrong }) });
      const error = await queue.size().catch((thrown) => thrown);
      expect(error).toEqual(coded('E_QUEUE_UNAVAILABLE'));
      expect(error.message + JSON.stringify(error.cause)).not.toContain(wrong.password);
    }
    for (const text of [
      'http://:secret@127.0.0.1',
      'redis://:secret%@127.0.0.1',
      'redis://127.0.0.1/x',
      'secret',
    ]) {
      expect(() => bullmqDriver({ url: text })).toThrow("The queue's Redis URL is not valid.");
    }
  });
});
