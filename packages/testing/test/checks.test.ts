import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { check, fail, TestFailure } from '../src/index.js';

const even = { description: 'an even number', matches: (value) => value % 2 === 0 };
const above = (limit) => (it) => it.isGreaterThan(limit);
const nested = (depth, core = 1) => Array.from({ length: depth }).reduce((inner) => [inner], core);
const throwing = (error) => () => {
  throw error;
};
function* counting(to = Infinity) {
  for (let number = 1; number <= to; number++) yield number;
}

function failureOf(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof TestFailure)) throw error;
    return error.message;
  }
  return 'It passed.';
}

test.each([
  [(it) => it.equals(2), 2, 3, 'value is 3, but should be 2.'],
  [(it) => it.equals(NaN), NaN, 0, 'value is 0, but should be NaN.'],
  [(it) => it.equals(new Date(0)), new Date(0), new Date(1), 'should be 1970-01-01T00:00:00.000Z'],
  [(it) => it.equals(even), even, { ...even }, 'that very instance (deepEquals compares contents)'],
  [(it) => it.isTrue(), true, 1, 'value is 1, but should be true.'],
  [(it) => it.isFalse(), false, 0, 'value is 0, but should be false.'],
  [(it) => it.isNull(), null, undefined, 'value is undefined, but should be null.'],
  [(it) => it.isUndefined(), undefined, null, 'value is null, but should be undefined.'],
  [(it) => it.isNotNull(), 0, null, 'value is null, but should have a value.'],
  [(it) => it.isA(Number), 1, '1', "value is '1', but should be an instance of Number."],
  [(it) => it.isA(Object), [], 1, 'should be an instance of Object.'],
  [(it) => it.isA(TestFailure), new TestFailure('x'), {}, 'should be an instance of TestFailure.'],
  [(it) => it.isGreaterThan(3), 4n, 3, 'value is 3, but should be greater than 3.'],
  [(it) => it.isGreaterOrEqual(0), 0, null, 'value is null, but should be at least 0.'],
  [(it) => it.isLessThan(new Date(5)), new Date(4), 4, 'value is 4, but should be less than 1970'],
  [(it) => it.isLessOrEqual(5), 5, '5', "value is '5', but should be at most 5."],
  [(it) => it.isCloseTo(0.3, 1e-9), 0.1 + 0.2, NaN, 'should be within 1e-9 of 0.3.'],
  [(it) => it.startsWith('a'), 'ab', 'ba', "should start with 'a'."],
  [(it) => it.endsWith('a'), 'ba', ['a'], "should end with 'a'."],
  [(it) => it.contains('b'), 'abc', 'ac', "value is 'ac', but should contain 'b'."],
  [(it) => it.contains({ id: above(1) }), new Set([{ id: 2 }]), [{ id: 1 }], 'should contain { id:'],
  [(it) => it.matches(/^a/g).matches(/^a/g), 'ab', 'ba', 'should match /^a/g.'],
  [(it) => it.matches(even), 2, 3, 'value is 3, but should be an even number.'],
  [(it) => it.not(even), 3, 2, 'should not be an even number.'],
  [(it) => it.not(above(2)), 2, 3, 'should not meet'],
  [
    (it) => it.hasLength(2),
    new Map([
      [1, 1],
      [2, 2],
    ]),
    'abc',
    'should have the length 2, not 3.',
  ],
  [(it) => it.isEmpty(), {}, null, 'value is null, but should be empty.'],
  [(it) => it.isNotEmpty(), [0], [], 'should hold something.'],
  [(it) => it.has('id').equals(1), { id: 1 }, { id: 2 }, 'value.id is 2, but should be 1.'],
  [(it) => it.has('id'), { id: undefined }, {}, "value is {}, but should have the property 'id'."],
  [(it) => it.has((o) => o.a.b, 'b').equals(1), { a: { b: 1 } }, {}, 'value.b could not be read: TypeError'],
  [(it) => it.which(above(1), above(2)), 3, 2, 'value is 2, but should be greater than 2.'],
  [(it) => it.throws(), throwing('text'), () => 1, 'value returned 1, but should throw.'],
  [(it) => it.throws(), throwing(undefined), 1, 'value is 1, but should be a function.'],
  [
    (it) => it.throws(RangeError),
    throwing(new RangeError()),
    throwing(new Error('no')),
    'should throw RangeError, but threw Error: no',
  ],
  [(it) => it.throws(TypeError), () => new URL('no'), () => {}, 'returned undefined'],
  [
    (it) => it.throws().has('message').equals('a'),
    throwing(new Error('a')),
    throwing(new Error('b')),
    "value's error.message is 'b'",
  ],
])('%s passes one value and explains another', (condition, good, bad, message) => {
  condition(check(good));
  expect(failureOf(() => condition(check(bad)))).toContain(message);
});

test('rejects gives a subject for the reason, from a promise or a function', async () => {
  (await check(Promise.reject(new RangeError('far'))).rejects(RangeError)).has('message').equals('far');
  expect((await check(async () => fail('no')).rejects()).value.code).toBe('E_TEST_FAILED');
  await expect(check(Promise.resolve(1), 'saving').rejects()).rejects.toThrow(
    'saving resolved to 1, but should reject.',
  );
  await expect(check(Promise.reject('x')).rejects(Error)).rejects.toThrow(
    "should throw Error, but threw 'x'",
  );
  await expect(check(1).rejects()).rejects.toThrow('should be a promise or a function');
});

test.each([
  () => check(async () => fail('late')).throws(),
  () => check([1]).deepEquals([(value) => value > 3]),
  () => check([1]).deepEquals([(it) => it.has('toFixed').value > 3]),
  () => check(1).which(() => {}),
  () => check(1).which(async (it) => it.equals(2)),
  () => check('a').matches('a'),
  () => check('a').not(/a/),
  () => check('a').not(String),
  () => check(throwing(new Error())).throws(undefined),
])('%s could never fail, and is refused', (work) => {
  expect(work).toThrow(expect.objectContaining({ code: 'E_CHECK_INVALID' }));
});

test('an iterator holds the same for each check, and is read no further than needed', () => {
  check(counting(2)).hasLength(2).contains(1).isNotEmpty().deepEquals([1, 2]);
  expect(failureOf(() => check(counting(2)).isNotEmpty().isEmpty())).toContain('should be empty');
  check(new Set([counting(1), counting(2)])).deepEquals(new Set([2, 1].map((n) => (it) => it.hasLength(n))));
});

describe('deepEquals', () => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
    equals(other) {
      return this.cents === other.cents;
    }
  }
  class Point {}
  const shared = [1];
  const listOf = (items, isEqual) => ({ [Symbol.iterator]: () => items.values(), equals: () => isEqual });

  test.each([
    ['any iterable', counting(3), [1, 2, 3]],
    ['an iterable as what is expected', Buffer.from([1, 2]), counting(2)],
    ['a set in order', new Set([1, 2]), [1, 2]],
    ['sets in any order', new Set([1, [2], { a: 3 }]), new Set([{ a: 3 }, 1, [2]])],
    ['iterators in a set', new Set([counting(1), counting(2)]), new Set([[1, 2], [1]])],
    ['a pairing that a greedy search misses', new Set([5, 1]), new Set([above(0), above(3)])],
    [
      'conditions as keys and values',
      new Map([
        [5, 'a'],
        [1, 'b'],
      ]),
      new Map([
        [above(0), (it) => it.isA(String)],
        [above(3), 'a'],
      ]),
    ],
    [
      'collections as keys',
      new Map([
        [[1], 1],
        [[1], 2],
      ]),
      new Map([
        [[1], 2],
        [[1], 1],
      ]),
    ],
    ['matchers, classes and functions', [2, Point, above], [even, Point, above]],
    [
      'values with their own equality',
      [new Money(1), /a/i, new URL('a:b'), -0],
      [new Money(1), /a/i, new URL('a:b'), 0],
    ],
    ['an iterable by its elements, whatever its equals() says', [listOf([1], false)], [listOf([1], false)]],
    ['__proto__ as data', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
    ['one collection in two places', [shared, shared], [shared, shared]],
    ['a depth of 1,000', nested(1000), nested(1000)],
  ])('accepts %s', (_, actual, expected) => {
    expect(failureOf(() => check(actual).deepEquals(expected))).toBe('It passed.');
  });

  test.each([
    ['value.a[1].b is 2, but should be 3.', { a: [0, { b: 2, c: 0 }] }, { a: [0, { b: 3, c: 1 }] }],
    ["value['a b'] is missing, but should be undefined.", {}, { 'a b': undefined }],
    ['value.constructor is 1, but should not be there.', { constructor: 1 }, {}],
    ['value[1] is missing, but should be an even number.', [1], [1, even]],
    ['value[0][0] is 1, but should be 2.', [listOf([1], true)], [listOf([2], true)]],
    ['value[2] is 3, but should not be there.', counting(), [1, 2]],
    ["value is 'ab', but should be an iterable.", 'ab', ['a', 'b']],
    ['value is [ 1 ], but should be a Set.', [1], new Set([1])],
    ['value is {}, but should be a Map.', {}, new Map()],
    ['value is Point {}, but should be a plain object.', new Point(), {}],
    ['value[0] is Point {}, but should be that very instance.', [new Point()], [new Point()]],
    ['value[0] is Money { cents: 1 }, but should be Money { cents: 2 }.', [new Money(1)], [new Money(2)]],
    ['value[0] fails its condition: it is 1, but should be greater than 3.', [1], [above(3)]],
    ['value has no element left to match [ 1 ].', new Set([[1], [2]]), new Set([[1], [1]])],
    ['value has the unexpected element 2.', new Set([1, 2]), new Set([1])],
    ["value.get('a')[0] is 1, but should be 2.", new Map([['a', [1]]]), new Map([['a', [2]]])],
    ['value.get([ 1 ]) is 1, but should be 2.', new Map([[[1], 1]]), new Map([[[1], 2]])],
    ['value.get(1) is 2, but should not be there.', new Map([[1, 2]]), new Map()],
    ['value has no entry left to match [ 1 ] => 2.', new Map(), new Map([[[1], 2]])],
  ])('says: %s', (message, actual, expected) => {
    expect(failureOf(() => check(actual).deepEquals(expected))).toBe(message);
  });

  test('sets and maps nest 1,000 deep too, and one level more is refused', () => {
    for (const wrap of [
      (inner) => new Set([inner]),
      (inner) => new Map([[inner, 1]]),
      (inner) => ({ inner }),
    ]) {
      const build = (depth, core = 1) => Array.from({ length: depth }).reduce(wrap, core);
      check(build(1000)).deepEquals(build(1000));
      expect(() => check(build(1000)).deepEquals(build(1000, 2))).toThrow(TestFailure);
      expect(() => check(build(1001)).deepEquals(build(1001))).toThrow('deeper than 1000');
    }
  });

  test('a collection that contains itself is an error, even against itself', () => {
    const [list, set] = [[], new Set()];
    list.push(list);
    set.add({ set });
    expect(() => check(list).deepEquals(list)).toThrow('The expected collection contains itself.');
    expect(() => check(set).deepEquals(set)).toThrow('contains itself');
    expect(() => check(list).deepEquals([[[1]]])).toThrow('The actual collection contains itself.');
  });

  test('a set matches exactly when some order of it does', () => {
    const canPair = ([first, ...rest], free) =>
      !first ||
      first.some(
        (item) =>
          free.includes(item) &&
          canPair(
            rest,
            free.filter((other) => other !== item),
          ),
      );
    const items = [0, 1, 2, 3, 4];
    const property = fc.property(fc.array(fc.subarray(items), { minLength: 5, maxLength: 5 }), (choices) => {
      const conditions = new Set(
        choices.map((allowed) => ({ description: '', matches: (item) => allowed.includes(item) })),
      );
      const passed = failureOf(() => check(new Set(items)).deepEquals(conditions)) === 'It passed.';
      return passed === canPair(choices, items);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test('nested lists, sets and maps with conditions agree with a search of every order', () => {
    const rest = (list, index) => list.toSpliced(index, 1);
    const inOrder = (found, wanted) =>
      found.length === wanted.length && wanted.every((one, index) => fits(found[index], one));
    const anyOrder = (found, wanted) =>
      wanted.length === 0
        ? found.length === 0
        : found.some((one, index) => fits(one, wanted[0]) && anyOrder(rest(found, index), rest(wanted, 0)));
    function fits(actual, expected) {
      if (typeof expected === 'function') return typeof actual === 'number' && actual > expected.limit;
      if (typeof expected === 'number') return actual === expected;
      if (Array.isArray(expected)) return typeof actual === 'object' && inOrder([...actual], expected);
      return actual.constructor === expected.constructor && anyOrder([...actual], [...expected]);
    }
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        fc.nat(3),
        fc.array(tie('tree'), { maxLength: 3 }),
        fc.array(tie('tree'), { maxLength: 4 }).map((items) => new Set(items)),
        fc.array(fc.tuple(tie('tree'), tie('tree')), { maxLength: 3 }).map((entries) => new Map(entries)),
      ),
    }));
    // Two unrelated trees hardly ever match, so what is expected is a shuffled and blurred copy.
    function blurred(value, dice) {
      const roll = () => dice.next().value;
      if (typeof value === 'number') {
        const limit = value - 2 + (roll() % 10 === 0 ? 2 : roll() % 2);
        return [value, value, value + Number(roll() < 15), Object.assign(above(limit), { limit })][
          roll() % 4
        ];
      }
      if (Array.isArray(value)) return value.map((item) => blurred(item, dice));
      const items = blurred([...value], dice).map((item) => [roll(), item]);
      return new value.constructor(items.sort(([a], [b]) => a - b).map(([, item]) => item));
    }
    const outcomes = { true: 0, false: 0 };
    const property = fc.property(tree, fc.infiniteStream(fc.noBias(fc.nat(99))), (actual, dice) => {
      const expected = blurred(actual, dice);
      const passed = failureOf(() => check(actual).deepEquals(expected)) === 'It passed.';
      outcomes[passed]++;
      return passed === fits(actual, expected);
    });
    fc.assert(property, { seed: 7, numRuns: 600 });
    expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(100);
  });
});
