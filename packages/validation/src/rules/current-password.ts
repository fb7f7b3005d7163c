import { TenonError } from '@tenonjs/contracts';
import { ambient } from '../ambient.js';
import { checkThat, type RuleDefinition } from './rule.js';

/** `current_password`, or `current_password:guard`. */
export const currentPassword: RuleDefinition & { readonly output: 'text' } = {
  output: 'text',
  build(use) {
    const guard = use.parameters;
    if (guard === '' || guard?.includes(','))
      use.refuse('takes one guard, or none', 'For example: current_password:api.');
    return {
      ...checkThat(use, 'must be your current password', (value) => typeof value === 'string'),
      async confirm(password: string) {
        const auth = ambient.auth?.();
        if (auth) return auth.verifyPassword(password, guard);
        throw new TenonError(
          'E_REQUEST_MISSING',
          'The rule "current_password" has no request whose user it could ask about.',
          {
            hint: "Validate in an application's request. Elsewhere, write a function that calls verifyPassword().",
          },
        );
      },
    };
  },
};
