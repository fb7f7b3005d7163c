export {
  Mailer,
  NotificationFailed,
  NotificationSent,
  Notifier,
  type Notification,
  type NotificationChannel,
  type NotificationDelivery,
} from '@tenonjs/contracts';
export { NotificationInbox, type InboxQuery, type StoredNotification } from './inbox.js';
export { MailMessage } from './mail/mail-message.js';
export type { QueuedOptions } from './notification-class.js';
export { createNotifier, type NotifierOptions } from './notifier.js';
