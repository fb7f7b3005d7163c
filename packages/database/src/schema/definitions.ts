import { invalidSchema, show } from '../errors.js';
import type { Blueprint } from './blueprint.js';
import type { Column, ForeignKey, ReferentialAction } from './changes.js';
import { checkIdentifier } from './identifier.js';
import { columnList, guessTable } from './names.js';

const ACTIONS = ['cascade', 'restrict', 'set null', 'no action'];

export class ColumnDefinition {
  readonly #column: Column;
  readonly #table: Blueprint;

  constructor(column: Column, table: Blueprint) {
    this.#column = column;
    this.#table = table;
  }

  nullable(value = true): this {
    this.#column.nullable = value;
    return this;
  }

  /** Takes a value, or `db.raw(sql)`. */
  default(value: unknown): this {
    this.#column.default = value;
    return this;
  }

  /** Makes the time of the insert the default. */
  useCurrent(): this {
    this.#require(this.#column.type.kind === 'instant', 'useCurrent()', 'a timestamp');
    this.#column.useCurrent = true;
    return this;
  }

  /** Refuses negative values, on every dialect. */
  unsigned(): this {
    this.#require(/integer|decimal|double/i.test(this.#column.type.kind), 'unsigned()', 'a number');
    this.#column.unsigned = true;
    return this;
  }

  unique(name?: string): this {
    this.#table.unique(this.#column.name, name);
    return this;
  }

  index(name?: string): this {
    this.#table.index(this.#column.name, name);
    return this;
  }

  primary(): this {
    this.#table.primary(this.#column.name);
    return this;
  }

  /** Redefines a column that exists. Its keys stay, and a modifier that is not repeated is dropped. */
  change(): this {
    this.#column.change = true;
    return this;
  }

  /** Adds a foreign key. By default `user_id` refers to `users.id`. */
  constrained(table = guessTable(this.#column.name), column = 'id'): ForeignKeyDefinition {
    return this.references(column).on(table);
  }

  references(column: string): ForeignKeyDefinition {
    return this.#table.foreign(this.#column.name).references(column);
  }

  #require(holds: boolean, modifier: string, type: string): void {
    if (!holds)
      throw invalidSchema(
        `"${this.#column.name}" is not ${type}, so it cannot have ${modifier}.`,
        'Remove the modifier.',
      );
  }
}

export class ForeignKeyDefinition {
  readonly #key: ForeignKey;

  constructor(key: ForeignKey) {
    this.#key = key;
  }

  references(columns: string | readonly string[]): this {
    this.#key.references = columnList(columns);
    return this;
  }

  on(table: string): this {
    this.#key.on = checkIdentifier(table);
    return this;
  }

  onDelete(action: ReferentialAction): this {
    this.#key.onDelete = checkAction(action);
    return this;
  }

  onUpdate(action: ReferentialAction): this {
    this.#key.onUpdate = checkAction(action);
    return this;
  }

  cascadeOnDelete(): this {
    return this.onDelete('cascade');
  }

  nullOnDelete(): this {
    return this.onDelete('set null');
  }

  restrictOnDelete(): this {
    return this.onDelete('restrict');
  }

  cascadeOnUpdate(): this {
    return this.onUpdate('cascade');
  }
}

function checkAction(action: unknown): ReferentialAction {
  const known = typeof action === 'string' ? action.toLowerCase() : '';
  if (ACTIONS.includes(known)) return known as ReferentialAction;
  throw invalidSchema(
    `${show(action)} is not an action of a foreign key.`,
    `Use one of: ${ACTIONS.join(', ')}.`,
  );
}
