import { isDate, isUint8Array } from 'node:util/types';
import { isRow, type Row } from '../row.js';
import { stateOf } from './stateful.js';

type Form = 'toObject' | 'toJSON';
type Serializable = Record<Form, () => unknown>;

/** The visible attributes, the counts, the pivot and the loaded relations, each by its own model's rules. */
export function serialize(model: object, form: Form): Row {
  const state = stateOf(model);
  const isJson = form === 'toJSON';
  const data: Row = {};
  for (const field of state.definition.table.visible) {
    if (!state.has(field)) continue;
    const value = state.peek(field);
    data[field.name] = isJson ? toJsonValue(value) : value;
  }
  if (state.extras) {
    for (const name of state.extras) {
      const value = (model as Row)[name];
      data[name] = isRow(value) ? pivotData(value, isJson) : value;
    }
  }
  if (!state.relations) return data;

  state.isSerializing = true;
  try {
    for (const [name, loaded] of state.relations) {
      if (loaded === null) data[name] = null;
      else if (Array.isArray(loaded))
        data[name] = loaded.filter(isNoAncestor).map((each: Serializable) => each[form]());
      else if (isNoAncestor(loaded as object)) data[name] = (loaded as Serializable)[form]();
    }
  } finally {
    state.isSerializing = false;
  }
  return data;
}

/** A relation that leads back to a model around it is left out, or the output would never end. */
function isNoAncestor(model: object): boolean {
  return !stateOf(model).isSerializing;
}

function pivotData(pivot: Row, isJson: boolean): Row {
  return Object.fromEntries(
    Object.entries(pivot).map(([name, value]) => [name, isJson ? toJsonValue(value) : value]),
  );
}

function toJsonValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (isDate(value)) return value.toISOString();
  if (isUint8Array(value)) return Buffer.from(value).toString('base64');
  return typeof (value as Partial<Serializable>).toJSON === 'function'
    ? (value as Serializable).toJSON()
    : value;
}
