/** A request was answered, whatever the status. A streamed body has ended, unless it is an event stream. */
export class RequestHandled {
  static readonly eventName = 'tenon.http.request-handled';

  constructor(
    readonly method: string,
    /** Without the query. */
    readonly path: string,
    /** The matched template, such as `/orders/:id`. Undefined when no route matched. */
    readonly route: string | undefined,
    readonly status: number,
    readonly milliseconds: number,
    readonly requestId: string,
  ) {}
}

/** A request met an error that is not the client's fault. */
export class RequestFailed {
  static readonly eventName = 'tenon.http.request-failed';

  constructor(
    readonly error: unknown,
    readonly method: string,
    /** Without the query. */
    readonly path: string,
    readonly requestId: string,
  ) {}
}

/** The server refused a request that it could not route or read: malformed, too large, too slow or unknown. */
export class RequestRefused {
  static readonly eventName = 'tenon.http.request-refused';

  constructor(
    readonly status: number,
    /** Such as `E_JSON_MALFORMED` or `E_ROUTE_NOT_FOUND`. */
    readonly code: string,
    /** Both are undefined when the request was not valid HTTP. */
    readonly method: string | undefined,
    readonly path: string | undefined,
    readonly ip: string | undefined,
  ) {}
}

export interface RateLimitUse {
  /** The limiter's name, or its parameters. */
  readonly rule: string;
  /** Whom it counts: a user or an address. */
  readonly client: string;
  /** The route's template. */
  readonly route: string | undefined;
  readonly ip: string | undefined;
  readonly limit: number;
  readonly remaining: number;
  readonly windowSeconds: number;
}

/** The `throttle` middleware let a request through. */
export class RateLimitConsumed {
  static readonly eventName = 'tenon.http.rate-limit-consumed';

  constructor(readonly use: RateLimitUse) {}
}

/** The `throttle` middleware answered 429. */
export class RateLimitExceeded {
  static readonly eventName = 'tenon.http.rate-limit-exceeded';

  constructor(
    readonly use: RateLimitUse,
    readonly retryAfterSeconds: number,
  ) {}
}

export class DeprecatedRouteUsed {
  static readonly eventName = 'tenon.http.deprecated-route-used';

  constructor(
    readonly method: string,
    readonly route: string,
    readonly details: {
      readonly since?: string | undefined;
      readonly sunset?: string | undefined;
      readonly replacement?: string | undefined;
      readonly reason?: string | undefined;
    },
  ) {}
}
