import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { loadConfig } from '../src/index.js';
import { failure, project, sectionFrom } from './project.js';

describe('folders', () => {
  test("defaults, files and the environment's folder merge in that order", async () => {
    const files = {
      'config/app.yml': 'b: file\nc: file\nnested: { y: 2 }',
      'config/production/app.json': '{ "c": "production" }',
      'config/staging/app.yaml': 'c: staging',
      'config/empty.yaml': '# nothing',
      'config/.hidden.yaml': ':',
      'config/app.yml~': ':',
      'config/README.md': '',
    };
    const defaults = [
      { app: () => ({ a: 'first', b: 'default', nested: { x: 1 } }) },
      { app: (env) => ({ a: env.get('A'), b: undefined }) },
    ];
    const load = async (real) => (await loadConfig(project(files, real, { defaults }).source)).all();
    expect(await load({})).toEqual({
      app: { a: 'first', b: 'file', c: 'production', nested: { x: 1, y: 2 } },
      empty: {},
    });
    expect(await load({ APP_ENV: 'staging', A: 'env' })).toMatchObject({ app: { a: 'env', c: 'staging' } });
  });

  test('a missing folder is empty, but missing and unknown options are refused', async () => {
    const { source } = project({});
    expect((await loadConfig(source)).all()).toEqual({});
    await expect(loadConfig({ dir: '.' })).rejects.toMatchObject(failure('E_OPTION_MISSING', 'env'));
    await expect(loadConfig({ ...source, cache: true })).rejects.toMatchObject(failure('E_OPTION_UNKNOWN'));
  });

  test('two files for one section are refused', async () => {
    const { source } = project({ 'config/app.yaml': '', 'config/app.json': '{}' });
    await expect(loadConfig(source)).rejects.toMatchObject(failure('E_CONFIG_DUPLICATE', 'app.json'));
  });

  test('a file with a dot in its name is skipped with a warning', async () => {
    const { source, warnings } = project({ 'config/app.production.yaml': 'a: 1' });
    expect((await loadConfig(source)).all()).toEqual({});
    expect(warnings).toMatchObject([{ file: expect.stringContaining('app.production.yaml') }]);
  });
});

describe('YAML values', () => {
  test.each([
    ['v: ${X:true}', undefined, true],
    ['v: ${X:true}', 'false', false],
    ['v: ${X:true}', '0', false],
    ['v: ${X:3306}', undefined, 3306],
    ['v: ${X:3306}', '5432', 5432],
    ['v: ${X:3306}', '', 3306],
    ['v: ${X:0.5}', '0.50', 0.5],
    ['v: ${NONE:${X:3306}}', '1', 1],
    ['v: ${X:--1}', undefined, -1],
    ['v: "${X:3306}"', undefined, '3306'],
    ['v: ${X:null}', undefined, null],
    ['v: ${X:null}', 'null', 'null'],
    ['v: ${X:}', undefined, ''],
    ['v: ${X:}', '007', '007'],
    ['v: ${X}', '1e3', '1e3'],
    ['v: ${X:root}', 'true', 'true'],
    ['v: ${X:007}', undefined, '007'],
    ['v: ${X:1e3}', undefined, '1e3'],
    ['v: ${X}', undefined, undefined],
    ['v: ${X:http://localhost:3000}', undefined, 'http://localhost:3000'],
    ['v: ${X:-shell}', '', 'shell'],
    ['v: ${X:1}${X:2}', undefined, '12'],
    ['v: pa$X \\${X}', '1', 'pa$X ${X}'],
    ['v: ["${X}", b]', undefined, ['b']],
    ['v: ${X}', 'a\nadmin: true #${X}', 'a\nadmin: true #${X}'],
    ['a: &n ${X:1}\nv: *n', '2', 2],
    ['a: &n { p: 1, q: 1 }\nv:\n  <<: *n\n  q: 2', undefined, { p: 1, q: 2 }],
    [
      'v: [007, 12345678901234567890, 1e3, 0, NO, 2024-01-02]',
      undefined,
      ['007', '12345678901234567890', 1000, 0, 'NO', '2024-01-02'],
    ],
    ['v: { 1.10: a, 007: b }', undefined, { '1.10': 'a', '007': 'b' }],
  ])('%j with X=%j gives %j', async (text, X, expected) => {
    const section = await sectionFrom('app.yaml', text, { X });
    expect([section.v, section.admin]).toEqual([expected, undefined]);
  });

  test('a password is text however it and its default look', async () => {
    const text = 'password: ${X:1234}\napiKey: 1e3\npin: ${NONE:1234}\ntokenTtl: 60';
    expect(await sectionFrom('app.yaml', text, { X: '007' })).toEqual({
      password: '007',
      apiKey: '1e3',
      pin: '1234',
      tokenTtl: 60,
    });
  });

  test("text takes the type of the package's default that it replaces", async () => {
    const defaults = [{ app: () => ({ debug: true, tls: true, db: { port: 1, name: '' }, ttl: 60 }) }];
    const text = 'debug: ${OFF}\ntls: no\nttl: 10m\ndb:\n  port: ${N}\n  name: ${N}';
    expect(await sectionFrom('app.yaml', text, { OFF: 'false', N: '5432' }, { defaults })).toEqual({
      debug: false,
      tls: false,
      ttl: '10m',
      db: { port: 5432, name: '5432' },
    });
  });

  test('a default that a shell would read differently gets a warning', async () => {
    const { source, warnings } = project({ 'config/app.yaml': '\nv: ${X:-1}' });
    expect((await loadConfig(source)).get('app.v')).toBe(-1);
    expect(warnings).toMatchObject([{ line: 2, message: expect.stringContaining('negative') }]);
  });

  test('JSON takes placeholders as text, and keeps long ids exact', async () => {
    const text =
      '{"a": "${X}", "${X}": [1.5e1, "q\\":", "${NONE}", null], "id": 12345678901234567890, "b": "${NONE:1}"}';
    expect(await sectionFrom('app.json', text, { X: '", "admin": "' })).toEqual({
      a: '", "admin": "',
      '${X}': [15, 'q":', null],
      id: '12345678901234567890',
      b: '1',
    });
  });
});

describe('a malformed file', () => {
  const bomb = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join(
    '\n',
  );

  test.each([
    ['yaml', 'a: 1\nb: ${X:3306}', 'E_ENV_INVALID', ':2: The environment variable X'],
    ['yaml', 'a: 1\nb: ${X:true}', 'E_ENV_INVALID', ':2: The environment variable X'],
    ['yaml', 'a: 1\nb: http://${NONE}/', 'E_ENV_MISSING', ':2: The environment variable NONE'],
    ['yaml', 'a:\n\tb: hunter2', 'E_CONFIG_SYNTAX', ':2: The line is indented with a tab'],
    ['yaml', 'a: 1\nb: 2\na: hunter2', 'E_CONFIG_SYNTAX', ':3: The key "a" appears twice'],
    ['yaml', 'a: 1\nb: !hunter2', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a: 1\nb: *hunter2', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a: 1\nb: &hunter2', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a: 1\nb: |hunter2', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a: 1\nb: {hunter2: 1', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a: 1\nb: [${X}]', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a: 1\n---\nb: 2', 'E_CONFIG_SYNTAX', ':2:'],
    ['yaml', 'a:\n\u00a0\u00a0b: 1', 'E_CONFIG_SYNTAX', ':2: The line holds a no-break space'],
    ['yaml', 'a:\u00a01\nb: 1', 'E_CONFIG_SYNTAX', ':1: The line holds a no-break space'],
    ['yaml', '- &a x\n- *a\n'.repeat(1001), 'E_CONFIG_SYNTAX', ':2002: The file has over 1000 aliases'],
    ['yaml', 'hunter2', 'E_CONFIG_INVALID', ': '],
    ['yaml', '__proto__: { polluted: 1 }', 'E_CONFIG_PATH_INVALID', ': '],
    ['yaml', 'a: &a\n  b: *a', 'E_CONFIG_TOO_DEEP', ': '],
    ['yaml', `a0: &a0 [x]\n${bomb}`, 'E_CONFIG_SYNTAX', ': Its aliases'],
    ['yaml', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'E_CONFIG_SYNTAX', ':1:'],
    ['json', '{\n"a": hunter2,\n"b": 1\n}', 'E_CONFIG_SYNTAX', ':2:'],
    ['json', '{\n"a": [1,\n],\n"b": 1\n}', 'E_CONFIG_SYNTAX', ':3:'],
    ['json', '{\n"a": true,\n// hunter2\n"b": 1}', 'E_CONFIG_SYNTAX', ':3:'],
    ['json', '{\n"a": "hunter2"\n\n', 'E_CONFIG_SYNTAX', ':2:'],
    ['json', '{\n"a": 1,\n"b": "x${NONE}"}', 'E_ENV_MISSING', ':3:'],
    ['json', '{"__proto__": {"polluted": 1}}', 'E_CONFIG_PATH_INVALID', ': '],
    ['json', `${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'E_CONFIG_TOO_DEEP', ': '],
  ])('in %s gives its name and line, and none of its text (%#)', async (format, text, code, place) => {
    const error = await sectionFrom(`app.${format}`, text, { X: 'hunter2' }).catch((thrown) => thrown);
    expect(error).toMatchObject(failure(code, `app.${format}${place}`));
    expect(inspect(error)).not.toContain('hunter2');
  });
});
