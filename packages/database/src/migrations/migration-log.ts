import type { Connection } from '../connection.js';

export interface LogEntry {
  migration: string;
  batch: number;
}

/** The table that says which migrations have run. It has the columns of Laravel's. */
export class MigrationLog {
  readonly #db: Connection;
  readonly #table: string;

  constructor(db: Connection, table: string) {
    this.#db = db;
    this.#table = table;
  }

  async install(): Promise<void> {
    if (await this.#db.schema.hasTable(this.#table)) return;
    await this.#db.schema.create(this.#table, (table) => {
      table.increments('id');
      table.string('migration').unique();
      table.integer('batch');
    });
  }

  /** In the order in which they ran. */
  async entries(): Promise<LogEntry[]> {
    if (!(await this.#db.schema.hasTable(this.#table))) return [];
    return this.#db
      .table<LogEntry & { id: number }>(this.#table)
      .select('migration', 'batch')
      .orderBy('id')
      .get();
  }

  add(migration: string, batch: number): Promise<void> {
    return this.#db.table(this.#table).insert({ migration, batch });
  }

  async remove(migration: string): Promise<void> {
    await this.#db.table(this.#table).where('migration', migration).delete();
  }
}
