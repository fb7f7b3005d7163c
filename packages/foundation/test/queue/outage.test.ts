import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, jest, test } from '@jest/globals';
import { JobProcessing } from '@tenonjs/queue';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer, startServer } from '@tenonjs/tooling/servers';
import { afterTest, coded, deferred, emptyDatabase, jobThat, setUp } from './set-up.js';

/** Passes connections on to a test database until it is frozen, and then stays silent. */
async function freezableRelay(target) {
  const url = new URL(target.url);
  const { hostname, port } = url;
  const sockets = [];
  const relay = { isFrozen: false, swallowed: 0, cut: () => sockets.forEach((socket) => socket.destroy()) };
  const server = createServer((client) => {
    const upstream = connect(Number(port), hostname);
    sockets.push(client, upstream);
    client.on('data', (data) => (relay.isFrozen ? relay.swallowed++ : upstream.write(data)));
    upstream.pipe(client);
    for (const socket of [client, upstream]) socket.on('error', () => {});
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => void server.close());
  url.port = server.address().port;
  return Object.assign(relay, { target: { ...target, url: url.href } });
}

for (const [name, dialect] of [
  ['mariadb', 'mysql'],
  ['postgres', 'postgres'],
]) {
  describeWithServer(describe, name)(`on ${name}`, () => {
    test('a worker whose server crashes reports it, keeps the outcome of its job, and goes on', async () => {
      const server = await startServer(name);
      afterTest(() => server.close());
      const finish = deferred();
      const ran = [];
      const Slow = jobThat((job) => (ran.push(job.value), finish.promise));
      const target = { dialect, url: server.url };
      const { queue, events, errors, outcomes } = await setUp(dialect, { target, jobs: [Slow], lease: '1h' });
      await Slow.dispatch('first');
      await Slow.dispatch('second');

      const started = deferred();
      events.listen(JobProcessing, started.resolve);
      const working = queue.work({ sleep: 0 });
      await started.promise;
      await server.crash();
      finish.resolve();
      await waitUntil('it reports', () => errors.length > 0);
      await server.start();
      await waitUntil('both are done', () => outcomes().length === 2);
      await queue.close();
      await working;
      expect([ran, outcomes()]).toEqual([
        ['first', 'second'],
        ['JobProcessed', 'JobProcessed'],
      ]);
    }, 120_000);

    test('a worker stops although its server never answers', async () => {
      const relay = await freezableRelay(await emptyDatabase(dialect));
      const { queue, errors } = await setUp(dialect, { target: relay.target });
      afterTest(relay.cut);
      relay.isFrozen = true;
      const working = queue.work();
      await waitUntil('it waits for an answer', () => relay.swallowed > 0);
      await queue.close();
      await working;
      expect(errors).toEqual([coded('E_QUEUE_UNAVAILABLE')]);
    });
  });
}

test('a worker waits longer after each failure, up to a limit, and recovers', async () => {
  const Idle = jobThat(() => {});
  const { queue, errors, outcomes } = await setUp('sqlite', { jobs: [Idle], install: false });
  // The worker's pauses are recorded and skipped.
  const pauses = [];
  const { setTimeout } = globalThis;
  const timers = jest.spyOn(globalThis, 'setTimeout').mockImplementation((callback, milliseconds) => {
    if (pauses.length < errors.length) return setTimeout(callback, 0, pauses.push(milliseconds));
    return setTimeout(callback, milliseconds);
  });
  afterTest(() => timers.mockRestore());

  const working = queue.work({ sleep: 0 });
  await waitUntil('it has failed often', () => pauses.length >= 8);
  await queue.install();
  await Idle.dispatch();
  await waitUntil('it recovers', () => outcomes().length > 0);
  await queue.close();
  await working;
  expect(pauses.slice(0, 8)).toEqual([250, 500, 1000, 2000, 4000, 8000, 8000, 8000]);
  expect(errors[0]).toEqual(coded('E_QUEUE_NOT_INSTALLED'));
});
