export const LONGEST_LINE = 65_536;

export interface Line {
  readonly number: number;
  /** Undefined for a line past the limit, which is skipped without being held in memory. */
  readonly text: string | undefined;
}

// CR CR LF is what a program leaves when it writes CRLF to a Windows file in text mode.
const LINE_END = /\r{0,2}\n|\r/;

/** Splits at every kind of line end, and gives the lines a chunk's worth at a time. */
export async function* splitLines(chunks: AsyncIterable<string>): AsyncGenerator<Line[]> {
  let number = 0;
  let unfinished = '';
  let isOverlong = false;

  function finish(text: string): Line {
    const isKept = !isOverlong && text.length <= LONGEST_LINE;
    isOverlong = false;
    // Joined files carry a byte-order mark at the start of each part.
    return { number: ++number, text: isKept ? text.replace(/^\uFEFF+/, '') : undefined };
  }

  for await (const chunk of chunks) {
    const text = unfinished + chunk;
    // The LF that belongs to a final CR may be in the next chunk.
    const held = /\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '';
    const parts = text.slice(0, text.length - held.length).split(LINE_END);
    unfinished = parts.pop() ?? '';
    yield parts.map(finish);
    if (unfinished.length > LONGEST_LINE) [isOverlong, unfinished] = [true, ''];
    unfinished += held;
  }
  if (unfinished !== '' || isOverlong) yield [finish(unfinished.replace(/\r+$/, ''))];
}
