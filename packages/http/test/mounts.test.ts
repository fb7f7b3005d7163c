import { once } from 'node:events';
import { connect } from 'node:net';
import { afterEach, describe, expect, test } from '@jest/globals';
import { createHttpKernel, createRouter } from '../src/index.js';

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close({ deadline: 0 }))));

async function echo(request) {
  const { pathname, search } = new URL(request.url);
  return Response.json([
    request.method,
    pathname + search,
    request.headers.get('x-note'),
    await request.text(),
  ]);
}

function kernelWith(mounts) {
  const router = createRouter();
  router.use((ctx, next) => {
    ctx.setHeader('x-global', 'yes');
    return next();
  });
  router.get('/:rest{.+}', () => 'a route');
  return createHttpKernel({ router, mounts });
}

async function listen(kernel) {
  servers.push(await kernel.listen({ port: 0 }));
  return servers.at(-1);
}

describe.each([
  ['over a socket', async (kernel, path, init) => fetch((await listen(kernel)).url + path, init)],
  ['without a socket', (kernel, path, init) => kernel.fetch(new Request(`http://localhost${path}`, init))],
])('a mount %s', (_, send) => {
  const kernel = kernelWith([{ path: '/tool/', handler: echo }]);

  test('gets the whole request, inside the global middleware', async () => {
    const response = await send(kernel, '/tool/a%20b?c=1&c=2', {
      method: 'PUT',
      headers: { 'x-note': 'n' },
      body: 'text',
    });
    expect([await response.json(), response.headers.get('x-global')]).toEqual([
      ['PUT', '/tool/a%20b?c=1&c=2', 'n', 'text'],
      'yes',
    ]);
  });

  test('comes before the routes, and ends at its own path', async () => {
    expect(await (await send(kernel, '/tool')).json()).toEqual(['GET', '/tool', null, '']);
    expect(await (await send(kernel, '/tools')).text()).toBe('a route');
  });
});

test.each([
  ['GET /tool HTTP/1.1\r\nhost: a/elsewhere?', /\["GET","\/tool",/],
  ['GET http://user:secret@a/tool HTTP/1.1\r\nhost: a', /\["GET","\/tool",/],
  ['TRACE /tool HTTP/1.1\r\nhost: a', /^HTTP\/1.1 405/],
])('a mount is not misled by %j', async (head, expected) => {
  const socket = connect((await listen(kernelWith([{ path: '/tool', handler: echo }]))).port, '127.0.0.1');
  let answer = '';
  socket.on('data', (chunk) => (answer += String(chunk))).write(`${head}\r\nconnection: close\r\n\r\n`);
  await once(socket, 'close');
  expect(answer).toMatch(expected);
});

test.each([
  [['/'], 'E_ROUTE_INVALID'],
  [['/:id'], 'E_ROUTE_INVALID'],
  [['/a/b', '/a'], 'E_ROUTE_DUPLICATE'],
])('mounts at %j are refused', (paths, code) => {
  expect(() => kernelWith(paths.map((path) => ({ path, handler: echo })))).toThrow(
    expect.objectContaining({ code }),
  );
});
