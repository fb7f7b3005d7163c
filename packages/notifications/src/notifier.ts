import { inspect } from 'node:util';
import {
  NotificationFailed,
  NotificationSent,
  TenonError,
  type Class,
  type EventSink,
  type JobQueue,
  type Notification,
  type NotificationChannel,
  type Notifier,
  type OnDemandRecipient,
  type Transaction,
} from '@tenonjs/contracts';
import { currentContext, currentTransaction, withFreshContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { deliveryJob, store, type Delivery, type DeliveryJob } from './delivery-job.js';
import { invalidNotification, invalidOption } from './errors.js';
import {
  classOf,
  isNotificationClass,
  jobSettingsOf,
  nameOf,
  NotificationClasses,
  type NotificationClass,
} from './notification-class.js';
import { canReach, onDemand, recipientsOf, routeOf } from './recipient.js';

type NotificationQueue = Pick<JobQueue, 'seal' | 'pushSealed' | 'register'>;

export interface NotifierOptions {
  channels?: Readonly<Record<string, NotificationChannel>> | undefined;
  /** Takes the jobs of queued notifications. */
  queue?: NotificationQueue | undefined;
  /** The queued classes, which a worker must know. */
  notifications?: readonly Class<Notification>[] | undefined;
  events?: EventSink | undefined;
  /** Takes the failure of a delivery that waited for a commit. By default it becomes a process warning. */
  onError?: ((error: unknown) => void) | undefined;
}

export function createNotifier(options: NotifierOptions = {}): Notifier {
  refuseUnknownOptions('createNotifier', options, [
    'channels',
    'queue',
    'notifications',
    'events',
    'onError',
  ]);
  const { channels = {}, queue, notifications = [], events, onError } = options;
  if (!Array.isArray(notifications) || !notifications.every(isNotificationClass))
    throw invalidOption('notifications', 'a list of classes that have a via method');
  const classes = new NotificationClasses();
  for (const type of notifications) classes.add(type);
  const notifier = new NotificationManager({ classes, queue: () => queue, events: () => events, onError });
  for (const [name, channel] of Object.entries(channels)) notifier.registerChannel(name, channel);
  queue?.register([notifier.Job]);
  return notifier;
}

export interface NotifierParts {
  readonly classes: NotificationClasses;
  readonly queue: () => NotificationQueue | undefined;
  readonly events: () => EventSink | undefined;
  readonly onError: ((error: unknown) => void) | undefined;
}

export class NotificationManager implements Notifier {
  readonly Job: DeliveryJob;
  readonly #parts: NotifierParts;
  readonly #channels = new Map<string, NotificationChannel>();

  constructor(parts: NotifierParts) {
    this.#parts = parts;
    this.Job = deliveryJob(parts.classes, (delivery) => this.#deliver(delivery));
  }

  registerChannel(name: string, channel: NotificationChannel): this {
    if (typeof name !== 'string' || !/^[a-z][\w-]*$/i.test(name))
      throw invalidOption('name', 'a channel name such as sms or web-push');
    if (typeof channel?.send !== 'function')
      throw invalidOption(`channel ${name}`, 'an object with a send method');
    this.#channels.set(name, channel);
    return this;
  }

  route(channel: string, route: unknown): OnDemandRecipient {
    return onDemand(this).route(channel, route);
  }

  send(recipients: unknown, notification: Notification): Promise<void> {
    const sending = this.#send(recipients, notification);
    // Whether or not anyone awaits it, the data must not commit without its jobs and rows.
    currentTransaction()?.waitFor(sending);
    return sending;
  }

  async sendNow(recipients: unknown, notification: Notification): Promise<void> {
    await this.#deliverAll(this.#deliveries(recipients, notification));
  }

  async #send(recipients: unknown, notification: Notification): Promise<void> {
    const type = classOf(notification);
    const deliveries = this.#deliveries(recipients, notification);
    if (type.queued) return this.#enqueue(type, deliveries);
    const context = currentContext();
    if (!context.transaction) return this.#deliverAll(deliveries);

    const joins = (delivery: Delivery): boolean => this.#channel(delivery).isTransactional === true;
    await this.#deliverAll(deliveries.filter(joins));
    // A mail cannot be taken back. And the data is committed by then, so a failure is only reported.
    const rest = deliveries.filter((delivery) => !joins(delivery));
    const deliverRest = (): Promise<void> =>
      this.#deliverAll(rest).catch((error: unknown) => this.#report(error));
    whenAllCommitted(context.transaction, () =>
      withFreshContext({ ...context, transaction: undefined }, deliverRest),
    );
  }

  /** Checks everything first, so that a mistake sends nothing. */
  #deliveries(recipients: unknown, given: Notification): Delivery[] {
    const type = nameOf(classOf(given));
    const notification = given as Notification<object>;
    return recipientsOf(recipients).flatMap((recipient) => {
      const wanted: unknown = notification.via(recipient);
      if (!Array.isArray(wanted))
        throw invalidNotification(
          `${type}.via did not return a list.`,
          "Return ['mail']. It cannot be async.",
        );
      const id = crypto.randomUUID();
      const all = [...new Set<string>(wanted)].map((channel) => ({
        id,
        type,
        channel,
        recipient,
        notification,
      }));
      for (const delivery of all) this.#channel(delivery);
      const reachable = all.filter(({ channel }) => canReach(recipient, channel));
      if (reachable.length > 0 || all.length === 0) return reachable;
      throw new TenonError(
        'E_RECIPIENT_UNREACHABLE',
        `The recipient has no route for any channel of ${type}.`,
        {
          hint: `Give it one for ${wanted.join(' or ')}.`,
        },
      );
    });
  }

  #channel({ type, channel: name }: Delivery): NotificationChannel {
    const channel = this.#channels.get(name);
    if (channel) return channel;
    throw new TenonError('E_CHANNEL_UNKNOWN', `${type} names the unknown channel "${name}".`, {
      hint: `Add it with registerChannel(name, channel), or use one of: ${[...this.#channels.keys()].join(', ')}.`,
    });
  }

  async #enqueue(type: NotificationClass, deliveries: readonly Delivery[]): Promise<void> {
    const queue = this.#parts.queue();
    if (!queue) {
      throw new TenonError(
        'E_QUEUE_MISSING',
        `${type.name} is a queued notification, and there is no queue.`,
        {
          hint: 'Pass the queue option to createNotifier(), or use sendNow().',
        },
      );
    }
    this.#parts.classes.add(type);
    const known = [...this.#channels.keys()];
    await queue.pushSealed(
      deliveries.map((delivery) =>
        queue.seal(new this.Job(store(delivery)), jobSettingsOf(type, delivery.channel, known)),
      ),
    );
  }

  /** One that fails does not stop the others. */
  async #deliverAll(deliveries: readonly Delivery[]): Promise<void> {
    const failures: unknown[] = [];
    for (const delivery of deliveries)
      await this.#deliver(delivery).catch((error: unknown) => failures.push(error));
    if (failures.length === 1) throw failures[0];
    if (failures.length === 0) return;
    const message = `${failures.length} of ${deliveries.length} deliveries of ${deliveries[0]!.type} failed.`;
    throw new TenonError('E_NOTIFICATION_FAILED', `${message} The first: ${Object(failures[0]).message}`, {
      hint: 'The others were made. Give the class static queued = true to have each failure retried by itself.',
      cause: new AggregateError(failures),
    });
  }

  async #deliver(delivery: Delivery): Promise<void> {
    const { id, type, channel, recipient, notification } = delivery;
    const events = this.#parts.events();
    try {
      if (notification.shouldSend && !(await notification.shouldSend(recipient, channel))) return;
      const route = await routeOf(recipient, channel, notification);
      // The recipient says that it has no address there.
      if (route === null) return;
      await this.#channel(delivery).send(recipient, notification, { id, type, channel, route });
    } catch (error) {
      if (events?.hasListeners(NotificationFailed))
        events.emit(new NotificationFailed(recipient, notification, channel, error));
      throw error;
    }
    if (events?.hasListeners(NotificationSent))
      events.emit(new NotificationSent(recipient, notification, channel));
  }

  #report(error: unknown): void {
    if (this.#parts.onError) return this.#parts.onError(error);
    process.emitWarning('A notification was not delivered.', {
      code: 'E_NOTIFICATION_FAILED',
      detail: inspect(error),
    });
  }
}

/** Only the outermost transaction of each connection commits anything. */
function whenAllCommitted(innermost: Transaction, work: () => Promise<void>): void {
  innermost.afterCommit(() => {
    for (let around = innermost.parent; around; around = around.parent)
      if (around.database !== innermost.database) return whenAllCommitted(around, work);
    return work();
  });
}
