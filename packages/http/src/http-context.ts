import type {
  Disk,
  HttpRequest,
  HttpResponse,
  RequestAuth,
  SchemaOutput,
  Session,
  StandardSchema,
  UrlGenerator,
} from '@tenonjs/contracts';
import type { EventSource } from './response/event-stream.js';

export type { HttpResponse };

export interface FileOptions {
  /** The folder that the path is relative to. Nothing outside it is sent, and no dotfile. */
  readonly root?: string | undefined;
  readonly disk?: Disk | undefined;
  /** By default the type of the path's extension. */
  readonly type?: string | undefined;
  /** Makes a browser save the file, under its own name or this one. */
  readonly download?: boolean | string | undefined;
}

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
  /** It has no `user` until auth middleware or `identify()` has asked a guard. */
  readonly auth: RequestAuth;
  readonly urls: UrlGenerator;
  /** The whole body, within the size limit. It can still be validated afterwards. */
  bytes(): Promise<Uint8Array>;
  json(data: unknown, status?: number): HttpResponse;
  /** The text is sent as it is, so escape what users wrote. */
  html(page: string, status?: number): HttpResponse;
  view(name: string, data?: Readonly<Record<string, unknown>>, status?: number): Promise<HttpResponse>;
  /** Redirects to the page that the request came from if it is on this site, and otherwise to `fallback` or `/`. */
  back(fallback?: string): HttpResponse;
  /** Answers ranges and conditional requests too. Rejects with 404 when there is no such file. */
  file(path: string, options?: FileOptions): Promise<HttpResponse>;
  /** Server-sent events. */
  events(source: EventSource): HttpResponse;
  /** Reads the JSON or form body and gives the schema's output, or ends the request with 422. */
  validate<Schema extends StandardSchema<unknown, unknown>>(schema: Schema): Promise<SchemaOutput<Schema>>;
  /** The same for the query. A name that is repeated reaches the schema as an array. */
  validateQuery<Schema extends StandardSchema<unknown, unknown>>(
    schema: Schema,
  ): Promise<SchemaOutput<Schema>>;
}
