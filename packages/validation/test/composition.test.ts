import { describe, expect, test } from '@jest/globals';
import * as v from 'valibot';
import * as t from '../src/index.js';

const { createValidator } = t;
const coded = (code) => expect.objectContaining({ code });

test.each([
  [t.isString, 'a', 1],
  [t.isInt, 1, 1.5],
  [t.isNum, 1.5, NaN],
  [t.isBool, false, 0],
  [t.isList, [], {}],
  [t.isMap, {}, []],
  [t.isEmail, 'a@b.example', 'a'],
  [t.isAlphaNum, 'a1', 'a-'],
  [t.isAlphaDash, 'a-', 'a '],
  [t.isEmpty, [], 0],
  [t.isNotEmpty, 'a', {}],
  [t.isPositive, 1, 0],
  [t.isNegative, -1, '-1'],
  [t.isNull, null, 0],
  [t.isNotNull, 0, null],
  [t.allOf(t.greaterThanOrEqualTo(1), t.lessThanOrEqualTo(2)), 2, 3],
  [t.anyOf(t.isInt, t.isBool), true, 'a'],
  [t.isNot(t.isInt), 'a', 1],
  [t.minLength(2), 'ab', 12],
  [t.maxLength(1), '😀', [1, 2]],
  [t.hasLength(1), [0], ''],
  [t.startsWith('a'), 'ab', 'ba'],
  [t.endsWith('a'), 'ba', 'ab'],
  [t.matchesPattern(/a/g), 'a', 'b'],
  [t.contains(1), [1], '1'],
  [t.equals({ a: [1] }), { a: [1] }, { a: [2] }],
  [t.isIn([1, 2]), 2, '2'],
  [t.everyElement(t.isInt), [1], [1, 'a']],
  [t.anyElement(t.isInt), ['a', 1], ['a']],
  [t.predicate((x) => x === 1, 'one'), 1, 2],
])('matcher %# tells a good value from a bad one', (matcher, good, bad) => {
  expect([good, good, bad].map((value) => matcher.matches(value))).toEqual([true, true, false]);
});

test('markers require and forbid, and a function runs only after the rules before it have passed', () => {
  const { check } = createValidator({ 'a*': [t.isString, (text) => text.startsWith('x')], 'b!': [] });
  expect(check({ b: null }).issues.map(({ rule }) => rule)).toEqual(['required', 'missing']);
  expect(check({ a: 5 }).errors).toEqual({ a: ['The a field must be text.'] });
  expect([check({ a: 'y' }).ok, check({ a: 'x' }).ok]).toEqual([false, true]);
});

test('a function that gives no boolean is an error, not a pass', () => {
  expect(() => createValidator({ a: () => 'too short' }).check({ a: 1 })).toThrow(coded('E_RULE_INVALID'));
});

test('defaults are validated, seen by other rules, and never shared', () => {
  const { enforce, check } = createValidator(
    { 'a*': t.isList, n: 'integer', c: 'required_if:n,2' },
    { defaults: { a: [], n: () => '2' } },
  );
  enforce({ c: 1 }).a.push(1);
  expect(enforce(Object.freeze({ c: 1, n: '' }))).toEqual({ a: [], n: 2, c: 1 });
  expect(Object.keys(check({}).errors)).toEqual(['c']);
});

test('extend adds, lifts and overwrites, and leaves the original alone', () => {
  const user = createValidator({ age: 'required|integer|min:18' });
  expect(user.extend({ age: t.lessThan(30) }).check({ age: 17 }).ok).toBe(false);
  expect(user.extend({ 'age?': [] }).check({}).ok).toBe(true);
  expect(user.extend({ age: t.lessThan(18) }, { overwrite: true }).check({ age: 17 }).ok).toBe(true);
  expect(user.check({}).ok).toBe(false);
});

test('nested validators filter, convert and report by path', () => {
  const book = createValidator({ year: 'required|integer' });
  const { check } = createValidator({ 'best*': book, all: t.everyElement(book) });
  expect(check({ best: { year: '1', x: 1 }, all: [{ year: '2', x: 1 }] }).data).toEqual({
    best: { year: 1 },
    all: [{ year: 2 }],
  });
  expect(check({ best: {}, all: [{ year: 'x' }] }).issues).toMatchObject([
    { path: 'best.year', rule: 'required' },
    { path: 'all.0.year', rule: 'integer' },
  ]);
});

test('autoParse turns only the named numeric text into numbers', () => {
  expect(t.autoParse({ a: '1.5', b: '2', c: ['3', 'x'] }, ['a', 'c.*', 'd'])).toStrictEqual({
    a: 1.5,
    b: '2',
    c: [3, 'x'],
  });
  expect(createValidator({ a: t.isInt }).enforceParsed({ a: '4' }, ['a'])).toEqual({ a: 4 });
});

test('messages, attribute names and custom rules can be chosen', () => {
  const { check } = createValidator(
    { 'rows.*.n': 'integer|between:1,5', dob: 'required', code: 'prefix:x' },
    {
      messages: { 'rows.*.n.between': 'Row :position: from :min to :max.', required: ':Attribute, please.' },
      attributes: { dob: 'birthday' },
      customRules: {
        prefix: {
          test: (value, { parameters }) => value.startsWith(parameters[0]),
          message: 'Start :attribute with :values.',
        },
      },
    },
  );
  expect(check({ rows: [{ n: 9 }], code: 'y' }).errors).toEqual({
    'rows.0.n': ['Row 1: from 1 to 5.'],
    dob: ['Birthday, please.'],
    code: ['Start code with x.'],
  });
});

test.each([
  [{ mesages: {} }, 'E_OPTION_UNKNOWN'],
  [{ defaults: { b: 1 } }, 'E_OPTION_INVALID'],
  [{ messages: { a: 1 } }, 'E_OPTION_INVALID'],
  [{ customRules: { email: t.isInt } }, 'E_RULE_INVALID'],
])('the options %j are refused', (options, code) =>
  expect(() => createValidator({ a: '' }, options)).toThrow(coded(code)),
);

test('lookups run one at a time, only for values that passed, and never from check', async () => {
  const asked = [];
  let running = 0;
  const exists = async ({ value }) => {
    asked.push([value, running++]);
    await Promise.resolve();
    running--;
    return value === 1;
  };
  const ids = createValidator({ 'ids.*': 'integer|exists:users,id' }, { presence: { exists } });
  expect(Object.keys((await ids.checkAsync({ ids: ['1', 'x', 2] })).errors)).toEqual(['ids.1', 'ids.2']);
  expect(asked).toEqual([
    [1, 0],
    [2, 0],
  ]);
  expect(await ids.enforceAsync({ ids: ['1'] })).toEqual({ ids: [1] });
  expect(() => ids.check({})).toThrow(coded('E_VALIDATOR_ASYNC'));
  await expect(createValidator({ a: 'unique:t' }).checkAsync({ a: 1 })).rejects.toEqual(
    coded('E_PRESENCE_VERIFIER_MISSING'),
  );
});

describe('valibot', () => {
  const slow = v.pipeAsync(
    v.string(),
    v.checkAsync(async (text) => text !== 'no', 'Not that.'),
    v.toUpperCase(),
  );

  test('a field gives the output of its schema, async too', async () => {
    const validator = createValidator({ a: slow });
    expect(await validator.enforceAsync({ a: 'x' })).toEqual({ a: 'X' });
    expect((await validator.checkAsync({ a: 'no' })).errors).toEqual({ a: ['Not that.'] });
    expect(() => validator.check({ a: 'x' })).toThrow(coded('E_VALIDATOR_ASYNC'));
  });

  test('a whole schema reports by path without the values, and refuses an array', () => {
    const { check } = createValidator(
      v.object({ pin: v.number(), mail: v.pipe(v.string(), v.email()), name: v.string() }),
    );
    expect(check({ pin: 'hunter2', mail: 'hunter2' }).errors).toEqual({
      pin: ['The pin field is not valid (number).'],
      mail: ['The mail field is not valid (email).'],
      name: ['The name field is required.'],
    });
    expect(createValidator(v.object({})).check([]).ok).toBe(false);
  });

  test('an async part inside a sync schema is refused', () => {
    expect(() => createValidator(v.object({ a: v.array(slow) }))).toThrow(coded('E_RULE_INVALID'));
  });
});

test('a validator describes itself as JSON Schema', () => {
  const validator = createValidator(
    {
      mail: 'required|email|max:80',
      n: 'required|integer|between:1,9',
      kind: 'nullable|in:a,b',
      'tags.*': 'string|regex:/^x/',
      'inner*': createValidator({ a: t.isBool }),
      other: v.number(),
      'admin!': [],
    },
    { defaults: { n: 1 } },
  );
  expect(validator.toJsonSchema({ convert: ({ type }) => ({ type }) })).toEqual({
    type: 'object',
    required: ['mail', 'inner'],
    properties: {
      mail: { type: 'string', format: 'email', maxLength: 80 },
      n: { type: 'integer', minimum: 1, maximum: 9, default: 1 },
      kind: { anyOf: [{ type: 'string', enum: ['a', 'b'] }, { type: 'null' }] },
      tags: { type: 'array', items: { type: 'string', pattern: '^x' } },
      inner: { type: 'object', properties: { a: { type: 'boolean' } } },
      other: { type: 'number' },
    },
  });
  expect(validator['~standard'].jsonSchema.output({ target: 'draft-07' }).required).toEqual([
    'mail',
    'n',
    'inner',
  ]);
});

test('a field that must be present is required in JSON Schema', () => {
  const { jsonSchema } = createValidator({ tags: 'present|array', note: 'string' })['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' }).required).toEqual(['tags']);
});
