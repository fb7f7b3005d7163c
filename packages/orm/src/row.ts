export type Row = Record<string, unknown>;

/** True for an object literal of any realm, and for one without a prototype. */
export function isRow(value: unknown): value is Row {
  const prototype: unknown = typeof value === 'object' && value !== null && Object.getPrototypeOf(value);
  return prototype === null || (prototype !== false && Object.getPrototypeOf(prototype) === null);
}
