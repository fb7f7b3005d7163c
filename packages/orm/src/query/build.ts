import type { Expression } from 'kysely';
import type { Field } from '../columns/field.js';
import { invalidQuery } from '../errors.js';
import type { Selection, TableQuery } from '../table-query.js';
import { anyOf } from './comparisons.js';
import { groupOf } from './conditions.js';
import {
  connectionOf,
  subjectOf,
  type Count,
  type Order,
  type Place,
  type QuerySpec,
  type Subject,
} from './spec.js';

export interface Built {
  readonly query: TableQuery;
  readonly place: Place;
}

export const pivotAlias = (field: Field): string => `pivot__${field.name}`;

/** The tables and the conditions. An update or a delete cannot join, so it reaches a pivot by a subquery. */
export function buildSource(spec: QuerySpec, use: 'read' | 'write', outer?: Place): Built {
  const { pivot, definition } = spec;
  const db = connectionOf(spec);
  if (outer && outer.db !== db) {
    const message = `${definition.name} is on another connection, so it cannot be in a subquery.`;
    throw invalidQuery(message, 'Read its keys with pluck(), and pass them to whereIn().');
  }
  const taken = outer?.taken ?? [];
  const free = (name: string): string => (taken.includes(name) ? `t${taken.length}_${name}` : name);
  const [table, pivotName] = [free(definition.table.alias), pivot ? free(pivot.table.alias) : ''];
  const place: Place = { db, table, pivot: pivotName, taken: [...taken, table, pivotName] };
  const query = db.table(named(definition.table, table));

  if (pivot) {
    const on = [
      subjectOf(pivot.foreign, 'pivot').reference(place),
      '=',
      subjectOf(pivot.key).reference(place),
    ] as const;
    const holder = use === 'read' ? query : db.table(pivot.table.name);
    if (use === 'read') query.join(named(pivot.table, pivotName), ...on);
    else holder.whereColumn(...on);
    for (const condition of pivot.where) condition(holder, place);
    if (use === 'write') query.whereExists(holder);
  }
  for (const join of spec.joins) join(query, place);
  for (const condition of spec.fixed) condition(query, place);
  anyOf(spec.where)?.(query, place);

  const { deletedAt, globalScopes } = definition.table;
  if (deletedAt && spec.trashed !== 'with')
    query.where(`${table}.${deletedAt.name}`, spec.trashed === 'only' ? '!=' : '=', null);
  for (const [name, scope] of globalScopes) {
    if (!spec.skippedScopes.includes(name)) groupOf(spec, scope)?.(query, place);
  }
  return { query, place };
}

/** The rows in their order, with no selection. */
export function buildRows(spec: QuerySpec, use: 'read' | 'write' = 'read'): Built {
  const built = buildSource(spec, use);
  const { query, place } = built;
  for (const order of spec.orders) {
    if ('sql' in order) query.orderByRaw(order.sql, order.bindings);
    else query.orderBy(termOf(order.by, place), order.direction);
  }
  if (spec.isDistinct) query.distinct();
  if (spec.limit !== undefined) query.limit(spec.limit);
  if (spec.offset !== undefined) query.offset(spec.offset);
  spec.lock?.(query);
  return built;
}

/** The columns are named, so that one that the model does not declare is never read. */
export function buildSelect(spec: QuerySpec): Built {
  const built = buildRows(spec);
  const { query, place } = built;
  const { columns, loads } = spec;
  const needed = columns && [...(loads?.values() ?? [])].flatMap(({ relation }) => relation.localFields);
  const fields = columns ? [...new Set([...columns, ...needed!])] : spec.definition.table.fields;
  query.addSelect(
    ...fields.map((field) => selectionOf(spec, place, `${place.table}.${field.name}`, field)),
    ...(spec.pivot?.table.fields.map((field) =>
      selectionOf(spec, place, `${place.pivot}.${field.name}`, field, pivotAlias(field)),
    ) ?? []),
    ...spec.counts.map((count) => count.subquery(place).as(count.name)),
  );
  return built;
}

function selectionOf(
  spec: QuerySpec,
  { db }: Place,
  column: string,
  field: Field,
  alias?: string,
): Selection {
  // PostgreSQL cannot tell whether two values of the type `json` are the same.
  if (spec.isDistinct && field.kind === 'json' && db.dialect === 'postgres')
    return db.raw('cast(? as jsonb)', [db.kysely.dynamic.ref(column)]).as(alias ?? field.name);
  return alias === undefined ? column : `${column} as ${alias}`;
}

export function termOf(by: Subject | Count, place: Place): string | Expression<unknown> {
  return 'subquery' in by ? by.subquery(place) : by.reference(place);
}

export function fieldOf(order: Order): Field | undefined {
  return 'by' in order && 'field' in order.by ? order.by.field : undefined;
}

/** Ends the order with the primary key, so that rows that tie come in the same order every time. */
export function inStableOrder(spec: QuerySpec): QuerySpec {
  if (spec.isDistinct && spec.columns) return spec;
  const missing = spec.definition.table.keys.filter(
    (key) => !spec.orders.some((order) => fieldOf(order) === key),
  );
  const last = spec.orders.at(-1);
  const direction = last && 'direction' in last ? last.direction : 'asc';
  return { ...spec, orders: [...spec.orders, ...missing.map((key) => ({ by: subjectOf(key), direction }))] };
}

export function selecting(spec: QuerySpec, fields: readonly Field[]): QuerySpec {
  const own = fields.filter((field) => spec.definition.table.fields.includes(field));
  return spec.columns ? { ...spec, columns: [...spec.columns, ...own] } : spec;
}

function named(table: { name: string; alias: string }, alias: string): string {
  return alias === table.alias ? table.name : `${table.name} as ${alias}`;
}
