import { TenonError } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import type { Field } from '../columns/field.js';
import { invalidQuery } from '../errors.js';
import { saveOrThrow } from '../model/persistence.js';
import type { AnyModel } from '../model/schema.js';
import { instantiate, stateOf } from '../model/stateful.js';
import type { Row } from '../row.js';
import { compare, compareStored } from './comparisons.js';
import { fetchFirst } from './read-models.js';
import { connectionOf, subjectOf, type QuerySpec } from './spec.js';

export function checkPreset(field: Field, stored: unknown, preset: Row): void {
  if (field.isSame(stored, preset[field.name])) return;
  throw new TenonError(
    'E_MASS_ASSIGNMENT',
    `${field.label} is set by the relation, and was given another value.`,
    {
      hint: 'Leave it out.',
    },
  );
}

/** Adds the keys of the relation that the query belongs to. */
function withPreset({ definition, parent }: QuerySpec, stored: Row): Row {
  const preset = parent?.preset() ?? {};
  for (const name of Object.keys(preset)) {
    if (stored[name] !== undefined) checkPreset(definition.table.field(name), stored[name], preset);
  }
  return { ...stored, ...preset };
}

export async function createModel(
  spec: QuerySpec,
  values: unknown,
  columns: 'fillable' | 'any',
): Promise<AnyModel> {
  const model = instantiate(
    spec.definition,
    spec.orm,
    withPreset(spec, spec.definition.table.store(values, columns)),
  );
  await saveOrThrow(model);
  spec.parent?.forget();
  return model;
}

/** `firstOrCreate` and `updateOrCreate`. A unique index decides a race, and the loser takes the winner's row. */
export async function findOrCreate(
  spec: QuerySpec,
  match: unknown,
  values: unknown,
  isUpdating: boolean,
): Promise<AnyModel> {
  const { table, name } = spec.definition;
  const conditions = Object.entries(table.checkRow(match)).map(([column, value]) => {
    const field = table.field(column);
    // By the value as it would be stored, or a rounded decimal would be created again each time.
    const form = field.store(value);
    return field.kind === 'json'
      ? compare(subjectOf(field), '=', value)
      : compareStored(subjectOf(field), '=', form);
  });
  if (conditions.length === 0)
    throw invalidQuery(`No values were given to find the ${name} by.`, 'Give those of a unique key.');
  const stored = withPreset(spec, { ...table.store(values, 'fillable'), ...table.store(match, 'fillable') });
  const search = { ...spec, fixed: [...spec.fixed, ...conditions] };

  let model = await fetchFirst(search);
  if (!model) {
    const created = instantiate(spec.definition, spec.orm, stored);
    if (await saveOrThrow(created, true)) {
      spec.parent?.forget();
      return created;
    }
    // A plain read would see MySQL's snapshot, from before the winner committed.
    const db = connectionOf(spec);
    const isLocking = db.dialect === 'mysql' && currentTransaction(db) !== undefined;
    model = await fetchFirst(isLocking ? { ...search, lock: (query) => query.lockForUpdate() } : search);
  }
  if (!model) {
    throw new TenonError(
      'E_UNIQUE_VIOLATION',
      `The ${name} was not found, and a row with one of its unique keys exists.`,
      {
        hint: 'Match on the columns of that key. If the row may be soft-deleted or out of scope, use withTrashed() or withoutGlobalScope().',
      },
    );
  }
  if (isUpdating) {
    stateOf(model).putAll(stored);
    await saveOrThrow(model);
    spec.parent?.forget();
  }
  return model;
}
