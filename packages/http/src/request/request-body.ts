import { TenonError } from '@tenonjs/contracts';
import { HttpError } from '../http-error.js';
import type { Limits } from '../limits.js';
import type { Exchange } from '../transport/exchange.js';
import { BodyDeadline } from './body-deadline.js';
import { formKind, parseMultipart, parseUrlEncoded } from './form-body.js';
import { isJsonType, parseJson } from './json-body.js';
import { LeadingFields } from './leading-fields.js';

/** What a raw stream must deliver within each body timeout. A trickle would hold a request for ever. */
const LEAST_PROGRESS = 64 * 1024;

/** Applies the limits, the same on every transport. */
export class RequestBody {
  /** Set once `input()` has succeeded. */
  parsed: unknown;
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  #isClaimed = false;
  #isCollected = false;
  #input: Promise<unknown> | undefined;
  #bytes: Promise<Uint8Array> | undefined;
  #leadingFields: Promise<ReadonlyMap<string, string>> | undefined;
  /** What was read in order to be parsed, which `stream()` gives again. */
  #kept: { readonly chunks: Uint8Array[]; readonly rest?: AsyncGenerator<Uint8Array> } | undefined;

  constructor(exchange: Exchange, limits: Limits) {
    this.#exchange = exchange;
    this.#limits = limits;
  }

  /** No body at all reads as `{}`, so that a schema can name the missing fields. */
  input(): Promise<unknown> {
    return (this.#input ??= new Promise((resolve, reject) => {
      const { bodySize, depth } = this.#limits;
      const encoding = this.#exchange.header('content-encoding');
      if (encoding && encoding.toLowerCase() !== 'identity') throw unsupported('must not be compressed');
      const type = this.#exchange.header('content-type');
      const kind = isJsonType(type) ? 'json' : formKind(type);
      const declared = Number(this.#exchange.header('content-length'));
      if (declared > 0 && !kind) throw unknownType();
      if (declared > bodySize) throw tooLarge(bodySize);
      const parse = (bytes: Uint8Array): unknown => {
        if (bytes.length === 0) return {};
        if (kind === 'json') return parseJson(bytes, depth);
        if (kind === undefined) throw unknownType();
        return kind === 'multipart'
          ? parseMultipart(bytes, type as string, depth)
          : parseUrlEncoded(bytes, depth);
      };
      if (kind === 'multipart' || this.#bytes) {
        return resolve(
          this.bytes()
            .then(parse)
            .then((parsed) => (this.parsed = parsed)),
        );
      }
      // The usual case, which costs no generator and no second promise.
      this.#claim();
      this.#isCollected = true;
      this.#collect((bytes) => {
        this.#kept = { chunks: [bytes] };
        resolve((this.parsed = parse(bytes)));
      }, reject);
    }));
  }

  bytes(): Promise<Uint8Array> {
    return (this.#bytes ??= this.#readWhole());
  }

  async peekField(name: string): Promise<string | undefined> {
    const type = this.#exchange.header('content-type');
    const kind = formKind(type);
    if (kind === undefined) return undefined;
    if (kind === 'multipart' && !this.#input && !this.#bytes)
      this.#leadingFields ??= this.#readLeadingFields(type as string);
    if (this.#leadingFields) return (await this.#leadingFields).get(name);
    const value = [((await this.input()) as Record<string, unknown>)[name]].flat().at(-1);
    return typeof value === 'string' ? value : undefined;
  }

  stream(): AsyncGenerator<Uint8Array> {
    const kept = this.#kept;
    this.#kept = undefined;
    return kept ? replay(kept.chunks, kept.rest) : this.#receive();
  }

  async #readWhole(): Promise<Uint8Array> {
    const { bodySize } = this.#limits;
    if (Number(this.#exchange.header('content-length')) > bodySize) throw tooLarge(bodySize);
    // A body that could not be parsed was still kept.
    await (this.#isCollected ? this.#input : this.#leadingFields)?.catch((error: unknown) => {
      if (!this.#kept) throw error;
    });
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of this.stream()) {
      if ((size += chunk.length) > bodySize) throw tooLarge(bodySize);
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks, size);
    this.#kept = { chunks: [bytes] };
    return bytes;
  }

  async #readLeadingFields(type: string): Promise<ReadonlyMap<string, string>> {
    const scanner = new LeadingFields(type, this.#limits.bodySize);
    const rest = this.#receive();
    const chunks: Uint8Array[] = [];
    // Not `for await`, which would close the body on leaving the loop.
    for (let step = await rest.next(); !step.done; step = await rest.next()) {
      chunks.push(step.value);
      if (!scanner.take(step.value)) break;
    }
    this.#kept = { chunks, rest };
    return scanner.fields;
  }

  async *#receive(): AsyncGenerator<Uint8Array, void, undefined> {
    this.#claim();
    const arrived: Uint8Array[] = [];
    let ending: { error?: Error } | undefined;
    let wake = (): void => {};
    const flow = this.#exchange.openBody({
      data(chunk) {
        arrived.push(chunk);
        wake();
        return false;
      },
      end(error) {
        ending = { error };
        wake();
      },
    });
    // Only time spent waiting for the client counts: a slow consumer is not the client's fault.
    let patience = this.#limits.bodyMilliseconds;
    let progress = 0;
    try {
      for (;;) {
        const chunk = arrived.shift();
        if (chunk !== undefined) {
          progress += chunk.length;
          if (progress >= LEAST_PROGRESS) [progress, patience] = [0, this.#limits.bodyMilliseconds];
          yield chunk;
          continue;
        }
        if (ending?.error) throw ending.error;
        if (ending) return;
        if (patience <= 0) throw tooSlow();
        const waitingSince = performance.now();
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => {
          wake = resolve;
          timer = setTimeout(resolve, patience);
          flow.resume();
        });
        clearTimeout(timer);
        patience -= performance.now() - waitingSince;
      }
    } finally {
      flow.close();
    }
  }

  #collect(use: (bytes: Uint8Array) => void, fail: (error: unknown) => void): void {
    const { bodySize, bodyMilliseconds } = this.#limits;
    const chunks: Uint8Array[] = [];
    let size = 0;
    const settle = (error?: Error): void => {
      deadline.cancel();
      flow.close();
      try {
        if (error) fail(error);
        else use(chunks.length === 1 ? (chunks[0] as Uint8Array) : Buffer.concat(chunks, size));
      } catch (refusal) {
        fail(refusal);
      }
    };
    const flow = this.#exchange.openBody({
      data(chunk) {
        size += chunk.length;
        if (size > bodySize) settle(tooLarge(bodySize));
        else chunks.push(chunk);
        return size <= bodySize;
      },
      end: settle,
    });
    const deadline = new BodyDeadline(bodyMilliseconds, () => settle(tooSlow()));
    flow.resume();
  }

  #claim(): void {
    if (this.#isClaimed) {
      throw new TenonError('E_BODY_CONSUMED', "The request's body has already been read.", {
        hint: 'Read it with ctx.validate() or ctx.input(), as often as you like, and last with ctx.stream(), once.',
      });
    }
    this.#isClaimed = true;
  }
}

async function* replay(chunks: Uint8Array[], rest?: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks;
    if (rest) yield* rest;
  } finally {
    await rest?.return(undefined);
  }
}

function unsupported(rule: string): HttpError {
  return new HttpError(415, `The body ${rule}.`);
}

function unknownType(): HttpError {
  return unsupported('must be JSON, sent with Content-Type: application/json, or a form');
}

function tooLarge(limit: number): HttpError {
  return new HttpError(413, `The body is larger than ${limit} bytes.`, {
    code: 'E_BODY_TOO_LARGE',
    hint: 'Raise limits.bodySize, or read the body with ctx.stream().',
  });
}

function tooSlow(): HttpError {
  return new HttpError(408, 'The body arrived too slowly.', { hint: 'The limit is limits.bodyTimeout.' });
}
