import { expect, test } from '@jest/globals';
import * as v from 'valibot';
import { createValidator, enumOf, everyElement } from '../src/index.js';

test('enumOf takes the values of an enum, never its names, and reads numbers from a form', () => {
  enum Level {
    Low,
    High = 5,
    Named = 'named',
  }
  const { check, toJsonSchema } = createValidator({ a: enumOf(Level) });
  expect([0, '5', 'named'].map((a) => check({ a }).data.a)).toEqual([0, 5, 'named']);
  expect(['Low', 'Named', 1, false, null, ['5']].map((a) => check({ a }).issues[0].rule)).toEqual(
    Array(6).fill('enum'),
  );
  expect(toJsonSchema().properties.a).toEqual({ enum: [0, 5, 'named'] });
  expect(() => enumOf(['a'])).toThrow(expect.objectContaining({ code: 'E_RULE_INVALID' }));
});

test('what is not a plain object fails, instead of passing as an empty one', () => {
  const inner = createValidator({ name: 'string' });
  for (const input of [[{ name: 1 }], new URLSearchParams('name=a'), new FormData(), new Map(), new Date()]) {
    expect(inner.check(input).issues).toMatchObject([{ path: '', rule: 'object' }]);
    expect(createValidator({ author: inner }).check({ author: input }).errors).toEqual({
      author: ['The author field must be an object.'],
    });
  }
  expect(createValidator({ '*': 'integer' }).enforce(['1'])).toEqual([1]);
});

test("a valibot field's default is used", () => {
  const { enforce } = createValidator({ page: v.optional(v.number(), 1), size: v.optional(v.number()) });
  expect([{}, { page: '' }, { page: 2 }].map(enforce)).toEqual([{ page: 1 }, { page: 1 }, { page: 2 }]);
});

test('messages name the values and fields of a condition as Laravel does', () => {
  const { errors } = createValidator(
    { a: 'required_unless:plan,free,trial', b: 'required_without:first_name,nick' },
    {
      messages: {
        required_unless: ':ATTRIBUTE unless :other is :values :constructor',
        required_without: ':values',
      },
    },
  ).check({});
  expect(errors).toEqual({ a: ['A unless plan is free, trial :constructor'], b: ['first name, nick'] });
});

test('the queries of nested validators run one after another, and check() never starts one', async () => {
  let [running, most, asked] = [0, 0, 0];
  const presence = {
    async exists() {
      asked++;
      most = Math.max(most, ++running);
      await Promise.resolve();
      return running-- > 0;
    },
  };
  const order = createValidator({
    lines: everyElement(createValidator({ id: 'exists:products' }, { presence })),
  });
  const lines = Array.from({ length: 20 }, (_, id) => ({ id }));
  for (const input of [{}, { lines }]) {
    expect(() => order.check(input)).toThrow(expect.objectContaining({ code: 'E_VALIDATOR_ASYNC' }));
  }
  expect(await order.enforceAsync({ lines })).toEqual({ lines });
  expect([asked, most]).toEqual([20, 1]);
});

test('a list far past its max costs no query for each item', async () => {
  let asked = 0;
  const presence = { exists: async () => ++asked > 0 };
  const { checkAsync } = createValidator({ ids: 'list|max:10', 'ids.*': 'exists:users,id' }, { presence });
  const { issues } = await checkAsync({ ids: Array(5000).fill(1) });
  expect([issues.length, asked]).toEqual([1, 0]);
});

test('the report of a flood of bad items is bounded', () => {
  const { check } = createValidator({ 'rows.*.a': 'required', 'rows.*.b': 'required' });
  const rows = Array(30_000).fill(0);
  for (const input of [rows, Object.fromEntries(rows.entries())])
    expect(check({ rows: input }).issues).toHaveLength(20_000);
});

test('a large value that every row is compared with is counted once', () => {
  let counts = 0;
  const other = new Proxy({ a: 1 }, { ownKeys: (target) => (counts++, Reflect.ownKeys(target)) });
  const rows = Array.from({ length: 50 }, () => ({}));
  expect(createValidator({ 'rows.*': 'different:other' }).check({ rows, other }).ok).toBe(true);
  expect(counts).toBe(1);
});
