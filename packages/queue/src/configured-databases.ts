import { DatabaseConnections, TenonError, type Application } from '@tenonjs/contracts';
import type { QueueDatabase } from './drivers/database-tables.js';
import { invalidOption } from './option-checks.js';

export function databaseNamed(app: Application | undefined, connection: unknown): QueueDatabase {
  if (!app?.has(DatabaseConnections)) {
    throw new TenonError('E_NOT_CONFIGURED', 'The database queue driver needs a database.', {
      hint: "Add DatabaseServiceProvider to the application's providers.",
    });
  }
  return app
    .make(DatabaseConnections)
    .connection((connection ?? undefined) as string | undefined) as QueueDatabase;
}

/** The database connections on which a queue connection has an outbox. Undefined is the default one. */
export function outboxConnections({ outbox = true }: { readonly outbox?: unknown }): (string | undefined)[] {
  if (typeof outbox === 'boolean') return outbox ? [undefined] : [];
  if (Array.isArray(outbox) && outbox.every((name) => typeof name === 'string')) return outbox;
  throw invalidOption('outbox', outbox, 'true, false or a list of database connections');
}
