import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { createNotifier } from '@tenonjs/notifications';
import { databaseChannel } from '@tenonjs/notifications/database';
import { createQueue } from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { connectDatabase } from '../cache/fixtures/connect.js';
import { afterTest, coded, emptyDatabase } from '../cache/set-up.js';

const team = (id) => ({ notifiableType: 'Team', id });
const texts = (notifications) => notifications.map(({ data }) => data.text);

class Note {
  constructor(
    readonly text,
    readonly channels = ['database'],
  ) {}
  via() {
    return this.channels;
  }
  toArray() {
    return { text: this.text };
  }
}

const failures = [];
class Stored extends Note {
  static queued = { backoff: 0, channels: { pager: { tries: 1 } } };
  failed(error, recipient, channel) {
    failures.push([error.message, recipient.id, channel, this.text]);
  }
}

async function open(dialect = 'sqlite') {
  const db = await connectDatabase(await emptyDatabase(dialect));
  afterTest(() => db.close());
  const queue = createQueue({ driver: databaseDriver({ db }) });
  afterTest(() => queue.close());
  const clock = { time: 1e12, now: () => clock.time };
  const database = databaseChannel({ db, clock });
  await queue.install();
  await database.install();
  const [sms, errors] = [[], []];
  const channels = {
    database,
    sms: { send: ({ id }) => void sms.push(id) },
    pager: { send: () => Promise.reject(new Error('Down.')) },
  };
  const notifier = createNotifier({
    channels,
    queue,
    notifications: [Stored],
    onError: (error) => errors.push(error),
  });
  return {
    db,
    queue,
    clock,
    database,
    notifier,
    sms,
    errors,
    inbox: database.inbox,
    work: () => queue.work({ stopWhenEmpty: true }),
  };
}

const undo = (db, work) =>
  expect(db.transaction(() => work().then(() => Promise.reject(new Error('Undone.'))))).rejects.toThrow(
    'Undone.',
  );

describeEachDialect(describe, (dialect) => {
  test('the inbox lists, pages and marks', async () => {
    const { notifier, inbox, clock, database } = await open(dialect);
    await database.install();
    const odd = `'"\\ \0 😀`;
    for (const text of ['a', 'b', odd]) await notifier.send(team(1), new Note(text));
    const [last, middle] = await inbox.all(team('1'), { limit: 2 });
    expect(last).toEqual({
      id: expect.any(String),
      type: 'Note',
      data: { text: odd },
      readAt: null,
      createdAt: new Date(1e12),
    });
    expect(texts(await inbox.all(team(1), { before: middle.id }))).toEqual(['a']);

    for (const time of [2e12, 3e12]) {
      clock.time = time;
      expect(await inbox.markAsRead(team(1), last.id)).toBe(true);
    }
    expect(texts(await inbox.unread(team(1)))).toEqual(['b', 'a']);
    expect(await inbox.markAllAsRead(team(1))).toBe(2);
    expect((await inbox.all(team(1))).map(({ readAt }) => +readAt)).toEqual([2e12, 3e12, 3e12]);
    expect([await inbox.markAsUnread(team(1), middle.id), await inbox.unreadCount(team(1))]).toEqual([
      true,
      1,
    ]);
    expect([await inbox.delete(team(1), middle.id), await inbox.unreadCount(team(1))]).toEqual([true, 0]);
  });

  test("nobody reads or changes another's notifications", async () => {
    const { notifier, inbox } = await open(dialect);
    await notifier.send(team('a'), new Note('private'));
    const [{ id }] = await inbox.all(team('a'));
    for (const other of [team('A'), team('a '), team(0), { notifiableType: 'User', id: 'a' }]) {
      const answers = [
        inbox.all(other),
        inbox.markAsRead(other, id),
        inbox.delete(other, id),
        inbox.markAllAsRead(other),
      ];
      expect(await Promise.all(answers)).toEqual([[], false, false, 0]);
    }
    for (const wrong of [undefined, 0, '\0', "' or 1=1"])
      expect(await inbox.delete(team('a'), wrong)).toBe(false);
    for (const nobody of [undefined, team(undefined), { id: 'a' }])
      await expect(inbox.all(nobody)).rejects.toEqual(coded('E_RECIPIENT_INVALID'));
    expect(await inbox.unreadCount(team('a'))).toBe(1);
  });

  test('jobs commit with the transaction, awaited or not, and a repeated one stores nothing more', async () => {
    const { db, notifier, inbox, database, sms, work } = await open(dialect);
    await undo(db, () => notifier.send(team(1), new Stored('undone', ['database', 'sms'])));
    await db.transaction(
      () => void notifier.send([team(1), team(2)], new Stored('kept', ['database', 'sms'])),
    );
    expect([await db.table('jobs').count(), sms]).toEqual([4, []]);

    // As if the worker had died between the insert and its acknowledgement.
    const dying = new Set([1, 2]);
    notifier.registerChannel('database', {
      async send(recipient, ...rest) {
        await database.send(recipient, ...rest);
        await inbox.markAllAsRead(dying.has(recipient.id) ? recipient : team(0));
        if (dying.delete(recipient.id)) throw new Error('Died.');
      },
    });
    await work();
    expect(await inbox.all(team(1))).toMatchObject([{ data: { text: 'kept' }, readAt: expect.anything() }]);
    expect([await db.table('jobs').count(), await db.table('failed_jobs').count(), sms]).toEqual([
      0,
      0,
      [1, 2],
    ]);
  });

  test("an application's own table is refused, and a missing one is explained", async () => {
    const db = await connectDatabase(await emptyDatabase(dialect));
    afterTest(() => db.close());
    await expect(databaseChannel({ db }).inbox.all(team(1))).rejects.toEqual(
      coded('E_NOTIFICATIONS_NOT_INSTALLED'),
    );
    await db.schema.create('notifications', (table) => table.id());
    await expect(databaseChannel({ db }).install()).rejects.toEqual(coded('E_NOTIFICATIONS_TABLE_TAKEN'));
  });
});

test('a channel that is out of tries fails alone, and the notification is told', async () => {
  const { db, notifier, sms, work } = await open();
  await notifier.send(team(1), new Stored('urgent', ['pager', 'sms']));
  await work();
  expect([failures, sms, await db.table('failed_jobs').count()]).toEqual([
    [['Down.', 1, 'pager', 'urgent']],
    [1],
    1,
  ]);
});

test('without the queue, rows join the transaction and the other channels wait for its commit', async () => {
  const { db, notifier, inbox, sms, errors } = await open();
  const channels = ['pager', 'sms', 'database'];
  await undo(db, () => notifier.send(team(1), new Note('undone', channels)));
  await db.transaction(async () => {
    await db.transaction(() => notifier.send(team(1), new Note('kept', channels)));
    await notifier.sendNow(team(2), new Stored('now', ['sms']));
    expect([texts(await inbox.all(team(1))), sms]).toEqual([['kept'], [2]]);
  });
  expect([sms, errors.map(({ message }) => message)]).toEqual([[2, 1], ['Down.']]);
});

test('one recipient that cannot be stored queues nobody, and rolls the data back even if it is caught', async () => {
  const { db, notifier, inbox } = await open();
  const sending = db.transaction(async () => {
    await notifier.send(team(1), new Note('data'));
    await notifier.send([team(1), { ...team(2), call() {} }], new Stored('no')).catch(() => {});
  });
  await expect(sending).rejects.toEqual(coded('E_VALUE_UNSTORABLE'));
  expect([await db.table('jobs').count(), await inbox.all(team(1))]).toEqual([0, []]);
});

test('a job of version 1 is written and read, and one that cannot be read is kept among the failed', async () => {
  const fixture = JSON.parse(readFileSync(new URL('fixtures/delivery-v1.json', import.meta.url), 'utf8'));
  const { db, queue, inbox, work } = await open();
  const sealed = [];
  const capturing = {
    seal: queue.seal.bind(queue),
    register() {},
    pushSealed: (jobs) => sealed.push(...jobs),
  };
  const idle = { send() {} };
  await createNotifier({ queue: capturing, channels: { database: idle, pager: idle } }).send(
    team(7),
    new Stored('Hello'),
  );
  const [{ envelope }] = sealed;
  expect(envelope).toMatchObject({ name: 'tenon.notification', tries: 3 });
  expect(envelope.payload).toEqual({ delivery: { ...fixture.delivery, id: expect.any(String) } });

  for (const change of [{}, { version: 2 }, { type: 'Gone' }]) {
    const payload = { delivery: { ...fixture.delivery, ...change } };
    await queue.pushSealed([{ ...sealed[0], envelope: { ...envelope, id: crypto.randomUUID(), payload } }]);
  }
  await work();
  expect(await inbox.all(team(7))).toMatchObject([{ id: fixture.delivery.id, data: { text: 'Hello' } }]);
  expect(JSON.stringify(await db.table('failed_jobs').get())).toMatch(
    /not of version 1.*known as \W+Gone|known as \W+Gone.*not of version 1/s,
  );
});
