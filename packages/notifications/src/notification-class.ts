import { TenonError, type Class, type Notification, type PushOptions } from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidNotification } from './errors.js';

type JobSettings = Omit<PushOptions, 'metadata'>;

/** The value of a notification's `static queued`. */
export interface QueuedOptions extends JobSettings {
  /** What differs for one channel, as in `{ mail: { queue: 'mail' } }`. */
  readonly channels?: Readonly<Record<string, JobSettings>> | undefined;
}

export type NotificationClass = Class<Notification> & {
  readonly notificationName?: string;
  readonly queued?: boolean | QueuedOptions;
};

const SETTINGS = ['queue', 'connection', 'delay', 'tries', 'timeout', 'backoff'];

// A worker's own default is one try, and other people's servers fail now and then.
const RETRIES: JobSettings = { tries: 3, backoff: ['10s', '1m'] };

export function isNotificationClass(value: unknown): value is NotificationClass {
  return isClass(value) && typeof (value.prototype as Partial<Notification>).via === 'function';
}

export function classOf(notification: unknown): NotificationClass {
  const type: unknown = notification && Object.getPrototypeOf(notification)?.constructor;
  if (isNotificationClass(type)) return type;
  throw invalidNotification(
    'A notification is an instance of a class that has a via method.',
    'Write notifier.send(user, new InvoicePaid(invoice)), with the recipient first.',
  );
}

/** A subclass does not inherit its parent's name. */
export function nameOf(type: NotificationClass): string {
  const name = (Object.hasOwn(type, 'notificationName') && type.notificationName) || type.name;
  if (typeof name === 'string' && name.length > 0 && name.length <= 255) return name;
  throw invalidNotification('A notification class needs a name.', 'Give it a static notificationName.');
}

export function jobSettingsOf(
  type: NotificationClass,
  channel: string,
  known: readonly string[],
): JobSettings {
  const queued = (type.queued === true ? {} : type.queued) as QueuedOptions;
  refuseUnknownOptions(`${type.name}.queued`, queued, [...SETTINGS, 'channels']);
  const { channels = {}, ...shared } = queued;
  refuseUnknownOptions(`${type.name}.queued.channels`, channels, known);
  const own = Object.hasOwn(channels, channel) ? channels[channel]! : {};
  refuseUnknownOptions(`${type.name}.queued.channels.${channel}`, own, SETTINGS);
  const given = [shared, own]
    .flatMap((each) => Object.entries(each))
    .filter(([, value]) => value !== undefined);
  return { ...RETRIES, ...Object.fromEntries(given) };
}

/** The classes that a worker may rebuild. A stored name selects among these and can never load another. */
export class NotificationClasses {
  readonly #classes = new Map<string, NotificationClass>();
  readonly #discover: (() => Promise<readonly NotificationClass[]>) | undefined;

  constructor(discover?: () => Promise<readonly NotificationClass[]>) {
    this.#discover = discover;
  }

  add(type: NotificationClass): void {
    const name = nameOf(type);
    if ((this.#classes.get(name) ?? type) !== type) {
      throw new TenonError('E_NOTIFICATION_NAME_TAKEN', `Two notifications are stored as "${name}".`, {
        hint: 'Rename one, or give it another static notificationName.',
      });
    }
    this.#classes.set(name, type);
  }

  async get(name: string): Promise<NotificationClass> {
    if (!this.#classes.has(name)) for (const type of (await this.#discover?.()) ?? []) this.add(type);
    const type = this.#classes.get(name);
    if (type) return type;
    const remedy = this.#discover
      ? 'Export it from a file in app/notifications'
      : 'Add it to the notifications option';
    throw new TenonError('E_NOTIFICATION_UNKNOWN', `No notification class is known as "${name}".`, {
      hint: `${remedy}. A renamed class keeps its old name with static notificationName.`,
    });
  }
}
