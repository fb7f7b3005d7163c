import { frameworkToken, type Token } from './token.js';

/** A request's headers and raw body, for a package that reads one without knowing the server. */
export interface BodySource {
  /** The name's case does not matter. */
  header(name: string): string | undefined;
  /** The body can be read once. Leaving the loop early keeps the connection able to carry an answer. */
  stream(): AsyncIterable<Uint8Array>;
}

/** A web-standard handler that answers every method at a path and below it, ahead of the routes. */
export interface HttpMount {
  /** Plain text, such as `/graphql`. The request keeps its whole URL. */
  readonly path: string;
  readonly handler: (request: Request) => Promise<Response>;
}

/** The tag of the mounts that an application serves: `app.tag([MyMount], HttpMounts)`. */
export const HttpMounts: Token<HttpMount> = frameworkToken('HttpMounts');

/** A request was answered, whatever the status. For a streamed answer, its body has ended. */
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
