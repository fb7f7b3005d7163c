import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runNode, startNode } from '@tenonjs/tooling/sandbox';
import { fileDriver } from '../src/drivers/file.js';
import { afterTest, coded, fixture, folder, open } from './set-up.js';

const { path: V1_PATH, content: V1_CONTENT } = JSON.parse(readFileSync(fixture('file-v1.json'), 'utf8'));
const inFolder = (dir, options = {}) => open(fileDriver({ dir }), options).cache;

test('a file of version 1 is read, and is what is written', async () => {
  const dir = folder({ [V1_PATH]: V1_CONTENT });
  const cache = inFolder(dir, { prefix: 'app' });
  expect(await cache.pull('greeting')).toBe('héllo');
  await cache.forever('greeting', 'héllo');
  expect(readFileSync(join(dir, V1_PATH), 'utf8')).toBe(V1_CONTENT);
});

test.each([
  ['empty', ''],
  ['cut short', V1_CONTENT.slice(0, -3)],
  ['zeroed', Buffer.alloc(200)],
  ['changed in one letter', V1_CONTENT.replace('llo', 'lla')],
  ["another key's", V1_CONTENT.replace('greeting', 'farewell')],
  ['of a later version', V1_CONTENT.replace('"v":1', '"v":2')],
])('a file that is %s is a miss, and can be replaced', async (_damage, content) => {
  const cache = inFolder(folder({ [V1_PATH]: content }), { prefix: 'app' });
  expect([
    await cache.get('greeting'),
    await cache.add('greeting', 'new'),
    await cache.get('greeting'),
  ]).toEqual([undefined, true, 'new']);
});

test('flush and prune leave other files alone, and prune removes what dead writers left', async () => {
  const foreign = ['.gitignore', 'ab/notes.txt', `data/ab/${'a'.repeat(64)}`];
  const dir = folder({ ...Object.fromEntries(foreign.map((name) => [name, 'mine'])), [V1_PATH]: V1_CONTENT });
  const [old, recent] = [0, 1].map(() => join(dir, dirname(V1_PATH), `${crypto.randomUUID()}.tmp`));
  for (const path of [old, recent]) mkdirSync(path);
  utimesSync(old, 0, 0);
  const cache = inFolder(dir, { prefix: 'app' });
  await cache.prune();
  expect([existsSync(old), existsSync(recent), await cache.has('greeting')]).toEqual([false, true, true]);
  await cache.flush();
  expect(readdirSync(dir).sort()).toEqual(['.gitignore', 'ab', 'data']);
  expect(foreign.every((name) => existsSync(join(dir, name)))).toBe(true);
});

test('the folder may be removed at any time, and one that cannot be made gives a coded error', async () => {
  const dir = join(folder(), 'cache');
  const cache = inFolder(dir);
  await cache.increment('count');
  await cache.close();
  rmSync(dir, { recursive: true });
  expect(await inFolder(dir).increment('count')).toBe(1);
  writeFileSync(`${dir}.txt`, '');
  await expect(inFolder(`${dir}.txt`).put('key', 1)).rejects.toEqual(coded('E_CACHE_UNAVAILABLE'));
});

test('writes that race with flushes never fail', async () => {
  const cache = inFolder(folder());
  const repeat = async (work) => {
    for (let round = 0; round < 100; round++) await work();
  };
  await Promise.all([
    repeat(() => cache.increment('count')),
    repeat(() => cache.put('key', 1)),
    repeat(() => cache.flush()),
  ]);
  await cache.flush();
  expect(await cache.increment('count')).toBe(1);
});

test('a loop of reads lets timers run', async () => {
  const cache = inFolder(folder());
  let hasFired = false;
  setTimeout(() => (hasFired = true), 1);
  for (let reads = 0; !hasFired && reads < 100_000; reads++) await cache.get('key');
  expect(hasFired).toBe(true);
});

describe('a writer that holds the turn', () => {
  test.each(['increment', 'pull'])(
    'and is killed in %s blocks nobody, and changes nothing',
    async (action) => {
      const dir = folder();
      const cache = inFolder(dir);
      await cache.put('count', 10);
      const killed = await runNode([fixture('stop-in-turn.js'), dir, 'SIGKILL', action]);
      expect(killed).toMatchObject({ signal: 'SIGKILL', stdout: 'in turn\n' });
      expect(await cache.increment('count')).toBe(11);
    },
  );

  test.each([
    ['increment', 111, 111],
    ['pull', 110, undefined],
  ])('and is only suspended in %s cannot commit over the next writer', async (action, result, left) => {
    const dir = folder();
    const cache = inFolder(dir);
    await cache.put('count', 10);
    const suspended = startNode([fixture('stop-in-turn.js'), dir, 'SIGSTOP', action]);
    afterTest(() => suspended.stop('SIGKILL'));
    await suspended.waitForOutput(/in turn/);
    expect(await cache.increment('count', 100)).toBe(110);
    expect(await suspended.stop('SIGCONT')).toMatchObject({ code: 0, stdout: `in turn\n${result}\n` });
    expect(await cache.get('count')).toBe(left);
  });
});
