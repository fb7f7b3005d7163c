import type { Class, Notification, Notifier, OnDemandRecipient } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { misuse, show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { overlay, realOf } from './overlay.js';

type SentFilter<N> = Filter<N, [channels: readonly string[], notifiable: object]>;

/** A recipient is matched by its class and id, or else by being the same object. */
export interface NotificationAssertions {
  sent<N extends object>(notifiable: object, notification: Class<N>, filter?: SentFilter<N>): N[];
  assertSentTo<N extends object>(notifiable: object, notification: Class<N>, filter?: SentFilter<N>): void;
  assertNotSentTo<N extends object>(notifiable: object, notification: Class<N>, filter?: SentFilter<N>): void;
  /** To anyone. Each recipient counts once. */
  assertSentTimes<N extends object>(notification: Class<N>, times: number, filter?: SentFilter<N>): void;
  /** The predicate also gets the addresses, by channel. */
  assertSentOnDemand<N extends object>(
    notification: Class<N>,
    filter?: Filter<N, [channels: readonly string[], routes: Routes]>,
  ): void;
  assertNothingSent(): void;
}

export type NotificationFake = Notifier & NotificationAssertions;

type Routes = Readonly<Record<string, unknown>>;

interface Sent {
  readonly notifiable: {
    readonly id?: unknown;
    readonly notifiableType?: unknown;
    readonly notificationRoutes?: Routes;
  };
  readonly notification: object;
  readonly channels: readonly string[];
}

/** A notifier that records, queues nothing and calls no channel. It still asks `via` and `shouldSend`. */
export function fakeNotifications(notifier: Notifier): NotificationFake {
  const journal = new Journal<Sent>(
    'sent',
    ({ notifiable, notification, channels }) =>
      `${show(notification)} to ${show(notifiable)} by ${channels.join(', ')}`,
  );

  async function record(
    given: object,
    notification: Notification<object>,
    keep: (sent: Sent) => unknown,
  ): Promise<void> {
    for (const notifiable of new Set<Sent['notifiable']>(
      Symbol.iterator in given ? (given as Iterable<object>) : [given],
    )) {
      const channels: string[] = [];
      for (const channel of new Set(notification.via(notifiable))) {
        if (notifiable.notificationRoutes && !Object.hasOwn(notifiable.notificationRoutes, channel)) continue;
        if (!notification.shouldSend || (await notification.shouldSend(notifiable, channel)))
          channels.push(channel);
      }
      if (channels.length > 0) keep({ notifiable, notification, channels });
    }
  }

  function send(given: object, notification: Notification): Promise<void> {
    const recorded = record(given, notification as Notification<object>, (sent) =>
      journal.addUnlessRolledBack(sent),
    );
    currentTransaction()?.waitFor(recorded);
    return recorded;
  }

  const routed = (notificationRoutes: Routes): OnDemandRecipient => ({
    route: (channel, route) => routed({ ...notificationRoutes, [channel]: route }),
    notify: (notification) => send({ notificationRoutes }, notification),
  });

  function find(type: Class, filter: SentFilter<object> | undefined, recipient?: object): Sent[] {
    if (typeof type !== 'function')
      throw misuse('E_CHECK_INVALID', `${show(type)} is not a class.`, 'Give the class of the notification.');
    return journal.entries
      .filter(
        (sent) => sent.notification instanceof type && (!recipient || isSame(sent.notifiable, recipient)),
      )
      .filter(({ notification, channels, notifiable }) => passes(filter, notification, channels, notifiable));
  }

  const assertTo =
    (times: number | undefined) =>
    (recipient: object, type: Class, filter?: SentFilter<object>): void => {
      if (typeof recipient !== 'object' || recipient === null || Array.isArray(recipient))
        throw misuse(
          'E_CHECK_INVALID',
          `${show(recipient)} is not one recipient.`,
          'Give one, ahead of the class.',
        );
      const found = find(type, filter, recipient);
      journal.assert(`${describeFiltered(type.name, filter)} for ${show(recipient)}`, found, times);
    };

  return overlay(realOf(notifier), {
    send,
    sendNow: (given: object, notification: Notification<object>) =>
      record(given, notification, (sent) => journal.entries.push(sent)),
    route: (channel: string, route: unknown) => routed({ [channel]: route }),
    sent: (recipient: object, type: Class, filter?: SentFilter<object>) =>
      find(type, filter, recipient).map(({ notification }) => notification),
    assertSentTo: assertTo(undefined),
    assertNotSentTo: assertTo(0),
    assertSentTimes(type: Class, times: number, filter?: SentFilter<object>) {
      const found = find(type, filter);
      journal.assert(describeFiltered(type.name, filter), found, times);
    },
    assertSentOnDemand(type: Class, filter?: Filter<object, [readonly string[], Routes]>) {
      const found = find(type, undefined).filter(
        ({ notification, channels, notifiable: { notificationRoutes: routes } }) =>
          routes && passes(filter, notification, channels, routes),
      );
      journal.assert(`${describeFiltered(type.name, filter)} on demand`, found);
    },
    assertNothingSent: () => journal.assertEmpty(),
  }) as unknown as NotificationFake;
}

/** A model that was loaded twice is two objects. */
function isSame(one: Sent['notifiable'], other: Sent['notifiable']): boolean {
  if (one === other) return true;
  const isOfKind = one.constructor === other.constructor && one.notifiableType === other.notifiableType;
  return isOfKind && one.id != null && one.id === other.id;
}
