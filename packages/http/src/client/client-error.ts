import { TenonError, type TenonErrorOptions } from '@tenonjs/contracts';
import type { ClientResponse } from './client-response.js';

/** An outgoing call failed. It has no `status`: what another server answered is not the answer to our own client. */
export class HttpClientError extends TenonError {
  readonly #response: ClientResponse | undefined;

  constructor(
    code: string,
    message: string,
    options: Omit<TenonErrorOptions, 'status'>,
    response?: ClientResponse,
  ) {
    super(code, message, options);
    this.#response = response;
  }

  /** A getter, so that logging the error does not log the body. */
  get response(): ClientResponse | undefined {
    return this.#response;
  }
}

/** Credentials and the query may be secret, so they reach no message or event. */
export function withoutSecrets(url: URL): string {
  return url.origin + url.pathname;
}

export function invalidOption(name: string, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The HTTP client's option "${name}" cannot have that value.`, {
    hint: `Give ${expected}.`,
  });
}
