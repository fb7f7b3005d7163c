import { TenonError } from '@tenonjs/contracts';
import { identity } from '../columns/field.js';
import { invalidQuery, notSaved, undefinedValue } from '../errors.js';
import { isModel, stateIn, stateOf } from '../model/stateful.js';
import { assignments, insertRows } from '../query/bulk-writes.js';
import { amongStored, compareStored } from '../query/comparisons.js';
import {
  connectionOf,
  subjectOf,
  type Parent,
  type Pivot,
  type Place,
  type QuerySpec,
} from '../query/spec.js';
import { isRow, type Row } from '../row.js';
import type { TableQuery } from '../table-query.js';

export interface Entry {
  /** In its stored form. */
  readonly key: unknown;
  readonly values: Row;
}

/** By the identity of the key, so an id that is given twice counts once. */
export type Entries = ReadonlyMap<unknown, Entry>;

/** The rows of a pivot table that belong to one model, narrowed by `wherePivot`. */
export class PivotRows {
  readonly #spec: QuerySpec;
  readonly #pivot: Pivot;
  readonly #parent: Parent;
  readonly #place: Place;
  readonly #preset: Row;

  constructor(spec: QuerySpec, parent: Parent) {
    if (
      spec.where.length > 0 ||
      spec.joins.length > 0 ||
      spec.limit !== undefined ||
      spec.offset !== undefined
    ) {
      const hint = 'Use wherePivot(), or read the ids with pluck() and pass them.';
      throw invalidQuery(
        `A change to the pivot of ${parent.relation.label} cannot follow where(), a join or a limit.`,
        hint,
      );
    }
    this.#spec = spec;
    this.#pivot = spec.pivot!;
    this.#parent = parent;
    this.#place = { db: connectionOf(spec), table: '', pivot: this.#pivot.table.alias, taken: [] };
    this.#preset = { ...this.#pivot.preset, ...parent.relation.keysFor(stateOf(parent.model)) };
  }

  /** Takes an id or a model, a list of them, or pivot values by id in an object or a Map. */
  entries(given: unknown, shared: Row = {}): Entries {
    if (given === undefined) throw undefinedValue(`The list of ids for ${this.#parent.relation.label}`);
    const tag = Object.prototype.toString.call(given);
    let pairs: (readonly [unknown, unknown])[];
    if (isRow(given)) pairs = Object.entries(given);
    else if (tag === '[object Map]') pairs = [...(given as Map<unknown, unknown>)];
    else
      pairs = (Array.isArray(given) || tag === '[object Set]' ? [...(given as unknown[])] : [given]).map(
        (id) => [id, {}],
      );
    return new Map(
      pairs.map(([id, own]) => {
        const key = this.#keyOf(id);
        return [
          identity(key),
          {
            key,
            values: this.#ownValues({
              ...this.#pivot.table.checkRow(shared),
              ...this.#pivot.table.checkRow(own),
            }),
          },
        ];
      }),
    );
  }

  /** The ids of some entries, as the related model gives them. */
  ids(entries: readonly Entry[]): unknown[] {
    return entries.map(({ key }) => this.#pivot.key.read(key));
  }

  /** The values of one row, even if `wherePivot` would leave it out. */
  async read({ key }: Entry): Promise<Row> {
    const { table, foreign } = this.#pivot;
    const query = this.#place.db.table(table.name);
    const keys = { ...this.#parent.relation.keysFor(stateOf(this.#parent.model)), [foreign.name]: key };
    for (const [name, stored] of Object.entries(keys)) query.where(name, '=', stored);
    const [row] = await query.get();
    return Object.fromEntries(table.fields.map((field) => [field.name, field.read(row![field.name])]));
  }

  async insert(entries: readonly Entry[]): Promise<void> {
    const { table, foreign } = this.#pivot;
    const rows = entries.map(({ key, values }) => ({ ...values, [foreign.name]: foreign.read(key) }));
    await insertRows(this.#place.db, table, rows, this.#preset, this.#spec.orm.now());
    this.#parent.forget();
  }

  async update({ key, values }: Entry): Promise<number> {
    const count = await this.#query([key]).update(
      assignments(this.#pivot.table, values, this.#spec.orm.now()),
    );
    this.#parent.forget();
    return count;
  }

  /** Without entries, all of them. */
  async delete(entries?: readonly Entry[]): Promise<number> {
    const count = entries?.length === 0 ? 0 : await this.#query(entries?.map(({ key }) => key)).delete();
    this.#parent.forget();
    return count;
  }

  /** Runs `work` on the rows that exist, in a transaction in which the owner's other such changes wait. */
  change<Result>(work: (current: Entries) => Promise<Result>): Promise<Result> {
    const { db } = this.#place;
    return db.transaction(async () => {
      const owner = stateOf(this.#parent.model);
      if (owner.db === db && db.dialect !== 'sqlite') {
        const { local } = this.#parent.relation.links[0]!;
        const lock = db.table(owner.definition.table.name);
        compareStored(
          subjectOf(local),
          '=',
          owner.stored(local),
        )(lock, { ...this.#place, table: owner.definition.table.alias });
        lock.addSelect(local.name);
        lock.lockForUpdate();
        await lock.get();
      }
      const { foreign } = this.#pivot;
      const query = this.#query();
      query.addSelect(foreign.name);
      query.orderBy(foreign.name);
      const keys = (await query.get()).map((row) => foreign.storeUncast(row[foreign.name]));
      return work(new Map(keys.map((key) => [identity(key), { key, values: {} }])));
    });
  }

  #query(keys?: readonly unknown[]): TableQuery {
    const { table, where, foreign } = this.#pivot;
    const query = this.#place.db.table(table.name);
    for (const condition of where) condition(query, this.#place);
    if (keys) amongStored(subjectOf(foreign, 'pivot'), keys)(query, this.#place);
    return query;
  }

  #keyOf(id: unknown): unknown {
    const { foreign, key } = this.#pivot;
    if (!isModel(id)) return foreign.store(id);
    const state = stateIn(this.#spec.definition, id);
    if (!state.exists) throw notSaved(state.definition.name, `use it in ${this.#parent.relation.label}`);
    return state.stored(key);
  }

  /** Pivot values may come from a request, and must not move the row to another model. */
  #ownValues(values: Row): Row {
    const { foreign, morph } = this.#parent.relation.links[0]!;
    const key = [foreign, morph?.field, this.#pivot.foreign].find(
      (field) => field && values[field.name] !== undefined,
    );
    if (!key) return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
    throw new TenonError('E_MASS_ASSIGNMENT', `${key.label} is set by the relation.`, {
      hint: 'Leave it out of the pivot values.',
    });
  }
}
