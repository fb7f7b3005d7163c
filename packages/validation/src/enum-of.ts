import { TenonError, type Matcher } from '@tenonjs/contracts';
import { isIn } from './matchers.js';
import { isRecord } from './values.js';

/** A member of a TypeScript enum, or a value of an object. As a field's rule it takes `'2'` for 2. */
export function enumOf<const E extends Readonly<Record<string, string | number>>>(
  members: E,
): Matcher<E[Exclude<keyof E, number>]> {
  // A numeric enum also maps each number back to its name.
  const values = Object.entries(isRecord(members) ? members : {})
    .filter(
      ([key, value]) =>
        !(typeof members[value] === 'number' && String(members[value]) === key && value !== key),
    )
    .map(([, value]) => value);
  if (
    values.length === 0 ||
    !values.every((value) => typeof value === 'string' || typeof value === 'number')
  ) {
    throw new TenonError('E_RULE_INVALID', 'enumOf() needs an enum, or an object of strings and numbers.', {
      hint: 'For a list of values, use isIn().',
    });
  }
  const toMember = (given: unknown): unknown =>
    values.includes(given as string) ? given : values.find((value) => String(value) === given);
  return Object.assign(isIn(values) as Matcher<never>, { '~member': toMember });
}
