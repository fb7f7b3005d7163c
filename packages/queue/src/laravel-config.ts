import { TenonError, type Application } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { databaseNamed } from './configured-databases.js';
import { invalidOption } from './option-checks.js';
import type { QueueConfig, QueueConnectionConfig } from './queue-manager.js';

/** The connections, with what the config says in Laravel's names turned into their own keys. */
export function connectionsOf(config: QueueConfig): Record<string, QueueConnectionConfig> {
  refuseUnknownOptions('The queue config', config, ['default', 'connections', 'failed', 'batching']);
  const { driver, table } = failedSection(config);
  if ((driver ?? 'database') !== 'database' && driver !== 'database-uuids') {
    throw cannotHonour(
      `queue.failed.driver cannot be "${driver}": a job that fails is always kept, by the queue that ran it.`,
      'Write database, or remove it. queue:prune-failed deletes old failed jobs.',
    );
  }
  return Object.fromEntries(
    Object.entries(config.connections).map(([name, entry]) => {
      checkAfterCommit(name, entry.after_commit);
      // It wins, since the default config gives every durable connection a lease.
      const lease = entry.retry_after ?? entry.lease;
      const failedTable = entry.driver === 'database' ? (entry.failedTable ?? table ?? undefined) : undefined;
      return [
        name,
        {
          ...entry,
          ...(lease !== undefined && { lease }),
          ...(failedTable !== undefined && { failedTable }),
        },
      ];
    }),
  );
}

/** For a durable connection that is about to be used, so that one which is only listed does no harm. */
export function checkFailedPlace(config: QueueConfig, name: string, app: Application): void {
  const { driver, database, table } = failedSection(config);
  const entry = config.connections[name]!;
  if (entry.driver !== 'database') {
    if (!(driver ?? database ?? table)) return;
    throw cannotHonour(
      `queue.failed cannot apply to the queue connection "${name}": its driver keeps failed jobs itself, so that a job fails in one atomic step.`,
      'Remove queue.failed. A database connection can name its table with failedTable.',
    );
  }
  if (!database || databaseNamed(app, database) === databaseNamed(app, entry.connection)) return;
  throw cannotHonour(
    `queue.failed.database cannot be "${database}": the queue connection "${name}" is on another database, and a job moves to the failed jobs in one transaction.`,
    `Remove it, or set queue.connections.${name}.connection to "${database}".`,
  );
}

function failedSection(config: QueueConfig): NonNullable<QueueConfig['failed']> {
  const failed = config.failed ?? {};
  if (typeof failed !== 'object') throw invalidOption('queue.failed', failed, '{ driver, database, table }');
  refuseUnknownOptions('queue.failed', failed, ['driver', 'database', 'table']);
  return failed;
}

function checkAfterCommit(name: string, value: unknown): void {
  const option = `queue.connections.${name}.after_commit`;
  if ((value ?? true) === true) return;
  if (value !== false) throw invalidOption(option, value, 'true, or remove it');
  throw cannotHonour(
    `${option} cannot be false: a job always commits with its transaction, so that none runs for data that rolled back.`,
    'Remove it. To queue a job whatever becomes of the transaction, dispatch it before or after that.',
  );
}

function cannotHonour(message: string, hint: string): TenonError {
  return new TenonError('E_OPTION_INVALID', message, { hint });
}
