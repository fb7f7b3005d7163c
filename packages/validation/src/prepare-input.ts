import { getOwn, setOwn } from './own-property.js';
import { keysOf, WILDCARD } from './paths.js';
import { isBlank, isRecord, numberOf } from './values.js';

/** A copy in which the text of these fields is a number, where it spells one that is not rounded as an integer. */
export function autoParse(input: unknown, fields: readonly string[]): unknown {
  return fields.reduce((data, name) => replaceAt(data, keysOf(name), parseNumber), input);
}

export function compileDefaults(defaults: Readonly<Record<string, unknown>>): (input: unknown) => unknown {
  const fills = Object.entries(defaults).map(([name, given]) => {
    const keys = keysOf(name);
    const fill = (value: unknown): unknown => {
      if (value !== undefined && !isBlank(value)) return value;
      return typeof given === 'function' ? (given as () => unknown)() : copyOf(given);
    };
    return (data: unknown) => replaceAt(data, keys, fill);
  });
  return (input) => (input === undefined ? input : fills.reduce<unknown>((data, fill) => fill(data), input));
}

/** One result's list must not be the next one's default. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

function parseNumber(value: unknown): unknown {
  const number = numberOf(value);
  return number !== undefined && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : value;
}

function replaceAt(
  data: unknown,
  [key, ...rest]: readonly string[],
  replace: (value: unknown) => unknown,
): unknown {
  if (key === undefined) return replace(data);
  if (data !== undefined && !Array.isArray(data) && !isRecord(data)) return data;
  let copy: Record<string, unknown> | undefined;
  for (const name of key === WILDCARD ? Object.keys(data ?? {}) : [key]) {
    const old = getOwn(data, name);
    const value = replaceAt(old, rest, replace);
    if (value === old) continue;
    copy ??= (Array.isArray(data) ? data.slice() : { ...data }) as Record<string, unknown>;
    setOwn(copy, name, value);
  }
  return copy ?? data;
}
