import type { Expression } from 'kysely';
import { invalidQuery, kindOf, undefinedValue } from '../errors.js';
import type { AnyModel } from '../model/schema.js';
import type { Constrain, Path } from '../relations/paths.js';
import { isRow } from '../row.js';
import type { Operator } from '../table-query.js';
import { allOf, among, anyOf, between, compare, like, not, toOperator } from './comparisons.js';
import {
  emptySpec,
  subjectNamed,
  type Condition,
  type Constraint,
  type QuerySpec,
  type Subject,
} from './spec.js';
import type { Comparable, Comparison, Reference } from './types.js';

export type Where<M extends AnyModel, Name> =
  | Comparison<Name, Comparable<M, Name>>
  | [valuesOrGroup: Partial<M['~schema']['inputs']> | ((group: Conditions<M>) => void)];

type In<M extends AnyModel, Name> = [
  column: Name,
  values: (object & Iterable<Comparable<M, Name>>) | Expression<unknown>,
];
type Between<M extends AnyModel, Name> = [
  column: Name,
  range: readonly [Comparable<M, Name>, Comparable<M, Name>],
];
type Has<M, P extends string> = [path: Path<M, P>, constrain?: NoInfer<Constrain<M, P>>];
type Raw = [sql: string, bindings?: readonly unknown[]];
type CountOperator = Exclude<Operator, 'like' | 'not like'>;

export let specOf: (query: object) => QuerySpec;
export let change: <Q extends object>(query: Q, changes: Partial<QuerySpec>) => Q;

/** Runs a function of the application's on a query, which it must have finished with when it returns. */
export function constrain<Q extends object>(query: Q, constraint: Constraint): Q {
  if (typeof constraint !== 'function') {
    throw invalidQuery(
      `A constraint is a function, not ${kindOf(constraint)}.`,
      'Give (query) => query.where(...).',
    );
  }
  if (typeof (constraint(query as never) as Partial<Promise<unknown>> | undefined)?.then !== 'function')
    return query;
  throw invalidQuery(
    'A scope, group or constraint cannot be async or run its query.',
    'Await its values beforehand.',
  );
}

export function groupOf({ orm, definition }: QuerySpec, build: Constraint): Condition | undefined {
  return anyOf(specOf(constrain(new Conditions(emptySpec(orm, definition)), build)).where);
}

/** The `where` family, checked against the model's columns. Each call adds to this object and returns it. */
export class Conditions<M extends AnyModel> {
  #spec: QuerySpec;

  static {
    specOf = (query) => (query as Conditions<AnyModel>).#spec;
    change = (query, changes) => {
      (query as object as Conditions<AnyModel>).#spec = { ...specOf(query), ...changes };
      return query;
    };
  }

  constructor(spec: QuerySpec) {
    this.#spec = spec;
  }

  /** Takes a column and a value, those with an operator between, an object of values, or a group. */
  where<Name extends Reference<M>>(...condition: Where<M, Name>): this {
    return this.#and(this.#parse(condition));
  }

  orWhere<Name extends Reference<M>>(...condition: Where<M, Name>): this {
    return this.#or(this.#parse(condition));
  }

  whereNot<Name extends Reference<M>>(...condition: Where<M, Name>): this {
    return this.#and(not(this.#parse(condition)));
  }

  whereIn<Name extends Reference<M>>(...[column, values]: In<M, Name>): this {
    return this.#and(among(this.#subject(column), values));
  }

  orWhereIn<Name extends Reference<M>>(...[column, values]: In<M, Name>): this {
    return this.#or(among(this.#subject(column), values));
  }

  whereNotIn<Name extends Reference<M>>(...[column, values]: In<M, Name>): this {
    return this.#and(not(among(this.#subject(column), values)));
  }

  whereNull(column: Reference<M>): this {
    return this.#and(this.#parse([column, null]));
  }

  orWhereNull(column: Reference<M>): this {
    return this.#or(this.#parse([column, null]));
  }

  whereNotNull(column: Reference<M>): this {
    return this.#and(this.#parse([column, '!=', null]));
  }

  orWhereNotNull(column: Reference<M>): this {
    return this.#or(this.#parse([column, '!=', null]));
  }

  /** Both ends are included. */
  whereBetween<Name extends Reference<M>>(...[column, range]: Between<M, Name>): this {
    return this.#and(between(this.#subject(column), range));
  }

  whereNotBetween<Name extends Reference<M>>(...[column, range]: Between<M, Name>): this {
    return this.#and(not(between(this.#subject(column), range)));
  }

  /** Ignores case on every database. */
  whereLike(column: Reference<M>, pattern: string): this {
    return this.#and(like(this.#subject(column), pattern));
  }

  orWhereLike(column: Reference<M>, pattern: string): this {
    return this.#or(like(this.#subject(column), pattern));
  }

  whereColumn(...columns: [Reference<M>, Reference<M>] | [Reference<M>, Operator, Reference<M>]): this {
    const [first, second] = [this.#subject(columns[0]), this.#subject(columns.at(-1)!)];
    const operator = toOperator(columns.length > 2 ? columns[1] : '=');
    return this.#and((target, place) =>
      target.whereColumn(first.reference(place), operator, second.reference(place)),
    );
  }

  /** Takes a `?` for each binding. Never build the text from user input. */
  whereRaw(...raw: Raw): this {
    return this.#and((target) => target.whereRaw(...raw));
  }

  orWhereRaw(...raw: Raw): this {
    return this.#or((target) => target.whereRaw(...raw));
  }

  /** Keeps the models that have a related model, or that many of them. */
  whereHas<P extends string>(
    ...[path, constraint, ...count]: [...Has<M, P>, operator?: CountOperator, count?: number]
  ): this {
    return this.#and(this.#has(path, constraint, count));
  }

  orWhereHas<P extends string>(...[path, constraint]: Has<M, P>): this {
    return this.#or(this.#has(path, constraint));
  }

  whereDoesntHave<P extends string>(...[path, constraint]: Has<M, P>): this {
    return this.#and(not(this.#has(path, constraint)));
  }

  has<P extends string>(path: Path<M, P>, ...count: [] | [operator: CountOperator, count: number]): this {
    return this.#and(this.#has(path, undefined, count));
  }

  /** Applies `build` when the value is truthy. */
  when<Value>(
    value: Value,
    build: (query: this, value: NonNullable<Value>) => void,
    otherwise?: (query: this) => void,
  ): this {
    return constrain(this, () => (value ? build(this, value) : otherwise?.(this)));
  }

  #and(condition: Condition | undefined): this {
    const { where } = this.#spec;
    if (!condition || where.length === 0) return this.#or(condition);
    return change(this, { where: where.with(-1, [...where.at(-1)!, condition]) });
  }

  #or(condition: Condition | undefined): this {
    return condition ? change(this, { where: [...this.#spec.where, [condition]] }) : this;
  }

  #subject(column: unknown): Subject {
    return subjectNamed(this.#spec.definition, column as string);
  }

  #parse(given: readonly unknown[]): Condition | undefined {
    const [first] = given;
    if (first === undefined) throw undefinedValue('A condition');
    if (given.length > 3)
      throw invalidQuery(
        'A condition has at most a column, an operator and a value.',
        "For 'or', use orWhere().",
      );
    if (given.length > 1 || typeof first === 'string') {
      return given.length > 2
        ? compare(this.#subject(first), given[1], given[2])
        : compare(this.#subject(first), '=', given[1]);
    }
    if (typeof first === 'function') return groupOf(this.#spec, first as Constraint);
    if (!isRow(first) || Object.keys(first).length === 0) {
      const hint = 'Give a column and a value, an object with at least one value, or a function.';
      throw invalidQuery(`A condition cannot be ${isRow(first) ? 'an empty object' : kindOf(first)}.`, hint);
    }
    return allOf(Object.entries(first).map(([column, value]) => compare(this.#subject(column), '=', value)));
  }

  /** The constraint and the count apply to the last relation of the path. */
  #has(path: string, constraint: Constraint | undefined, count: readonly unknown[] = []): Condition {
    const { definition, orm } = this.#spec;
    const [head = '', ...rest] = typeof path === 'string' ? path.split('.') : [path];
    const relation = definition.relation(head);
    if (rest.length > 0) {
      return relation.exists(orm, [
        (query: Conditions<AnyModel>): unknown => query.#and(query.#has(rest.join('.'), constraint, count)),
      ]);
    }
    const constraints = constraint ? [constraint] : [];
    if (count.length === 0) return relation.exists(orm, constraints);
    const operator = toOperator(count[0]);
    if (!Number.isSafeInteger(count[1]) || operator.includes('like')) {
      throw invalidQuery(
        `The count for ${head} is not a comparison with a whole number.`,
        `For example has('${head}', '>=', 2).`,
      );
    }
    const counter = relation.counter(orm, constraints);
    return (target, place) => target.where(counter(place), operator, count[1]);
  }
}
