import { expect, test } from '@jest/globals';
import { createValidator } from '../src/index.js';

test('the output holds only the keys that had rules, and rows keep their places', () => {
  const { enforce } = createValidator({ rows: 'array', 'rows.*.id': 'integer' });
  expect(enforce({ rows: [{ id: '1', admin: true }, { admin: true }, { id: 3 }] })).toEqual({
    rows: [{ id: 1 }, {}, { id: 3 }],
  });
});

test('a scalar in place of a list never reaches the output', () => {
  expect(createValidator({ 'tags.*': 'integer' }).enforce({ tags: 'x' })).toEqual({});
  expect(createValidator({ tags: 'required', 'tags.*': 'integer' }).enforce({ tags: 'x' })).toEqual({
    tags: [],
  });
  expect(createValidator({ tags: 'list', 'tags.*': 'integer' }).check({ tags: 'x' }).ok).toBe(false);
});

test('a reference with wildcards reads the same row', () => {
  const { check } = createValidator({ 'a.*.b.*.to': 'gt:a.*.from' });
  const a = [
    { from: 1, b: [{ to: 2 }] },
    { from: 5, b: [{ to: 6 }, { to: 2 }] },
  ];
  expect(Object.keys(check({ a }).errors)).toEqual(['a.1.b.1.to']);
});

test('a named item has the rules of the wildcard too', () => {
  const { check } = createValidator({ 'a.*.x': 'integer', 'a.0.y': 'required' });
  expect(Object.keys(check({ a: [{ x: 'no' }, { x: 1 }] }).errors).toSorted()).toEqual(['a.0.x', 'a.0.y']);
  expect(check({ a: [{ x: '1', y: 2 }] }).data).toEqual({ a: [{ x: 1, y: 2 }] });
});

test('an excluded parent takes its children with it', () => {
  expect(createValidator({ a: 'exclude', 'a.*.x': 'required' }).enforce({ a: [{}] })).toEqual({});
});

test('__proto__ under a wildcard or a default is only data', () => {
  const { enforce } = createValidator({ '*.x': 'integer', '*.y': 'integer' }, { defaults: { '*.y': 2 } });
  expect(JSON.stringify(enforce(JSON.parse('{"__proto__":{"x":1}}')))).toBe('{"__proto__":{"x":1,"y":2}}');
  expect([{}.x, {}.y]).toEqual([undefined, undefined]);
});

test('ten times the rows under 17 wildcard rules take ten times the reads', () => {
  const rules = {
    'rows.*.id': 'distinct',
    'rows.*.ref': 'in_array:rows.*.id',
    'rows.*.n': 'required_with:map|lte:map',
  };
  for (let index = 0; index < 14; index++) rules[`rows.*.f${index}`] = 'required_if:rows.*.id,-1|integer';
  const readsFor = (count) => {
    let reads = 0;
    const watch = (target) =>
      new Proxy(target, {
        getOwnPropertyDescriptor: (object, key) => (reads++, Reflect.getOwnPropertyDescriptor(object, key)),
        get: (object, key) => (reads++, object[key]),
      });
    const rows = Array.from({ length: count }, (_, id) => watch({ id, ref: id, n: [1], f0: 1 }));
    expect(
      createValidator(rules).check({ rows: watch(rows), map: watch(Object.fromEntries(rows.entries())) }).ok,
    ).toBe(true);
    return reads;
  };
  expect(readsFor(10_000) / readsFor(1000)).toBeCloseTo(10, 1);
});
