import { createBus } from '@tenonjs/bus';
import { databaseStore } from '@tenonjs/bus/database';
import { memoryStore } from '@tenonjs/bus/memory';
import { createDispatcher } from '@tenonjs/events';
import { createQueue, Job, WorkerErrorOccurred } from '@tenonjs/queue';
import { bullmqDriver } from '@tenonjs/queue/bullmq';
import { databaseDriver } from '@tenonjs/queue/database';
import { describeEachDialect, describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { connect } from '../queue/fixtures/connect.js';
import { afterTest, emptyDatabase } from '../queue/set-up.js';

export { afterTest, coded, deferred, emptyDatabase } from '../queue/set-up.js';

/** The database queue on each dialect, and BullMQ with its outbox on SQLite. */
export function describeEachDurableQueue(describe, suite) {
  describeEachDialect(describe, (dialect) => suite((options) => setUp(dialect, options)));
  describeWithServer(describe, 'redis')('BullMQ', () =>
    suite(async (options) => {
      const redis = { url: (await sharedServer('redis')).url, prefix: crypto.randomUUID() };
      return { redis, ...(await setUp('sqlite', { redis, ...options })) };
    }),
  );
}

export function describeEachStore(describe, suite) {
  describeEachDurableQueue(describe, suite);
  describe('memory', () => suite((options) => setUp('sqlite', { store: memoryStore(), ...options })));
}

/** A bus over a database queue. `step(name)` makes a job that logs its name, then does `actions[name]`. */
export async function setUp(dialect = 'sqlite', { target, driver, redis, ...options } = {}) {
  const ran = [];
  const actions = {};
  class Step extends Job {
    constructor(readonly label) {
      super();
    }

    async handle() {
      ran.push(this.label);
      await actions[this.label]?.(this);
    }
  }
  const events = createDispatcher();
  const errors = [];
  events.listen(WorkerErrorOccurred, ({ error }) => errors.push(error));
  target ??= await emptyDatabase(dialect);
  const db = await connect(target, { events });
  afterTest(() => db.close());
  driver ??= redis ? bullmqDriver(redis) : databaseDriver({ db });
  const queue = createQueue({ driver, outbox: db, jobs: [Step], events });
  afterTest(() => queue.close());
  await queue.install();
  const reported = [];
  const store = options.store ?? databaseStore({ db });
  const bus = createBus({ queue, onError: (error) => reported.push(error), ...options, store });
  afterTest(() => bus.close());
  await bus.install();

  const step = (label, fields) => Object.assign(new Step(label), fields);
  const failing = (label) => {
    actions[label] = () =>
      Promise.reject(Object.assign(new RangeError(`${label} broke`), { code: 'E_BROKE' }));
    return step(label);
  };
  const withCallbacks = (pending) => pending.then(step('then')).catch(step('catch')).finally(step('finally'));
  const rows = (table = 'jobs') => db.kysely.selectFrom(table).selectAll().orderBy('id').execute();
  const drain = (workOptions) => queue.work({ stopWhenEmpty: true, ...workOptions });
  const makeDue = () => db.table('jobs').where('id', '>', 0).update({ available_at: 0, leased_until: 0 });
  const parts = { target, db, queue, events, errors, rows, drain, makeDue };
  return { ...parts, bus, store, ran, actions, reported, step, failing, withCallbacks };
}

export async function counts(batch) {
  const { totalJobs, pendingJobs, failedJobs, skippedJobs } = await batch.fresh();
  return { total: totalJobs, pending: pendingJobs, failed: failedJobs, skipped: skippedJobs };
}
