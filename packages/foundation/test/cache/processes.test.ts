import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { runNode, startNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { connect } from './fixtures/connect.js';
import { afterTest, emptyDatabase, folder } from './set-up.js';

const script = fileURLToPath(new URL('fixtures/process.js', import.meta.url));

function testAcrossProcesses(driver, makeOptions) {
  async function open(lease) {
    const store = { driver, options: await makeOptions(), prefix: crypto.randomUUID(), lease };
    const { cache, close } = await connect(store);
    afterTest(close);
    return { cache, command: (role) => [script, JSON.stringify(store), role] };
  }

  test('4 processes count to exactly 4,000, share adds, limits and a lock, and compute once past the lease', async () => {
    const { cache, command } = await open(1.5);
    const results = await Promise.all([1, 2, 3, 4].map(() => runNode(command('race'))));
    expect(results).toMatchObject(results.map(() => ({ code: 0, stderr: '' })));
    const reports = results.map(({ stdout }) => JSON.parse(stdout));
    const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);
    expect(await cache.many(['count', 'guarded', 'computations'])).toEqual({
      count: 4000,
      guarded: 20,
      computations: 1,
    });
    expect([total('adds'), total('attempts'), new Set(reports.map(({ report }) => report)).size]).toEqual([
      25, 30, 1,
    ]);
  }, 120_000);

  test("a killed process's computation and lock are taken over", async () => {
    const { cache, command } = await open('500ms');
    const holder = startNode(command('hang'));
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
