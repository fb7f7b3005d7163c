import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { coded, kernelFor, outcome, withoutSocket } from './transports.js';

function routes(router) {
  router.get('/', () => 1).name('home');
  router.group({ prefix: '/é', name: 'shop.' }, (shop) => {
    shop.get('/orders/:id/:tab?', (ctx) => ctx.params).name('order');
    shop.get('/files/:path{.+}', () => 1).name('file');
    shop.get('/years/:year{[0-9]{4}}', () => 1).name('year');
  });
  router
    .get('/reports/:id', (ctx) => ctx.params)
    .middleware('signed')
    .name('report');
}

describe('a URL', () => {
  const { urls } = kernelFor(routes, { url: 'https://example.com/' }).kernel;

  test.each([
    ['shop.order', { id: 7 }, '/%C3%A9/orders/7'],
    [
      'shop.order',
      { id: { routeKey: () => 'a/b' }, tab: 'x', q: 'a&b', ids: [1], no: null },
      '/%C3%A9/orders/a%2Fb/x?q=a%26b&ids%5B%5D=1',
    ],
    ['shop.file', { path: 'a/b c' }, '/%C3%A9/files/a/b%20c'],
  ])('of %s with %j', (name, parameters, expected) => {
    expect(urls.route(name, parameters)).toBe(expected);
  });

  test.each([
    ['order', {}, 'E_ROUTE_UNKNOWN'],
    ['shop.order', {}, 'E_ROUTE_PARAMETER_INVALID'],
    ['shop.order', { id: {} }, 'E_ROUTE_PARAMETER_INVALID'],
    ['shop.order', { id: '..' }, 'E_ROUTE_PARAMETER_INVALID'],
    ['shop.file', { path: '/example.com' }, 'E_ROUTE_PARAMETER_INVALID'],
    ['report', null, 'E_ROUTE_PARAMETER_INVALID'],
    ['home', 'abc', 'E_ROUTE_PARAMETER_INVALID'],
    [
      'home',
      new (class User {
        password = 'secret';
        routeKey() {
          return 1;
        }
      })(),
      'E_ROUTE_PARAMETER_INVALID',
    ],
    ['shop.year', { year: 26 }, 'E_ROUTE_PARAMETER_INVALID'],
  ])('of %s with %j is refused', (name, parameters, code) => {
    expect(() => urls.route(name, parameters)).toThrow(coded(code));
  });

  test('is absolute only by the configured address', () => {
    expect(urls.absolute('/a')).toBe('https://example.com/a');
    expect(() => kernelFor(routes).kernel.urls.absolute('/a')).toThrow(coded('E_URL_MISSING'));
  });
});

describe('a signed URL', () => {
  test('leads back to its parameters, whatever they hold', async () => {
    const { kernel, send } = await withoutSocket(routes, { keys: ['k'] });
    const text = fc
      .string({ unit: fc.constantFrom(...'a%2F/\\?#&=+ .é報;'.split('')), minLength: 1 })
      .filter((id) => !/^\.\.?$/.test(id));
    await fc.assert(
      fc.asyncProperty(text, text, async (id, q) => {
        expect(await (await send(kernel.urls.signedRoute('report', { id, q }))).json()).toEqual({ id });
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('is refused once it is changed or has expired', async () => {
    let now = 1_000_000;
    const { kernel, send } = await withoutSocket(routes, { keys: ['k'], clock: { now: () => now } });
    const url = kernel.urls.signedRoute('report', { id: 1, as: 'csv' }, '10m');
    const changed = [
      '/reports/1',
      url.replace('/1', '/2'),
      url.replace('csv', 'pdf'),
      `${url}&as=pdf`,
      `${url}&signature=a`,
      url.replace(/expires=\d+&/, ''),
      url.replace('expires=', 'expires=9'),
      url.slice(0, -1),
    ];
    for (const other of changed)
      expect(await outcome(await send(other))).toEqual([403, 'E_SIGNATURE_INVALID']);
    now += 599_999;
    expect((await send(url)).status).toBe(200);
    now += 1;
    expect(await outcome(await send(url))).toEqual([403, 'E_SIGNATURE_EXPIRED']);
  });

  test('of the first format is accepted while its key is listed', async () => {
    const { key, url } = JSON.parse(
      readFileSync(new URL('fixtures/signed-url-v1.json', import.meta.url), 'utf8'),
    );
    const statusWith = async (keys) => (await (await withoutSocket(routes, { keys })).send(url)).status;
    expect([await statusWith(['new', key]), await statusWith(['new']), await statusWith([])]).toEqual([
      200, 403, 500,
    ]);
  });

  test('needs a key, and keeps its own parameters', () => {
    expect(() => kernelFor(routes).kernel.urls.signedRoute('report', { id: 1 })).toThrow(
      coded('E_KEY_MISSING'),
    );
    const { urls } = kernelFor(routes, { keys: ['k'] }).kernel;
    expect(() => urls.signedRoute('report', { id: 1, expires: 5 })).toThrow(
      coded('E_ROUTE_PARAMETER_INVALID'),
    );
  });
});
