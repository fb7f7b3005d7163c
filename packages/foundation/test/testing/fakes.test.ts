import { describe, expect, test } from '@jest/globals';
import { HttpTransport, JobProcessed, LockProvider, Logger } from '@tenonjs/contracts';
import {
  Broadcast,
  Bus,
  Cache,
  DB,
  Event,
  Http,
  Log,
  Mail,
  Notification,
  Queue,
  Storage,
} from '@tenonjs/foundation/facades';
import { appTests } from '@tenonjs/testing';
import { CopyNote, WriteNote } from './fixtures/app/app/jobs/jobs.js';
import { Note } from './fixtures/app/app/models/note.js';
import { createApp, expectFailure, inApp, withCode } from './set-up.js';

const inBare = appTests(createApp, { migrate: false, transaction: false });
const undone = (work) => DB.transaction(async () => Promise.reject(await work())).catch(() => {});

class Shipped {
  constructor(id) {
    this.id = id;
  }
}
class Refunded {}
class Total {
  get handler() {
    return class {
      handle = () => 42;
    };
  }
}

/** Each row is an assertion, arguments that pass, arguments that fail, and what the failure says. */
async function expectAssertions(fake, rows) {
  for (const [name, good, bad, message] of rows) {
    await fake[name](...good);
    await expectFailure(() => fake[name](...bad), message);
  }
}

describe('Event.fake()', () => {
  function hearing() {
    const heard = [];
    Event.listen([Shipped, Refunded, 'order.*'], (_, name) => void heard.push(name));
    return heard;
  }

  test(
    'records every way to dispatch, and no listener runs',
    inBare(async () => {
      const heard = hearing();
      const listener = () => {};
      Event.listen(Refunded, listener);
      const fake = Event.fake();
      Event.assertNothingDispatched();
      expect(await Event.dispatch(new Shipped(1))).toBe(true);
      Event.emit(new Shipped(2));
      await Event.until(new Shipped(3));
      await Event.dispatchIf(() => true, new Shipped(4));
      await Event.dispatchUnless(true, new Refunded());
      await undone(() => Event.dispatchAfterCommit(new Refunded()));
      await DB.transaction(() => Event.dispatchAfterCommit(new Shipped(5)));
      Event.push('order.paid', { total: 9 });
      Event.assertNotDispatched('order.paid');
      await Event.flush('order.paid');

      expect([heard, fake.dispatched(Shipped).map(({ id }) => id), fake.hasDispatched()]).toEqual([
        [],
        [1, 2, 3, 4, 5],
        true,
      ]);
      await expectAssertions(Event, [
        [
          'assertDispatched',
          [Shipped],
          [Refunded],
          'Refunded should be dispatched, but was not. These were dispatched:\n  Shipped { id: 1 }',
        ],
        [
          'assertDispatched',
          [Shipped, ({ id }) => id === 2],
          [Shipped, { id: 9 }],
          'Shipped with { id: 9 } should be',
        ],
        ['assertDispatched', ['order.*', { total: 9 }], ['order.sent'], 'order.paid { total: 9 }'],
        [
          'assertDispatchedTimes',
          [Shipped, 5],
          [Shipped, 1],
          'should be dispatched 1 time, but was dispatched 5 times.',
        ],
        ['assertNotDispatched', [Refunded], [Shipped], 'Shipped should not be dispatched'],
        [
          'assertListening',
          [Refunded, listener],
          [Shipped, listener],
          'listener should listen to Shipped. These do:',
        ],
      ]);
      await expectFailure(
        () => Event.assertNothingDispatched(),
        'Nothing should be dispatched, but these were:',
      );
      expect(() => Event.assertNotDispatched(Shipped, async () => false)).toThrow('cannot be async');
    }),
  );

  test(
    'takes only some events, all but some, or a stretch of work',
    inBare(async () => {
      const heard = hearing();
      const both = () => Promise.all([Event.dispatch(new Shipped(1)), Event.dispatch(new Refunded())]);
      const [result, fake] = await Event.fakeFor(async () => (await both(), 'done'));
      fake.assertDispatched(Refunded);
      await expect(Event.fakeFor(() => Promise.reject(new Error('No.')))).rejects.toThrow('No.');
      expect(() => Event.assertNothingDispatched()).toThrow(withCode('E_NOT_FAKED'));
      await both();
      Event.fake([Shipped]);
      await both();
      expect(() => Event.assertNotDispatched(Refunded)).toThrow('Refunded is not faked');
      Event.fakeExcept([Shipped]);
      await both();
      expect([result, heard]).toEqual(['done', ['Shipped', 'Refunded', 'Refunded', 'Shipped']]);
      expect(() => Event.fake([undefined])).toThrow('neither a class nor a name');
    }),
  );

  test(
    "takes a model's events, and the framework's reports only by name",
    inApp(async (t) => {
      await WriteNote.dispatch('A');
      Event.fake();
      await Note.create({ title: 'B' });
      Event.assertDispatched('Note.created', ({ model }) => model.title === 'B');
      expect(() => Event.assertNotDispatched(JobProcessed)).toThrow(withCode('E_NOT_FAKED'));
      Event.fake([JobProcessed]);
      await t.workQueue();
      Event.assertDispatchedTimes(JobProcessed, 1, { jobName: 'WriteNote' });
    }),
  );

  test(
    'never passes because a filter or a pattern could not see',
    inBare(async () => {
      Event.fakeExcept(['order.paid']);
      await Event.dispatch(new Shipped(new Shipped('A-1')));
      await Event.dispatch('order.paid');
      await Event.dispatch('counted', 2);
      const even = { description: 'even', matches: (value) => value % 2 === 0 };
      await expectAssertions(Event, [
        ['assertNotDispatched', [Shipped, { id: { id: 'B' } }], [Shipped, { id: { id: 'A-1' } }], 'not be'],
        ['assertNotDispatched', [Shipped, { id: { id: /B/ } }], [Shipped, { id: { id: /^A/ } }], 'not be'],
        ['assertNotDispatched', [Shipped, even], ['counted', even], 'not be'],
      ]);
      for (const filter of [/B/, new Date(), new Map([['id', 1]]), null])
        expect(() => Event.assertDispatched(Shipped, filter)).toThrow(withCode('E_CHECK_INVALID'));
      expect(() => Event.assertNotDispatched('order.*')).toThrow('order.paid is not faked');
    }),
  );

  test(
    "leaves the test's own view of queries and failed jobs",
    inApp(async (t) => {
      for (const title of ['A', 'A']) await WriteNote.dispatch(title);
      Event.fake(['tenon.*']);
      await expectFailure(() => t.assertQueryCount(0, () => Note.query().count()), '1 ran');
      await expectFailure(() => t.workQueue(), 'E_UNIQUE_VIOLATION');
    }),
  );

  test('belongs to one application, which must be a test application', async () => {
    await inBare(async () => {
      Event.fake();
      await inBare(() => Event.dispatch(new Refunded()))();
      Event.assertNothingDispatched();
    })();
    await using app = await createApp({ env: {} });
    expect(() => app.run(() => Event.fake())).toThrow(withCode('E_FAKES_MISSING'));
  });
});

test(
  'Queue.fake() records what would have been committed, on any connection',
  inApp(async (t) => {
    await t.http.post('/notes', { body: { title: 'Before the fake' } });
    await Bus.batch([new WriteNote('Batched before')]).dispatch();
    await t.workQueue();
    const fake = Queue.fake();
    await t.http.post('/notes', { body: { title: 'Doomed' } });
    Queue.assertNothingPushed();
    await WriteNote.dispatch('A').onQueue('mail').delay(5);
    await Queue.connection('memory').later('1m', new WriteNote('B'));
    await Queue.bulk([new WriteNote('C')]);
    await Bus.batch([new WriteNote('D')]).dispatch();
    await expect(WriteNote.dispatch(() => {})).rejects.toThrow('WriteNote');

    expect([fake.pushed().map(({ title }) => title), (await t.workQueue()).attempted]).toEqual([
      ['A', 'B', 'C', 'D'],
      [],
    ]);
    await expectAssertions(Queue, [
      ['assertPushed', [WriteNote, { title: 'A' }], [CopyNote], "title: 'A' } on mail after 5000 ms"],
      [
        'assertPushed',
        [WriteNote, (_, at) => at.connection === 'memory' && at.delayMs === 60_000],
        [WriteNote, () => false],
        'but was not',
      ],
      [
        'assertPushedOn',
        ['mail', WriteNote],
        ['mail', WriteNote, { title: 'B' }],
        'on mail should be pushed',
      ],
      [
        'assertPushedTimes',
        [WriteNote, 4],
        [WriteNote, 2],
        'should be pushed 2 times, but was pushed 4 times',
      ],
      ['assertNotPushed', [CopyNote], [WriteNote], 'WriteNote should not be pushed'],
    ]);
    await expectFailure(() => Queue.assertNothingPushed(), 'Nothing should be pushed');

    Queue.fake([WriteNote]);
    await t.http.post('/notes', { body: { title: 'E' } });
    expect((await t.workQueue()).attempted).toEqual(['CopyNote']);
    Queue.assertPushedOn('copies', WriteNote, { title: 'Copy of E' });
    expect(() => Queue.assertNotPushed(CopyNote)).toThrow(withCode('E_NOT_FAKED'));
  }),
);

test(
  'Bus.fake() records commands, jobs, chains and batches',
  inBare(async () => {
    Bus.fake();
    await undone(() =>
      Promise.all([Bus.batch([]).dispatch(), Bus.chain([]).dispatch(), Bus.dispatch(new CopyNote(1))]),
    );
    for (const name of ['assertNothingDispatched', 'assertNothingChained', 'assertNothingBatched'])
      Bus[name]();
    expect(await Bus.dispatch(new Total())).toBeUndefined();
    await Bus.dispatch(new WriteNote('A'));
    await WriteNote.dispatch('B');
    await Bus.chain([new CopyNote(1), new WriteNote('C')])
      .onQueue('slow')
      .delay(1)
      .dispatch();
    const batch = await Bus.batch([new CopyNote(2)])
      .name('Copies')
      .allowFailures()
      .finally(() => {})
      .dispatch();
    await (await batch.add([[new CopyNote(3), new CopyNote(4)]])).cancel();

    expect(await Bus.findBatch(batch.id)).toMatchObject({
      name: 'Copies',
      totalJobs: 3,
      cancelledAt: expect.anything(),
    });
    expect((await Bus.batches()).map(({ id }) => id)).toEqual([batch.id]);
    await expectAssertions(Bus, [
      ['assertDispatched', [WriteNote, { title: 'B' }], [CopyNote], 'Total {} (at once)'],
      ['assertDispatchedTimes', [WriteNote, 2], [Total, 2], 'but was dispatched 1 time'],
      ['assertDispatchedSync', [Total], [WriteNote], 'WriteNote, to run at once, should be dispatched'],
      ['assertNotDispatched', [CopyNote], [WriteNote, { title: 'B' }], 'should not be dispatched'],
      [
        'assertChained',
        [[CopyNote, new WriteNote('C')], { queue: 'slow' }],
        [[WriteNote, CopyNote]],
        '[WriteNote, CopyNote] should be chained',
      ],
      ['assertChained', [[new CopyNote(1), WriteNote]], [[new CopyNote(2), WriteNote]], 'noteId: 1'],
      [
        'assertBatched',
        [{ name: 'Copies', allowsFailures: true }],
        [({ jobs }) => jobs.length === 1],
        "These were batched:\n  'Copies' of",
      ],
      ['assertBatchCount', [1], [2], 'should be batched 2 times, but was batched 1 time'],
    ]);
    await expectFailure(() => Bus.assertNothingDispatched(), 'Nothing should be dispatched');
    await expectFailure(() => Bus.assertNothingChained(), 'Nothing should be chained');
    await expectFailure(() => Bus.assertNothingBatched(), 'Nothing should be batched');
    await expect((async () => await Bus.batch([]))()).rejects.toEqual(withCode('E_BUILDER_AWAITED'));
    Bus.fakeExcept([Total]);
    expect(await Bus.dispatch(new Total())).toBe(42);
  }),
);

test(
  'Storage.fake() gives an empty disk that takes uploads and serves links',
  inBare(async (t) => {
    await Storage.put('real.txt', 'real');
    Storage.fake('s3');
    expect(() => Storage.assertMissing('real.txt')).toThrow(withCode('E_NOT_FAKED'));
    const [, cloud] = [Storage.fake(), Storage.fake('s3')];
    await Storage.assertDirectoryEmpty();
    await Storage.disk('s3').put('far.txt', 'far');
    await cloud.assertExists('far.txt');
    expect((await t.http.get(await cloud.temporaryUrl('far.txt'))).text()).toBe('far');
    const path = (await t.http.post('/files', { files: { file: new File(['a,b'], 'a.csv') } })).json('path');
    await expectAssertions(Storage, [
      ['assertExists', [path], ['real.txt'], 'The file real.txt should exist. The disk holds:\n  upload'],
      ['assertExists', [path, Buffer.from('a,b')], [path, 'a;b'], "is 'a,b', but should be 'a;b'."],
      ['assertMissing', ['far.txt'], [path], 'should not exist'],
      ['assertMissing', ['upload'], ['uploads'], 'The folder uploads should hold 0 files.'],
      ['assertCount', ['uploads', 1], ['uploads', 2], 'The folder uploads should hold 2 files. It holds 1:'],
      ['assertDirectoryEmpty', ['other'], [], 'The disk should hold 0 files.'],
    ]);
    expect(() => Storage.fake('ftp')).toThrow(withCode('E_NOT_CONFIGURED'));
  }),
);

test(
  'Cache.fake() empties every store, and follows the clock',
  inBare(async (t) => {
    await Cache.put('real', 1);
    Cache.fake();
    await Cache.put('a', { b: 1 }, '1m');
    await Cache.tags('t').put('tagged', 1);
    expect([await Cache.store('database').add('a', 1), await t.make(LockProvider).lock('a').get()]).toEqual([
      true,
      true,
    ]);
    await expectAssertions(Cache, [
      ['assertHas', ['tagged', 1, { tags: 't' }], ['real'], "The cache should hold 'real', but does not."],
      ['assertHas', ['a', { b: 1 }], ['a', { b: 2 }], "cache.get('a').b is 1, but should be 2."],
      ['assertMissing', ['tagged'], ['a'], "should not hold 'a', but it is { b: 1 }."],
    ]);
    t.travel('1m');
    await Cache.assertMissing('a');
  }),
);

test(
  'Log.fake() records every level and channel, and what the framework logs',
  inApp(async (t) => {
    await t.http.post('/notes', { body: { title: 'Doomed before the fake' } });
    const fake = Log.fake();
    Log.assertNothingLogged();
    t.make(Logger).child({ order: 1 }).debug('Paid by card.', { total: 9 });
    Log.channel('audit').info('Seen.');
    expect(fake.logged().map(({ channel }) => channel)).toEqual([undefined, 'audit']);
    await t.http.post('/notes', { body: { title: 'Doomed' } });
    await expectAssertions(Log, [
      [
        'assertLogged',
        ['debug', 'card', { order: 1, total: 9 }],
        ['info', /card/],
        'These were logged:\n  debug: Paid by card. { order: 1, total: 9 }',
      ],
      [
        'assertLoggedTimes',
        ['error', 1, '', ({ error }) => error instanceof RangeError],
        ['debug', 2],
        'should be logged 2 times',
      ],
      [
        'assertNotLogged',
        ['critical'],
        ['info', 'Seen'],
        "A line at info saying 'Seen' should not be logged",
      ],
    ]);
    await expectFailure(() => Log.assertNothingLogged(), 'Nothing should be logged');
    expect(() => Log.assertNotLogged('warn')).toThrow("'warn' is not a log level");
  }),
);

test(
  'Http.fake() answers from its stubs, and refuses the rest',
  inBare(async (t) => {
    await expect(Http.get('http://127.0.0.1:1/')).rejects.toEqual(withCode('E_HTTP_NOT_FAKED'));
    Http.fake({
      'POST localhost:1/charges': [503, new Error('Reset.'), ({ data }) => ({ charged: data.total })],
      'https://localhost:1/rates?*': new Response('1.5', { status: 201 }),
      'localhost:1': 'home',
    });
    const charge = () => Http.post('https://localhost:1/charges?a=1', { json: { total: 9 } });
    Http.assertNothingSent();
    expect((await charge()).status).toBe(503);
    await expect(charge()).rejects.toEqual(withCode('E_HTTP_CONNECTION'));
    expect((await charge()).json()).toEqual({ charged: 9 });
    await expect(charge()).rejects.toThrow('No answer is left for POST https://localhost:1/charges');
    for (const _ of [1, 2]) expect((await Http.get('https://localhost:1/rates?of=eur')).text()).toBe('1.5');
    expect((await Http.get('http://localhost:1')).text()).toBe('home');
    await expect(Http.get('http://localhost:1/rates?of=eur')).rejects.toEqual(withCode('E_HTTP_NOT_FAKED'));
    await expect(Http.get('http://localhost:1/März 1')).rejects.toEqual(withCode('E_HTTP_NOT_FAKED'));
    await expectAssertions(Http, [
      [
        'assertSent',
        ['POST */charges', { data: { total: 9 }, query: { a: '1' } }],
        ['GET */charges'],
        'POST https://localhost:1/charges?a=1 {"total":9}',
      ],
      ['assertSentTimes', ['*/rates', 3], ['*/rates', 1], 'but was sent 3 times'],
      ['assertNotSent', ['localhost:2/*'], ['localhost:1/*'], 'localhost:1/* should not be sent'],
      ['assertNotSent', ['get /charges'], ['post /charges'], 'should not be sent'],
      ['assertNotSent', ['*/Marz'], ['*/März 1'], 'should not be sent'],
    ]);
    await expectFailure(() => Http.assertNothingSent(), 'Nothing should be sent');
    t.swap(HttpTransport, async () => new Response());
    expect(() => Http.assertNotSent('localhost:2/*')).toThrow(withCode('E_NOT_FAKED'));
  }),
);

describe('the fakes of mail, notifications and broadcasts', () => {
  test(
    'Mail.fake()',
    inBare(async () => {
      Mail.fake();
      Mail.assertNothingSent();
      await Mail.mailer('smtp').send({ to: 'a@example.com', subject: 'Hello', text: 'Hi' });
      await expectFailure(() => Mail.assertNothingSent(), 'Hello');
      await expectAssertions(Mail, [
        ['assertSent', [{ subject: 'Hello' }], [{ subject: 'Bye' }], 'Bye'],
        ['assertSentTo', ['a@example.com'], ['b@example.com'], 'b@example.com'],
        ['assertSentTimes', [1], [2], '2 times'],
        ['assertNotSent', [{ subject: 'Bye' }], [{ subject: 'Hello' }], 'Hello'],
      ]);
    }),
  );

  test(
    'Notification.fake()',
    inBare(async () => {
      class Welcome {
        via = () => ['mail'];
      }
      Notification.fake();
      Notification.assertNothingSent();
      await Notification.send({ id: 1, email: 'a@example.com' }, new Welcome());
      await expectFailure(() => Notification.assertNothingSent(), 'Welcome');
      await expectAssertions(Notification, [['assertSentTimes', [Welcome, 1], [Welcome, 2], '2 times']]);
    }),
  );

  test(
    'Broadcast.fake()',
    inBare(async () => {
      Broadcast.fake();
      await Broadcast.publish('news', 'posted', { id: 1 });
      await expectAssertions(Broadcast, [
        ['assertBroadcast', ['posted', { id: 1 }], ['posted', { id: 2 }], 'posted'],
        ['assertBroadcastTimes', ['posted', 1], ['posted', 2], '2 times'],
        ['assertNotBroadcast', ['deleted'], ['posted'], 'posted'],
      ]);
    }),
  );
});
