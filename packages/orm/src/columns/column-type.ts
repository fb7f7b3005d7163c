export type ColumnKind =
  | 'integer'
  | 'bigInteger'
  | 'decimal'
  | 'float'
  | 'string'
  | 'uuid'
  | 'enum'
  | 'boolean'
  | 'date'
  | 'time'
  | 'timestamp'
  | 'json'
  | 'binary';

/**
 * How a kind of column treats values. The stored form of a value is the one that the connection reads
 * back, so a model that has just been saved equals one that has been loaded. No method is given null,
 * and each gives undefined for a value that does not fit.
 */
export interface ColumnType {
  readonly kind: ColumnKind;
  /** Ends the sentence "It takes ...". */
  readonly takes: string;
  readonly details?: { precision: number; scale: number } | { values: readonly string[] };
  store(value: unknown): unknown;
  /** An object is copied, so that the stored form can show what has changed in it. */
  read(stored: unknown): unknown;
  /** The stored form to compare with, where that is not `store(value)`. */
  compare?(value: unknown, rangeOperator: string | undefined): unknown;
  /** What to send for a stored form, where that is not the stored form itself. */
  bind?(stored: unknown): unknown;
}
