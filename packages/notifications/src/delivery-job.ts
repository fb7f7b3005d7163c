import { TenonError, type Notification, type Queueable } from '@tenonjs/contracts';
import type { NotificationClasses } from './notification-class.js';

/** One notification on one channel to one recipient. */
export interface Delivery {
  readonly id: string;
  readonly type: string;
  readonly channel: string;
  readonly recipient: object;
  readonly notification: Notification<object>;
}

/** The field `delivery` of a job. The queue's codec stores the recipient, and the notification's own fields. */
interface StoredDelivery extends Omit<Delivery, 'notification'> {
  readonly version: 1;
  readonly fields: object;
}

export function store({ notification, ...delivery }: Delivery): StoredDelivery {
  return { version: 1, ...delivery, fields: Object.fromEntries(Object.entries(notification)) };
}

export type DeliveryJob = new (delivery: StoredDelivery) => Queueable;

export function deliveryJob(
  classes: NotificationClasses,
  deliver: (delivery: Delivery) => Promise<void>,
): DeliveryJob {
  /** The constructor does not run: it may have effects, and its arguments were not kept. */
  async function restore(stored: StoredDelivery): Promise<Delivery> {
    if (stored?.version !== 1) {
      throw new TenonError('E_NOTIFICATION_UNREADABLE', 'A queued notification is not of version 1.', {
        hint: 'A later release queued it. Retry it on a worker of that release.',
      });
    }
    const { prototype } = await classes.get(stored.type);
    const notification = Object.create(prototype as object, Object.getOwnPropertyDescriptors(stored.fields));
    return { ...stored, notification };
  }

  return class SendNotification {
    static readonly jobName = 'tenon.notification';

    constructor(readonly delivery: StoredDelivery) {}

    async handle(): Promise<void> {
      await deliver(await restore(this.delivery));
    }

    async failed(error: Error): Promise<void> {
      // With no notification to tell, the failed job already says why.
      const delivery = await restore(this.delivery).catch(() => undefined);
      await delivery?.notification.failed?.(error, delivery.recipient, delivery.channel);
    }
  };
}
