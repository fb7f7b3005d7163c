import { countLineEnds, errorAt, type Place } from '../place.js';
import type { Warn } from '../warning.js';

export interface EnvEntry extends Place {
  readonly name: string;
  /** Without its quotes, and not yet expanded. */
  readonly text: string;
  readonly quote: string | undefined;
  /** Where the value stands in the file's text, quotes included. */
  readonly start: number;
  readonly end: number;
}

type Value = Pick<EnvEntry, 'text' | 'quote' | 'end'>;

// `\x1a` is the end-of-file mark that some Windows tools leave behind.
// oxlint-disable-next-line no-control-regex -- see above
const BLANK = /[\s\x1a]*/y;
const SPACES = /[^\S\r\n]*/y;
const ASSIGNMENT = /(?:export[^\S\r\n]+)?([\w.-]+)(?:[^\S\r\n]*=|:(?=\s|$))/y;
const REST_OF_LINE = /[^\r\n]*/y;
const UNQUOTED = /[^#\r\n]*/y;
const VALUE_END = /[^\S\r\n]*(?:[#\r\n]|$)/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function skip(pattern: RegExp, text: string, offset: number): number {
  return offset + (matchAt(pattern, text, offset)?.[0].length ?? 0);
}

/** Reads dotenv's grammar. Where dotenv skips a line or keeps half a quoted value, this throws. */
export function parseEnv(source: string, file: string, warn: Warn): EnvEntry[] {
  const entries: EnvEntry[] = [];
  let line = 1;
  let counted = 0;
  let offset = skip(BLANK, source, 0);
  while (offset < source.length) {
    if (source[offset] !== '#') {
      line += countLineEnds(source.slice(counted, offset));
      counted = offset;
      const entry = readEntry(source, offset, { file, line });
      warnOfSurprises(entry, source, warn);
      entries.push(entry);
      offset = entry.end;
    }
    offset = skip(BLANK, source, skip(REST_OF_LINE, source, offset));
  }
  return entries;
}

function readEntry(source: string, offset: number, place: Place): EnvEntry {
  const [assignment, name] = matchAt(ASSIGNMENT, source, offset) ?? [];
  if (assignment === undefined || name === undefined) {
    const hint = 'Write NAME=value, start a comment with #, and quote a value that spans lines.';
    throw errorAt(place, 'E_ENV_SYNTAX', 'The line does not set a variable.', hint);
  }
  const start = skip(SPACES, source, offset + assignment.length);
  const value = readValue(source, start);
  if (value === undefined) {
    const message = `The quote that opens the value of ${name} is not closed, or text follows it.`;
    throw errorAt(place, 'E_ENV_SYNTAX', message, 'Put the whole value inside one pair of quotes.');
  }
  return { ...place, name, start, ...value };
}

function readValue(source: string, start: number): Value | undefined {
  const unquoted = source.slice(start, skip(UNQUOTED, source, start)).trimEnd();
  const quote = /^['"`]/.exec(unquoted)?.[0];
  if (quote === undefined) return { text: unquoted, quote, end: start + unquoted.length };

  let closing = findClosingQuote(source, start, quote);
  // dotenv allows bare quotes inside one line, as in JSON="{"a": 1}".
  if (unquoted.length > 1 && unquoted.endsWith(quote)) closing ??= start + unquoted.length - 1;
  if (closing === undefined) return undefined;
  const text = source.slice(start + 1, closing).replace(/\r\n?/g, '\n');
  return {
    text: quote === '"' ? text.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : text,
    quote,
    end: closing + 1,
  };
}

/** The last quote that can end the value, looking no further than the first one without a backslash. */
function findClosingQuote(source: string, start: number, quote: string): number | undefined {
  let closing: number | undefined;
  for (let at = source.indexOf(quote, start + 1); at !== -1; at = source.indexOf(quote, at + 1)) {
    if (matchAt(VALUE_END, source, at + 1)) closing = at;
    if (source[at - 1] !== '\\') break;
  }
  return closing;
}

function warnOfSurprises({ file, line, name, text, quote, end }: EnvEntry, source: string, warn: Warn): void {
  if (quote === '"' && /^[a-z]:[\\\n\r]/i.test(text) && /[\n\r]/.test(text)) {
    const hint = 'Put a Windows path in single quotes.';
    warn({ file, line, message: `In double quotes, \\n and \\r in ${name} are line breaks.`, hint });
  }
  if (quote !== undefined) return;
  if (source[end] === '#' && /\S/.test(source.charAt(end - 1))) {
    const hint = 'Quote the value to keep the #, or put a space before a comment.';
    warn({ file, line, message: `The value of ${name} ends at an unquoted #.`, hint });
  }
  if (/^[“‘„].*[”’“]$/.test(text)) {
    const hint = 'Use straight quotes.';
    warn({ file, line, message: `The curly quotes around ${name} are part of its value.`, hint });
  }
}
