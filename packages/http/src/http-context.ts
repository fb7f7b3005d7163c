import type { BodySource, SchemaOutput, StandardSchema } from '@tenonjs/contracts';

/** An answer that has not been sent yet. Return it; change its headers with `ctx.setHeader`. */
export interface HttpResponse {
  readonly status: number;
}

/** One request, as middleware and handlers see it. */
export interface HttpContext<Params = Record<string, string | undefined>> extends BodySource {
  /** The route's parameters, decoded. */
  readonly params: Readonly<Params>;
  /** The query, decoded. A name that is repeated has its last value. */
  readonly query: Readonly<Record<string, string | undefined>>;
  readonly method: string;
  /** The path that routes are matched against: decoded, without the query or a trailing slash. */
  readonly path: string;
  /** A fresh UUID, which the answer carries as `X-Request-Id`. */
  readonly requestId: string;
  /** The token of an `Authorization: Bearer` header. */
  bearerToken(): string | undefined;
  json(data: unknown, status?: number): HttpResponse;
  /** Sets a header of the answer, an error's too. `Set-Cookie` and `Vary` add up; others replace. */
  setHeader(name: string, value: string): void;
  /** Reads the JSON body and gives the schema's output, or ends the request with 422. */
  validate<Schema extends StandardSchema<unknown, unknown>>(schema: Schema): Promise<SchemaOutput<Schema>>;
  /** The same for the query. A name that is repeated reaches the schema as an array. */
  validateQuery<Schema extends StandardSchema<unknown, unknown>>(
    schema: Schema,
  ): Promise<SchemaOutput<Schema>>;
}
