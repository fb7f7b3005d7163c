import { getEventListeners, setMaxListeners } from 'node:events';
import { expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { coded, open } from './set-up.js';

const as = (id) => ({ headers: { 'x-user': id } });

async function reading(response) {
  const reader = response.body.getReader();
  const next = async () => new TextDecoder().decode((await reader.read()).value);
  expect(await next()).toBe(': listening\nretry: 3000\n\n');
  return { reader, next };
}

test('a message is one event, whatever its text holds', async () => {
  const { broadcaster, get } = open();
  const response = await get('channel=news&channel=news');
  expect(response.headers.get('content-type')).toBe('text/event-stream; charset=utf-8');
  const { next } = await reading(response);
  await broadcaster.publish('news', 'posted', { title: 'a\n\nevent: forged\r' });
  expect(await next()).toBe(
    'event: posted\ndata: {"channel":"news","event":"posted","data":{"title":"a\\n\\nevent: forged\\r"}}\n\n',
  );
});

test('a quiet stream gets heartbeats', async () => {
  const { next } = await reading(await open({ heartbeat: '5ms' }).get('channel=news'));
  expect([await next(), await next()]).toEqual([': heartbeat\n\n', ': heartbeat\n\n']);
});

test.each([
  ['channel=news', undefined, 200],
  ['channel=private-tenants.1', '1', 200],
  ['channel=private-tenants.1', '2', 403],
  ['channel=private-tenants.1', undefined, 401],
  ['channel=tenants.1', '2', 403],
  ['channel=tenants.1', undefined, 401],
  ['channel=news&channel=private-tenants.2', '1', 403],
  ['channel=private-tenants.1.secrets', '1', 403],
  ['channel=private-tenants.', '1', 403],
  ['channel=private-private-tenants.1', '1', 403],
  ['channel=private-unruled', '1', 403],
  ['channel=private-truthy', '1', 403],
  ['', '1', 400],
  ['channel=', '1', 400],
  ['channel=private-tenants.*', '1', 400],
  ['channel=a%0Ab', '1', 400],
  ['channel=presence-room', '1', 400],
  ['channel=a&'.repeat(21), '1', 400],
])('%s as user %s gets %i', async (query, user, status) => {
  const { broadcaster, get } = open();
  broadcaster
    .channel('tenants.:id', async ({ id }, parameters) => id === parameters.id)
    .channel('truthy', () => 'no');
  expect((await get(query, user && as(user))).status).toBe(status);
  expect(broadcaster.subscriberCount).toBe(status === 200 ? 1 : 0);
});

test('a guarded stream ends at its age, so that the rule is asked again, and a public one stays', async () => {
  const { broadcaster, get } = open({ maxAge: '5ms' });
  broadcaster.channel('tenants.:id', () => true);
  await get('channel=news', as('1'));
  for (const channel of ['private-tenants.1', 'tenants.1'])
    expect(await (await get(`channel=news&channel=${channel}`, as('1'))).text()).toMatch(/\nretry: 100\n\n$/);
  expect(broadcaster.subscriberCount).toBe(1);
});

test('a rule that throws lets nobody in, and another method opens no stream', async () => {
  const { broadcaster, get } = open();
  broadcaster.channel('broken', () => Promise.reject(new Error('No database.')));
  await expect(get('channel=private-broken', as('1'))).rejects.toThrow('No database.');
  expect((await get('channel=news', { method: 'HEAD' })).status).toBe(405);
  expect(broadcaster.subscriberCount).toBe(0);
});

test('a client that does not read is dropped, and one that reads gets the whole burst', async () => {
  const { broadcaster, get } = open();
  const stalled = await get('channel=news');
  const { next } = await reading(await get('channel=news'));
  for (let count = 0; count < 60; count++) void broadcaster.publish('news', `e${count}`, 'x'.repeat(60_000));
  for (let count = 0; count < 60; count++) expect((await next()).split('\n')[0]).toBe(`event: e${count}`);
  expect(broadcaster.subscriberCount).toBe(1);
  await expect(stalled.body.getReader().read()).rejects.toEqual(coded('E_CLIENT_TOO_SLOW'));
});

test('1,000 subscribers that come and go, in every way, leave nothing behind', async () => {
  const { broadcaster, state, get } = open();
  const lasting = new AbortController().signal;
  setMaxListeners(0, lasting);
  const ways = [
    async (channel) => (await get(`channel=${channel}`)).body.cancel(),
    async (channel) => {
      const stop = new AbortController();
      const response = await get(`channel=${channel}`, { signal: stop.signal });
      stop.abort();
      await response.text();
    },
    async (channel) => (await get(`channel=${channel}`, { signal: AbortSignal.abort() })).text(),
    async (channel) => {
      const messages = await broadcaster.subscribe(channel, { signal: lasting });
      await Promise.all([messages.next(), messages.return()]);
    },
  ];
  await Promise.all(Array.from({ length: 1000 }, (_, index) => ways[index % 4](`room.${index % 7}`)));
  expect(broadcaster.subscriberCount).toBe(0);
  expect(getEventListeners(lasting, 'abort')).toEqual([]);
  await waitUntil('the driver to stop listening', () => state.listening === 0);
});

test('a drain ends streams after what was sent, and tells later browsers to come back', async () => {
  const { broadcaster, state, get } = open();
  const response = await get('channel=news');
  const waiting = (await broadcaster.subscribe('other')).next();
  await broadcaster.publish('news', 'last');
  await broadcaster.drain();
  expect(await response.text()).toContain('event: last');
  expect((await waiting).done).toBe(true);
  expect((await (await broadcaster.subscribe('news')).next()).done).toBe(true);
  expect((await get('channel=news')).status).toBe(503);
  const browser = await get('channel=news', { headers: { accept: 'text/event-stream' } });
  expect([browser.status, await browser.text()]).toEqual([200, expect.stringContaining('retry: 3000')]);
  expect(state.listening).toBe(0);
});

test('past the limit of connections a client waits for a free one', async () => {
  const { get } = open({ limits: { connections: 1 } });
  const first = await get('channel=news');
  expect((await get('channel=news')).status).toBe(503);
  await first.body.cancel();
  expect((await get('channel=news')).status).toBe(200);
});
