import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createHttpKernel, createRouter } from '../src/index.js';
import { parseTarget } from '../src/request/request-target.js';
import { transports } from './transports.js';

const params = (ctx) => ctx.params;
const coded = (code) => expect.objectContaining({ code });

describe.each(transports)('%s', (_, serve) => {
  test.each(['get', 'post', 'put', 'patch', 'delete'])('router.%s answers its method', async (verb) => {
    const { send } = await serve((router) => router[verb]('/notes', (ctx) => [ctx.method, ctx.path]));
    const response = await send('/notes/?a=1', { method: verb.toUpperCase() });
    expect(await response.json()).toEqual([verb.toUpperCase(), '/notes']);
  });

  describe.each([
    ['with routes that do not overlap', () => {}],
    ['with routes that overlap', (router) => ['/x/:a/y', '/x/b/:c'].map((path) => router.get(path, params))],
  ])('%s', (_kind, addOthers) => {
    test.each([
      ['/a/:id/b/:key', '/a/1/b/two', { id: '1', key: 'two' }],
      ['/a/:id', '/a/caf%C3%A9%20%2F%3F', { id: 'café /?' }],
      ['/a/:id', '/a/100%2525', { id: '100%25' }],
      ['/a/:id', '/a/line%0Abreak', { id: 'line\nbreak' }],
      ['/a/:id?', '/a', {}],
      ['/a/:id?', '/a/5', { id: '5' }],
      ['/a/:year{[0-9]{4}}/b', '/a/2024/b', { year: '2024' }],
      ['/a/:name{[^/]+[.]csv}', '/a/x.csv', { name: 'x.csv' }],
      ['/a/:rest{.+}', '/a/b/c.txt', { rest: 'b/c.txt' }],
      ['/a/:rest{[a-z/]+}?', '/a', {}],
      ['/a/:rest{[a-z/]+}?', '/a/b/c', { rest: 'b/c' }],
      ['/a/:name{[^/]+}?', '/a/b', { name: 'b' }],
      ['/:page?', '/', {}],
      ['/:page{(a|b)+}?', '/', {}],
      ['/:page{(a|b)+}/:id', '/ab/%2525', { page: 'ab', id: '%25' }],
      ['/a/:ids{[0-9,]+}', '/a/1%2C2', { ids: '1,2' }],
      ['/a/:email{.+@.+}', '/a/b%2Bc%40d', { email: 'b+c@d' }],
      ['/@me', '/%40me', {}],
      ['/a/:rest{.+}/:id', '/a/b/c/1', { rest: 'b/c', id: '1' }],
      ['/a/:rest{.+}/edit/:id', '/a/b/edit/editor', { rest: 'b', id: 'editor' }],
      ['/a/:id{[0-9]+}/c++', '/a/1/c++', { id: '1' }],
      ['/größe/:id', '/gr%C3%B6%C3%9Fe/1', { id: '1' }],
      ['a//:id/', '/a/1', { id: '1' }],
    ])('%s reads %s', async (path, url, expected) => {
      const { send } = await serve((router) => {
        addOthers(router);
        router.get(path, params);
      });
      expect(await (await send(url)).json()).toEqual(expected);
    });

    test.each(['/a/x', '/a', '/a/1/2', '/constructor', '/__proto__'])('%s is not found', async (url) => {
      const { send } = await serve((router) => {
        addOthers(router);
        router.get('/a/:id{[0-9]+}', params);
      });
      const response = await send(url);
      expect([response.status, (await response.json()).code]).toEqual([404, 'E_ROUTE_NOT_FOUND']);
    });
  });

  test('routes with and without patterns keep their order and their methods', async () => {
    const paths = ['/n/1', '/n/:id{[0-9]+}', '/n/:slug', '/n/:rest{.+}'];
    const { send } = await serve((router) => {
      router.post('/n/:any{.+}', () => 'posted');
      for (const path of paths) router.get(path, (ctx) => ctx.route);
    });
    const urls = ['/n/1', '/n/2', '/n/a', '/n/a/b'];
    expect(await Promise.all(urls.map(async (url) => (await send(url)).text()))).toEqual(paths);
  });

  test('the first route that matches wins', async () => {
    const { send } = await serve((router) => {
      router.get('/notes/new', () => 'form');
      router.get('/notes/:id', () => 'note');
    });
    expect([await (await send('/notes/new')).text(), await (await send('/notes/7')).text()]).toEqual([
      'form',
      'note',
    ]);
  });

  test('groups nest their prefixes and parameters', async () => {
    const { send } = await serve((router) =>
      router.group({ prefix: '/api/' }, (api) =>
        api.group({ prefix: 'teams/:team' }, (team) => {
          team.get('/', params);
          team.get('/notes/:id', params);
        }),
      ),
    );
    expect(await (await send('/api/teams/a')).json()).toEqual({ team: 'a' });
    expect(await (await send('/api/teams/a/notes/2')).json()).toEqual({ team: 'a', id: '2' });
  });

  test('another method gets 405, and OPTIONS 204, both with Allow', async () => {
    const { send } = await serve((router) => {
      router.get('/notes/:id', params);
      router.delete('/notes/:id', params);
    });
    const refused = await send('/notes/1', { method: 'PUT' });
    const options = await send('/notes/1', { method: 'OPTIONS' });
    expect([refused.status, (await refused.json()).code]).toEqual([405, 'E_METHOD_NOT_ALLOWED']);
    expect(refused.headers.get('allow')).toBe('GET, HEAD, DELETE, OPTIONS');
    expect([options.status, options.headers.get('allow')]).toEqual([204, 'GET, HEAD, DELETE, OPTIONS']);
    expect((await send('/other', { method: 'OPTIONS' })).status).toBe(404);
  });

  test('HEAD has the headers of GET and no body', async () => {
    const { send } = await serve((router) => router.get('/', () => ({ a: 'é' })));
    const response = await send('/', { method: 'HEAD' });
    expect([response.status, response.headers.get('content-length')]).toEqual([200, '10']);
    expect(await response.text()).toBe('');
    expect(await (await send('/missing', { method: 'HEAD' })).text()).toBe('');
  });

  test.each(['/a/%', '/a/%E9', '/a/%zz', '/a/b%00'])('the malformed path %s gets 400', async (url) => {
    const { send } = await serve((router) => router.get('/a/:id', params));
    const response = await send(url);
    expect([response.status, (await response.json()).code]).toEqual([400, 'E_URL_MALFORMED']);
  });

  test('the query is decoded, and no name in it is special', async () => {
    const { send } = await serve((router) => router.get('/', (ctx) => Object.entries(ctx.query)));
    const response = await send('/?a=1&a=2&b=x+y%26&__proto__=p&c&d=%');
    expect(await response.json()).toEqual([
      ['a', '2'],
      ['b', 'x y&'],
      ['__proto__', 'p'],
      ['c', ''],
      ['d', '%'],
    ]);
  });

  test('headers are read in any case, and a bearer token is picked out', async () => {
    const { send } = await serve((router) =>
      router.get('/', (ctx) => [ctx.header('X-Team'), ctx.header('constructor'), ctx.bearerToken()]),
    );
    const read = async (authorization) =>
      (await send('/', { headers: { 'x-team': 'a', authorization } })).json();
    expect(await read('bearer  7|abc=')).toEqual(['a', null, '7|abc=']);
    for (const other of ['Basic abc', 'Bearer', 'Bearer a b']) expect((await read(other))[2]).toBeNull();
  });
});

test('a request line and a whole URL give the same path', () => {
  const piece = fc.constantFrom(
    '/',
    '.',
    '..',
    'a',
    '%2e',
    '%2F',
    '%25',
    '%41',
    '%',
    '\\',
    '?',
    '#',
    '"',
    '^',
    '=',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
      const target = `/${pieces.join('')}`;
      const [raw, whole] = [parseTarget(target), parseTarget(new URL(`http://localhost${target}`).href)];
      expect(raw.isMalformed || raw.path).toBe(whole.isMalformed || whole.path);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe('a mistake in the routes is refused at once', () => {
  test.each([
    '/a/{id}',
    '/a/*',
    '/a/:id?/b',
    '/a/:id/:id',
    '/a/:id{(}',
    '/a/:id{^[0-9]+$}',
    '/a/:',
    '/a/:id.csv',
    '/a?b=1',
    '/a/../b',
  ])('the path %s', (path) =>
    expect(() => createRouter().get(path, params)).toThrow(coded('E_ROUTE_INVALID')),
  );

  test.each([
    ['no handler', [undefined]],
    ['a class with no method', [class Notes {}]],
    ['middleware before the handler', [params, params]],
  ])('%s', (_, args) => expect(() => createRouter().get('/', ...args)).toThrow(coded('E_ROUTE_INVALID')));

  test('a route or a name that is repeated', () => {
    const router = createRouter();
    router.get('/a/:id', params).name('a');
    expect(() => router.get('/a/:key', params)).toThrow('GET /a/:key repeats GET /a/:id.');
    expect(() => router.post('/a/:id', params).name('a')).toThrow(coded('E_ROUTE_DUPLICATE'));
  });

  test('a change after the kernel is made', () => {
    const router = createRouter();
    const route = router.get('/', params);
    createHttpKernel({ router });
    for (const change of [
      () => router.get('/b', params),
      () => route.middleware(params),
      () => router.use(params),
    ]) {
      expect(change).toThrow(coded('E_ROUTER_SEALED'));
    }
  });

  test('an unknown or unusable option', () => {
    const router = createRouter();
    expect(() => router.group({ middlewares: [] }, () => {})).toThrow(coded('E_OPTION_UNKNOWN'));
    expect(() => createHttpKernel({ router, limits: { body: 1 } })).toThrow(coded('E_OPTION_UNKNOWN'));
    expect(() => createHttpKernel({ router, limits: { bodySize: '1mb' } })).toThrow(
      coded('E_OPTION_INVALID'),
    );
    expect(() => createHttpKernel({ router, limits: { bodyTimeout: 0 } })).toThrow(coded('E_OPTION_INVALID'));
    expect(() => createHttpKernel({})).toThrow(coded('E_OPTION_INVALID'));
  });
});
