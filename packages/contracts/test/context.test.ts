import { expect, test } from '@jest/globals';
import { currentContext, currentTransaction, withContext, withFreshContext } from '../src/context.js';

test('withContext adds to the context, withFreshContext replaces it, and both end with their work', () => {
  withContext({ requestId: 'r1' }, () => {
    expect(withContext({ log: { a: 1 } }, currentContext)).toEqual({ requestId: 'r1', log: { a: 1 } });
    expect(withFreshContext({ log: { a: 1 } }, currentContext)).toEqual({ log: { a: 1 } });
  });
  expect(currentContext()).toEqual({});
});

test('the current transaction is the innermost one that is still open, on the connection asked for', () => {
  const [main, other] = [{}, {}];
  const outer = { database: main, isOpen: true };
  const middle = { database: other, isOpen: true, parent: outer };
  const ended = { database: main, isOpen: false, parent: middle };
  withContext({ transaction: ended }, () => {
    expect(currentTransaction()).toBe(middle);
    expect(currentTransaction(main)).toBe(outer);
    expect(currentTransaction({})).toBeUndefined();
  });
});
