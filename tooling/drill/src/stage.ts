import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { closeAll } from '@tenonjs/contracts/support';
import { startServer, type PrivateServer } from '@tenonjs/tooling/servers';

/** BullMQ's outbox is on PostgreSQL, so that there is a database to restart there too. */
export const TARGETS = {
  sqlite: { dialect: 'sqlite' },
  mariadb: { dialect: 'mysql', server: 'mariadb' },
  postgres: { dialect: 'postgres', server: 'postgres' },
  bullmq: { dialect: 'postgres', server: 'postgres' },
} as const;

export type Target = keyof typeof TARGETS;

export interface Stage {
  readonly env: Record<string, string>;
  readonly ledger: string;
  readonly database: PrivateServer | undefined;
  readonly redis: PrivateServer | undefined;
  close(): Promise<void>;
}

/** Private servers and a temporary folder, with the environment that points an application at them. */
export async function setStage(target: Target, hasOutbox: boolean): Promise<Stage> {
  const settings = TARGETS[target];
  const folder = mkdtempSync(join(tmpdir(), 'tenon-drill-'));
  const ledger = join(folder, 'ledger');
  const [database, redis] = await Promise.all([
    'server' in settings ? startServer(settings.server) : undefined,
    target === 'bullmq' ? startServer('redis-aof') : undefined,
  ]);
  return {
    ledger,
    database,
    redis,
    env: {
      APP_ENV: 'drill',
      LOG_CHANNEL: 'console',
      STORAGE_PATH: folder,
      DRILL_LEDGER: ledger,
      QUEUE_OUTBOX: String(hasOutbox),
      DB_CONNECTION: settings.dialect,
      QUEUE_CONNECTION: redis ? 'redis' : 'database',
      ...(database && { DB_URL: database.url }),
      ...(redis && { REDIS_URL: redis.url }),
    },
    close: () =>
      closeAll([() => database?.close(), () => redis?.close(), () => rmSync(folder, { recursive: true })]),
  };
}
