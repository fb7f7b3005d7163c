import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { startNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { afterTest, counts, describeEachDurableQueue, setUp } from './set-up.js';

const script = fileURLToPath(new URL('fixtures/process.js', import.meta.url));
const POINTS = ['after the work', 'before the commit', 'after the commit', 'after the relay'];

async function setUpProcesses(open) {
  const parts = await open();
  const REDIS = parts.redis ? JSON.stringify(parts.redis) : '';
  await parts.db.schema.create('history', (table) => {
    table.id();
    table.string('event');
    table.string('label');
  });
  const start = (ROLE, DIE = '') => {
    const started = startNode([script], { env: { TARGET: JSON.stringify(parts.target), REDIS, ROLE, DIE } });
    afterTest(() => started.stop('SIGKILL'));
    return started;
  };
  return { ...parts, start };
}

describeEachDurableQueue(describe, (open) => {
  test('workers that are killed at every point neither skip nor double a link or a callback', async () => {
    const { bus, queue, step, rows, redis, start } = await setUpProcesses(open);
    const chains = [];
    const chain = (name, ...links) => {
      chains.push(links.map((link) => `${name} ${link}`));
      return chains.at(-1).map((label) => step(label));
    };
    const batches = [];
    for (let index = 0; index < 6; index++) {
      const middle = index % 3 === 0 ? 'fails' : 2;
      const jobs = [chain(`${index}a`, 1, middle, 3), chain(`${index}b`, 1, 2, 3), chain(`${index}c`, 1, 2)];
      const [then, caught, last] = ['then', 'catch', 'finally'].map((kind) => step(`${index} ${kind}`));
      batches.push(await bus.batch(jobs).allowFailures().then(then).catch(caught).finally(last).dispatch());
      chains.push([`${index} ${middle === 2 ? 'then' : 'catch'}`, `${index} finally`]);
      await bus.chain(chain(`${index}d`, 1, 2, 3)).dispatch();
    }

    // Each dies within a few jobs, so all of them die before the work runs out.
    const victims = await Promise.all(POINTS.map((point) => start('worker', `${point}:5`).exited));
    expect(victims).toMatchObject(POINTS.map(() => ({ signal: 'SIGKILL', stderr: '' })));
    const survivors = [start('worker'), start('worker')];
    const isRelayed = async () => !redis || (await rows('job_outbox')).length === 0;
    const isEmpty = async () => !Object.values(await queue.size()).some(Boolean);
    await waitUntil('no job is left', async () => (await isRelayed()) && (await isEmpty()) && isRelayed());
    await Promise.all(survivors.map((worker) => worker.stop()));

    const history = await rows('history');
    const labelsOf = (kind) => history.filter(({ event }) => event === kind).map(({ label }) => label);
    const due = chains.map((labels) => (labels[1].endsWith('fails') ? labels.slice(0, 2) : labels));
    const isHead = (label) => label.endsWith(' 1');
    expect(labelsOf('queued').sort()).toEqual(
      due
        .flat()
        .filter((label) => !isHead(label))
        .sort(),
    );
    const ran = labelsOf('ran');
    expect(new Set(ran)).toEqual(new Set(due.flat()));
    for (const labels of due) {
      expect([...new Set(ran.filter((label) => labels.includes(label)))]).toEqual(labels);
    }
    for (const [index, batch] of batches.entries()) {
      const failures = index % 3 === 0 ? 1 : 0;
      expect(await counts(batch)).toEqual({ total: 8, pending: 0, failed: failures, skipped: failures });
      expect((await batch.fresh()).finished()).toBe(true);
    }
    expect(await queue.failed()).toHaveLength(2);
  });

  test('a producer that is killed leaves no batch, and one that just ends leaves its own and exits', async () => {
    const { bus, ran, drain, start } = await setUpProcesses(open);
    expect(await start('killed producer').exited).toMatchObject({ signal: 'SIGKILL' });
    expect(await start('careless producer').exited).toMatchObject({ code: 0, stderr: '' });
    expect(await bus.batches()).toMatchObject([{ totalJobs: 1 }]);
    await drain();
    expect(ran).toEqual(['forgotten']);
  });
});

test('a batch whose producer died while filling it finishes once it is cancelled', async () => {
  const { bus, ran, drain, start } = await setUpProcesses(setUp);
  await start('producer killed while filling', 'after the commit:1').exited;
  await drain();
  const [batch] = await bus.batches();
  expect([batch.totalJobs, batch.pendingJobs, batch.finished()]).toEqual([200, 0, false]);
  expect((await batch.cancel()).finished()).toBe(true);
  await drain();
  expect(ran.slice(200)).toEqual(['finally']);
});
