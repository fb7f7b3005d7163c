/** One visitor's data between requests. */
export interface Session {
  readonly id: string;
  /** Gives a copy: to change a value, `put` it again. */
  get(key: string): unknown;
  get<T>(key: string, fallback: T): T;
  /** Every value but the flashed input and errors. */
  all(): Record<string, unknown>;
  has(key: string): boolean;
  put(key: string, value: unknown): void;
  /** Gives the value and forgets it. */
  pull(key: string): unknown;
  forget(key: string): void;
  /** Keeps a value for this request and the next. */
  flash(key: string, value: unknown): void;
  /** Keeps the named flash values, or all of them, for one more request. */
  reflash(...keys: string[]): void;
  /** Keeps a form's input for the next request, without its passwords and token. */
  flashInput(input: unknown): void;
  /** A field of the flashed input, by its dotted path. */
  old(path: string): unknown;
  /** Keeps a form's messages, by field, for the next request. */
  flashErrors(errors: Readonly<Record<string, readonly string[]>>): void;
  errors(): Readonly<Record<string, readonly string[]>>;
  /** What a form sends as `_token`, and a script as `X-CSRF-Token`. */
  csrfToken(): string;
  /** Keeps the data under a new id, with a new CSRF token. */
  regenerate(): void;
  /** Drops the data, and takes a new id. */
  invalidate(): void;
}
