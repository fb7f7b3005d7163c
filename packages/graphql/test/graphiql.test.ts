import { describe, expect, test } from '@jest/globals';
import { describeWithChromium, launchChromium } from '@tenonjs/tooling/browser';
import { field, graphiQL, t } from '../src/index.js';
import { chat, serve } from './set-up.js';

const get = (handler, search = '', init = {}) =>
  handler(new Request(`http://localhost/graphiql${search}`, init));

test('GraphiQL is off in production unless it is turned on', async () => {
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  const byDefault = graphiQL();
  process.env.NODE_ENV = before;
  expect((await get(byDefault)).status).toBe(404);
  expect((await get(byDefault, '?asset=start.js')).status).toBe(404);
});

test('its settings stay text, and its files are cached and listed', async () => {
  const handler = graphiQL({ endpoint: '/"><b>', subscriptionsEndpoint: 'https://api.test/live' });
  const page = await get(handler);
  expect(await page.text()).not.toMatch('<b>');
  expect(page.headers.get('content-security-policy')).toMatch("connect-src 'self' wss://api.test;");
  const headers = { 'if-none-match': (await get(handler, '?asset=start.js')).headers.get('etag') };
  expect((await get(handler, '?asset=start.js', { headers })).status).toBe(304);
  expect((await get(handler, '?asset=__proto__')).status).toBe(404);
  expect(() => graphiQL({ endpoint: '//other.test' })).toThrow('endpoint cannot be');
});

describeWithChromium(describe)('in Chromium', () => {
  test('GraphiQL runs a query and a subscription with a pasted token, and asks no other host for anything', async () => {
    const room = chat({ query: { me: field(t.id, { resolve: (_, __, { user }) => user.id }) } });
    const authenticate = ({ token }) => (token === 'secret' ? { id: 'user-seven' } : undefined);
    const { origin } = await serve({ schema: room.schema, authenticate }, { '/graphiql': graphiQL() });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(90_000);
      const [requested, complaints] = [[], []];
      page.context().on('request', (request) => requested.push(request.url()));
      page.on(
        'console',
        (message) =>
          /Content.Security.Policy|worker/i.test(message.text()) && complaints.push(message.text()),
      );
      const shows = (text) => page.locator('.result-window', { hasText: text }).waitFor();

      await page.goto(
        `${origin}/graphiql?query=${encodeURIComponent('query Me { me } subscription Said { said }')}`,
      );
      await shows('E_UNAUTHENTICATED');
      await page.getByLabel('Bearer token').fill('secret');
      await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Use token' }).click()]);
      const run = async (name) => {
        await page.locator('.graphiql-execute-button[aria-haspopup]').click();
        await page.getByRole('menuitem', { name }).click();
      };
      await run('Me');
      await shows('user-seven');

      await run('Said');
      await room.heardBy(1);
      room.say('it-is-live');
      await shows('it-is-live');
      await page.locator('.graphiql-execute-button').click();
      await room.heardBy(0);

      expect(requested.filter((url) => !url.startsWith(`${origin}/`))).toEqual([]);
      expect(requested).toContain(`${origin}/graphiql?asset=graphql-worker.js`);
      expect(complaints).toEqual([]);
    } finally {
      await browser.close();
    }
  }, 240_000);
});
