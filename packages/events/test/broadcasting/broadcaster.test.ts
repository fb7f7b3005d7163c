import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { redisDriver } from '../../src/broadcasting/drivers/redis.js';
import { PrivateChannel } from '../../src/broadcasting/index.js';
import { createDispatcher } from '../../src/index.js';
import { coded, open } from './set-up.js';

class OrderShipped {
  secret = 'card';
  broadcastOn() {
    return [new PrivateChannel('orders.7'), 'orders'];
  }
}

const shipped = (members) => Object.assign(new OrderShipped(), members);

test.each(['dispatch', 'emit', 'until', 'dispatchAfterCommit'])(
  '%s broadcasts no field by default',
  async (method) => {
    const { broadcaster } = open();
    const messages = await broadcaster.subscribe(new PrivateChannel('orders.7'));
    await createDispatcher({ broadcaster })[method](new OrderShipped());
    expect((await messages.next()).value).toEqual({
      channel: 'private-orders.7',
      event: 'OrderShipped',
      data: {},
    });
  },
);

test('an event chooses its name, its data and whether it goes, and its listeners still run', async () => {
  const { broadcaster } = open();
  const events = createDispatcher({ broadcaster });
  expect(events.hasListeners(OrderShipped)).toBe(true);
  const heard = [];
  events.listen(OrderShipped, (event) => void heard.push(event));
  const messages = await broadcaster.subscribe('orders');
  await events.dispatch(shipped({ broadcastWhen: () => false }));
  await events.dispatch(
    shipped({ broadcastAs: () => 'order.shipped', broadcastWith: () => ({ at: new Date(0) }) }),
  );
  await events.dispatch(shipped({ broadcastWith: { id: 7 } }));
  expect((await messages.next()).value).toMatchObject({
    event: 'order.shipped',
    data: { at: '1970-01-01T00:00:00.000Z' },
  });
  expect((await messages.next()).value.data).toEqual({ id: 7 });
  expect(heard).toHaveLength(3);
});

test.each([
  [{ broadcastOn: () => 'orders 7' }, 'E_CHANNEL_INVALID'],
  [{ broadcastOn: () => undefined }, 'E_CHANNEL_INVALID'],
  [{ broadcastAs: () => 'a\ndata: b' }, 'E_BROADCAST_INVALID'],
  [{ broadcastAs: () => 'error' }, 'E_BROADCAST_INVALID'],
  [{ broadcastWith: () => ({ id: 1n }) }, 'E_BROADCAST_INVALID'],
  [{ broadcastWith: () => ({ tags: new Set([1]) }) }, 'E_BROADCAST_INVALID'],
  [{ broadcastWith: async () => ({}) }, 'E_BROADCAST_INVALID'],
  [{ broadcastWith: () => 'é'.repeat(40_000) }, 'E_BROADCAST_TOO_LARGE'],
  [{ broadcastWhen: async () => false }, 'E_CONDITION_INVALID'],
])('the mistake %# in an event fails its dispatch', async (members, code) => {
  await expect(
    createDispatcher({ broadcaster: open().broadcaster }).dispatch(shipped(members)),
  ).rejects.toEqual(coded(code));
});

test('without a broadcaster the event is not silently kept in', async () => {
  await expect(createDispatcher().dispatch(new OrderShipped())).rejects.toEqual(
    coded('E_BROADCASTER_MISSING'),
  );
});

test('after close a dispatch only reports, and publish rejects or, if nobody waits, reports', async () => {
  const { broadcaster, state } = open();
  await broadcaster.close();
  const events = createDispatcher({ broadcaster, onError: (error) => state.errors.push(error) });
  expect(await events.dispatch(new OrderShipped())).toBe(true);
  await expect(broadcaster.publish('news', 'late')).rejects.toEqual(coded('E_BROADCASTER_CLOSED'));
  void broadcaster.publish('news', 'late');
  await waitUntil('the report', () => state.errors.length === 2);
  expect(state.errors).toEqual([coded('E_BROADCASTER_CLOSED'), coded('E_BROADCASTER_CLOSED')]);
});

test('the stored form of version 1 is written and read, and any other text is reported and passed over', async () => {
  const stored = JSON.parse(readFileSync(new URL('../fixtures/broadcast-v1.json', import.meta.url), 'utf8'));
  const { broadcaster, driver, state } = open();
  const written = [];
  await driver.listen({ receive: (text) => written.push(JSON.parse(text)) });
  await broadcaster.publish([new PrivateChannel('orders.7'), 'orders'], 'order.shipped', { id: 7 });
  expect(written).toEqual([stored]);

  const messages = await broadcaster.subscribe('orders');
  await driver.publish(
    [null, { ...stored, version: 2 }, { ...stored, event: 'a\nb' }, stored].map((each) =>
      JSON.stringify(each),
    ),
  );
  expect((await messages.next()).value).toEqual({
    channel: 'orders',
    event: 'order.shipped',
    data: { id: 7 },
  });
  expect(state.errors).toEqual(Array(3).fill(coded('E_BROADCAST_UNREADABLE')));
});

test('a subscription that falls behind ends with an error, and frees its place', async () => {
  const { broadcaster } = open();
  const messages = await broadcaster.subscribe('news', { limit: 1 });
  for (const event of ['first', 'second']) await broadcaster.publish('news', event);
  await waitUntil('it to be dropped', () => broadcaster.subscriberCount === 0);
  expect((await messages.next()).value.event).toBe('first');
  await expect(messages.next()).rejects.toEqual(coded('E_EVENT_OVERFLOW'));
});

test.each([
  'tenants.{id}',
  'private-tenants.:id',
  'a.:id.:id',
  'a..b',
  'tenants.*',
  'rooms.:other',
  'rooms.main',
  7,
])('the rule for %s is refused', (pattern) => {
  const broadcaster = open().broadcaster.channel('rooms.:id', () => true);
  expect(() => broadcaster.channel(pattern, () => true)).toThrow(coded('E_CHANNEL_RULE_INVALID'));
});

test.each([
  [() => open({ limits: { channel: 1 } }), 'E_OPTION_UNKNOWN'],
  [() => open({ limits: { channels: 0 } }), 'E_OPTION_INVALID'],
  [() => open({ limits: { unreadBytes: 10 } }), 'E_OPTION_INVALID'],
  [() => open({ heartbeat: 0 }), 'E_OPTION_INVALID'],
  [() => open({ driver: undefined }), 'E_OPTION_INVALID'],
  [() => redisDriver({ url: 'http://:secret@127.0.0.1:1' }), 'E_OPTION_INVALID'],
])('the bad option %# is refused', (create, code) => {
  expect(create).toThrow(expect.objectContaining({ code, message: expect.not.stringContaining('secret') }));
});
