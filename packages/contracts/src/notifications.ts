import type { Disk } from './disk.js';
import { frameworkToken, type Token } from './token.js';

/** An instance of a class. Each channel reads a method of its own, such as `toMail(notifiable)`. */
export interface Notification<Notifiable extends object = never> {
  readonly via: (notifiable: Notifiable) => readonly string[];
  /** Asked just before each delivery, so for a queued notification on the worker. */
  shouldSend?(notifiable: Notifiable, channel: string): boolean | Promise<boolean>;
  /** A queued delivery has no try left. */
  failed?(error: Error, notifiable: Notifiable, channel: string): unknown;
}

export interface NotificationDelivery {
  /** One for each recipient, the same on every channel and through every retry: a key against repeats. */
  readonly id: string;
  /** The stored name of the notification's class. */
  readonly type: string;
  readonly channel: string;
  /** The recipient's address on this channel, if it gives one. */
  readonly route: unknown;
}

export interface NotificationChannel {
  /** True if what it does in a transaction is undone by a rollback. Other channels wait for the commit. */
  readonly isTransactional?: boolean | undefined;
  send(notifiable: object, notification: Notification, delivery: NotificationDelivery): unknown;
}

/** Someone who is known only by their addresses. */
export interface OnDemandRecipient {
  route(channel: string, route: unknown): OnDemandRecipient;
  notify(notification: Notification): Promise<void>;
}

export interface Notifier {
  /** Queues a notification whose class has `static queued`, and delivers any other. */
  send<Notifiable extends object>(
    notifiables: Notifiable | Iterable<Notifiable>,
    notification: Notification<NoInfer<Notifiable>>,
  ): Promise<void>;
  /** Delivers at once, without the queue and without waiting for a commit. */
  sendNow<Notifiable extends object>(
    notifiables: Notifiable | Iterable<Notifiable>,
    notification: Notification<NoInfer<Notifiable>>,
  ): Promise<void>;
  route(channel: string, route: unknown): OnDemandRecipient;
  /** Adds a channel, or replaces one. */
  registerChannel(name: string, channel: NotificationChannel): this;
}

export const Notifier: Token<Notifier> = frameworkToken('Notifier');

export class NotificationSent {
  static readonly eventName = 'tenon.notifications.notification-sent';

  constructor(
    readonly notifiable: object,
    readonly notification: Notification,
    readonly channel: string,
  ) {}
}

/** One attempt on one channel failed. */
export class NotificationFailed {
  static readonly eventName = 'tenon.notifications.notification-failed';

  constructor(
    readonly notifiable: object,
    readonly notification: Notification,
    readonly channel: string,
    readonly error: unknown,
  ) {}
}

/** Text is one bare address, such as `ada@example.com`. */
export type MailAddress = string | { readonly address: string; readonly name?: string | undefined };

export type MailAddresses = MailAddress | readonly MailAddress[];

export type MailAttachment = {
  /** By default the last part of the path. */
  readonly filename?: string | undefined;
  /** By default the type of the file name's extension. */
  readonly contentType?: string | undefined;
  /** Lets the HTML show it, as `<img src="cid:logo">`. */
  readonly cid?: string | undefined;
} & (
  | { readonly content: string | Uint8Array; readonly filename: string }
  | { readonly path: string }
  | { readonly storagePath: string; readonly disk?: Disk | undefined }
);

export interface Mail {
  readonly to?: MailAddresses | undefined;
  readonly cc?: MailAddresses | undefined;
  readonly bcc?: MailAddresses | undefined;
  readonly replyTo?: MailAddresses | undefined;
  readonly from?: MailAddress | undefined;
  readonly subject?: string | undefined;
  readonly text?: string | undefined;
  /** Sent as it is: nothing in it is escaped. */
  readonly html?: string | undefined;
  /** The view that gives the HTML, rendered with `data`. */
  readonly view?: string | undefined;
  readonly data?: Readonly<Record<string, unknown>> | undefined;
  readonly attachments?: readonly MailAttachment[] | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** The part of the `Message-ID` before its `@`. By default a fresh UUID. */
  readonly id?: string | undefined;
}

export interface SentMail {
  readonly messageId: string;
  /** The addresses that the server refused while it took others. */
  readonly rejected: readonly string[];
}

export interface Mailer {
  /** Sends at once, in a transaction too. It takes the fields, or a `MailMessage`. */
  send(mail: Mail | { build(): Mail }): Promise<SentMail>;
}

export const Mailer: Token<Mailer> = frameworkToken('Mailer');
