import { TenonError, type ServiceId, type ServiceParams } from '@tenonjs/contracts';
import { invalidQuery, kindOf, quoted, undefinedValue } from '../errors.js';
import { isRow, type Row } from '../row.js';

/** Which items a call is about, once the hooks have run. */
export interface Criteria extends ServiceParams {
  readonly id?: ServiceId | undefined;
  readonly scope: Row;
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

const CHECKS: Readonly<Record<keyof ServiceParams, (value: unknown) => boolean>> = {
  query: (query) => isRow(query) && Object.values(query).flat().every(isComparable),
  sort: (sort) =>
    isRow(sort) && Object.values(sort).every((direction) => direction === 'asc' || direction === 'desc'),
  limit: isCount,
  offset: isCount,
  context: () => true,
};

function isComparable(value: unknown): boolean {
  if (value === undefined) throw undefinedValue('A value of the query');
  return !isRow(value) && !Array.isArray(value) && typeof value !== 'function';
}

export function invalidParams(message: string, cause?: unknown): TenonError {
  return new TenonError('E_PARAMS_INVALID', message, {
    hint: "For example { query: { status: 'paid' }, sort: { id: 'desc' }, limit: 10, offset: 20 }.",
    status: 400,
    cause,
  });
}

export function invalidData(message: string, cause?: unknown): TenonError {
  const hint =
    (cause as Partial<TenonError> | undefined)?.hint ?? 'Give an object of the fields that may be written.';
  return new TenonError('E_DATA_INVALID', message, { hint, status: 422, cause });
}

/** Gives a copy, which hooks can change without changing the caller's. */
export function checkParams(params: unknown, isList: boolean): ServiceParams {
  if (!isRow(params)) throw invalidParams(`The parameters cannot be ${kindOf(params)}.`);
  const known = isList ? Object.keys(CHECKS) : ['query', 'context'];
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined) continue;
    if (!known.includes(name)) throw invalidParams(`This call has no parameter ${quoted(name)}.`);
    if (!CHECKS[name as keyof ServiceParams](value))
      throw invalidParams(`The parameter ${name} is not valid.`);
  }
  const { query, sort } = params as ServiceParams;
  return { ...params, query: { ...query }, ...(sort && { sort: { ...sort } }) };
}

export function checkData(data: unknown): Row {
  if (!isRow(data)) throw invalidData(`The data cannot be ${kindOf(data)}.`);
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}

export function checkScope(scope: Row): Row {
  for (const [name, value] of Object.entries(scope)) {
    if (value === undefined) throw undefinedValue(`The scope's ${quoted(name)}`);
    if (!isComparable(value))
      throw invalidQuery(`The scope's ${quoted(name)} cannot be ${kindOf(value)}.`, 'Give one value.');
  }
  return scope;
}
