import { quoted, UnreadableFile } from './unreadable-file.js';

/** What a cell means under each style that can read it: 03/04/2024 has two meanings, 13/04/2024 one. */
export type Readings<Style extends string> = Partial<Record<Style, string>>;

export interface Notation<Style extends string> {
  readonly styles: readonly Style[];
  /** What the tenant can do about a cell that has two meanings. */
  readonly remedy: string;
  readings(cell: string): Readings<Style>;
}

interface Example {
  readonly line: number;
  readonly cell: string;
}

/** How one style fares against another. */
interface Contest {
  /** Cells that only the first can read. */
  proofs: number;
  /** Cells that both can read, with different results. */
  disputes: number;
  firstProof?: Example;
  firstDispute?: Example;
}

/** A style is the file's if it has this many proofs for each one against it; those few are bad rows. */
const CLEAR_MAJORITY = 10;
const MOST_CELLS_REMEMBERED = 20_000;

/** Learns from a whole file which style it writes its dates or numbers in, so that none is guessed. */
export class Convention<Style extends string> {
  readonly #notation: Notation<Style>;
  readonly #pairs: { style: Style; rival: Style; contest: Contest }[];
  readonly #remembered = new Map<string, Readings<Style>>();
  #certainCells = 0;
  #style: Style | undefined;

  constructor(notation: Notation<Style>) {
    this.#notation = notation;
    this.#pairs = notation.styles.flatMap((style) =>
      notation.styles
        .filter((rival) => rival !== style)
        .map((rival) => ({ style, rival, contest: { proofs: 0, disputes: 0 } })),
    );
  }

  observe(cell: string, line: number): void {
    const readings = this.#readings(cell);
    let isCertain: boolean | undefined;
    for (const { style, rival, contest } of this.#pairs) {
      if (readings[style] === undefined) continue;
      isCertain ??= true;
      if (readings[rival] === undefined) {
        contest.proofs++;
        contest.firstProof ??= { line, cell };
      } else if (readings[rival] !== readings[style]) {
        contest.disputes++;
        contest.firstDispute ??= { line, cell };
        isCertain = false;
      }
    }
    if (isCertain) this.#certainCells++;
  }

  /** Call after the last `observe`. Throws if the file as a whole could be read two ways. */
  decide(): void {
    const contestOf = (style: Style, rival: Style): Contest | undefined =>
      this.#pairs.find((pair) => pair.style === style && pair.rival === rival)?.contest;
    const prevails = (style: Style, rival: Style): boolean => {
      const [ours, theirs] = [contestOf(style, rival), contestOf(rival, style)];
      if (!ours || !theirs) return true;
      return ours.proofs > CLEAR_MAJORITY * theirs.proofs || (ours.disputes === 0 && theirs.proofs === 0);
    };
    this.#style = this.#notation.styles.find((style) =>
      this.#notation.styles.every((rival) => prevails(style, rival)),
    );
    if (this.#style) return;

    const open = this.#pairs.filter(({ style, rival }) => !prevails(style, rival) && !prevails(rival, style));
    for (const { style, rival, contest } of open) {
      const [dispute, ours, theirs] = [
        contest.firstDispute,
        contest.firstProof,
        contestOf(rival, style)?.firstProof,
      ];
      // A few doubtful cells among certain ones are bad rows, and no reason to refuse the others.
      if (!dispute || (!(ours && theirs) && contest.disputes < this.#certainCells)) continue;
      const mixed =
        ours && theirs
          ? `: line ${ours.line} has ${quoted(ours.cell)}, but line ${theirs.line} has ${quoted(theirs.cell)}`
          : '';
      const message = `The file is ambiguous${mixed}. ${this.#twoWays(dispute.cell)}`;
      throw new UnreadableFile('E_CSV_AMBIGUOUS', message, dispute.line);
    }
  }

  /** The cell's meaning in this file, a reason why it has none, or undefined if no style can read it. */
  read(cell: string): string | { problem: string } | undefined {
    const readings = this.#readings(cell);
    const chosen = this.#style && readings[this.#style];
    if (chosen) return chosen;
    const meanings = [...new Set(Object.values<string | undefined>(readings))].filter(
      (value) => value !== undefined,
    );
    if (meanings.length === 0) return undefined;
    if (this.#style && this.#pairs.some(({ contest }) => contest.disputes > 0)) {
      return { problem: `${quoted(cell)} is not written like the rest of the file.` };
    }
    return meanings.length === 1 ? meanings[0] : { problem: this.#twoWays(cell) };
  }

  #twoWays(cell: string): string {
    const meanings = [...new Set(Object.values<string | undefined>(this.#readings(cell)))].filter(Boolean);
    return `${quoted(cell)} could be read two ways, as ${meanings.join(' or as ')}. ${this.#notation.remedy}`;
  }

  #readings(cell: string): Readings<Style> {
    let readings = this.#remembered.get(cell);
    if (!readings) {
      if (this.#remembered.size >= MOST_CELLS_REMEMBERED) this.#remembered.clear();
      readings = cell.length > 64 ? {} : this.#notation.readings(cell.normalize('NFKC'));
      if (cell.length <= 64) this.#remembered.set(cell, readings);
    }
    return readings;
  }
}
