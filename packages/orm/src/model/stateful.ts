import { invalidModel, kindOf } from '../errors.js';
import type { Runtime } from '../orm.js';
import type { Row } from '../row.js';
import { definitionOf, type Definition } from './definition.js';
import type { AnyModel } from './schema.js';
import { State } from './state.js';

/** Handed to the constructor around its arguments, which a subclass may not pass on. */
let loading: State | undefined;

export let stateOf: (model: object) => State;
export let isModel: (value: unknown) => value is AnyModel;

/** Keeps a model's state out of its properties, where `Object.keys` and spreading would find it. */
export class Stateful {
  readonly #state: State;

  static {
    stateOf = (model) => (model as Stateful).#state;
    isModel = (value): value is AnyModel => typeof value === 'object' && value !== null && #state in value;
  }

  constructor(values?: object) {
    if (loading?.definition.Class === (new.target as unknown)) {
      this.#state = loading!;
      loading = undefined;
      return;
    }
    this.#state = new State(definitionOf(new.target));
    if (values !== undefined) this.#state.putAll(this.#state.definition.table.store(values, 'fillable'));
  }
}

export function hydrate(definition: Definition, orm: Runtime, row: Row): AnyModel {
  loading = new State(definition, orm, row);
  try {
    return definition.checkFields(new definition.Class());
  } finally {
    loading = undefined;
  }
}

/** A new model with values that have been checked. */
export function instantiate(definition: Definition, orm: Runtime | undefined, stored: Row): AnyModel {
  const model = new definition.Class();
  if (orm) stateOf(model).join(orm);
  stateOf(model).putAll(stored);
  return model;
}

/** The state of a model that must be of this table. */
export function stateIn({ table, name }: Definition, model: unknown): State {
  const state = isModel(model) ? stateOf(model) : undefined;
  if (state?.definition.table === table) return state;
  throw invalidModel(
    `A ${name} was expected, not ${state?.definition.name ?? kindOf(model)}.`,
    `Give a ${name}.`,
  );
}
