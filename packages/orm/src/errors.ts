import { TenonError } from '@tenonjs/contracts';

export function invalidModel(message: string, hint: string): TenonError {
  return new TenonError('E_MODEL_INVALID', message, { hint });
}

export function invalidRelation(message: string, hint: string): TenonError {
  return new TenonError('E_RELATION_INVALID', message, { hint });
}

export function invalidQuery(message: string, hint: string): TenonError {
  return new TenonError('E_QUERY_INVALID', message, { hint });
}

export function undefinedValue(what: string): TenonError {
  return new TenonError('E_VALUE_UNDEFINED', `${what} is undefined.`, {
    hint: 'Give a value. For a condition, use whereNull(), or add it with when().',
  });
}

export function modelNotFound(model: string): TenonError {
  return new TenonError('E_MODEL_NOT_FOUND', `The ${model} was not found.`, {
    hint: 'It does not exist, has been deleted, or is left out by a scope.',
    status: 404,
  });
}

export function notSaved(model: string, action: string): TenonError {
  return new TenonError('E_MODEL_NOT_SAVED', `Cannot ${action}: the ${model} is not in the database.`, {
    hint: 'Save it first.',
  });
}

/** A name as a message shows it. Values are never shown, since they may be secrets. */
export function quoted(name: unknown): string {
  return typeof name === 'string' ? JSON.stringify(name.slice(0, 60)) : kindOf(name);
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return 'text';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
