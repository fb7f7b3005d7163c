import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidRelation, kindOf, notSaved, quoted } from './errors.js';
import { definitionOf, type Definition } from './model/definition.js';
import { applyDefaults, saveOrThrow } from './model/persistence.js';
import type { AnyModel, ColumnName, InputOf, ModelClass } from './model/schema.js';
import { instantiate, isModel, stateOf } from './model/stateful.js';
import { currentOrm } from './orm.js';
import type { Part, RelationName } from './relations/paths.js';
import { associate } from './relations/relation-queries.js';
import type { Relation } from './relations/relation.js';
import { isRow, type Row } from './row.js';

interface FactoryOf<M> {
  readonly '~model': M;
}

/** Any column, fillable or not. A factory or a model stands for its key. */
type Values<M extends AnyModel> = {
  [Name in ColumnName<M>]?: InputOf<M, Name> | FactoryOf<AnyModel> | AnyModel | undefined;
};

/** The number counts the models that the factory has made, from 1. */
type Layer<M extends AnyModel> = Values<M> | ((number: number) => Values<M>);

/** The compiler does not look for extra keys in what a function returns. */
type Exact<M extends AnyModel, Given> = Given & Record<Exclude<keyof Given, ColumnName<M>>, never>;

type Made<M, IsMany> = IsMany extends true ? M[] : M;

interface Recipe {
  readonly definition: Definition;
  readonly states: Readonly<Record<string, unknown>>;
  /** Shared by a factory and all that derive from it. */
  readonly counter: { made: number };
  readonly layers: readonly ((number: number, position: number) => unknown)[];
  readonly parents: readonly (readonly [name: string, source: unknown])[];
  readonly afterwards: readonly ((model: never) => unknown)[];
  readonly count?: number;
}

/** Makes models for tests and seeders. Each call gives a new factory and leaves this one as it is. */
export class Factory<M extends AnyModel, States extends string = never, IsMany extends boolean = false> {
  declare readonly '~model': M;
  readonly #recipe: Recipe;

  constructor(recipe: Recipe) {
    this.#recipe = recipe;
  }

  /** Makes `make` and `create` give a list. */
  count(count: number): Factory<M, States, true> {
    if (Number.isSafeInteger(count) && count >= 0) return new Factory({ ...this.#recipe, count });
    throw invalidFactory('count() needs a whole number from 0.', 'For example count(3).');
  }

  /** Takes the name of a state, values, or a function that gives values. A later state wins. */
  state(state: States | Layer<M>): this {
    const { states, layers, definition } = this.#recipe;
    if (typeof state === 'string' && !Object.hasOwn(states, state)) {
      throw invalidFactory(
        `The factory of ${definition.name} has no state ${quoted(state)}.`,
        `Its states are: ${Object.keys(states).join(', ') || 'none'}.`,
      );
    }
    const layer = typeof state === 'string' ? states[state] : state;
    return this.#with({
      layers: [...layers, (number) => (typeof layer === 'function' ? layer(number) : layer)],
    });
  }

  /** The models take these values in turn. */
  sequence(...values: [Values<M>, ...Values<M>[]]): this {
    if (values.length === 0)
      throw invalidFactory('sequence() was given no values.', 'Give an object for each turn.');
    return this.#with({
      layers: [...this.#recipe.layers, (_, position) => values[position % values.length]],
    });
  }

  /** Gives all the models one parent, through a `belongsTo` or a `morphTo`. */
  for<Name extends RelationName<M>>(
    relation: Name,
    parent: Part<M, Name, 'related'> | FactoryOf<Part<M, Name, 'related'>>,
  ): this {
    if (this.#recipe.definition.relation(relation).settings.kind !== 'parent') {
      throw invalidRelation(
        `for() needs a belongsTo or a morphTo, and ${relation} is neither.`,
        'Use has().',
      );
    }
    return this.#with({ parents: [...this.#recipe.parents, [relation, parent]] });
  }

  /** Gives each model children. Through a pivot it also takes models that exist, and the pivot's values. */
  has<Name extends RelationName<M>>(
    relation: Name,
    children: FactoryOf<Part<M, Name, 'related'>> | readonly Part<M, Name, 'related'>[],
    pivot?: Row,
  ): this {
    const found = this.#recipe.definition.relation(relation);
    const { kind } = found.settings;
    const source: unknown = children;
    if (kind === 'parent' || (kind === 'child' && (pivot !== undefined || !(source instanceof Factory)))) {
      throw invalidRelation(
        `has() cannot fill ${found.label} with what it was given.`,
        'Use for() for a parent. Only a pivot takes existing models and values.',
      );
    }
    if (source instanceof Factory) source.#expect(found);
    return this.afterCreating(async (model) => {
      if (kind === 'child') return (source as Factory<AnyModel>).#create({}, found.keysFor(stateOf(model)));
      const related = source instanceof Factory ? await source.#create({}) : source;
      return (found.query(model) as { attach(models: unknown, values?: Row): Promise<void> }).attach(
        related,
        pivot,
      );
    });
  }

  afterCreating(callback: (model: M) => unknown): this {
    return this.#with({ afterwards: [...this.#recipe.afterwards, callback] });
  }

  /** Saves nothing, so a key that would need a new parent is left unset, and there are no children. */
  make(values: Values<M> = {}): Made<M, IsMany> {
    const parents = this.#recipe.parents.filter(([, source]) => !(source instanceof Factory));
    const models = Array.from({ length: this.#recipe.count ?? 1 }, (_, position) => {
      const entries = Object.entries(this.#values(position, values));
      return this.#instantiate(
        Object.fromEntries(entries.filter(([, value]) => !(value instanceof Factory))),
        parents,
        {},
      );
    });
    return this.#shape(models);
  }

  /** Saves the models with their parents and children, in one transaction. */
  async create(values: Values<M> = {}): Promise<Made<M, IsMany>> {
    const { name, table } = this.#recipe.definition;
    return this.#shape(
      await currentOrm(name)
        .connection(table.connection)
        .transaction(() => this.#create(values)),
    );
  }

  async #create(overrides: object, preset: Row = {}): Promise<AnyModel[]> {
    const { count = 1, afterwards, definition } = this.#recipe;
    const parents: [string, unknown][] = [];
    for (const [name, source] of count > 0 ? this.#recipe.parents : []) {
      parents.push([name, source instanceof Factory ? await source.#createOne() : source]);
    }
    const related = parents.flatMap(([name]) =>
      definition.relation(name).localFields.map((field) => field.name),
    );
    const models: AnyModel[] = [];
    for (let position = 0; position < count; position++) {
      const values = this.#values(position, overrides);
      for (const name of [...related, ...Object.keys(preset)]) values[name] = undefined;
      for (const [name, value] of Object.entries(values))
        if (value instanceof Factory) values[name] = await value.#createOne();
      const model = this.#instantiate(values, parents, preset);
      await saveOrThrow(model);
      for (const callback of afterwards) await callback(model as never);
      models.push(model);
    }
    return models;
  }

  async #createOne(): Promise<AnyModel> {
    if ((this.#recipe.count ?? 1) === 1) return (await this.#create({}))[0]!;
    throw invalidFactory(
      `A model has one parent, but the factory of ${this.#recipe.definition.name} has a count.`,
      'Remove count().',
    );
  }

  #values(position: number, overrides: object): Row {
    const { counter, layers, definition } = this.#recipe;
    const number = ++counter.made;
    const given = [...layers.map((layer) => layer(number, position)), overrides];
    const entries = given.flatMap((values) => Object.entries(definition.table.checkRow(values)));
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  #instantiate(values: Row, parents: Recipe['parents'], preset: Row): AnyModel {
    const { definition } = this.#recipe;
    const keyed = Object.entries(values).map(([name, value]) => [
      name,
      isModel(value) ? keyOf(value) : value,
    ]);
    const model = instantiate(definition, undefined, {
      ...definition.table.store(Object.fromEntries(keyed), 'any'),
      ...preset,
    });
    applyDefaults(stateOf(model));
    for (const [name, parent] of parents) associate(definition.relation(name), model, parent);
    return model;
  }

  #expect(relation: Relation): void {
    const { table, name } = this.#recipe.definition;
    if (relation.targets.some((target) => target.table === table)) return;
    throw invalidRelation(
      `${relation.label} does not lead to ${name}.`,
      `Give a factory of ${relation.targets[0]!.name}.`,
    );
  }

  #shape(models: AnyModel[]): Made<M, IsMany> {
    return (this.#recipe.count === undefined ? models[0] : models) as Made<M, IsMany>;
  }

  #with(changes: Partial<Recipe>): this {
    return new Factory({ ...this.#recipe, ...changes }) as this;
  }
}

function keyOf(model: AnyModel): unknown {
  const state = stateOf(model);
  if (!state.exists) throw notSaved(state.definition.name, 'use its key');
  return state.peek(state.definition.table.singleKey());
}

function invalidFactory(message: string, hint: string): TenonError {
  return new TenonError('E_FACTORY_INVALID', message, { hint });
}

export function defineFactory<
  M extends AnyModel,
  const Given extends Values<M>,
  States extends string = never,
>(
  Model: ModelClass<M>,
  values: (number: number) => Exact<NoInfer<M>, Given>,
  options: { states?: Record<States, Layer<NoInfer<M>>> } = {},
): Factory<M, States> {
  refuseUnknownOptions('defineFactory()', options, ['states']);
  const { states = {} } = options;
  if (typeof values !== 'function' || !isRow(states)) {
    const given = typeof values === 'function' ? states : values;
    throw invalidFactory(
      `defineFactory() cannot take ${kindOf(given)}.`,
      'Give a model, a function that gives its values, and { states }.',
    );
  }
  const recipe = {
    definition: definitionOf(Model),
    states,
    counter: { made: 0 },
    parents: [],
    afterwards: [],
  };
  return new Factory({ ...recipe, layers: [(number) => values(number)] });
}
