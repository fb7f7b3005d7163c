import { describe, expect, test } from '@jest/globals';
import { databaseDriver } from '@tenonjs/queue/database';
import { memoryDriver } from '@tenonjs/queue/memory';
import { syncDriver } from '@tenonjs/queue/sync';
import { queueSuite } from '@tenonjs/testing/suites';
import { describeEachDialect, describeWithServer } from '@tenonjs/tooling/servers';
import { emptyRedis, setUp } from './set-up.js';

function certify(create, options?) {
  let errors;
  const recording = async () => {
    const bench = await create();
    ({ errors } = bench);
    return bench;
  };
  for (const { name, run } of queueSuite(recording, options)) {
    test(`${name}`, async () => {
      await run();
      expect(errors).toEqual([]);
    });
  }
}

describe('memory', () => {
  certify(() => setUp('sqlite', { driver: memoryDriver() }));
});
describe('sync', () => {
  certify(() => setUp('sqlite', { driver: syncDriver() }), { runsAtOnce: true });
});
describeEachDialect(describe, (dialect) => certify(() => setUp(dialect)));
describeWithServer(describe, 'redis')('BullMQ', () =>
  certify(async () => setUp('sqlite', { redis: await emptyRedis() })),
);

describe('a database queue behind an outbox on another connection', () => {
  certify(async () => {
    const { db } = await setUp('sqlite');
    return setUp('sqlite', { driver: databaseDriver({ db }) });
  });
});

test('the suite fails a driver that queues an id twice', async () => {
  const driver = memoryDriver();
  const push = driver.push.bind(driver);
  driver.push = (jobs) => push(jobs.map((job) => ({ ...job, id: crypto.randomUUID() })));
  const { run } = queueSuite(() => setUp('sqlite', { driver })).find(({ name }) =>
    name.startsWith('leaves out'),
  );
  await expect(run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
