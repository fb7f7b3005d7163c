import type { Row } from './driver.js';

export type Decode = (value: never) => unknown;

export interface ResultColumn {
  readonly name: string;
  /** Never sees null. */
  readonly decode: Decode | undefined;
}

/** Turns the values of a row, in column order, into an object. Of two equal names the later one wins. */
export function rowReader(columns: readonly ResultColumn[]): (values: readonly unknown[]) => Row {
  // Copying a template gives every row one shape, and makes a column named `__proto__` an own field.
  const template: Row = Object.fromEntries(columns.map(({ name }) => [name, null]));
  return (values) => {
    const row = { ...template };
    for (let index = 0; index < columns.length; index++) {
      const { name, decode } = columns[index]!;
      const value = values[index];
      row[name] = value === null || decode === undefined ? value : decode(value as never);
    }
    return row;
  };
}
