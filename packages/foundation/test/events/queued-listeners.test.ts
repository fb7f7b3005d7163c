import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { createDispatcher } from '@tenonjs/events';
import { createQueue } from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, testDatabases } from '@tenonjs/tooling/servers';
import { connect } from './fixtures/connect.js';

const emptyDatabase = testDatabases(afterAll);
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const coded = (code) => expect.objectContaining({ code });
const opened = [];
afterEach(async () => {
  for (const resource of opened.splice(0)) await resource.close();
});

class Shipped {
  constructor(id, at = new Date(0)) {
    Object.assign(this, { id, at });
  }
}

async function setUp({ dialect = 'sqlite', queued = true, handle = async () => {}, ...options } = {}) {
  const target = await emptyDatabase(dialect);
  const db = await connect(target);
  const queue = createQueue({ driver: databaseDriver({ db }), ...options });
  opened.push(queue, db);
  await queue.install();
  await db.schema.create('orders', (table) => table.integer('id'));
  const [heard, failures] = [[], []];
  class Mail {
    static queued = queued;
    handle(event, name) {
      heard.push([event, name]);
      return handle();
    }
    failed(event, error) {
      failures.push([event, error.message]);
    }
  }
  const events = createDispatcher({ queue, onError() {} });
  const counts = async () => [await db.table('orders').count(), await db.table('jobs').count()];
  const drain = (more = {}) => queue.work({ stopWhenEmpty: true, ...more });
  return { target, db, queue, events, Mail, heard, failures, counts, drain };
}

describeEachDialect(describe, (dialect) => {
  test('however it is raised, awaited or not, its job commits with the data or not at all', async () => {
    const { db, events, Mail, counts } = await setUp({ dialect });
    events.listen(Shipped, () => sleep(15));
    events.listen(Shipped, Mail);
    const flush = () => [1, 2].map((id) => events.push(new Shipped(id))) && events.flush(Shipped);
    const ways = ['dispatch', 'emit', 'until', 'dispatchAfterCommit'].map((way) => [
      () => events[way](new Shipped(1)),
      1,
    ]);

    for (const [raise, jobs] of [...ways, [flush, 2]]) {
      for (const isAwaited of [true, false]) {
        const work = async () => {
          await db.table('orders').insert({ id: 1 });
          const raised = raise();
          if (isAwaited) await raised;
        };
        await expect(
          db.transaction(() => work().then(() => Promise.reject(new Error('Undo')))),
        ).rejects.toThrow('Undo');
        await sleep(40);
        expect(await counts()).toEqual([0, 0]);

        await db.transaction(work);
        expect(await counts()).toEqual([1, jobs]);
        for (const table of ['orders', 'jobs']) await db.kysely.deleteFrom(table).execute();
      }
    }
  }, 60_000);
});

test('dispatchAfterCommit loses no queued listener to a process that dies just after the commit', async () => {
  const { target, events, Mail, heard, drain } = await setUp();
  events.listen('order.paid', Mail);
  expect(await runNode([fixture('die-after-commit.js'), JSON.stringify(target)])).toMatchObject({
    signal: 'SIGKILL',
  });
  await drain();
  expect(heard).toEqual([[42, 'order.paid']]);
}, 60_000);

test('dispatchAfterCommit keeps the other listeners for the commit, and a savepoint takes its job back', async () => {
  const { db, events, Mail, counts } = await setUp();
  const plain = [];
  events.listen(Shipped, ({ id }) => plain.push(id));
  events.listen(Shipped, Mail);
  await db.transaction(async () => {
    await events.dispatchAfterCommit(new Shipped(1));
    const undone = db.transaction(() =>
      events.dispatchAfterCommit(new Shipped(2)).then(() => Promise.reject(new Error('Undo'))),
    );
    await expect(undone).rejects.toThrow('Undo');
    expect(plain).toEqual([]);
  });
  expect([plain, await counts()]).toEqual([[1], [0, 1]]);
});

test.each([
  ['E_VALUE_UNSTORABLE', ({ events }) => events.emit(new Shipped(() => {}))],
  [
    'E_EVENT_UNSTORABLE',
    ({ events }) =>
      events.emit(
        new (class Unknown {
          eventAlias = 'order.lost';
        })(),
      ),
  ],
  [
    'E_EARLIER',
    ({ events }) => {
      events.listen(Shipped, () => Promise.reject({ code: 'E_EARLIER' }), { priority: 1 });
      void events.dispatch(new Shipped(1));
    },
  ],
])('what keeps the job from being pushed rolls the data back: %s', async (code, raise) => {
  const parts = await setUp();
  parts.events.listen([Shipped, 'order.*'], parts.Mail);
  const work = async () => void raise(parts, await parts.db.table('orders').insert({ id: 1 }));
  await expect(parts.db.transaction(work)).rejects.toEqual(coded(code));
  expect(await parts.counts()).toEqual([0, 0]);
});

test('a veto before it stops the job, and a failure after it does not', async () => {
  const { db, events, Mail, counts } = await setUp();
  events.listen(Shipped, ({ id }) => id !== 1);
  events.listen(Shipped, Mail);
  events.listen(Shipped, () => Promise.reject(new Error('Later')));
  await db.transaction(async () => {
    expect(await events.dispatch(new Shipped(1))).toBe(false);
    await expect(events.dispatch(new Shipped(2))).rejects.toThrow('Later');
  });
  expect(await counts()).toEqual([0, 1]);
});

test("the event comes back as an instance of its class, as it was raised, through the queue's codec", async () => {
  class Order {
    isLoaded = false;
  }
  const byKey = {
    name: 'Order',
    matches: (value) => value instanceof Order,
    encode: () => 1,
    decode: async () => 'fresh',
  };
  class Created {
    eventAlias = 'Order.created';
    values = [new Order(), new Set([1n])];
  }
  const { events, Mail, heard, drain } = await setUp({ queued: { events: [Created] }, codecTypes: [byKey] });
  events.listen('Order.*', Mail);
  const event = new Created();
  events.emit(event);
  event.values.length = 0;
  await events.dispatch('Order.noted', { at: new Date(5) });
  expect(heard).toEqual([]);
  await drain();
  expect(heard[0][0]).toBeInstanceOf(Created);
  expect(heard).toEqual([
    [{ eventAlias: 'Order.created', values: ['fresh', new Set([1n])] }, 'Order.created'],
    [{ at: new Date(5) }, 'Order.noted'],
  ]);
});

test('it is tried on its own queue as often as it says, and then failed is called', async () => {
  const handle = () => Promise.reject(new Error('No stamp'));
  const { events, queue, Mail, heard, failures, drain } = await setUp({
    queued: { queue: 'mail', tries: 3, backoff: 0 },
    handle,
  });
  events.listen(Shipped, Mail);
  await events.dispatch(new Shipped(7));
  await drain();
  expect(heard).toEqual([]);
  await drain({ queues: ['mail'] });
  expect(heard).toHaveLength(3);
  expect(failures).toEqual([[expect.any(Shipped), 'No stamp']]);
  expect(await queue.failed()).toMatchObject([{ name: 'listener:Mail' }]);
});

test('a delay holds the job back', async () => {
  const { events, Mail, heard, counts, drain } = await setUp({ queued: { delay: '1h' } });
  events.listen(Shipped, Mail);
  await events.dispatch(new Shipped(7));
  await drain();
  expect([heard, await counts()]).toEqual([[], [0, 1]]);
});

test('the first stored format is written and read, and one that cannot be read is kept', async () => {
  const stored = JSON.parse(readFileSync(fixture('queued-event-v1.json'), 'utf8'));
  const { events, queue, Mail, heard, drain } = await setUp();
  const sealed = [];
  const sealing = createDispatcher({ queue: { register() {}, push: (job) => sealed.push(queue.seal(job)) } });
  for (const dispatcher of [events, sealing]) dispatcher.listen(Shipped, Mail);
  await sealing.dispatch(new Shipped(7));
  expect(sealed[0].envelope).toMatchObject(stored);

  const changed = (change) => {
    const payload = { event: { ...stored.payload.event, ...change } };
    return { ...sealed[0], envelope: { ...sealed[0].envelope, ...stored, payload, id: crypto.randomUUID() } };
  };
  await queue.pushSealed([{}, { version: 2 }, { type: 'constructor' }].map(changed));
  await drain();
  expect(heard).toEqual([[new Shipped(7), 'Shipped']]);
  expect(JSON.stringify(await queue.failed()).match(/cannot read a queued event: it[^.]*/g)).toEqual(
    expect.arrayContaining([
      expect.stringContaining('not version 1'),
      expect.stringContaining('constructor'),
    ]),
  );
});

test('two queued listeners cannot share a stored name', async () => {
  const { events, Mail } = await setUp();
  class Renamed extends Mail {
    static listenerName = 'Mail';
  }
  events.listen(Shipped, Mail);
  expect(() => events.listen('a', Renamed)).toThrow(coded('E_LISTENER_NAME_TAKEN'));
});
