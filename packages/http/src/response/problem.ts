import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';
import { HttpError } from '../http-error.js';
import { isErrorStatus, statusTitle } from '../status-titles.js';
import { Reply } from './reply.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** Giving an error a status is how its author says that a client may see the message. */
function isAnswerable(error: unknown): error is TenonError & { status: number } {
  return error instanceof TenonError && isErrorStatus(error.status);
}

export function isServerFault(error: unknown): boolean {
  return !isAnswerable(error) || error.status >= 500;
}

/** An RFC 9457 answer for anything that was thrown. */
export function problemFor(error: unknown, debug: boolean): Reply {
  const shown = isAnswerable(error) ? error : new HttpError(500, 'The server met an unexpected error.');
  const problem = {
    type: 'about:blank',
    title: statusTitle(shown.status),
    status: shown.status,
    detail: shown.message,
    code: shown.code,
    errors: fieldErrorsOf(shown),
    ...(debug ? internalsOf(error) : undefined),
  };
  const headers = shown instanceof HttpError ? { ...shown.headers } : undefined;
  return new Reply(shown.status, JSON.stringify(problem), PROBLEM_TYPE, headers);
}

/** Any package's error can carry `errors`. Only messages by field are passed on. */
function fieldErrorsOf(error: TenonError): object | undefined {
  const { errors } = error as { errors?: unknown };
  if (typeof errors !== 'object' || errors === null || Array.isArray(errors)) return undefined;
  const areMessages = (list: unknown): boolean =>
    Array.isArray(list) && list.every((message) => typeof message === 'string');
  return Object.values(errors).every(areMessages) ? errors : undefined;
}

function internalsOf(error: unknown): object {
  const { message, stack, cause } = Object(error) as Partial<Error>;
  return {
    detail: typeof message === 'string' ? message : inspect(error),
    ...(error instanceof TenonError ? { code: error.code, hint: error.hint } : undefined),
    stack: isServerFault(error) && typeof stack === 'string' ? stack.split('\n') : undefined,
    cause: cause === undefined ? undefined : inspect(cause),
  };
}
