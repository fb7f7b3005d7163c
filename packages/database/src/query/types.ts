import type { Expression } from 'kysely';

/** A column of the row, or a qualified one such as `'users.id'`. */
export type Column<Row> = (keyof Row & string) | `${string}.${string}`;

type Unqualified<Name> = Name extends `${string}.${infer Rest}` ? Unqualified<Rest> : Name;

export type ValueOf<Row, Name> = Unqualified<Name> extends keyof Row ? Row[Unqualified<Name>] : unknown;

/** What a column can be compared with. */
export type Comparable<Row, Name> = ValueOf<Row, Name> | Expression<unknown>;

export type Selection<Row> = Column<Row> | '*' | `${Column<Row>} as ${string}`;

type SelectedName<Row, Item> = Item extends `${string} as ${infer Alias}`
  ? Alias
  : Unqualified<Item> extends '*'
    ? keyof Row
    : Unqualified<Item>;

/** The row that a list of selections gives. */
export type Selected<Row, Item> = string extends keyof Row
  ? Row
  : {
      [
        Each in Item & string as Unqualified<Each> extends '*' ? never : SelectedName<Row, Each> & string
      ]: ValueOf<Row, Each extends `${infer Source} as ${string}` ? Source : Each>;
    } & ('*' extends Unqualified<Item> ? Row : unknown);

/** Values to write. A column that is left out, or `undefined`, is not written. */
export type Values<Row> = { [Name in keyof Row]?: Row[Name] | Expression<unknown> | undefined };

export type Operator = '=' | '!=' | '<>' | '<' | '<=' | '>' | '>=' | 'like' | 'not like';

export type Direction = 'asc' | 'desc';

export interface Page<Row> {
  data: Row[];
  meta: { page: number; per_page: number; total: number; last_page: number };
}

export interface CursorPage<Row> {
  data: Row[];
  meta: { per_page: number; next_cursor: string | null; prev_cursor: string | null };
}
