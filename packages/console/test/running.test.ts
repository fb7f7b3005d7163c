import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { TenonError, token } from '@tenonjs/contracts';
import { command, consoleWith, runJob } from './terminal.js';

const Greeting = token('Greeting');
const failing = (error) => () => Promise.reject(error);

describe('injection and around', () => {
  function traced() {
    const steps = [];
    const commands = [
      command(({ call }, text) => (steps.push(text), call('inner', { code: '3' })), { inject: [Greeting] }),
      command(({ args, io }) => (io.line('inner'), args.code), {
        name: 'inner',
        arguments: { code: { type: 'integer' } },
      }),
      command(() => {}, { name: 'other', inject: [token('Unused')] }),
    ];
    const around = async (run, { name }) => {
      steps.push(`before ${name}`);
      const code = await run();
      steps.push('after');
      return code;
    };
    const resolve = (key) => (steps.push(`resolve ${key.description}`), Promise.resolve('hello'));
    return { steps, ...consoleWith(commands, { around, resolve, version: '1.0.0' }) };
  }

  test('around wraps resolving and running once, for run() and call() alike', async () => {
    const { steps, run, cli } = traced();
    const expected = ['before job', 'resolve Greeting', 'hello', 'after'];
    expect(await run('job')).toEqual({ code: 3, out: 'inner\n', err: '' });
    expect(await cli.call('job')).toEqual({ exitCode: 3, output: 'inner\n' });
    expect(steps).toEqual([...expected, ...expected]);
  });

  test.each(['', '--help', '-V', 'list', 'help job', 'job --help', 'job --bad', 'inner x', 'nope'])(
    '%j resolves nothing and never reaches around',
    async (line) => {
      const { steps, run } = traced();
      await run(line);
      expect(steps).toEqual([]);
    },
  );

  test('without a resolver, a class is constructed and a token is refused', async () => {
    class Clock {
      now = 7;
    }
    expect((await consoleWith([command((_, clock) => clock.now, { inject: [Clock] })]).run('job')).code).toBe(
      7,
    );
    expect((await consoleWith([command(() => {}, { inject: [Greeting] })]).run('job')).err).toContain(
      'E_RESOLVER_MISSING',
    );
  });
});

test('a later command replaces an earlier one, built-in ones too', async () => {
  const { cli, run } = consoleWith([command(() => 3), command(() => 4)]);
  expect((await run('job')).code).toBe(4);
  cli.add(
    command(() => 5),
    command(() => 6, { name: 'list' }),
  );
  expect([(await run('job')).code, (await run('list')).code, (await run('--help')).code]).toEqual([5, 6, 0]);
});

test('overlapping calls keep their output apart', async () => {
  const slow = async ({ args, io }) => {
    io.line(args.id);
    await sleep(1);
    io.error(args.id);
  };
  const { cli } = consoleWith([command(slow, { arguments: { id: {} } })], { tty: true });
  const results = await Promise.all(['a', 'b'].map((id) => cli.call('job', { id })));
  expect(results.map(({ output }) => output)).toEqual(['a\na\n', 'b\nb\n']);
});

describe('failures', () => {
  const coded = new TenonError('E_FULL', 'The disk is full.', {
    hint: 'Free some.',
    cause: new Error('ENOSPC'),
  });

  test('a TenonError is two lines, with its stack and causes under debug', async () => {
    expect(await runJob(failing(coded))).toEqual({
      code: 1,
      out: '',
      err: 'E_FULL: The disk is full.\nHint: Free some.\n',
    });
    expect((await runJob(failing(coded), { debug: true })).err).toMatch(
      /Free some\.\n +at .*Caused by Error: ENOSPC\n +at /s,
    );
    await expect(consoleWith([command(failing(coded))]).cli.call('job')).rejects.toBe(coded);
  });

  test('another error shows its stack and causes, and none of its other fields', async () => {
    const error = Object.assign(new AggregateError([new TypeError('inner')], 'outer'), {
      password: 'hunter2',
    });
    error.errors[0].cause = error;
    const { code, err } = await runJob(failing(error));
    expect(code).toBe(1);
    expect(err).toMatch(/^AggregateError: outer\n +at .*Caused by TypeError: inner\n/s);
    expect(err).not.toContain('hunter2');
  });

  test.each([
    ['text', 'Error: text\n'],
    [undefined, 'Error: undefined\n'],
  ])('a thrown %j is a failure', async (thrown, err) => {
    expect(await runJob(failing(thrown))).toEqual({ code: 1, out: '', err });
  });

  test.each([256, -1, 1.5, NaN])('the result %d is not taken for an exit code', async (result) => {
    expect(await runJob(() => result)).toMatchObject({
      code: 1,
      err: expect.stringContaining('E_EXIT_CODE_INVALID'),
    });
  });

  test("a command's own bad call is a failure and not a usage error", async () => {
    expect(await runJob(({ call }) => call('nope'))).toMatchObject({
      code: 1,
      err: expect.stringContaining('E_COMMAND_UNKNOWN'),
    });
    expect((await runJob(({ call }) => call('job'))).err).toContain('E_COMMAND_TOO_DEEP');
  });

  test('a command that is cut short by the signal exits 130, and one that returns keeps its code', async () => {
    const signal = AbortSignal.abort();
    expect(await runJob((context) => sleep(60_000, 0, { signal: context.signal }), { signal })).toEqual({
      code: 130,
      out: '',
      err: '',
    });
    expect((await runJob((context) => (context.signal.aborted ? 0 : 9), { signal })).code).toBe(0);
    expect((await runJob(failing(coded), { signal })).code).toBe(1);
  });
});

describe('help', () => {
  const names = ['serve', 'queue:work', 'migrate:status', 'migrate', 'config:cache', 'config:clear'];
  const importing = command(() => {}, {
    arguments: { file: { description: 'The CSV' }, more: { type: 'list', optional: true } },
    options: {
      format: { type: ['csv', 'json'], default: 'csv', short: 'f', description: 'Output' },
      cache: { type: 'boolean', default: true, description: 'Skip the cache' },
      batchSize: { type: 'integer', required: true },
    },
  });
  const { run } = consoleWith([...names.map((name) => command(() => {}, { name })), importing], {
    version: '1.2.3',
  });
  const outline = (text) => text.slice(text.lastIndexOf('version\n') + 8).match(/^ *\S+/gm);

  test.each(['', 'list', 'help', '--help', '-h'])('%j lists the commands by namespace', async (line) => {
    const { code, out } = await run(line);
    expect([code, ...outline(out)]).toEqual([
      0,
      'Commands:',
      '  help',
      '  job',
      '  list',
      '  serve',
      'config',
      '  config:cache',
      '  config:clear',
      'migrate',
      '  migrate',
      '  migrate:status',
      'queue',
      '  queue:work',
    ]);
  });

  test('list takes a namespace', async () => {
    expect(outline((await run('list migrate')).out)).toEqual(['migrate', '  migrate', '  migrate:status']);
    expect(await run('list qeueu')).toMatchObject({
      code: 2,
      err: expect.stringContaining('E_COMMAND_UNKNOWN'),
    });
  });

  test.each(['job --help', 'job --bad -h', 'help job', '--help job'])(
    "%j shows a command's usage",
    async (line) => {
      const { code, out } = await run(line);
      expect(code).toBe(0);
      expect(out).toContain('Usage: app job [options] <file> [more...]\n\nDo the job\n');
      expect(out).toMatch(/file +The CSV/);
      expect(out).toMatch(/-f, --format <value> +Output \(one of: csv, json; default: "csv"\)/);
      expect(out).toMatch(/--no-cache +Skip the cache\n +--batch-size <number> +\(required\)/);
    },
  );

  test('--version prints the version', async () => {
    expect(await run('--version')).toEqual({ code: 0, out: '1.2.3\n', err: '' });
  });

  test.each([
    ['migarte', 'Did you mean migrate? '],
    ['queue:wrok', 'Did you mean queue:work? '],
    ['SERVE', 'Did you mean serve? '],
    ['config', 'Did you mean one of config:cache, config:clear? '],
    ['work', 'Did you mean queue:work? '],
    ['banana', ''],
  ])('the command %j gets the suggestion %j', async (line, suggestion) => {
    expect((await run(line)).err).toContain(`Hint: ${suggestion}Run "app list"`);
  });
});
