import { TenonError } from '@tenonjs/contracts';

export function refuseBadVariable(name: string, value: string): void {
  if (typeof name === 'string' && /^[\w.-]+$/.test(name) && typeof value === 'string') return;
  // The name goes unquoted: a whole NAME=secret is easily passed in its place.
  throw new TenonError('E_ENV_INVALID', 'A variable needs a name and a text value.', {
    hint: 'Use letters, digits, "_", "-" and "." in the name, and pass the value as a string.',
  });
}
