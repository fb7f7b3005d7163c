import { unescape } from 'node:querystring';
import { types } from 'node:util';
import type { HttpTransport } from '@tenonjs/contracts';
import { isPlainObject } from '../checks/kinds.js';
import { misuse, shorten, show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { fitsPattern } from './selection.js';

export interface SentRequest {
  readonly method: string;
  readonly url: string;
  readonly query: Readonly<Record<string, string>>;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  /** The parsed body, if it is JSON or a URL-encoded form. */
  // oxlint-disable-next-line typescript/no-explicit-any -- as with JSON.parse, a test says what it expects by using it
  readonly data: any;
}

/** A response, a status, text, an object for JSON, or an error for a connection that fails. */
type Answer = Response | number | string | Error | Readonly<Record<string, unknown>>;

type Responder = Answer | ((request: SentRequest) => Answer | Promise<Answer>);

/** By pattern, such as `POST api.example.com/charges/*`. The first that fits answers. A list answers in turn. */
export type HttpStubs = Readonly<Record<string, Responder | readonly Responder[]>>;

export interface HttpAssertions {
  sent(pattern?: string, filter?: Filter<SentRequest>): SentRequest[];
  assertSent(pattern: string, filter?: Filter<SentRequest>): void;
  assertSentTimes(pattern: string, times: number, filter?: Filter<SentRequest>): void;
  assertNotSent(pattern: string, filter?: Filter<SentRequest>): void;
  assertNothingSent(): void;
}

export type HttpFake = HttpTransport & HttpAssertions;

/** A transport that answers from stubs, and rejects every other request. Nothing leaves the process. */
export function fakeHttp(stubs: HttpStubs = {}): HttpFake {
  if (!isPlainObject(stubs)) {
    throw misuse(
      'E_OPTION_INVALID',
      `${show(stubs)} is not a table of stubs.`,
      "Give one such as { '*': 200 }.",
    );
  }
  const journal = new Journal<SentRequest>('sent', ({ method, url, body }) =>
    `${method} ${url} ${shorten(body)}`.trim(),
  );
  const turns = new Map<string, number>();

  function responderFor(request: SentRequest): Responder {
    const pattern = Object.keys(stubs).find((candidate) => fits(request, candidate));
    const call = `${request.method} ${request.url}`;
    if (pattern === undefined) {
      throw misuse(
        'E_HTTP_NOT_FAKED',
        `A test tried to send ${call}.`,
        'Give it an answer with Http.fake().',
      );
    }
    const stub = stubs[pattern]!;
    if (!Array.isArray(stub)) return stub as Responder;
    const turn = turns.get(pattern) ?? 0;
    turns.set(pattern, turn + 1);
    if (turn < stub.length) return stub[turn] as Responder;
    throw misuse(
      'E_HTTP_NOT_FAKED',
      `No answer is left for ${call}.`,
      `Add one to the list of '${pattern}'.`,
    );
  }

  const transport: HttpTransport = async (request) => {
    const recorded = await read(request);
    journal.entries.push(recorded);
    const responder = responderFor(recorded);
    return responseOf(typeof responder === 'function' ? await responder(recorded) : responder);
  };

  const sent = (pattern = '*', filter?: Filter<SentRequest>): SentRequest[] =>
    journal.entries.filter((request) => fits(request, pattern) && passes(filter, request));
  const assertTimes = (pattern: string, times: number | undefined, filter?: Filter<SentRequest>): void =>
    journal.assert(describeFiltered(pattern, filter), sent(pattern, filter), times);

  return Object.assign(transport, {
    sent,
    assertSent: (pattern, filter) => assertTimes(pattern, undefined, filter),
    assertSentTimes: assertTimes,
    assertNotSent: (pattern, filter) => assertTimes(pattern, 0, filter),
    assertNothingSent: () => journal.assertEmpty(),
  } satisfies HttpAssertions);
}

/** The method, the scheme, the host and the query count only where the pattern has them. */
function fits({ method, url }: SentRequest, pattern: string): boolean {
  const [, wantedMethod = method, wanted = ''] = /^(?:([a-zA-Z]+) +)?(.*)$/s.exec(pattern)!;
  const { protocol, host, pathname, search } = new URL(url);
  const scheme = /^[\w*]+:\/\//.test(wanted) ? `${protocol}//` : '';
  const start = wanted.startsWith('/') ? '' : scheme + host;
  const address = `${start}${pathname}${wanted.includes('?') ? search : ''}`;
  const spellings = [address, unescape(address), ...(pathname === '/' ? [start] : [])];
  return method === wantedMethod.toUpperCase() && spellings.some((one) => fitsPattern(one, wanted));
}

async function read(request: Request): Promise<SentRequest> {
  const { method, url, headers } = request;
  const body = await request.text();
  const query = Object.fromEntries(new URL(url).searchParams);
  return {
    method,
    url,
    query,
    headers: Object.fromEntries(headers),
    body,
    data: parse(body, headers.get('content-type')),
  };
}

function parse(body: string, type: string | null): unknown {
  if (type?.includes('x-www-form-urlencoded')) return Object.fromEntries(new URLSearchParams(body));
  try {
    return type?.includes('json') ? JSON.parse(body) : undefined;
  } catch {
    return undefined;
  }
}

const bodies = new WeakMap<Response, Promise<ArrayBuffer>>();

async function responseOf(answer: Answer): Promise<Response> {
  if (types.isNativeError(answer) || answer instanceof DOMException) throw answer;
  if (typeof answer === 'number') return new Response(null, { status: answer });
  if (typeof answer === 'string') return new Response(answer);
  if (!(answer instanceof Response)) return Response.json(answer);
  if (answer.body === null) return answer.clone();
  // Not a clone: cancelling one of those waits for the original to be cancelled too.
  if (!bodies.has(answer)) bodies.set(answer, answer.arrayBuffer());
  return new Response((await bodies.get(answer)!).slice(0), answer);
}
