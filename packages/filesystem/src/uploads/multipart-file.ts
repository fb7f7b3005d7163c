import type { Readable } from 'node:stream';
import { TenonError } from '@tenonjs/contracts';
import type { Busboy } from 'busboy';
import { fileMissing, fileTooLarge, formTooLarge, malformed, tooManyFiles } from './upload-errors.js';

/** For all of a form but its file: other fields, other files, headers and boundaries. */
export const FORM_ALLOWANCE = 1024 * 1024;
const MOST_PARTS = 100;

/** One file of a multipart body. It ends only once the whole body has proved sound, and throws otherwise. */
export class MultipartFile {
  filename: string | undefined;
  size = 0;
  readonly #parser: Busboy;
  readonly #field: string;
  readonly #maxSize: number;
  readonly #parsed: Uint8Array[] = [];
  #file: Readable | undefined;
  #sawOtherFile = false;
  #failure: TenonError | undefined;
  #wake: (() => void) | undefined;

  static async open(contentType: string, field: string, maxSize: number): Promise<MultipartFile> {
    const { default: busboy } = await import('busboy');
    try {
      // Busboy reports a limit when it is reached, not passed. For that reason the size is counted here.
      const limits = { parts: MOST_PARTS + 1 };
      const parser = busboy({ headers: { 'content-type': contentType }, defParamCharset: 'utf8', limits });
      return new MultipartFile(parser, field, maxSize);
    } catch (cause) {
      throw malformed(cause);
    }
  }

  private constructor(parser: Busboy, field: string, maxSize: number) {
    this.#field = field;
    this.#maxSize = maxSize;
    this.#parser = parser
      .on('file', (name, stream, { filename }) => this.#onFile(name, stream, filename))
      .on('partsLimit', () => this.#fail(formTooLarge(`${MOST_PARTS} parts`)))
      .on('error', (cause) => this.#fail(malformed(cause)));
  }

  /** Takes the next piece of the body only when asked for more, so a slow disk slows the client down. */
  async *chunksOf(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let received = 0;
    try {
      for await (const piece of body) {
        await this.#feed((done) => this.#parser.write(piece, done));
        received += piece.length;
        if (received - this.size - (this.#file?.readableLength ?? 0) > FORM_ALLOWANCE) throw this.#overflow();
        yield* this.#parsed.splice(0);
      }
      await this.#feed((done) => this.#endParser(done));
    } catch (error) {
      throw error instanceof TenonError ? error : malformed(error);
    } finally {
      this.#parser.destroy();
    }
    yield* this.#parsed.splice(0);
    // A browser sends a file input that was left empty as a part with no name and no bytes.
    if (this.filename === undefined && this.size === 0) throw fileMissing(this.#field);
  }

  async #feed(step: (done: (error?: Error | null) => void) => void): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      if (this.#failure) resolve();
      else step((error) => (error ? this.#fail(malformed(error)) : resolve()));
    });
    if (this.#failure) throw this.#failure;
  }

  /** Busboy waits for ever on a file that opens after the closing boundary. A sound body ends within the turn. */
  #endParser(done: (error?: Error | null) => void): void {
    const stuck = setImmediate(() => done(new Error('A part follows the end of the form')));
    this.#parser.end((error?: Error | null) => {
      clearImmediate(stuck);
      done(error);
    });
  }

  #onFile(name: string, stream: Readable, filename: string | undefined): void {
    // The parser reports the same error.
    stream.on('error', () => {});
    if (name !== this.#field || this.#file) {
      if (name === this.#field) this.#fail(tooManyFiles(name));
      this.#sawOtherFile = true;
      stream.resume();
      return;
    }
    this.filename = filename;
    this.#file = stream.on('data', (chunk: Buffer) => {
      this.size += chunk.length;
      if (this.size > this.#maxSize) this.#fail(fileTooLarge(this.#maxSize));
      else this.#parsed.push(chunk);
    });
  }

  /** A large file under the wrong name is better told so, than that the form is too large. */
  #overflow(): TenonError {
    if (this.#sawOtherFile && !this.#file) return fileMissing(this.#field);
    return formTooLarge(`${FORM_ALLOWANCE} bytes besides its file`);
  }

  #fail(error: TenonError): void {
    this.#failure ??= error;
    this.#wake?.();
  }
}
