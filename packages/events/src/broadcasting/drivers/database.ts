import type { Clock, Database, Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { BroadcastDriver } from '../driver.js';
import { delayOf, invalidSetting } from '../settings.js';
import type { MessageTable } from './database/message-table.js';
import { Poller } from './database/poller.js';
import { ServerTable } from './database/server-table.js';
import { openSqliteTable } from './database/sqlite-table.js';

export interface DatabaseDriverOptions {
  /** Its transactions are never joined, and it is not closed with the broadcaster. */
  db: Database;
  /** `broadcasts` by default. */
  table?: string | undefined;
  /** How often a process with subscribers looks for new rows. 100 ms by default. */
  poll?: Duration | (string & {}) | undefined;
  /** How long a row is kept. 5 minutes by default. */
  retention?: Duration | (string & {}) | undefined;
  clock?: Clock | undefined;
}

export interface DatabaseBroadcastDriver extends BroadcastDriver {
  /** Creates the table, for use without migrations. Does nothing when it is there. */
  install(): Promise<void>;
}

/** Passes messages through a table. On SQLite that table is in a second file, `<database>-broadcasts`. */
export function databaseDriver(options: DatabaseDriverOptions): DatabaseBroadcastDriver {
  refuseUnknownOptions('The database broadcast driver', options, [
    'db',
    'table',
    'poll',
    'retention',
    'clock',
  ]);
  const { db, table: name = 'broadcasts', clock = Date } = options;
  if (typeof db?.outsideTransaction !== 'function')
    throw invalidSetting('db', 'the result of createDatabase()');
  const onServer = new ServerTable(db, name);
  const pollMs = delayOf('poll', options.poll ?? '100ms');
  const retentionMs = delayOf('retention', options.retention ?? '5m');
  if (retentionMs < pollMs * 10) throw invalidSetting('retention', 'at least ten times poll');

  let opening: Promise<MessageTable> | undefined;
  let prunedAt = -Infinity;
  const open = (): Promise<MessageTable> =>
    (opening ??= (db.dialect === 'sqlite' ? openSqliteTable(db, name) : Promise.resolve(onServer)).catch(
      (error: unknown) => {
        opening = undefined;
        throw error;
      },
    ));

  return {
    install: () => onServer.create(),
    async publish(texts) {
      const table = await open();
      const now = Math.floor(clock.now());
      await table.append(texts, now);
      if (Math.abs(now - prunedAt) < retentionMs / 5) return;
      prunedAt = now;
      // The messages are out, so this must not look like their failure. A later publish prunes again.
      await table.prune(now - retentionMs).catch(() => {});
    },
    async listen(listener) {
      const poller = new Poller(await open(), listener, pollMs);
      await poller.start();
      return () => poller.stop();
    },
    async close() {
      const table = await opening?.catch(() => undefined);
      opening = undefined;
      table?.close?.();
    },
  };
}
