import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { WebSocket } from 'ws';
import { HttpError } from '../src/index.js';
import { anything, gate, openConnection, outcome, overSocket } from './transports.js';

function open(server, path, protocols = [], options = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${server.port}${path}`, protocols, options);
  const client = { socket, messages: [], closed: new Promise((resolve) => socket.on('close', resolve)) };
  socket
    .on('message', (data) => client.messages.push(Buffer.concat([data].flat()).toString()))
    .on('error', () => {});
  return client;
}

const refusal = async ({ socket }) => (await once(socket, 'unexpected-response'))[1].statusCode;

test('a mount takes a socket inside its middleware, in whose context the listeners run', async () => {
  const team = (request, next, name) => {
    if (request.bearerToken() !== 'secret') throw new HttpError(401);
    request.setCookie('seen', 'yes');
    return withContext({ bindingContext: name }, next);
  };
  const connect = (socket, request) =>
    socket.addEventListener('message', ({ data }) => {
      const { bindingContext, request: ambient } = currentContext();
      socket.send([data, socket.protocol, new URL(request.url).search, bindingContext, ambient.ip].join());
    });
  const { server, send, handled } = await overSocket(() => {}, {
    middleware: [{ aliases: { team } }],
    mounts: [
      {
        path: '/live',
        middleware: ['team:acme'],
        handler: async () => new Response('plain'),
        webSocket: { protocols: ['v2', 'v1'], connect },
      },
    ],
  });
  const headers = { authorization: 'Bearer secret' };
  expect(await refusal(open(server, '/live'))).toBe(401);
  expect(await (await send('/live', { headers })).text()).toBe('plain');
  const client = open(server, '/live?a=1', ['v1', 'v2'], { headers });
  const [[response]] = await Promise.all([once(client.socket, 'upgrade'), once(client.socket, 'open')]);
  client.socket.send('hi');
  await waitUntil('the answer arrives', () => client.messages.length === 1);
  expect(client.messages).toEqual(['hi,v2,?a=1,acme,127.0.0.1']);
  expect(response.headers['set-cookie']).toEqual(['seen=yes; Path=/; HttpOnly; SameSite=Lax']);
  expect(handled.map(({ route, status }) => `${route} ${status}`)).toEqual([
    '/live 401',
    '/live 200',
    '/live 101',
  ]);
  await server.close();
  expect(await client.closed).toBe(1001);
});

test('an offer of HTTP/2 is declined, and the request and the next one are served', async () => {
  const { server } = await overSocket((router) => router.post('/', (ctx) => ctx.validate(anything)));
  const connection = openConnection(server);
  const offer = 'connection: Upgrade, HTTP2-Settings\r\nupgrade: h2c\r\nhttp2-settings: AA';
  for (const body of ['[1]', '[2]']) {
    connection.socket.write(
      `POST / HTTP/1.1\r\nhost: a\r\n${offer}\r\ncontent-type: application/json\r\ncontent-length: 3\r\n\r\n${body}`,
    );
    await waitUntil('the answer arrives', () => connection.received.endsWith(body));
  }
  expect(connection.received.match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 200', 'HTTP/1.1 200']);
});

const echo = (router) =>
  router.webSocket('/rooms/:room', (socket, ctx) =>
    socket.addEventListener('message', async ({ data }) => {
      if (data === 'fail') throw new Error('in a listener');
      socket.send(`${ctx.params.room}: ${data}`);
    }),
  );

async function opened(...args) {
  const client = open(...args);
  await once(client.socket, 'open');
  return client;
}

test('a route answers messages up to the limit, and a plain request with 426', async () => {
  const { server, send, failed } = await overSocket(echo, { limits: { messageSize: 4 } });
  const client = await opened(server, '/rooms/a');
  client.socket.send('1234');
  await waitUntil('the answer arrives', () => client.messages.length === 1);
  client.socket.send('12345');
  expect([await client.closed, client.messages, failed]).toEqual([1009, ['a: 1234'], []]);
  expect(await outcome(await send('/rooms/a'))).toEqual([426, 'E_UPGRADE_REQUIRED']);
  expect(await refusal(open(server, '/elsewhere'))).toBe(404);
});

test("a listener's failure is reported, and closes only its socket", async () => {
  const { server, failed } = await overSocket(echo);
  const [client, other] = [await opened(server, '/rooms/a'), await opened(server, '/rooms/b')];
  client.socket.send('fail');
  expect([await client.closed, failed[0].error.message, other.socket.readyState]).toEqual([
    1011,
    'in a listener',
    1,
  ]);
});

test('only pages of this host and of the listed origins may connect', async () => {
  const { server } = await overSocket(echo, { webSocketOrigins: ['https://*.example.com'] });
  for (const origin of [server.url, 'https://app.example.com'])
    await opened(server, '/rooms/a', [], { origin });
  for (const origin of ['https://badexample.com', 'http://127.0.0.1:1', 'null']) {
    expect(await refusal(open(server, '/rooms/a', [], { origin }))).toBe(403);
  }
});

test('a client that answers no ping is dropped', async () => {
  const { server } = await overSocket(echo, { limits: { heartbeat: '20ms' } });
  expect(await open(server, '/rooms/a', [], { autoPong: false }).closed).toBe(1006);
});

test('a client that does not read is dropped before its messages fill the memory', async () => {
  let sent = 0;
  const flood = (socket) => {
    for (; socket.readyState === 1 && sent < 200; sent++) socket.send(new Uint8Array(1_000_000));
  };
  const { server } = await overSocket((router) => router.webSocket('/', flood), {
    limits: { sendBuffer: 1000 },
  });
  expect(await open(server, '/').closed).toBe(1006);
  expect(sent).toBeLessThan(100);
});

test('a handshake with no key gets problem JSON', async () => {
  const { server, handled } = await overSocket(echo);
  const connection = openConnection(server);
  connection.socket.write(
    'GET /rooms/a HTTP/1.1\r\nhost: a\r\nconnection: upgrade\r\nupgrade: websocket\r\n\r\n',
  );
  expect(await connection.closed).toMatch(/^HTTP\/1.1 400[^]*E_HANDSHAKE_INVALID/);
  expect(handled.map(({ status }) => status)).toEqual([400]);
});

const HANDSHAKE = `sec-websocket-version: 13\r\nsec-websocket-key: ${btoa('k'.repeat(16))}\r\nconnection: upgrade`;

test('a client that leaves during the middleware never reaches the handler, and holds nothing open', async () => {
  const [entered, released] = [gate(), gate()];
  let connections = 0;
  const { server, handled, failed } = await overSocket((router) =>
    router
      .webSocket('/', () => connections++)
      .middleware((ctx, next) => {
        entered.open(ctx.signal);
        return released.opened.then(next);
      }),
  );
  const { socket } = openConnection(server);
  socket.write(`GET / HTTP/1.1\r\nhost: a\r\n${HANDSHAKE}\r\nupgrade: websocket\r\n\r\n`);
  const signal = await entered.opened;
  socket.resetAndDestroy();
  await waitUntil('the server notices', () => signal.aborted);
  released.open();
  await server.close({ deadline: '1h' });
  expect([connections, handled.length, failed]).toEqual([0, 1, []]);
});

test.each(['websocket', 'h2c'])(
  'an upgrade to %s behind an unfinished answer ends only its connection',
  async (to) => {
    const { open: release, opened: released } = gate();
    const { server, send } = await overSocket((router) => router.get('/', () => released));
    const connection = openConnection(server);
    const start = 'GET / HTTP/1.1\r\nhost: a\r\n';
    connection.socket.write(`${start}\r\n${start}${HANDSHAKE}\r\nupgrade: ${to}\r\n\r\n`);
    expect(await connection.closed).toBe('');
    release('fine');
    expect(await (await send('/')).text()).toBe('fine');
  },
);
