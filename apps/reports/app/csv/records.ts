import { CsvError, parse, type Options } from 'csv-parse/sync';
import { LONGEST_LINE, type Line } from './lines.js';

/** `line` is where the record starts. */
export type CsvRecord = { line: number; cells: string[] } | { line: number; problem: string };

const MOST_LINES_IN_A_RECORD = 100;

/**
 * Parses runs of lines, and not the stream as one: there, a single stray quote would swallow the rows
 * after it. A quoted line break counts only if the lines together make a valid record of `width` cells.
 */
export async function* parseRecords(
  blocks: AsyncIterable<Line[]> | Iterable<Line[]>,
  delimiter: string,
  width: number,
): AsyncGenerator<CsvRecord[]> {
  let waiting: Line[] = [];

  function take(isLast: boolean): CsvRecord[] {
    const parts: CsvRecord[][] = [];
    let start = 0;
    for (let line = waiting[0]; line; line = waiting[start]) {
      const end = indexOfOddLine(waiting, start);
      if (end > start) {
        parts.push(parseRun(waiting.slice(start, end), delimiter));
        start = end;
        continue;
      }
      const alone = parseLine(line, delimiter);
      const ahead = 'cells' in alone ? [] : waiting.slice(start, start + MOST_LINES_IN_A_RECORD);
      const closing = indexOfOddLine(ahead, 1);
      if (!isLast && closing === ahead.length && ahead.length < MOST_LINES_IN_A_RECORD) break;
      const joined = closing < ahead.length && parseJoined(ahead.slice(0, closing + 1), delimiter, width);
      parts.push([joined ? { line: line.number, cells: joined } : alone]);
      start += joined ? closing + 1 : 1;
    }
    waiting = waiting.slice(start);
    return parts.flat();
  }

  for await (const block of blocks) {
    waiting = waiting.concat(block);
    yield take(false);
  }
  yield take(true);
}

function parseLine({ number: line, text }: Line, delimiter: string): CsvRecord {
  if (text === undefined) return { line, problem: `The line is longer than ${LONGEST_LINE} characters.` };
  // Without `trim`, text may follow a closing quote, as in: "Heroes" live.
  const [cells] = tryParse(text, { delimiter }) ?? tryParse(text, { delimiter, trim: false }) ?? [];
  return cells ? { line, cells } : { line, problem: 'A quote is opened and never closed.' };
}

function parseRun(lines: readonly Line[], delimiter: string): CsvRecord[] {
  const text = joinLines(lines);
  // The parser's trimming is slow, and is needed only to find a quote behind spaces.
  const rows = tryParse(text, { delimiter, trim: /[^\S\n]"|"[^\S\n]/.test(text) });
  if (rows?.length !== lines.length) return lines.map((line) => parseLine(line, delimiter));
  return lines.map(({ number }, index) => ({ line: number, cells: rows[index] ?? [] }));
}

function parseJoined(lines: readonly Line[], delimiter: string, width: number): string[] | undefined {
  if (lines.some(({ text }) => text === undefined)) return undefined;
  // Two lines that could each be a row are two rows with a stray quote each, not one value that spans them.
  if (lines.filter(({ text = '' }) => text.split(delimiter).length >= width).length > 1) return undefined;
  const [cells, ...more] = tryParse(joinLines(lines), { delimiter, relax_quotes: false }) ?? [];
  return cells && cells.length >= width && more.length === 0 ? cells : undefined;
}

/** The next line that cannot be a whole record by its count of quotes, or the end. */
function indexOfOddLine(lines: readonly Line[], from: number): number {
  let index = from;
  for (; index < lines.length; index++) {
    const text = lines[index]?.text;
    if (text === undefined || (text.includes('"') && text.split('"').length % 2 === 0)) break;
  }
  return index;
}

function joinLines(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

function tryParse(text: string, options: Options): string[][] | undefined {
  try {
    const lenient = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: true };
    return parse(`${text}\n`, { ...lenient, ...options });
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}
