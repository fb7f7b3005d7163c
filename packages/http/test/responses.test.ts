import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { TenonError } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { HttpError } from '../src/index.js';
import { gate, overSocket, transports } from './transports.js';

describe.each(transports)('%s', (_, serve) => {
  async function answerOf(handler, options) {
    const served = await serve((router) => router.get('/', handler), options);
    return { ...served, response: await served.send('/') };
  }
  const throwing = (error) => () => {
    throw error;
  };

  test.each([
    ['an object', () => ({ a: 'é' }), 200, 'application/json', '{"a":"é"}'],
    ['null', async () => null, 200, 'application/json', 'null'],
    ['a large text', () => 'é'.repeat(1e6), 200, 'text/plain; charset=utf-8', 'é'.repeat(1e6)],
    ['markup', () => '<script>', 200, 'text/plain; charset=utf-8', '<script>'],
    ['ctx.html', (ctx) => ctx.html('<p>', 201), 201, 'text/html; charset=utf-8', '<p>'],
    ['bytes', () => Buffer.from('a'), 200, 'application/octet-stream', 'a'],
    ['an ArrayBuffer', () => Uint8Array.of(97).buffer, 200, 'application/octet-stream', 'a'],
    ['a Blob', () => new Blob(['a,b'], { type: 'text/csv' }), 200, 'text/csv', 'a,b'],
    ['a Node stream', () => Readable.from(['a', 'b']), 200, 'application/octet-stream', 'ab'],
    ['a web stream', () => new Blob(['ab']).stream(), 200, 'application/octet-stream', 'ab'],
    [
      'a generator',
      async function* (ctx) {
        yield* [ctx.method, Buffer.from('!')];
      },
      200,
      'application/octet-stream',
      'GET!',
    ],
    ['nothing', () => {}, 204, null, ''],
    ['ctx.json', (ctx) => ctx.json({ id: 1 }, 202), 202, 'application/json', '{"id":1}'],
    ['ctx.json with 204', (ctx) => ctx.json({}, 204), 204, null, ''],
    // oxlint-disable-next-line unicorn/no-thenable -- query builders are thenables
    ['a thenable', () => ({ then: (resolve) => resolve([1]) }), 200, 'application/json', '[1]'],
    [
      'a Response',
      () => new Response('a,b', { status: 201, headers: { 'content-type': 'text/csv' } }),
      201,
      'text/csv',
      'a,b',
    ],
  ])('a handler returns %s', async (_kind, handler, status, type, body) => {
    const { response } = await answerOf(handler);
    expect([response.status, response.headers.get('content-type')]).toEqual([status, type]);
    expect((await response.text()) === body).toBe(true);
  });

  test.each([
    ['a view with no renderer', (ctx) => ctx.view('home'), 'E_VIEWS_MISSING'],
    ['a session with no middleware', (ctx) => ctx.session, 'E_SESSION_MISSING'],
    ['a user with no middleware', (ctx) => ctx.auth, 'E_AUTH_MISSING'],
    ['a redirect with another status', (ctx) => ctx.redirect('/', 200), 'E_STATUS_INVALID'],
    ['a Map', () => new Map([['a', 1]]), 'E_RESPONSE_INVALID'],
    ['an error', () => Object.assign(new Error('returned'), { code: 'E_RETURNED' }), 'E_RETURNED'],
    ['a function', () => () => {}, 'E_RESPONSE_INVALID'],
    ['a status out of range', (ctx) => ctx.json({}, 99), 'E_STATUS_INVALID'],
    ['an HttpError that is no error', () => new HttpError(200), 'E_STATUS_INVALID'],
    ['a header with a line break', (ctx) => ctx.setHeader('x-a', 'a\r\nset-cookie: b'), 'E_HEADER_INVALID'],
    ['a header beyond Latin-1', (ctx) => ctx.setHeader('x-a', '報告'), 'E_HEADER_INVALID'],
  ])('%s is a reported failure', async (_kind, handler, code) => {
    const { response, failed } = await answerOf(handler);
    expect([response.status, failed[0].error.code]).toEqual([500, code]);
  });

  test("a cookie from middleware and one from the handler's own Response both arrive", async () => {
    const { send } = await serve((router) =>
      router
        .get(
          '/',
          () =>
            new Response('ok', {
              headers: [
                ['set-cookie', 'b=2'],
                ['set-cookie', 'c=3'],
                ['vary', 'Accept'],
              ],
            }),
        )
        .middleware(async (ctx, next) => {
          ctx.setHeader('Set-Cookie', 'a=1');
          ctx.setHeader('Vary', 'Origin');
          await next();
          ctx.setHeader('Set-Cookie', 'd=4');
        }),
    );
    const { headers } = await send('/');
    expect(headers.getSetCookie().sort()).toEqual(['a=1', 'b=2', 'c=3', 'd=4']);
    expect(headers.get('vary')).toBe('Origin, Accept');
  });

  test('for any other header the later word wins', async () => {
    const { send } = await serve((router) =>
      router
        .get('/', () => new Response(null, { headers: { 'x-before': 'handler', 'x-after': 'handler' } }))
        .middleware(async (ctx, next) => {
          ctx.setHeader('x-before', 'middleware');
          await next();
          ctx.setHeader('x-after', 'middleware');
        }),
    );
    const { headers } = await send('/');
    expect([headers.get('x-before'), headers.get('x-after')]).toEqual(['handler', 'middleware']);
  });

  test('a compressed Response from fetch() is passed on readable', async () => {
    const packed = gzipSync('a'.repeat(500));
    const headers = { 'content-encoding': 'gzip', 'content-length': String(packed.length) };
    const upstream = await overSocket((router) => router.get('/', () => new Response(packed, { headers })));
    const { response } = await answerOf(() => upstream.send('/'));
    expect([response.headers.get('content-encoding'), await response.text()]).toEqual([
      null,
      'a'.repeat(500),
    ]);
  });

  test('an HttpError is problem JSON with its headers, and without its hint or cause', async () => {
    const error = new HttpError(429, 'Slow down.', {
      headers: { 'Retry-After': '5' },
      hint: 'h',
      cause: 'c',
    });
    const { response, failed } = await answerOf(throwing(error));
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    expect(response.headers.get('retry-after')).toBe('5');
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Too Many Requests',
      status: 429,
      detail: 'Slow down.',
      code: 'E_TOO_MANY_REQUESTS',
    });
    expect(failed).toEqual([]);
  });

  test('any TenonError with a status is answered with it, and reported from 500 up', async () => {
    const { response, failed } = await answerOf(
      throwing(new TenonError('E_DOWN', 'Try later.', { status: 503 })),
    );
    expect(await response.json()).toMatchObject({ status: 503, code: 'E_DOWN', detail: 'Try later.' });
    expect(failed).toHaveLength(1);
  });

  test.each([
    ['an Error', new Error('password hunter2')],
    ['a TenonError with no status', new TenonError('E_SQL', 'password hunter2')],
    ["another library's error with a status", Object.assign(new Error('hunter2'), { status: 401 })],
    ['a string', 'hunter2'],
    ['undefined', undefined],
  ])('%s shows no internals, and is reported', async (_kind, error) => {
    const { response, failed } = await answerOf(throwing(error));
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      detail: 'The server met an unexpected error.',
      code: 'E_INTERNAL_SERVER_ERROR',
    });
    expect(failed).toEqual([
      { error, method: 'GET', path: '/', requestId: response.headers.get('x-request-id') },
    ]);
  });

  test('debug shows the message, code, hint, stack and cause', async () => {
    const error = new TenonError('E_SQL', 'No table.', { hint: 'Migrate.', cause: new Error('deep') });
    const { response } = await answerOf(throwing(error), { debug: true });
    expect(await response.json()).toMatchObject({
      detail: 'No table.',
      code: 'E_SQL',
      hint: 'Migrate.',
      stack: expect.arrayContaining([expect.stringContaining('responses.test')]),
      cause: expect.stringContaining('deep'),
    });
  });

  test('an error keeps the headers that were set, except those of the body that it replaces', async () => {
    const { response } = await answerOf((ctx) => {
      ctx.setHeader('access-control-allow-origin', '*');
      ctx.setHeader('content-type', 'text/csv');
      ctx.setHeader('content-disposition', 'attachment');
      throw new HttpError(403);
    });
    const names = ['access-control-allow-origin', 'content-type', 'content-disposition'];
    expect(names.map((name) => response.headers.get(name))).toEqual(['*', 'application/problem+json', null]);
  });

  test('each request has a fresh context and id, and is reported with its route', async () => {
    const { send, handled } = await withContext({ log: { outer: true } }, () =>
      serve((router) =>
        router.get('/notes/:id', (ctx) => ({
          ...currentContext(),
          request: currentContext().request === ctx,
        })),
      ),
    );
    const first = await withContext({ log: { outer: true } }, () =>
      send('/notes/1?x=1', { headers: { 'x-request-id': 'mine' } }),
    );
    const second = await send('/missing');
    const [requestId, secondId] = [first, second].map((response) => response.headers.get('x-request-id'));
    expect(await first.json()).toEqual({ requestId, request: true });
    expect(requestId).toMatch(/^[\da-f-]{36}$/);
    expect(secondId).not.toBe(requestId);
    expect(handled).toEqual([
      {
        method: 'GET',
        path: '/notes/1',
        route: '/notes/:id',
        status: 200,
        milliseconds: expect.any(Number),
        requestId,
      },
      expect.objectContaining({ route: undefined, status: 404 }),
    ]);
  });

  describe('a streamed answer', () => {
    test('arrives piece by piece, and is made in the context of its handler', async () => {
      const { open, opened } = gate();
      const body = () =>
        new ReadableStream(
          {
            start: (output) => output.enqueue('first '),
            async pull(output) {
              await opened;
              output.enqueue(currentContext().bindingContext);
              output.close();
            },
          },
          { highWaterMark: 0 },
        );
      const { send, handled } = await serve((router) =>
        router
          .get('/', () => new Response(body()))
          .middleware((_ctx, next) => withContext({ bindingContext: 'acme' }, next)),
      );
      const reader = (await send('/')).body.pipeThrough(new TextDecoderStream()).getReader();
      expect([(await reader.read()).value, handled.length]).toEqual(['first ', 0]);
      open();
      expect((await reader.read()).value).toBe('acme');
      expect([(await reader.read()).done, handled.length]).toEqual([true, 1]);
    });

    test.each([
      ['the client stops reading', async (send) => (await send('/')).body.cancel()],
      ['the request is HEAD', (send) => send('/', { method: 'HEAD' })],
      ['middleware answers otherwise', (send) => send('/?replace=1')],
      [
        'the client aborts',
        async (send) => {
          const controller = new AbortController();
          await send('/', { signal: controller.signal });
          controller.abort();
        },
      ],
    ])('is cancelled when %s', async (_kind, request) => {
      const { open, opened } = gate();
      const { send, handled, failed } = await serve((router) =>
        router
          .get('/', () => new Response(new ReadableStream({ cancel: open })))
          .middleware((ctx, next) => (ctx.query.replace ? next().then(() => 'other') : next())),
      );
      await request(send);
      await opened;
      await waitUntil('the request ends', () => handled.length === 1);
      expect(failed).toEqual([]);
    });

    test('from a Node stream is destroyed when it is not sent', async () => {
      const stream = new Readable({ read() {} });
      const { send } = await serve((router) => router.get('/', () => stream));
      await send('/', { method: 'HEAD' });
      expect(await waitUntil('the stream closes', () => stream.destroyed)).toBe(true);
    });

    test('that fails half-way does not look whole, and is reported', async () => {
      const { open, opened } = gate();
      const { response, failed } = await answerOf(
        () =>
          new Response(
            new ReadableStream({
              start: (output) => output.enqueue('a'),
              pull: () => opened.then(() => Promise.reject(new Error('disk gone'))),
            }),
          ),
      );
      open();
      await expect(response.text()).rejects.toBeDefined();
      expect(failed.map(({ error }) => error.message)).toEqual(['disk gone']);
    });

    test('is made no faster than the client reads', async () => {
      let made = 0;
      const pull = (output) => (++made > 2000 ? output.close() : output.enqueue(new Uint8Array(65_536)));
      const { response } = await answerOf(() => new Response(new ReadableStream({ pull })));
      let [received, mostAhead] = [0, 0];
      for await (const chunk of response.body) {
        received += chunk.length;
        mostAhead = Math.max(mostAhead, made - received / 65_536);
      }
      expect(received).toBe(2000 * 65_536);
      expect(mostAhead).toBeLessThan(1000);
    });
  });
});
