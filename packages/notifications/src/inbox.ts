import type { Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';

export interface StoredNotification {
  readonly id: string;
  readonly type: string;
  readonly data: Record<string, unknown>;
  readonly readAt: Date | null;
  readonly createdAt: Date;
}

export interface InboxQuery {
  /** 50 by default, and at most 1000. */
  readonly limit?: number | undefined;
  /** The id of the last notification on the page before. */
  readonly before?: string | undefined;
}

/** What the database channel has stored. No method reads or changes anything of another owner. */
export interface NotificationInbox {
  /** Newest first. */
  all(owner: object, query?: InboxQuery): Promise<StoredNotification[]>;
  unread(owner: object, query?: InboxQuery): Promise<StoredNotification[]>;
  unreadCount(owner: object): Promise<number>;
  /** False if the owner has no such notification. The time of the first reading is kept. */
  markAsRead(owner: object, id: string): Promise<boolean>;
  markAsUnread(owner: object, id: string): Promise<boolean>;
  /** Gives how many were unread. */
  markAllAsRead(owner: object): Promise<number>;
  delete(owner: object, id: string): Promise<boolean>;
}

export const NotificationInbox: Token<NotificationInbox> = frameworkToken('NotificationInbox');
