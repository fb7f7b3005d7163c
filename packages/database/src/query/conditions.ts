import type { DialectName } from '@tenonjs/contracts';
import type { Expression, SqlBool } from 'kysely';
import { invalidQuery, show } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { isPlainObject } from '../values.js';
import {
  checkComparable,
  checkOperator,
  compare,
  eb,
  isExpression,
  reference,
  type Condition,
} from './operands.js';
import { rawSql } from './raw-sql.js';
import type { Column, Comparable, Operator } from './types.js';

type Group<Row> = (group: Conditions<Row>) => unknown;

type Where<Row, Name> =
  | [column: Name, value: Comparable<Row, Name> | null]
  | [column: Name, operator: Operator, value: Comparable<Row, Name> | null]
  | [expression: Expression<unknown>, operator: Operator, value: unknown]
  | [condition: Group<Row> | Partial<Row> | Expression<unknown>];

type List<Row, Name> = Iterable<Comparable<Row, Name>> | Expression<unknown>;
type Range<Row, Name> = readonly [Comparable<Row, Name>, Comparable<Row, Name>];
type ColumnPair<Row> = [Column<Row>, Column<Row>] | [Column<Row>, Operator, Column<Row>];

/** Alternatives, each a list of conditions that must all hold: `and` binds tighter than `or`. */
export type Branches = readonly (readonly Condition[])[];

export function combine(branches: Branches): Condition | undefined {
  return branches.length === 0 ? undefined : eb().or(branches.map((branch) => eb().and(branch)));
}

export function extend(branches: Branches, joiner: 'and' | 'or', condition: Condition): Branches {
  const last = branches.at(-1);
  return joiner === 'or' || !last ? [...branches, [condition]] : branches.with(-1, [...last, condition]);
}

/** Keeps an `or` in SQL that was written by hand from reaching the conditions around it. */
export function parenthesised(expression: Expression<unknown>): Condition {
  return kysely().sql<SqlBool>`(${expression})`;
}

/** The `where` family. Each call adds to this object and returns it. */
export class Conditions<Row> {
  protected branches: Branches = [];
  readonly #dialect: DialectName;

  constructor(dialect: DialectName) {
    this.#dialect = dialect;
  }

  static build<Row>(dialect: DialectName, group: Group<Row>): Condition | undefined {
    const conditions = new Conditions<Row>(dialect);
    refuseAsync('A group of conditions', group(conditions));
    return combine(conditions.branches);
  }

  /** Takes a column and a value, those with an operator between, an object of values, or a group. */
  where<Name extends Column<Row>>(...condition: Where<Row, Name>): this {
    return this.#add('and', this.#parse(condition));
  }

  orWhere<Name extends Column<Row>>(...condition: Where<Row, Name>): this {
    return this.#add('or', this.#parse(condition));
  }

  whereNot<Name extends Column<Row>>(...condition: Where<Row, Name>): this {
    return this.#add('and', negate(this.#parse(condition)));
  }

  orWhereNot<Name extends Column<Row>>(...condition: Where<Row, Name>): this {
    return this.#add('or', negate(this.#parse(condition)));
  }

  /** Takes a list of any length, or a query. */
  whereIn<Name extends Column<Row>>(column: Name, values: List<Row, Name>): this {
    return this.#add('and', among(column, 'in', values));
  }

  orWhereIn<Name extends Column<Row>>(column: Name, values: List<Row, Name>): this {
    return this.#add('or', among(column, 'in', values));
  }

  whereNotIn<Name extends Column<Row>>(column: Name, values: List<Row, Name>): this {
    return this.#add('and', among(column, 'not in', values));
  }

  orWhereNotIn<Name extends Column<Row>>(column: Name, values: List<Row, Name>): this {
    return this.#add('or', among(column, 'not in', values));
  }

  whereNull(column: Column<Row>): this {
    return this.#add('and', compare(column, '=', null));
  }

  orWhereNull(column: Column<Row>): this {
    return this.#add('or', compare(column, '=', null));
  }

  whereNotNull(column: Column<Row>): this {
    return this.#add('and', compare(column, '!=', null));
  }

  orWhereNotNull(column: Column<Row>): this {
    return this.#add('or', compare(column, '!=', null));
  }

  /** Both ends are included. */
  whereBetween<Name extends Column<Row>>(column: Name, range: Range<Row, Name>): this {
    return this.#add('and', between(column, range));
  }

  orWhereBetween<Name extends Column<Row>>(column: Name, range: Range<Row, Name>): this {
    return this.#add('or', between(column, range));
  }

  whereNotBetween<Name extends Column<Row>>(column: Name, range: Range<Row, Name>): this {
    return this.#add('and', negate(between(column, range)));
  }

  orWhereNotBetween<Name extends Column<Row>>(column: Name, range: Range<Row, Name>): this {
    return this.#add('or', negate(between(column, range)));
  }

  whereColumn(...columns: ColumnPair<Row>): this {
    return this.#add('and', compareColumns(columns));
  }

  orWhereColumn(...columns: ColumnPair<Row>): this {
    return this.#add('or', compareColumns(columns));
  }

  /** Ignores case on every dialect. A backslash makes the `%` or `_` after it an ordinary character. */
  whereLike(column: Column<Row>, pattern: string): this {
    return this.#add('and', like(column, pattern));
  }

  orWhereLike(column: Column<Row>, pattern: string): this {
    return this.#add('or', like(column, pattern));
  }

  whereNotLike(column: Column<Row>, pattern: string): this {
    return this.#add('and', negate(like(column, pattern)));
  }

  orWhereNotLike(column: Column<Row>, pattern: string): this {
    return this.#add('or', negate(like(column, pattern)));
  }

  whereExists(query: Expression<unknown>): this {
    return this.#add('and', exists(query));
  }

  orWhereExists(query: Expression<unknown>): this {
    return this.#add('or', exists(query));
  }

  whereNotExists(query: Expression<unknown>): this {
    return this.#add('and', negate(exists(query)));
  }

  orWhereNotExists(query: Expression<unknown>): this {
    return this.#add('or', negate(exists(query)));
  }

  whereRaw(sql: string, bindings: readonly unknown[] = []): this {
    return this.#add('and', parenthesised(rawSql(sql, bindings, this.#dialect)));
  }

  orWhereRaw(sql: string, bindings: readonly unknown[] = []): this {
    return this.#add('or', parenthesised(rawSql(sql, bindings, this.#dialect)));
  }

  /** Applies `build` when the value is truthy, and `otherwise` when it is not. */
  when<Value>(
    value: Value,
    build: (query: this, value: NonNullable<Value>) => unknown,
    otherwise?: (query: this) => unknown,
  ): this {
    refuseAsync('A callback of when()', value ? build(this, value) : otherwise?.(this));
    return this;
  }

  #add(joiner: 'and' | 'or', condition: Condition | undefined): this {
    if (condition) this.branches = extend(this.branches, joiner, condition);
    return this;
  }

  #parse(given: readonly unknown[]): Condition | undefined {
    const [first, second, third] = given;
    if (given.length > 3)
      throw invalidQuery(
        'A condition has at most a column, an operator and a value.',
        "For 'or', use orWhere().",
      );
    // The count decides, so that a value of undefined never turns the operator into the value.
    if (given.length > 2) return compare(first, second, third);
    if (given.length === 2 || typeof first === 'string') return compare(first, '=', second);
    if (isExpression(first)) return parenthesised(first);
    if (typeof first === 'function') return Conditions.build(this.#dialect, first as Group<Row>);
    const entries = isPlainObject(first) ? Object.entries(first) : [];
    if (entries.length > 0) return eb().and(entries.map(([column, value]) => compare(column, '=', value)));
    const shown = isPlainObject(first) ? 'An empty object' : show(first);
    throw invalidQuery(`${shown} is not a condition.`, 'Give a column and a value, or an object of them.');
  }
}

/** The query would run without the conditions that come after an `await`. */
function refuseAsync(what: string, returned: unknown): void {
  if (typeof (returned as Partial<Promise<unknown>> | undefined)?.then !== 'function') return;
  throw invalidQuery(`${what} cannot be async.`, 'Await its values before the query.');
}

function negate(condition: Condition | undefined): Condition | undefined {
  return condition && eb().not(eb().parens(condition));
}

function among(column: string, operator: 'in' | 'not in', values: unknown): Condition {
  if (isExpression(values)) return eb()(reference(column), operator, values);
  if (typeof values !== 'object' || values === null || !(Symbol.iterator in values)) {
    checkComparable(column, values);
    throw invalidQuery(
      `${show(column)} needs a list, not ${show(values)}.`,
      'Give an array, a Set or a query.',
    );
  }
  const list = Array.from(values as Iterable<unknown>, (value) => checkComparable(column, value));
  return eb()(reference(column), operator, list);
}

function between(column: string, range: readonly unknown[]): Condition {
  if (!Array.isArray(range) || range.length !== 2) {
    throw invalidQuery(`The range for ${show(column)} is not two values.`, 'Give [lowest, highest].');
  }
  return eb().and([compare(column, '>=', range[0]), compare(column, '<=', range[1])]);
}

export function compareColumns(given: readonly unknown[]): Condition {
  const [left, operator, right] = given.length > 2 ? given : [given[0], '=', given[1]];
  return eb()(reference(left), checkOperator(operator), reference(right));
}

function like(column: string, pattern: string): Condition {
  if (typeof checkComparable(column, pattern) !== 'string') {
    throw invalidQuery(`The pattern for ${show(column)} is not text.`, "Give text such as '%word%'.");
  }
  // The dialects spell a backslash differently, and disagree about one at the end.
  const escaped = pattern.replaceAll(/\\(.)|!/gs, (_, next: string = '!') =>
    '%_!'.includes(next) ? `!${next}` : next,
  );
  return kysely().sql<SqlBool>`lower(${reference(column)}) like lower(${escaped}) escape '!'`;
}

function exists(query: unknown): Condition {
  if (isExpression(query)) return eb().exists(query);
  throw invalidQuery(
    `whereExists() needs a query, not ${show(query)}.`,
    'Give db.table(name).whereColumn(...).',
  );
}
