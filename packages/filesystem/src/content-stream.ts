import { TenonError } from '@tenonjs/contracts';
import { quote } from './disk-path.js';
import { invalidContents } from './errors.js';

/** The caller's stream as bytes. It remembers its own failure, to tell that from one of the driver. */
export class ContentStream implements AsyncIterable<Uint8Array> {
  failure: { error: unknown } | undefined;
  readonly #path: string;
  readonly #source: AsyncIterator<unknown>;
  readonly #first: Promise<IteratorResult<unknown>>;

  constructor(contents: AsyncIterable<string | Uint8Array>, path: string) {
    if (typeof contents?.[Symbol.asyncIterator] !== 'function') throw invalidContents(path);
    this.#path = path;
    this.#source = iteratorOf(contents, path);
    // A Node stream that fails before anyone reads it ends the process, so reading starts at once.
    this.#first = Promise.resolve(this.#source.next());
    this.#first.catch(() => {});
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    // Text may be cut between the two halves of a character such as an emoji.
    let half = '';
    try {
      for (let step = await this.#first; !step.done; step = await this.#source.next()) {
        if (typeof step.value === 'string') {
          const text: string = half + step.value;
          half = /^[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : '';
          yield Buffer.from(half ? text.slice(0, -1) : text);
        } else yield toBytes(step.value, this.#path);
      }
      if (half) yield Buffer.from(half);
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }

  /** Closes the source after a failure. It is not awaited, since a source may be waiting for data. */
  release(): void {
    (async () => this.#source.return?.())().catch(() => {});
  }
}

function iteratorOf(contents: AsyncIterable<unknown>, path: string): AsyncIterator<unknown> {
  try {
    return contents[Symbol.asyncIterator]();
  } catch (cause) {
    throw new TenonError('E_CONTENTS_INVALID', `The stream for ${quote(String(path))} cannot be read.`, {
      hint: 'A web stream, such as the body of a request, can be read only once.',
      cause,
    });
  }
}

export function toBytes(contents: unknown, path: string): Uint8Array {
  if (typeof contents === 'string') return Buffer.from(contents);
  if (!ArrayBuffer.isView(contents)) throw invalidContents(path);
  return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
}
