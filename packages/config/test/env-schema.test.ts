import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import * as v from 'valibot';
import { envFrom, failure, thrownBy } from './project.js';

test('validate gives converted values and defaults', () => {
  const env = envFrom('PORT=8080\nDEBUG=off\nHOSTS=a,b\nMODE=safe\nURL=redis://h:1\nSIZE=12\nBLANK=\nID=ab');
  const values = env.validate({
    PORT: { type: 'integer', min: 8080, max: 8080 },
    DEBUG: { type: 'boolean' },
    HOSTS: { type: 'list', max: 2 },
    MODE: { type: ['fast', 'safe'] },
    URL: { type: 'url' },
    ID: { pattern: /^[a-z]+$/g },
    BLANK: { type: 'number', default: 0 },
    NONE: { optional: true },
    SIZE: v.pipe(v.string(), v.transform(Number)),
    REGION: v.optional(v.string(), 'eu'),
  });
  expect(values).toEqual({
    PORT: 8080,
    DEBUG: false,
    HOSTS: ['a', 'b'],
    MODE: 'safe',
    URL: 'redis://h:1',
    ID: 'ab',
    BLANK: 0,
    SIZE: 12,
    REGION: 'eu',
  });
});

test('one error lists every bad variable, as check does, and no value', () => {
  const env = envFrom(
    'PORT=70000\nDEBUG=hunter2\nKEY=hunter2\nMODE=hunter2\nURL=hunter2:80\nID=hunter2\nL=a',
  );
  const schema = {
    PORT: { type: 'integer', max: 65535 },
    DEBUG: { type: 'boolean' },
    KEY: { min: 32 },
    MODE: { type: ['fast', 'safe'] },
    URL: { type: 'url' },
    ID: { pattern: /^\d+$/ },
    L: { type: 'list', min: 2 },
    NONE: {},
    OTHER: v.string(),
  };
  const problems = env.check(schema);
  expect(problems.map(({ name }) => name)).toEqual(Object.keys(schema));
  expect(problems[0].message).toBe('PORT must be at most 65535.');
  expect(problems[2].message).toBe('KEY must have at least 32 characters.');
  expect(problems[8].message).toBe('OTHER is not set.');
  const error = thrownBy(() => env.validate(schema));
  for (const { message } of problems) expect(error).toMatchObject(failure('E_ENV_INVALID', message));
  expect(inspect(error)).not.toMatch(/hunter2|70000/);
});

const refusing = (message) =>
  v.pipe(
    v.string(),
    v.check(
      () => false,
      ({ input }) => message(input),
    ),
  );

test.each([
  ['quotes it', v.pipe(v.string(), v.email()), 'is not valid: Invalid email.'],
  ['lists choices', v.picklist(['a', 'b']), 'is not valid: Invalid type: Expected ("a" | "b").'],
  [
    'changes its case',
    refusing((text) => `Not allowed: ${text.toUpperCase()}`),
    'is not valid: Not allowed.',
  ],
  ['cuts it short', refusing((text) => `${text.slice(0, 3)}... is wrong`), 'is not valid.'],
  ['encodes it', refusing((text) => `Bad key ${btoa(text)}`), 'is not valid: Bad key.'],
  ['throws with it', v.pipe(v.string(), v.transform(JSON.parse)), 'is not valid.'],
  ['never mentions it', refusing(() => 'Use a live key.'), 'is not valid: Use a live key.'],
])('a Standard Schema that %s shows no part of the value', (_, schema, problem) => {
  expect(envFrom('KEY=hunter 2x').check({ KEY: schema })).toEqual([
    { name: 'KEY', message: `KEY ${problem}` },
  ]);
});

test.each([
  [
    v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error('late'))),
    ),
    'E_ENV_SCHEMA_INVALID',
  ],
  [{ type: 'int' }, 'E_ENV_SCHEMA_INVALID'],
  ['integer', 'E_ENV_SCHEMA_INVALID'],
  [{ type: 'boolean', min: 1 }, 'E_OPTION_UNKNOWN'],
])('a rule that cannot be applied is refused (%#)', (rule, code) => {
  expect(thrownBy(() => envFrom('KEY=1').check({ KEY: rule }))).toMatchObject(failure(code, 'KEY'));
});

test('a default that breaks its own rule is a fault of the schema', () => {
  expect(() => envFrom('').validate({ SIZE: { type: 'integer', min: 5, default: 1 } })).toThrow(
    'The default of SIZE must be at least 5.',
  );
});
