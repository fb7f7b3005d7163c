import { TenonError, type Service } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Field } from '../columns/field.js';
import { quoted } from '../errors.js';
import { definitionOf, type Definition } from '../model/definition.js';
import { deleteModel, halted, saveOrThrow } from '../model/persistence.js';
import type { AnyModel, CreateInput, ModelClass } from '../model/schema.js';
import { instantiate, stateOf } from '../model/stateful.js';
import { queryOf } from '../model/statics.js';
import { orderOf } from '../query/clauses.js';
import { among, compare } from '../query/comparisons.js';
import { constrain, specOf } from '../query/conditions.js';
import { loadRelations } from '../query/eager-loads.js';
import type { Query } from '../query/query.js';
import { fetchModels } from '../query/read-models.js';
import { subjectOf, type Constraint, type QuerySpec } from '../query/spec.js';
import type { Row } from '../row.js';
import { invalidData, invalidParams, type Criteria } from './criteria.js';
import { HookedService, type Store } from './hooked-service.js';

/** The errors that a caller's data or parameters cause, and that a client may therefore see. */
const CALLERS_FAULTS = ['E_COLUMN_UNKNOWN', 'E_MASS_ASSIGNMENT', 'E_ATTRIBUTE_INVALID', 'E_QUERY_INVALID'];

class ModelStore implements Store<AnyModel> {
  readonly name: string;
  readonly key: string;
  readonly #definition: Definition;
  readonly #constraint: Constraint;

  constructor(definition: Definition, constraint: Constraint) {
    this.name = definition.name;
    this.key = definition.table.singleKey().name;
    this.#definition = definition;
    this.#constraint = constraint;
  }

  list({ id, query = {}, scope, sort = {}, limit, offset }: Criteria): Promise<AnyModel[]> {
    const spec = this.#spec();
    const { table } = this.#definition;
    const asked = blaming(invalidParams, () =>
      Object.entries(query).map(([name, value]) => among(subjectOf(this.#open(name)), [value].flat())),
    );
    const equal = [...Object.entries(scope), ...(id === undefined ? [] : [[this.key, id] as const])];
    const fixed = [
      ...spec.fixed,
      ...asked,
      ...equal.map(([name, value]) => compare(subjectOf(table.field(name)), '=', value)),
    ];
    const orders = [
      ...Object.entries(sort).map(([name, direction]) => orderOf(subjectOf(this.#open(name)), direction)),
      ...spec.orders,
    ];
    const most = Math.min(limit ?? Infinity, spec.limit ?? Infinity);
    // Items that tie come by rising id, as they do from a memory service.
    const byKey = orderOf(subjectOf(table.singleKey()), 'asc');
    return fetchModels({
      ...spec,
      fixed,
      orders: [...orders, byKey],
      limit: most === Infinity ? undefined : most,
      offset: offset ?? spec.offset,
    });
  }

  async create(data: Row, scope: Row): Promise<AnyModel> {
    const spec = this.#spec();
    const stored = this.#stored(data, scope);
    this.#require(stored);
    return this.#save(instantiate(this.#definition, spec.orm, stored), spec);
  }

  async change(criteria: Criteria, data: Row, isReplacing: boolean): Promise<AnyModel | undefined> {
    const stored = this.#stored(data, criteria.scope);
    if (isReplacing) {
      for (const field of this.#definition.table.fillable) {
        const { isKey, isGenerated, role, makeDefault, isNullable } = field.settings;
        if (stored[field.name] !== undefined || isKey || isGenerated || role || this.#isHidden(field))
          continue;
        if (makeDefault ?? isNullable) stored[field.name] = makeDefault ? field.store(makeDefault()) : null;
        else throw missing(field);
      }
    }
    const [model] = await this.list(criteria);
    if (!model) return undefined;
    stateOf(model).putAll(stored);
    return this.#save(model, this.#spec());
  }

  async remove(criteria: Criteria): Promise<AnyModel | undefined> {
    const [model] = await this.list(criteria);
    const outcome = model && (await deleteModel(model, false));
    if (outcome === 'halted') throw halted(model!, 'deleted');
    return outcome === 'deleted' ? model : undefined;
  }

  #spec(): QuerySpec {
    return specOf(constrain(queryOf(this.#definition.Class), this.#constraint));
  }

  #isHidden(field: Field): boolean {
    return !this.#definition.table.visible.includes(field);
  }

  /** A filter or an order would reveal a hidden value bit by bit. */
  #open(name: string): Field {
    const field = this.#definition.table.find(name);
    if (field && !this.#isHidden(field) && field.kind !== 'json') return field;
    throw invalidParams(`A ${this.name} cannot be found or sorted by ${quoted(name)}.`);
  }

  #stored(data: Row, scope: Row): Row {
    const { table } = this.#definition;
    const [stored, forced] = [
      blaming(invalidData, () => table.store(data, 'fillable')),
      table.store(scope, 'any'),
    ];
    const clash = Object.keys(forced).find(
      (name) => stored[name] !== undefined && !table.field(name).isSame(stored[name], forced[name]),
    );
    if (clash === undefined) return { ...stored, ...forced };
    throw invalidData(`The field ${quoted(clash)} cannot be given that value.`);
  }

  #require(stored: Row): void {
    for (const field of this.#definition.table.fillable) {
      if (!field.isOptional && stored[field.name] === undefined) throw missing(field);
    }
  }

  /** What comes back from a write has the relations that a read has. */
  async #save(model: AnyModel, { loads, orm }: QuerySpec): Promise<AnyModel> {
    await saveOrThrow(model);
    const { relations } = stateOf(model);
    if (loads)
      await loadRelations([model], new Map([...loads].filter(([name]) => !relations?.has(name))), orm);
    return model;
  }
}

function missing(field: Field): TenonError {
  return invalidData(`The field ${quoted(field.name)} is required.`);
}

function blaming<Result>(toError: typeof invalidData, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof TenonError && CALLERS_FAULTS.includes(error.code)
      ? toError(error.message, error)
      : error;
  }
}

/** A service over a model. It writes fillable columns only, and neither filters nor sorts by hidden ones. */
export function createModelService<M extends AnyModel>(
  Model: ModelClass<M>,
  options: {
    /** Shapes every read: conditions, an order, the most that one call gives, relations to load. */
    query?: (query: Query<NoInfer<M>>) => void;
  } = {},
): Service<M, CreateInput<M>> {
  refuseUnknownOptions('createModelService()', options, ['query']);
  return new HookedService(
    new ModelStore(definitionOf(Model), options.query ?? (() => {})) as Store<AnyModel> as Store<M>,
  );
}
