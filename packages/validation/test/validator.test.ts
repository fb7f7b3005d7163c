import { describe, expect, test } from '@jest/globals';
import { createValidator, ValidationError } from '../src/index.js';

const line = createValidator({
  unit_price: 'required|numeric|min:0',
  productCode: 'alpha_dash|max:4',
  note: 'nullable|string',
});

test('a valid input gives converted data without its unknown fields, and is left as it was', async () => {
  const input = Object.freeze({ unit_price: '2.5', note: null, isAdmin: true });
  const expected = { ok: true, data: { unit_price: 2.5, note: null }, errors: {}, issues: [] };
  expect(line.check(input)).toStrictEqual(expected);
  expect(await line.checkAsync(input)).toStrictEqual(expected);
  expect([line.enforce(input), await line.enforceAsync(input)]).toEqual([expected.data, expected.data]);
});

test('a blank optional field is left out', () => {
  expect(line.enforce({ unit_price: 1, productCode: ' ', note: '' })).toStrictEqual({ unit_price: 1 });
});

test('every failure is listed, but a missing field has only one', () => {
  const [characters, length] = [
    'The product code field may hold only letters, digits, dashes and underscores.',
    'The product code field must have at most 4 characters.',
  ];
  expect(line.check({ unit_price: null, productCode: 'a b c' })).toEqual({
    ok: false,
    data: undefined,
    errors: { unit_price: ['The unit price field is required.'], productCode: [characters, length] },
    issues: [
      { path: 'unit_price', rule: 'required', message: 'The unit price field is required.' },
      { path: 'productCode', rule: 'alpha_dash', message: characters },
      { path: 'productCode', rule: 'max', message: length },
    ],
  });
});

test('enforce throws a ValidationError with status 422', async () => {
  const { errors, issues } = line.check({ note: 5 });
  expect(() => line.enforce({ note: 5 })).toThrow(ValidationError);
  await expect(line.enforceAsync({ note: 5 })).rejects.toMatchObject({
    code: 'E_VALIDATION_FAILED',
    message: 'The unit price field is required. (and 1 more)',
    status: 422,
    errors,
    issues,
  });
});

test.each([null, undefined, 'text', 5])(
  'the input %p is refused, even when every field is optional',
  (input) => {
    expect(createValidator({ a: 'string' }).check(input).errors).toEqual({
      '': ['The input must be an object.'],
    });
  },
);

test('a validator is a Standard Schema', () => {
  const { version, validate } = createValidator({ 'v1\\.0.count': 'required|integer' })['~standard'];
  expect([version, validate({ 'v1.0': { count: '2' } })]).toEqual([1, { value: { 'v1.0': { count: 2 } } }]);
  expect(validate({})).toEqual({
    issues: [{ path: ['v1.0', 'count'], rule: 'required', message: expect.any(String) }],
  });
});

describe('dotted fields', () => {
  const { check } = createValidator({
    'user.address.zip': 'integer',
    'user.name': 'string',
    user: 'nullable',
  });

  test.each([
    [
      { user: { name: 'a', role: 'admin', address: { zip: '1', x: 1 } } },
      { user: { name: 'a', address: { zip: 1 } } },
    ],
    [{ user: { role: 'admin', address: {} } }, { user: {} }],
    [{ user: 'a scalar' }, { user: {} }],
    [{ user: null }, { user: null }],
    [{ 'user.name': 'flat' }, {}],
  ])('%j keeps only what had rules', (input, data) => expect(check(input).data).toStrictEqual(data));

  test('a required child is required whatever its parent is', () => {
    const validator = createValidator({ 'a.length': 'required' });
    for (const a of [undefined, null, 'text', ['x']]) {
      expect(Object.keys(validator.check({ a }).errors)).toEqual(['a.length']);
    }
  });
});

test('__proto__ and constructor are only data', () => {
  const validator = createValidator({ '__proto__.admin': 'boolean', constructor: 'required|string' });
  const data = validator.enforce(JSON.parse('{"__proto__":{"admin":1},"constructor":"c"}'));
  expect(JSON.stringify(data)).toBe('{"__proto__":{"admin":true},"constructor":"c"}');
  expect([data.admin, {}.admin]).toEqual([undefined, undefined]);
  expect(validator.check({}).issues.map(({ rule }) => rule)).toEqual(['required']);
  expect(Object.keys(createValidator({ ['__proto__']: 'required' }).check({}).errors)).toEqual(['__proto__']);
});

test("errorMessage replaces the error's message, and leaves those of the fields", async () => {
  const { enforce, enforceAsync } = createValidator({ name: 'required' });
  const options = { errorMessage: 'The order is not valid.' };
  const error = { message: options.errorMessage, errors: { name: ['The name field is required.'] } };
  expect(() => enforce({}, options)).toThrow(expect.objectContaining(error));
  await expect(enforceAsync({}, options)).rejects.toMatchObject(error);
});
