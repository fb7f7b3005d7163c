import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runNode, writeFiles } from '@tenonjs/tooling/sandbox';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { loadEnv } from '../src/index.js';
import { envFrom, failure, folder, thrownBy } from './project.js';

describe('order', () => {
  test('each source wins over those before it', () => {
    const lines = (names, value) =>
      names
        .split('')
        .map((name) => `${name}=${value}`)
        .join('\n');
    const dir = folder({
      '.env': `APP_ENV=staging\n${lines('ABCDEFG', 'base')}`,
      '.env.local': lines('BCDEFG', 'local'),
      '.env.staging': lines('CDEFG', 'staging'),
      '.env.production': 'A=production',
      first: lines('DEFG', 'first'),
      second: lines('EFG', 'second'),
    });
    const real = Object.freeze({ F: 'real', G: 'real' });
    const env = loadEnv({ dir, env: real, files: ['first'] });
    env.set('G', 'set');
    env.addFile('second');
    expect('ABCDEFG'.split('').map((name) => env.get(name))).toEqual([
      'base',
      'local',
      'staging',
      'first',
      'second',
      'real',
      'set',
    ]);
  });

  test('APP_ENV is production unless a file, the real environment or set() says otherwise', () => {
    const dir = folder({ '.env.production': 'A=live', '.env.testing': 'A=test', extra: 'APP_ENV=testing' });
    expect(loadEnv({ dir, env: { APP_ENV: 'testing' } }).get('A')).toBe('test');
    expect(loadEnv({ dir, env: {}, files: ['extra'] }).get('A')).toBe('test');
    const env = loadEnv({ dir, env: { APP_ENV: '' } });
    expect(env.get('A')).toBe('live');
    env.set('APP_ENV', 'testing');
    expect(env.get('A')).toBe('test');
  });

  test('the file that APP_ENV chose cannot change it', () => {
    const env = loadEnv({ dir: folder({ '.env.production': 'APP_ENV=local' }), env: {}, onWarning() {} });
    expect(env.get('APP_ENV')).toBeUndefined();
    expect(env.warnings).toMatchObject([{ line: 1, message: expect.stringContaining('APP_ENV is ignored') }]);
  });

  test('.env.local is read once when APP_ENV is local', () => {
    const dir = folder({ '.env': 'A=1', '.env.local': 'A=${A}+' });
    expect(loadEnv({ dir, env: { APP_ENV: 'local' } }).get('A')).toBe('1+');
  });

  test.each(['../secrets', 'a/b', 'local '])('APP_ENV=%j is refused', (APP_ENV) => {
    expect(thrownBy(() => envFrom('', { APP_ENV }))).toMatchObject(failure('E_ENV_INVALID', 'APP_ENV'));
  });

  test('an added file must exist unless it is optional, and a bad one changes nothing', () => {
    const env = loadEnv({ dir: folder({ '.env': 'A=1', bad: 'A=${B}\nB=${A}' }), env: {} });
    env.addFile('absent', { optional: true });
    expect(thrownBy(() => env.addFile('absent'))).toMatchObject(failure('E_FILE_NOT_FOUND', 'absent'));
    expect(thrownBy(() => env.addFile('bad')).code).toBe('E_ENV_CYCLE');
    env.set('C', '3');
    expect(env.get('A')).toBe('1');
  });

  test('an unknown option is refused', () => {
    expect(thrownBy(() => loadEnv({ path: '.env' })).code).toBe('E_OPTION_UNKNOWN');
  });
});

describe('grammar', () => {
  test('well-formed files read as dotenv reads them', () => {
    const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 8 });
    const plain = ['a', 'Z', '0', ' ', '=', ':', '$', '#', 'é', '\\n', '\\r', '\\t', '}'];
    const quoted = fc.constantFrom('"', "'", '`').chain((quote) => {
      const others = ['"', "'", '`'].filter((other) => other !== quote);
      return textOf([...plain, ...others, '\n', `\\${quote}`]).map((text) => quote + text + quote);
    });
    const entry = fc.tuple(
      fc.constantFrom('', '  ', 'export ', '\n', '# note\n'),
      fc.constantFrom('A', 'b_1', 'c.d', 'e-f', 'export'),
      fc.constantFrom('=', ' = ', '=\t'),
      fc.oneof(textOf([...plain, 'x"', "x'"]), quoted),
      fc.constantFrom('', ' ', ' # note', '#note'),
    );
    const dir = folder();
    fc.assert(
      fc.property(fc.array(entry, { maxLength: 5 }), fc.constantFrom('\n', '\r\n', '\r'), (entries, end) => {
        const text = entries
          .map((parts) => parts.join(''))
          .join('\n')
          .replaceAll('\n', end);
        writeFiles(dir, { '.env': text });
        const env = loadEnv({ dir, env: {}, onWarning() {} });
        const expected = dotenv.parse(text);
        for (const [, name] of entries) expect(env.get(name)).toBe(expected[name]);
      }),
      { seed: 2026, numRuns: 1000 },
    );
  });

  test.each([
    ['A: colon', 'colon'],
    ['A="{"a": 1}"', '{"a": 1}'],
    ["A='C:\\dir\\'", 'C:\\dir\\'],
    ['A=1\nA=2', '2'],
  ])('%j agrees with dotenv', (text, value) => {
    expect([envFrom(text).get('A'), dotenv.parse(text).A]).toEqual([value, value]);
  });

  test.each([
    ['A=1\n\nhunter2', 3],
    ['A="one\r\ntwo"\r\nMY KEY=hunter2', 3],
    ['A=1\rB="hunter2\rC="x"', 2],
    ['B="hunter2" and more', 1],
    ['# note\n=hunter2', 2],
    ['KEY=-----BEGIN\nhunter2+/\n', 2],
  ])('a malformed line in %j gives its file and line, and no text', (text, line) => {
    const error = thrownBy(() => envFrom(text));
    expect(error).toMatchObject(failure('E_ENV_SYNTAX', `.env:${line}: `));
    expect(error.message).not.toContain('hunter2');
  });

  test('an unquoted # ends a value, with a warning that has the file and line and not the value', () => {
    const env = envFrom('A=1 # note\nPASSWORD=hunter#two\nB= # note\nC="a#b"\nCOLOUR=#fff');
    expect([env.get('PASSWORD'), env.get('C')]).toEqual(['hunter', 'a#b']);
    expect(env.warnings.map(({ line }) => line)).toEqual([2, 5]);
    expect(env.warnings[0].file).toMatch(/\.env$/);
    expect(JSON.stringify(env.warnings)).not.toMatch(/hunter|two/);
  });

  test('curly quotes are kept, with a warning', () => {
    expect(envFrom('A=“Shop”').warnings).toMatchObject([{ message: expect.stringContaining('curly') }]);
  });

  test('a Windows path that double quotes would break gets a warning', () => {
    const { warnings } = envFrom(String.raw`A="C:\new"` + '\n' + String.raw`B='C:\new'`);
    expect(warnings).toMatchObject([{ line: 1, hint: expect.stringContaining('single quotes') }]);
  });

  test('warnings go to standard error by default', async () => {
    const dir = folder({ '.env': 'PASSWORD=hunter#two' });
    const { stderr } = await runNode([join(import.meta.dirname, 'fixtures/load.js'), dir]);
    expect(stderr).toContain(`Warning: ${join(dir, '.env')}:1: The value of PASSWORD ends at an unquoted #.`);
  });

  test('the words in parentheses stand for values, unless they are quoted', () => {
    const env = envFrom('A=(true)\nB=(FALSE)\nC=(empty)\nD=1\nD=(null)\nE="(null)"\nF=null\nG=1', {
      G: '(null)',
    });
    expect('ABCDEFG'.split('').map((name) => env.get(name, '-'))).toEqual([
      'true',
      'false',
      '',
      '-',
      '(null)',
      'null',
      '-',
    ]);
    expect([env.has('C'), env.has('D')]).toEqual([true, false]);
  });

  test('names that objects inherit are ordinary names', () => {
    const env = envFrom('__proto__=x');
    expect([env.get('__proto__'), env.has('constructor')]).toEqual(['x', false]);
  });
});

describe('expansion', () => {
  test.each([
    ['A=pa$HOST$$1$', 'pa$HOST$$1$'],
    ["A='${HOST}'", '${HOST}'],
    ['A=\\${HOST}', '${HOST}'],
    ['A=${HOST', '${HOST'],
    ['A=${1}${}', '${1}${}'],
    ['A="${HOST}:80"', 'real:80'],
    ['HOST=file\nA=${HOST}', 'real'],
    ['A=${RAW}', '${HOST}$&'],
    ['A=${LATER}\nLATER=1', '1'],
    ['A=one\nA=${A},two', 'one,two'],
    ['A=${A:-3000}', '3000'],
    ['E=\nA=${E:-shell}|${E:plain}|${NONE:{"a":1}}', 'shell||{"a":1}'],
    ['A=${NONE:-${HOST}}', 'real'],
  ])('%j gives %j', (text, value) => {
    const env = envFrom(text, { HOST: 'real', RAW: '${HOST}$&' });
    expect([env.get('A'), env.get('RAW'), env.warnings]).toEqual([value, '${HOST}$&', []]);
  });

  test('a reference to nothing is empty, with one warning that does not quote it', () => {
    const env = envFrom('\nA=pa${hunter2}x');
    env.set('B', '1');
    expect(env.get('A')).toBe('pax');
    expect(env.warnings).toMatchObject([{ line: 2 }]);
    expect(JSON.stringify(env.warnings)).not.toContain('hunter2');
  });

  test('a cycle is named', () => {
    expect(thrownBy(() => envFrom('A=${B}\nB=${C}\nC=${A}'))).toMatchObject(
      failure('E_ENV_CYCLE', 'A -> B -> C -> A'),
    );
  });

  const chain = (length, line) => Array.from({ length }, (_, index) => line(index)).join('\n');
  test.each([
    ['multiplying references', `V0=lol\n${chain(20, (n) => `V${n + 1}=${`\${V${n}}`.repeat(10)}`)}`],
    ['a long chain', chain(5000, (n) => `V${n}=\${V${n + 1}}`)],
    ['nested defaults', `A=${'${B:-'.repeat(5000)}${'}'.repeat(5000)}`],
  ])('%s are refused', (_, text) => {
    expect(thrownBy(() => envFrom(text)).code).toBe('E_ENV_EXPANSION_LIMIT');
  });
});

describe('getters', () => {
  test('convert, and take an empty variable as unset', () => {
    const env = envFrom('OFF=false\nON=Yes\nN=-08\nF=1.5\nL=a, b,,c\nE=', { ZERO: '0' });
    expect([env.bool('OFF', true), env.bool('ZERO', true), env.bool('ON')]).toEqual([false, false, true]);
    expect([env.int('N'), env.int('ZERO', 5), env.number('F'), env.list('L')]).toEqual([
      -8,
      0,
      1.5,
      ['a', 'b', 'c'],
    ]);
    expect([env.int('E', 1), env.bool('E', true), env.list('E', ['x']), env.int('NONE')]).toEqual([
      1,
      true,
      ['x'],
      undefined,
    ]);
    expect(env.require('ON')).toBe('Yes');
    expect(thrownBy(() => env.require('E'))).toMatchObject(failure('E_ENV_MISSING', ' E '));
  });

  test.each([
    ['bool', 'flase'],
    ['int', '3000px'],
    ['int', '1.5'],
    ['int', '0x10'],
    ['int', '9007199254740993'],
    ['number', '1,5'],
    ['number', 'Infinity'],
  ])('%s refuses %j without quoting it', (getter, value) => {
    const error = thrownBy(() => envFrom('', { SETTING: value })[getter]('SETTING', 1));
    expect(error).toMatchObject(failure('E_ENV_INVALID', 'SETTING'));
    expect(error.message).not.toContain(value);
  });
});
