import { expect, test } from '@jest/globals';
import { createNotifier, NotificationFailed, NotificationSent } from '../src/index.js';

const coded = (code) => expect.objectContaining({ code });

class Alert {
  constructor(readonly channels = ['sms']) {}
  via() {
    return this.channels;
  }
}

function open() {
  const sent = [];
  const emitted = [];
  const record = { send: (_recipient, _notification, delivery) => void sent.push(delivery) };
  const notifier = createNotifier({
    events: { hasListeners: () => true, emit: (event) => emitted.push(event) },
  })
    .registerChannel('sms', record)
    .registerChannel('web-push', record)
    .registerChannel('broken', { send: () => Promise.reject(new Error('Down.')) });
  return { notifier, sent, emitted };
}

test('a registered channel gets the route, and an id for each recipient that its channels share', async () => {
  const { notifier, sent } = open();
  const ada = { routeNotificationForSms: () => '+1555', routeNotificationForWebPush: () => 'token' };
  await notifier.send(
    [ada, ada, { routeNotificationForSms: () => null }],
    new Alert(['sms', 'web-push', 'sms']),
  );
  const { id } = sent[0];
  expect(sent).toEqual([
    { id, type: 'Alert', channel: 'sms', route: '+1555' },
    { id, type: 'Alert', channel: 'web-push', route: 'token' },
    { id: expect.not.stringContaining(id), type: 'Alert', channel: 'web-push', route: undefined },
  ]);
});

test('shouldSend holds a channel back, and an on-demand recipient is reached only on its routes', async () => {
  const { notifier, sent } = open();
  const both = new Alert(['sms', 'web-push']);
  await notifier.send(
    {},
    Object.assign(new Alert(both.channels), { shouldSend: async (_, channel) => channel !== 'sms' }),
  );
  await notifier.route('sms', '+1555').notify(both);
  expect(sent.map(({ channel }) => channel)).toEqual(['web-push', 'sms']);
  await expect(notifier.route('text', '+1555').notify(both)).rejects.toEqual(
    coded('E_RECIPIENT_UNREACHABLE'),
  );
});

test('a channel that fails stops no other, and is then thrown', async () => {
  const { notifier, sent, emitted } = open();
  await expect(notifier.send({}, new Alert(['broken', 'sms']))).rejects.toThrow(/^Down\.$/);
  expect(emitted.map((event) => [event.constructor, event.channel])).toEqual([
    [NotificationFailed, 'broken'],
    [NotificationSent, 'sms'],
  ]);
  await expect(notifier.send([{}, {}], new Alert(['broken', 'sms']))).rejects.toEqual(
    coded('E_NOTIFICATION_FAILED'),
  );
  expect(sent).toHaveLength(3);
});

class Queued extends Alert {
  static queued = true;
}

test.each([
  [[{}, undefined], new Alert(), 'E_RECIPIENT_INVALID'],
  ['ada@example.com', new Alert(), 'E_RECIPIENT_INVALID'],
  [Promise.resolve({}), new Alert(), 'E_RECIPIENT_INVALID'],
  [{}, Alert, 'E_NOTIFICATION_INVALID'],
  [{}, undefined, 'E_NOTIFICATION_INVALID'],
  [{}, new Alert('sms'), 'E_NOTIFICATION_INVALID'],
  [{}, new Alert(['sms', '__proto__']), 'E_CHANNEL_UNKNOWN'],
  [{}, new Queued(), 'E_QUEUE_MISSING'],
])('the mistake %# sends nothing', async (recipients, notification, code) => {
  const { notifier, sent } = open();
  await expect(notifier.send(recipients, notification)).rejects.toEqual(coded(code));
  expect(sent).toEqual([]);
});

test("a job's settings fall back past undefined, and a mistyped channel among them is refused", async () => {
  const pushed = [];
  const queue = {
    register() {},
    seal: (_job, settings) => settings,
    pushSealed: (jobs) => pushed.push(...jobs),
  };
  const notifier = createNotifier({ queue, channels: { sms: { send() {} } } });
  class Unset extends Alert {
    static queued = { tries: undefined, queue: 'texts', channels: { sms: { queue: undefined } } };
  }
  class Mistyped extends Alert {
    static queued = { channels: { smss: { delay: '1h' } } };
  }
  await notifier.send({}, new Unset());
  await expect(notifier.send({}, new Mistyped())).rejects.toThrow('smss');
  expect(pushed).toMatchObject([{ tries: 3, queue: 'texts' }]);
});

test('two classes cannot be stored under one name', () => {
  class Other extends Alert {
    static notificationName = 'Alert';
  }
  expect(() => createNotifier({ notifications: [Alert, Other] })).toThrow(coded('E_NOTIFICATION_NAME_TAKEN'));
});
