import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withoutSocket } from './transports.js';

const params = (ctx) => ctx.params;
const joined = (maxLength, ...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => `/${chosen.join('')}`);

test('any two route paths are refused with a code, or give a kernel that answers', async () => {
  const path = fc.oneof(
    joined(
      6,
      '/',
      'a',
      ':id',
      ':',
      '?',
      '{',
      '}',
      '*',
      '(',
      ')',
      '[',
      '.',
      '+',
      '|',
      '$',
      '@',
      'é',
      ' ',
      '\n',
    ),
    joined(3, '/a', '/:id', '/:key?', '/:n{[0-9]+}', '/:r{.+}', '/:g{(?<x>a)}', '/:h{(?<x>b)}', '/:b{a\\1}'),
    joined(3, '/a', '/:id', '/__proto__', '/constructor', '/:constructor', '/a.b', '/(', '/@0', '/a|b'),
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(path, path, async (first, second) => {
      const define = (router) => [first, second].map((each) => router.get(each, params));
      const { send, error } = await withoutSocket(define).catch((thrown) => ({ error: thrown }));
      if (error && !String(error.code).startsWith('E_ROUTE_')) throw error;
      if (error) return void outcomes.add(error.code);
      for (const target of ['/a/1', '/constructor/__proto__'])
        expect([200, 404]).toContain((await send(target)).status);
      outcomes.add('kernel');
      // A route with no pattern is found by its own text.
      if (first.includes('{')) return;
      const segments = first.split('/').filter(Boolean);
      const own = segments.map((segment) => (segment.startsWith(':') ? '1' : encodeURI(segment)));
      expect((await send(`/${own.join('/')}`)).status).toBe(200);
    }),
    { seed: 11, numRuns: 500 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['kernel', 'E_ROUTE_INVALID']));
});

test('any request path is matched, not found or refused, and never fails', async () => {
  const { send } = await withoutSocket((router) => {
    for (const path of ['/a/:id/:tab?', '/:n{[0-9]+}']) router.get(path, params);
    router.get('/files/:rest{.+}', params);
  });
  const target = joined(
    8,
    '/',
    'a/',
    'files/',
    '1',
    '.',
    '..',
    '%',
    '%2F',
    '%25',
    '%00',
    '%0A',
    '%C3',
    '%A9',
    '\\',
    '?',
    ';',
    'é',
  );
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(target, async (path) => void statuses.add((await send(path)).status)),
    { seed: 11, numRuns: 1000 },
  );
  expect(statuses).toEqual(new Set([200, 400, 404]));
});

test.each(['/a|b', '/@0', '/@2024'])('the text %s before a parameter is only text', async (text) => {
  const { send } = await withoutSocket((router) => router.get(`${text}/:id`, params));
  expect(await (await send(`${text}/7`)).json()).toEqual({ id: '7' });
  expect((await send('/a/7')).status).toBe(404);
});

test('two patterns with the same group are refused', async () => {
  const define = (router) => router.get('/:a{(?<x>1)}/:b{(?<x>2)}', params);
  await expect(withoutSocket(define)).rejects.toMatchObject({ code: 'E_ROUTE_INVALID' });
});

test('a path finds the same route each time, the first that matches', async () => {
  const { send } = await withoutSocket((router) => {
    router.get('/a/:id', params);
    for (const path of ['/a/new', '/b/new']) router.get(path, () => ({ plain: 'GET' }));
    router.post('/b/new', () => ({ plain: 'POST' }));
  });
  for (let turn = 0; turn < 2; turn++) {
    expect(await (await send('/a/new')).json()).toEqual({ id: 'new' });
    expect(await (await send('/a/:id')).json()).toEqual({ id: ':id' });
    for (const method of ['GET', 'POST'])
      expect(await (await send('/b/new', { method })).json()).toEqual({ plain: method });
  }
});
