import { invalidModel } from '../errors.js';
import type { ColumnType } from './column-type.js';
import { binaryType, booleanType, jsonType } from './data-types.js';
import { bigIntegerType, decimalType, floatType, integerType } from './number-types.js';
import { enumType, stringType, uuidType } from './text-types.js';
import { dateType, timestampType, timeType } from './time-types.js';

/** `optional` may be left out of `create()`; `managed` is not fillable unless the model lists it. */
type Trait = 'optional' | 'key' | 'managed' | 'numeric';

export interface Cast<Stored, Value> {
  get(stored: Stored): Value;
  set(value: Value): Stored;
}

export interface ColumnSettings {
  readonly type: ColumnType;
  readonly isNullable?: boolean;
  readonly isKey?: boolean;
  readonly isGenerated?: boolean;
  readonly makeDefault?: () => unknown;
  readonly cast?: Cast<unknown, unknown>;
  readonly role?: 'createdAt' | 'updatedAt' | 'deletedAt';
}

export interface AnyColumn {
  readonly '~types': { value: unknown; input: unknown; traits: Trait };
}

export type Columns = Readonly<Record<string, AnyColumn>>;

export let settingsOf: (column: unknown) => ColumnSettings | undefined;

/** Describes a column. A modifier gives a new column, so one can be shared between models. */
export class Column<Value, Input = Value, Traits extends Trait = never> {
  declare readonly '~types': { value: Value; input: Input; traits: Traits };
  readonly #settings: ColumnSettings;

  static {
    settingsOf = (column: unknown): ColumnSettings | undefined =>
      column instanceof Column ? column.#settings : undefined;
  }

  constructor(settings: ColumnSettings) {
    this.#settings = settings;
  }

  nullable(): Column<Value | null, Input | null, Traits | 'optional'> {
    return new Column({ ...this.#settings, isNullable: true });
  }

  /** Used when a model is created without the column. A function is called for each model. */
  default(value: Input | (() => Input)): Column<Value, Input, Traits | 'optional'> {
    if (value === undefined) {
      throw invalidModel('default() needs a value.', 'For a default that the table has, use generated().');
    }
    const makeDefault = typeof value === 'function' ? (value as () => Input) : (): Input => value;
    return new Column({ ...this.#settings, makeDefault });
  }

  /** The database supplies the value when none is given, and the model reads it back. */
  generated(): Column<Value, Input, Traits | 'optional'> {
    return new Column({ ...this.#settings, isGenerated: true });
  }

  /** The primary key, or a part of it. */
  primary(): Column<Value, Input, Traits | 'key'> {
    return new Column({ ...this.#settings, isKey: true });
  }

  /** Gives the attribute a type of your own. Neither function is called for null. */
  cast<Own>(
    cast: Cast<NonNullable<Value>, Own>,
  ): Column<Own | Extract<Value, null>, Own | Extract<Value, null>, Traits> {
    if (typeof cast?.get !== 'function' || typeof cast.set !== 'function') {
      throw invalidModel('cast() needs two functions.', 'Give { get(stored), set(value) }.');
    }
    if (this.#settings.cast || this.#settings.makeDefault || this.#settings.role) {
      throw invalidModel('cast() came too late.', 'Give a column one cast, before its default().');
    }
    return new Column({ ...this.#settings, cast });
  }
}

type Timestamp = Column<Date | null, Date | string | null, 'optional' | 'managed'>;
type Integer = Column<number, number, 'numeric'>;

const managed = (role: NonNullable<ColumnSettings['role']>): Timestamp =>
  new Column({ type: timestampType, isNullable: true, role });

/** The kinds of column, named as the schema builder names them. */
export const column = {
  /** A primary key that the database counts up. */
  id: (): Column<number, number, 'key' | 'optional' | 'managed' | 'numeric'> =>
    new Column({ type: integerType, isKey: true, isGenerated: true }),
  integer: (): Integer => new Column({ type: integerType }),
  foreignId: (): Integer => new Column({ type: integerType }),
  bigInteger: (): Column<bigint, bigint | number | string, 'numeric'> => new Column({ type: bigIntegerType }),
  /** Exact text, with `scale` digits after the point. */
  decimal(precision = 8, scale = 2): Column<string, string | number | bigint, 'numeric'> {
    const isValid = [precision - 1, scale, precision - scale].every(
      (size) => Number.isInteger(size) && size >= 0,
    );
    if (isValid) return new Column({ type: decimalType(precision, scale) });
    const message = `There is no decimal(${precision}, ${scale}).`;
    throw invalidModel(message, 'Give the number of digits, then how many of them follow the point.');
  },
  float: (): Column<number, number, 'numeric'> => new Column({ type: floatType }),
  string: (): Column<string> => new Column({ type: stringType }),
  text: (): Column<string> => new Column({ type: stringType }),
  uuid: (): Column<string> => new Column({ type: uuidType }),
  enum<const Value extends string>(values: readonly Value[]): Column<Value> {
    if (Array.isArray(values) && values.length > 0 && values.every((value) => typeof value === 'string'))
      return new Column({ type: enumType([...values]) });
    throw invalidModel('column.enum() needs a list of texts.', "For example ['draft', 'published'].");
  },
  boolean: (): Column<boolean> => new Column({ type: booleanType }),
  /** A day as `YYYY-MM-DD`, the same in every time zone. */
  date: (): Column<string> => new Column({ type: dateType }),
  time: (): Column<string> => new Column({ type: timeType }),
  timestamp: (): Column<Date, Date | string> => new Column({ type: timestampType }),
  json: <Value = unknown>(): Column<NoInfer<Value>> => new Column({ type: jsonType }),
  binary: (): Column<Buffer, Uint8Array> => new Column({ type: binaryType }),
  createdAt: (): Timestamp => managed('createdAt'),
  updatedAt: (): Timestamp => managed('updatedAt'),
  /** Turns on soft deletes. */
  deletedAt: (): Timestamp => managed('deletedAt'),
  /** To spread among the columns, as is `softDeletes()`. */
  timestamps: (): { created_at: Timestamp; updated_at: Timestamp } => ({
    created_at: managed('createdAt'),
    updated_at: managed('updatedAt'),
  }),
  softDeletes: (): { deleted_at: Timestamp } => ({ deleted_at: managed('deletedAt') }),
};
