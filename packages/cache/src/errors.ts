import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 5 });
}

export function codeOf(error: unknown): string {
  return String((Object(error) as { code?: unknown }).code);
}

export function reasonOf(error: unknown): string {
  // A refused connection to a name with several addresses is an AggregateError with no message.
  const { message, code } = Object(error) as { message?: string; code?: string };
  return message || code || String(error);
}

export function invalidOption(option: string, value: unknown, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `${option} cannot be ${show(value)}.`, {
    hint: `Give ${expected}.`,
  });
}

export function notAtomic(store: string, what: string): TenonError {
  return new TenonError('E_CACHE_NOT_ATOMIC', `The cache store "${store}" cannot make ${what} atomic.`, {
    hint: 'Use a store on the memory, file, database or redis driver for it.',
  });
}

export function closed(): TenonError {
  return new TenonError('E_CACHE_CLOSED', 'The cache is closed.', {
    hint: 'Finish all work with it before close().',
  });
}

/** Errors that already say what to do pass through. */
export function driverFailure(store: string, cause: unknown): unknown {
  if (/^E_(?:CACHE|PEER|OPTION)_/.test(codeOf(cause))) return cause;
  const hint = cause instanceof TenonError ? cause.hint : undefined;
  return new TenonError('E_CACHE_UNAVAILABLE', `The cache store "${store}" failed: ${reasonOf(cause)}`, {
    hint: hint ?? "Check the store's settings, and that its server or folder can be reached.",
    cause,
  });
}
