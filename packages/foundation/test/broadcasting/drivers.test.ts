import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { createBroadcaster } from '@tenonjs/events/broadcasting';
import { databaseDriver } from '@tenonjs/events/broadcasting/database';
import { memoryDriver } from '@tenonjs/events/broadcasting/memory';
import { redisDriver } from '@tenonjs/events/broadcasting/redis';
import { fakeBroadcast } from '@tenonjs/testing';
import { broadcastSuite } from '@tenonjs/testing/suites';
import { freePort, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer, sharedServer, startServer } from '@tenonjs/tooling/servers';
import { connectDatabase } from '../cache/fixtures/connect.js';
import { afterTest, coded, emptyDatabase } from '../cache/set-up.js';

async function database(dialect = 'sqlite') {
  const place = await emptyDatabase(dialect);
  const db = await connectDatabase(place);
  afterTest(() => db.close());
  return { db, place };
}

function open(driver) {
  const errors = [];
  const broadcaster = createBroadcaster({ driver, onError: (error) => errors.push(error) });
  afterTest(() => broadcaster.close());
  return Object.assign(broadcaster, { errors });
}

async function onTable(db, options = {}) {
  const driver = databaseDriver({ db, poll: '5ms', ...options });
  await driver.install();
  return open(driver);
}

const nextEvent = async (messages) => (await messages.next()).value.event;

function runSuite(create) {
  test.each(broadcastSuite(create))('$name', async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });
}

describe('memory', () => {
  runSuite(async () => {
    const driver = memoryDriver();
    return { sender: open(driver), receiver: open(driver), db: (await database()).db };
  });

  test('a message waits for the transactions of every connection, and never follows a rollback', async () => {
    const [{ db: outer }, { db: inner }, broadcaster] = [
      await database(),
      await database(),
      open(memoryDriver()),
    ];
    const messages = await broadcaster.subscribe('news');
    let late = Promise.resolve();
    const undone = outer.transaction(async () => {
      await inner.transaction(() => broadcaster.publish('news', 'undone'));
      late = pause(20).then(() => broadcaster.publish('news', 'late'));
      throw new Error('No.');
    });
    await expect(undone).rejects.toThrow('No.');
    await late;
    await outer.transaction(() => inner.transaction(() => void broadcaster.publish('news', 'kept')));
    expect(await nextEvent(messages)).toBe('kept');
  });
});

describe('the fake', () => {
  runSuite(async () => {
    const fake = fakeBroadcast(open(memoryDriver()));
    return { sender: fake, receiver: fake, db: (await database()).db };
  });
});

describeEachDialect(describe, (dialect) => {
  runSuite(async () => {
    const { db } = await database(dialect);
    return { sender: await onTable(db), receiver: await onTable(db), db };
  });

  test('old rows are pruned, and a subscriber goes on', async () => {
    const { db, place } = await database(dialect);
    let now = 1e12;
    const broadcaster = await onTable(db, { clock: { now: () => now } });
    const messages = await broadcaster.subscribe('news');
    for (const event of ['first', 'second', 'third']) {
      now += 200_000;
      await broadcaster.publish('news', event);
      expect(await nextEvent(messages)).toBe(event);
    }
    const holder =
      dialect === 'sqlite' ? await connectDatabase({ dialect, url: `${place.url}-broadcasts` }) : db;
    afterTest(() => holder.close());
    const rows = await holder.table('broadcasts').orderBy('id').get();
    expect(rows.map((row) => JSON.parse(row.envelope).event)).toEqual(['second', 'third']);
  });
});

test("on SQLite a message passes another connection's write lock, and no file is made before the first use", async () => {
  const { db, place } = await database();
  const other = await connectDatabase(place);
  afterTest(() => other.close());
  await db.schema.create('notes', (table) => table.id());
  const broadcaster = await onTable(db);
  expect(existsSync(`${place.url}-broadcasts`)).toBe(false);
  await other.transaction(async () => {
    await other.table('notes').insert({ id: 1 });
    const messages = await broadcaster.subscribe('news');
    await other.outsideTransaction(() => broadcaster.publish('news', 'progress'));
    expect(await nextEvent(messages)).toBe('progress');
  });
});

for (const dialect of ['mysql', 'postgres']) {
  describeWithServer(describe, dialect === 'mysql' ? 'mariadb' : dialect)(`the table on ${dialect}`, () => {
    const row = (event) => ({
      envelope: JSON.stringify({ version: 1, channels: ['news'], event, data: {} }),
      created_at: Date.now(),
    });

    test.each(['before', 'after'])(
      'a row that took its id %s the subscription and commits late is delivered once',
      async (when) => {
        const { db } = await database(dialect);
        const broadcaster = await onTable(db);
        let messages = when === 'after' && (await broadcaster.subscribe('news'));
        await db.transaction(async () => {
          await db.table('broadcasts').insert(row('slow'));
          await db.outsideTransaction(async () => {
            await broadcaster.publish('other', 'overtaking');
            messages ||= await broadcaster.subscribe('news');
            await broadcaster.publish('news', 'fast');
          });
          expect(await nextEvent(messages)).toBe('fast');
        });
        expect(await nextEvent(messages)).toBe('slow');
        await broadcaster.publish('news', 'last');
        expect(await nextEvent(messages)).toBe('last');
      },
    );

    test('it is polled only while someone listens, and a subscriber outlives its being made anew', async () => {
      const { db } = await database(dialect);
      const broadcaster = await onTable(db);
      await (await broadcaster.subscribe('news')).return();
      const listener = await onTable(db);
      const messages = await listener.subscribe('news');
      for (const event of ['first', 'second', 'third']) await broadcaster.publish('news', event);
      for (const event of ['first', 'second', 'third']) expect(await nextEvent(messages)).toBe(event);

      await db.schema.drop('broadcasts');
      await waitUntil('a poll to fail', () => listener.errors.length > 0);
      await expect(broadcaster.publish('news', 'lost')).rejects.toEqual(coded('E_BROADCAST_NOT_INSTALLED'));
      await onTable(db);
      await broadcaster.publish('news', 'again');
      expect(await nextEvent(messages)).toBe('again');
      expect([listener.errors, broadcaster.errors]).toEqual([[coded('E_BROADCAST_NOT_INSTALLED')], []]);
    });

    test("an application's own table of that name is refused", async () => {
      const { db } = await database(dialect);
      await db.schema.create('broadcasts', (table) => table.id());
      await expect(onTable(db)).rejects.toEqual(coded('E_BROADCAST_TABLE_TAKEN'));
    });
  });
}

describeWithServer(describe, 'redis')('redis', () => {
  runSuite(async () => {
    const options = { url: await sharedServer('redis'), prefix: crypto.randomUUID() };
    return {
      sender: open(redisDriver(options)),
      receiver: open(redisDriver(options)),
      db: (await database()).db,
    };
  });

  test('another prefix or database hears nothing', async () => {
    const server = await sharedServer('redis');
    const prefix = crypto.randomUUID();
    const at = (database, name) =>
      open(redisDriver({ url: new URL(`/${database}`, server).href, prefix: name }));
    const messages = await at(0, prefix).subscribe('news');
    await at(1, prefix).publish('news', 'staging');
    await at(0, `${prefix}2`).publish('news', 'neighbour');
    await at(0, prefix).publish('news', 'ours');
    expect(await nextEvent(messages)).toBe('ours');
  });

  test('a subscription and a publisher both outlive a crash of the server', async () => {
    const server = await startServer('redis');
    afterTest(() => server.close());
    const broadcaster = open(redisDriver({ url: server.url }));
    const messages = await broadcaster.subscribe('news');
    await broadcaster.publish('news', 'before');
    expect(await nextEvent(messages)).toBe('before');
    await server.crash();
    await expect(broadcaster.publish('news', 'lost')).rejects.toEqual(coded('E_BROADCAST_UNAVAILABLE'));
    await server.start();
    let heard;
    void nextEvent(messages).then((event) => (heard = event));
    await waitUntil('a message to arrive', () => broadcaster.publish('news', 'after').then(() => heard));
    expect([heard, broadcaster.errors]).toEqual(['after', [coded('E_BROADCAST_UNAVAILABLE')]]);
  });

  test('with no server a subscriber is told, and is not kept', async () => {
    const broadcaster = open(redisDriver({ url: `redis://127.0.0.1:${await freePort()}` }));
    await expect(broadcaster.subscribe('news')).rejects.toEqual(coded('E_BROADCAST_UNAVAILABLE'));
    expect((await broadcaster.handler(new Request('http://localhost/?channel=news'))).status).toBe(503);
    expect(broadcaster.subscriberCount).toBe(0);
  });
});
