import { afterAll, afterEach, expect } from '@jest/globals';
import { createDispatcher } from '@tenonjs/events';
import {
  createQueue,
  Job,
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobProcessing,
  JobReleased,
  JobSkipped,
  WorkerErrorOccurred,
} from '@tenonjs/queue';
import { bullmqDriver } from '@tenonjs/queue/bullmq';
import { databaseDriver } from '@tenonjs/queue/database';
import { sharedServer, testDatabases } from '@tenonjs/tooling/servers';
import { connect } from './fixtures/connect.js';

const EVENTS = [JobProcessing, JobProcessed, JobReleased, JobSkipped, JobAttemptFailed, JobFailed];

export const coded = (code) => expect.objectContaining({ code });

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export const afterTest = (cleanUp) => cleanUps.push(cleanUp);
export const emptyDatabase = testDatabases(afterAll);

/** Options for a BullMQ driver with keys of its own. */
export const emptyRedis = async () => ({ url: await sharedServer('redis'), prefix: crypto.randomUUID() });

/** An installed default queue on an empty database, with its events recorded. With `redis` it is on BullMQ. */
export async function setUp(dialect, { target, install = true, redis, ...options } = {}) {
  // Without a URL the driver would go to the default port, where the machine's own Redis may listen.
  if (redis && !redis.url) throw new Error('Give the URL of a test server.');
  target ??= await emptyDatabase(dialect);
  const events = createDispatcher();
  const db = await connect(target, { events });
  afterTest(() => db.close());

  const emitted = [];
  const errors = [];
  for (const type of EVENTS)
    events.listen(type, (event) => emitted.push(Object.assign({ type: type.name }, event)));
  events.listen(WorkerErrorOccurred, ({ error }) => errors.push(error));
  const driver = options.driver ?? (redis ? bullmqDriver(redis) : databaseDriver({ db }));
  const queue = createQueue({ events, outbox: db, ...options, driver }).makeDefault();
  afterTest(() => queue.close());
  if (install) await queue.install();

  return {
    target,
    db,
    driver,
    queue,
    events,
    emitted,
    errors,
    outcomes: () => emitted.map((event) => event.type).filter((type) => type !== 'JobProcessing'),
    rows: (table = 'jobs') => db.kysely.selectFrom(table).selectAll().orderBy('id').execute(),
    drain: (workOptions = {}) => queue.work({ stopWhenEmpty: true, ...workOptions }),
    /** Stands in for the passing of time. */
    makeDue: () => db.kysely.updateTable('jobs').set({ available_at: 0, leased_until: 0 }).execute(),
  };
}

/** A job class whose `handle` is the given function, called with the job. */
export function jobThat(handle, fields = {}, name = 'TestJob') {
  return class extends Job {
    static jobName = name;

    constructor(readonly value?) {
      super();
      Object.assign(this, fields);
    }

    handle() {
      return handle(this);
    }
  };
}

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
