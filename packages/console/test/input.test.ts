import { describe, expect, test } from '@jest/globals';
import { createConsole } from '../src/index.js';
import { command, consoleWith } from './terminal.js';

const echo = ({ args, options, io }) => io.line(JSON.stringify({ ...args, ...options }));
const job = command(echo, {
  arguments: { file: {}, count: { type: 'integer', default: 1 } },
  options: {
    dryRun: { type: 'boolean', short: 'd' },
    cache: { type: 'boolean', default: true },
    noWait: { type: 'boolean' },
    host: { short: 'h' },
    baseURL: {},
    ratio: { type: 'number' },
    format: { type: ['csv', 'json'], default: 'csv' },
    tag: { type: 'list', short: 't', default: ['all'] },
    version: {},
  },
});
const many = command(echo, {
  name: 'many',
  arguments: { files: { type: 'list' } },
  options: { queue: { required: true } },
});
const { cli, run } = consoleWith([job, many], { version: '1.0.0' });
const DEFAULTS = {
  file: 'a',
  count: 1,
  dryRun: false,
  cache: true,
  noWait: false,
  format: 'csv',
  tag: ['all'],
};

describe('the command line and call() agree', () => {
  test.each(
    [
      ['a', {}, {}],
      ['007 -5', { file: '007', count: '-5' }, { file: '007', count: -5 }],
      ['--dry-run a --no-cache --no-wait', { dryRun: true, cache: false, noWait: true }],
      ['a --no-cache --cache', { cache: true }],
      ['-dh db a', { dryRun: true, host: 'db' }],
      ['a --host=--x=1 --base-url=', { host: '--x=1', baseURL: '' }],
      ['a --ratio -0.5 --format json', { ratio: -0.5, format: 'json' }],
      ['-t x,y --tag z a', { tag: ['x,y', 'z'] }],
      ['a --tag 1', { tag: 1 }, { tag: ['1'] }],
      ['a --version 2', { version: 2 }, { version: '2' }],
      ['-- --help', { file: '--help' }],
      ['-', { file: '-' }],
    ].map(([line, input, values = input]) => [line, input, values]),
  )('on %j', async (line, input, values) => {
    const { code, out } = await run(`job ${line as string}`);
    expect([code, JSON.parse(out)]).toEqual([0, { ...DEFAULTS, ...values }]);
    expect(await cli.call('job', { file: 'a', ...input })).toEqual({ exitCode: 0, output: out });
  });

  test.each([
    ['job', {}, 'E_ARGUMENT_MISSING'],
    ['job a 1.5', { file: 'a', count: 1.5 }, 'E_ARGUMENT_INVALID'],
    ['job a 0x10', { file: 'a', count: '0x10' }, 'E_ARGUMENT_INVALID'],
    ['job a 9007199254740993', { file: 'a', count: 9007199254740993n }, 'E_ARGUMENT_INVALID'],
    ['job a --ratio=', { file: 'a', ratio: '' }, 'E_OPTION_INVALID'],
    ['job a --format xml', { file: 'a', format: 'xml' }, 'E_OPTION_INVALID'],
    ['many --queue q', { files: [], queue: 'q' }, 'E_ARGUMENT_MISSING'],
    ['many a b', { files: ['a', 'b'] }, 'E_OPTION_MISSING'],
    ['jbo', {}, 'E_COMMAND_UNKNOWN'],
  ])('in refusing %j', async (line, input, code) => {
    const error = await cli.call(line.split(' ')[0], input).catch((thrown) => thrown);
    expect(error.code).toBe(code);
    expect(await run(line)).toEqual({
      code: 2,
      out: '',
      err: `${code}: ${error.message}\nHint: ${error.hint}\n`,
    });
  });
});

test.each([
  ['job a --dryrun', 'E_OPTION_UNKNOWN: job has no option --dryrun.\nHint: Did you mean --dry-run?'],
  ['job a --hsot=hunter2', 'E_OPTION_UNKNOWN: job has no option --hsot.\nHint: Did you mean --host?'],
  ['job a -x', 'E_OPTION_UNKNOWN: job has no option -x.\nHint: Run'],
  ['job a --format jsno', 'Did you mean json?'],
  ['job a --host --dry-run', 'E_OPTION_INVALID: The option --host needs a value.'],
  ['job a --host', 'E_OPTION_INVALID: The option --host needs a value.'],
  ['job a --dry-run=false', 'E_OPTION_INVALID: The option --dry-run takes no value.'],
  ['job a 1 b', 'E_ARGUMENT_UNEXPECTED: job was given 1 argument too many.'],
  ['--dry-run job a', "A command's own options go after its name."],
  ['--verison', 'Did you mean --version?'],
  ['constructor', 'E_COMMAND_UNKNOWN'],
])('%j is a usage error', async (line, text) => {
  expect(await run(line)).toEqual({ code: 2, out: '', err: expect.stringContaining(text) });
});

test.each([
  [{ 'dry-run': true }, 'E_OPTION_UNKNOWN'],
  [{ dryRun: 'false' }, 'E_OPTION_INVALID'],
  [{ host: { a: 1 } }, 'E_OPTION_INVALID'],
  [{ host: null }, 'E_OPTION_INVALID'],
  [{ ratio: NaN }, 'E_OPTION_INVALID'],
  [{ tag: ['a', true] }, 'E_OPTION_INVALID'],
])('call() refuses %j', async (input, code) => {
  await expect(cli.call('job', { file: 'a', ...input })).rejects.toMatchObject({ code });
});

test('a list default is fresh for each run', async () => {
  const growing = command(({ options }) => options.tag.push('x'), {
    options: { tag: { type: 'list', default: ['a'] } },
  });
  const app = consoleWith([growing]);
  expect([(await app.run('job')).code, (await app.run('job')).code]).toEqual([2, 2]);
});

test.each([
  [{ name: 'two words' }, 'a name holds only'],
  [{ handle: undefined }, 'no handle'],
  [{ description: undefined }, 'no description'],
  [{ arguments: { a: { optional: true }, b: {} } }, '<b> follows an optional'],
  [{ arguments: { a: { type: 'list' }, b: {} } }, 'not the last'],
  [{ arguments: { a: { type: 'boolean' } } }, 'only an option'],
  [{ arguments: { a: {} }, options: { a: {} } }, '"a" is already in use'],
  [{ options: { help: {} } }, '--help is already in use'],
  [{ options: { a: { short: 'x' }, b: { short: 'x' } } }, '-x is already in use'],
  [{ options: { a: { short: 'xy' } } }, 'not one letter'],
  [{ options: { a: { type: 'int' } } }, 'unknown type'],
  [{ options: { a: { type: ['x'], default: 'y' } } }, 'default of --a'],
  [{ options: { '--a': {} } }, 'not a word'],
  [{ options: { a: { optional: true } } }, 'has no option "optional"'],
])('the declaration %j is refused when it is added', (declaration, text) => {
  expect(() => cli.add(command(echo, declaration))).toThrow(text);
});

test('createConsole needs a name and refuses unknown options', () => {
  expect(() => createConsole({})).toThrow('"name"');
  expect(() => createConsole({ name: 'app', colour: true })).toThrow('"colour"');
});
