import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { gate, openConnection, overSocket, requestHead as head } from './transports.js';

const MB = 1024 * 1024;
const post = (path, body, ...headers) =>
  head(`POST ${path}`, 'content-type: application/json', `content-length: ${body.length}`, ...headers) + body;
const statusesIn = (received) => [...received.matchAll(/HTTP\/1\.1 (\d+)/g)].map(([, status]) => +status);

/** Shows the listener each request as Node's server takes it, the way that a tracing library sees it. */
async function observingRequests(listener, work) {
  subscribe('http.server.request.start', listener);
  try {
    await work();
  } finally {
    unsubscribe('http.server.request.start', listener);
  }
}

describe('requests sent in one piece', () => {
  async function connect() {
    const started = [];
    const { server } = await overSocket((router) => {
      router.get('/plain/:id', (ctx) => `<${started.push(ctx.params.id)}>`);
      router.post('/unread/:id', (ctx) => `<${started.push(ctx.params.id)}>`);
      router.post('/echo/:id', async (ctx) => {
        started.push(ctx.params.id);
        return `<${(await ctx.input()).text}>`;
      });
    });
    return { started, ...openConnection(server) };
  }

  test('start and are answered in order, each with its own body', async () => {
    const { socket, closed, started } = await connect();
    socket.write(
      post('/echo/a', '{"text":"first"}') +
        post('/unread/b', `"${'x'.repeat(200_000)}"`) +
        head('GET /plain/c') +
        post('/echo/d', `{"text":"long","rest":"${'y'.repeat(200_000)}"}`) +
        post('/echo/e', '{"text":"last"}', 'connection: close'),
    );
    expect((await closed).match(/<\w+>/g)).toEqual(['<first>', '<2>', '<3>', '<long>', '<last>']);
    expect(started).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  test.each([
    ['a GET', head('GET /plain/a'), '<1>'],
    ['a POST', post('/echo/a', '{"text":"read"}'), '<read>'],
  ])('%s is answered though its client then closes its own half', async (_, request, answer) => {
    const { socket, closed } = await connect();
    socket.end(request);
    expect(await closed).toContain(answer);
  });

  test.each([
    ['text that is not HTTP', 'nonsense\r\n\r\n'],
    ['an offer of HTTP/2', head('GET /plain/b', 'connection: upgrade', 'upgrade: h2c')],
  ])('one that comes before %s gets its own answer', async (_, next) => {
    const { socket, closed } = await connect();
    socket.end(head('GET /plain/a') + next);
    const received = await closed;
    expect(statusesIn(received)[0]).toBe(200);
    expect(received).toContain('<1>');
  });

  test('one that fills a whole read is answered though its client then closes its own half', async () => {
    const { socket, closed } = await connect();
    const padded = (length) => post('/unread/a', 'x'.repeat(length));
    socket.end(padded(65_536 - (padded(60_000).length - 60_000)));
    expect(await closed).toContain('<1>');
  });

  test('a body that did not wait for its invitation leaves the connection open', async () => {
    const { socket, closed } = await connect();
    socket.write(post('/echo/a', '{"text":"eager"}', 'expect: 100-continue'));
    socket.write(head('GET /plain/b', 'connection: close'));
    expect(statusesIn(await closed)).toEqual([100, 200, 200]);
  });

  test('those behind an answer that closes the connection do not end the process', async () => {
    const { socket, closed, started } = await connect();
    socket.write(
      post('/missing', '{}', 'expect: 100-continue') + post('/unread/b', '{}') + head('GET /plain/c'),
    );
    expect(statusesIn(await closed)).toEqual([404]);
    await waitUntil('the last has run', () => started.includes('c'));
  });

  test('each keep the async context in which Node took them', async () => {
    const trace = new AsyncLocalStorage();
    const { server } = await overSocket((router) => router.get('/:id', () => `<${trace.getStore()}>`));
    const { socket, closed } = openConnection(server);
    await observingRequests(
      ({ request }) => trace.enterWith(request.url),
      () => (socket.write(head('GET /a') + head('GET /b') + head('GET /c', 'connection: close')), closed),
    );
    trace.disable();
    expect((await closed).match(/<.*?>/g)).toEqual(['</a>', '</b>', '</c>']);
  });

  test('do not pile up unstarted', async () => {
    const { socket, closed, started } = await connect();
    let [taken, mostWaiting] = [0, 0];
    const count = () => (mostWaiting = Math.max(mostWaiting, taken++ - started.length));
    await observingRequests(count, () => {
      socket.write(head('GET /plain/a').repeat(499) + head('GET /plain/z', 'connection: close'));
      return closed;
    });
    expect([taken, started.length]).toEqual([500, 500]);
    expect(mostWaiting).toBeLessThanOrEqual(1);
  });
});

test.each([0, 12, 5 * MB])(
  'a tracing hook that listens to a body of %i bytes takes none of it away',
  async (size) => {
    const { send } = await overSocket((router) => {
      router.post('/', async (ctx) => {
        await sleep(5);
        let length = 0;
        for await (const chunk of ctx.stream()) length += chunk.length;
        return { length };
      });
    });
    const seen = { bytes: 0, hasEnded: false };
    const listen = ({ request }) =>
      request.on('data', ({ length }) => (seen.bytes += length)).on('end', () => (seen.hasEnded = true));
    await observingRequests(listen, async () => {
      const response = await send('/', { method: 'POST', body: Buffer.alloc(size) });
      expect(await response.json()).toEqual({ length: size });
    });
    await waitUntil('the hook hears the end', () => seen.hasEnded);
    expect(seen.bytes).toBe(size);
  },
);

test('a hook hears a request with no body close, and without one the connection lets go of it', async () => {
  const { send } = await overSocket((router) => router.get('/:id', () => 'done'));
  const [requests, closed] = [[], []];
  const listen = ({ request }) => {
    requests.push(request);
    if (request.url === '/heard') request.on('close', () => closed.push(request.url));
  };
  await observingRequests(listen, async () => {
    for (const path of ['/heard', '/unheard']) await (await send(path)).text();
  });
  await waitUntil('no request is kept', () =>
    requests.every(({ socket }) => socket.parser.incoming === null),
  );
  expect(closed).toEqual(['/heard']);
});

test.each([
  ['has not begun to read', 0, ''],
  ['has stopped reading', 1, ''],
  ['is pipelined behind another body', 0, post('/missing', 'x'.repeat(20_000))],
])('a handler that %s holds its upload back, and then gets all of it', async (_, pausesAtChunk, before) => {
  const [paused, resumed] = [gate(), gate()];
  const pause = () => (paused.open(), resumed.opened);
  const { server, send } = await overSocket((router) => {
    router.get('/', () => 'turn');
    router.post('/', async (ctx) => {
      const hash = createHash('sha1');
      let chunks = 0;
      if (pausesAtChunk === 0) await pause();
      for await (const chunk of ctx.stream()) {
        hash.update(chunk);
        if (++chunks === pausesAtChunk) await pause();
      }
      return hash.digest('hex');
    });
  });
  const body = Buffer.alloc(16 * MB, 'a pattern of odd length');
  const { socket, closed } = openConnection(server);
  let serverSocket;
  await observingRequests(
    (taken) => (serverSocket = taken.socket),
    () => {
      const start = before + head('POST /', `content-length: ${body.length}`, 'connection: close');
      socket.write(Buffer.concat([Buffer.from(start), body]));
      return paused.opened;
    },
  );
  // Each of these takes turns of the event loop, in which an unheld socket would be read.
  for (let turn = 0; turn < 20; turn++) await (await send('/')).text();
  expect(serverSocket.bytesRead).toBeLessThan(MB / 2);
  resumed.open();
  expect(await closed).toContain(createHash('sha1').update(body).digest('hex'));
});
