import { TenonError } from '@tenonjs/contracts';
import { invalidModel, modelNotFound, notSaved } from '../errors.js';
import type { Row } from '../row.js';
import {
  announce,
  ModelCreated,
  ModelCreating,
  ModelDeleted,
  ModelDeleting,
  ModelSaved,
  ModelSaving,
  ModelUpdated,
  ModelUpdating,
} from './events.js';
import type { State } from './state.js';
import { stateOf } from './stateful.js';
import { DUPLICATE_ID, statementsOf } from './statements.js';

/** Only a contested save can end as a duplicate. Any other throws the connection's error. */
type Outcome = 'saved' | 'halted' | 'duplicate';

export async function saveModel(model: object, isContested = false): Promise<Outcome> {
  const state = stateOf(model);
  state.definition.checkFields(model);
  if (!state.exists) applyDefaults(state);
  if (!(await announce(ModelSaving, model))) return 'halted';
  if (!state.exists && !state.inserting && !(await announce(ModelCreating, model))) return 'halted';
  // Two saves of a new model at once must not make two rows. The first one reports its own failure.
  while (state.inserting) await state.inserting.catch(() => {});
  if (!state.exists) {
    state.inserting = insert(state, isContested).finally(() => (state.inserting = undefined));
    if (!(await state.inserting)) return 'duplicate';
    await announce(ModelCreated, model);
  } else if (Object.keys(state.changes()).length > 0) {
    if (!(await announce(ModelUpdating, model))) return 'halted';
    if (await update(state, state.changes())) await announce(ModelUpdated, model);
  }
  await announce(ModelSaved, model);
  return 'saved';
}

/** For the methods that give a model, and so cannot report a halt by giving false. Gives false for a duplicate. */
export async function saveOrThrow(model: object, isContested = false): Promise<boolean> {
  const outcome = await saveModel(model, isContested);
  if (outcome !== 'halted') return outcome === 'saved';
  throw halted(model, 'saved');
}

export function halted(model: object, action: 'saved' | 'deleted'): TenonError {
  return new TenonError(
    'E_MODEL_HALTED',
    `A listener stopped the ${stateOf(model).definition.name} from being ${action}.`,
    {
      hint: "A model's own save() and delete() give false in place of this error.",
    },
  );
}

export async function deleteModel(model: object, isForced: boolean): Promise<'deleted' | 'halted' | 'gone'> {
  const state = stateOf(model);
  const { table, name } = state.definition;
  if (!state.exists) throw notSaved(name, 'delete it');
  const key = keyOf(state);
  const isSoft = table.deletedAt !== undefined && !isForced;
  if (isSoft && state.has(table.deletedAt) && state.original(table.deletedAt) !== null) return 'gone';
  if (!(await announce(ModelDeleting, model))) return 'halted';
  const { db } = state;
  const statements = statementsOf(db, table);
  const stamps: Row = {};
  if (isSoft) {
    const now = (stamps[table.deletedAt.name] = state.orm.now());
    if (table.updatedAt) stamps[table.updatedAt.name] = now;
  }
  const { numAffectedRows } = await (isSoft
    ? statements.update(key, stamps, 'without')
    : statements.delete(key));
  if (!numAffectedRows) return 'gone';
  state.noteWrite(db, isSoft, {}, stamps);
  await announce(ModelDeleted, model);
  return 'deleted';
}

/** The model's row as it is now, whatever scopes would leave it out. */
export async function currentRow(state: State): Promise<Row> {
  const { table, name } = state.definition;
  if (!state.exists) throw notSaved(name, 'read it again');
  const [row] = (await statementsOf(state.db, table).find(keyOf(state), 'with')).rows;
  if (!row) throw modelNotFound(name);
  return row;
}

function keyOf(state: State): unknown[] {
  return state.definition.table.requireKeys().map((field) => state.original(field));
}

export function applyDefaults(state: State): void {
  for (const field of state.definition.table.fields) {
    const { makeDefault } = field.settings;
    if (makeDefault && !state.has(field)) state.put(field, field.store(makeDefault()));
  }
}

async function insert(state: State, isContested: boolean): Promise<boolean> {
  const { db, definition } = state;
  const { table } = definition;
  // Takes in what was changed inside objects.
  state.changes();
  const written: Row = {};
  const supplied: Row = {};
  const now = state.orm.now();
  const omitted = table.fields.filter((field) => {
    if (state.has(field)) written[field.name] = state.stored(field);
    else if (field === table.createdAt || field === table.updatedAt) supplied[field.name] = now;
    else if (field === table.deletedAt) supplied[field.name] = null;
    else return true;
    return false;
  });
  const counted = omitted.find((field) => field.settings.isKey);
  if (counted && !counted.settings.isGenerated) {
    // SQLite would make one up.
    throw new TenonError('E_NOT_NULL_VIOLATION', `The key ${counted.label} has no value.`, {
      hint: 'Give it a value or a default(). If the database supplies it, mark it generated().',
    });
  }
  if (db.dialect === 'mysql' && counted && !/integer/i.test(counted.kind)) {
    const message = `MySQL cannot report the value that it generates for ${counted.label}.`;
    throw invalidModel(message, 'Make it in the model, for example with default(randomUUID).');
  }

  const statements = statementsOf(db, table);
  const values = { ...written, ...supplied };
  const result = await statements.insert(values, omitted, isContested);
  let [row] = result.rows;
  if (db.dialect === 'mysql' && !(isContested && result.insertId === DUPLICATE_ID)) {
    row = counted ? { [counted.name]: counted.comparableUncast(result.insertId ?? null) } : {};
    // MySQL has no `returning`, and the table may have defaults of its own.
    if (omitted.length > (counted ? 1 : 0) && table.keys.length > 0) {
      const key = table.keys.map(({ name }) => values[name] ?? row![name]);
      row = (await statements.find(key, 'with')).rows[0] ?? row;
    }
  }
  if (!row) return false;
  for (const field of omitted) {
    // A value that was set while the statement ran is a change, and must not be replaced.
    (state.has(field) ? written : supplied)[field.name] = row[field.name];
  }
  state.noteWrite(db, true, written, supplied);
  return true;
}

async function update(state: State, changes: Row): Promise<boolean> {
  if (Object.keys(changes).length === 0) return false;
  const { db, definition } = state;
  const { updatedAt } = definition.table;
  const supplied =
    updatedAt && changes[updatedAt.name] === undefined ? { [updatedAt.name]: state.orm.now() } : {};
  const result = await statementsOf(db, definition.table).update(keyOf(state), { ...changes, ...supplied });
  if (!result.numAffectedRows) throw modelNotFound(definition.name);
  state.noteWrite(db, true, changes, supplied);
  return true;
}
