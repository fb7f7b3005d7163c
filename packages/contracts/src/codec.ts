/** A value that `JSON.stringify` and `JSON.parse` carry without loss. */
export type Encoded =
  | null
  | boolean
  | number
  | string
  | readonly Encoded[]
  | { readonly [key: string]: Encoded };

/** Turns the values of jobs, events and the cache into JSON data, and back. */
export interface Codec {
  /** Throws for anything that would not come back the same, with its path, which starts at `name`. */
  encode(value: unknown, name?: string): Encoded;
  /** Throws for data that `encode` cannot have written. */
  decode(encoded: Encoded): unknown;
}

/** A codec whose values may have to be loaded from elsewhere. */
export interface AsyncCodec extends Pick<Codec, 'encode'> {
  decode(encoded: Encoded): Promise<unknown>;
}
