import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 5 });
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null | undefined)?.code);
}

export function reasonOf(error: unknown): string {
  // A connection that several addresses refused has a code but no message.
  return (
    (error as Error | null | undefined)?.message || (error instanceof Error ? codeOf(error) : String(error))
  );
}

export function invalidOption(option: string, value: unknown, expected: string): TenonError {
  const message = `The metrics option ${option} cannot be ${show(value)}.`;
  return new TenonError('E_OPTION_INVALID', message, { hint: `Give ${expected}.` });
}

export function invalidMetric(what: string, value: unknown, expected: string): TenonError {
  return new TenonError('E_METRIC_INVALID', `${what} cannot be ${show(value)}.`, {
    hint: `Give ${expected}.`,
  });
}

export function closed(): TenonError {
  return new TenonError('E_METRICS_CLOSED', 'The metrics are closed.', {
    hint: 'Read and flush them before close().',
  });
}

/** Errors that already say what to do pass through. */
export function storeFailure(cause: unknown): unknown {
  if (/^E_(?:METRICS_|PEER_|OPTION_|NOT_CONFIGURED)/.test(codeOf(cause))) return cause;
  return new TenonError('E_METRICS_UNAVAILABLE', `The metrics store failed: ${reasonOf(cause)}`, {
    hint: 'Check that its database can be reached. What was recorded is kept, and written when it is back.',
    cause,
  });
}
