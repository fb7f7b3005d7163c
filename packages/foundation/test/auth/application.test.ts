import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { Auth, deny, Gate, Hasher } from '@tenonjs/auth';
import { AuthServiceProvider } from '@tenonjs/auth/provider';
import { Authenticator, Clock, EventDispatcher } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createFacade } from '@tenonjs/foundation';
import { column, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { folder, serve } from '../session/set-up.js';

class Tenant extends model('tenants', {
  id: column.id(),
  slug: column.string(),
  password: column.string(),
}) {}

class TenantPolicy {
  static inject = [Database];
  constructor(db) {
    this.db = db;
  }
  view(user, tenant) {
    return user.id === tenant.id || deny('No such tenant.', 404);
  }
  async create() {
    return (await this.db.table('tenants').count()) < 3;
  }
}

const CurrentAuth = createFacade(Auth);
const login = createValidator({ slug: 'required|string', password: 'required|string' });
const change = createValidator({
  current: 'required|current_password',
  password: 'required|string',
});
const confirmation = createValidator({ current: 'required|current_password:api' });
const HTML = { headers: { accept: 'text/html' } };

function routes(router, app) {
  app
    .make(Gate)
    .policy(Tenant, TenantPolicy)
    .define('open', (user, word) => word === 'sesame');
  router.bind('tenant', Tenant);
  const me = (ctx) => ({ slug: ctx.auth.user?.slug, guard: ctx.auth.guard, id: CurrentAuth.id() });
  router.get('/api/me', me).middleware('auth:api');
  router.get('/api/both', me).middleware('auth:api', 'abilities:sales:read,sales:write');
  router.get('/api/either', me).middleware('auth:api', 'ability:sales:read,sales:write');
  router.get('/sessionless', me).middleware('auth.optional:api', 'auth');
  router.group({ middleware: ['web'] }, (web) => {
    web.get('/token', (ctx) => ctx.session.csrfToken());
    web.post('/confirm', async (ctx) => (await ctx.validate(confirmation)) && me(ctx)).middleware('auth');
    web.get('/maybe', me).middleware('auth.optional');
    web.get('/gate', () => app.make(Gate).allows('open', 'sesame'));
    web.get('/basket', (ctx) => ({ basket: ctx.session.get('basket') }));
    web.post('/basket', (ctx) => ctx.session.put('basket', 1));
    web.post('/become/:tenant', async (ctx) => CurrentAuth.login({ id: ctx.params.tenant }));
    web
      .post('/login', async (ctx) =>
        (await ctx.auth.attempt(await ctx.validate(login))) ? ctx.redirect(ctx.auth.intended()) : 'wrong',
      )
      .middleware('guest');
    web.group({ middleware: ['auth'] }, (user) => {
      user.get('/me', me);
      user.post('/logout', (ctx) => ctx.auth.logout());
      user.post('/password', async (ctx) => {
        await ctx.auth.user.update({
          password: await app.make(Hasher).make((await ctx.validate(change)).password),
        });
        await ctx.auth.login(ctx.auth.user);
      });
      user.get('/tenants/new', me).middleware('can:create,Tenant');
      user.get('/tenants/:tenant', me).middleware('can:view,tenant');
      user.get('/doors/:word', me).middleware('can:open,word');
      user.get('/mistyped', me).middleware('can:view,tenat');
      user.get('/:rest{.+}', me);
    });
  });
}

async function open({ users = { driver: 'model', model: Tenant }, ...options } = {}) {
  const served = await serve(routes, { config: { auth: { providers: { users } } }, ...options });
  const { app } = served;
  await app.command('migrate');
  await app.make(Database).schema.create('tenants', (table) => {
    table.id();
    table.string('slug');
    table.string('password');
  });
  const password = await app.make(Hasher).make('right');
  const [acme, zenith] = await app.run(async () => [
    await Tenant.create({ slug: 'acme', password }),
    await Tenant.create({ slug: 'zenith', password }),
  ]);
  const events = [];
  app
    .make(EventDispatcher)
    .listen('tenon.auth.*', (event, name) =>
      events.push([name.slice('tenon.auth.'.length), ...Object.values(event)]),
    );
  async function loggedIn() {
    const visitor = served.visitor();
    await visitor.submit('/login', { slug: 'acme', password: 'right' });
    return visitor;
  }
  return { ...served, acme, zenith, events, loggedIn };
}

const statusOf = async (visitor, path, init?) => (await visitor.send(path, init)).status;

test('a browser is sent to log in, comes back under a new id with its data, and logs out', async () => {
  const { visitor, events } = await open();
  const ada = visitor();
  await ada.submit('/basket');
  const refused = await ada.send('/me?tab=2', HTML);
  expect([refused.status, refused.headers.get('location')]).toEqual([302, '/login']);
  expect(await (await ada.submit('/login', { slug: 'acme', password: 'wrong' })).text()).toBe('wrong');

  const planted = visitor(ada.cookie);
  expect((await ada.submit('/login', { slug: 'acme', password: 'right' })).headers.get('location')).toBe(
    '/me?tab=2',
  );
  expect([await ada.json('/me'), await ada.json('/basket')]).toEqual([
    { slug: 'acme', guard: 'web', id: 1 },
    { basket: 1 },
  ]);
  expect([await planted.json('/maybe'), await planted.json('/gate'), await ada.json('/gate')]).toEqual([
    {},
    false,
    true,
  ]);
  expect((await ada.submit('/login')).headers.get('location')).toBe('/');

  const stolen = visitor(ada.cookie);
  await ada.submit('/logout');
  expect([ada.cookie, await stolen.json('/maybe')]).toEqual(['tenon_session=', {}]);
  expect(events).toEqual([
    ['authentication-failed', 'web', 'missing', undefined, '/me'],
    ['authentication-failed', 'web', 'invalid', undefined, '/login'],
    ['logged-in', 'web', 1, undefined],
    ['logged-out', 'web', 1, undefined],
  ]);
});

test('a path that a browser would take for another site is not returned to', async () => {
  const ada = (await open()).visitor();
  expect(await statusOf(ada, '//evil.test/x', HTML)).toBe(302);
  expect((await ada.submit('/login', { slug: 'acme', password: 'right' })).headers.get('location')).toBe('/');
});

test("another user's login drops the first one's data, and a deleted user is logged out", async () => {
  const { app, loggedIn, zenith } = await open();
  const ada = await loggedIn();
  await ada.submit('/basket');
  await ada.submit('/become/2');
  expect([(await ada.json('/me')).slug, await ada.json('/basket')]).toEqual(['zenith', {}]);
  await app.run(() => zenith.delete());
  expect(await statusOf(ada, '/me')).toBe(401);
});

test('a changed password needs the current one, and ends the other sessions', async () => {
  const { loggedIn } = await open();
  const [here, elsewhere] = [await loggedIn(), await loggedIn()];
  expect((await here.submit('/password', { current: 'wrong', password: 'new' })).status).toBe(422);
  expect(await statusOf(elsewhere, '/me')).toBe(200);
  expect((await here.submit('/password', { current: 'right', password: 'new' })).status).toBe(204);
  expect([await statusOf(here, '/me'), await statusOf(elsewhere, '/me')]).toEqual([200, 401]);
});

test('current_password can name a guard, is throttled, and is an error outside a request', async () => {
  const { app, loggedIn, zenith } = await open();
  await app.run(async () => zenith.update({ password: await app.make(Hasher).make('its own') }));
  const authorization = `Bearer ${(await app.make(Auth).tokens.create(zenith)).plainTextToken}`;
  const ada = await loggedIn();
  const confirm = (current, headers = { authorization }) => ada.submit('/confirm', { current }, headers);
  expect(await (await confirm('its own')).json()).toEqual({ slug: 'acme', guard: 'web', id: 1 });
  expect((await (await confirm('right', {})).json()).errors).toEqual({
    current: ['The current field must be your current password.'],
  });
  const statuses = [];
  for (let guess = 0; guess < 6; guess++) statuses.push((await confirm('right')).status);
  expect(statuses).toEqual([422, 422, 422, 422, 422, 429]);
  await expect(app.run(() => confirmation.checkAsync({ current: 'right' }))).rejects.toMatchObject({
    code: 'E_REQUEST_MISSING',
  });
});

test("parallel guesses are throttled on the application's rate limiter, across instances", async () => {
  const first = await open();
  const second = await serve(routes, {
    root: first.root,
    config: { auth: { providers: { users: { driver: 'model', model: Tenant } } } },
  });
  const guesses = Array.from({ length: 12 }, (_, index) =>
    (index % 2 ? first : second).visitor().submit('/login', { slug: 'acme', password: `guess ${index}` }),
  );
  const refusals = (await Promise.all(guesses)).filter(({ status }) => status === 429);
  expect([refusals.length, (await refusals[0].json()).code]).toEqual([7, 'E_LOGIN_THROTTLED']);
  expect(refusals[0].headers.get('retry-after')).toMatch(/^\d+$/);
});

test('a bearer token opens its own guard, within its abilities and its time', async () => {
  const { app, visitor, acme } = await open();
  const { plainTextToken } = await app
    .make(Auth)
    .tokens.create(acme, { abilities: ['sales:read'], expiresIn: '1h' });
  const bearer = { headers: { authorization: `bearer ${plainTextToken}` } };
  const client = visitor();
  const refused = await client.send('/api/me', HTML);
  expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  expect(await client.json('/api/me')).toMatchObject({ status: 401, code: 'E_UNAUTHENTICATED' });
  expect(await client.json('/api/either', bearer)).toEqual({ slug: 'acme', guard: 'api', id: 1 });
  expect(await client.json('/api/both', bearer)).toMatchObject({
    status: 403,
    code: 'E_TOKEN_ABILITY_MISSING',
  });
  expect([
    await statusOf(client, '/me', bearer),
    await statusOf(client, '/sessionless', bearer),
    await statusOf(client, '/sessionless', HTML),
  ]).toEqual([401, 401, 401]);
  app.instance(Clock, { now: () => Date.now() + 3_600_000 });
  expect(await statusOf(client, '/api/me', bearer)).toBe(401);
  expect((await app.command('auth:prune-tokens')).output).toContain('Removed 1 token.');
});

test('can asks about the bound model, a class or the text of a parameter', async () => {
  const { app, visitor, acme, events } = await open();
  const acting = { headers: app.make(Authenticator).headersActingAs(acme) };
  const statuses = [];
  const paths = [
    '/tenants/1',
    '/tenants/2',
    '/tenants/3',
    '/tenants/new',
    '/doors/sesame',
    '/doors/barley',
    '/mistyped',
  ];
  for (const path of paths) statuses.push(await statusOf(visitor(), path, acting));
  expect(statuses).toEqual([200, 404, 404, 200, 200, 403, 500]);
  expect(events).toEqual([
    ['authorization-denied', 'view', 1],
    ['authorization-denied', 'open', 1],
  ]);
});

test('the provider can be a table, or a model by its name', async () => {
  const root = folder({
    'package.json': '{ "type": "module" }',
    'app/models/account.js': `import { column, model } from '@tenonjs/orm';
      export class Account extends model('tenants', { id: column.id(), slug: column.string(), password: column.string() }) {}`,
  });
  mkdirSync(join(root, 'node_modules/@tenonjs'), { recursive: true });
  symlinkSync(
    fileURLToPath(new URL('../../../orm', import.meta.url)),
    join(root, 'node_modules/@tenonjs/orm'),
  );
  for (const options of [
    { users: { table: 'tenants' } },
    { root, users: { driver: 'model', model: 'Account' } },
  ]) {
    const ada = await (await open(options)).loggedIn();
    expect((await ada.json('/me')).slug).toBe('acme');
  }
});

test('doctor finds a guard with no provider, and a weak hash in production', async () => {
  const levels = async (options) =>
    (await new AuthServiceProvider().diagnose((await serve(() => {}, options)).app)).map(
      ({ level }) => level,
    );
  expect(await levels({})).toEqual(['ok']);
  expect(await levels({ config: { auth: { guards: { api: { provider: 'nobody' } } } } })).toEqual(['error']);
  expect(await levels({ env: { APP_ENV: 'production' } })).toEqual(['ok', 'warning']);
});
