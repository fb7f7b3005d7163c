import type { Columns } from '../columns/column.js';
import type {
  AnyModel,
  ColumnName,
  CreateInput,
  Enough,
  InputsOf,
  KeyOf,
  ValueOf,
  ValuesOf,
} from '../model/schema.js';
import { stateOf } from '../model/stateful.js';
import { orderOf } from '../query/clauses.js';
import { among, compare } from '../query/comparisons.js';
import { change, specOf } from '../query/conditions.js';
import { createModel, findOrCreate } from '../query/create-models.js';
import { Query } from '../query/query.js';
import { emptySpec, subjectOf, type QuerySpec, type Subject } from '../query/spec.js';
import type { Comparison } from '../query/types.js';
import type { Row } from '../row.js';
import { isExpression, type Direction } from '../table-query.js';
import { narrowed } from './fetch-related.js';
import { PivotRows, type Entries, type Entry } from './pivot-rows.js';
import { parentOf } from './relation-queries.js';

export type Pivoted<M, P extends Columns> = M & { pivot: ValuesOf<P> };
export type PivotValues<P extends Columns> = { [Name in keyof P]?: InputsOf<P>[Name] | undefined };

type Id<M extends AnyModel> = ValueOf<M, M['~schema']['key']>;
type Target<M extends AnyModel> = M | KeyOf<M>;
type Targets<M extends AnyModel> = Target<M> | readonly Target<M>[] | ReadonlySet<Target<M>>;
type TargetsWithValues<M extends AnyModel, P extends Columns> =
  | Targets<M>
  | { readonly [id: string]: PivotValues<P> }
  | ReadonlyMap<Target<M>, PivotValues<P>>;

export interface PivotChanges<Key> {
  attached: Key[];
  detached: Key[];
  updated: Key[];
}

/** A query for models that are reached through a pivot table. Each comes with its `pivot`. */
export class PivotQuery<M extends AnyModel, P extends Columns> extends Query<Pivoted<M, P>> {
  /** It also narrows `detach`, `sync` and `toggle`, and a row that is attached gets a value that `=` asks for. */
  wherePivot<Name extends keyof P & string>(...condition: Comparison<Name, InputsOf<P>[Name]>): this {
    const subject = this.#subject(condition[0]);
    const [operator, value] = condition.length > 2 ? condition.slice(1) : ['=', condition[1]];
    const pivot = narrowed(specOf(this), compare(subject, operator, value)).pivot!;
    const stored = operator === '=' && !isExpression(value) ? subject.field.comparable(value) : undefined;
    return change(this, {
      pivot:
        stored === undefined
          ? pivot
          : { ...pivot, preset: { ...pivot.preset, [subject.field.name]: stored } },
    });
  }

  wherePivotIn<Name extends keyof P & string>(
    column: Name,
    values: object & Iterable<InputsOf<P>[Name]>,
  ): this {
    return change(this, narrowed(specOf(this), among(this.#subject(column), values)));
  }

  orderByPivot(column: keyof P & string, direction: Direction = 'asc'): this {
    return change(this, { orders: [...specOf(this).orders, orderOf(this.#subject(column), direction)] });
  }

  #subject(column: string): Required<Subject> {
    return subjectOf(specOf(this).pivot!.table.field(column), 'pivot');
  }
}

/** The query of `belongsToMany`, `morphToMany` and `morphedByMany`. */
export class BelongsToManyQuery<M extends AnyModel, P extends Columns> extends PivotQuery<M, P> {
  /** Adds a pivot row for each id, whether or not there is one. `values` go to all of them. */
  async attach(ids: TargetsWithValues<M, P>, values?: PivotValues<P>): Promise<void> {
    const rows = this.#rows();
    await rows.insert([...rows.entries(ids, values).values()]);
  }

  /** With no argument it detaches all. Gives the number of pivot rows. */
  async detach(...ids: [] | [ids: Targets<M>]): Promise<number> {
    const rows = this.#rows();
    return rows.delete(ids.length === 0 ? undefined : [...rows.entries(ids[0]).values()]);
  }

  /** Leaves exactly these attached. A row that stays keeps its values, apart from those that are given. */
  sync(ids: TargetsWithValues<M, P>): Promise<PivotChanges<Id<M>>> {
    return this.#change(ids, (wanted, current) => [without(current, wanted), having(wanted, current)]);
  }

  syncWithoutDetaching(ids: TargetsWithValues<M, P>): Promise<PivotChanges<Id<M>>> {
    return this.#change(ids, (wanted, current) => [[], having(wanted, current)]);
  }

  /** Detaches those that are attached, and attaches the rest. */
  toggle(ids: TargetsWithValues<M, P>): Promise<PivotChanges<Id<M>>> {
    return this.#change(ids, (wanted, current) => [having(wanted, current), []]);
  }

  /** Gives the number of pivot rows that matched. */
  async updateExistingPivot(id: Target<M>, values: PivotValues<P>): Promise<number> {
    const rows = this.#rows();
    const [entry] = rows.entries([id], values).values();
    return rows.update(entry!);
  }

  /** Creates the model and attaches it, or does neither. */
  override create(values: CreateInput<M>, pivot?: PivotValues<P>): Promise<Pivoted<M, P>> {
    return this.#attachNew((spec) => createModel(spec, values, 'fillable'), pivot);
  }

  override forceCreate(
    values: Enough<M['~schema'], ColumnName<M>>,
    pivot?: PivotValues<P>,
  ): Promise<Pivoted<M, P>> {
    return this.#attachNew((spec) => createModel(spec, values, 'any'), pivot);
  }

  /** `firstOrCreate` and `updateOrCreate` look in the whole related table, and attach what they find or create. */
  protected override findOrCreate(
    match: unknown,
    values: unknown,
    isUpdating: boolean,
  ): Promise<Pivoted<M, P>> {
    return this.#attachNew((spec) => findOrCreate(spec, match, values, isUpdating));
  }

  #rows(): PivotRows {
    return new PivotRows(specOf(this), parentOf(this));
  }

  async #change(
    ids: unknown,
    plan: (wanted: Entries, current: Entries) => [detached: Entry[], kept: Entry[]],
  ): Promise<PivotChanges<Id<M>>> {
    const rows = this.#rows();
    const wanted = rows.entries(ids);
    return rows.change(async (current) => {
      const [detached, kept] = plan(wanted, current);
      const attached = without(wanted, current);
      const updated = kept.filter(({ values }) => Object.keys(values).length > 0);
      await rows.delete(detached);
      await rows.insert(attached);
      for (const entry of updated) await rows.update(entry);
      return {
        attached: rows.ids(attached),
        detached: rows.ids(detached),
        updated: rows.ids(updated),
      } as PivotChanges<Id<M>>;
    });
  }

  async #attachNew(obtain: (spec: QuerySpec) => Promise<AnyModel>, values: Row = {}): Promise<Pivoted<M, P>> {
    const { orm, definition, trashed, skippedScopes } = specOf(this);
    const rows = this.#rows();
    return rows.change(async (current) => {
      const model = await obtain({ ...emptySpec(orm, definition), trashed, skippedScopes });
      const entries = rows.entries(model, values);
      await rows.insert(without(entries, current));
      stateOf(model).extras = ['pivot'];
      return Object.assign(model, { pivot: await rows.read([...entries.values()][0]!) }) as Pivoted<M, P>;
    });
  }
}

function without(entries: Entries, others: Entries): Entry[] {
  return [...entries].flatMap(([id, entry]) => (others.has(id) ? [] : [entry]));
}

function having(entries: Entries, others: Entries): Entry[] {
  return [...entries].flatMap(([id, entry]) => (others.has(id) ? [entry] : []));
}
