import { isDate, isUint8Array } from 'node:util/types';
import { TenonError } from '@tenonjs/contracts';
import { invalidModel, invalidQuery, kindOf, undefinedValue } from '../errors.js';
import type { ColumnKind, ColumnType } from './column-type.js';
import { settingsOf, type ColumnSettings } from './column.js';

/** A column in its table. It carries values between the model's form and the stored one. */
export class Field {
  readonly name: string;
  /** `orders.total` */
  readonly label: string;
  readonly kind: ColumnKind;
  readonly settings: ColumnSettings;
  readonly #type: ColumnType;

  constructor(table: string, name: string, column: unknown) {
    const settings = settingsOf(column);
    this.label = `${table}.${name}`;
    if (!settings || !/^(?!__proto__$)[^.\0]+$/.test(name) || name.includes(' as ')) {
      const hint = 'Give it a plain name and a value such as column.string(). Spread column.timestamps().';
      throw invalidModel(`${this.label} is not a column.`, hint);
    }
    this.name = name;
    this.kind = settings.type.kind;
    this.settings = settings;
    this.#type = settings.type;
  }

  get isOptional(): boolean {
    const { isNullable, isGenerated, makeDefault } = this.settings;
    return Boolean(isNullable ?? isGenerated ?? makeDefault);
  }

  get isNumeric(): boolean {
    return ['integer', 'bigInteger', 'decimal', 'float'].includes(this.kind);
  }

  store(value: unknown): unknown {
    const { cast } = this.settings;
    return this.storeUncast(cast && value !== null && value !== undefined ? cast.set(value) : value);
  }

  /** For a value that is another column's stored form, as a foreign key is. */
  storeUncast(value: unknown): unknown {
    if (value === undefined) throw undefinedValue(`The value for ${this.label}`);
    const stored = value === null ? null : this.#type.store(value);
    if (stored !== undefined && (stored !== null || this.settings.isNullable)) return stored;
    throw new TenonError(
      'E_ATTRIBUTE_INVALID',
      `${this.label} cannot hold the value given (${kindOf(value)}).`,
      {
        hint: `It takes ${this.#type.takes}.`,
      },
    );
  }

  read(stored: unknown): unknown {
    if (stored === null) return null;
    const value = this.#type.read(stored);
    if (value !== undefined) return this.settings.cast ? this.settings.cast.get(value) : value;
    throw new TenonError(
      'E_ATTRIBUTE_UNREADABLE',
      `${this.label} holds a value that the model cannot read.`,
      {
        hint: `Declare the column as the table has it. As declared, it takes ${this.#type.takes}.`,
      },
    );
  }

  bind(stored: unknown): unknown {
    return stored !== null && this.#type.bind ? this.#type.bind(stored) : stored;
  }

  /** The stored form to compare with, or undefined when the column cannot hold the value. */
  comparable(value: unknown, rangeOperator?: string): unknown {
    if (value === undefined) throw undefinedValue(`The value that ${this.label} is compared with`);
    const { cast } = this.settings;
    return value === null ? null : this.comparableUncast(cast ? cast.set(value) : value, rangeOperator);
  }

  comparableUncast(value: unknown, rangeOperator?: string): unknown {
    if (value === null) return null;
    const isScalar =
      typeof value === 'object' ? isDate(value) || isUint8Array(value) : typeof value !== 'function';
    if (!isScalar || this.kind === 'json' || (this.kind === 'date' && typeof value === 'object')) {
      const hint = this.kind === 'json' ? 'For JSON, use whereRaw().' : `It takes ${this.#type.takes}.`;
      throw invalidQuery(`${this.label} cannot be compared with ${kindOf(value)}.`, hint);
    }
    return this.#type.compare ? this.#type.compare(value, rangeOperator) : this.#type.store(value);
  }

  isSame(first: unknown, second: unknown): boolean {
    if (first === second) return true;
    if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
    return this.kind === 'json'
      ? JSON.stringify(first) === JSON.stringify(second)
      : identity(first) === identity(second);
  }
}

/** A stored form as the key of a Map. */
export function identity(stored: unknown): unknown {
  if (typeof stored !== 'object' || stored === null) return stored;
  return isDate(stored) ? stored.getTime() : Buffer.from(stored as Uint8Array).toString('hex');
}
