import { inspect } from 'node:util';
import { notSaved } from '../errors.js';
import { addLoads, loadRelations } from '../query/eager-loads.js';
import type { Handle } from '../relations/handle.js';
import type { Constraints, HasPaths, Paths } from '../relations/paths.js';
import { RELATION } from './definition.js';
import { currentRow, deleteModel, saveModel } from './persistence.js';
import { Relating } from './relating.js';
import { routeField } from './route-binding.js';
import type { AnySchema, Some, Visible, VisibleJson } from './schema.js';
import { serialize } from './serialize.js';
import { stateOf } from './stateful.js';

/** What every model can do. A model's own class extends `model(table, columns)`. */
export class Model<S extends AnySchema = AnySchema> extends Relating<S> {
  declare readonly '~schema': S;

  /** Whether its row is in the database. */
  get exists(): boolean {
    return stateOf(this).exists;
  }

  /** Sets fillable attributes. It throws for any other key and for a bad value, and then sets none. */
  fill(values: Some<S, S['fillable']>): this {
    const state = stateOf(this);
    state.putAll(state.definition.table.store(values, 'fillable'));
    return this;
  }

  forceFill(values: Some<S>): this {
    const state = stateOf(this);
    state.putAll(state.definition.table.store(values, 'any'));
    return this;
  }

  /** Inserts the model, or updates its changed columns. False when a listener stopped that. */
  async save(): Promise<boolean> {
    return (await saveModel(this)) === 'saved';
  }

  async update(values: Some<S, S['fillable']>): Promise<boolean> {
    if (!stateOf(this).exists) throw notSaved(stateOf(this).definition.name, 'update it');
    return this.fill(values).save();
  }

  /** Soft where the model has soft deletes. False when a listener stopped it, or it was deleted already. */
  async delete(): Promise<boolean> {
    return (await deleteModel(this, false)) === 'deleted';
  }

  async forceDelete(): Promise<boolean> {
    return (await deleteModel(this, true)) === 'deleted';
  }

  async restore(): Promise<boolean> {
    const state = stateOf(this);
    const deletedAt = state.definition.table.requireDeletedAt();
    if (!state.exists) throw notSaved(state.definition.name, 'restore it');
    const before = state.stored(deletedAt);
    state.put(deletedAt, null);
    let isSaved = false;
    try {
      return (isSaved = await this.save());
    } finally {
      if (!isSaved && state.changes()[deletedAt.name] === null) state.put(deletedAt, before);
    }
  }

  trashed(): boolean {
    const state = stateOf(this);
    const { deletedAt } = state.definition.table;
    return deletedAt !== undefined && Boolean(state.stored(deletedAt));
  }

  /** Reads the row and the loaded relations again. Changes that were not saved are dropped. */
  async refresh(): Promise<this> {
    const state = stateOf(this);
    state.replace(await currentRow(state));
    const { relations, loads } = state;
    const again = [...(relations?.keys() ?? [])].map((name) => {
      const { [RELATION]: relation } = Reflect.get(this, name) as Handle;
      return [name, { relation, constraints: loads?.get(name)?.constraints ?? [] }] as const;
    });
    state.relations = undefined;
    await loadRelations([this], new Map(again), state.orm);
    return this;
  }

  /** Loads relations as `with()` does, again if they were loaded. */
  load<P extends string>(...paths: Paths<this, P>): Promise<this>;
  load<P extends string>(constraints: Constraints<this, P>): Promise<this>;
  load<const List extends readonly string[]>(this: NoInfer<HasPaths<List>>, ...paths: List): Promise<this>;
  async load(...given: unknown[]): Promise<this> {
    const { definition, orm } = stateOf(this);
    await loadRelations([this], addLoads(definition, undefined, given), orm);
    return this;
  }

  /** Whether one of the columns, or any at all, has a change that is not saved. */
  isDirty(...columns: (keyof S['values'] & string)[]): boolean {
    const state = stateOf(this);
    const changed = Object.keys(state.changes());
    const names = columns.map((name) => state.definition.table.field(name).name);
    return columns.length === 0 ? changed.length > 0 : names.some((name) => changed.includes(name));
  }

  getDirty(): Partial<S['values']> {
    const state = stateOf(this);
    const entries = Object.keys(state.changes()).map((name) => [
      name,
      state.get(state.definition.table.field(name)),
    ]);
    return Object.fromEntries(entries) as Partial<S['values']>;
  }

  /** The attribute as it was last read or saved. */
  getOriginal<Name extends keyof S['values'] & string>(column: Name): S['values'][Name] | undefined {
    const state = stateOf(this);
    const field = state.definition.table.field(column);
    const stored = state.original(field);
    return stored === undefined ? undefined : (field.read(stored) as S['values'][Name]);
  }

  /** What stands for the model in a URL: the value that `resolveRouteBinding` finds it by. */
  routeKey(column?: string): string {
    const state = stateOf(this);
    const value = state.get(routeField(state.definition, column)) as
      | string
      | number
      | bigint
      | null
      | undefined;
    if (value === undefined || value === null) throw notSaved(state.definition.name, 'put it in a URL');
    return String(value);
  }

  /** The attributes that are not hidden, with counts and loaded relations. */
  toObject(): Visible<S> {
    return serialize(this, 'toObject') as Visible<S>;
  }

  /** The same, with dates, big integers and bytes as text. */
  toJSON(): VisibleJson<S> {
    return serialize(this, 'toJSON') as VisibleJson<S>;
  }

  static {
    // Hidden attributes stay out of the console too.
    Object.defineProperty(this.prototype, inspect.custom, {
      value(this: Model, depth: number | null, options: object): string {
        return `${stateOf(this).definition.name} ${inspect(serialize(this, 'toObject'), { ...options, depth })}`;
      },
    });
  }
}
