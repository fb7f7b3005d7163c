import { invalidQuery } from '../errors.js';
import type { AnyModel } from '../model/schema.js';
import type { Row } from '../row.js';
import type { CursorOptions, CursorPage, Page, PageOptions, TableQuery } from '../table-query.js';
import { buildSelect, fieldOf, inStableOrder, selecting } from './build.js';
import { toModels } from './read-models.js';
import { subjectOf, type QuerySpec } from './spec.js';

const STREAM_BATCH = 1000;

export function checkWhole(what: string, count: number, least = 0): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw invalidQuery(`${what} is not a whole number from ${least}.`, 'Convert text with Number() first.');
}

export async function paginate(spec: QuerySpec, options: PageOptions): Promise<Page<AnyModel>> {
  const { data, meta } = await buildSelect(inStableOrder(spec)).query.paginate(options);
  return { data: await toModels(spec, data), meta };
}

export async function cursorPaginate(
  given: QuerySpec,
  options: CursorOptions,
): Promise<CursorPage<AnyModel>> {
  const spec = inStableOrder(given);
  const { table } = spec.definition;
  const hidden = spec.orders
    .map(fieldOf)
    .find(
      (field) =>
        field &&
        table.fields.includes(field) &&
        !table.visible.includes(field) &&
        !table.keys.includes(field),
    );
  if (hidden) {
    throw invalidQuery(
      `A cursor would show the values of ${hidden.label}, which is hidden.`,
      'Use paginate().',
    );
  }
  const { data, meta } = await withOrderedColumns(spec).cursorPaginate(options);
  return { data: await toModels(spec, data), meta };
}

export async function chunkById(
  spec: QuerySpec,
  size: number,
  handle: (models: never[]) => unknown,
  column: string | undefined,
): Promise<void> {
  checkWhole('The size of a chunk', size, 1);
  if (spec.orders.length > 0 || spec.offset !== undefined) {
    throw invalidQuery(
      'chunkById() goes in the order of its key.',
      'Use reorder(), leave out offset(), or use stream().',
    );
  }
  const { table } = spec.definition;
  const keys = column === undefined ? table.requireKeys() : [table.field(column)];
  const orders = keys.map((key) => ({ by: subjectOf(key), direction: 'asc' as const }));
  const query = withOrderedColumns(inStableOrder({ ...spec, orders, limit: undefined }));
  let cursor: string | null | undefined;
  for (let left = spec.limit ?? Infinity; left > 0 && cursor !== null; left -= size) {
    const { data, meta } = await query.cursorPaginate({ cursor, perPage: Math.min(size, left) });
    if (data.length === 0 || (await handle((await toModels(spec, data)) as never[])) === false) return;
    cursor = meta.next_cursor;
  }
}

export async function* streamModels(spec: QuerySpec): AsyncIterableIterator<AnyModel> {
  // Relations are loaded for a batch at a time. Without them, a smaller one dies before it is promoted.
  const size = spec.loads ? STREAM_BATCH : STREAM_BATCH / 10;
  let rows: Row[] = [];
  for await (const row of buildSelect(spec).query.stream()) {
    if (rows.push(row) < size) continue;
    for (const model of await toModels(spec, rows)) yield model;
    rows = [];
  }
  for (const model of await toModels(spec, rows)) yield model;
}

function withOrderedColumns(spec: QuerySpec): TableQuery {
  return buildSelect(
    selecting(
      spec,
      spec.orders.flatMap((order) => fieldOf(order) ?? []),
    ),
  ).query;
}
