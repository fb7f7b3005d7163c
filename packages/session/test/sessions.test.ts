import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, test } from '@jest/globals';
import express from 'express';
import { Hono } from 'hono';
import { fileDriver } from '../src/drivers/file.js';
import { memoryDriver } from '../src/drivers/memory.js';
import { redisDriver } from '../src/drivers/redis.js';
import { sessionMiddleware } from '../src/node.js';
import { coded, folder, KEY, open } from './set-up.js';

const logIn = (session) => session.put('user', 1);

describe('data', () => {
  test('a visitor who only reads is not stored, and gets no cookie', async () => {
    const dir = folder();
    const { visit } = open({ driver: fileDriver({ dir }) });
    const read = (session) => [
      session.id,
      session.get('a'),
      session.old('a'),
      session.errors(),
      session.pull('a'),
      session.forget('a'),
      session.reflash(),
    ];
    expect([await visit(undefined, read), await visit(undefined, (session) => session.invalidate())]).toEqual(
      [undefined, undefined],
    );
    expect(readdirSync(dir)).toEqual([]);
    expect(await visit(undefined, (session) => session.csrfToken())).toBeDefined();
  });

  test('a request that changes nothing writes only to renew the lifetime', async () => {
    const { visit, travel } = open();
    const cookie = await visit(undefined, logIn);
    travel(59);
    expect(await visit(cookie, (session) => session.csrfToken())).toBeUndefined();
    travel(1);
    expect(await visit(cookie)).toBe(cookie);
  });

  test('values are copies, and any key is only data', async () => {
    const { sessions, visit } = open();
    const cookie = await visit(undefined, (session) => {
      session.put('__proto__', { admin: true });
      session.put('list', [1]);
      session.get('list').push(2);
    });
    const session = await sessions.start(cookie);
    expect(Object.entries(session.all())).toEqual([
      ['__proto__', { admin: true }],
      ['list', [1]],
    ]);
    expect([session.get('admin', 'no'), session.has('constructor'), session.errors().constructor]).toEqual([
      'no',
      false,
      undefined,
    ]);
    expect([session.pull('list'), session.has('list')]).toEqual([[1], false]);
  });

  test('reflash keeps the named values, and put makes one last', async () => {
    const { sessions, visit } = open();
    const cookie = await visit(undefined, (session) =>
      ['a', 'b', 'c'].forEach((key) => session.flash(key, 1)),
    );
    await visit(cookie, (session) => [session.reflash('a'), session.put('b', 2)]);
    await visit(cookie, (session) => session.reflash());
    expect((await sessions.start(cookie)).all()).toEqual({ a: 1, b: 2 });
    await visit(cookie);
    expect((await sessions.start(cookie)).all()).toEqual({ b: 2 });
  });

  test('old input has no secrets, files or huge fields, at any depth', async () => {
    const { sessions, visit } = open();
    const cookie = await visit(undefined, (session) => {
      const people = [{ name: 'Ada', newPassword: 'x' }];
      session.flashInput({
        essay: 'x'.repeat(2e6),
        _token: 'x',
        password_confirmation: 'x',
        people,
        photo: new Blob([]),
        city: 'Oslo',
      });
      session.flashErrors({ city: ['Too far.'] });
    });
    const session = await sessions.start(cookie);
    expect(session.old('')).toEqual({ people: [{ name: 'Ada' }], city: 'Oslo' });
    expect(
      ['people.0.name', 'people[0][name]', 'city.length', 'constructor'].map((path) => session.old(path)),
    ).toEqual(['Ada', 'Ada', undefined, undefined]);
    expect([session.errors(), session.all()]).toEqual([{ city: ['Too far.'] }, {}]);
  });

  test('a form with more errors than fit keeps the first ones', async () => {
    const { sessions, visit } = open();
    const fields = ['x'.repeat(2e6), ...Array.from({ length: 20_000 }, (_, row) => `rows.${row}.price`)];
    const errors = Object.fromEntries(fields.map((field) => [field, ['The price field must be a number.']]));
    const session = await sessions.start(await visit(undefined, (failed) => failed.flashErrors(errors)));
    expect(Object.keys(session.errors()).slice(0, 2)).toEqual(['rows.0.price', 'rows.1.price']);
  });

  test('what cannot be kept is refused, and the stored session stays as it was', async () => {
    const { sessions, visit } = open();
    const cookie = await visit(undefined, logIn);
    const session = await sessions.start(cookie);
    expect(() => session.put('a', () => {})).toThrow(coded('E_VALUE_UNSTORABLE'));
    expect(() => session.put({ a: 1 })).toThrow(coded('E_SESSION_KEY_INVALID'));
    expect(() => session.put('a', 'x'.repeat(2e6))).toThrow(coded('E_SESSION_TOO_LARGE'));
    for (const key of ['a', 'b']) session.put(key, 'x'.repeat(6e5));
    session.regenerate();
    await expect(sessions.commit(session)).rejects.toEqual(coded('E_SESSION_TOO_LARGE'));
    expect(() => session.put('late', 1)).toThrow(coded('E_SESSION_SAVED'));
    expect((await sessions.start(cookie)).all()).toEqual({ user: 1 });
    await sessions.close();
    await expect(sessions.start(cookie)).rejects.toEqual(coded('E_SESSION_CLOSED'));
  });
});

describe('the cookie', () => {
  test('is safe by default, follows its options, and is removed at logout', async () => {
    const { sessions, visit } = open();
    const cookie = await visit(undefined, logIn);
    expect(cookie).toMatch(
      /^tenon_session=v1\.[\w-]{43}\.[\w-]{43}; Max-Age=7200; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    const session = await sessions.start(`other=1; x_tenon_session=2; ${cookie}`);
    session.invalidate();
    expect(await sessions.commit(session, { https: true })).toBe(
      'tenon_session=; Max-Age=0; Path=/; HttpOnly; Secure; SameSite=Lax',
    );
    const custom = open({
      cookie: { name: 's', path: '/shop', domain: 'example.com', sameSite: 'none', expireOnClose: true },
    });
    expect(await custom.visit(undefined, logIn)).toMatch(
      /^s=[^;]+; Domain=example.com; Path=\/shop; HttpOnly; Secure; SameSite=None$/,
    );
  });

  test('with any character changed it opens nothing', async () => {
    const { sessions, visit } = open();
    const [cookie] = (await visit(undefined, logIn)).split(';');
    for (let at = 0; at < cookie.length; at++) {
      const changed = cookie.slice(0, at) + (cookie[at] === 'A' ? 'B' : 'A') + cookie.slice(at + 1);
      expect((await sessions.start(changed)).has('user')).toBe(false);
    }
  });

  test('a previous key opens it, and it is signed again with the same CSRF token', async () => {
    const { sessions, driver, visit } = open();
    const old = await visit(undefined, logIn);
    const key = `new-${KEY}`;
    const renewed = await open({ driver, key, previousKeys: ['unrelated', KEY] }).visit(old);
    const afterwards = open({ driver, key }).sessions;
    expect((await afterwards.start(old)).has('user')).toBe(false);
    expect((await afterwards.start(renewed)).csrfToken()).toBe((await sessions.start(old)).csrfToken());
  });
});

test.each([
  [{ key: undefined }, 'E_SESSION_SECRET_INVALID'],
  [{ key: 'short' }, 'E_SESSION_SECRET_INVALID'],
  [{ previousKeys: [''] }, 'E_OPTION_INVALID'],
  [{ driver: 'file' }, 'E_OPTION_INVALID'],
  [{ lifetime: 0 }, 'E_OPTION_INVALID'],
  [{ maxAge: 1 }, 'E_OPTION_UNKNOWN'],
  [{ cookie: { httpOnly: false } }, 'E_OPTION_UNKNOWN'],
  [{ cookie: { name: 'a;b' } }, 'E_OPTION_INVALID'],
  [{ cookie: { path: '/; Domain=x' } }, 'E_OPTION_INVALID'],
  [{ cookie: { sameSite: 'none', secure: false } }, 'E_OPTION_INVALID'],
  [{ cookie: { name: '__Host-s', domain: 'example.com' } }, 'E_OPTION_INVALID'],
  [{ trustedOrigins: ['https://example.com/'] }, 'E_OPTION_INVALID'],
])('the options %j are refused', (options, code) => {
  expect(() => open(options)).toThrow(coded(code));
});

test('a Redis URL that is refused is not repeated', () => {
  expect(() => redisDriver({ url: 'http://:hunter2@host' })).toThrow(
    /^The session option url is not valid\.$/,
  );
});

describe('CSRF', () => {
  const { sessions } = open({ trustedOrigins: ['https://shop.example'] });
  const verdict = (session, method, headers, field?) =>
    sessions
      .verifyCsrf(session, {
        method,
        url: 'http://app.example/orders',
        header: (name) => headers[name],
        peekField: () => field,
      })
      .then(
        () => 'ok',
        (error) => `${error.status} ${error.code}`,
      );
  const [BAD_TOKEN, BAD_ORIGIN] = ['419 E_CSRF_TOKEN_MISMATCH', '419 E_CSRF_ORIGIN_MISMATCH'];

  test.each([
    [{}, 'ok'],
    [{ origin: 'https://app.example' }, 'ok'],
    [{ origin: 'null' }, 'ok'],
    [{ origin: 'https://public.example', 'sec-fetch-site': 'same-origin' }, 'ok'],
    [{ origin: 'https://shop.example', 'sec-fetch-site': 'cross-site' }, 'ok'],
    [{ origin: 'https://app.example.evil.example' }, BAD_ORIGIN],
    [{ origin: 'http://app.example:8080' }, BAD_ORIGIN],
    [{ origin: 'nonsense' }, BAD_ORIGIN],
    [{ origin: 'null', 'sec-fetch-site': 'cross-site' }, BAD_ORIGIN],
    [{ 'sec-fetch-site': 'same-site' }, BAD_ORIGIN],
  ])('the right token with %j gives %s', async (headers, expected) => {
    const session = await sessions.start(undefined);
    expect(await verdict(session, 'POST', headers, session.csrfToken())).toBe(expected);
  });

  test("only this session's current token passes", async () => {
    const [session, other] = [await sessions.start(undefined), await sessions.start(undefined)];
    const token = session.csrfToken();
    for (const field of [undefined, '', [token], other.csrfToken(), 'é'.repeat(43)]) {
      expect(await verdict(session, 'DELETE', { 'sec-fetch-site': 'same-origin' }, field)).toBe(BAD_TOKEN);
    }
    expect(await verdict(session, 'PUT', { 'x-csrf-token': token })).toBe('ok');
    session.regenerate();
    expect(await verdict(session, 'PUT', { 'x-csrf-token': token })).toBe(BAD_TOKEN);
  });

  test('a GET passes from anywhere, unless it opens a WebSocket', async () => {
    const session = await sessions.start(undefined);
    const get = (origin, upgrade?) => verdict(session, 'GET', { origin, upgrade });
    const verdicts = [
      get('https://evil.example'),
      get('http://app.example', 'websocket'),
      get('https://evil.example', 'WebSocket'),
      get('null', 'websocket'),
    ];
    expect(await Promise.all(verdicts)).toEqual(['ok', 'ok', BAD_ORIGIN, BAD_ORIGIN]);
  });
});

describe('alone', () => {
  test('in Express it checks forms, and saves before any kind of answer', async () => {
    const driver = memoryDriver();
    const app = express().use(express.urlencoded(), sessionMiddleware(open({ driver }).sessions));
    const count = (req) => req.session.put('count', req.session.get('count', 0) + 1);
    app.get('/form', (req, res) =>
      res.json({ token: req.session.csrfToken(), count: req.session.get('count') }),
    );
    app.post('/stream', (req, res) => [count(req), Readable.from(['a', 'b', 'c']).pipe(res)]);
    app.post('/head', (req, res) => [count(req), res.writeHead(201, { 'Set-Cookie': 'own=1' }).end()]);
    app.post('/throw', (req) => {
      count(req);
      throw new Error('Broken.');
    });
    app.post('/twice', (req, res) => {
      count(req);
      res.status(403).send('No.');
      res.status(200).set('X-Late', '1').send('The private page.');
    });
    app.post('/next', (req, res, next) => [count(req), res.send('Done.'), next()]);
    app.post('/check', (req, res) => [count(req), res.write('sent: '), res.end(String(res.headersSent))]);
    app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(error.code ?? error.message));
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    try {
      const form = await fetch(`${url}/form`);
      const headers = { cookie: form.headers.getSetCookie()[0].split(';')[0], origin: url };
      const { token } = await form.json();
      const post = (path, _token = token) =>
        fetch(url + path, { method: 'POST', headers, body: new URLSearchParams({ _token }) });
      expect((await post('/stream', 'wrong')).status).toBe(419);
      expect(await (await post('/stream')).text()).toBe('abc');
      const head = await post('/head');
      expect([head.status, head.headers.getSetCookie()]).toEqual([
        201,
        ['own=1', expect.stringContaining(headers.cookie)],
      ]);
      expect(await (await post('/throw')).text()).toBe('Broken.');
      expect(await (await fetch(`${url}/form`, { headers })).json()).toEqual({ token, count: 3 });

      // While the answer waits for the save, it is as fixed as one that has left.
      const twice = await post('/twice');
      expect([twice.status, twice.headers.get('x-late'), await twice.text()]).toEqual([403, null, 'No.']);
      expect(await (await post('/next')).text()).toBe('Done.');
      expect(await (await post('/check')).text()).toBe('sent: true');

      driver.replace = () => Promise.reject(new Error('The disk is full.'));
      const lost = await post('/head');
      expect([lost.status, await lost.text()]).toEqual([500, 'E_SESSION_UNAVAILABLE']);
    } finally {
      server.close();
      server.closeAllConnections();
    }
  });

  test('in Hono it is start and commit', async () => {
    const { sessions } = open();
    const app = new Hono().use(async (c, next) => {
      const session = await sessions.start(c.req.header('cookie'));
      c.set('session', session);
      await next();
      const cookie = await sessions.commit(session);
      if (cookie) c.header('Set-Cookie', cookie, { append: true });
    });
    app.get('/', (c) => {
      c.var.session.put('count', c.var.session.get('count', 0) + 1);
      return c.json(c.var.session.get('count'));
    });
    const cookie = (await app.request('/')).headers.get('set-cookie');
    expect(await (await app.request('/', { headers: { cookie } })).json()).toBe(2);
  });
});
