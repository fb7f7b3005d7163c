import type { ColumnKind } from '../columns/column-type.js';
import { modelNotFound } from '../errors.js';
import { currentOrm } from '../orm.js';
import type { Where } from '../query/conditions.js';
import { addLoads, loadRelations } from '../query/eager-loads.js';
import { Query, type MatchAndValues } from '../query/query.js';
import { findByKey } from '../query/read-models.js';
import { emptySpec } from '../query/spec.js';
import type { Reference } from '../query/types.js';
import type { Constraints, Paths } from '../relations/paths.js';
import { definitionOf } from './definition.js';
import { routeField } from './route-binding.js';
import type { AnyModel, ColumnName, CreateInput, Enough, KeyOf, ModelClass } from './schema.js';
import { stateIn } from './stateful.js';

/** A model's columns as plain data, for code that derives something from them. */
export interface ModelDescription {
  readonly name: string;
  readonly table: string;
  readonly columns: readonly {
    readonly name: string;
    readonly kind: ColumnKind;
    readonly isKey: boolean;
    readonly isNullable: boolean;
    /** `create()` does not need it. */
    readonly isOptional: boolean;
    readonly isFillable: boolean;
    readonly isHidden: boolean;
    /** The attribute's type is the application's own, and not the kind's. */
    readonly hasCast: boolean;
    readonly precision?: number;
    readonly scale?: number;
    readonly values?: readonly string[];
  }[];
}

/** The static methods of every model. Those that a query also has are short for `query()` and that method. */
export interface ModelStatics {
  query<M extends AnyModel>(this: ModelClass<M>): Query<M>;
  where<M extends AnyModel, Name extends Reference<M>>(
    this: ModelClass<M>,
    ...condition: Where<NoInfer<M>, Name>
  ): Query<M>;
  with<M extends AnyModel, P extends string>(this: ModelClass<M>, ...paths: Paths<NoInfer<M>, P>): Query<M>;
  with<M extends AnyModel, P extends string>(
    this: ModelClass<M>,
    constraints: Constraints<NoInfer<M>, P>,
  ): Query<M>;
  all<M extends AnyModel>(this: ModelClass<M>): Promise<M[]>;
  /** Undefined when there is none, also for an id that the key cannot hold. */
  find<M extends AnyModel>(this: ModelClass<M>, id: KeyOf<NoInfer<M>>): Promise<M | undefined>;
  /** Its error has the status 404. */
  findOrFail<M extends AnyModel>(this: ModelClass<M>, id: KeyOf<NoInfer<M>>): Promise<M>;
  /** Finds the model for a route's parameter, by `column`, `static routeKeyName` or the key. */
  resolveRouteBinding<M extends AnyModel>(
    this: ModelClass<M>,
    value: string,
    column?: string,
  ): Promise<M | undefined>;
  create<M extends AnyModel>(this: ModelClass<M>, values: CreateInput<NoInfer<M>>): Promise<M>;
  forceCreate<M extends AnyModel>(
    this: ModelClass<M>,
    values: NoInfer<Enough<M['~schema'], ColumnName<M>>>,
  ): Promise<M>;
  firstOrCreate<M extends AnyModel, Matched extends M['~schema']['fillable']>(
    this: ModelClass<M>,
    ...given: MatchAndValues<NoInfer<M>, Matched>
  ): Promise<M>;
  updateOrCreate<M extends AnyModel, Matched extends M['~schema']['fillable']>(
    this: ModelClass<M>,
    ...given: MatchAndValues<NoInfer<M>, Matched>
  ): Promise<M>;
  /** Loads relations for models that have been read already, with one query for each relation. */
  load<M extends AnyModel, P extends string>(
    this: ModelClass<M>,
    models: readonly NoInfer<M>[],
    ...paths: Paths<NoInfer<M>, P>
  ): Promise<void>;
  load<M extends AnyModel, P extends string>(
    this: ModelClass<M>,
    models: readonly NoInfer<M>[],
    constraints: Constraints<NoInfer<M>, P>,
  ): Promise<void>;
  describe(): ModelDescription;
}

export function queryOf(Class: unknown): Query<AnyModel> {
  const definition = definitionOf(Class);
  return new Query(emptySpec(currentOrm(definition.name), definition));
}

type Method = (this: unknown, ...parameters: never[]) => unknown;

function forward(method: keyof Query<AnyModel>): Method {
  return function (...parameters) {
    const query = queryOf(this);
    return (query[method] as Method).apply(query, parameters);
  };
}

/** It rejects where `forward` would throw. */
function forwardAsync(method: keyof Query<AnyModel>): Method {
  const call = forward(method);
  return async function (...parameters) {
    return call.apply(this, parameters);
  };
}

async function find(this: unknown, id: unknown): Promise<AnyModel | undefined> {
  const definition = definitionOf(this);
  return await findByKey(currentOrm(definition.name), definition, id);
}

export const statics: Record<keyof ModelStatics, Method> = {
  query() {
    return queryOf(this);
  },
  where: forward('where'),
  with: forward('with'),
  all: forwardAsync('get'),
  find,
  async findOrFail(id: unknown) {
    const model = await find.call(this, id);
    if (model) return model;
    throw modelNotFound(definitionOf(this).name);
  },
  async resolveRouteBinding(value: string, column?: string) {
    const definition = definitionOf(this);
    const field = routeField(definition, column);
    if (definition.table.keys.length === 1 && definition.table.keys[0] === field)
      return find.call(this, value);
    return queryOf(this)
      .where(field.name as never, value as never)
      .first();
  },
  create: forwardAsync('create'),
  forceCreate: forwardAsync('forceCreate'),
  firstOrCreate: forwardAsync('firstOrCreate'),
  updateOrCreate: forwardAsync('updateOrCreate'),
  async load(models: readonly object[], ...given: unknown[]) {
    const definition = definitionOf(this);
    const loads = addLoads(definition, undefined, given);
    const orms = models.map((model) => stateIn(definition, model).orm);
    for (const orm of new Set(orms))
      await loadRelations(
        models.filter((_, index) => orms[index] === orm),
        loads,
        orm,
      );
  },
  describe(): ModelDescription {
    const { name, table } = definitionOf(this);
    const columns = table.fields.map((field) => ({
      name: field.name,
      kind: field.kind,
      isKey: table.keys.includes(field),
      isNullable: field.settings.isNullable ?? false,
      isOptional: field.isOptional,
      isFillable: table.fillable.has(field),
      isHidden: !table.visible.includes(field),
      hasCast: field.settings.cast !== undefined,
      ...field.settings.type.details,
    }));
    return { name, table: table.name, columns };
  },
};
