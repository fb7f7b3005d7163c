import { frameworkToken, type Token } from './token.js';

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

/** Teaches a codec to store the instances of some classes. */
export interface CodecType {
  /** Stored with each value, so it can never change. */
  readonly name: string;
  matches(value: object): boolean;
  /** Gives data that the codec can store. What it throws is reported with the value's path. */
  encode(value: object): unknown;
  /** Only for an `AsyncCodec` may it give a promise. */
  decode(data: unknown): unknown;
}

/** A tag for the types that jobs may hold: `app.tag([ModelsByKey], JobCodecTypes)`. */
export const JobCodecTypes: Token<CodecType> = frameworkToken('JobCodecTypes');

/** A tag for the types that the cache may hold. */
export const CacheCodecTypes: Token<CodecType> = frameworkToken('CacheCodecTypes');
