import type { StoredError } from '../store.js';

/** Short, because the record is written again for each job. The failed job keeps the whole error. */
const LONGEST_TEXT = 2000;

export function storeError(thrown: unknown): StoredError {
  const { name, message, code, stack } = Object(thrown) as Partial<Record<keyof StoredError, unknown>>;
  return {
    name: text(name) ?? 'Error',
    message: text(message) ?? text(thrown) ?? 'Something that is not an error was thrown.',
    code: text(code),
    stack: text(stack),
  };
}

export function reviveError({ name, message, code, stack }: StoredError): Error {
  const error = new Error(message);
  Object.defineProperty(error, 'name', { value: name, configurable: true, writable: true });
  error.stack = stack ?? `${name}: ${message}`;
  return code === undefined ? error : Object.assign(error, { code });
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value.slice(0, LONGEST_TEXT) : undefined;
}
