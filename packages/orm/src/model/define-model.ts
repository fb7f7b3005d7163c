import type { Columns } from '../columns/column.js';
import { invalidModel } from '../errors.js';
import type { Conditions } from '../query/conditions.js';
import { defineTable } from './definition.js';
import { Model } from './model.js';
import type { AnySchema, Schema, Some, WithTrait } from './schema.js';
import { isModel, stateOf } from './stateful.js';
import { statics, type ModelStatics } from './statics.js';
import { Table } from './table.js';

export interface ModelOptions<C extends Columns, Fillable, Hidden, GlobalScopes extends string> {
  /** What `create`, `fill` and `update` take. By default every column but a generated key and the timestamps. */
  fillable?: readonly Fillable[];
  /** Left out of `toJSON()` and `toObject()`. */
  hidden?: readonly Hidden[];
  /** The name of a connection other than the default one. */
  connection?: string;
  /** What the type column of a polymorphic relation holds for this model. By default the table's name. */
  morphName?: string;
  /** Conditions that every query gets, unless it asks `withoutGlobalScope(name)`. */
  globalScopes?: Record<
    GlobalScopes,
    (query: Conditions<{ '~schema': Schema<string, NoInfer<C>, never, never, never> }>) => void
  >;
}

/** The class that a model extends. */
export interface ModelBase<S extends AnySchema> extends ModelStatics {
  new (values?: Some<S, S['fillable']>): Model<S> & S['values'];
}

/** Makes the class for a model to extend: `class Order extends model('orders', { id: column.id() }) {}`. */
export function model<
  Name extends string,
  C extends Columns,
  Fillable extends keyof C & string = Exclude<keyof C & string, WithTrait<C, 'managed'>>,
  Hidden extends keyof C & string = never,
  GlobalScopes extends string = never,
>(
  table: Name,
  columns: C,
  options: ModelOptions<C, Fillable, Hidden, GlobalScopes> = {},
): ModelBase<Schema<Name, C, Fillable, Hidden, GlobalScopes>> {
  const described = new Table(table, columns, options);
  const Base = Object.assign(class extends Model {}, statics);
  for (const field of described.fields) {
    if (field.name in Model.prototype || field.name === 'pivot') {
      throw invalidModel(
        `${field.label} has the name of something that every model has.`,
        'Rename the column, or leave it out of the model.',
      );
    }
    Object.defineProperty(Base.prototype, field.name, {
      get(this: object): unknown {
        // Tools that list a prototype's members read them on the prototype itself.
        return isModel(this) ? stateOf(this).get(field) : undefined;
      },
      set(this: object, value: unknown): void {
        stateOf(this).put(field, field.store(value));
      },
    });
  }
  defineTable(Base, described);
  return Base as never;
}
