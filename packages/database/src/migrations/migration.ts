import type { Connection } from '../connection.js';
import type { Schema } from '../schema/schema.js';

/** One step of a database's history. Where the dialect allows it, it runs in a transaction. */
export abstract class Migration {
  /** Set it to false for SQL that cannot run in a transaction, such as `create index concurrently`. */
  readonly withinTransaction: boolean = true;

  abstract up(schema: Schema, db: Connection): unknown;

  /** Without it, the migration cannot be rolled back. */
  down?(schema: Schema, db: Connection): unknown;
}
