import { Convention } from './convention.js';
import { dates } from './dates.js';
import { COLUMNS, type Column, type Header } from './header.js';
import { numbers, splitCurrency } from './numbers.js';
import { quoted } from './unreadable-file.js';

export interface SaleRow {
  readonly id: number;
  readonly date: string;
  readonly country: string;
  readonly product: string;
  readonly quantity: number;
  readonly unitPriceCents: number;
}

const LONGEST_TEXT = 255;
const LARGEST_QUANTITY = 1_000_000_000;
/** Keeps the sum of nine million such rows inside a 64-bit integer. */
const LARGEST_ROW_CENTS = 999_999_999_999;
const PLAIN_INTEGER = /^\d{1,15}$/;

/** Not an Error: a file may have a million bad rows, and their stack traces would be most of the work. */
export class Rejection {
  constructor(readonly reason: string) {}
}

/** Turns a row's cells into a sale. It must `observe` every row of the file, and `decide`, first. */
export class SaleReader {
  readonly #header: Header;
  readonly #dates = new Convention(dates);
  readonly #numbers = new Convention(numbers);
  #currency: string | undefined;

  constructor(header: Header) {
    this.#header = header;
  }

  observe(cells: readonly string[], line: number): void {
    // A footer or a total is no evidence of how the sales are written.
    if (this.#checkShape(cells) || !/^\p{Nd}/u.test(this.#cell(cells, 'id'))) return;
    if (COLUMNS.some((column) => this.#cell(cells, column) === '')) return;
    const quantity = this.#cell(cells, 'quantity');
    const { amount, currency } = splitCurrency(this.#cell(cells, 'unit_price'));
    this.#dates.observe(this.#cell(cells, 'date'), line);
    this.#numbers.observe(amount, line);
    if (!PLAIN_INTEGER.test(quantity)) this.#numbers.observe(quantity, line);
    this.#currency ??= currency;
  }

  decide(): void {
    this.#dates.decide();
    this.#numbers.decide();
  }

  read(cells: readonly string[]): SaleRow | Rejection {
    const misshapen = this.#checkShape(cells);
    if (misshapen) return misshapen;

    const reasons: string[] = [];
    const field = <T>(column: Column, convert: (cell: string) => T | Rejection): T => {
      const cell = this.#cell(cells, column);
      const value = cell === '' ? new Rejection('is empty.') : convert(cell);
      if (value instanceof Rejection) reasons.push(`${column} ${value.reason}`);
      return value as T;
    };
    const sale: SaleRow = {
      id: field('id', (cell) => this.#id(cell)),
      date: field('date', (cell) => this.#date(cell)),
      country: field('country', text),
      product: field('product', text),
      quantity: field('quantity', (cell) => this.#wholeNumber(cell, LARGEST_QUANTITY)),
      unitPriceCents: field('unit_price', (cell) => this.#cents(cell)),
    };
    if (reasons.length > 0) return new Rejection(reasons.join(' '));
    const isTooLarge = Math.max(sale.quantity, 1) * sale.unitPriceCents > LARGEST_ROW_CENTS;
    return isTooLarge ? new Rejection('quantity times unit_price must be less than 10,000,000,000.') : sale;
  }

  #cell(cells: readonly string[], column: Column): string {
    const cell = cells[this.#header.positions[column]] ?? '';
    // Fixed-width exports pad with NUL, which PostgreSQL cannot store.
    return (cell.includes('\0') ? cell.replaceAll('\0', '') : cell).trim();
  }

  #checkShape(cells: readonly string[]): Rejection | undefined {
    const { columns, width, needed, delimiter } = this.#header;
    const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    // Spare separators at the end are harmless, unless an optional last column could hide a shift by one.
    const isTooLong = filled > width || (cells.length > columns && width > needed);
    if (cells.length >= needed && !isTooLong) return undefined;
    const advice = isTooLong ? ` Put quotes around a value that holds ${quoted(delimiter)}.` : '';
    return new Rejection(`The header has ${width} columns, but this row has ${cells.length}.${advice}`);
  }

  #id(cell: string): number | Rejection {
    // A spreadsheet shows 123456789 as 1.23457E+08, and saves it so. Rounded ids would replace each other.
    if (/^[\d.,]+e\+?\d+$/i.test(cell))
      return new Rejection(`${quoted(cell)} is rounded. Format the column as text.`);
    return this.#wholeNumber(cell, Number.MAX_SAFE_INTEGER);
  }

  #date(cell: string): string | Rejection {
    const read = this.#dates.read(cell);
    // Workbooks count from 1900 or from 1904, and the number does not say which.
    if (read === undefined && /^\d{5}([.,]\d+)?$/.test(cell)) {
      return new Rejection(`${quoted(cell)} is a spreadsheet's day number. Format the column as dates.`);
    }
    return meaning(read, cell, 'a date such as 2024-01-31');
  }

  #wholeNumber(cell: string, largest: number): number | Rejection {
    const value = PLAIN_INTEGER.test(cell) ? cell : meaning(this.#numbers.read(cell), cell, 'a whole number');
    if (value instanceof Rejection) return value;
    if (value.startsWith('-')) return new Rejection(`${quoted(cell)} is negative.`);
    if (value.includes('.')) return new Rejection(`${quoted(cell)} is not a whole number.`);
    return Number(value) > largest
      ? new Rejection(`${quoted(cell)} is more than ${largest}.`)
      : Number(value);
  }

  #cents(cell: string): number | Rejection {
    const { amount, currency } = splitCurrency(cell);
    const value = meaning(this.#numbers.read(amount), cell, 'a price such as 0.99');
    if (value instanceof Rejection) return value;
    if (currency && currency !== this.#currency) {
      return new Rejection(`${quoted(cell)} is not in the file's first currency, ${this.#currency}.`);
    }
    if (value.startsWith('-')) return new Rejection(`${quoted(cell)} is negative.`);
    const [whole, fraction = ''] = value.split('.');
    if (fraction.length > 2) return new Rejection(`${quoted(cell)} has more than two decimals.`);
    return Number(whole + fraction.padEnd(2, '0'));
  }
}

function meaning(
  read: string | { problem: string } | undefined,
  cell: string,
  wanted: string,
): string | Rejection {
  if (typeof read === 'string') return read;
  return new Rejection(read?.problem ?? `${quoted(cell)} is not ${wanted}.`);
}

/** One spelling for what looks the same: macOS stores accents apart, and web pages use no-break spaces. */
function text(cell: string): string | Rejection {
  const plain = cell.normalize('NFC').replaceAll('\u00A0', ' ');
  const isTooLong = plain.length > LONGEST_TEXT && Array.from(plain).length > LONGEST_TEXT;
  return isTooLong ? new Rejection(`is longer than ${LONGEST_TEXT} characters.`) : plain;
}
