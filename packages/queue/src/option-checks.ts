import { inspect } from 'node:util';
import { TenonError, toMilliseconds } from '@tenonjs/contracts';
import type { DurationField, JobOptions } from './job-types.js';

/** No comma, which separates names in `--queue`, and nothing that databases compare differently. */
const QUEUE_NAME = /^[\w.:/-]{1,100}$/;

export function invalidOption(option: string, value: unknown, expected: string): TenonError {
  const shown = inspect(value, { depth: 0, maxStringLength: 40, maxArrayLength: 5 });
  return new TenonError('E_OPTION_INVALID', `${option} cannot be ${shown}.`, { hint: `Give ${expected}.` });
}

export function queueName(option: string, name: unknown): string {
  if (typeof name === 'string' && QUEUE_NAME.test(name)) return name;
  throw invalidOption(option, name, 'a name of up to 100 letters, digits and the signs _ . : / -');
}

export function wholeNumber(option: string, value: unknown, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw invalidOption(option, value, `a whole number of ${least} or more`);
}

export function milliseconds(option: string, duration: DurationField): number {
  try {
    return toMilliseconds(duration);
  } catch (cause) {
    const { code, message, hint } = cause as TenonError;
    throw new TenonError(code, `${option}: ${message}`, { hint, cause });
  }
}

export function backoffList(option: string, backoff: NonNullable<JobOptions['backoff']>): number[] {
  return [backoff].flat().map((duration) => milliseconds(option, duration));
}
