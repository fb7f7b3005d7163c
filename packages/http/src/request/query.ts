// Neither object has a prototype, so `__proto__` and `constructor` are names like any other.

export function lastValues(query: string): Record<string, string> {
  const values = Object.create(null) as Record<string, string>;
  for (const [name, value] of pairsOf(query)) values[name] = value;
  return values;
}

export function allValues(query: string): Record<string, string | string[]> {
  const values = Object.create(null) as Record<string, string | string[]>;
  for (const [name, value] of pairsOf(query)) {
    const earlier = values[name];
    if (earlier === undefined) values[name] = value;
    else if (typeof earlier === 'string') values[name] = [earlier, value];
    else earlier.push(value);
  }
  return values;
}

function pairsOf(query: string): URLSearchParams {
  // The constructor drops one question mark, which must not be the first name's own.
  return new URLSearchParams(`?${query}`);
}
