import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createValidator } from '../src/index.js';

const check = (rules, value) => createValidator({ a: rules }).check({ a: value });

/** For each rule: values with what they become, and values that fail. */
describe.each([
  [
    'required',
    [
      [0, 0],
      [false, false],
      ['0', '0'],
      [[0], [0]],
      [new Date(0), new Date(0)],
    ],
    [undefined, null, '', ' \t\r\n', [], {}],
  ],
  [
    'string',
    [
      [' a ', ' a '],
      ['5', '5'],
    ],
    [5, true, null, ['a']],
  ],
  [
    'integer',
    [
      ['5', 5],
      [' -12\r\n', -12],
      ['+3', 3],
      ['-0', 0],
      [7, 7],
      [true, 1],
    ],
    ['5.0', '007', '1e3', '0x1f', '1 000', '٣', 1.5, '9007199254740993', 2 ** 53, false, null, [5]],
  ],
  ['integer:strict', [[-4, -4]], ['4', true, 4.5]],
  [
    'numeric',
    [
      ['1.50', 1.5],
      ['.5', 0.5],
      ['5.', 5],
      [' -1E3 ', -1000],
      ['007', 7],
      [0.25, 0.25],
    ],
    ['1,5', '0x1f', '.', '1e', '1e999', 'Infinity', NaN, true, null, [1]],
  ],
  ['numeric:strict', [[2.5, 2.5]], ['2.5', Infinity]],
  [
    'boolean',
    [
      [true, true],
      [1, true],
      ['1', true],
      [false, false],
      [0, false],
      ['0', false],
    ],
    ['true', 'on', 2, null],
  ],
  ['boolean:strict', [[false, false]], [0, '1']],
  [
    'min:2',
    [
      ['ab', 'ab'],
      [10, 10],
      [
        [1, 2],
        [1, 2],
      ],
    ],
    ['a', '🙂', 9, [1], { b: 1 }, null],
  ],
  [
    'max:2',
    [
      ['🙂🙂', '🙂🙂'],
      [99, 99],
    ],
    ['abc', 100, [1, 2, 3], new Date(0)],
  ],
  [
    'max:10|integer',
    [
      ['10', 10],
      [-500, -500],
    ],
    ['11'],
  ],
  [
    'numeric|between:-0.5,1.5',
    [
      ['-0.5', -0.5],
      [1.5, 1.5],
    ],
    [-0.51, '1.51'],
  ],
  [
    'string|between:2,3',
    [
      ['99', '99'],
      ['abc', 'abc'],
    ],
    ['3', 'abcd'],
  ],
  ['string|numeric|min:10', [['10.50', '10.50']], [11, '9.99']],
  ['in:red,green', [['red', 'red']], ['RED', ' red', 'red,green', ['red'], 0, true, null]],
  [
    'in:1,02',
    [
      [1, '1'],
      ['1.0', '1'],
      ['2', '02'],
      [true, '1'],
    ],
    [3, false],
  ],
  ['integer|in:10,20', [['20', 20]], [15]],
  ['in:12345678901234567890', [['12345678901234567890', '12345678901234567890']], ['12345678901234567891']],
  [
    'in:"a,b","say ""hi""",c:d',
    [
      ['a,b', 'a,b'],
      ['say "hi"', 'say "hi"'],
      ['c:d', 'c:d'],
    ],
    ['a', '"a,b"'],
  ],
  [
    'alpha_dash',
    [
      ['Ünï_報告-1', 'Ünï_報告-1'],
      ['e\u0301', 'e\u0301'],
      [12, '12'],
    ],
    ['a b', 'a.b', 'a\n', 1.5, true, ['a']],
  ],
  ['alpha_dash:ascii', [['a_B-1', 'a_B-1']], ['é']],
  ['regex:/^\\d{1,2}:\\d\\d$/', [['9:30', '9:30']], ['9:3', '9:30\n', ['9:30']]],
  [['regex:#^(a|b)/\\#$#iD'], [['A/#', 'A/#']], ['c/#']],
  ['regex:/\\A[\\pL\\-\\x{20AC}]+\\z/m', [['é-€', 'é-€']], ['a\nb', '1']],
  ['regex:{^\\\\p\\.$}', [['\\p.', '\\p.']], ['\\px']],
  ['regex:/^1+$/', [[11, '11']], [true]],
])('%s', (rules, accepted, refused) => {
  test.each(accepted)('turns %p into %p', (value, output) => {
    expect(check(rules, value).data).toEqual({ a: output });
  });

  test.each(refused.map((value) => [value]))('refuses %p', (value) => {
    expect(check(rules, value).ok).toBe(false);
  });
});

test.each([
  ['min:1', [], 'The a field must have at least 1 item.'],
  ['max:2', 'abc', 'The a field must have at most 2 characters.'],
  ['integer|between:1,5', 6, 'The a field must be from 1 to 5.'],
  ['in:x,y', 'z', 'The a field must be one of: x, y.'],
  ['in:a,b,c,d,e,f,g,h,i,j,k', 'z', 'The a field must be one of the allowed values.'],
])('%s explains why %p fails', (rules, value, message) => {
  expect(check(rules, value).errors).toEqual({ a: [message] });
});

test('no message holds the value', () => {
  const rules = 'integer|numeric|boolean|min:99|max:1|between:1,2|in:a|regex:/^a$/|alpha_dash';
  const result = check(rules, 'hunter 2');
  expect(result.issues).toHaveLength(9);
  expect(JSON.stringify(result)).not.toContain('hunter');
});

test('a very long value that almost passes is refused without backtracking', () => {
  for (const value of [`${'1'.repeat(2e6)}x`, `${' '.repeat(2e6)}x`, `1${' '.repeat(2e6)}x`]) {
    expect(check('required|integer|numeric|in:1', value).issues).toHaveLength(3);
  }
});

describe('when the validator is built', () => {
  const codeOf = (rules) => {
    try {
      createValidator(rules).check({ a: 'a1' });
      return 'built';
    } catch (error) {
      return error.code;
    }
  };

  test.each(['requierd', 'required| string', 'constructor', ['required|string']].map((rules) => [rules]))(
    '%j is an unknown rule',
    (rules) => expect(codeOf({ a: rules })).toBe('E_RULE_UNKNOWN'),
  );

  test.each([
    'min',
    'min:x',
    'max:1,2',
    'between:1',
    'between:5,1',
    'in',
    'in:',
    'string:5',
    'required:x',
    'integer:loose',
    'regex',
    'regex:abc',
    'regex:/a|b/',
    'regex:/(/',
    'regex:/a/g',
    'regex:/a/x',
    'regex:/\\h/',
    'regex:/[[:alpha:]]/',
    5,
    null,
  ])('%j is unusable', (rules) => expect(codeOf({ a: rules })).toBe('E_RULE_INVALID'));

  test.each(['', 'a.', 'ta*gs', 'name**', 'a?.b'])('the field name %j is refused', (name) => {
    expect(codeOf({ [name]: 'string' })).toBe('E_FIELD_INVALID');
  });

  test('any rule string gives a validator or a coded error', () => {
    const piece = fc.constantFrom(
      'in',
      'regex',
      'between',
      'min',
      'integer',
      ':',
      ':',
      '|',
      ',',
      '"',
      '/',
      '\\',
      '(',
      '1',
      'a',
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => /^(?:built|E_RULE_\w+)$/.test(codeOf({ a: pieces.join('') }))),
      { seed: 1, numRuns: 3000 },
    );
  });
});

test.each([
  ['required|integer', Number.isSafeInteger],
  ['required|numeric', Number.isFinite],
  ['required|boolean', (value) => typeof value === 'boolean'],
  ['required|alpha_dash', (value) => typeof value === 'string'],
  ['required|in:1,a', (value) => value === '1' || value === 'a'],
])('whatever passes %s has the type that is promised', (rules, hasType) => {
  const value = fc.oneof(
    fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true }),
    fc.stringMatching(/^[ +-]?[01]?[.e]?[01]$/),
  );
  const outputs = fc
    .sample(value, { seed: 1, numRuns: 2000 })
    .map((input) => check(rules, input))
    .filter(({ ok }) => ok);
  expect(outputs.length).toBeGreaterThan(10);
  expect(outputs.filter(({ data }) => !hasType(data.a))).toEqual([]);
});
