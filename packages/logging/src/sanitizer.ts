import { types } from 'node:util';
import type { SecretKeys } from './secret-keys.js';

const REDACTED = '[Redacted]';
const UNREADABLE = '[Unreadable]';
const MAX_DEPTH = 32;
const MAX_ITEMS = 1000;
const MAX_VALUES = 10_000;
const MAX_TEXT = 32_768;
const ERROR_KEYS = ['name', 'message', 'code', 'stack'];
const KEYED_COLLECTIONS = new Set<unknown>(['Map', 'Headers', 'URLSearchParams', 'FormData']);

export function isError(value: unknown): value is Error {
  return typeof value === 'object' && (types.isNativeError(value) || value instanceof Error);
}

/** Copies the values of one line into bounded JSON data without secrets. The originals are not changed. */
export class Sanitizer {
  readonly #secrets: SecretKeys;
  readonly #ancestors: object[] = [];
  #valuesLeft = MAX_VALUES;

  constructor(secrets: SecretKeys) {
    this.#secrets = secrets;
  }

  value(value: unknown): unknown {
    this.#valuesLeft--;
    switch (typeof value) {
      case 'string':
        return shorten(value);
      case 'number':
        return Number.isFinite(value) ? value : String(value);
      case 'bigint':
      case 'symbol':
        return value.toString();
      case 'function':
        return `[Function ${value.name || 'anonymous'}]`;
      case 'object':
        if (value === null) return null;
        if (this.#ancestors.includes(value)) return '[Circular]';
        if (this.#ancestors.length === MAX_DEPTH) return '[Too deep]';
        // The line's own keys and its errors are kept even after a huge value.
        if (this.#valuesLeft < 0 && this.#ancestors.length > 0 && !this.#isOuterError(value)) {
          return '[Too large]';
        }
        this.#ancestors.push(value);
        try {
          return this.#object(value);
        } catch {
          return UNREADABLE;
        } finally {
          this.#ancestors.pop();
        }
      default:
        return value;
    }
  }

  #isOuterError(value: object): boolean {
    return this.#ancestors.length === 1 && isError(value);
  }

  #object(value: object): unknown {
    if (Array.isArray(value)) return this.#list(value, value.length);
    // Before `toJSON`, with which some libraries' errors leave out their stack or cause.
    if (isError(value)) {
      return this.#fields(value, [...new Set([...ERROR_KEYS, ...Object.keys(value), 'errors', 'cause'])]);
    }
    const { [Symbol.toStringTag]: tag, toJSON } = value as {
      [Symbol.toStringTag]?: unknown;
      toJSON?: unknown;
    };
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return `[${value.byteLength} bytes]`;
      if (types.isSet(value)) return this.#list(value, value.size);
      if (types.isRegExp(value)) return String(value);
      if (KEYED_COLLECTIONS.has(tag)) return this.value(Object.fromEntries(value as Map<string, unknown>));
      if (value instanceof URL) return this.#url(value);
    }
    if (typeof toJSON === 'function') {
      const replacement: unknown = toJSON.call(value);
      if (replacement !== value) return this.value(replacement);
    }
    return this.#fields(value, Object.keys(value));
  }

  #list(items: Iterable<unknown>, size: number): unknown[] {
    const copy: unknown[] = [];
    for (const item of items) {
      if (copy.length === MAX_ITEMS) return [...copy, `[${size - MAX_ITEMS} more]`];
      copy.push(this.value(item));
    }
    return copy;
  }

  #fields(source: object, keys: readonly string[]): Record<string, unknown> {
    const copy: Record<string, unknown> = {};
    let count = 0;
    for (const key of keys) {
      if (count++ === MAX_ITEMS) return { ...copy, '...': `[${keys.length - MAX_ITEMS} more]` };
      let field: unknown;
      try {
        field = (source as Record<string, unknown>)[key];
      } catch {
        field = UNREADABLE;
      }
      if (field === undefined) continue;
      // Assigning to `__proto__` would replace the copy's prototype.
      copy[key === '__proto__' ? '_proto' : shorten(key)] = this.#secrets.has(key)
        ? REDACTED
        : this.value(field);
    }
    return copy;
  }

  #url(original: URL): string {
    const url = new URL(original);
    if (url.password) url.password = 'Redacted';
    for (const key of original.searchParams.keys()) {
      if (this.#secrets.has(key)) url.searchParams.set(key, 'Redacted');
    }
    return shorten(url.href);
  }
}

function shorten(text: string): string {
  return text.length <= MAX_TEXT ? text : `${text.slice(0, MAX_TEXT)}[${text.length - MAX_TEXT} more]`;
}
