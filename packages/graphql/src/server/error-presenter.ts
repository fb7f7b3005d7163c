import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';
import {
  GraphQLError,
  type ExecutionResult,
  type FormattedExecutionResult,
  type GraphQLFormattedError,
} from 'graphql';
import { Refusal } from './documents.js';

const MOST_ERRORS = 100;

/** graphql-js raises these about a resolver's result, and prints that result in them, hidden fields and all. */
const BAD_RESULT =
  /^(?:\w+ cannot represent|Enum "\w+" cannot represent|Expected value of type|Expected Iterable|Abstract type|Runtime Object type)/;

/** Decides what a client sees of an error, and reports the internal ones. */
export class ErrorPresenter {
  readonly #masks: boolean;
  readonly #onError: (error: unknown) => void;

  constructor(masks: boolean, onError: (error: unknown) => void = print) {
    this.#masks = masks;
    this.#onError = onError;
  }

  result({ errors, ...rest }: ExecutionResult): FormattedExecutionResult {
    return errors ? { errors: this.#list(errors), ...rest } : rest;
  }

  /** For what was thrown outside any resolver. */
  thrown(error: unknown): GraphQLFormattedError[] {
    return this.#list(error instanceof Refusal ? error.reasons : [error]);
  }

  report(error: unknown): void {
    try {
      this.#onError(error);
    } catch (failure) {
      print(error);
      print(failure);
    }
  }

  #list(errors: readonly unknown[]): GraphQLFormattedError[] {
    // One failed batch fails every field that waited for it.
    const toReport = new Set<unknown>();
    const shown = errors.slice(0, MOST_ERRORS).map((error) => this.#present(error, toReport));
    for (const error of errors.slice(MOST_ERRORS)) {
      if (toReport.size < MOST_ERRORS) this.#present(error, toReport);
    }
    for (const error of toReport) this.report(error);
    return shown;
  }

  #present(error: unknown, toReport: Set<unknown>): GraphQLFormattedError {
    const located = error instanceof GraphQLError ? error : undefined;
    // Without a path it is about the request, whatever a scalar's parser threw beneath it.
    if (located && !located.path) return located.toJSON();
    const cause = located?.originalError ?? error;
    const place = located && { locations: located.locations ?? [], path: located.path ?? [] };

    if (cause instanceof GraphQLError && !BAD_RESULT.test(cause.message)) return located!.toJSON();
    if (cause instanceof TenonError && cause.status !== undefined) {
      if (cause.status >= 500 && cause.code !== 'E_GRAPHQL_CLOSED') toReport.add(cause);
      const { code, status } = cause;
      return { message: cause.message, ...place, extensions: { code, status, ...fieldErrorsOf(cause) } };
    }
    toReport.add(cause);
    const message = this.#masks ? 'Internal server error.' : messageOf(cause);
    return { message, ...place, extensions: { code: 'E_INTERNAL', status: 500 } };
  }
}

/** The HTTP status for what was thrown outside any resolver. */
export function statusOf(error: unknown): number {
  if (error instanceof Refusal || error instanceof GraphQLError) return 400;
  return (error instanceof TenonError && error.status) || 500;
}

function print(error: unknown): void {
  process.stderr.write(`${inspect(error)}\n`);
}

function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  if (typeof message === 'string') return message;
  return typeof error === 'string' ? error : 'Something other than an error was thrown.';
}

function fieldErrorsOf(error: TenonError): { errors: object } | undefined {
  const { errors } = error as { errors?: unknown };
  if (typeof errors !== 'object' || errors === null || Array.isArray(errors)) return undefined;
  const messages = Object.values(errors).flat();
  return messages.every((message) => typeof message === 'string') ? { errors } : undefined;
}
