import { TenonError, type Notification, type Notifier, type OnDemandRecipient } from '@tenonjs/contracts';

/** What an on-demand recipient is to a notification. It is plain data, so that a job can hold it. */
interface Addressed {
  readonly notificationRoutes?: Readonly<Record<string, unknown>>;
}

export interface Identity {
  readonly type: string;
  readonly id: string;
}

export function recipientsOf(given: unknown): object[] {
  const isList = typeof given === 'object' && given !== null && Symbol.iterator in given;
  const recipients = new Set(isList ? (given as Iterable<unknown>) : [given]);
  for (const recipient of recipients) {
    if (typeof recipient === 'object' && recipient !== null && !('then' in recipient)) continue;
    const kind =
      recipient == null
        ? String(recipient)
        : typeof recipient === 'object'
          ? 'a promise'
          : `a ${typeof recipient}`;
    throw new TenonError('E_RECIPIENT_INVALID', `A recipient is an object, not ${kind}.`, {
      hint: "Give a model, or a list of them. For a bare address, write route('mail', address).notify(notification).",
    });
  }
  return [...recipients] as object[];
}

export function onDemand(
  notifier: Pick<Notifier, 'send'>,
  notificationRoutes: object = {},
): OnDemandRecipient {
  return {
    route: (channel, route) => onDemand(notifier, { ...notificationRoutes, [channel]: route }),
    notify: (notification) => notifier.send({ notificationRoutes }, notification as Notification<object>),
  };
}

/** Someone who is known only by their addresses is not reached on any other channel. */
export function canReach(recipient: object, channel: string): boolean {
  const { notificationRoutes } = recipient as Addressed;
  return notificationRoutes === undefined || Object.hasOwn(notificationRoutes, channel);
}

/** For the channel `web-push` it asks `routeNotificationForWebPush`. */
export function routeOf(recipient: object, channel: string, notification: Notification): unknown {
  const { notificationRoutes } = recipient as Addressed;
  if (notificationRoutes) return notificationRoutes[channel];
  const suffix = channel.replace(/(?:^|[-_])(\w)/g, (_, letter: string) => letter.toUpperCase());
  const method: unknown = Reflect.get(recipient, `routeNotificationFor${suffix}`);
  return typeof method === 'function' ? method.call(recipient, notification) : undefined;
}

/** Who owns a stored notification, and names the default broadcast channel. */
export function identityOf(recipient: object): Identity {
  const { id, notifiableType } = Object(recipient) as { id?: unknown; notifiableType?: unknown };
  const kind = Object(Object.getPrototypeOf(Object(recipient))?.constructor) as {
    name?: string;
    modelName?: string;
  };
  // An inherited name would give two kinds of recipient one inbox.
  const name = Object.hasOwn(kind, 'modelName') ? kind.modelName : kind.name;
  const type = notifiableType ?? (name === 'Object' ? undefined : name);
  const key = typeof id === 'bigint' || Number.isSafeInteger(id) ? String(id) : id;
  if (isName(type) && isName(key)) return { type, id: key };
  const message = isName(type) ? `This ${type} has no usable id.` : 'The recipient has no type.';
  throw new TenonError('E_RECIPIENT_INVALID', message, {
    hint: 'It needs an id, as an integer or up to 100 characters, and a class or a notifiableType field.',
  });
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && /^[^\p{Cc}\p{Cs}]{1,100}$/u.test(value);
}
