import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { WebSocket } from 'ws';
import { HttpError } from '../src/index.js';
import { anything, openConnection, overSocket } from './transports.js';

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
