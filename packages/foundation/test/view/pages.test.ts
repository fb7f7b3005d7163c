import { expect, test } from '@jest/globals';
import { Gate } from '@tenonjs/auth';
import { Database } from '@tenonjs/database';
import { column, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { view } from '@tenonjs/view';
import { folder, serve } from '../session/set-up.js';

class User extends model('users', { id: column.id(), name: column.string(), password: column.string() }) {}

const files = {
  'package.json': '{ "type": "module" }',
  'resources/views/plain.html': '<p>{{ text }}</p>',
  'resources/views/form.html': `@csrf <input value="{{ old('age', 18) }}">@error('age'){{ message }}@enderror@session('status'){{ value }}@endsession`,
  'resources/views/home.html': `@auth{{ auth().user.name }}@else nobody@endauth @guest('api')no token@endguest @can('open', 1)1@elsecan('open', 2)2@endcan`,
};
const person = createValidator({ age: 'required|integer' });

function routes(router, app) {
  app.make(Gate).define('open', (_user, door) => door === 2);
  router.group({ middleware: ['web'] }, (web) => {
    web.get('/', () => view('home'));
    web.get('/plain', () => view('plain').with('text', '<script>'));
    web.get('/form', (ctx) => ctx.view('form'));
    web.post('/form', async (ctx) =>
      ctx.session.flash('status', `Saved ${(await ctx.validate(person)).age}`),
    );
    web.get('/login', (ctx) => ctx.auth.login({ id: 1 })).middleware('guest');
  });
}

async function visit() {
  const config = { auth: { providers: { users: { driver: 'model', model: User } } } };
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
  await page('/login');
  expect(await page('/')).toBe('Ada no token 2');
});
