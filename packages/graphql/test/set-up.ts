import { EventEmitter, on, once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { afterEach } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { createClient } from 'graphql-ws';
import { SubscriptionClient } from 'subscriptions-transport-ws';
import { WebSocket, WebSocketServer } from 'ws';
import { createGraphQL, field, graphQLSchema, subscriptionField, t } from '../src/index.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export const hello = field(t.string, { resolve: () => 'world' });

export const plain = (value) => JSON.parse(JSON.stringify(value));

export function post(body, headers = {}) {
  return new Request('http://localhost/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(typeof body === 'string' ? { query: body } : body),
  });
}

/** A schema whose `said` gives what `say` is called with. */
export function chat({ query = {}, mutation, subscription = {} } = {}) {
  const emitter = new EventEmitter().setMaxListeners(0);
  const stream = () => on(emitter, 'said');
  const said = subscriptionField(t.string, { subscribe: stream, resolve: ([text]) => text });
  const listeners = () => emitter.listenerCount('said');
  return {
    stream,
    listeners,
    say: (text) => emitter.emit('said', text),
    heardBy: (count) => waitUntil(`there are ${count} listeners`, () => listeners() === count),
    schema: graphQLSchema({ query: { hello, ...query }, mutation, subscription: { said, ...subscription } }),
  };
}

/** A plain Node server with a plain ws server, as in the manual. */
export async function serve(options, pages = {}) {
  const reported = [];
  const graphql = createGraphQL({ onError: (error) => reported.push(error), ...options });
  const route = (request) => (pages[new URL(request.url).pathname] ?? graphql.fetch)(request);
  const listener = getRequestListener(route, { overrideGlobalObjects: false });
  const server = createServer((incoming, outgoing) => void listener(incoming, outgoing));
  const sockets = new WebSocketServer({
    server,
    handleProtocols: (offered) => graphql.webSocket.protocols.find((name) => offered.has(name)) ?? false,
  });
  sockets.on('connection', (socket, { url, headers }) => {
    graphql.webSocket.connect(socket, new Request(`http://${headers.host}${url}`, { headers }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUps.push(async () => {
    await graphql.close();
    for (const socket of sockets.clients) socket.terminate();
    server.closeAllConnections();
    await once(server.close(), 'close');
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    graphql,
    reported,
    sockets,
    origin,
    url: `${origin}/graphql`,
    socketUrl: `ws${origin.slice(4)}/graphql`,
  };
}

/** What a real client got for one operation. Errors that end it count as its last result. */
function recorded(start) {
  const seen = { results: [], isOver: false, closeCode: undefined };
  const stop = start({
    next: (result) => seen.results.push(plain(result)),
    complete: () => (seen.isOver = true),
    error(error) {
      if (Array.isArray(error)) seen.results.push({ errors: plain(error) });
      seen.isOver = true;
    },
  });
  const until = async (what, holds) => (await waitUntil(what, holds)) && seen.results;
  return {
    stop,
    results: seen.results,
    first: (count = 1) => until(`${count} results have come`, () => seen.results.length >= count),
    all: () => until('the operation is over', () => seen.isOver),
  };
}

/** The real clients of both protocols behind one face. */
export const clients = {
  'graphql-ws': (url, connectionParams = {}) =>
    withSocket((Socket) => {
      const settings = { url, connectionParams, lazy: false, retryAttempts: 0, onNonLazyError() {} };
      const client = createClient({ ...settings, webSocketImpl: Socket });
      cleanUps.push(async () => client.terminate());
      return (request, sink) => client.subscribe(request, sink);
    }),
  'subscriptions-transport-ws': (url, connectionParams = {}) =>
    withSocket((Socket) => {
      const client = new SubscriptionClient(
        url,
        { connectionParams, minTimeout: 60_000, timeout: 60_000 },
        Socket,
      );
      cleanUps.push(() => client.close());
      return (request, sink) => client.request(request).subscribe(sink).unsubscribe;
    }),
};

function withSocket(connect) {
  const client = {};
  class Watched extends WebSocket {
    constructor(...parameters) {
      super(...parameters);
      client.socket = this;
      this.on('close', (code) => (client.code = code));
    }
  }
  const subscribe = connect(Watched);
  client.closed = () => waitUntil('the socket has closed', () => client.code);
  client.run = (query) => recorded((sink) => subscribe({ query }, sink));
  return client;
}

/** A socket with no client library, for what a library would never send. */
export async function rawSocket(url, protocol = 'graphql-transport-ws', options = {}) {
  const socket = new WebSocket(url, protocol, options);
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  cleanUps.push(() => socket.terminate());
  await once(socket, 'open');
  const send = (message) => socket.send(JSON.stringify(message));
  const received = (type) => waitUntil(`${type} has come`, () => messages.find((each) => each.type === type));
  const init = (payload = {}) => (send({ type: 'connection_init', payload }), received('connection_ack'));
  return { socket, messages, closed, send, received, init };
}
