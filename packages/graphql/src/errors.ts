import { inspect } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

export function invalidOption(option: string, value: unknown, expected: string): TenonError {
  const shown = inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 5 });
  return new TenonError('E_OPTION_INVALID', `${option} cannot be ${shown}.`, { hint: `Give ${expected}.` });
}

export function invalidSchema(message: string, hint: string, cause?: unknown): TenonError {
  return new TenonError('E_GRAPHQL_SCHEMA_INVALID', message, { hint, cause });
}

export function invalidRequest(message: string, status = 400): TenonError {
  return new TenonError('E_GRAPHQL_REQUEST_INVALID', message, {
    hint: 'POST { "query", "variables", "operationName" } as application/json.',
    status,
  });
}

export function overLimit(message: string, limit: string, status = 400): TenonError {
  return new TenonError('E_GRAPHQL_LIMIT_EXCEEDED', message, {
    hint: `Ask for less, or raise ${limit}.`,
    status,
  });
}

export function unauthenticated(): TenonError {
  return new TenonError('E_UNAUTHENTICATED', 'The request is not authenticated.', {
    hint: 'Send a valid token as "Authorization: Bearer <token>", or as connectionParams.token.',
    status: 401,
  });
}

export function subscriptionUnsupported(): TenonError {
  return new TenonError('E_GRAPHQL_SUBSCRIPTION_UNSUPPORTED', 'A subscription needs a WebSocket.', {
    hint: 'Connect a WebSocket client, or stream over HTTP with the onSubscription option.',
    status: 400,
  });
}

export function closed(): TenonError {
  return new TenonError('E_GRAPHQL_CLOSED', 'The GraphQL server is closed.', {
    hint: 'Finish all work with it before close().',
    status: 503,
  });
}

/** The same code, status and `errors` as a failed validation anywhere else. */
export class InvalidArgument extends TenonError {
  constructor(
    name: string,
    readonly errors: Readonly<Record<string, readonly string[]>>,
  ) {
    super('E_VALIDATION_FAILED', `The argument "${name}" is not valid.`, {
      hint: 'The property "errors" lists the messages by field.',
      status: 422,
    });
  }
}
