import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { AliasedExpression, Expression, OperationNode } from 'kysely';
import { invalidQuery, show } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { compareColumns, Conditions, extend, parenthesised } from './conditions.js';
import { checkCount, checkDirection, checkName, compare, reference, type Condition } from './operands.js';
import type { QueryHost } from './query-host.js';
import { rawSql } from './raw-sql.js';
import { buildSelect, type Join, type RowLock, type SelectState } from './select-state.js';
import type { Column, Direction, Operator } from './types.js';

export type JoinCondition =
  | [first: string, second: string]
  | [first: string, operator: Operator, second: string]
  | [on: (on: Conditions<Record<string, unknown>>) => unknown];

type Having = [subject: string | Expression<unknown>, operator: Operator, value: unknown];

export interface LockOptions {
  /** Leaves out the rows that are locked. */
  skipLocked?: boolean;
  /** Fails at once, with `E_LOCK_TIMEOUT`, when a row is locked. */
  noWait?: boolean;
}

/** The clauses of a query. Each call changes the query and returns it. */
export class QueryClauses<Row, Result> extends Conditions<Row> implements Expression<unknown> {
  protected readonly host: QueryHost;
  /** Its `where` stays empty. It is there so that `state` copies the object without changing its shape. */
  #state: SelectState;

  constructor(host: QueryHost, table: string) {
    super(host.dialect);
    this.host = host;
    this.#state = {
      table: checkName(table, 'table'),
      where: [],
      columns: [],
      joins: [],
      groups: [],
      having: [],
      orders: [],
    };
  }

  distinct(): this {
    return this.change({ distinct: true });
  }

  groupBy(...columns: (Column<Row & Result> | Expression<unknown>)[]): this {
    return this.change({ groups: [...this.#state.groups, ...columns.flat().map(reference)] });
  }

  groupByRaw(sql: string, bindings: readonly unknown[] = []): this {
    return this.groupBy(rawSql(sql, bindings, this.host.dialect));
  }

  /** The subject is a grouped column, the alias of an aggregate, or an expression. */
  having(...condition: Having): this {
    return this.#having('and', this.#compareGroup(condition));
  }

  orHaving(...condition: Having): this {
    return this.#having('or', this.#compareGroup(condition));
  }

  havingRaw(sql: string, bindings: readonly unknown[] = []): this {
    return this.#having('and', parenthesised(rawSql(sql, bindings, this.host.dialect)));
  }

  orderBy(column: Column<Row & Result> | Expression<unknown>, direction: Direction = 'asc'): this {
    const by = typeof column === 'string' ? checkName(column) : reference(column);
    return this.change({ orders: [...this.#state.orders, { by, direction: checkDirection(direction) }] });
  }

  orderByDesc(column: Column<Row & Result> | Expression<unknown>): this {
    return this.orderBy(column, 'desc');
  }

  orderByRaw(sql: string, bindings: readonly unknown[] = []): this {
    return this.change({ orders: [...this.#state.orders, { by: rawSql(sql, bindings, this.host.dialect) }] });
  }

  latest(column = 'created_at' as Column<Row & Result>): this {
    return this.orderBy(column, 'desc');
  }

  oldest(column = 'created_at' as Column<Row & Result>): this {
    return this.orderBy(column, 'asc');
  }

  limit(count: number): this {
    return this.change({ limit: checkCount('A limit', count, 0) });
  }

  offset(count: number): this {
    return this.change({ offset: checkCount('An offset', count, 0) });
  }

  /** Keeps others from changing or locking the rows until the transaction ends. */
  lockForUpdate(options: LockOptions = {}): this {
    return this.#lock('update', options);
  }

  /** Keeps others from changing the rows until the transaction ends. */
  sharedLock(options: LockOptions = {}): this {
    return this.#lock('share', options);
  }

  /** The select statement, without running it. */
  toSql(): { sql: string; bindings: readonly unknown[] } {
    const { sql, parameters } = buildSelect(this.host, this.state).compile();
    return { sql, bindings: parameters };
  }

  /** Names the query, to select it as a column of another. */
  as<Alias extends string>(alias: Alias): AliasedExpression<unknown, Alias> {
    return buildSelect(this.host, this.state).as(alias);
  }

  /** With `toOperationNode`, this makes a query a Kysely expression, and so a subquery. */
  get expressionType(): unknown {
    return undefined;
  }

  toOperationNode(): OperationNode {
    return buildSelect(this.host, this.state).toOperationNode();
  }

  protected get state(): SelectState {
    return { ...this.#state, where: this.branches };
  }

  protected change(changes: Partial<SelectState>): this {
    this.#state = { ...this.#state, ...changes };
    if (changes.where) this.branches = changes.where;
    return this;
  }

  protected addJoin(kind: Join['kind'], table: string, condition?: JoinCondition): void {
    const [first] = condition ?? [];
    const on =
      typeof first === 'function'
        ? Conditions.build(this.host.dialect, first)
        : condition && compareColumns(condition);
    if (condition && !on)
      throw invalidQuery(`The join of ${show(table)} has no condition.`, 'Use crossJoin().');
    this.change({ joins: [...this.#state.joins, { kind, table: checkName(table, 'table'), on }] });
  }

  #having(joiner: 'and' | 'or', condition: Condition): this {
    return this.change({ having: extend(this.#state.having, joiner, condition) });
  }

  /** PostgreSQL does not know the aliases of the select list in `having`. */
  #compareGroup([subject, operator, value]: Having): Condition {
    const aliased = this.#state.columns.find(
      (item): item is AliasedExpression<unknown, string> =>
        typeof item === 'object' && 'alias' in item && item.alias === subject,
    );
    return compare(
      aliased ? new (kysely().ExpressionWrapper)(aliased.expression.toOperationNode()) : subject,
      operator,
      value,
    );
  }

  #lock(mode: RowLock['mode'], options: LockOptions): this {
    refuseUnknownOptions('A row lock', options, ['skipLocked', 'noWait']);
    if (options.skipLocked && options.noWait) {
      throw invalidQuery('A row lock cannot have both skipLocked and noWait.', 'Choose one.');
    }
    const wait = options.skipLocked ? 'skip locked' : options.noWait ? 'nowait' : undefined;
    return this.change({ lock: { mode, wait } });
  }
}
