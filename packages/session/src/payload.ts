import type { Encoded } from '@tenonjs/contracts';
import { tooLarge } from './errors.js';

export const MOST_CHARACTERS = 1_048_576;

/** A flash value has a stamp, which tells it from the same key flashed again by another request. */
export type Entry = readonly [value: Encoded, flashStamp?: string];

export type Entries = Map<string, Entry>;

/** A session's data, or a note of the key that it has moved to under a new id. */
export type Payload =
  | { readonly entries: Entries; readonly movedTo?: undefined }
  | { readonly entries?: undefined; readonly movedTo: string };

export function writePayload({ entries, movedTo }: Payload): string {
  const text = JSON.stringify({ v: 1, entries: entries && [...entries], movedTo });
  if (text.length > MOST_CHARACTERS) throw tooLarge('The session');
  return text;
}

/** Undefined for a record that is damaged, or from a later release. */
export function readPayload(text: string): Payload | undefined {
  try {
    const { v, entries, movedTo } = JSON.parse(text) as Record<string, unknown>;
    if (v !== 1) return undefined;
    if (typeof movedTo === 'string') return /^[\da-f]{64}$/.test(movedTo) ? { movedTo } : undefined;
    const pairs = entries as [string, Entry][];
    const isSound = pairs.every(([key, entry]) => typeof key === 'string' && Array.isArray(entry));
    return isSound ? { entries: new Map(pairs) } : undefined;
  } catch {
    return undefined;
  }
}
