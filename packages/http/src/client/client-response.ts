/** An answer whose body has arrived whole, so it can be read at once and more than once. */
export interface ClientResponse {
  readonly status: number;
  /** Whether the status is from 200 to 299. */
  readonly ok: boolean;
  readonly headers: Headers;
  /** After any redirects. */
  readonly url: string;
  bytes(): Uint8Array;
  /** In the encoding of its byte-order mark or `Content-Type`, and otherwise UTF-8. */
  text(): string;
  /** The type is not checked: pass the value to a validator if the server is not your own. */
  json<T = unknown>(): T;
  /** Throws for a status from 400 up. */
  throw(): this;
}
