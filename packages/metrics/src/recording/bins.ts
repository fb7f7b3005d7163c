/** Room on both sides of a new bin, so that the array seldom grows. */
const MARGIN = 16;

/** Counts by bin number, in one array: a report adds up thousands of these, and a Map would be several times slower. */
export class Bins {
  #first = 0;
  #counts: number[] = [];

  add(bin: number, count: number): void {
    if (bin < this.#first || bin >= this.#first + this.#counts.length) this.cover(bin - MARGIN, bin + MARGIN);
    this.#counts[bin - this.#first]! += count;
  }

  merge(other: Bins): void {
    const from = other.#counts;
    if (from.length === 0) return;
    this.cover(other.#first, other.#first + from.length - 1);
    const [to, offset] = [this.#counts, other.#first - this.#first];
    for (let at = 0; at < from.length; at++) to[offset + at]! += from[at]!;
  }

  /** Makes room for these bins and those between them. */
  cover(lowest: number, highest: number): void {
    const old = this.#counts;
    const first = old.length === 0 ? lowest : Math.min(lowest, this.#first);
    const end = old.length === 0 ? highest + 1 : Math.max(highest + 1, this.#first + old.length);
    if (end - first === old.length) return;
    const counts: number[] = [];
    for (let at = first - this.#first; at < end - this.#first; at++)
      counts.push(at >= 0 && at < old.length ? old[at]! : 0);
    this.#counts = counts;
    this.#first = first;
  }

  /** The bin that holds the value of this rank, from 1. */
  binAtRank(rank: number): number | undefined {
    let left = rank;
    const at = this.#counts.findIndex((count) => count > 0 && (left -= count) <= 0);
    return at < 0 ? undefined : this.#first + at;
  }

  countUpTo(bin: number): number {
    return this.#counts.reduce((sum, count, at) => (this.#first + at <= bin ? sum + count : sum), 0);
  }

  /** Each bin that is in use, followed by its count, in rising order. */
  toPairs(): number[] {
    const pairs: number[] = [];
    const counts = this.#counts;
    for (let at = 0; at < counts.length; at++) if (counts[at]! > 0) pairs.push(this.#first + at, counts[at]!);
    return pairs;
  }
}
