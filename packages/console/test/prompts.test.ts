import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { command, consoleWith } from './terminal.js';

const interview = command(async ({ io }) => {
  const answers = [
    await io.ask('Name?', { default: 'Ada' }),
    await io.choice('Role?', ['reader', 'editor'], { default: 'reader' }),
    await io.confirm('Sure?', { default: false }),
  ];
  io.line(JSON.stringify(answers));
});
const secret = command(async ({ io }) => io.line(await io.secret('Password?')), { name: 'secret' });

function piped(input, line = 'job', commands = [interview, secret]) {
  const { run, stdin } = consoleWith(commands);
  stdin.end(input);
  return run(line);
}

describe('piped answers', () => {
  test.each([
    ['Zoë\neditor\nyes\n', ['Zoë', 'editor', true]],
    ['\uFEFFBo\r\n EDITOR\r\nY', ['Bo', 'editor', true]],
    ['\n\n\n', ['Ada', 'reader', false]],
    ['Bo\n', ['Bo', 'reader', false]],
  ])('%j are read by line, and defaults fill the rest', async (input, answers) => {
    expect(JSON.parse((await piped(input)).out)).toEqual(answers);
  });

  test('may arrive a byte at a time', async () => {
    const { run, stdin } = consoleWith([interview]);
    const running = run('job');
    for (const byte of Buffer.from('東京\neditor\nn\n')) stdin.write(Buffer.of(byte));
    expect(JSON.parse((await running).out)).toEqual(['東京', 'editor', false]);
  });

  test.each([['Bo\nboss\nyes\n'], ['Bo\neditor\nmaybe\n'], ['x'.repeat(2 ** 20 + 1)]])(
    'that do not fit are refused (%#)',
    async (input) => {
      expect(await piped(input)).toMatchObject({
        code: 1,
        out: '',
        err: expect.stringContaining('E_PROMPT_ANSWER_INVALID'),
      });
    },
  );

  test('are not echoed', async () => {
    expect(await piped(' hunter2 \n', 'secret')).toEqual({
      code: 0,
      out: ' hunter2 \n',
      err: 'Password? \n',
    });
  });

  test('go to overlapping questions in order, and leave the rest of the input unread', async () => {
    const both = command(async ({ io }) => io.line(String(await Promise.all([io.ask('A?'), io.ask('B?')]))));
    const { run, stdin } = consoleWith([both]);
    stdin.end('1\n2\nrest\n');
    expect([(await run('job')).out, await text(stdin)]).toEqual(['1,2\n', 'rest\n']);
  });

  test('do not keep the process alive while the pipe stays open', async () => {
    const child = spawn(process.execPath, [join(import.meta.dirname, 'fixtures/cli.js'), 'user:create'], {
      timeout: 45_000,
      killSignal: 'SIGKILL',
    });
    child.stdin.write('Bo\nhunter2\neditor\ny\nunread\n');
    const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect([code, JSON.parse(output)]).toEqual([
      0,
      { name: 'Bo', passwordLength: 7, role: 'editor', sure: true },
    ]);
  });
});

describe('when nobody can answer', () => {
  test.each(['job --no-interaction', 'job -n', '--no-interaction job'])(
    '%j takes the defaults',
    async (line) => {
      expect(await piped('Bo\neditor\nyes\n', line)).toEqual({
        code: 0,
        out: '["Ada","reader",false]\n',
        err: '',
      });
    },
  );

  test('a question with no default fails', async () => {
    expect(await piped('', 'secret')).toMatchObject({
      code: 1,
      err: expect.stringContaining('E_PROMPT_UNANSWERED'),
    });
    await expect(consoleWith([secret]).cli.call('secret')).rejects.toMatchObject({
      code: 'E_PROMPT_UNANSWERED',
    });
  });

  test('a default that is not a choice is refused', async () => {
    const wrong = command(({ io }) => io.choice('Role?', ['reader'], { default: 'admin' }));
    expect((await piped('', 'job -n', [wrong])).err).toContain('E_PROMPT_INVALID');
  });
});

describe('on a terminal', () => {
  /** Types each answer once its question shows. */
  async function typing(line, script, options = {}) {
    const { run, stdin, stderr } = consoleWith([interview, secret], { tty: true, ...options });
    const running = run(line);
    for (const [question, keys] of script) {
      await waitUntil(`${question} is asked`, () => stderr.text.includes(question));
      if (typeof keys === 'function') keys();
      else stdin.write(keys);
    }
    return running;
  }
  const plain = { env: { NO_COLOR: '1' } };

  test('keys answer the questions', async () => {
    const { out } = await typing('job', [
      ['Name?', 'Bo\r'],
      ['Role?', '\x1b[B\r'],
      ['Sure?', 'y'],
    ]);
    expect(JSON.parse(out)).toEqual(['Bo', 'editor', true]);
  });

  test('Enter takes the defaults', async () => {
    const { out } = await typing('job', [
      ['Name?', '\r'],
      ['Role?', '\r'],
      ['Sure?', '\r'],
    ]);
    expect(JSON.parse(out)).toEqual(['Ada', 'reader', false]);
  });

  test('under NO_COLOR a wrong answer is asked again, with no escape code', async () => {
    const { out, err } = await typing(
      'job',
      [
        ['Name?', '\n'],
        ['Role?', 'boss\n'],
        ['Answer with', 'editor\n'],
        ['Sure?', 'y\n'],
      ],
      plain,
    );
    expect(JSON.parse(out)).toEqual(['Ada', 'editor', true]);
    expect(err).not.toContain('\x1b');
  });

  describe.each([
    ['with colours', {}],
    ['under NO_COLOR', plain],
  ])('%s', (_, options) => {
    test('a secret is never shown', async () => {
      const { out, err } = await typing('secret', [['Password?', 'hunter2\r']], options);
      expect(out).toBe('hunter2\n');
      expect(err).not.toContain('hunter2');
    });

    test.each([
      ['Ctrl-C', '\x03'],
      ['Ctrl-D', '\x04'],
    ])('%s exits 130', async (_key, keys) => {
      expect(await typing('secret', [['Password?', keys]], options)).toMatchObject({ code: 130, out: '' });
    });

    test.each([
      ['job', 'Name?'],
      ['secret', 'Password?'],
    ])('the signal ends a question of %s', async (line, question) => {
      const stop = new AbortController();
      const result = await typing(line, [[question, () => stop.abort()]], {
        ...options,
        signal: stop.signal,
      });
      expect(result).toMatchObject({ code: 130, out: '' });
    });
  });
});
