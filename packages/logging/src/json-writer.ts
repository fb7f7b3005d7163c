import { types } from 'node:util';
import { visible } from './formats.js';
import { remember, SecretKeys } from './secret-keys.js';

const REDACTED = '"[Redacted]"';
const UNREADABLE = '[Unreadable]';
const TOO_LARGE = '"[Too large]"';
const MAX_DEPTH = 32;
export const MAX_ITEMS = 1000;
const MAX_TEXT = 32_768;
const MAX_KEY = 256;
/** Of one line, in characters. Every value counts as at least `VALUE_COST`. */
const BUDGET = 320_000;
const VALUE_COST = 32;
const ERROR_KEYS = ['name', 'message', 'code', 'stack'];
const LINE_KEYS = new Set(['time', 'level', 'message', 'channel']);
const KEYED_COLLECTIONS = new Set<unknown>(['Map', 'Headers', 'URLSearchParams', 'FormData']);
/** Printable ASCII without `"` and `\`, which need escaping, and `=` and `@`, which may mark a secret. */
const NOT_PLAIN = /[^ !#-<>?A-[\]-~]/;

export type Fields = Readonly<Record<string, unknown>>;

export function isError(value: unknown): value is Error {
  return typeof value === 'object' && (value instanceof Error || types.isNativeError(value));
}

export function quote(text: string): string {
  return visible(JSON.stringify(text));
}

interface Key {
  /** `"name":` */
  readonly nested: string;
  /** `,"name":`, renamed if it is one of the line's own keys. */
  readonly outer: string;
  readonly isSecret: boolean;
  readonly holdsHeaders: boolean;
}

/** Works out once how each key is written. */
export class Keys {
  readonly secrets: SecretKeys;
  readonly #known = new Map<string, Key>();

  constructor(redact?: readonly string[]) {
    this.secrets = new SecretKeys(redact);
  }

  get(name: string): Key {
    return this.#known.get(name) ?? remember(this.#known, name, this.#describe(name));
  }

  #describe(name: string): Key {
    // A transport that copies the entry by assignment would take `__proto__` for its prototype.
    const safe = name === '__proto__' ? '_proto' : this.secrets.redactIn(name.slice(0, MAX_KEY));
    return {
      nested: `${quote(safe)}:`,
      outer: `,${quote(LINE_KEYS.has(name) ? `_${name}` : safe)}:`,
      isSecret: this.secrets.has(name),
      holdsHeaders: /headers$/i.test(name),
    };
  }
}

/** Writes the values of one line as bounded JSON without secrets, in one pass and with no copy. */
export class JsonWriter {
  readonly #keys: Keys;
  #ancestors: object[] | undefined;
  #budget = BUDGET;
  #hasSparedError = false;

  constructor(keys: Keys) {
    this.#keys = keys;
  }

  /** Makes a reference to `context` from within it read as circular. */
  enter(context: object): void {
    this.#ancestors = [context];
  }

  /** One key of the line itself, with its leading comma. Empty for an undefined value. */
  field(source: Fields, name: string): string {
    const value = read(source, name);
    if (value === undefined) return '';
    const key = this.#keys.get(name);
    // The line's error is kept even after a huge value.
    if (this.#budget < 0 && isError(value) && !this.#hasSparedError) {
      this.#hasSparedError = true;
      this.#budget = MAX_TEXT;
    }
    return key.outer + this.#valueOf(key, value);
  }

  text(text: string): string {
    if (text.length > MAX_TEXT) return this.#longText(text);
    if (text.length > VALUE_COST) {
      if (this.#budget < 0) return TOO_LARGE;
      this.#budget -= text.length;
    }
    const isPlain = !NOT_PLAIN.test(text) && (text.length < 16 || !text.includes('Bearer '));
    return isPlain ? `"${text}"` : quote(this.#keys.secrets.redactIn(text));
  }

  value(value: unknown): string {
    this.#budget -= VALUE_COST;
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : `"${value}"`;
    if (typeof value === 'object') return value === null ? 'null' : this.#guarded(value);
    if (typeof value === 'boolean') return value ? 'true' : 'false';
    if (typeof value === 'bigint' || typeof value === 'symbol') return this.text(value.toString());
    return typeof value === 'function' ? this.text(`[Function ${value.name || 'anonymous'}]`) : 'null';
  }

  #longText(text: string): string {
    if (this.#budget < 0) return TOO_LARGE;
    this.#budget -= MAX_TEXT;
    // Searched past the cut, which could otherwise part a password from the `@` that marks it.
    const start = this.#keys.secrets.redactIn(text.slice(0, 2 * MAX_TEXT)).slice(0, MAX_TEXT);
    return quote(`${start}[${text.length - MAX_TEXT} more]`);
  }

  #valueOf(key: Key, value: unknown): string {
    if (key.isSecret) return REDACTED;
    return this.value(key.holdsHeaders ? this.#withoutSecretHeaders(value) : value);
  }

  /** Node gives headers as `[name, value, name, value]`, and fetch takes them as pairs. */
  #withoutSecretHeaders(headers: unknown): unknown {
    const hide = (item: unknown, index: number, list: readonly unknown[]): unknown => {
      const name = index % 2 === 1 ? list[index - 1] : undefined;
      return typeof name === 'string' && this.#keys.secrets.has(name) ? '[Redacted]' : item;
    };
    try {
      if (!Array.isArray(headers)) return headers;
      return headers.map((item, index) =>
        Array.isArray(item) ? item.map(hide) : hide(item, index, headers),
      );
    } catch {
      return UNREADABLE;
    }
  }

  #guarded(value: object): string {
    const ancestors = (this.#ancestors ??= []);
    if (ancestors.includes(value)) return '"[Circular]"';
    if (ancestors.length === MAX_DEPTH) return '"[Too deep]"';
    if (this.#budget < 0) return TOO_LARGE;
    ancestors.push(value);
    try {
      return this.#object(value);
    } catch {
      return `"${UNREADABLE}"`;
    } finally {
      ancestors.pop();
    }
  }

  #object(value: object): string {
    if (Array.isArray(value)) return this.#list(value, value.length);
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      // Before `toJSON`, with which some libraries' errors leave out their stack or cause.
      if (isError(value)) {
        return this.#fields(value, [...new Set([...ERROR_KEYS, ...Object.keys(value), 'errors', 'cause'])]);
      }
      if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return `"[${value.byteLength} bytes]"`;
      if (types.isSet(value)) return this.#list(value, value.size);
      if (types.isRegExp(value)) return this.text(String(value));
      if (KEYED_COLLECTIONS.has((value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag])) {
        return this.value(Object.fromEntries(value as Map<string, unknown>));
      }
    }
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') {
      const replacement: unknown = toJSON.call(value);
      if (replacement !== value) return this.value(replacement);
    }
    return this.#fields(value, Object.keys(value));
  }

  #list(items: Iterable<unknown>, size: number): string {
    let json = '';
    let count = 0;
    for (const item of items) {
      if (count === MAX_ITEMS) return `[${json},"[${size - MAX_ITEMS} more]"]`;
      json += count++ === 0 ? this.value(item) : `,${this.value(item)}`;
    }
    return `[${json}]`;
  }

  #fields(source: object, names: readonly string[]): string {
    let json = '{';
    let comma = '';
    const count = Math.min(names.length, MAX_ITEMS);
    for (let index = 0; index < count; index++) {
      const value = read(source as Fields, names[index]!);
      if (value === undefined) continue;
      const key = this.#keys.get(names[index]!);
      json += comma + key.nested + this.#valueOf(key, value);
      comma = ',';
    }
    return names.length > count ? `${json}${comma}"...":"[${names.length - count} more]"}` : `${json}}`;
  }
}

export function read(source: Fields, name: string): unknown {
  try {
    return source[name];
  } catch {
    return UNREADABLE;
  }
}
