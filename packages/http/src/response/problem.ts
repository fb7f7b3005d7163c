import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';
import { HttpError } from '../http-error.js';
import { isErrorStatus, statusTitle } from '../status-titles.js';
import type { HeaderRecord } from './headers.js';
import { Reply } from './reply.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** Giving an error a status is how its author says that a client may see the message. */
function isAnswerable(error: unknown): error is TenonError & { status: number } {
  return error instanceof TenonError && isErrorStatus(error.status);
}

export function isServerFault(error: unknown): boolean {
  return !isAnswerable(error) || error.status >= 500;
}

export function statusOf(error: unknown): number {
  return isAnswerable(error) ? error.status : 500;
}

type FieldErrors = Readonly<Record<string, readonly string[]>>;

export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly code: string;
  readonly errors: FieldErrors | undefined;
  /** These three only in debug mode. */
  readonly hint?: string | undefined;
  readonly stack?: string[] | undefined;
  readonly cause?: string | undefined;
}

/** What a client may know of anything that was thrown. */
export function describeProblem(error: unknown, debug: boolean): Problem {
  const shown = isAnswerable(error) ? error : new HttpError(500, 'The server met an unexpected error.');
  return {
    type: 'about:blank',
    title: statusTitle(shown.status),
    status: shown.status,
    detail: shown.message,
    code: shown.code,
    errors: fieldErrorsOf(shown),
    ...(debug ? internalsOf(error) : undefined),
  };
}

export function headersOf(error: unknown): HeaderRecord | undefined {
  return error instanceof HttpError ? { ...error.headers } : undefined;
}

/** An RFC 9457 answer. */
export function problemFor(error: unknown, debug: boolean): Reply {
  return new Reply(
    statusOf(error),
    JSON.stringify(describeProblem(error, debug)),
    PROBLEM_TYPE,
    headersOf(error),
  );
}

/** Any package's error can carry `errors`. Only messages by field are passed on. */
export function fieldErrorsOf(error: TenonError): FieldErrors | undefined {
  const { errors } = error as { errors?: unknown };
  if (typeof errors !== 'object' || errors === null || Array.isArray(errors)) return undefined;
  const areMessages = (list: unknown): boolean =>
    Array.isArray(list) && list.every((message) => typeof message === 'string');
  return Object.values(errors).every(areMessages) ? (errors as FieldErrors) : undefined;
}

function internalsOf(error: unknown): Partial<Problem> {
  const { message, stack, cause } = Object(error) as Partial<Error>;
  return {
    detail: typeof message === 'string' ? message : inspect(error),
    ...(error instanceof TenonError ? { code: error.code, hint: error.hint } : undefined),
    stack: isServerFault(error) && typeof stack === 'string' ? stack.split('\n') : undefined,
    cause: cause === undefined ? undefined : inspect(cause),
  };
}
