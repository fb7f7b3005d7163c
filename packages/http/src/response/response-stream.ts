import { currentContext, withFreshContext } from '@tenonjs/contracts/context';
import { invalidResponse } from './reply.js';

/** The part of a web stream's reader that an answer needs. Cancelling ends a read that is waiting. */
export interface ChunkReader {
  read(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>;
  cancel(): Promise<void>;
  /** Rejects when the source fails, even with no read waiting. */
  readonly closed?: Promise<unknown> | undefined;
}

/** A streamed body. Its source runs in the handler's context, whoever reads it and however late. */
export class ResponseStream {
  readonly #context = currentContext();
  readonly #reader: ChunkReader;
  #cancelling: Promise<void> | undefined;

  constructor(reader: ChunkReader) {
    this.#reader = reader;
  }

  /** Undefined at the end, and once cancelled. */
  async read(): Promise<Uint8Array | undefined> {
    const { done, value } = await withFreshContext(this.#context, () => this.#reader.read());
    if (done) return undefined;
    if (typeof value === 'string') return Buffer.from(value);
    if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    throw invalidResponse('a stream of anything but bytes or text');
  }

  /** For a consumer that is held up by its client, and would learn of it only at its next read. */
  onFailure(callback: (error: unknown) => void): void {
    this.#reader.closed?.catch(callback);
  }

  /** Never rejects: cancelling a stream that has failed repeats the error that `read` gave. */
  cancel(): Promise<void> {
    return (this.#cancelling ??= withFreshContext(this.#context, () =>
      this.#reader.cancel().catch(() => {}),
    ));
  }
}
