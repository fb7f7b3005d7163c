import { isUint8Array } from 'node:util/types';
import { isRow } from '../row.js';
import type { ColumnType } from './column-type.js';

const BOOLEANS = new Map<unknown, boolean>([
  ...[true, 1, '1', 'true'].map((value) => [value, true] as const),
  ...[false, 0, '0', 'false'].map((value) => [value, false] as const),
]);
const DEEPEST_JSON = 30;

const toBoolean = (value: unknown): boolean | undefined => BOOLEANS.get(value);

export const booleanType: ColumnType = {
  kind: 'boolean',
  takes: 'true or false',
  store: toBoolean,
  read: toBoolean,
};

const toBytes = (value: unknown): Buffer | undefined =>
  isUint8Array(value) ? Buffer.from(value) : undefined;

export const binaryType: ColumnType = { kind: 'binary', takes: 'bytes', store: toBytes, read: toBytes };

/** A copy as JSON would give it back. Undefined where JSON would lose something, as of a Map or NaN. */
function toJson(given: unknown, levelsLeft: number): unknown {
  const convert = (given as { toJSON?: unknown } | null | undefined)?.toJSON;
  const value: unknown = typeof convert === 'function' ? convert.call(given) : given;
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : undefined;
  if (levelsLeft === 0) return undefined;
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of value) {
      const copy = toJson(item, levelsLeft - 1);
      if (copy === undefined) return undefined;
      items.push(copy);
    }
    return items;
  }
  if (!isRow(value)) return undefined;
  const entries: [string, unknown][] = [];
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    const copy = toJson(item, levelsLeft - 1);
    if (copy === undefined) return undefined;
    entries.push([key, copy]);
  }
  return Object.fromEntries(entries);
}

export const jsonType: ColumnType = {
  kind: 'json',
  // MariaDB refuses 32 levels.
  takes: `plain JSON data, at most ${DEEPEST_JSON} levels deep`,
  store: (value) => toJson(value, DEEPEST_JSON),
  read: (stored) => (typeof stored === 'object' ? JSON.parse(JSON.stringify(stored)) : stored),
  bind: (stored) => JSON.stringify(stored),
};
