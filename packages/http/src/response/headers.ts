import { TenonError } from '@tenonjs/contracts';

/** Names are in lower case. Only `set-cookie` has several values. */
export type HeaderRecord = Record<string, string | string[]>;

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const FORBIDDEN_IN_VALUE = /[^\t -~\u0080-\u00ff]/;

/** Checks a header that came from the application, and gives its name in lower case. */
export function addHeader(headers: HeaderRecord, name: string, value: string): string {
  const text = typeof value === 'number' ? String(value) : value;
  if (!NAME.test(name) || typeof text !== 'string' || FORBIDDEN_IN_VALUE.test(text)) {
    throw new TenonError('E_HEADER_INVALID', `The header ${JSON.stringify(name)} cannot be sent.`, {
      hint: 'A name has no spaces, and a value is one line of Latin-1 text. Use encodeURIComponent() on the rest.',
    });
  }
  const key = name.toLowerCase();
  mergeHeader(headers, key, text);
  return key;
}

export function addsUp(name: string): boolean {
  return name === 'set-cookie' || name === 'vary';
}

export function mergeHeader(headers: HeaderRecord, name: string, value: string | string[]): void {
  const earlier = headers[name];
  if (earlier === undefined || !addsUp(name)) headers[name] = value;
  else headers[name] = name === 'vary' ? [earlier, value].join(', ') : [earlier, value].flat();
}
