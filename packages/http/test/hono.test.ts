import { once } from 'node:events';
import { describe, expect, test } from '@jest/globals';
import { basicAuth } from 'hono/basic-auth';
import { compress } from 'hono/compress';
import { setCookie } from 'hono/cookie';
import { etag } from 'hono/etag';
import { secureHeaders } from 'hono/secure-headers';
import { WebSocket } from 'ws';
import { fromHono, honoVariables } from '../src/hono.js';
import { HttpError } from '../src/index.js';
import { headersOf, outcome, overSocket, postJson, transports } from './transports.js';

describe.each(transports)("Hono's middleware %s", (_, serve) => {
  test('etag answers 304', async () => {
    const { send } = await serve((router) => router.get('/', () => ({ a: 1 })).middleware(fromHono(etag())));
    const first = await send('/');
    expect([await first.text(), first.headers.get('content-type')]).toEqual(['{"a":1}', 'application/json']);
    const second = await send('/', { headers: { 'if-none-match': first.headers.get('etag') } });
    expect([second.status, await second.text(), second.headers.has('x-request-id')]).toEqual([304, '', true]);
  });

  test('basicAuth guards a route under every spelling of its path', async () => {
    const guard = fromHono(basicAuth({ username: 'a', password: 'b' }));
    const { send } = await serve((router) => router.get('/in/:id', () => 'in').middleware(guard));
    for (const path of ['/in/1', '/in/1/', '/%69n/a%2Fb']) {
      const refused = await send(path);
      expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([
        401,
        expect.stringContaining('Basic'),
      ]);
      expect(await (await send(path, { headers: { authorization: `Basic ${btoa('a:b')}` } })).text()).toBe(
        'in',
      );
    }
  });

  test('reads the body and the parameters, and passes on variables and cookies', async () => {
    const first = async (c, next) => {
      c.set('seen', [c.req.param('id'), await c.req.text()]);
      setCookie(c, 'a', '1');
      await next();
    };
    const second = (c, next) => (c.set('count', c.get('seen').length), next());
    const { send } = await serve((router) =>
      router
        .post('/:id', async (ctx) =>
          Response.json([honoVariables(ctx), await ctx.input()], { headers: { 'set-cookie': 'b=2' } }),
        )
        .middleware(fromHono(first), fromHono(second)),
    );
    const response = await send('/7', postJson('[1]'));
    expect(await response.json()).toEqual([{ seen: ['7', '[1]'], count: 2 }, [1]]);
    expect(response.headers.getSetCookie().sort()).toEqual(['a=1; Path=/', 'b=2']);
  });

  test("leaves an error to the kernel, with the middleware's headers", async () => {
    const { send, failed } = await serve((router) => {
      router.use(fromHono(secureHeaders({ xFrameOptions: 'DENY' })));
      router.get('/gone', () => Promise.reject(new HttpError(410)));
      router.get('/broken', () => 1).middleware(fromHono(() => Promise.reject(new Error('in Hono'))));
    });
    const response = await send('/gone');
    expect([...headersOf(response, 'x-frame-options'), ...(await outcome(response))]).toEqual([
      'DENY',
      410,
      'E_GONE',
    ]);
    expect([(await send('/broken')).status, failed[0].error.message]).toEqual([500, 'in Hono']);
  });
});

test('compress packs text and streams, and lets a WebSocket through', async () => {
  const text = 'a'.repeat(5000);
  const { send, server } = await overSocket((router) => {
    router.use(fromHono(compress()));
    router.get('/text', () => text);
    router.get('/stream', () => new Response(text));
    router.webSocket('/live', (socket) => socket.close(4000));
  });
  for (const path of ['/text', '/stream']) {
    const response = await send(path, { headers: { 'accept-encoding': 'gzip' } });
    expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', text]);
  }
  expect((await once(new WebSocket(`ws://127.0.0.1:${server.port}/live`), 'close'))[0]).toBe(4000);
});

test('the middleware runs for whatever the kernel matched, and sees the same parameters', async () => {
  const echo = async (c, next) => (await next(), c.header('x-rest', c.req.param('rest')));
  const { send } = await overSocket((router) =>
    router.get('/a/:rest{[^!]+}/:tab{[a-z/]+}?', (ctx) => ctx.params.rest).middleware(fromHono(echo)),
  );
  const response = await send('/a/b/%2541');
  expect([response.headers.get('x-rest'), await response.text()]).toEqual(['b/%41', 'b/%41']);
});
