import type { SchemaOutput, StandardSchema } from '@tenonjs/contracts';
import type { HttpContext } from '../http-context.js';
import type { Limits } from '../limits.js';
import { jsonReply, type Reply } from '../response/reply.js';
import { ResponseDraft } from '../response/response-draft.js';
import type { Exchange } from '../transport/exchange.js';
import { applySchema } from './apply-schema.js';
import { allValues, lastValues } from './query.js';
import { RequestBody } from './request-body.js';
import type { RequestTarget } from './request-target.js';
import { webRequestFor } from './web-request.js';

const BEARER = /^Bearer +(\S+)$/i;

export class RequestContext implements HttpContext {
  readonly params: Record<string, string>;
  readonly method: string;
  readonly path: string;
  readonly requestId: string;
  readonly draft: ResponseDraft;
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  readonly #queryText: string;
  #query: Record<string, string> | undefined;
  #body: RequestBody | undefined;

  constructor(
    exchange: Exchange,
    target: RequestTarget,
    params: Record<string, string>,
    requestId: string,
    limits: Limits,
  ) {
    this.params = params;
    this.method = exchange.method;
    this.path = target.path;
    this.requestId = requestId;
    this.draft = new ResponseDraft(requestId);
    this.#exchange = exchange;
    this.#limits = limits;
    this.#queryText = target.query;
  }

  get query(): Record<string, string> {
    return (this.#query ??= lastValues(this.#queryText));
  }

  header(name: string): string | undefined {
    return this.#exchange.header(name.toLowerCase());
  }

  bearerToken(): string | undefined {
    return BEARER.exec(this.#exchange.header('authorization') ?? '')?.[1];
  }

  json(data: unknown, status: number = 200): Reply {
    return jsonReply(data, status);
  }

  setHeader(name: string, value: string): void {
    this.draft.setHeader(name, value);
  }

  validate<Schema extends StandardSchema<unknown, unknown>>(schema: Schema): Promise<SchemaOutput<Schema>> {
    return this.#requestBody.json().then((input) => applySchema(schema, input, 'body'));
  }

  async validateQuery<Schema extends StandardSchema<unknown, unknown>>(
    schema: Schema,
  ): Promise<SchemaOutput<Schema>> {
    return applySchema(schema, allValues(this.#queryText), 'query');
  }

  stream(): AsyncIterable<Uint8Array> {
    return this.#requestBody.stream();
  }

  /** For a mount. */
  toWebRequest(): Request {
    return webRequestFor(this.#exchange, () => this.stream());
  }

  get #requestBody(): RequestBody {
    return (this.#body ??= new RequestBody(this.#exchange, this.#limits));
  }
}
