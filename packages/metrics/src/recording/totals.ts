import { Bins } from './bins.js';

/**
 * Values are counted in bins whose edges grow by 3.9%, so that the counts of any processes and minutes
 * add up, and the middle of a bin is within 1.92% of all that it holds. These numbers are stored.
 */
const BINS_PER_DECADE = 60;
const SMALLEST = 1e-6;
const BIN_OF_ONE = 361;
const TO_MIDDLE = 2 / (10 ** (1 / BINS_PER_DECADE) + 1);

/** Ordered as the values are. Bin 0 holds what is nearer to zero than a millionth. */
function binOf(value: number): number {
  if (value >= SMALLEST) return Math.ceil(Math.log10(value) * BINS_PER_DECADE) + BIN_OF_ONE;
  return value > -SMALLEST ? 0 : -binOf(-value);
}

export const HIGHEST_BIN: number = binOf(Number.MAX_SAFE_INTEGER);

function middleOf(bin: number): number {
  return Math.sign(bin) * 10 ** ((Math.abs(bin) - BIN_OF_ONE) / BINS_PER_DECADE) * TO_MIDDLE;
}

/** What is known of one series over some time. */
export class Totals {
  count = 0;
  errors = 0;
  sum = 0;
  min = Number.MAX_VALUE;
  max = -Number.MAX_VALUE;
  last = 0;
  lastAt = 0;
  readonly bins: Bins = new Bins();

  add(value: number, time: number): void {
    this.count++;
    this.sum += value;
    if (time < this.lastAt) return;
    this.last = value;
    this.lastAt = time;
  }

  /** Like `add`, and the value also counts towards percentiles. */
  observe(value: number, time: number): void {
    this.add(value, time);
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    this.bins.add(binOf(value), 1);
  }

  merge(other: Totals): this {
    this.count += other.count;
    this.errors += other.errors;
    this.sum += other.sum;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    if (other.lastAt >= this.lastAt) [this.last, this.lastAt] = [other.last, other.lastAt];
    this.bins.merge(other.bins);
    return this;
  }

  /** By nearest rank. */
  percentile(percent: number): number {
    const bin = this.bins.binAtRank(Math.ceil((this.count * percent) / 100));
    return bin === undefined ? 0 : Math.min(this.max, Math.max(this.min, middleOf(bin)));
  }

  /** How many values are in the bin of `limit` or below it. */
  countUpTo(limit: number): number {
    return this.bins.countUpTo(binOf(limit));
  }
}
