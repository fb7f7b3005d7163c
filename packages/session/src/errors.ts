import { TenonError } from '@tenonjs/contracts';

/** The value is left out, since it may be a secret. */
export function invalidOption(option: string, expected: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The session option ${option} is not valid.`, {
    hint: `Give ${expected}.`,
  });
}

export function codeOf(error: unknown): string {
  return String((Object(error) as { code?: unknown }).code);
}

export function closed(): TenonError {
  return new TenonError('E_SESSION_CLOSED', 'The session store is closed.', {
    hint: 'Let requests finish before close().',
  });
}

export function tooLarge(what: string): TenonError {
  return new TenonError('E_SESSION_TOO_LARGE', `${what} is over the limit of 1,048,576 characters.`, {
    hint: 'Keep large data in the database or on a disk, and only its id in the session.',
  });
}

/** Errors that already say what to do pass through. */
export function storeFailure(cause: unknown): unknown {
  if (/^E_(?:SESSION|PEER|OPTION)_/.test(codeOf(cause))) return cause;
  const reason = (cause as Error | undefined)?.message || codeOf(cause);
  return new TenonError('E_SESSION_UNAVAILABLE', `The session store failed: ${reason}`, {
    hint: "Check the store's settings, and that its server or folder can be reached.",
    cause,
  });
}
