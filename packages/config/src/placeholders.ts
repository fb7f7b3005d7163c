import { errorAt, type Place } from './place.js';

export interface Placeholder {
  readonly name: string;
  /** Everything after the first colon, with a leading `-` kept. */
  readonly fallback: Template | undefined;
}

export type Template = readonly (string | Placeholder)[];

export const MAX_NESTING = 32;

/** Finds `${NAME}` and `${NAME:default}`. `\${` is a literal `${`, and any other `$` is text. */
export function parseTemplate(text: string, place: Place, depth = 0): Template {
  if (!text.includes('${')) return text === '' ? [] : [text];
  if (depth >= MAX_NESTING) {
    const message = `Defaults nest over ${MAX_NESTING} levels deep.`;
    throw errorAt(place, 'E_ENV_EXPANSION_LIMIT', message, 'Write the value with fewer placeholders.');
  }
  const closers = matchBraces(text);
  const opening = /\\\$\{|\$\{([A-Za-z_][\w.]*)([:}])/g;
  const parts: (string | Placeholder)[] = [];
  let done = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [, name, next] = match;
    const end = name === undefined ? match.index + 2 : closers.get(match.index + 1);
    if (end === undefined) continue;
    parts.push(text.slice(done, match.index));
    if (name === undefined) parts.push('${');
    else if (next === '}') parts.push({ name, fallback: undefined });
    else parts.push({ name, fallback: parseTemplate(text.slice(opening.lastIndex, end), place, depth + 1) });
    done = opening.lastIndex = end + 1;
  }
  parts.push(text.slice(done));
  return parts.filter((part) => part !== '');
}

/** The shell's `${NAME:-default}`, whose default also replaces an empty value. */
export function shellFallback({ fallback }: Placeholder): Template | undefined {
  const [first, ...rest] = fallback ?? [];
  return typeof first === 'string' && first.startsWith('-') ? [first.slice(1), ...rest] : undefined;
}

function matchBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else if (open.length > 0) closers.set(open.pop() as number, index);
  }
  return closers;
}
