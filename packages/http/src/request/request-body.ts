import { TenonError } from '@tenonjs/contracts';
import { HttpError } from '../http-error.js';
import type { Limits } from '../limits.js';
import type { Exchange } from '../transport/exchange.js';
import { isJsonType, parseJson } from './json-body.js';

/** What a raw stream must deliver within each body timeout. A trickle would hold a request for ever. */
const LEAST_PROGRESS = 64 * 1024;

/** Applies the limits, the same on every transport. */
export class RequestBody {
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  #isClaimed = false;
  #json: Promise<unknown> | undefined;

  constructor(exchange: Exchange, limits: Limits) {
    this.#exchange = exchange;
    this.#limits = limits;
  }

  /** No body at all reads as `{}`, so that a schema can name the missing fields. */
  json(): Promise<unknown> {
    return (this.#json ??= new Promise((resolve, reject) => {
      const { bodySize, depth } = this.#limits;
      this.#claim();
      const encoding = this.#exchange.header('content-encoding');
      if (encoding && encoding.toLowerCase() !== 'identity') throw unsupported('must not be compressed');
      const isJson = isJsonType(this.#exchange.header('content-type'));
      const declared = Number(this.#exchange.header('content-length'));
      if (declared > 0 && !isJson) throw notJson();
      if (declared > bodySize) throw tooLarge(bodySize);
      this.#collect((bytes) => {
        if (bytes.length > 0 && !isJson) throw notJson();
        resolve(bytes.length === 0 ? {} : parseJson(bytes, depth));
      }, reject);
    }));
  }

  async *stream(): AsyncGenerator<Uint8Array, void, undefined> {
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
      clearTimeout(timer);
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
    const timer = setTimeout(() => settle(tooSlow()), bodyMilliseconds);
    flow.resume();
  }

  #claim(): void {
    if (this.#isClaimed) {
      throw new TenonError('E_BODY_CONSUMED', "The request's body has already been read.", {
        hint: 'Read it with ctx.validate(), as often as you like, or with ctx.stream(), once.',
      });
    }
    this.#isClaimed = true;
  }
}

function unsupported(rule: string): HttpError {
  return new HttpError(415, `The body ${rule}.`);
}

function notJson(): HttpError {
  return unsupported('must be JSON, sent with Content-Type: application/json');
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
