import { TenonError, type Database } from '@tenonjs/contracts';
import type { Field } from '../columns/field.js';
import { currentOrm, type Runtime } from '../orm.js';
import type { Loads } from '../query/spec.js';
import type { Row } from '../row.js';
import type { Connection } from '../table-query.js';
import type { Definition } from './definition.js';
import { logWrite, settle, type Undo } from './rollback-log.js';

const NOTHING: Row = Object.freeze({});

/** The values of one model. A loaded row is kept as it came, and copied at its first change. */
export class State {
  readonly definition: Definition;
  /** The loaded relations by name. */
  relations: Map<string, unknown> | undefined;
  /** How they were loaded, so that `refresh()` keeps their constraints. */
  loads: Loads | undefined;
  /** The names of what the query added to the model: counts, and `pivot`. */
  extras: readonly string[] | undefined;
  isSerializing = false;
  /** Its insert, while that runs. */
  inserting: Promise<boolean> | undefined;
  #orm: Runtime | undefined;
  #exists: boolean;
  #original: Row;
  #stored: Row;
  /** The objects that have been handed out, whose insides may change. */
  #lent: Map<Field, unknown> | undefined;
  #undo: Undo | undefined;

  constructor(definition: Definition, orm?: Runtime, row?: Row) {
    this.definition = definition;
    this.#orm = orm;
    this.#exists = row !== undefined;
    this.#original = this.#stored = row ?? NOTHING;
  }

  /** A model stays with the ORM that loaded it, or that it first used. */
  get orm(): Runtime {
    return (this.#orm ??= currentOrm(this.definition.name));
  }

  get db(): Connection {
    return this.orm.connection(this.definition.table.connection);
  }

  get exists(): boolean {
    if (this.#undo) this.#settle();
    return this.#exists;
  }

  join(orm: Runtime): void {
    this.#orm ??= orm;
  }

  has(field: Field): boolean {
    if (this.#undo) this.#settle();
    return this.#stored[field.name] !== undefined;
  }

  /** Undefined only for a new model that has not been given the value. */
  stored(field: Field): unknown {
    if (this.#undo) this.#settle();
    return this.#present(field, this.#stored[field.name]);
  }

  original(field: Field): unknown {
    if (this.#undo) this.#settle();
    return this.#present(field, this.#original[field.name]);
  }

  get(field: Field): unknown {
    const stored = this.stored(field);
    if (stored === undefined) return undefined;
    let value = this.#lent?.get(field);
    if (value !== undefined) return value;
    value = field.read(stored);
    if (typeof value === 'object' && value !== null) (this.#lent ??= new Map()).set(field, value);
    return value;
  }

  /** Like `get`, for a caller that will not change the value. */
  peek(field: Field): unknown {
    const stored = this.stored(field);
    return stored === undefined ? undefined : (this.#lent?.get(field) ?? field.read(stored));
  }

  put(field: Field, stored: unknown): void {
    if (this.#undo) this.#settle();
    this.#lent?.delete(field);
    this.#write(field, stored);
  }

  putAll(stored: Row): void {
    for (const name of Object.keys(stored)) this.put(this.definition.table.field(name), stored[name]);
  }

  /** The stored forms that differ from the database's. */
  changes(): Row {
    if (this.#undo) this.#settle();
    for (const [field, value] of this.#lent ?? []) {
      const stored = field.store(value);
      if (!field.isSame(stored, this.#stored[field.name])) this.#write(field, stored);
    }
    const changes: Row = {};
    if (this.#stored === this.#original) return changes;
    for (const field of this.definition.table.fields) {
      const stored = this.#stored[field.name];
      if (stored !== undefined && !field.isSame(stored, this.#original[field.name]))
        changes[field.name] = stored;
    }
    return changes;
  }

  /**
   * Notes a statement that has succeeded. A rollback makes `written` a change again, so that a
   * transaction that is retried saves it again, and takes back `supplied`, which the caller never set.
   */
  noteWrite(db: Database, exists: boolean, written: Row, supplied: Row = NOTHING): void {
    const [existed, original, stored] = [this.exists, this.#original, this.#stored];
    const replaced = Object.keys(supplied).map(
      (name) => [this.definition.table.field(name), stored[name]] as const,
    );
    if (stored === original) this.#stored = { ...stored };
    this.putAll(supplied);
    this.#exists = exists;
    this.#original = { ...original, ...written, ...supplied };
    this.#undo = logWrite(db, this.#undo, () => {
      for (const [field, value] of replaced) this.put(field, value);
      this.#exists = existed;
      this.#original = original;
    });
  }

  /** For the copy of a model whose row was deleted. */
  markDeleted(): void {
    this.#exists = false;
  }

  replace(row: Row): void {
    if (this.#undo) this.#settle();
    this.#original = this.#stored = row;
    this.#lent = undefined;
  }

  #settle(): void {
    const undo = this.#undo;
    this.#undo = undefined;
    this.#undo = settle(undo);
  }

  #write(field: Field, stored: unknown): void {
    if (this.relations && !field.isSame(stored, this.#stored[field.name])) {
      for (const name of this.relations.keys()) {
        if (this.definition.dependencies.get(name)?.includes(field.name)) this.relations.delete(name);
      }
    }
    if (this.#stored === this.#original) this.#stored = { ...this.#stored };
    this.#stored[field.name] = stored;
  }

  #present(field: Field, stored: unknown): unknown {
    if (stored !== undefined || !this.#exists) return stored;
    throw new TenonError(
      'E_ATTRIBUTE_MISSING',
      `${field.label} was not selected for this ${this.definition.name}.`,
      {
        hint: 'Add it to select().',
      },
    );
  }
}
