import { expect, test } from '@jest/globals';
import { batchMarkOf, isBatch, marksOf, rollsBack, shapeOf } from '../src/plan.js';
import { isSound, tally } from '../src/tally.js';

const numbers = Array.from({ length: 100 }, (_, number) => number);
const commits = [
  { number: numbers.find((number) => shapeOf(1, number) === 'chain'), attempt: 'chain' },
  { number: numbers.find((number) => isBatch(shapeOf(1, number))), attempt: 'batch' },
];
const [chain, batch, callback] = [marksOf('chain'), marksOf('batch'), batchMarkOf('batch')];

test('a tenth of the transactions roll back', () => {
  expect(numbers.filter((number) => rollsBack(1, number))).toHaveLength(10);
});

test('a run with every job is sound, repeats included', () => {
  const found = tally(1, commits, [...chain, ...batch, callback, chain[0]]);
  expect([isSound(found), found.ran, found.repeats]).toEqual([true, 20, 1]);
});

test.each([
  [{ lost: 1 }, [...chain.slice(0, -1), ...batch, callback]],
  [{ uncommittedRan: 1 }, [...chain, ...batch, callback, 'undone 0']],
  [{ chainsOutOfOrder: 1 }, [...chain.toReversed(), ...batch, callback]],
  [{ batchesFinished: 0 }, [...chain, ...batch]],
  [{ batchesFinished: 0 }, [...chain, callback, ...batch]],
])('%p is not sound', (fault, marks) => {
  const found = tally(1, commits, marks);
  expect(found).toMatchObject(fault);
  expect(isSound(found)).toBe(false);
});
