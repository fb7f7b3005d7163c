import type { Readable } from 'node:stream';
import { TenonError, type BodySource } from '@tenonjs/contracts';
import type { Busboy } from 'busboy';
import {
  fileMissing,
  fileTooLarge,
  formTooLarge,
  malformed,
  notMultipart,
  tooManyFiles,
} from './upload-errors.js';
import type { FormFields, IncomingFile } from './upload.js';

/** For all of a form but its files: fields, skipped files, headers and boundaries. */
const FORM_ALLOWANCE = 1024 * 1024;
const MOST_OTHER_PARTS = 99;
const MULTIPART = /^multipart\/form-data[ \t]*(?:;|$)/i;

export interface FormRules {
  /** The fields whose files are taken, or undefined for all. */
  readonly fields: readonly string[] | undefined;
  readonly maxSize: number;
  readonly maxFiles: number;
}

interface Part {
  readonly field: string;
  readonly filename: string | undefined;
  readonly stream: Readable;
  readonly parsed: Uint8Array[];
  readonly closed: Promise<unknown>;
  size: number;
}

/** Takes the next piece of the body only when asked for more, so a slow disk slows the client down. */
export class MultipartForm {
  readonly fields: FormFields = Object.create(null) as FormFields;
  readonly #parser: Busboy;
  readonly #body: AsyncIterator<Uint8Array>;
  readonly #rules: FormRules;
  readonly #parts: Part[] = [];
  #received = 0;
  #hasEnded = false;
  #sawOtherFile = false;
  #failure: TenonError | undefined;
  #wake: (() => void) | undefined;

  static async open(body: BodySource, rules: FormRules): Promise<MultipartForm> {
    const contentType = body.header('content-type') ?? '';
    if (!MULTIPART.test(contentType)) throw notMultipart();
    if (Number(body.header('content-length')) > rules.maxSize * rules.maxFiles + FORM_ALLOWANCE)
      throw fileTooLarge(rules.maxSize);
    const { default: busboy } = await import('busboy');
    // Busboy reports a limit when it is reached, not passed. For that reason sizes are counted here.
    const limits = { parts: MOST_OTHER_PARTS + rules.maxFiles + 1, fieldSize: FORM_ALLOWANCE };
    let parser: Busboy;
    try {
      parser = busboy({ headers: { 'content-type': contentType }, defParamCharset: 'utf8', limits });
    } catch (cause) {
      throw malformed(cause);
    }
    return new MultipartForm(parser, body.stream()[Symbol.asyncIterator](), rules);
  }

  private constructor(parser: Busboy, body: AsyncIterator<Uint8Array>, rules: FormRules) {
    this.#body = body;
    this.#rules = rules;
    this.#parser = parser
      .on('file', (name, stream, { filename }) => this.#onFile(name ?? '', stream, filename))
      .on('field', (name, value) => this.#onField(name ?? '', value))
      .on('partsLimit', () => this.#fail(formTooLarge(`${MOST_OTHER_PARTS + rules.maxFiles} parts`)))
      .on('error', (cause) => this.#fail(malformed(cause)));
  }

  /** Read each file before asking for the next. The last one ends only once the whole body has proved sound. */
  async *files(): AsyncGenerator<IncomingFile> {
    try {
      for (let index = 0; ; index++) {
        while (index === this.#parts.length && !this.#hasEnded) await this.#advance();
        const part = this.#parts[index];
        if (part === undefined && index === 0) throw fileMissing(this.#firstField);
        if (part === undefined) return;
        yield { field: part.field, filename: part.filename, chunks: this.#chunksOf(part) };
      }
    } finally {
      this.#parser.destroy();
      // Not awaited, since a read may be waiting for the client.
      this.#body.return?.().catch(() => {});
    }
  }

  get #firstField(): string {
    return this.#rules.fields?.[0] ?? 'file';
  }

  async *#chunksOf(part: Part): AsyncGenerator<Uint8Array> {
    while (part === this.#parts.at(-1) && !this.#hasEnded) {
      if (part.parsed.length > 0) yield* part.parsed.splice(0);
      else await this.#advance();
    }
    // The parser may announce a file before it has delivered the end of the one before.
    await this.#feed((done) => void part.closed.then(() => done()));
    yield* part.parsed.splice(0);
  }

  async #advance(): Promise<void> {
    let piece: IteratorResult<Uint8Array>;
    try {
      piece = await this.#body.next();
    } catch (error) {
      throw error instanceof TenonError ? error : malformed(error);
    }
    if (piece.done) {
      await this.#feed((done) => this.#endParser(done));
      this.#hasEnded = true;
      return;
    }
    const bytes = piece.value;
    await this.#feed((done) => this.#parser.write(bytes, done));
    this.#received += bytes.length;
    const inFiles = this.#parts.reduce((sum, part) => sum + part.size + part.stream.readableLength, 0);
    if (this.#received - inFiles > FORM_ALLOWANCE) throw this.#overflow();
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

  #onField(name: string, value: string | undefined): void {
    // Busboy gives no value for a character set that it does not know.
    if (value === undefined) return this.#fail(malformed(new Error('A field has an unknown charset')));
    const earlier = this.fields[name];
    this.fields[name] = earlier === undefined ? value : [earlier, value].flat();
  }

  #onFile(field: string, stream: Readable, filename: string | undefined): void {
    // The parser reports the same error.
    stream.on('error', () => {});
    const { fields, maxSize } = this.#rules;
    if (fields && !fields.includes(field) && !fields.includes(field.replace(/\[\]$/, ''))) {
      this.#sawOtherFile = true;
      stream.resume();
      return;
    }
    const closed = new Promise((resolve) => stream.on('close', resolve));
    const part: Part = { field, filename, stream, parsed: [], closed, size: 0 };
    // A browser sends a file input that was left empty as a part with no name and no bytes.
    if (filename !== undefined) this.#add(part);
    stream.on('data', (chunk: Buffer) => {
      if (filename === undefined && part.size === 0) this.#add(part);
      part.size += chunk.length;
      if (part.size > maxSize) this.#fail(fileTooLarge(maxSize));
      else part.parsed.push(chunk);
    });
  }

  #add(part: Part): void {
    if (this.#parts.push(part) > this.#rules.maxFiles)
      this.#fail(tooManyFiles(part.field, this.#rules.maxFiles));
  }

  /** A large file under the wrong name is better told so, than that the form is too large. */
  #overflow(): TenonError {
    if (this.#sawOtherFile && this.#parts.length === 0) return fileMissing(this.#firstField);
    return formTooLarge(`${FORM_ALLOWANCE} bytes besides its files`);
  }

  #fail(error: TenonError): void {
    this.#failure ??= error;
    this.#wake?.();
  }
}
