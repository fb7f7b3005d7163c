import { identity } from '../columns/field.js';
import type { AnyModel } from '../model/schema.js';
import { buildSelect, inStableOrder, pivotAlias, selecting, termOf } from '../query/build.js';
import { amongStored } from '../query/comparisons.js';
import { toModels } from '../query/read-models.js';
import { subjectOf, type Condition, type QuerySpec, type Subject } from '../query/spec.js';
import type { Row } from '../row.js';
import type { Link } from './link.js';
import type { RelationSettings } from './relation.js';

const RANK = 'tenon__rank';

/** Adds a condition on the table that holds the link's foreign column. */
export function narrowed(spec: QuerySpec, condition: Condition): QuerySpec {
  const { pivot } = spec;
  if (pivot) return { ...spec, pivot: { ...pivot, where: [...pivot.where, condition] } };
  return { ...spec, fixed: [...spec.fixed, condition] };
}

/** One query for all the keys. Gives the models of each key, at its position. */
export async function fetchRelated(
  given: QuerySpec,
  { foreign, pivot }: Link,
  keys: readonly unknown[],
  { kind, isMany }: RelationSettings,
): Promise<(AnyModel[] | undefined)[]> {
  const distinct = new Map<unknown, unknown>();
  for (const key of keys) if (key !== undefined) distinct.set(identity(key), key);
  if (distinct.size === 0) return [];

  const subject = subjectOf(foreign, pivot ? 'pivot' : 'table');
  let spec = selecting(narrowed(given, amongStored(subject, [...distinct.values()])), [foreign]);
  const isHasOne = kind === 'child' && !isMany;
  // An order says that there are several to choose from.
  if (isHasOne && spec.orders.length > 0) spec = { ...spec, limit: Math.min(spec.limit ?? 1, 1) };
  const isSliced = spec.limit !== undefined || spec.offset !== undefined;
  if (isHasOne || isSliced) spec = inStableOrder(spec);
  const rows = await (isSliced && distinct.size > 1
    ? sliceEach(spec, subject)
    : buildSelect(spec).query.get());

  const column = pivot ? pivotAlias(foreign) : foreign.name;
  const models = await toModels(spec, rows);
  // With one key, the database's own idea of equal text holds.
  if (keys.length === 1) return [models.length > 0 ? models : undefined];

  const groups = new Map<unknown, AnyModel[]>();
  models.forEach((model, index) => {
    const stored = rows[index]![column];
    // A pivot's column may be of another kind than the key that it is taken to be like.
    const key = identity(
      typeof stored === 'number' && foreign.kind === 'integer' ? stored : foreign.comparableUncast(stored),
    );
    const group = groups.get(key);
    if (group) group.push(model);
    else groups.set(key, [model]);
  });
  // Owners with the same key each get a list of their own.
  const isShared = isMany && distinct.size < keys.length;
  return keys.map((key) => {
    const group = key === undefined ? undefined : groups.get(identity(key));
    return isShared ? group?.slice() : group;
  });
}

/** Applies the limit and the offset to each owner's rows, in the database. */
function sliceEach(spec: QuerySpec, owner: Subject): Promise<Row[]> {
  const { limit, offset = 0, orders } = spec;
  const { query, place } = buildSelect({ ...spec, orders: [], limit: undefined, offset: undefined });
  const { db } = place;
  const rank = db.kysely.fn
    .agg('row_number')
    .over((window) =>
      orders.reduce(
        (ordered, order) =>
          'sql' in order
            ? ordered.orderBy(db.raw(order.sql, order.bindings))
            : ordered.orderBy(termOf(order.by, place) as never, order.direction),
        window.partitionBy(owner.reference(place) as never),
      ),
    );
  query.addSelect(rank.as(RANK));
  const ranked = db.kysely
    .selectFrom(query.as('ranked') as never as string)
    .selectAll()
    .where(RANK, '>', offset)
    .orderBy(RANK);
  return (limit === undefined ? ranked : ranked.where(RANK, '<=', offset + limit)).execute();
}
