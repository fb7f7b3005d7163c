import { TenonError, type Matcher } from '@tenonjs/contracts';
import type { Key } from './paths.js';
import type { Predicate } from './validator.js';

/** Why a step refused a value. `keys` lead from the field to the place inside it. */
export interface Refusal {
  readonly rule: string;
  readonly message: string;
  readonly keys?: readonly Key[];
}

export type Outcome = { readonly value: unknown } | readonly Refusal[];

export interface StepContext {
  readonly input: unknown;
  readonly keys: readonly Key[];
  /** Runs `work` after the earlier work of this validation, so that a long list cannot flood a pool. */
  readonly inTurn: <T>(work: () => Promise<T>) => Promise<T>;
}

/** What runs after a field's built-in rules have passed, on the converted value. It may be async. */
export type Step = (value: unknown, context: StepContext) => Outcome | Promise<Outcome>;

export function isPromise<T>(value: T | PromiseLike<T>): value is Promise<T> {
  return typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function';
}

export function isMatcher(value: unknown): value is Matcher {
  const { matches, description } = Object(value) as Partial<Matcher>;
  return typeof matches === 'function' && typeof description === 'string';
}

export function matcherStep(matcher: Matcher, refusal: Refusal): Step {
  const refused = [refusal];
  // As a field's rule, `enumOf` also takes the text of a number, since a form can send nothing else.
  const toMember = (matcher as { '~member'?: (value: unknown) => unknown })['~member'];
  return (given) => {
    const value = toMember ? toMember(given) : given;
    return matcher.matches(value) ? { value } : refused;
  };
}

export function confirmStep(confirm: (value: never) => Promise<boolean>, refusal: Refusal): Step {
  return (value, { inTurn }) => inTurn(async () => ((await confirm(value as never)) ? { value } : [refusal]));
}

export function predicateStep(test: Predicate, parameters: readonly string[], refusal: Refusal): Step {
  return (value, { input, keys }) => {
    const path = keys.join('.');
    const judge = (verdict: unknown): Outcome => {
      if (typeof verdict === 'boolean') return verdict ? { value } : [refusal];
      // A message that was returned as the reason for a failure would otherwise count as a pass.
      throw new TenonError(
        'E_RULE_INVALID',
        `The rule "${refusal.rule}" of the field "${path}" gave no boolean.`,
        {
          hint: 'Return true or false, or a promise of one.',
        },
      );
    };
    const verdict = test(value, { input, path, parameters });
    return isPromise(verdict) ? verdict.then(judge) : judge(verdict);
  };
}
