import { existsSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { Clock } from '@tenonjs/contracts';
import { SessionManager } from '@tenonjs/session';
import { memoryDriver } from '@tenonjs/session/memory';
import { SessionServiceProvider } from '@tenonjs/session/provider';
import { describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { createValidator } from '@tenonjs/validation';
import { KEY, serve } from './set-up.js';

const signup = createValidator({ email: 'required|email', password: 'required|string' });

function routes(router) {
  router.get('/plain', () => 'plain');
  router.post('/lonely', () => 'no').middleware('csrf');
  router.group({ middleware: ['web'] }, (web) => {
    web.get('/token', (ctx) => ctx.session.csrfToken());
    web.get('/all', (ctx) => ctx.session.all());
    web.post('/put', (ctx) => ctx.session.put('put', true));
    web.post('/upload', async (ctx) =>
      (await new Response(ReadableStream.from(ctx.stream())).text()).includes('file-content'),
    );
    web.post('/throw', (ctx) => {
      ctx.session.put('thrown', true);
      throw new Error('Broken.');
    });
    web.get('/own', (ctx) => {
      ctx.session.put('own', true);
      return new Response('', { headers: { 'Set-Cookie': 'own=1', 'Cache-Control': 'no-store' } });
    });
    web.get('/signup', ({ session }) => ({
      email: session.old('email'),
      password: session.old('password'),
      errors: session.errors(),
    }));
    web.post('/signup', (ctx) => ctx.validate(signup));
  });
}

async function expectToKeepSessions({ app, visitor }) {
  const ada = visitor();
  expect((await ada.submit('/put')).status).toBe(204);
  expect(await ada.json('/all')).toEqual({ put: true });
  expect(await new SessionServiceProvider().diagnose(app)).toEqual([
    expect.objectContaining({ level: 'ok' }),
  ]);
}

test('the default store is files, which an untouched visitor never reaches', async () => {
  const served = await serve(routes);
  const stranger = served.visitor();
  await stranger.send('/plain');
  const page = await stranger.send('/all');
  expect([
    page.headers.get('cache-control'),
    stranger.cookie,
    existsSync(served.app.storagePath('sessions')),
  ]).toEqual(['private, no-cache', '', false]);
  await expectToKeepSessions(served);
  expect(existsSync(served.app.storagePath('sessions'))).toBe(true);
});

test('the database store gets its table from migrate, and session:prune clears it', async () => {
  const served = await serve(routes, { env: { SESSION_DRIVER: 'database', SESSION_LIFETIME: '120' } });
  expect((await served.app.command('migrate')).output).toContain('create_sessions_table');
  await expectToKeepSessions(served);
  const pruneAfter = async (minutes) => {
    served.app.instance(Clock, { now: () => Date.now() + minutes * 60_000 });
    return (await served.app.command('session:prune')).output;
  };
  expect(await pruneAfter(60)).toContain('Removed 0 sessions.');
  expect(await pruneAfter(121)).toContain('Removed 1 session.');
});

describeWithServer(describe, 'redis')('on Redis', () => {
  test('the environment selects it', async () => {
    await expectToKeepSessions(
      await serve(routes, { env: { SESSION_DRIVER: 'redis', REDIS_URL: await sharedServer('redis') } }),
    );
  });
});

test('a driver can be added', async () => {
  const served = await serve(routes, {
    config: { session: { default: 'own', stores: { own: { driver: 'own' } } } },
  });
  served.app.make(SessionManager).extend('own', () => memoryDriver());
  await expectToKeepSessions(served);
});

test('a request without the token gets 419, and an upload keeps its whole body', async () => {
  const ada = (await serve(routes)).visitor();
  const token = await (await ada.send('/token')).text();
  expect(await ada.json('/put', { method: 'POST' })).toMatchObject({
    status: 419,
    code: 'E_CSRF_TOKEN_MISMATCH',
  });
  expect((await ada.submit('/put', {}, { origin: 'http://evil.test' })).status).toBe(419);
  expect((await ada.send('/put', { method: 'POST', headers: { 'X-CSRF-Token': token } })).status).toBe(204);
  const body = new FormData();
  body.append('_token', token);
  body.append('file', new Blob(['file-content']), 'a.csv');
  expect(await ada.json('/upload', { method: 'POST', body })).toBe(true);
  expect((await ada.send('/lonely', { method: 'POST' })).status).toBe(500);
});

test('it is saved when the handler throws, or answers with a cookie of its own', async () => {
  const ada = (await serve(routes)).visitor();
  const own = await ada.send('/own');
  const cookies = own.headers.getSetCookie().sort();
  expect([cookies, own.headers.get('cache-control')]).toEqual([
    ['own=1', expect.stringMatching(/^tenon_session=v1.*HttpOnly/)],
    'no-store',
  ]);
  ada.cookie = cookies[1].split(';')[0];
  expect((await ada.submit('/throw')).status).toBe(500);
  expect(await ada.json('/all')).toEqual({ own: true, thrown: true });
});

test('a form that fails comes back with its errors and input, once', async () => {
  const ada = (await serve(routes)).visitor();
  const answer = await ada.submit('/signup', { email: 'ada', password: 'secret' }, { accept: 'text/html' });
  expect(answer.headers.get('location')).toBe('/signup');
  expect(await ada.json('/signup')).toEqual({ email: 'ada', errors: { email: [expect.any(String)] } });
  expect(await ada.json('/signup')).toEqual({ errors: {} });
});

test('APP_PREVIOUS_KEYS carries a visitor over to a new key', async () => {
  const { root, visitor } = await serve(routes);
  const ada = visitor();
  await ada.submit('/put');
  const rotating = await serve(routes, { root, env: { APP_KEY: `new-${KEY}`, APP_PREVIOUS_KEYS: KEY } });
  const moved = rotating.visitor(ada.cookie);
  await moved.send('/all');
  const rotated = await serve(routes, { root, env: { APP_KEY: `new-${KEY}` } });
  expect([
    await rotated.visitor(moved.cookie).json('/all'),
    await rotated.visitor(ada.cookie).json('/all'),
  ]).toEqual([{ put: true }, {}]);
});

test('without a key only the routes with sessions fail', async () => {
  const ada = (await serve(routes, { env: { APP_KEY: '', APP_DEBUG: 'true' } })).visitor();
  expect([(await ada.send('/plain')).status, (await ada.json('/all')).code]).toEqual([
    200,
    'E_SESSION_SECRET_INVALID',
  ]);
});
