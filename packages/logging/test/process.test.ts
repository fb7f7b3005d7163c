import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, startNode, temporaryFolders } from '@tenonjs/tooling/sandbox';

const folder = temporaryFolders(afterAll);
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}.js`, import.meta.url));
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const numbersIn = (text) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line).line);

function start(env, path = join(folder(), 'app.log')) {
  const writer = startNode([fixture('many-lines')], { env: { LOG_FILE: path, LINES: '5000', ...env } });
  return { ...writer, fileLines: () => numbersIn(readFileSync(path, 'utf8')) };
}

test.each(['return', 'exit', 'throw', 'reject', 'exit listener'])(
  'every line reaches the file and a full pipe when the process ends by %s',
  async (ending) => {
    const writer = start({ ENDING: ending, BATCH: ending === 'return' ? '1' : '333' });
    // The pipe stays full meanwhile. Only an exit listener waits for it, line by line.
    writer.child.stderr.pause();
    await writer.waitForOutput(ending === 'exit listener' ? /begun/ : /done/);
    writer.child.stderr.resume();
    const { stdout, stderr } = await writer.exited;
    expect(stdout).toBe('begun done');
    expect(writer.fileLines()).toEqual(upTo(5000));
    expect(numbersIn(stderr)).toEqual(upTo(5000));
  },
);

test.each(['SIGTERM', 'SIGKILL'])('every line reaches the file before %s', async (signal) => {
  const writer = start({ ENDING: signal });
  expect((await writer.exited).signal).toBe(signal);
  expect(writer.fileLines()).toEqual(upTo(5000));
});

test.each([
  ['return', { code: 0 }],
  ['SIGTERM', { signal: 'SIGTERM' }],
  ['handled SIGTERM', { code: 7 }],
])(
  'a batch that is not full is written at %s, and the process ends as it would have',
  async (ending, end) => {
    const writer = start({ ENDING: ending, BATCH: '333' });
    const result = await writer.exited;
    expect(result).toMatchObject(end);
    expect([writer.fileLines(), numbersIn(result.stderr)]).toEqual([upTo(5000), upTo(5000)]);
  },
);

test('processes that pass midnights together each write a line once, to the file of its day', async () => {
  const logs = folder({ 'app-2025-12-01.log': 'old', 'app-2025-12-02.log': 'old' });
  const results = await Promise.all(upTo(3).map(() => runNode([fixture('midnights')], { cwd: logs })));
  expect(results).toMatchObject(upTo(3).map(() => ({ code: 0, stderr: '' })));
  expect(readdirSync(logs)).toEqual(['app-2026-01-01.log', 'app-2026-01-02.log', 'app-2026-01-03.log']);
  for (const [day, name] of readdirSync(logs).entries()) {
    const numbers = numbersIn(readFileSync(join(logs, name), 'utf8')).sort((a, b) => a - b);
    expect(numbers).toEqual(upTo(3 * 1440).map((index) => day * 1440 + Math.floor(index / 3)));
  }
});

test('processes that share a file keep their lines whole', async () => {
  const path = join(folder(), 'app.log');
  const writers = upTo(3).map(() => start({ LINES: '2000', PADDING: '5000' }, path));
  await Promise.all(writers.map((writer) => writer.exited));
  expect(writers[0].fileLines().sort((a, b) => a - b)).toEqual(
    upTo(6000).map((index) => Math.floor(index / 3)),
  );
});

test('a reader of standard error that went away does not stop the process', async () => {
  const writer = start({});
  writer.child.stderr.destroy();
  expect(await writer.exited).toMatchObject({ code: 0, stdout: 'begun done' });
  expect(writer.fileLines()).toHaveLength(5000);
});

test('a reader that stalls costs a bounded backlog and holds up nothing', async () => {
  const writer = start({ LINES: '2000', PADDING: '20000', ENDING: 'exit' });
  writer.child.stderr.pause();
  await writer.waitForOutput(/done/);
  writer.child.stderr.resume();
  const { stderr } = await writer.exited;
  expect(writer.fileLines()).toHaveLength(2000);
  expect(stderr.length).toBeLessThan(18 * 1024 * 1024);
});

test.each([
  ['exit', 3],
  ['exit listener', 0],
])('a reader that never reads does not keep the process from ending by %s', async (ending, code) => {
  const writer = start({ ENDING: ending });
  writer.child.stderr.pause();
  expect((await writer.exited).code).toBe(code);
});

test('winston is loaded by the first line and no sooner', async () => {
  expect((await runNode([fixture('lazy-winston')])).stdout).toBe('[false,true]');
});
