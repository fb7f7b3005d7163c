import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { Authenticator, Database, EventDispatcher } from '@tenonjs/contracts';
import { Broadcaster, BroadcastManager, PrivateChannel } from '@tenonjs/events/broadcasting';
import { memoryDriver } from '@tenonjs/events/broadcasting/memory';
import { createApplication } from '@tenonjs/foundation';
import { HttpKernel } from '@tenonjs/http';
import { NotificationInbox } from '@tenonjs/notifications';
import { fakeBroadcast } from '@tenonjs/testing';
import { describeWithChromium, launchChromium } from '@tenonjs/tooling/browser';
import { freePort, runNode, startNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { afterTest, emptyDatabase, folder } from '../cache/set-up.js';
import { ImportProgressed } from './fixtures/app/app/events/import-progressed.js';

const sample = fileURLToPath(new URL('fixtures/app', import.meta.url));
const tenon = [fileURLToPath(new URL('../../bin/tenon.js', import.meta.url)), '--app', sample];

async function open({ root = sample, env: extra = {}, ...options } = {}) {
  const env = {
    APP_ENV: 'local',
    APP_KEY: 'k'.repeat(43),
    STORAGE_PATH: folder(),
    LOG_CHANNEL: 'file',
    ...extra,
  };
  const app = await createApplication({ root, env, ...options });
  afterTest(() => app.close());
  await app.boot();
  expect((await app.command('migrate')).exitCode).toBe(0);
  const kernel = await app.makeAsync(HttpKernel);
  const request = (path, init = {}) => kernel.fetch(new Request(`http://localhost${path}`, init));
  return { app, env, kernel, request };
}

async function listening(kernel) {
  const server = await kernel.listen({ port: 0 });
  afterTest(() => server.close({ deadline: 0 }));
  return server.url;
}

test.each([
  ['no rule and no setting', true, {}, 404],
  ['the setting alone', true, { BROADCAST_ENABLED: 'true' }, 400],
  ['a rule', false, {}, 400],
  ['a rule, and the setting off', false, { BROADCAST_ENABLED: 'false' }, 404],
])('the endpoint is served or not with %s, and no file is opened', async (_name, isBare, env, status) => {
  const { app, request } = await open({ root: isBare ? folder({ 'package.json': '{}' }) : sample, env });
  expect((await request('/broadcasting')).status).toBe(status);
  expect(
    readdirSync(app.storagePath(), { recursive: true }).filter((file) => /broadcasts/.test(file)),
  ).toEqual([]);
});

test("the rule gets the request's user, and closing the application ends the stream", async () => {
  const { app, request } = await open();
  const headers = app.make(Authenticator).headersActingAs({ id: 1 });
  expect((await request('/broadcasting?channel=private-users.1')).status).toBe(401);
  expect((await request('/broadcasting?channel=private-users.2', { headers })).status).toBe(403);
  const body = (await request('/broadcasting?channel=private-users.1', { headers })).text();
  await app.close();
  expect(await body).toBe(': listening\nretry: 3000\n\n');
});

test('a stream ends at its age, and one who has logged out cannot open the next', async () => {
  const { request } = await open({ config: { broadcasting: { maxAge: '5ms' } } });
  const cookies = (await request('/login')).headers.getSetCookie();
  const headers = { cookie: cookies.map((cookie) => cookie.split(';')[0]).join('; ') };
  const stream = await request('/broadcasting?channel=private-users.1', { headers });
  await request('/logout', { headers });
  expect([stream.status, await stream.text()]).toEqual([200, expect.stringContaining('retry: 100')]);
  expect((await request('/broadcasting?channel=private-users.1', { headers })).status).toBe(401);
});

test('a driver that is down does not fail a committed request, and is logged', async () => {
  const REDIS_URL = `redis://127.0.0.1:${await freePort()}`;
  const { app, request } = await open({ env: { BROADCAST_CONNECTION: 'redis', REDIS_URL } });
  expect((await request('/users', { method: 'POST' })).status).toBe(200);
  expect(await app.make(Database).table('users').count()).toBe(2);
  expect(await app.make(EventDispatcher).dispatch(new ImportProgressed(1))).toBe(true);
  expect((await app.command('doctor')).output).toMatch(/Broadcast connection redis.*Redis at 127/);
  await app.close();
  expect(readFileSync(app.storagePath('logs/app.log'), 'utf8')).toMatch(
    /Broadcasting failed.*E_BROADCAST_UNAVAILABLE/,
  );
});

test('a driver can be added, and doctor tries it', async () => {
  const { app } = await open({
    config: { broadcasting: { default: 'own', connections: { own: { driver: 'own' } } } },
    providers: [
      { boot: (booting) => void booting.make(BroadcastManager).extend('own', () => memoryDriver()) },
    ],
  });
  expect((await app.command('doctor')).output).toMatch(/Broadcast connection own.*sent and received/);
});

test('1,000 clients that connect over a socket and leave keep no subscriber', async () => {
  const { app, kernel } = await open({ config: { broadcasting: { middleware: [] } } });
  const url = `${await listening(kernel)}/broadcasting?channel=news`;
  const broadcaster = app.make(Broadcaster);
  for (let round = 0; round < 5; round++) {
    const clients = await Promise.all(
      Array.from(
        { length: 200 },
        () => new Promise((resolve, reject) => get(url, { agent: false }, resolve).on('error', reject)),
      ),
    );
    expect(broadcaster.subscriberCount).toBe(200);
    for (const client of clients) client.destroy();
    await waitUntil('them to be gone', () => broadcaster.subscriberCount === 0);
  }
});

test('a client whose socket is never read is dropped', async () => {
  const { app, kernel } = await open({ env: { BROADCAST_CONNECTION: 'memory' } });
  const url = `${await listening(kernel)}/broadcasting?channel=news`;
  const client = await new Promise((resolve) => get(url, { agent: false }, resolve));
  afterTest(() => client.destroy());
  const broadcaster = app.make(Broadcaster);
  expect(broadcaster.subscriberCount).toBe(1);
  await waitUntil('it to be dropped', async () => {
    for (let count = 0; count < 20; count++) await broadcaster.publish('news', 'large', 'x'.repeat(60_000));
    return broadcaster.subscriberCount === 0;
  });
});

test('the fake records what events broadcast, and keeps the rules', async () => {
  const { app, request } = await open();
  const fake = fakeBroadcast(app.make(Broadcaster));
  app.swap(Broadcaster, fake);
  fake.assertNothingBroadcast();
  await request('/users', { method: 'POST' });
  fake.assertBroadcastOn(new PrivateChannel('users.2'), 'ImportProgressed', { userId: 2 });
  fake.assertBroadcastTimes('ImportProgressed', 1);
  expect(() => fake.assertBroadcastOn('users.2', 'ImportProgressed')).toThrow(
    'ImportProgressed on private-users.2',
  );
  expect(() => fake.assertBroadcast('ImportProgressed', { userId: 1 })).toThrow('should be broadcast');
  expect(() => fake.assertNotBroadcast(ImportProgressed)).toThrow('not the name of a broadcast');
  expect(() => fake.assertNothingBroadcast()).toThrow('Nothing should be broadcast');
  await expect(fake.publish('no name', 'event')).rejects.toThrow('cannot be named');
  expect(await fake.allows('private-users.2', { id: 2 })).toBe(true);
});

describeWithChromium(describe)('with real processes and no server', () => {
  test("a worker's event reaches its user's browser and a subscription, and SIGTERM ends the stream", async () => {
    const { app, env } = await open();
    const web = startNode([...tenon, 'serve', '--port', '0'], { env });
    afterTest(() => web.stop('SIGKILL'));
    const browser = await launchChromium();
    afterTest(() => browser.close());
    const [url] = await web.waitForOutput(/http:\/\/[\d.:]+/);
    const page = await browser.newPage();
    await page.goto(`${url}/login`);
    await page.evaluate(`new Promise((resolve, reject) => {
      const source = new EventSource('/broadcasting?channel=private-users.1');
      globalThis.heard = new Promise((hear) => source.addEventListener('ImportProgressed', ({ data }) => hear(JSON.parse(data))));
      Object.assign(source, { onopen: () => resolve(), onerror: reject });
    })`);
    const messages = await app.make(Broadcaster).subscribe(new PrivateChannel('users.1'));

    await fetch(`${url}/imports`, { method: 'POST' });
    expect(await runNode([...tenon, 'queue:work', '--stop-when-empty'], { env })).toMatchObject({
      code: 0,
      stderr: '',
    });
    const heard = await page.evaluate('heard');
    expect(heard).toEqual({
      channel: 'private-users.1',
      event: 'ImportProgressed',
      data: { userId: 1, pid: expect.any(Number) },
    });
    expect([web.child.pid, process.pid]).not.toContain(heard.data.pid);
    expect((await messages.next()).value).toEqual(heard);
    expect(await web.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  });
});

describeEachDialect(describe, (dialect) => {
  test('the migrations make what broadcasts and the inbox need, and can be rolled back', async () => {
    const { app } = await open({ env: (await emptyDatabase(dialect)).env });
    const messages = await app.make(Broadcaster).subscribe('news');
    await app.make(Broadcaster).publish('news', 'posted');
    expect((await messages.next()).value.event).toBe('posted');
    await messages.return();
    expect(await app.make(NotificationInbox).unreadCount({ notifiableType: 'User', id: 1 })).toBe(0);
    await app.command('migrate:rollback');
    const { schema } = app.make(Database);
    expect([await schema.hasTable('broadcasts'), await schema.hasTable('notifications')]).toEqual([
      false,
      false,
    ]);
  });
});
