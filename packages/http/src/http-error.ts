import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { addHeader, type HeaderRecord } from './response/headers.js';
import { isErrorStatus, statusTitle } from './status-titles.js';

export interface HttpErrorOptions {
  /** By default the status's name: `E_NOT_FOUND` for 404. */
  code?: string;
  /** For the developer. A client sees it only in debug mode. */
  hint?: string;
  cause?: unknown;
  /** Sent with the answer, such as `Retry-After` or `WWW-Authenticate`. */
  headers?: Readonly<Record<string, string>>;
  /** Messages by field. */
  errors?: Readonly<Record<string, readonly string[]>>;
}

/** Ends a request with a status from 400 to 599. The client sees the message. */
export class HttpError extends TenonError {
  declare readonly status: number;
  readonly headers: Readonly<HeaderRecord>;
  readonly errors: HttpErrorOptions['errors'];

  constructor(status: number, message: string = statusTitle(status), options: HttpErrorOptions = {}) {
    if (!isErrorStatus(status)) {
      throw new TenonError('E_STATUS_INVALID', `${String(status)} is not an error status.`, {
        hint: 'Write new HttpError(status, message) with a status from 400 to 599.',
      });
    }
    refuseUnknownOptions('HttpError', options, ['code', 'hint', 'cause', 'headers', 'errors']);
    const code = options.code ?? `E_${statusTitle(status).toUpperCase().replaceAll(' ', '_')}`;
    super(code, message, { ...options, status });
    const headers: HeaderRecord = {};
    for (const [name, value] of Object.entries(options.headers ?? {})) addHeader(headers, name, value);
    this.headers = headers;
    this.errors = options.errors;
  }
}
