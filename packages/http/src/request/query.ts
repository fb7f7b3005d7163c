/** The object has no prototype, so `__proto__` and `constructor` are names like any other. */
export function lastValues(query: string): Record<string, string> {
  const values = Object.create(null) as Record<string, string>;
  for (const [name, value] of pairsOf(query)) values[name] = value;
  return values;
}

export function pairsOf(query: string): URLSearchParams {
  // The constructor drops one question mark, which must not be the first name's own.
  return new URLSearchParams(`?${query}`);
}
