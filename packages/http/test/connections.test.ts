import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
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

test('requests that arrive together each keep the async context in which Node took them', async () => {
  const trace = new AsyncLocalStorage();
  const { server } = await overSocket((router) => router.get('/:id', () => `<${trace.getStore()}>`));
  const connections = Array.from({ length: 8 }, () => openConnection(server));
  // The first round opens the connections, so that the second is read in one turn.
  const ask = (round) =>
    Promise.all(
      connections.map((connection, at) => {
        connection.received = '';
        connection.socket.write(head(`GET /${round}${at}`));
        return waitUntil('the answer arrives', () => connection.received.endsWith('>'));
      }),
    );
  await observingRequests(
    ({ request }) => trace.enterWith(request.url),
    () => ask('a').then(() => ask('b')),
  );
  trace.disable();
  expect(connections.map(({ received }) => /<.*>/.exec(received)[0])).toEqual(
    connections.map((_, at) => `</b${at}>`),
  );
});

test.each([
  ['has not begun to read', 0],
  ['has stopped reading', 1],
])('a handler that %s holds its upload back, and then gets all of it', async (_, pausesAtChunk) => {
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
      socket.write(head('POST /', `content-length: ${body.length}`, 'connection: close'));
      socket.write(body);
      return paused.opened;
    },
  );
  // Each of these takes turns of the event loop, in which an unheld socket would be read.
  for (let turn = 0; turn < 20; turn++) await (await send('/')).text();
  expect(serverSocket.bytesRead).toBeLessThan(MB / 2);
  resumed.open();
  expect(await closed).toContain(createHash('sha1').update(body).digest('hex'));
});
