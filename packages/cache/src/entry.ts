import { isDeepStrictEqual } from 'node:util';
import type { Codec, Encoded } from '@tenonjs/contracts';
import type { CacheRecord } from './driver.js';

/** The version that each of an entry's tags had before its value was made. */
export type Stamp = readonly (readonly [tag: string, version: string])[];

/** Version 1 of the stored format. A field can be added, but never changed. */
interface Stored {
  readonly v: 1;
  readonly expires?: number | undefined;
  readonly stale?: number | undefined;
  readonly tags?: Stamp | undefined;
  /** Left out when the value is plain JSON, which then need not pass through the codec. */
  readonly encoded?: true | undefined;
  readonly value: Encoded;
}

export interface Lifetime {
  readonly expiresAt: number;
  readonly staleAt?: number | undefined;
  readonly stamp?: Stamp | undefined;
  readonly isLock?: boolean | undefined;
}

/** A value as it is stored. It shares nothing with the value that it was made from. */
export interface Payload {
  readonly encoded: true | undefined;
  readonly value: Encoded;
}

export const NO_TAGS: Stamp = [];

export function encodePayload(codec: Codec, value: unknown, key: string): Payload {
  const encoded = codec.encode(value, `cache[${JSON.stringify(key.slice(0, 60))}]`);
  return { encoded: isDeepStrictEqual(encoded, value) ? undefined : true, value: encoded };
}

export function plainPayload(value: string | number): Payload {
  return { encoded: undefined, value };
}

export class Entry implements CacheRecord {
  readonly expiresAt: number;
  readonly staleAt: number;
  readonly stamp: Stamp;
  readonly #stored: Stored;
  /** An entry that was parsed for one reader can give away its value without copying it. */
  #isShared: boolean;

  private constructor(
    readonly text: string,
    stored: Stored,
    readonly isLock: boolean,
    isShared: boolean,
  ) {
    this.expiresAt = stored.expires ?? Infinity;
    this.staleAt = stored.stale ?? Infinity;
    this.stamp = stored.tags ?? NO_TAGS;
    this.#stored = stored;
    this.#isShared = isShared;
  }

  static create({ encoded, value }: Payload, { expiresAt, staleAt, stamp, isLock }: Lifetime): Entry {
    const tags = stamp?.length ? stamp : undefined;
    const stored: Stored = { v: 1, expires: finite(expiresAt), stale: finite(staleAt), tags, encoded, value };
    return new Entry(JSON.stringify(stored), stored, isLock ?? false, true);
  }

  /** Gives nothing for text that is damaged or of another version. */
  static parse(text: string): Entry | undefined {
    let stored: unknown;
    try {
      stored = JSON.parse(text);
    } catch {
      return undefined;
    }
    return isStored(stored) ? new Entry(text, stored, false, false) : undefined;
  }

  /** A counter's number, a lock's owner or a tag's version. */
  get scalar(): unknown {
    return this.#stored.encoded ? undefined : this.#stored.value;
  }

  /** A copy that the caller may change. Throws if the codec cannot read it. */
  value(codec: Codec): unknown {
    const { encoded, value } = this.#stored;
    return encoded ? codec.decode(value) : this.#isShared ? copy(value) : value;
  }

  /** Call it before handing the entry to several readers. */
  share(): this {
    this.#isShared = true;
    return this;
  }
}

function finite(time: number | undefined): number | undefined {
  return time === Infinity ? undefined : time;
}

function isStored(data: unknown): data is Stored {
  if (typeof data !== 'object' || data === null) return false;
  const { v, expires = 0, stale = 0, tags, value } = data as Record<string, unknown>;
  if (v !== 1 || value === undefined || typeof expires !== 'number' || typeof stale !== 'number')
    return false;
  return tags === undefined || (Array.isArray(tags) && tags.every(isTagVersion));
}

function isTagVersion(pair: unknown): boolean {
  return Array.isArray(pair) && typeof pair[0] === 'string' && typeof pair[1] === 'string';
}

/** Several times cheaper than parsing again. The spread keeps a `__proto__` key as data. */
function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  const result: Record<string, unknown> = { ...value };
  for (const key in result) {
    const item = result[key];
    if (typeof item === 'object' && item !== null && Object.hasOwn(result, key)) result[key] = copy(item);
  }
  return result;
}
