import { TenonError } from '@tenonjs/contracts';
import { isThenable } from './listener.js';

export type Condition = boolean | (() => boolean);

export function holds(condition: Condition): boolean {
  const value: unknown = typeof condition === 'function' ? condition() : condition;
  if (!isThenable(value)) return Boolean(value);
  throw new TenonError(
    'E_CONDITION_INVALID',
    'The condition of a dispatch is a promise, which is always true.',
    {
      hint: 'Await it first.',
    },
  );
}
