import { TenonError } from '@tenonjs/contracts';
import type { Field } from '../columns/field.js';
import { invalidQuery, invalidRelation, notSaved, quoted } from '../errors.js';
import type { Definition } from '../model/definition.js';
import type { State } from '../model/state.js';
import { stateOf } from '../model/stateful.js';
import type { Runtime } from '../orm.js';
import { buildSource } from '../query/build.js';
import { amongStored, anyOf, compare, compareStored } from '../query/comparisons.js';
import { change, constrain, specOf } from '../query/conditions.js';
import {
  emptySpec,
  subjectOf,
  type Condition,
  type Constraint,
  type Place,
  type QuerySpec,
} from '../query/spec.js';
import type { Row } from '../row.js';
import type { TableQuery } from '../table-query.js';
import { fetchRelated, narrowed } from './fetch-related.js';
import type { Link, PivotColumns } from './link.js';

export interface RelationSettings {
  readonly owner: Definition;
  /** `child` holds the key of its owner, `parent` is held by its owner, and `pivot` has a table between. */
  readonly kind: 'child' | 'parent' | 'pivot';
  readonly isMany: boolean;
  readonly Query: new (spec: QuerySpec) => object;
  /** Called on first use, when the relation has its name and the related class exists. */
  readonly link: (settings: RelationSettings) => Link[];
  readonly name?: string | undefined;
  readonly constraints?: readonly Constraint[];
  readonly pivotColumns?: PivotColumns;
}

/** One of the nine kinds of relation. All have one link, apart from `morphTo`, which has one for each model. */
export class Relation {
  readonly settings: RelationSettings;
  #links: Link[] | undefined;

  constructor(settings: RelationSettings) {
    this.settings = settings;
  }

  get links(): readonly Link[] {
    return (this.#links ??= this.settings.link(this.settings));
  }

  get targets(): Definition[] {
    return this.links.map(({ related }) => related);
  }

  /** The owner's columns that say which rows are related. */
  get localFields(): Field[] {
    const { local, ownerMorph } = this.links[0]!;
    return ownerMorph ? [local, ownerMorph.field] : [local];
  }

  get label(): string {
    return `${this.settings.owner.name}.${this.settings.name ?? '(a relation)'}`;
  }

  /** The query for one model's related rows. */
  query(model: object): object {
    const state = stateOf(model);
    const link = this.#linkOf(state);
    const used = link ?? this.links[0]!;
    const query = this.#start(used, state.orm, []);
    const key = link && keyFor(link, state);
    const subject = subjectOf(used.foreign, used.pivot ? 'pivot' : 'table');
    const condition = key === undefined ? amongStored(subject, []) : compareStored(subject, '=', key);
    const parent = {
      model,
      relation: this,
      preset: () => this.#preset(used, state),
      forget: () => this.forget(state),
    };
    return change(query, { ...narrowed(specOf(query), condition), parent });
  }

  /** Gives the related model or models of each owner, and keeps them if the relation has a name. */
  async load(
    models: readonly object[],
    orm: Runtime,
    constraints: readonly Constraint[],
  ): Promise<unknown[]> {
    const states = models.map((model) => stateOf(model));
    const links = states.map((state) => this.#linkOf(state));
    const results = states.map((): unknown => (this.settings.isMany ? [] : null));
    for (const link of this.links) {
      const keys = states.map((state, index) => (links[index] === link ? keyFor(link, state) : undefined));
      const found = await fetchRelated(
        specOf(this.#start(link, orm, constraints)),
        link,
        keys,
        this.settings,
      );
      found.forEach((group, index) => {
        if (group) results[index] = this.settings.isMany ? group : group[0];
      });
    }
    this.remember(states, results);
    return results;
  }

  remember(states: readonly State[], values: readonly unknown[]): void {
    const { name } = this.settings;
    if (name === undefined) return;
    states.forEach((state, index) => {
      const { dependencies } = state.definition;
      if (!dependencies.has(name))
        dependencies.set(
          name,
          this.localFields.map((field) => field.name),
        );
      (state.relations ??= new Map()).set(name, values[index]);
    });
  }

  forget(state: State): void {
    if (this.settings.name !== undefined) state.relations?.delete(this.settings.name);
  }

  /** The owner's key and type, as the related row or the pivot stores them. */
  keysFor(state: State): Row {
    const { local, foreign, morph } = this.links[0]!;
    const key = state.exists ? state.stored(local) : null;
    if (key === null) throw notSaved(state.definition.name, `add to ${this.label}`);
    return { [foreign.name]: foreign.storeUncast(key), ...(morph && { [morph.field.name]: morph.value }) };
  }

  exists(orm: Runtime, constraints: readonly Constraint[]): Condition {
    return anyOf(
      this.links.map((link) => {
        const subquery = this.#subquery(link, orm, constraints);
        const exists: Condition = (target, place) => target.whereExists(subquery(place, '1'));
        const { ownerMorph } = link;
        return ownerMorph ? [compare(subjectOf(ownerMorph.field), '=', ownerMorph.value), exists] : [exists];
      }),
    )!;
  }

  counter(orm: Runtime, constraints: readonly Constraint[]): (outer: Place) => TableQuery {
    if (this.links[0]!.ownerMorph)
      throw invalidQuery(
        `${this.label} is a morphTo, which cannot be counted.`,
        'Use whereHas() without a count.',
      );
    const subquery = this.#subquery(this.links[0]!, orm, constraints);
    return (outer) => subquery(outer, 'count(*)');
  }

  #subquery(
    link: Link,
    orm: Runtime,
    constraints: readonly Constraint[],
  ): (outer: Place, selection: string) => TableQuery {
    const spec = specOf(this.#start(link, orm, constraints));
    if (spec.limit !== undefined || spec.offset !== undefined) {
      throw invalidQuery(
        `${this.label} has a limit or an offset, so it cannot be counted or tested for.`,
        'Use a relation without one.',
      );
    }
    return (outer, selection) => {
      const { query, place } = buildSource(spec, 'read', outer);
      query.whereColumn(
        subjectOf(link.foreign, link.pivot ? 'pivot' : 'table').reference(place),
        '=',
        subjectOf(link.local).reference(outer),
      );
      query.selectRaw(selection);
      return query;
    };
  }

  /** The relation's own conditions are closed before the caller's begin. */
  #start(link: Link, orm: Runtime, constraints: readonly Constraint[]): object {
    const { morph, pivot } = link;
    const empty = { ...emptySpec(orm, link.related), pivot };
    const typed = morph && compare(subjectOf(morph.field, pivot ? 'pivot' : 'table'), '=', morph.value);
    const query = new this.settings.Query(typed ? narrowed(empty, typed) : empty);
    for (const constraint of this.settings.constraints ?? []) {
      const { where, fixed } = specOf(constrain(query, constraint));
      if (where.length > 0) change(query, { where: [], fixed: [...fixed, anyOf(where)!] });
    }
    for (const constraint of constraints) constrain(query, constraint);
    return query;
  }

  #linkOf(state: State): Link | undefined {
    const first = this.links[0]!;
    if (!first.ownerMorph) return first;
    const type = state.stored(first.ownerMorph.field);
    const link = this.links.find(({ ownerMorph }) => ownerMorph!.value === type);
    if (link || type === null || type === undefined) return link;
    throw new TenonError('E_MORPH_TYPE_UNKNOWN', `${this.label} holds the unknown type ${quoted(type)}.`, {
      hint: `Add its model to morphTo(), or keep a renamed table's old name in morphName. It knows: ${this.links.map((each) => each.ownerMorph!.value).join(', ')}.`,
    });
  }

  #preset({ related }: Link, state: State): Row {
    if (this.settings.kind === 'child') return this.keysFor(state);
    const way = this.settings.kind === 'parent' ? 'associate()' : 'attach()';
    throw invalidRelation(
      `This would make a ${related.name} that ${this.label} does not lead to.`,
      `Create it by itself, then use ${way}.`,
    );
  }
}

/** In the stored form of the other side's column, which may be of another kind. Undefined if nothing can match. */
function keyFor({ local, foreign }: Link, state: State): unknown {
  const key = state.stored(local);
  if (key === null || key === undefined) return undefined;
  return local.kind === foreign.kind && typeof key === 'number' ? key : foreign.comparableUncast(key);
}
