import type { Clock, Database, NotificationChannel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { contentOf } from '../content.js';
import { invalidNotification, invalidOption } from '../errors.js';
import type { InboxQuery, NotificationInbox, StoredNotification } from '../inbox.js';
import { identityOf } from '../recipient.js';
import { NotificationTable } from './notification-table.js';

export interface DatabaseChannelOptions {
  db: Database;
  /** `notifications` by default. */
  table?: string | undefined;
  clock?: Clock | undefined;
}

export interface DatabaseChannel extends NotificationChannel {
  readonly inbox: NotificationInbox;
  /** Creates the table, for use without migrations. Does nothing when it is there. */
  install(): Promise<void>;
}

const MAX_DATA_BYTES = 1024 * 1024;

/** Stores what `toDatabase` or `toArray` gives. A delivery that is repeated stores nothing more. */
export function databaseChannel(options: DatabaseChannelOptions): DatabaseChannel {
  refuseUnknownOptions('The database channel', options, ['db', 'table', 'clock']);
  const table = new NotificationTable(options.db, options.table);
  const now = (): number => Math.floor((options.clock ?? Date).now());

  async function list(owner: object, query: InboxQuery, onlyUnread: boolean): Promise<StoredNotification[]> {
    refuseUnknownOptions('The inbox', query, ['limit', 'before']);
    const { limit = 50, before } = query;
    if (!Number.isInteger(limit) || limit < 1 || limit > 1000)
      throw invalidOption('limit', 'a whole number from 1 to 1000');
    return table.list(identityOf(owner), { limit, before, onlyUnread });
  }

  return {
    isTransactional: true,
    install: () => table.create(),
    async send(recipient, notification, { id, type, route }) {
      const owner = identityOf((route as object | undefined) ?? recipient);
      const data = toJson(type, await contentOf(notification, recipient, ['toDatabase', 'toArray']));
      await table.insert(owner, { id, type, data, created_at: now() });
    },
    inbox: {
      all: (owner, query = {}) => list(owner, query, false),
      unread: (owner, query = {}) => list(owner, query, true),
      unreadCount: async (owner) => table.countUnread(identityOf(owner)),
      markAsRead: async (owner, id) => table.setReadAt(identityOf(owner), id, now()),
      markAsUnread: async (owner, id) => table.setReadAt(identityOf(owner), id, null),
      markAllAsRead: async (owner) => table.readAll(identityOf(owner), now()),
      delete: async (owner, id) => table.delete(identityOf(owner), id),
    },
  };
}

function toJson(type: string, data: object): string {
  try {
    const json = JSON.stringify(data, (key, value: unknown) => {
      // JSON would store these as {}.
      if (/Map|Set|Promise/.test(Object.prototype.toString.call(value)))
        throw new Error(`${key} is not plain data.`);
      return value;
    });
    if (Buffer.byteLength(json) > MAX_DATA_BYTES) throw new Error('it takes over 1 MiB.');
    return json;
  } catch (error) {
    const message = `The data of ${type} cannot be stored: ${Object(error).message}`;
    throw invalidNotification(
      message,
      'Return a few values that JSON can hold, such as ids and short texts.',
    );
  }
}
