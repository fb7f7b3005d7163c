import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { startNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { connect } from './fixtures/connect.js';
import { startRacers } from './racers.js';
import { afterTest, emptyDatabase, folder } from './set-up.js';

const holderScript = fileURLToPath(new URL('fixtures/holder.js', import.meta.url));

let racers;
beforeAll(() => void (racers = startRacers()));
afterAll(() => racers.kill());

function testAcrossProcesses(driver, makeOptions) {
  async function open(lease) {
    const store = { driver, options: await makeOptions(), prefix: crypto.randomUUID(), lease };
    const { cache, close } = await connect(store);
    afterTest(close);
    return { cache, store };
  }

  test('4 processes count to exactly 4,000, share adds, limits and a lock, and compute once past the lease', async () => {
    const { cache, store } = await open(1.5);
    const reports = await racers.race(store);
    const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);
    expect(await cache.many(['count', 'guarded', 'computations'])).toEqual({
      count: 4000,
      guarded: 20,
      computations: 1,
    });
    expect(new Set(reports.flatMap(({ numbers }) => numbers)).size).toBe(4000);
    // Processes that ran one after another would each have an unbroken run, and prove nothing.
    expect(reports.some(({ numbers }) => numbers.at(-1) - numbers[0] >= 1000)).toBe(true);
    expect([total('adds'), total('attempts'), new Set(reports.map(({ report }) => report)).size]).toEqual([
      25, 30, 1,
    ]);
  }, 120_000);

  test("a killed process's computation and lock are taken over", async () => {
    const { cache, store } = await open('500ms');
    const holder = startNode([holderScript, JSON.stringify(store)]);
    afterTest(() => holder.stop('SIGKILL'));
    await holder.waitForOutput(/computing/);
    const waiting = cache.remember('report', 60, () => 'taken over');
    await holder.stop('SIGKILL');
    expect([await waiting, await cache.lock('guard', 60).block(30)]).toEqual(['taken over', true]);
  });
}

describe('on files', () => {
  testAcrossProcesses('file', () => ({ dir: folder() }));
});

describeEachDialect(describe, (dialect) => testAcrossProcesses('database', () => emptyDatabase(dialect)));

describeWithServer(describe, 'redis')('on Redis', () => {
  testAcrossProcesses('redis', async () => ({ url: await sharedServer('redis') }));
});

test('the racers exit by themselves, having closed every store without a warning', async () => {
  expect(await racers.dismiss()).toEqual([1, 2, 3, 4].map(() => ({ code: 0, stderr: '' })));
});
