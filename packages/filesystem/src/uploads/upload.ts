export interface Upload {
  /** A UUID that starts with the time (version 7). */
  readonly id: string;
  /** On the disk: the directory, the id, and an extension if a safe one is known. */
  readonly path: string;
  /** The form field that held the file. */
  readonly field: string;
  /** What the client called the file, for showing. */
  readonly filename: string;
  /** Found from the contents. What the client declared is not used. */
  readonly mimeType: string;
  readonly size: number;
  /** SHA-256, in hexadecimal. */
  readonly checksum: string;
  readonly uploadedAt: Date;
}

/** A form's text fields. A name that is repeated has an array. */
export type FormFields = Record<string, string | string[]>;

/** A file on its way in. `chunks` throws when the file or the rest of the body is refused. */
export interface IncomingFile {
  readonly field: string;
  readonly filename: string | undefined;
  readonly chunks: AsyncIterable<Uint8Array>;
}
