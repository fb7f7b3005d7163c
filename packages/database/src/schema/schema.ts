import { invalidSchema } from '../errors.js';
import { importInTurn } from '../import-in-turn.js';
import type { Runner } from '../runner.js';
import type { Blueprint } from './blueprint.js';
import type { Change } from './changes.js';
import type { Grammar } from './grammar.js';
import { checkIdentifier } from './identifier.js';

type Define = (table: Blueprint) => unknown;

/** Creates, changes and inspects tables. On SQLite and PostgreSQL each call is applied whole or not at all. */
export class Schema {
  readonly #runner: Runner;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  async create(table: string, define: Define): Promise<void> {
    const changes = await describe(table, define);
    if (
      changes.some((change) => (change.kind === 'column' ? change.column.change : !('columns' in change)))
    ) {
      throw invalidSchema(
        `The new table "${table}" has nothing to change, rename or drop.`,
        'Use schema.table().',
      );
    }
    if (!changes.some(({ kind }) => kind === 'column')) {
      throw invalidSchema(`The table "${table}" has no column.`, 'Add one, such as table.id().');
    }
    await this.#change((grammar) => grammar.create(table, changes));
  }

  /** Changes a table that exists. */
  async table(table: string, define: Define): Promise<void> {
    const changes = await describe(table, define);
    await this.#change((grammar) => grammar.alter(table, changes));
  }

  rename(from: string, to: string): Promise<void> {
    return this.#change((grammar) => grammar.rename(checkIdentifier(from), checkIdentifier(to)));
  }

  drop(table: string): Promise<void> {
    return this.#change((grammar) => grammar.drop(checkIdentifier(table), false));
  }

  dropIfExists(table: string): Promise<void> {
    return this.#change((grammar) => grammar.drop(checkIdentifier(table), true));
  }

  /** Drops every table and view, whoever made it. */
  dropAllTables(): Promise<void> {
    return this.#change((grammar) => grammar.dropAll());
  }

  async hasTable(table: string): Promise<boolean> {
    return (await this.getTableListing()).includes(table);
  }

  async hasColumn(table: string, column: string): Promise<boolean> {
    return (await this.getColumnListing(table)).includes(column);
  }

  async getTableListing(): Promise<string[]> {
    return (await (await this.#grammar()).tables()).sort();
  }

  /** In the order of the table. It is empty when there is no such table. */
  async getColumnListing(table: string): Promise<string[]> {
    return (await this.#grammar()).columns(checkIdentifier(table));
  }

  async #change(work: (grammar: Grammar) => Promise<void>): Promise<void> {
    const grammar = await this.#grammar();
    await (this.#runner.driver.dialect === 'mysql'
      ? work(grammar)
      : this.#runner.transaction(() => work(grammar)));
  }

  /** A server never changes its schema, so it need not load this. */
  async #grammar(): Promise<Grammar> {
    const runner = this.#runner;
    switch (runner.driver.dialect) {
      case 'sqlite':
        return new (await importInTurn(() => import('./sqlite-grammar.js'))).SqliteGrammar(runner);
      case 'mysql':
        return new (await importInTurn(() => import('./mysql-grammar.js'))).MysqlGrammar(runner);
      case 'postgres':
        return new (await importInTurn(() => import('./postgres-grammar.js'))).PostgresGrammar(runner);
    }
  }
}

async function describe(table: string, define: Define): Promise<Change[]> {
  const { describeTable } = await importInTurn(() => import('./describe-table.js'));
  return describeTable(table, define);
}
