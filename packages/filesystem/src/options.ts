import { TenonError, type Visibility } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';

export function invalidOption(name: string, expected: string, hint?: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The option "${name}" must be ${expected}.`, {
    hint: hint ?? 'The manual of @tenonjs/filesystem lists the options.',
  });
}

/** Also refuses a bare value where the options belong, as in `put(path, text, 'public')`. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TenonError('E_OPTION_INVALID', `The options of ${owner} must be an object.`, {
      hint: `Its options are: ${known.join(', ')}.`,
    });
  }
  refuseUnknownOptions(owner, options, known);
}

export function readFlag(name: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? fallback;
  throw invalidOption(name, 'true or false');
}

export function readCount(name: string, value: unknown, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw invalidOption(name, `a whole number from ${least} up`);
}

export function readVisibility(value: unknown): Visibility {
  if (value === 'public' || value === 'private') return value;
  throw invalidOption('visibility', `"public" or "private", not ${JSON.stringify(value)}`);
}

/** An http or https URL, or a path from the root, without its trailing slash. */
export function readBaseUrl(name: string, value: unknown, hint?: string): string {
  const isUsable =
    typeof value === 'string' &&
    /^(?:https?:\/\/[^/]|\/(?!\/))/i.test(value) &&
    !/[?#\s\\]/.test(value) &&
    URL.canParse(value, 'http://localhost');
  if (!isUsable)
    throw invalidOption(name, 'an http or https URL, or a path from the root, with no query', hint);
  return value.replace(/\/+$/, '');
}
