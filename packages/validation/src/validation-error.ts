import { TenonError } from '@tenonjs/contracts';
import type { Findings } from './validator.js';

/** Thrown from a route's handler, it is answered with 422 and its `errors`. */
export class ValidationError extends TenonError implements Findings {
  declare readonly status: 422;
  readonly errors: Findings['errors'];
  readonly issues: Findings['issues'];

  constructor({ errors, issues }: Findings, message?: string) {
    const others = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
    super('E_VALIDATION_FAILED', message ?? `${issues[0]?.message ?? 'The input is not valid.'}${others}`, {
      hint: 'The property "errors" lists the messages by field.',
      status: 422,
    });
    this.errors = errors;
    this.issues = issues;
  }
}
