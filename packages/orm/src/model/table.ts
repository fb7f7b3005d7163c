import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { ColumnSettings } from '../columns/column.js';
import { Field } from '../columns/field.js';
import { invalidModel, kindOf, quoted } from '../errors.js';
import { isRow, type Row } from '../row.js';

export interface TableOptions {
  readonly fillable?: readonly string[] | undefined;
  readonly hidden?: readonly string[] | undefined;
  readonly connection?: string | undefined;
  readonly morphName?: string | undefined;
  readonly globalScopes?: Readonly<Record<string, (query: never) => void>> | undefined;
}

/** What `model()` was told. A model and its subclasses share it. */
export class Table {
  readonly name: string;
  /** The name without its schema, by which a query refers to it. */
  readonly alias: string;
  readonly connection: string | undefined;
  readonly morphName: string;
  readonly fields: readonly Field[];
  readonly keys: readonly Field[];
  readonly visible: readonly Field[];
  readonly fillable: ReadonlySet<Field>;
  readonly globalScopes: ReadonlyMap<string, (query: never) => void>;
  readonly createdAt: Field | undefined;
  readonly updatedAt: Field | undefined;
  readonly deletedAt: Field | undefined;
  readonly #byName: ReadonlyMap<string, Field>;

  constructor(name: string, columns: object, options: TableOptions) {
    checkArguments(name, columns, options);
    this.name = name;
    this.alias = name.slice(name.indexOf('.') + 1);
    this.connection = options.connection;
    this.morphName = options.morphName ?? name;
    this.fields = Object.entries(columns).map(([column, type]) => new Field(name, column, type));
    this.#byName = new Map(this.fields.map((field) => [field.name, field]));
    this.keys = this.fields.filter(({ settings }) => settings.isKey);
    const hidden = options.hidden?.map((column) => this.field(column)) ?? [];
    this.visible = this.fields.filter((field) => !hidden.includes(field));
    this.fillable = new Set(
      options.fillable?.map((column) => this.field(column)) ??
        this.fields.filter(({ settings }) => !settings.role && !(settings.isKey && settings.isGenerated)),
    );
    this.globalScopes = new Map(Object.entries(options.globalScopes ?? {}));
    this.createdAt = this.#withRole('createdAt');
    this.updatedAt = this.#withRole('updatedAt');
    this.deletedAt = this.#withRole('deletedAt');
  }

  find(name: string): Field | undefined {
    return this.#byName.get(name);
  }

  field(name: string): Field {
    const field = this.#byName.get(name);
    if (field) return field;
    throw new TenonError('E_COLUMN_UNKNOWN', `The model of ${this.name} has no column ${quoted(name)}.`, {
      hint: `Its columns are: ${[...this.#byName.keys()].join(', ')}.`,
    });
  }

  requireKeys(): readonly Field[] {
    if (this.keys.length > 0) return this.keys;
    throw invalidModel(`The model of ${this.name} has no primary key.`, 'Use column.id(), or add primary().');
  }

  singleKey(): Field {
    if (this.requireKeys().length === 1) return this.keys[0]!;
    const message = `The key of ${this.name} has several columns, and a relation needs one.`;
    throw invalidModel(message, 'Name the column in the relation.');
  }

  requireDeletedAt(): Field {
    if (this.deletedAt) return this.deletedAt;
    throw invalidModel(`The model of ${this.name} has no soft deletes.`, 'Add ...column.softDeletes().');
  }

  /** Checks every value, and gives the stored forms. `undefined` counts as not given. */
  store(values: unknown, columns: 'fillable' | 'any'): Row {
    const stored: Row = {};
    for (const [name, value] of Object.entries(this.checkRow(values))) {
      const field = this.field(name);
      if (value === undefined) continue;
      if (columns === 'fillable' && !this.fillable.has(field)) {
        throw new TenonError('E_MASS_ASSIGNMENT', `${field.label} is not fillable.`, {
          hint: 'List it in fillable. For values that you trust, set the attribute or use forceCreate() or forceFill().',
        });
      }
      stored[name] = field.store(value);
    }
    return stored;
  }

  checkRow(values: unknown): Row {
    if (isRow(values)) return values;
    throw new TenonError('E_ATTRIBUTE_INVALID', `The values for ${this.name} cannot be ${kindOf(values)}.`, {
      hint: 'Give a plain object of values by column.',
    });
  }

  #withRole(role: ColumnSettings['role']): Field | undefined {
    const [field, second] = this.fields.filter(({ settings }) => settings.role === role);
    if (second) throw invalidModel(`${this.name} has two ${role}() columns.`, 'Make one a timestamp().');
    return field;
  }
}

function checkArguments(name: unknown, columns: unknown, options: TableOptions): void {
  const isNamed = typeof name === 'string' && /^[^.\0]+(?:\.[^.\0]+)?$/.test(name) && !name.includes(' as ');
  if (!isNamed || !isRow(columns) || Object.keys(columns).length === 0 || !isRow(options)) {
    throw invalidModel(
      'model() needs a table and its columns.',
      "For example model('notes', { id: column.id() }).",
    );
  }
  const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
  const checks = {
    fillable: Array.isArray,
    hidden: Array.isArray,
    connection: isText,
    morphName: isText,
    globalScopes: (value: unknown) =>
      isRow(value) && Object.values(value).every((scope) => typeof scope === 'function'),
  };
  refuseUnknownOptions(`The model of ${name}`, options, Object.keys(checks));
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || checks[option as keyof typeof checks](value)) continue;
    const hint = 'fillable and hidden are lists, globalScopes holds functions, and the rest are text.';
    throw invalidModel(`The option ${option} of the model of ${name} cannot be ${kindOf(value)}.`, hint);
  }
}
