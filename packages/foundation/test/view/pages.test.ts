import { writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Gate } from '@tenonjs/auth';
import { Database } from '@tenonjs/database';
import { column, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { view, ViewRenderer } from '@tenonjs/view';
import { ViewServiceProvider } from '@tenonjs/view/provider';
import { bootApplication } from '../http/application.js';
import { folder, serve } from '../session/set-up.js';

class User extends model('users', { id: column.id(), name: column.string(), password: column.string() }) {}

const files = {
  'package.json': '{ "type": "module" }',
  'resources/views/plain.html': '<p>{{ text }}</p>',
  'resources/views/form.html': `@csrf <input value="{{ old('age', 18) }}">@error('age'){{ message }}@enderror@session('status'){{ value }}@endsession`,
  'resources/views/home.html': `@auth{{ auth().user.name }}@else nobody@endauth @guest('api')no token@endguest @can('open', 1)1@elsecan('open', 2)2@endcan`,
  'resources/views/staff.html': `@auth('staff'){{ auth().user.name }}@endauth @guest('staff')-@endguest @auth{{ auth().user.name }}@else nobody@endauth @can('own', 'Ada')hers@endcan`,
};
const person = createValidator({ age: 'required|integer' });

function routes(router, app) {
  app.make(Gate).define('open', (_user, door) => door === 2);
  app.make(Gate).define('own', (user, name) => user.name === name);
  router.group({ middleware: ['web'] }, (web) => {
    web.get('/', () => view('home'));
    web.get('/staff', () => view('staff'));
    web.get('/staff/login', (ctx) => ctx.auth.login({ id: 1 }, 'staff')).middleware('guest:staff');
    web.get('/plain', () => view('plain').with('text', '<script>'));
    web.get('/form', (ctx) => ctx.view('form'));
    web.post('/form', async (ctx) =>
      ctx.session.flash('status', `Saved ${(await ctx.validate(person)).age}`),
    );
    web.get('/login', (ctx) => ctx.auth.login({ id: 1 })).middleware('guest');
  });
}

async function visit() {
  const staff = { driver: 'functions', findById: (id) => ({ id, name: 'Root' }) };
  const providers = { users: { driver: 'model', model: User }, staff };
  const config = { auth: { providers, guards: { staff: { driver: 'session', provider: 'staff' } } } };
  const { app, visitor } = await serve(routes, { root: folder(files), config });
  const browser = visitor();
  return { app, browser, page: async (path) => (await browser.send(path)).text() };
}

test('a returned view is a page, and starts no session unless it uses one', async () => {
  const { browser } = await visit();
  const response = await browser.send('/plain');
  expect([await response.text(), response.headers.get('content-type'), browser.cookie]).toEqual([
    '<p>&lt;script&gt;</p>',
    'text/html; charset=utf-8',
    '',
  ]);
});

test("a form's token is accepted, and its old input, errors and flash come back", async () => {
  const { browser, page } = await visit();
  const [, _token] = /name="_token" value="([^"]+)"> <input value="18">$/.exec(await page('/form'));
  const headers = { accept: 'text/html', referer: 'http://app.test/form' };
  const submit = (age) =>
    browser.send('/form', { method: 'POST', headers, body: new URLSearchParams({ _token, age }) });
  await submit('"><b>');
  expect(await page('/form')).toMatch(
    /<input value="&quot;&gt;&lt;b&gt;">The age field must be a whole number\.$/,
  );
  await submit('41');
  expect(await page('/form')).toMatch(/<input value="18">Saved 41$/);
});

test('a page without auth middleware still knows who is logged in, and what they may do', async () => {
  const { app, page } = await visit();
  await app.make(Database).schema.create('users', (table) => {
    table.id();
    table.string('name');
    table.string('password');
  });
  await app.run(() => User.create({ name: 'Ada', password: 'hash' }));
  expect(await page('/')).toBe(' nobody no token ');
  await page('/staff/login');
  // Asking about another guard does not make its user the request's.
  expect(await page('/staff')).toBe('Root   nobody ');
  await page('/login');
  expect(await page('/')).toBe('Ada no token 2');
  expect(await page('/staff')).toBe('Root  Ada hers');
});

test.each([
  ['local', 'two'],
  ['production', 'one Ada'],
])('in %s, a view that was changed gives "%s"', async (APP_ENV, expected) => {
  const files = { 'resources/views/emails/hello.html': 'one {{ name }}' };
  const app = await bootApplication({ files, env: { APP_ENV } });
  const render = () => app.run(() => view('emails.hello').with('name', 'Ada').render());
  expect(await render()).toBe('one Ada');
  writeFileSync(app.path('resources/views/emails/hello.html'), 'two');
  expect(await render()).toBe(expected);
});

test('make:view creates a view that renders, and never replaces one', async () => {
  const app = await bootApplication();
  expect((await app.command('make:view', { name: 'emails.invoice' })).exitCode).toBe(0);
  expect(await app.make(ViewRenderer).render('emails.invoice')).toContain('<div>');
  for (const [name, code] of [
    ['emails/invoice.html', 'E_VIEW_EXISTS'],
    ['../outside', 'E_VIEW_NAME_INVALID'],
  ]) {
    await expect(app.command('make:view', { name })).rejects.toMatchObject({ code });
  }
});

test('doctor names each template that does not compile', async () => {
  const files = { 'resources/views/good.html': '{{ a }}', 'resources/views/parts/bad.html': '\n@if(a)' };
  expect(await new ViewServiceProvider().diagnose(await bootApplication({ files }))).toEqual([
    expect.objectContaining({ level: 'error', message: expect.stringContaining('bad.html:2: @if is never') }),
  ]);
});
