import { once } from 'node:events';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { gate, openConnection, overSocket } from './transports.js';

const REAL = ['Date', 'hrtime', 'nextTick', 'performance', 'queueMicrotask'];
const REAL_TIMERS = ['setImmediate', 'clearImmediate', 'setTimeout', 'clearTimeout'];

beforeEach(() => void jest.useFakeTimers({ doNotFake: [...REAL, ...REAL_TIMERS] }));
afterEach(() => void jest.useRealTimers());

async function ask(connection, path, ...headers) {
  connection.socket.write([`GET ${path} HTTP/1.1`, 'host: localhost', ...headers, '', ''].join('\r\n'));
  await waitUntil(`the answer to ${path} arrives`, () => connection.received.endsWith(`answer to ${path}`));
}

const echo = (router) => router.get('/:name', (ctx) => `answer to ${ctx.path}`);

test('an idle connection is kept for as long as its answers say, and then closed', async () => {
  const { server } = await overSocket(echo);
  const connection = openConnection(server);
  for (const path of ['/a', '/b', '/c']) {
    await ask(connection, path);
    jest.advanceTimersByTime(65_000);
  }
  jest.advanceTimersByTime(5000);
  expect((await connection.closed).match(/^keep-alive: timeout=65\r$/gim)).toHaveLength(3);
});

test('a last answer offers no keep-alive', async () => {
  const { server } = await overSocket(echo);
  const connection = openConnection(server);
  await ask(connection, '/a', 'connection: close');
  expect(await connection.closed).not.toMatch(/keep-alive/i);
});

test('a connection that waits for its answer is not idle', async () => {
  const [entered, slow] = [gate(), gate()];
  const { server } = await overSocket((router) => {
    router.get('/slow', () => (entered.open(), slow.opened.then(() => 'answer to /slow')));
    echo(router);
  });
  const connection = openConnection(server);
  await ask(connection, '/a');
  const asking = ask(connection, '/slow');
  await entered.opened;
  jest.advanceTimersByTime(300_000);
  slow.open();
  await asking;
  expect(connection.socket.destroyed).toBe(false);
});

test('a quiet WebSocket stays open', async () => {
  let opened;
  const webSocket = { connect: (socket) => void (opened = socket) };
  const { server } = await overSocket(() => {}, {
    mounts: [{ path: '/live', handler: () => new Response(), webSocket }],
    limits: { heartbeat: '1h' },
  });
  const connection = openConnection(server);
  const key = `sec-websocket-key: ${Buffer.alloc(16).toString('base64')}`;
  const offer = ['connection: upgrade', 'upgrade: websocket', 'sec-websocket-version: 13', key];
  connection.socket.write(['GET /live HTTP/1.1', 'host: localhost', ...offer, '', ''].join('\r\n'));
  await once(connection.socket, 'data');
  await waitUntil('the socket is handed over', () => opened !== undefined);
  jest.advanceTimersByTime(300_000);
  opened.send('still here');
  await waitUntil('the message arrives', () => connection.received.includes('still here'));
  expect(connection.received).toMatch(/^HTTP\/1.1 101 /);
});
