import type { Field } from '../columns/field.js';
import type { Definition } from '../model/definition.js';
import type { Table } from '../model/table.js';
import type { Runtime } from '../orm.js';
import type { Relation } from '../relations/relation.js';
import type { Row } from '../row.js';
import type { Connection, Direction, TableConditions, TableQuery } from '../table-query.js';

/** Where a query's tables are. A subquery on a table that is already in use gives it another name. */
export interface Place {
  readonly db: Connection;
  readonly table: string;
  readonly pivot: string;
  readonly taken: readonly string[];
}

export type Side = 'table' | 'pivot';

/** Adds itself to the target with `and`. */
export type Condition = (target: TableConditions, place: Place) => unknown;

/** Each inner list must hold together, and one of the lists must hold. */
export type Alternatives = readonly (readonly Condition[])[];

/** A column of the model or its pivot, or one of a joined table, which has no field. */
export interface Subject {
  readonly field?: Field;
  reference(place: Place): string;
}

export type Order =
  | { readonly by: Subject | Count; readonly direction: Direction }
  | { readonly sql: string; readonly bindings: readonly unknown[] };

export interface Count {
  readonly name: string;
  subquery(outer: Place): TableQuery;
}

export type Constraint = (query: never) => unknown;

export type Loads = ReadonlyMap<
  string,
  { readonly relation: Relation; readonly constraints: readonly Constraint[] }
>;

export interface Pivot {
  readonly table: Table;
  /** The pivot's column that refers to the related model, and the column that it refers to. */
  readonly foreign: Field;
  readonly key: Field;
  readonly where: readonly Condition[];
  /** The stored forms that a new pivot row needs in order to meet `where`. */
  readonly preset: Row;
}

/** Everything that a query has been told. It is replaced and never changed. */
export interface QuerySpec {
  readonly orm: Runtime;
  readonly definition: Definition;
  readonly where: Alternatives;
  /** A relation's own conditions, which no `orWhere` can get round. */
  readonly fixed: readonly Condition[];
  readonly orders: readonly Order[];
  readonly counts: readonly Count[];
  readonly joins: readonly ((query: TableQuery, place: Place) => unknown)[];
  readonly trashed: 'without' | 'with' | 'only';
  readonly skippedScopes: readonly string[];
  readonly loads?: Loads;
  readonly columns?: readonly Field[];
  readonly isDistinct?: boolean;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
  readonly lock?: (query: TableQuery) => unknown;
  readonly pivot?: Pivot;
  /** The model whose relation this is. */
  readonly parent?: Parent;
}

export interface Parent {
  readonly model: object;
  readonly relation: Relation;
  /** The stored forms that make a new model a part of the relation. It throws where there are none. */
  preset(): Row;
  /** Drops the loaded relation, which a write has made stale. */
  forget(): void;
}

const NONE: readonly never[] = [];

export function emptySpec(orm: Runtime, definition: Definition): QuerySpec {
  const [where, fixed, orders, counts, joins, skippedScopes] = [NONE, NONE, NONE, NONE, NONE, NONE];
  return { orm, definition, where, fixed, orders, counts, joins, skippedScopes, trashed: 'without' };
}

export function connectionOf({ orm, definition }: QuerySpec): Connection {
  return orm.connection(definition.table.connection);
}

export function subjectOf(field: Field, side: Side = 'table'): Required<Subject> {
  return { field, reference: (place) => `${place[side]}.${field.name}` };
}

/** Takes `total` and `orders.total`, and `customers.name` for a table that is joined. */
export function subjectNamed({ table }: Definition, name: string): Subject {
  const dot = typeof name === 'string' ? name.lastIndexOf('.') : -1;
  if (dot < 0) return subjectOf(table.field(name));
  const isOwn = [table.name, table.alias].includes(name.slice(0, dot));
  return isOwn ? subjectOf(table.field(name.slice(dot + 1))) : { reference: () => name };
}
