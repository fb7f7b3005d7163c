import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

export function invalidArgument(what: string, value: unknown, wanted: string): TenonError {
  const shown = inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 8, breakLength: Infinity });
  return new TenonError('E_SCHEDULE_INVALID', `${what} cannot be ${shown}.`, { hint: `Give ${wanted}.` });
}

export function invalidTask(name: string, reason: string, hint: string): TenonError {
  return new TenonError('E_SCHEDULE_INVALID', `The task "${name}" ${reason}.`, { hint });
}

export function checkFunction<F>(what: string, value: F): F {
  if (typeof value !== 'function') throw invalidArgument(what, value, 'a function');
  return value;
}

export function asError(thrown: unknown): Error {
  if (typeof (thrown as Partial<Error> | null | undefined)?.message === 'string') return thrown as Error;
  return new Error(typeof thrown === 'string' ? thrown : inspect(thrown), { cause: thrown });
}
