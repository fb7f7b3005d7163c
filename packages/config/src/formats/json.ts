import type { Env } from '@tenonjs/contracts';
import { countLineEnds, errorAt, lineAt } from '../place.js';
import { isTree, MAX_DEPTH } from '../tree.js';
import type { Warn } from '../warning.js';
import { substitute } from './substitute.js';

const STRING_OR_NUMBER = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.eE+-]*/g;

export function readJson(file: string, text: string, env: Env, warn: Warn): unknown {
  if (text.trim() === '') return {};
  if (faultIn(text) !== undefined) {
    const place = { file, line: lineAt(text, findFault(text)) };
    const hint = 'JSON needs double quotes, and allows no comment and no trailing comma. YAML allows them.';
    throw errorAt(place, 'E_CONFIG_SYNTAX', 'This is not valid JSON.', hint);
  }
  // JSON.parse tells neither a value's line nor its digits, so each value is swapped for its index here.
  const values: unknown[] = [];
  let line = 1;
  let counted = 0;
  const skeleton = text.replace(
    STRING_OR_NUMBER,
    (token, quoted?: string, colon?: string, offset: number = 0) => {
      if (colon !== undefined) return token;
      line += countLineEnds(text.slice(counted, offset));
      counted = offset;
      const place = { file, line };
      const value = quoted
        ? substitute(JSON.parse(quoted) as string, { env, place, warn, infers: [] })
        : readNumber(token);
      return String(values.push(value) - 1);
    },
  );
  return restore(JSON.parse(skeleton), values, 0);
}

/** A whole number too long to be held exactly, such as an id, stays text. */
function readNumber(token: string): number | string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? token : Number(token);
}

function restore(node: unknown, values: readonly unknown[], depth: number): unknown {
  if (typeof node === 'number') return values[node];
  // The caller refuses what lies deeper.
  if (depth > MAX_DEPTH) return node;
  if (Array.isArray(node)) {
    return node.map((item) => restore(item, values, depth + 1)).filter((item) => item !== undefined);
  }
  if (!isTree(node)) return node;
  return Object.fromEntries(
    Object.entries(node).map(([key, child]) => [key, restore(child, values, depth + 1)]),
  );
}

/** Tells text that is wrong from text that only stops too early. */
function faultIn(text: string): 'wrong' | 'unfinished' | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/ at position (\d+)(?: \(line.*\))?$/.exec(message)?.[1]);
    return message.startsWith('Unexpected end') || position >= text.length ? 'unfinished' : 'wrong';
  }
}

/** Node gives no position for some faults, so this searches for the shortest start that is wrong. */
function findFault(text: string): number {
  let sound = 0;
  let wrong = text.trimEnd().length;
  while (wrong - sound > 1) {
    const middle = (sound + wrong) >>> 1;
    if (faultIn(text.slice(0, middle)) === 'wrong') wrong = middle;
    else sound = middle;
  }
  return sound;
}
