import { Totals } from './totals.js';

export const MINUTE_MS = 60_000;
/** The label of whatever is past a limit. */
export const OTHER = '(other)';
const LONGEST_LABEL = 200;

export type BuiltInKind = 'request' | 'job' | 'query' | 'cache';
export type CustomKind = 'counter' | 'histogram' | 'gauge';

export interface SeriesId {
  readonly kind: BuiltInKind | CustomKind;
  /** Empty for the built-in kinds. */
  readonly name: string;
  readonly labels: Readonly<Record<string, string>>;
}

export interface Slice {
  readonly id: SeriesId;
  readonly minute: number;
  readonly totals: Totals;
}

/** Text that every database and format can hold. */
export function cleanLabel(text: string, longest = LONGEST_LABEL): string {
  return text.slice(0, longest).replaceAll(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
}

/** Past this many waiting slices, as in a long outage, a series adds to its last minute and opens no new one. */
const MAX_SLICES = 20_000;

/** The totals that wait for a flush. */
export class Slices {
  #waiting: Slice[] = [];
  #opened: Series[] = [];

  /** The totals that a value of this time adds to. */
  at(series: Series, time: number): Totals {
    const minute = Math.floor(time / MINUTE_MS);
    const { open } = series;
    if (open === undefined) this.#opened.push(series);
    else if (open.minute === minute || this.#waiting.length >= MAX_SLICES) return open.totals;
    series.open = { id: series.id, minute, totals: new Totals() };
    this.#waiting.push(series.open);
    return series.open.totals;
  }

  take(): Slice[] {
    const taken = this.#waiting;
    for (const series of this.#opened) series.open = undefined;
    this.#waiting = [];
    this.#opened = [];
    return taken;
  }
}

export interface Series {
  readonly id: SeriesId;
  open: Slice | undefined;
}

/** The series of a built-in kind, found by up to three labels without building a key. */
export class SeriesFamily {
  readonly #kind: BuiltInKind;
  readonly #names: readonly string[];
  readonly #limit: number;
  readonly #series = new Map<string, Map<string, Map<string | number, Series>>>();

  /** Only the first label is limited here. The caller keeps the others to a few values. */
  constructor(kind: BuiltInKind, names: readonly string[], limit: number) {
    this.#kind = kind;
    this.#names = names;
    this.#limit = limit;
  }

  find(first: string, second = '', third: string | number = ''): Series {
    return this.#series.get(first)?.get(second)?.get(third) ?? this.#add(first, second, third);
  }

  #add(given: string, second: string, third: string | number): Series {
    const first = this.#series.has(given) || this.#series.size < this.#limit ? given : OTHER;
    let bySecond = this.#series.get(first);
    if (bySecond === undefined) this.#series.set(first, (bySecond = new Map()));
    let byThird = bySecond.get(second);
    if (byThird === undefined) bySecond.set(second, (byThird = new Map()));
    let series = byThird.get(third);
    if (series === undefined) {
      const values = [first, second, String(third)];
      const labels = Object.fromEntries(this.#names.map((name, at) => [name, cleanLabel(values[at]!)]));
      byThird.set(third, (series = { id: { kind: this.#kind, name: '', labels }, open: undefined }));
    }
    return series;
  }
}
