import { expect, test } from '@jest/globals';
import { CommandBus } from '@tenonjs/bus';
import { Database, DatabaseManager } from '@tenonjs/database';
import { JobQueue, QueueManager } from '@tenonjs/queue';
import { Greet } from './fixtures/app/app/jobs/jobs.js';
import { open } from './open-application.js';

const database = { connections: { side: { driver: 'sqlite', filename: 'side.sqlite' } } };
const refusal = (message, code = 'E_OPTION_INVALID') =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test("Laravel's keys set the lease, and the tables of failed jobs and batches", async () => {
  const queue = {
    connections: {
      sync: { driver: 'sync', after_commit: true },
      database: {
        driver: 'database',
        table: 'jobs',
        queue: 'default',
        retry_after: 9000,
        after_commit: true,
      },
    },
    failed: { driver: 'database', database: 'sqlite', table: 'dead_jobs' },
    batching: { database: 'sqlite', table: 'lots' },
  };
  const { app } = await open({ config: { queue }, env: { GREETING_FAILS: 'yes' } });
  const db = app.make(Database);
  const { id } = await app.make(CommandBus).batch([new Greet()]).dispatch();
  const popped = await app.make(JobQueue).pop();
  const row = await db.table('jobs').first();
  expect(row.leased_until - row.available_at).toBeGreaterThanOrEqual(9_000_000);
  await popped.run();

  expect(await db.table('dead_jobs').get()).toMatchObject([{ job_id: popped.id }]);
  expect(await db.table('lots').get()).toMatchObject([{ id }]);
  expect([await db.schema.hasTable('failed_jobs'), await db.schema.hasTable('job_batches')]).toEqual([
    false,
    false,
  ]);
  expect(await db.table('migrations').get()).toContainEqual(
    expect.objectContaining({ migration: '0001_01_01_000000_create_lots_table' }),
  );
  expect(await app.make(QueueManager).connection('sync').failed()).toEqual([]);
});

test("batches can be on another database, and a connection's own failedTable wins", async () => {
  const queue = {
    connections: { database: { connection: 'side', failedTable: 'own' } },
    failed: { database: 'side', table: 'shared' },
    batching: { database: 'side' },
  };
  const { app } = await open({ config: { database, queue } });
  await app.make(CommandBus).batch([new Greet()]).dispatch();
  const side = app.make(DatabaseManager).connection('side');
  expect(await side.table('job_batches').count()).toBe(1);
  expect([await side.schema.hasTable('own'), await side.schema.hasTable('shared')]).toEqual([true, false]);
});

test.each([
  [
    { connections: { database: { after_commit: false } } },
    /after_commit cannot be false: a job always commits/,
  ],
  [{ connections: { sync: { after_commit: 'no' } } }, /sync\.after_commit cannot be 'no'/],
  [{ failed: { driver: 'null' } }, /driver cannot be "null": a job that fails is always kept/],
  [{ failed: { database: 'side' } }, /database cannot be "side".*one transaction/],
  [{ failed: 'database' }, /queue\.failed cannot be 'database'/],
  [{ failed: { path: 'x' } }, /queue\.failed has no option "path"/, 'E_OPTION_UNKNOWN'],
])('the queue config %j is refused with the reason', async (queue, message, code = 'E_OPTION_INVALID') => {
  const { app } = await open({ config: { database, queue }, migrate: false });
  expect(() => app.make(QueueManager).connection()).toThrow(refusal(message, code));
});

test('queue.failed is refused for a driver that keeps failed jobs itself', async () => {
  const queue = { connections: { other: { driver: 'own' } }, failed: { driver: 'database' } };
  const { app } = await open({ config: { queue }, migrate: false });
  const manager = app.make(QueueManager).extend('own', () => ({ reserve: async () => undefined }));
  expect(() => manager.connection('other')).toThrow(refusal(/keeps failed jobs itself/));
});

test.each([
  [{ table: 'lots' }, { table: 'heaps' }, /queue\.batching\.table cannot be/],
  [{ database: 'sqlite' }, { connection: 'side' }, /queue\.batching\.database cannot be/],
  [{ driver: 'dynamodb' }, {}, /queue\.batching has no option "driver"/, 'E_OPTION_UNKNOWN'],
])(
  'queue.batching %j is refused beside the bus config %j',
  async (batching, bus, message, code = 'E_OPTION_INVALID') => {
    const { app } = await open({ config: { database, bus, queue: { batching } }, migrate: false });
    await expect(app.make(CommandBus).batches()).rejects.toEqual(refusal(message, code));
  },
);
