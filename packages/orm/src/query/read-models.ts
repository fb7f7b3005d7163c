import { invalidQuery, kindOf, undefinedValue } from '../errors.js';
import type { Definition } from '../model/definition.js';
import { isHeard, ModelRetrieved } from '../model/events.js';
import type { AnyModel } from '../model/schema.js';
import { hydrate, stateOf } from '../model/stateful.js';
import { statementsOf } from '../model/statements.js';
import type { Table } from '../model/table.js';
import type { Runtime } from '../orm.js';
import { isRow, type Row } from '../row.js';
import { buildSelect, pivotAlias } from './build.js';
import { compareStored } from './comparisons.js';
import { loadRelations } from './eager-loads.js';
import { emptySpec, subjectOf, type QuerySpec } from './spec.js';

export async function toModels(spec: QuerySpec, rows: readonly Row[]): Promise<AnyModel[]> {
  const { definition, orm, counts, pivot, loads } = spec;
  const models = rows.map((row) => hydrate(definition, orm, row));
  if (counts.length > 0 || pivot) {
    const extras = [...counts.map(({ name }) => name), ...(pivot ? ['pivot'] : [])];
    const pivotFields = pivot?.table.fields.map((field) => [field, pivotAlias(field)] as const);
    rows.forEach((row, index) => {
      const model = models[index] as object as Row;
      stateOf(model).extras = extras;
      for (const { name } of counts) model[name] = row[name];
      if (!pivotFields) return;
      const values: Row = (model.pivot = {});
      for (const [field, alias] of pivotFields) values[field.name] = field.read(row[alias]);
    });
  }
  const { events } = orm;
  if (events && isHeard(events, ModelRetrieved, definition)) {
    for (const model of models) await events.dispatch(new ModelRetrieved(model));
  }
  if (loads) await loadRelations(models, loads, orm);
  return models;
}

export async function fetchModels(spec: QuerySpec): Promise<AnyModel[]> {
  return toModels(spec, await buildSelect(spec).query.get());
}

export async function fetchFirst(spec: QuerySpec): Promise<AnyModel | undefined> {
  return (await fetchModels({ ...spec, limit: Math.min(spec.limit ?? 1, 1) }))[0];
}

export async function findAmong(spec: QuerySpec, id: unknown): Promise<AnyModel | undefined> {
  const { table } = spec.definition;
  const key = parseKey(table, id);
  if (!key) return undefined;
  const conditions = table.keys.map((field, index) => compareStored(subjectOf(field), '=', key[index]));
  return fetchFirst({ ...spec, fixed: [...spec.fixed, ...conditions] });
}

/** `Model.find`, which needs no builder unless a global scope has to be asked. */
export async function findByKey(
  orm: Runtime,
  definition: Definition,
  id: unknown,
): Promise<AnyModel | undefined> {
  const { table } = definition;
  if (table.globalScopes.size > 0) return findAmong(emptySpec(orm, definition), id);
  const key = parseKey(table, id);
  if (!key) return undefined;
  const row = (await statementsOf(orm.connection(table.connection), table).find(key, 'without')).rows[0];
  if (!row) return undefined;
  const model = hydrate(definition, orm, row);
  const { events } = orm;
  if (events && isHeard(events, ModelRetrieved, definition)) await events.dispatch(new ModelRetrieved(model));
  return model;
}

/** The stored forms of the key's columns, or undefined for an id that no row can have. */
function parseKey(table: Table, id: unknown): unknown[] | undefined {
  const keys = table.requireKeys();
  if (id === undefined) throw undefinedValue(`The id to find in ${table.name}`);
  if (id === null) return undefined;
  if (keys.length > 1 && (!isRow(id) || Object.keys(id).length > keys.length)) {
    const hint = `Give { ${keys.map(({ name }) => name).join(', ')} }.`;
    throw invalidQuery(
      `The key of ${table.name} has several columns, and was given ${kindOf(id)} that is not just those.`,
      hint,
    );
  }
  const key = keys.map((field) => field.comparable(keys.length > 1 ? (id as Row)[field.name] : id));
  return key.includes(undefined) || key.includes(null) ? undefined : key;
}
