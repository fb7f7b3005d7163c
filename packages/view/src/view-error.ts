import { TenonError, type TenonErrorOptions } from '@tenonjs/contracts';

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A fault at a line of a template. */
export class ViewError extends TenonError {
  readonly file: string;
  readonly line: number;

  constructor(code: string, place: Place, message: string, options: TenonErrorOptions = {}) {
    super(code, `${place.file}:${place.line}: ${message}`, options);
    this.file = place.file;
    this.line = place.line;
    // Error pages and editors look for the source in the first frame.
    this.stack = this.stack?.replace('\n    at ', (at) => `${at}${place.file}:${place.line}:1${at}`);
  }
}

export function syntaxError(place: Place, message: string, hint: string): ViewError {
  return new ViewError('E_VIEW_SYNTAX', place, message, { hint });
}

/** Gives what a template threw its file and line. */
export function locate(error: unknown, place: Place): unknown {
  if (error instanceof ViewError) return error;
  if (error instanceof TenonError) {
    // A 403 or 404 is an answer for the client, and no fault of the template.
    if (error.status !== undefined) return error;
    if (error.code.startsWith('E_VIEW_')) {
      return new ViewError(error.code, place, error.message, { hint: error.hint });
    }
  }
  const { message, hint } = Object(error) as { message?: unknown; hint?: string };
  const reason = typeof error === 'string' ? error : message;
  return new ViewError('E_VIEW_FAILED', place, typeof reason === 'string' ? reason : 'The template threw.', {
    hint: hint ?? 'Check the expression on that line, and the data that the view was given.',
    cause: error,
  });
}
