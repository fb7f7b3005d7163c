import { TenonError } from '@tenonjs/contracts';
import { invalidQuery, quoted } from '../errors.js';
import type { AnyModel, ColumnName } from '../model/schema.js';
import type { Constraints, Paths } from '../relations/paths.js';
import type { Row } from '../row.js';
import type { Direction, LockOptions, Operator } from '../table-query.js';
import { anyOf, toOperator } from './comparisons.js';
import { change, Conditions, constrain, specOf } from './conditions.js';
import { addLoads } from './eager-loads.js';
import { checkWhole } from './paging.js';
import { subjectNamed, type Count, type Order, type QuerySpec, type Subject } from './spec.js';
import type { Reference, ScopeArguments, ScopeName } from './types.js';

type On<M extends AnyModel> = [Reference<M>, Reference<M>] | [Reference<M>, Operator, Reference<M>];

export function orderOf(by: Subject | Count, given: unknown): Order {
  const direction = String(given).toLowerCase();
  if (typeof given === 'string' && (direction === 'asc' || direction === 'desc')) return { by, direction };
  throw new TenonError('E_DIRECTION_UNKNOWN', `Cannot sort in the direction ${quoted(given)}.`, {
    hint: "Use 'asc' or 'desc'.",
  });
}

/** What a query can be told besides its conditions. Each call changes the query and returns it. */
export class Clauses<M extends AnyModel, Counts extends string> extends Conditions<M> {
  clone(): this {
    return new (this.constructor as new (spec: QuerySpec) => this)(specOf(this));
  }

  /** Reads only these columns, and the keys that `with()` needs. Reading another attribute then throws. */
  select(...columns: (ColumnName<M> | readonly ColumnName<M>[])[]): this {
    const { table } = specOf(this).definition;
    if (columns.flat().length === 0)
      throw invalidQuery('select() was given no column.', 'Name at least one.');
    return change(this, { columns: columns.flat().map((name) => table.field(name)) });
  }

  distinct(): this {
    return change(this, { isDistinct: true });
  }

  /** Joins a table to filter or sort by. The result is still this model's rows. */
  join(table: string, ...on: On<M>): this {
    return this.#join('join', table, on);
  }

  leftJoin(table: string, ...on: On<M>): this {
    return this.#join('leftJoin', table, on);
  }

  orderBy(column: Reference<M> | Counts, direction: Direction = 'asc'): this {
    const { counts, definition, orders } = specOf(this);
    const by = counts.find(({ name }) => name === column) ?? subjectNamed(definition, column);
    return change(this, { orders: [...orders, orderOf(by, direction)] });
  }

  orderByDesc(column: Reference<M> | Counts): this {
    return this.orderBy(column, 'desc');
  }

  orderByRaw(sql: string, bindings: readonly unknown[] = []): this {
    return change(this, { orders: [...specOf(this).orders, { sql, bindings }] });
  }

  /** Newest first: by the column, or else by the creation time and the key. */
  latest(column?: ColumnName<M>): this {
    return this.#byAge(column, 'desc');
  }

  oldest(column?: ColumnName<M>): this {
    return this.#byAge(column, 'asc');
  }

  /** Drops the order so far, such as a relation's own. */
  reorder(): this {
    return change(this, { orders: [] });
  }

  /** In an eager load it counts for each parent, as `offset` does. */
  limit(count: number): this {
    return change(this, { limit: checkWhole('The limit', count) });
  }

  offset(count: number): this {
    return change(this, { offset: checkWhole('The offset', count) });
  }

  lockForUpdate(options?: LockOptions): this {
    return change(this, { lock: (query) => query.lockForUpdate(options) });
  }

  sharedLock(options?: LockOptions): this {
    return change(this, { lock: (query) => query.sharedLock(options) });
  }

  /** Loads relations with one query each. A path may have dots; an object gives each path a constraint. */
  with<P extends string>(...paths: Paths<M, P>): this;
  with<P extends string>(constraints: Constraints<M, P>): this;
  with(...given: unknown[]): this {
    const { definition, loads } = specOf(this);
    return change(this, { loads: addLoads(definition, loads, given) });
  }

  /** `scope('active')` applies the model's method `scopeActive`. No `or` before or in it reaches the other. */
  scope<Name extends ScopeName<M> & string>(name: Name, ...parameters: ScopeArguments<M, Name>): this {
    const { definition, where } = specOf(this);
    const prototype = definition.Class.prototype as Row;
    const [, first, rest] = /^(\p{Ll})(.*)$/u.exec(name) ?? [];
    const method = first && prototype[`scope${first.toUpperCase()}${rest}`];
    if (typeof method !== 'function')
      throw unknownScope(definition.name, name, 'Add a method such as scopeActive(query).');
    // On a copy, so that a scope that throws does not leave this query without its conditions.
    const scoped = change(this.clone(), { where: [] });
    constrain(scoped, () => method.call(definition.blank, scoped, ...parameters));
    const both = [anyOf(where), anyOf(specOf(scoped).where)].filter((condition) => condition !== undefined);
    return change(this, { ...specOf(scoped), where: both.length > 0 ? [both] : [] });
  }

  withoutGlobalScope(name: M['~schema']['globalScopes']): this {
    const { definition, skippedScopes } = specOf(this);
    if (definition.table.globalScopes.has(name))
      return change(this, { skippedScopes: [...skippedScopes, name] });
    throw unknownScope(definition.name, name, "Global scopes are in the model's globalScopes option.");
  }

  withTrashed(): this {
    specOf(this).definition.table.requireDeletedAt();
    return change(this, { trashed: 'with' });
  }

  onlyTrashed(): this {
    return change(this.withTrashed(), { trashed: 'only' });
  }

  #byAge(column: string | undefined, direction: Direction): this {
    const { table } = specOf(this).definition;
    const fields = table.createdAt ? [table.createdAt, ...table.keys] : table.keys;
    if (column === undefined && fields.length === 0) table.requireKeys();
    for (const name of column === undefined ? fields.map((field) => field.name) : [column])
      this.orderBy(name as never, direction);
    return this;
  }

  #join(kind: 'join' | 'leftJoin', table: string, on: readonly string[]): this {
    const { definition, joins } = specOf(this);
    const [first, second] = [subjectNamed(definition, on[0]!), subjectNamed(definition, on.at(-1)!)];
    const operator = toOperator(on.length > 2 ? on[1] : '=');
    return change(this, {
      joins: [
        ...joins,
        (query, place) => query[kind](table, first.reference(place), operator, second.reference(place)),
      ],
    });
  }
}

function unknownScope(model: string, name: unknown, hint: string): TenonError {
  return new TenonError('E_SCOPE_UNKNOWN', `${model} has no scope ${quoted(name)}.`, { hint });
}
