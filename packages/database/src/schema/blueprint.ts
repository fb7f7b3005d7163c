import { invalidSchema, show } from '../errors.js';
import type { Change, ColumnType, ForeignKey, Index } from './changes.js';
import { ColumnDefinition, ForeignKeyDefinition } from './definitions.js';
import { checkIdentifier } from './identifier.js';
import { columnList, keyName } from './names.js';

type Columns = string | readonly string[];

/** Describes a new table, or changes to one. A column is `not null` unless it is made `nullable()`. */
export class Blueprint {
  readonly #table: string;
  readonly #changes: Change[];

  constructor(table: string, changes: Change[]) {
    this.#table = table;
    this.#changes = changes;
  }

  /** A primary key: a big integer that counts up. */
  id(name = 'id'): ColumnDefinition {
    return this.#column(name, { kind: 'bigInteger', increments: true }).unsigned();
  }

  bigIncrements(name: string): ColumnDefinition {
    return this.id(name);
  }

  increments(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'integer', increments: true }).unsigned();
  }

  string(name: string, length = 255): ColumnDefinition {
    return this.#column(name, { kind: 'string', length: size(name, 'length', length, 1, 16_383) });
  }

  /** Text of any length. */
  text(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'text' });
  }

  mediumText(name: string): ColumnDefinition {
    return this.text(name);
  }

  longText(name: string): ColumnDefinition {
    return this.text(name);
  }

  tinyInteger(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'tinyInteger' });
  }

  smallInteger(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'smallInteger' });
  }

  integer(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'integer' });
  }

  bigInteger(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'bigInteger' });
  }

  unsignedInteger(name: string): ColumnDefinition {
    return this.integer(name).unsigned();
  }

  unsignedBigInteger(name: string): ColumnDefinition {
    return this.bigInteger(name).unsigned();
  }

  /** The type of `id()`. Follow it with `constrained()`. */
  foreignId(name: string): ColumnDefinition {
    return this.unsignedBigInteger(name);
  }

  /** An exact number of `precision` digits, of which `scale` come after the point. It is read as text. */
  decimal(name: string, precision = 8, scale = 2): ColumnDefinition {
    size(name, 'precision', precision, 1, 65);
    size(name, 'scale', scale, 0, Math.min(precision, 30));
    return this.#column(name, { kind: 'decimal', precision, scale });
  }

  double(name: string, ...unexpected: []): ColumnDefinition {
    if (unexpected.length > 0) {
      const hint = 'For a fixed number of places, use decimal(name, precision, scale).';
      throw invalidSchema(`${show(name)} is a double, which has no precision or scale to set.`, hint);
    }
    return this.#column(name, { kind: 'double' });
  }

  /** A double too, because a JavaScript number is one. */
  float(name: string, ...unexpected: []): ColumnDefinition {
    return this.double(name, ...unexpected);
  }

  boolean(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'boolean' });
  }

  /** A day with no time and no zone, read as `YYYY-MM-DD`. */
  date(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'date' });
  }

  time(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'time' });
  }

  /** An instant, to the millisecond, read as a `Date`. */
  timestamp(name: string, precision: 3 = 3): ColumnDefinition {
    if (precision !== 3) {
      const hint = 'Leave it out: an instant has three places, as a Date does.';
      throw invalidSchema(`The precision of ${show(name)} cannot be ${show(precision)}.`, hint);
    }
    return this.#column(name, { kind: 'instant' });
  }

  datetime(name: string, precision?: 3): ColumnDefinition {
    return this.timestamp(name, precision);
  }

  dateTime(name: string, precision?: 3): ColumnDefinition {
    return this.timestamp(name, precision);
  }

  json(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'json' });
  }

  /** `jsonb` on PostgreSQL, and `json()` elsewhere. */
  jsonb(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'jsonb' });
  }

  uuid(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'uuid' });
  }

  binary(name: string): ColumnDefinition {
    return this.#column(name, { kind: 'binary' });
  }

  enum(name: string, values: readonly string[]): ColumnDefinition {
    if (!Array.isArray(values) || values.length === 0 || values.some((value) => typeof value !== 'string')) {
      throw invalidSchema(
        `The enum ${show(name)} needs a list of texts.`,
        "For example ['draft', 'published'].",
      );
    }
    return this.#column(name, { kind: 'enum', values });
  }

  timestamps(precision?: 3): void {
    this.timestamp('created_at', precision).nullable();
    this.timestamp('updated_at', precision).nullable();
  }

  softDeletes(name = 'deleted_at'): ColumnDefinition {
    return this.timestamp(name).nullable();
  }

  rememberToken(): ColumnDefinition {
    return this.string('remember_token', 100).nullable();
  }

  /** `<name>_type` and `<name>_id`, with an index on the pair. */
  morphs(name: string): void {
    this.#morphs(name, false);
  }

  nullableMorphs(name: string): void {
    this.#morphs(name, true);
  }

  primary(columns: Columns): void {
    this.#index('primary', columns, keyName(this.#table, [], 'pkey'));
  }

  unique(columns: Columns, name?: string): void {
    this.#index('unique', columns, name);
  }

  index(columns: Columns, name?: string): void {
    this.#index('index', columns, name);
  }

  foreign(columns: Columns, name?: string): ForeignKeyDefinition {
    const list = columnList(columns);
    const key: ForeignKey = {
      kind: 'foreign',
      name: this.#name(name ?? list, 'foreign'),
      columns: list,
      references: ['id'],
    };
    this.#changes.push(key);
    return new ForeignKeyDefinition(key);
  }

  /** The column's own indexes and foreign keys go with it. */
  dropColumn(...columns: Columns[]): void {
    for (const name of columnList(columns.flat())) this.#changes.push({ kind: 'dropColumn', name });
  }

  renameColumn(from: string, to: string): void {
    this.#changes.push({ kind: 'renameColumn', from: checkIdentifier(from), to: checkIdentifier(to) });
  }

  dropTimestamps(): void {
    this.dropColumn('created_at', 'updated_at');
  }

  dropSoftDeletes(name = 'deleted_at'): void {
    this.dropColumn(name);
  }

  dropPrimary(): void {
    this.#changes.push({ kind: 'dropPrimary' });
  }

  /** Takes the index's name, or the list of its columns. So do `dropUnique` and `dropForeign`. */
  dropIndex(index: Columns): void {
    this.#changes.push({ kind: 'dropIndex', name: this.#name(index, 'index') });
  }

  dropUnique(index: Columns): void {
    this.#changes.push({ kind: 'dropIndex', name: this.#name(index, 'unique') });
  }

  dropForeign(key: Columns): void {
    this.#changes.push({ kind: 'dropForeign', name: this.#name(key, 'foreign') });
  }

  #column(name: string, type: ColumnType): ColumnDefinition {
    const column = { name: checkIdentifier(name), type };
    this.#changes.push({ kind: 'column', column });
    return new ColumnDefinition(column, this);
  }

  #morphs(name: string, isNullable: boolean): void {
    this.string(`${name}_type`).nullable(isNullable);
    this.foreignId(`${name}_id`).nullable(isNullable);
    this.index([`${name}_type`, `${name}_id`]);
  }

  #index(kind: Index['kind'], columns: Columns, name: string | undefined): void {
    const list = columnList(columns);
    this.#changes.push({ kind, name: this.#name(name ?? list, kind), columns: list });
  }

  #name(nameOrColumns: Columns, kind: string): string {
    if (typeof nameOrColumns === 'string') return checkIdentifier(nameOrColumns);
    return keyName(this.#table, columnList(nameOrColumns), kind);
  }
}

function size(column: string, what: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const message = `The ${what} of ${show(column)} cannot be ${show(value)}.`;
  throw invalidSchema(message, `Give a whole number from ${least} to ${most}.`);
}
