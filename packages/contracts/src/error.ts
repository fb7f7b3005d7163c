const BRAND = Symbol.for('tenon.error');

export interface TenonErrorOptions {
  /** What to do about it. */
  hint?: string;
  cause?: unknown;
  /** The HTTP status to answer with. Set it only when the message is safe to show to a client. */
  status?: number;
}

/** The base of every error that Tenon throws. Match on `code`: it is stable, and the message is not. */
export class TenonError extends Error {
  readonly code: string;
  readonly hint: string | undefined;
  readonly status: number | undefined;

  constructor(code: string, message: string, options: TenonErrorOptions = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    Object.defineProperty(this, 'name', { value: new.target.name, configurable: true, writable: true });
    this.code = code;
    this.hint = options.hint;
    this.status = options.status;
  }

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true });
  }

  /** `instanceof TenonError` also holds for errors from a second installed copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== TenonError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
