import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, expect, test } from '@jest/globals';
import { createCache } from '@tenonjs/cache';
import { memoryDriver } from '@tenonjs/cache/memory';
import { createSchedule } from '@tenonjs/scheduler';
import { startNode, temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';

const folder = temporaryFolders(afterAll);
const started = [];
afterEach(() => Promise.all(started.splice(0).map((member) => member.stop('SIGKILL'))));

function join(dir, role, skew = 0) {
  started.push(
    startNode([fileURLToPath(new URL('fixtures/member.js', import.meta.url)), dir, role, String(skew)]),
  );
  return started.at(-1);
}

test('each run is made by one process, though their clocks and start times differ', async () => {
  const dir = folder();
  const members = [join(dir, 'once'), join(dir, 'once'), join(dir, 'once', -1700)];
  await members[2].waitForOutput(/other-server/);
  members.push(join(dir, 'once', 400));
  await members[3].waitForOutput(/(\d{13}[^]*?){4}/);
  const results = await Promise.all(members.map((member) => member.stop()));

  const lines = results.flatMap(({ stdout }) => stdout.trim().split('\n')).map((line) => line.split(' '));
  const byTime = (one, other) => one - other;
  const ran = lines.filter(([what]) => what === 'ran').map(([, time]) => time);
  expect(ran.sort(byTime)).toEqual([...new Set(lines.map(([, time]) => time))].sort(byTime));
  expect(lines.length).toBeGreaterThan(ran.length + 3);
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(members.map(() => [0, '']));
}, 60_000);

test('a long task keeps others out past its lease, and a killed one is replaced', async () => {
  const dir = folder();
  const first = join(dir, 'hold');
  await first.waitForOutput(/holding/);
  const second = join(dir, 'hold');
  const { input } = await second.waitForOutput(/(overlap[^]*?){4}/);
  expect(input).not.toContain('holding');

  await first.stop('SIGKILL');
  await second.waitForOutput(/holding/);
  expect(await second.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining('told to stop') });
}, 60_000);

test('a process that was suspended past its lease finds out, and its task is told', async () => {
  const dir = folder();
  const first = join(dir, 'hold');
  await first.waitForOutput(/holding/);
  first.child.kill('SIGSTOP');
  await join(dir, 'hold').waitForOutput(/holding/);
  first.child.kill('SIGCONT');
  const { input } = await first.waitForOutput(/told to stop/);
  await first.waitForOutput(/E_TASK_LOCK_LOST/);
  expect(input.match(/holding/g)).toHaveLength(1);
}, 60_000);

test('a member that wakes hours later does not repeat a run, even after the cache was cleared', async () => {
  let now = Date.parse('2026-01-01T02:59Z');
  const clock = { now: () => now };
  const locks = createCache({ driver: memoryDriver(), clock });
  const reasons = [];
  const events = { hasListeners: () => false, emit: ({ reason }) => reason && reasons.push(reason) };
  const [awake, asleep] = [1, 2].map(() => createSchedule({ locks, clock, events }));
  let runs = 0;
  for (const schedule of [awake, asleep])
    schedule
      .call(() => runs++)
      .name('report')
      .dailyAt('3:00')
      .onOneServer();

  now += 60_000;
  await awake.run();
  await locks.flush();
  now -= 60_000;
  const working = asleep.work();
  now += 20 * 3_600_000;
  await waitUntil('the sleeper has looked', () => reasons.length + runs > 1);
  await asleep.close();
  await working;
  expect([runs, reasons]).toEqual([1, ['other-server']]);
});
