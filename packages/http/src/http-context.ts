import type {
  HttpRequest,
  HttpResponse,
  RequestAuth,
  SchemaOutput,
  Session,
  StandardSchema,
} from '@tenonjs/contracts';

export type { HttpResponse };

/** One request, as middleware and handlers see it. */
export interface HttpContext<Params = Record<string, string | undefined>> extends Omit<
  HttpRequest,
  'params'
> {
  /** The route's parameters, decoded. */
  readonly params: Readonly<Params>;
  /** Aborts when the client leaves early, and for an event stream when the server begins to close. */
  readonly signal: AbortSignal;
  /** Throws unless session middleware has run. */
  readonly session: Session;
  /** Throws unless auth middleware has run. */
  readonly auth: RequestAuth;
  json(data: unknown, status?: number): HttpResponse;
  /** Reads the JSON or form body and gives the schema's output, or ends the request with 422. */
  validate<Schema extends StandardSchema<unknown, unknown>>(schema: Schema): Promise<SchemaOutput<Schema>>;
  /** The same for the query. A name that is repeated reaches the schema as an array. */
  validateQuery<Schema extends StandardSchema<unknown, unknown>>(
    schema: Schema,
  ): Promise<SchemaOutput<Schema>>;
}
