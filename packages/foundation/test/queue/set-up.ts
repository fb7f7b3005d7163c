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
  WorkerErrorOccurred,
} from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { testDatabases } from '@tenonjs/tooling/servers';
import { connect } from './fixtures/connect.js';

const EVENTS = [JobProcessing, JobProcessed, JobReleased, JobAttemptFailed, JobFailed];

export const coded = (code) => expect.objectContaining({ code });

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export const afterTest = (cleanUp) => cleanUps.push(cleanUp);
export const emptyDatabase = testDatabases(afterAll);

/** An installed default queue on an empty database, with its events recorded. */
export async function setUp(dialect, { target, install = true, ...options } = {}) {
  target ??= await emptyDatabase(dialect);
  const events = createDispatcher();
  const db = await connect(target, { events });
  afterTest(() => db.close());

  const emitted = [];
  const errors = [];
  for (const type of EVENTS)
    events.listen(type, (event) => emitted.push(Object.assign({ type: type.name }, event)));
  events.listen(WorkerErrorOccurred, ({ error }) => errors.push(error));
  const queue = createQueue({ driver: databaseDriver({ db }), events, ...options }).makeDefault();
  afterTest(() => queue.close());
  if (install) await queue.install();

  return {
    target,
    db,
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
