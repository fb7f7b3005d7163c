import { describe, expect, test } from '@jest/globals';
import { TrustedProxies } from '../src/request/trusted-proxies.js';
import {
  coded,
  headersOf,
  kernelFor,
  openConnection,
  overSocket,
  postJson,
  withoutSocket,
} from './transports.js';

const home = (router) => router.get('/api/notes', () => 'notes');

describe('trusted proxies', () => {
  const forwarded = {
    'x-forwarded-for': '192.0.2.9, 198.51.100.7',
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'example.com',
  };
  const who = (router) =>
    router.get('/a', (ctx) => {
      ctx.setCookie('a', 'b');
      return [ctx.ip, ctx.url];
    });

  test('are none by default', async () => {
    const { send, server } = await overSocket(who);
    const response = await send('/a?b', { headers: forwarded });
    expect(await response.json()).toEqual(['127.0.0.1', `${server.url}/a?b`]);
    expect(response.headers.has('strict-transport-security')).toBe(false);
  });

  test('give the address, the URL, secure cookies and HSTS', async () => {
    const { send } = await overSocket(who, { trustedProxies: ['loopback'] });
    const response = await send('/a?b', { headers: forwarded });
    expect(await response.json()).toEqual(['198.51.100.7', 'https://example.com/a?b']);
    expect(headersOf(response, 'set-cookie', 'strict-transport-security')).toEqual([
      expect.stringContaining('; Secure'),
      'max-age=15552000',
    ]);
  });

  test.each([
    [['10.0.0.0/8'], '::ffff:10.0.0.1', '192.0.2.1, 192.0.2.2, 10.1.1.1', '192.0.2.2'],
    [['10.0.0.0/8'], '192.0.2.3', '10.1.1.1', '192.0.2.3'],
    [['private'], '10.0.0.1', '[2001:db8::1]:443', '2001:db8::1'],
    [['private'], 'fd00::1', '192.0.2.1:80', '192.0.2.1'],
    [['private'], '10.0.0.1', '192.0.2.1, <script>', '10.0.0.1'],
    [['*'], '192.0.2.3', '192.0.2.1, 192.0.2.2', '192.0.2.2'],
  ])('%j: a request from %s for %s comes from %s', (list, remoteAddress, chain, client) => {
    expect(new TrustedProxies(list).clientAddress({ remoteAddress, header: () => chain })).toBe(client);
  });
});

describe('CORS', () => {
  const cors = { origins: ['https://app.example.com'], paths: ['api/*'], credentials: true };
  const from = (origin, more = {}) => ({ headers: { origin, ...more } });
  const allowed = (response) =>
    headersOf(response, 'access-control-allow-origin', 'access-control-allow-credentials');

  test('is off by default', async () => {
    const { send } = await withoutSocket(home);
    expect(allowed(await send('/api/notes', from('https://app.example.com')))).toEqual([null, null]);
  });

  test('admits the listed origins on the listed paths, errors included', async () => {
    const { send } = await withoutSocket(home, { cors });
    for (const path of ['/api/notes', '/api/missing']) {
      expect(allowed(await send(path, from('https://app.example.com')))).toEqual([
        'https://app.example.com',
        'true',
      ]);
    }
    const refused = await send('/api/notes', from('https://app.example.com.example.net'));
    expect([...allowed(refused), refused.headers.get('vary')]).toEqual([null, null, 'Origin']);
    expect(allowed(await send('/apiary', from('https://app.example.com')))).toEqual([null, null]);
  });

  test('answers a preflight ahead of the middleware', async () => {
    const { send } = await withoutSocket((router) => router.use((ctx) => ctx.json({}, 401)), { cors });
    const asking = {
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'authorization',
    };
    const response = await send('/api/notes', {
      method: 'OPTIONS',
      ...from('https://app.example.com', asking),
    });
    expect(response.status).toBe(204);
    expect(
      headersOf(
        response,
        'access-control-allow-methods',
        'access-control-allow-headers',
        'access-control-max-age',
      ),
    ).toEqual(['GET, HEAD, POST, PUT, PATCH, DELETE', 'authorization', '7200']);
  });

  test('for any origin does not vary', async () => {
    const { send } = await withoutSocket(home, { cors: { origins: ['*'] } });
    expect(headersOf(await send('/api/notes'), 'access-control-allow-origin', 'vary')).toEqual(['*', null]);
  });
});

describe('security headers', () => {
  const names = ['x-content-type-options', 'x-frame-options', 'content-security-policy'];

  test("are on by default, errors included, and a handler's own wins", async () => {
    const { send } = await withoutSocket((router) => {
      router.get('/a', (ctx) => ctx.setHeader('X-Frame-Options', 'DENY'));
      router.get('/b', () => new Response('', { headers: { 'x-frame-options': 'DENY' } }));
    });
    for (const path of ['/a', '/b'])
      expect(headersOf(await send(path), ...names)).toEqual(['nosniff', 'DENY', null]);
    expect(headersOf(await send('/missing'), ...names)).toEqual(['nosniff', 'SAMEORIGIN', null]);
  });

  test.each([
    [{ 'X-Frame-Options': false, 'Content-Security-Policy': 'sandbox' }, ['nosniff', null, 'sandbox']],
    [false, [null, null, null]],
  ])('can be set to %j', async (securityHeaders, expected) => {
    const { send } = await withoutSocket(home, { securityHeaders });
    expect(headersOf(await send('/api/notes'), ...names)).toEqual(expected);
  });
});

describe('a deprecated route', () => {
  test('warns its clients, refused ones too, and raises an event', async () => {
    const details = {
      since: '2026-01-01',
      sunset: '2027-01-31',
      replacement: '/v2/users/:id',
      reason: 'New shape.',
    };
    const { send, others } = await withoutSocket((router) =>
      router
        .get('/v1/users/:id', () => 1)
        .middleware((ctx) => ctx.json({}, 401))
        .deprecated(details),
    );
    expect(headersOf(await send('/v1/users/a%3E'), 'deprecation', 'sunset', 'link')).toEqual([
      '@1767225600',
      'Sun, 31 Jan 2027 00:00:00 GMT',
      '</v2/users/a%3E>; rel="successor-version"',
    ]);
    expect(others).toEqual([{ method: 'GET', route: '/v1/users/:id', details }]);
  });

  test('can be named in the options, by method and prefix, with versions', async () => {
    const deprecatedRoutes = {
      'GET /legacy/*': { since: '1.5.0', removal_version: '2.0.0', replacement: '/v2/*' },
    };
    const { send } = await withoutSocket(
      (router) => {
        router.get('/legacy/notes/:id{[0-9]+}', () => 1);
        router.post('/legacy/notes', () => 1);
        router.get('/legacy2', () => 1);
      },
      { deprecatedRoutes },
    );
    expect(
      headersOf(
        await send('/legacy/notes/7'),
        'deprecation',
        'x-deprecated-since',
        'x-removal-version',
        'link',
      ),
    ).toEqual(['true', '1.5.0', '2.0.0', '</v2/notes/7>; rel="successor-version"']);
    for (const response of [await send('/legacy/notes', { method: 'POST' }), await send('/legacy2')]) {
      expect([response.status, response.headers.has('deprecation')]).toEqual([200, false]);
    }
  });
});

test('a request that cannot be routed or read raises RequestRefused', async () => {
  const { send, server, others } = await overSocket((router) => router.post('/', (ctx) => ctx.input()));
  await send('/missing');
  await send('/', postJson('{'));
  const connection = openConnection(server);
  connection.socket.write('nonsense\r\n\r\n');
  await connection.closed;
  expect(others.map((event) => Object.values(event))).toEqual([
    [404, 'E_ROUTE_NOT_FOUND', 'GET', '/missing', '127.0.0.1'],
    [400, 'E_JSON_MALFORMED', 'POST', '/', '127.0.0.1'],
    [400, 'E_BAD_REQUEST', undefined, undefined, '127.0.0.1'],
  ]);
});

test.each([
  [{ trustedProxies: ['proxy.local'] }],
  [{ trustedProxies: ['10.0.0.0/33'] }],
  [{ cors: { origins: ['https://example.com/'] } }],
  [{ cors: { origins: ['*'], credentials: true } }],
  [{ securityHeaders: 'yes' }],
  [{ static: { root: '' } }],
  [{ keys: [''] }],
  [{ url: 'example.com' }],
  [{ deprecatedRoutes: { 'api/v1': {} } }],
  [{ deprecatedRoutes: { '/v1': { sunset: '2027-13-45' } } }],
])('%j is refused when the kernel is made', (options) => {
  expect(() => kernelFor(home, options)).toThrow(coded('E_OPTION_INVALID'));
});

test.each([
  ['throttle:60,1', 'E_LIMITER_MISSING'],
  ['throttle:uplaods', 'E_MIDDLEWARE_INVALID'],
  ['throttle:60,0', 'E_MIDDLEWARE_INVALID'],
])('%s with nothing behind it is refused when the kernel is made', (alias, code) => {
  expect(() => kernelFor((router) => home(router).middleware(alias))).toThrow(coded(code));
});
