const SECRET_FIELD = /passw(?:or)?d|passphrase|secret|token$|^_method$/i;
const MOST_DEPTH = 32;
/** Characters. A client chooses the input, so it must never be what makes a session too large. */
const ROOM = 131_072;

/** The fields that a form can be filled with again: no secrets, no files, and no more than fits. */
export function oldInputOf(input: unknown): Record<string, unknown> {
  return isPlain(input) ? asManyAsFit(fieldsOf(input, 1)) : {};
}

export function asManyAsFit(fields: [string, unknown][]): Record<string, unknown> {
  let room = ROOM;
  const fitting = fields.filter((field) => {
    const size = JSON.stringify(field).length;
    if (size > room) return false;
    room -= size;
    return true;
  });
  return Object.fromEntries(fitting);
}

/** Takes `address.city`, and `address[city]` as a form names it. */
export function valueAt(input: unknown, path: string): unknown {
  if (isPlain(input) && Object.hasOwn(input, path)) return input[path];
  let found = input;
  for (const step of path.replaceAll(']', '').split(/[.[]/)) {
    if (step === '') continue;
    if (typeof found !== 'object' || found === null || !Object.hasOwn(found, step)) return undefined;
    found = (found as Record<string, unknown>)[step];
  }
  return found;
}

function fieldsOf(input: Record<string, unknown>, depth: number): [string, unknown][] {
  return Object.entries(input)
    .filter(([name]) => !SECRET_FIELD.test(name))
    .map(([name, value]): [string, unknown] => [name, keep(value, depth)])
    .filter(([, value]) => value !== undefined);
}

function keep(value: unknown, depth: number): unknown {
  if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value;
  if (depth === MOST_DEPTH) return undefined;
  if (Array.isArray(value)) return value.map((item) => keep(item, depth + 1) ?? null);
  return isPlain(value) ? Object.fromEntries(fieldsOf(value, depth + 1)) : undefined;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
