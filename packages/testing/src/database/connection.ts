import { DatabaseConnections, type Application, type Database } from '@tenonjs/contracts';

export type Row = Record<string, unknown>;

export interface Query {
  where(column: string, value: unknown): Query;
  limit(count: number): Query;
  count(): Promise<number>;
  get(): Promise<Row[]>;
}

/** A connection of `@tenonjs/database`, as far as it is used here. */
export interface Connection extends Database {
  readonly schema: { getColumnListing(table: string): Promise<string[]> };
  table(name: string): Query;
  beginTestTransaction(): Promise<() => Promise<void>>;
}

export function connectionOf(app: Application, name?: string): Connection {
  return app.make(DatabaseConnections).connection(name) as Connection;
}
