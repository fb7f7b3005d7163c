import { memoryStore } from '@tenonjs/bus/memory';
import { Logger } from '@tenonjs/contracts';
import { createDatabase } from '@tenonjs/database';
import { sqliteDriver } from '@tenonjs/database/sqlite';
import type { UploadRecords } from '@tenonjs/filesystem';
import { Job } from '@tenonjs/queue';
import { appTests, check, HttpTestCase, type TestAppOptions } from '@tenonjs/testing';
import { batchStoreSuite, databaseSuite, uploadRecordsSuite } from '@tenonjs/testing/suites';
import { minLength } from '@tenonjs/validation';
import { Bus, Cache, Event, Log, Queue, Storage } from '../../src/facades.js';
import { defineApplication } from '../../src/index.js';

class Shipped {
  constructor(readonly orderId: number) {}
}
class SendInvoice extends Job {
  constructor(readonly orderId: number) {
    super();
  }
  handle(): void {}
}

const createApp = defineApplication({ root: '.' });

appTests(createApp)({ now: new Date() }, async (t) => {
  t.make(Logger).info('Typed.');
  // @ts-expect-error -- a replacement must fit its token
  t.swap(Logger, 1);
  (await t.http.get('/')).assertJsonSubset({ data: [{ id: (it) => it.isA(Number).isGreaterThan(0) }] });
  await t.assertDatabaseHas('orders', { total: (it) => it.isNotNull() });

  Event.fakeExcept([Shipped, 'order.*']).assertDispatched(Shipped, (event) => event.orderId === 1);
  const [result, fake] = await Event.fakeFor(async () => 'done', [Shipped]);
  fake.assertDispatched(Shipped, { orderId: result.length });
  // @ts-expect-error -- the event has no such field
  Event.assertDispatched(Shipped, { order: 1 });
  Queue.fakeExcept([SendInvoice]);
  Queue.assertPushed(SendInvoice, (job, { queue }) => job.orderId === queue.length);
  Bus.assertBatched((batch) => batch.jobs.length === 1);
  await Storage.fake('s3').assertExists('a', (text) => text.startsWith('a'));
  await Cache.assertHas('a');
  // @ts-expect-error -- a cache has nothing to leave out
  Cache.fakeExcept([]);
  // @ts-expect-error -- there is no such level
  Log.assertLogged('warn');
});

class OrdersTest extends HttpTestCase {
  readonly createApplication = createApp;
  override readonly options: TestAppOptions = { seed: true };
  readonly path = '/orders';
}
OrdersTest.test(async (t) => (await t.get(t.path)).assertOk());

check({ items: [1] })
  .has((order) => order.items, 'items')
  .deepEquals([1]);
check('abc').matches(minLength(2)).startsWith('a');
check(() => 1)
  .throws(AggregateError)
  .has('errors');
void check(Promise.resolve()).rejects(RangeError);
// @ts-expect-error -- there is no such property
check(new Shipped(1)).has('id');
// @ts-expect-error -- a number never equals text
check(1).equals('1');
// @ts-expect-error -- only a function can throw
check(1).throws();

const driver = sqliteDriver({ filename: ':memory:' });
databaseSuite(() => ({ driver, db: createDatabase({ driver }) }));
batchStoreSuite(memoryStore);
declare const records: UploadRecords;
uploadRecordsSuite(() => records);
