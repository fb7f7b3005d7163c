import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toMilliseconds } from '../src/index.js';

test.each([
  [90, 90_000],
  [0, 0],
  [0.25, 250],
  [0.0001, 1],
  ['500ms', 500],
  ['30s', 30_000],
  ['1.5m', 90_000],
  ['2h', 7_200_000],
  ['1d', 86_400_000],
  ['1w', 604_800_000],
  [' 45 ', 45_000],
])('%p is %p milliseconds', (duration, expected) => {
  expect(toMilliseconds(duration)).toBe(expected);
});

test.each([-1, Number.NaN, Infinity, '', 'soon', '-5s', '1e3s', '10 minutes', null, undefined])(
  '%p is refused',
  (duration) => {
    expect(() => toMilliseconds(duration)).toThrow(expect.objectContaining({ code: 'E_INVALID_DURATION' }));
  },
);

test('any text gives whole milliseconds or the coded error', () => {
  const outcome = (text) => {
    try {
      return Number.isSafeInteger(toMilliseconds(text));
    } catch (error) {
      return error.code === 'E_INVALID_DURATION';
    }
  };
  const text = fc.string({ unit: fc.constantFrom(...'0123456789.mshdw -e'.split('')) });
  fc.assert(fc.property(text, outcome), { seed: 1, numRuns: 2000 });
});
