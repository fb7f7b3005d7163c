import { TenonError, type CodecType } from '@tenonjs/contracts';
import { invalidModel, notSaved } from './errors.js';
import { definitionOf, type Definition } from './model/definition.js';
import type { State } from './model/state.js';
import { hydrate, instantiate, isModel, Stateful, stateOf } from './model/stateful.js';
import { currentOrm } from './orm.js';
import type { Row } from './row.js';

/** Both, since two classes may share a table, or a name. */
interface StoredClass {
  readonly model: string;
  readonly table: string;
}

interface StoredKey extends StoredClass {
  readonly key: readonly unknown[];
  readonly isTrashed: boolean;
  /** Only for a model whose row is gone, so that there is nothing to load. */
  readonly lastRow?: Row;
}

interface StoredAttributes extends StoredClass {
  /** Absent for a model that is not saved. */
  readonly row: Row | undefined;
  readonly changes: Row;
  readonly extras: Row;
  readonly relations: Map<string, unknown> | undefined;
}

/** The classes that a stored name can select: those that were given, and those that this process stored. */
class ModelClasses {
  readonly #definitions = new Map<string, Set<Definition>>();
  readonly #given: readonly unknown[];
  #seen = 0;

  /** The list may grow later, and may hold other things than models. */
  constructor(given: readonly unknown[]) {
    this.#given = given;
  }

  add(definition: Definition): StoredClass {
    const stored = { model: definition.name, table: definition.table.name };
    const namesakes = this.#definitions.get(labelOf(stored)) ?? new Set();
    this.#definitions.set(labelOf(stored), namesakes.add(definition));
    return stored;
  }

  get(stored: StoredClass): Definition | undefined {
    for (; this.#seen < this.#given.length; this.#seen++) {
      const value = this.#given[this.#seen];
      if (typeof value === 'function' && value.prototype instanceof Stateful) this.add(definitionOf(value));
    }
    const [definition, another] = this.#definitions.get(labelOf(stored)) ?? [];
    if (!another) return definition;
    throw invalidModel(
      `Two classes are stored as ${labelOf(stored)}.`,
      'Give one of them a static modelName.',
    );
  }
}

/** For jobs: a model is stored by its key, and loaded afresh without its relations, unless it was deleted. */
export function modelsByKey(models: readonly unknown[]): CodecType {
  const classes = new ModelClasses(models);
  return {
    name: 'ModelKey',
    matches: isModel,
    encode(model): StoredKey {
      const state = stateOf(model);
      const { name, table } = state.definition;
      const key = table.requireKeys().map((field) => state.original(field));
      if (key.includes(undefined)) throw notSaved(name, 'store it in a job');
      return {
        ...classes.add(state.definition),
        key,
        ...(!state.exists && { lastRow: lastRowOf(state) }),
        isTrashed:
          table.deletedAt !== undefined &&
          state.has(table.deletedAt) &&
          state.original(table.deletedAt) !== null,
      };
    },
    async decode(data) {
      const stored = Object(data) as StoredKey;
      const definition = classes.get(stored);
      if (!definition || definition.table.keys.length !== stored.key?.length) {
        throw new TenonError(
          'E_JOB_MODEL_UNKNOWN',
          `This worker knows no model ${labelOf(stored)} with such a key.`,
          {
            hint: 'Export it from a file in app/models, then retry the job. A renamed class keeps its old name with static modelName.',
          },
        );
      }
      if (!stored.lastRow) return load(definition, stored);
      const model = hydrate(definition, currentOrm(definition.name), stored.lastRow);
      stateOf(model).markDeleted();
      return model;
    },
  };
}

/** For the cache: a model is stored as it is, with its hidden attributes and loaded relations. */
export function modelsByAttributes(models: readonly unknown[]): CodecType {
  const classes = new ModelClasses(models);
  return {
    name: 'Model',
    matches: isModel,
    encode(model): StoredAttributes {
      const state = stateOf(model);
      const changes = state.changes();
      const selected = state.definition.table.fields.filter((field) => state.has(field));
      // A column that was set without having been selected has no original.
      const row = selected.flatMap((field) => {
        try {
          return [[field.name, state.original(field)] as const];
        } catch {
          return [];
        }
      });
      return {
        ...classes.add(state.definition),
        row: state.exists ? Object.fromEntries(row) : undefined,
        changes,
        extras: Object.fromEntries(state.extras?.map((name) => [name, (model as Row)[name]]) ?? []),
        relations: state.relations,
      };
    },
    decode(data) {
      const stored = Object(data) as StoredAttributes;
      const definition = classes.get(stored);
      if (!definition) {
        throw new TenonError(
          'E_VALUE_UNREADABLE',
          `Cannot read a stored ${labelOf(stored)}: its class is not loaded.`,
          {
            hint: 'Export it from a file in app/models.',
          },
        );
      }
      const model = stored.row
        ? hydrate(definition, currentOrm(definition.name), stored.row)
        : instantiate(definition, undefined, {});
      const state = stateOf(model);
      state.putAll(stored.changes);
      for (const [name, loaded] of stored.relations ?? [])
        definition.relation(name).remember([state], [loaded]);
      if (Object.keys(stored.extras).length > 0) state.extras = Object.keys(stored.extras);
      return Object.assign(model, stored.extras);
    },
  };
}

/** Hidden attributes stay out, since a job is stored unencrypted and a failed one is kept. */
function lastRowOf(state: State): Row {
  const { keys, visible } = state.definition.table;
  const values = [...keys, ...visible].map((field) => [field.name, state.original(field)] as const);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** Past the global scopes, since a worker has no tenant or user and the key was checked at dispatch. */
async function load(definition: Definition, { key, isTrashed }: StoredKey): Promise<unknown> {
  // Here, so that the provider stays light.
  const { statementsOf } = await import('./model/statements.js');
  const { toModels } = await import('./query/read-models.js');
  const { emptySpec } = await import('./query/spec.js');
  const { name, table } = definition;
  const orm = currentOrm(name);
  const { rows } = await statementsOf(orm.connection(table.connection), table).find(
    key,
    isTrashed ? 'with' : 'without',
  );
  const [model] = await toModels(emptySpec(orm, definition), rows);
  if (model) return model;
  throw new TenonError('E_JOB_MODEL_MISSING', `The ${name} ${key.join(', ')} of this job has been deleted.`, {
    hint: 'Restore it and retry the job, or forget the job. A job that may outlive its model should hold the id instead.',
  });
}

function labelOf({ model, table }: StoredClass): string {
  return `${model} (${table})`;
}
