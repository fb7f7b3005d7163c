import { closeSync, openSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { runNode, startNode } from '@tenonjs/tooling/sandbox';
import { command, consoleWith, runJob } from './terminal.js';

const CLI = join(import.meta.dirname, 'fixtures/cli.js');
const ESCAPE = '\x1b';

function everything(text) {
  return ({ io }) => {
    for (const print of [io.line, io.info, io.success, io.warn, io.error]) print(text);
    io.table([text], [[text], [{ text }], [new Error(text)]]);
    io.progress(1, text).finish();
    throw new Error(text, { cause: text });
  };
}

test('warnings and errors go to standard error', async () => {
  const handle = ({ io }) => ['line', 'info', 'success', 'warn', 'error'].forEach((name) => io[name](name));
  expect(await runJob(handle)).toEqual({ code: 0, out: 'line\ninfo\nsuccess\n', err: 'warn\nerror\n' });
});

test.each([
  ['a terminal', { tty: true }, true],
  ['an empty NO_COLOR', { tty: true, env: { NO_COLOR: '' } }, true],
  ['NO_COLOR', { tty: true, env: { NO_COLOR: '1' } }, false],
  ['a dumb terminal', { tty: true, env: { TERM: 'dumb' } }, false],
  ['a pipe', { env: { FORCE_COLOR: '1' } }, false],
])('escape codes with %s', async (_, options, styled) => {
  const { run } = consoleWith([command(everything('text'))], options);
  const { out, err } = await run('job');
  const help = (await run('--help')).out;
  expect([out, err, help].map((text) => text.includes(ESCAPE))).toEqual([styled, styled, styled]);
});

test("users' text cannot drive the terminal, wherever it is printed", async () => {
  const text = 'a\x1b]0;title\x07\x9b2J\rb\b\u202ec';
  const { run } = consoleWith([
    command(everything(text), { description: text, options: { a: { default: text } } }),
  ]);
  for (const line of [['job'], ['list'], ['job', '--help'], [text], ['job', `--${text}`]]) {
    const { out, err } = await run(line);
    expect((out + err).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(out + err).toContain('a\\x1b]0;title\\x07\\x9b2J\\rb\\x08\\u202ec');
  }
});

describe('tables', () => {
  const table = async (headers, rows) =>
    (await runJob(({ io }) => io.table(headers, rows))).out.split('\n').slice(0, -1);

  test('line up wide characters, emoji and accents, and put numbers on the right', async () => {
    expect(
      await table(
        ['City', 'Sum'],
        [
          ['東京都', 1200],
          ['👩‍👩‍👧', '3.50'],
          ['Zu\u0308rich', null],
        ],
      ),
    ).toEqual(['City     Sum', '------  ----', '東京都  1200', '👩‍👩‍👧      3.50', 'Zu\u0308rich']);
  });

  test('keep every cell, and each row on one line', async () => {
    expect(await table(['A'], [['x\ny', new Date(0)], [false, { a: 1n }], []])).toEqual([
      'A',
      '-----  ------------------------',
      'x\\ny   1970-01-01T00:00:00.000Z',
      'false  { a: 1n }',
      '',
    ]);
  });

  test('take many rows', async () => {
    expect(
      await table(
        ['N'],
        Array.from({ length: 150_000 }, (_, n) => [n]),
      ),
    ).toHaveLength(150_002);
  });
});

describe('progress bars', () => {
  const working =
    (total, steps) =>
    ({ io }) => {
      const bar = io.progress(total, 'Rows');
      for (let step = 0; step < steps; step++) bar.advance();
      bar.finish();
      bar.finish();
    };

  test.each([
    [1000, 1200, 'Rows 250/1000 (25%)\nRows 500/1000 (50%)\nRows 750/1000 (75%)\nRows 1000/1000 (100%)\n'],
    [1000, 10, 'Rows 10/1000 (1%)\n'],
    [0, 1, 'Rows 0/0 (100%)\n'],
  ])('of %d with %d steps print a few plain lines when piped', async (total, steps, err) => {
    expect(await runJob(working(total, steps))).toEqual({ code: 0, out: '', err });
  });

  test('redraw a bounded number of times and fit a narrow terminal', async () => {
    const frames = (await runJob(working(100_000, 100_000), { tty: true, columns: 40 })).err.split('\r');
    expect(frames.length).toBeLessThan(1010);
    expect(Math.max(...frames.map((frame) => stripVTControlCharacters(frame).trimEnd().length))).toBeLessThan(
      40,
    );
    expect(stripVTControlCharacters(frames.at(-1))).toMatch(/^Rows █+ 100000\/100000 \(100%\)\n$/);
  });

  test('make way for other lines, and for the error of a command that fails', async () => {
    const handle = ({ io }) => {
      const bar = io.progress(2);
      io.warn('careful');
      bar.advance(NaN);
    };
    const { err } = await runJob(handle, { tty: true });
    expect(stripVTControlCharacters(err)).toMatch(/\rcareful\n░+ 0\/2 \(0%\)\nE_PROGRESS_INVALID/);
  });
});

describe('in a real process', () => {
  test.each([[['count', '--up-to', '300000']], [['tick']]])(
    '%j ends quietly when its reader leaves',
    async (args) => {
      const cli = startNode([CLI, ...args]);
      await cli.waitForOutput(/\n/);
      cli.child.stdout.destroy();
      expect(await cli.exited).toMatchObject({ code: 0, stderr: '' });
    },
  );

  test('all output is written by the time run() settles', async () => {
    const { stdout } = await runNode([CLI, 'count', '--up-to', '100000'], { env: { EXIT_AT_ONCE: '1' } });
    expect(stdout.slice(-13)).toBe('99999\n100000\n');
  });

  test('output that cannot be written is a failure', () => {
    // A descriptor that is open only for reading refuses writes on every system.
    const descriptor = openSync(CLI, 'r');
    const { status, stderr } = spawnSync(process.execPath, [CLI, 'list'], {
      stdio: ['ignore', descriptor, 'pipe'],
    });
    closeSync(descriptor);
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('E_OUTPUT_FAILED')]);
  });
});
