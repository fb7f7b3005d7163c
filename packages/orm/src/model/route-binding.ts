import { invalidModel } from '../errors.js';
import type { Field } from '../columns/field.js';
import type { Definition } from './definition.js';

/** The column that stands for a model in a URL: the named one, `static routeKeyName`, or the key. */
export function routeField({ Class, table, name }: Definition, column: string | undefined): Field {
  const chosen = column ?? (Class as { routeKeyName?: string }).routeKeyName;
  if (chosen !== undefined) return table.field(chosen);
  if (table.keys.length === 1) return table.keys[0]!;
  throw invalidModel(
    `${name} has no single key to stand for it in a URL.`,
    "Name a unique column: static routeKeyName = 'slug'.",
  );
}
