import { frameworkToken, type Token } from './token.js';

export type DialectName = 'sqlite' | 'mysql' | 'postgres';

export interface TransactionOptions {
  /** How often `work` may run when the database picks it as the victim of a deadlock. The default is 1. */
  attempts?: number;
  /** The least isolation that is needed. SQLite is always serializable. */
  isolation?: 'read committed' | 'repeatable read' | 'serializable';
}

/** A connection. Its transactions are ambient: every query made inside the callback joins them. */
export interface Database<Engine = unknown> {
  readonly dialect: DialectName;
  /** The most values that one statement may bind. A list after `in` may be of any length. */
  readonly maxBindings: number;
  /**
   * The query engine itself. It joins the open transaction too, and gives the same values on every
   * dialect: booleans, `Date` for instants, `YYYY-MM-DD` for dates, parsed JSON, decimals as text, and
   * `bigint` for an integer that a number would round. Its errors are `TenonError`s, with codes such
   * as `E_UNIQUE_VIOLATION`, `E_FOREIGN_KEY_VIOLATION`, `E_DEADLOCK` and `E_CONNECTION_LOST`.
   */
  readonly kysely: Engine;
  /** Commits when `work` resolves and rolls back when it rejects. Nesting makes a savepoint. */
  transaction<R>(work: () => R | Promise<R>, options?: TransactionOptions): Promise<R>;
  /** Runs after the outermost commit, or at once when no transaction is open. */
  afterCommit(callback: () => unknown): void;
  afterRollback(callback: () => unknown): void;
  /** Runs `work` as if no transaction were open on this connection. */
  outsideTransaction<R>(work: () => R): R;
}

export const Database: Token<Database> = frameworkToken('Database');

/** A transaction or savepoint, as the ambient context holds it. */
export interface Transaction {
  readonly database: Database;
  /** The transaction around this one, on this connection or another. */
  readonly parent: Transaction | undefined;
  /** False once it has ended. A timer that was started inside it may still see it. */
  readonly isOpen: boolean;
  afterCommit(callback: () => unknown): void;
  afterRollback(callback: () => unknown): void;
  /** Holds the commit until `work` settles, and rolls back if it rejects. */
  waitFor(work: Promise<unknown>): void;
}

/** The application's connections by name. Without a name it gives the default one. */
export interface DatabaseConnections {
  connection(name?: string): Database;
}

export const DatabaseConnections: Token<DatabaseConnections> = frameworkToken('DatabaseConnections');

/** The migrations that a package brings. `migrate` runs them with the application's, sorted by name. */
export interface MigrationSource {
  readonly migrations: ReadonlyArray<{
    readonly name: string;
    up(db: Database): Promise<void>;
    down(db: Database): Promise<void>;
  }>;
}

/** A tag: `app.tag([QueueMigrations], PackageMigrations)`. */
export const PackageMigrations: Token<MigrationSource> = frameworkToken('PackageMigrations');
