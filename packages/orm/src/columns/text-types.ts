import type { ColumnType } from './column-type.js';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A number becomes text here, or MySQL would turn the column into numbers to compare it. */
function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value.includes('\0') ? undefined : value;
  return typeof value === 'bigint' || Number.isFinite(value) ? String(value) : undefined;
}

export const stringType: ColumnType = {
  kind: 'string',
  takes: 'text without a NUL character',
  store: toText,
  read: (stored) => (typeof stored === 'string' ? stored : toText(stored)),
};

function toUuid(value: unknown): string | undefined {
  return typeof value === 'string' && UUID.test(value) ? value.toLowerCase() : undefined;
}

export const uuidType: ColumnType = { kind: 'uuid', takes: 'a UUID', store: toUuid, read: toUuid };

export function enumType(values: readonly string[]): ColumnType {
  const member = (value: unknown): unknown => (values.includes(value as string) ? value : undefined);
  return {
    kind: 'enum',
    takes: `one of ${values.join(', ')}`,
    details: { values },
    store: member,
    read: member,
  };
}
