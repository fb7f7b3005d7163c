import { HttpClientError, withoutSecrets } from './client-error.js';
import type { ClientResponse } from './client-response.js';

export class ReceivedResponse implements ClientResponse {
  readonly status: number;
  readonly ok: boolean;
  readonly headers: Headers;
  readonly url: string;
  readonly #method: string;
  readonly #body: Buffer;

  constructor(request: Request, response: Response, body: Buffer) {
    this.status = response.status;
    this.ok = response.ok;
    this.headers = response.headers;
    this.url = request.url;
    this.#method = request.method;
    this.#body = body;
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.#body);
  }

  text(): string {
    const decoder = decoderFor(this.#body, this.headers.get('content-type') ?? '');
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(this.#body, { stream: true }) + decoder.decode();
  }

  json<T = unknown>(): T {
    try {
      return JSON.parse(this.text()) as T;
    } catch {
      // The parser's own message quotes the body.
      throw this.#error('E_HTTP_RESPONSE_NOT_JSON', 'with something other than JSON');
    }
  }

  throw(): this {
    if (this.status < 400) return this;
    throw this.#error('E_HTTP_STATUS', 'instead of success');
  }

  #error(code: string, what: string): HttpClientError {
    const message = `${this.#method} ${withoutSecrets(new URL(this.url))} answered ${this.status} ${what}.`;
    return new HttpClientError(code, message, { hint: "The error's response.text() has the body." }, this);
  }
}

function decoderFor(body: Buffer, contentType: string): InstanceType<typeof TextDecoder> {
  const marked = /^(?:(efbbbf)|(fffe)|feff)/.exec(body.toString('hex', 0, 3));
  if (marked) return new TextDecoder(marked[1] ? 'utf-8' : marked[2] ? 'utf-16le' : 'utf-16be');
  try {
    return new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    return new TextDecoder();
  }
}
