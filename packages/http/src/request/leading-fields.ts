const BOUNDARY = /;\s*boundary=(?:"([^"]{1,70})"|([^\s;]{1,70}))/i;
const DISPOSITION = /^content-disposition:(.*)$/im;
const NAME = /;\s*name=(?:"([^"]*)"|([^\s;]+))/i;
const FILE_NAME = /;\s*filename\*?=/i;

/** A token or a method comes first in its form. Looking no further bounds the work for any body. */
const MOST_BYTES = 64 * 1024;

/** Collects the text fields at the start of a multipart body. What is malformed is left for its real reader to refuse. */
export class LeadingFields {
  readonly fields: Map<string, string> = new Map();
  readonly #delimiter: string | undefined;
  #room: number;
  /** One character for each byte, from the delimiter of the first part that is not complete. */
  #text = '\r\n';

  constructor(contentType: string, bodySize: number) {
    const [, quoted, bare] = BOUNDARY.exec(contentType) ?? [];
    this.#delimiter = (quoted ?? bare) && `\r\n--${quoted ?? bare}`;
    this.#room = Math.min(bodySize, MOST_BYTES);
  }

  /** False when there is nothing more to find. */
  take(chunk: Uint8Array): boolean {
    const delimiter = this.#delimiter;
    if (delimiter === undefined) return false;
    this.#text += Buffer.from(chunk.subarray(0, this.#room)).toString('latin1');
    this.#room -= chunk.length;
    for (;;) {
      const start = this.#text.indexOf(delimiter);
      const headersEnd = start === -1 ? -1 : this.#text.indexOf('\r\n\r\n', start);
      if (headersEnd === -1) break;
      const disposition = DISPOSITION.exec(this.#text.slice(start, headersEnd))?.[1] ?? '';
      if (FILE_NAME.test(disposition)) return false;
      const end = this.#text.indexOf(delimiter, headersEnd + 4);
      if (end === -1) break;
      const [, quoted, bare] = NAME.exec(disposition) ?? [];
      this.fields.set(utf8(quoted ?? bare ?? ''), utf8(this.#text.slice(headersEnd + 4, end)));
      this.#text = this.#text.slice(end);
    }
    return this.#room > 0;
  }
}

function utf8(latin1: string): string {
  return Buffer.from(latin1, 'latin1').toString();
}
