import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { TenonError } from '@tenonjs/contracts';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { WebSocket } from 'ws';
import { defineLoader, field, listOf, objectType, subscriptionField, t } from '../src/index.js';
import { chat, clients, rawSocket, serve } from './set-up.js';

const SAID = 'subscription { said }';
const said = (text) => ({ data: { said: text } });
const authenticate = async ({ token }) => (token?.startsWith('of-') ? { id: token.slice(3) } : undefined);
const me = field(t.id, { resolve: (_, __, { user }) => user.id });

describe.each(Object.entries(clients))('the client of %s', (_name, connect) => {
  test('runs a query, and a subscription until it stops', async () => {
    const room = chat();
    const client = connect((await serve({ schema: room.schema })).socketUrl);
    expect(await client.run('{ hello }').all()).toEqual([{ data: { hello: 'world' } }]);
    const subscription = client.run(SAID);
    await room.heardBy(1);
    room.say('one');
    room.say('two');
    expect(await subscription.first(2)).toEqual([said('one'), said('two')]);
    subscription.stop();
    await room.heardBy(0);
  });

  test('hears of a source that ends or fails, and of a query that is invalid, and stays connected', async () => {
    const counting = subscriptionField(t.int, {
      args: { fails: t.boolean },
      async *subscribe(_, { fails }) {
        yield 1;
        if (fails) throw new Error('secret');
      },
    });
    const denied = subscriptionField(t.int, {
      subscribe: () => Promise.reject(new TenonError('E_FORBIDDEN', 'Not yours.', { status: 403 })),
    });
    const { socketUrl, reported } = await serve({
      schema: chat({ subscription: { counting, denied } }).schema,
    });
    const client = connect(socketUrl);
    const one = { data: { counting: 1 } };
    expect(await client.run('subscription { counting(fails: true) }').all()).toMatchObject([
      one,
      { errors: [{ message: 'Internal server error.' }] },
    ]);
    expect(await client.run('subscription { denied }').all()).toMatchObject([
      { errors: [{ extensions: { status: 403 } }] },
    ]);
    expect((await client.run('{ a b }').all())[0].errors).toHaveLength(2);
    expect((await client.run('subscription { counting(fails: $x) }').all())[0].errors[0].message).toMatch(
      '$x',
    );
    expect(await client.run('subscription { counting(fails: false) }').all()).toEqual([one]);
    expect(reported.map(({ message }) => message)).toEqual(['secret']);
  });

  test('ends its source by disconnecting during a pending read', async () => {
    const ended = new Set();
    const idle = (name) => ({
      [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: () => ended.add(name) }),
    });
    const subscription = {
      bare: subscriptionField(t.int, { subscribe: () => idle('bare') }),
      filtered: subscriptionField(t.int, { subscribe: () => idle('filtered'), filter: () => true }),
      generator: subscriptionField(t.int, {
        async *subscribe(_, __, { signal }) {
          try {
            yield await sleep(3_600_000, 1, { signal });
          } finally {
            ended.add('generator');
          }
        },
      }),
      // It is still starting when its subscriber leaves.
      late: subscriptionField(t.int, {
        subscribe: (_, __, { signal }) => once(signal, 'abort').then(() => idle('late')),
      }),
    };
    const { socketUrl, reported } = await serve({ schema: chat({ subscription }).schema });
    const client = connect(socketUrl);
    for (const name of Object.keys(subscription)) client.run(`subscription { ${name} }`);
    await client.run('{ hello }').all();
    expect(ended.size).toBe(0);
    client.socket.terminate();
    await waitUntil('every source has ended', () => ended.size === 4);
    expect(reported).toEqual([]);
  });

  test('gets a fresh loader cache for each event, and one batch within it', async () => {
    const batches = [];
    const versions = defineLoader((ids) => (batches.push(ids), ids.map(() => batches.length)));
    const Item = objectType('Item', {
      fields: { version: field(t.int, { resolve: (id, _, context) => versions.load(context, id) }) },
    });
    const items = subscriptionField(listOf(Item), {
      subscribe: () => room.stream(),
      resolve: () => [1, 2, 1],
    });
    const room = chat({ subscription: { items } });
    const subscription = connect((await serve({ schema: room.schema })).socketUrl).run(
      'subscription { items { version } }',
    );
    await room.heardBy(1);
    room.say('');
    room.say('');
    const results = await subscription.first(2);
    expect(results.map(({ data }) => data.items[0].version)).toEqual([1, 2]);
    expect(batches).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  test('gets a fresh loader cache for each event in a filter, and in a generator', async () => {
    let loads = 0;
    const counter = defineLoader(() => [++loads]);
    const even = subscriptionField(t.string, {
      subscribe: () => room.stream(),
      filter: async (_event, _args, context) => (await counter.load(context, 'key')) % 2 === 0,
      resolve: ([text]) => text,
    });
    const counted = subscriptionField(t.int, {
      async *subscribe(_, __, context) {
        for (let count = 0; count < 2; count++) yield await counter.load(context, 'key');
      },
    });
    const room = chat({ subscription: { even, counted } });
    const client = connect((await serve({ schema: room.schema })).socketUrl);
    expect((await client.run('subscription { counted }').all()).map(({ data }) => data.counted)).toEqual([
      1, 2,
    ]);
    const subscription = client.run('subscription { even }');
    await room.heardBy(1);
    ['a', 'b', 'c', 'd'].forEach(room.say);
    expect((await subscription.first(2)).map(({ data }) => data.even)).toEqual(['b', 'd']);
  });

  test('is told to try again when its token cannot be checked', async () => {
    const down = () => Promise.reject(new Error('No database.'));
    const { socketUrl, reported } = await serve({ schema: chat().schema, authenticate: down });
    expect([await connect(socketUrl).closed(), reported.length]).toEqual([1013, 1]);
  });

  test('subscribes, filters and resolves in the context of its own user', async () => {
    const tenant = new AsyncLocalStorage();
    const mine = subscriptionField(t.string, {
      async *subscribe() {
        for await (const [text] of room.stream()) yield [text, tenant.getStore()];
      },
      filter: ([text]) => text === tenant.getStore(),
      resolve: (event) => [...event, tenant.getStore()].join(),
    });
    const room = chat({ subscription: { mine } });
    const around = (work, { user }) => tenant.run(user.id, work);
    const { socketUrl } = await serve({ schema: room.schema, authenticate, around });
    const [a, b] = ['a', 'b'].map((id) =>
      connect(socketUrl, { token: `of-${id}` }).run('subscription { mine }'),
    );
    await room.heardBy(2);
    tenant.run('sender', () => ['a', 'b', 'a'].forEach(room.say));
    expect((await a.first(2)).map(({ data }) => data.mine)).toEqual(['a,a,a', 'a,a,a']);
    expect((await b.first()).map(({ data }) => data.mine)).toEqual(['b,b,b']);
  });

  test.each([
    { token: 'of-7' },
    { authToken: 'of-7' },
    { Authorization: 'Bearer of-7' },
    { headers: { authorization: 'Bearer of-7' } },
  ])('is recognised by %j', async (params) => {
    const { socketUrl } = await serve({ schema: chat({ query: { me } }).schema, authenticate });
    expect(await connect(socketUrl, params).run('{ me }').all()).toEqual([{ data: { me: '7' } }]);
  });

  test.each([{}, { token: 'wrong' }, { token: { id: 1 } }])('runs nothing with %j', async (params) => {
    let calls = 0;
    const { schema } = chat({ query: { count: field(t.int, { resolve: () => ++calls }) } });
    const client = connect((await serve({ schema, authenticate })).socketUrl, params);
    client.run('{ count }');
    expect([await client.closed(), calls]).toEqual([4403, 0]);
  });

  test('is cut off once its token is revoked', async () => {
    const room = chat();
    let [user, checks] = [{ id: 1 }, 0];
    const options = { authenticate: () => (checks++, user), limits: { reauthenticate: '10ms' } };
    const client = connect((await serve({ schema: room.schema, ...options })).socketUrl);
    client.run(SAID);
    await waitUntil('it has passed a second check', () => checks > 2 && room.listeners() === 1);
    user = undefined;
    expect([await client.closed(), room.listeners()]).toEqual([4403, 0]);
  });

  test('is held to the limit of subscriptions, and stopping one makes room', async () => {
    const room = chat();
    const client = connect((await serve({ schema: room.schema, limits: { subscriptions: 2 } })).socketUrl);
    const [first, , third] = [client.run(SAID), client.run(SAID), client.run(SAID)];
    expect((await third.all())[0].errors[0].extensions.code).toBe('E_GRAPHQL_LIMIT_EXCEEDED');
    await room.heardBy(2);
    first.stop();
    expect(await client.run('{ hello }').all()).toEqual([{ data: { hello: 'world' } }]);
  });

  test('is told to go away by close()', async () => {
    const room = chat();
    const { socketUrl, graphql } = await serve({ schema: room.schema });
    const client = connect(socketUrl);
    client.run(SAID);
    await room.heardBy(1);
    await graphql.close();
    expect([room.listeners(), await client.closed()]).toEqual([0, 1001]);
  });
});

describe('a socket', () => {
  const start = (id, query = SAID) => ({ type: 'subscribe', id, payload: { query } });

  test.each(['graphql-transport-ws', 'graphql-ws'])(
    'of %s that is not authenticated in time is closed',
    async (protocol) => {
      const limits = { connectTimeout: '30ms' };
      const { socketUrl } = await serve({
        schema: chat().schema,
        limits,
        authenticate: () => new Promise(() => {}),
      });
      const silent = await rawSocket(socketUrl, protocol);
      const waiting = await rawSocket(socketUrl, protocol);
      waiting.send({ type: 'connection_init' });
      expect([await silent.closed, await waiting.closed]).toEqual([4408, 4408]);
    },
  );

  test.each([
    ['text that is not JSON', ({ socket }) => socket.send('{'), 4400],
    ['null', ({ send }) => send(null), 4400],
    ['bytes', ({ socket }) => socket.send(Buffer.from('{}')), 4400],
    ['broken UTF-8', ({ socket }) => socket.send(Buffer.from([0xff]), { binary: false }), 1007],
    [
      'a message that is too big',
      ({ send }) => send({ type: 'ping', payload: { a: 'x'.repeat(1000) } }),
      1009,
    ],
    ['an operation first', ({ send }) => send(start('1')), 4401],
    ['a second init', async ({ init, send }) => (await init(), send({ type: 'connection_init' })), 4429],
    [
      'an id that is in use',
      async ({ init, send }) => (await init(), send(start('1')), send(start('1'))),
      4409,
    ],
  ])('that sends %s is closed', async (_name, act, code) => {
    const room = chat();
    const client = await rawSocket(
      (await serve({ schema: room.schema, limits: { bodyBytes: 1000 } })).socketUrl,
    );
    await act(client);
    expect([await client.closed, room.listeners()]).toEqual([code, 0]);
  });

  test('without a known protocol is closed', async () => {
    expect(await (await rawSocket((await serve({ schema: chat().schema })).socketUrl, [])).closed).toBe(4406);
  });

  test("with a user's cookies must come from a trusted page", async () => {
    const { socketUrl, origin } = await serve({ schema: chat().schema, origins: ['https://app.test'] });
    const open = (headers) => rawSocket(socketUrl, undefined, { headers });
    for (const foreign of ['https://other.test', 'null']) {
      expect(await (await open({ origin: foreign, cookie: 'session=1' })).closed).toBe(4403);
    }
    await (await open({ origin, cookie: 'session=1' })).init();
    await (await open({ origin: 'https://app.test', cookie: 'session=1' })).init();
    await (await open({ origin: 'https://other.test' })).init();
  });

  test('with a cookie is closed at its age, after answering what it began and beginning nothing more', async () => {
    let [calls, finish] = [0, undefined];
    const write = field(t.int, {
      resolve: () => new Promise((resolve) => (finish = resolve)).then(() => ++calls),
    });
    const room = chat({ mutation: { write, count: field(t.int, { resolve: () => ++calls }) } });
    const { socketUrl } = await serve({ schema: room.schema, authenticate, limits: { maxAge: '1ms' } });
    const byToken = await rawSocket(socketUrl);
    await byToken.init({ token: 'of-1' });

    // The older protocol lets operations wait for the admission, so they begin before any timer.
    const client = await rawSocket(socketUrl, 'graphql-ws', { headers: { cookie: 'session=1' } });
    const run = (id, query) => client.send({ type: 'start', id, payload: { query } });
    client.socket._socket.cork();
    client.send({ type: 'connection_init', payload: { token: 'of-1' } });
    run('1', 'mutation { write }');
    run('2', SAID);
    client.socket._socket.uncork();
    await waitUntil('only the mutation is left', () => finish && room.listeners() === 0);
    run('3', 'mutation { count }');
    client.socket.ping();
    await once(client.socket, 'pong');
    finish();
    expect([await client.closed, calls]).toEqual([1012, 1]);
    expect(client.messages.filter(({ id }) => id)).toEqual([
      { id: '1', type: 'data', payload: { data: { write: 1 } } },
      { id: '1', type: 'complete' },
    ]);
    expect(byToken.socket.readyState).toBe(WebSocket.OPEN);
  });

  test('may use an id again at once, even __proto__', async () => {
    const room = chat();
    const client = await rawSocket((await serve({ schema: room.schema })).socketUrl);
    await client.init();
    client.send(start('__proto__'));
    await room.heardBy(1);
    for (const message of [
      { type: 'complete', id: '__proto__' },
      start('__proto__'),
      start('2', '{ hello }'),
    ])
      client.send(message);
    await client.received('complete');
    room.say('one');
    await waitUntil('it is heard', () => client.messages.some(({ id }) => id === '__proto__'));
    expect(client.messages.filter(({ id }) => id === '__proto__')).toEqual([
      { id: '__proto__', type: 'next', payload: said('one') },
    ]);
    client.socket.close();
    await room.heardBy(0);
  });

  test.each([
    ['graphql-transport-ws', 'pong'],
    ['graphql-ws', 'ka'],
  ])('of %s gets heartbeats', async (protocol, type) => {
    const { socketUrl } = await serve({ schema: chat().schema, limits: { heartbeat: '10ms' } });
    const client = await rawSocket(socketUrl, protocol);
    await client.init();
    expect(await client.received(type)).toEqual({ type });
  });

  test('that does not read is dropped, and its source ends', async () => {
    let hasEnded = false;
    const flood = subscriptionField(t.string, {
      async *subscribe() {
        try {
          for (;;) yield 'x'.repeat(100_000);
        } finally {
          hasEnded = true;
        }
      },
    });
    const { socketUrl, sockets } = await serve({ schema: chat({ subscription: { flood } }).schema });
    const client = await rawSocket(socketUrl);
    await client.init();
    client.socket.pause();
    client.send(start('1', 'subscription { flood }'));
    await waitUntil('it is dropped', () => sockets.clients.size === 0);
    expect(hasEnded).toBe(true);
  });
});

test('1,000 subscribers that connect and leave keep no listener behind', async () => {
  const room = chat();
  const { socketUrl, sockets, reported } = await serve({
    schema: room.schema,
    limits: { connectTimeout: '1m' },
  });
  let heard = 0;

  async function subscriber(index) {
    const isLegacy = index % 2 === 1;
    const socket = new WebSocket(socketUrl, isLegacy ? 'graphql-ws' : 'graphql-transport-ws');
    const send = (message) => socket.send(JSON.stringify(message));
    await once(socket, 'open');
    send({ type: 'connection_init' });
    await once(socket, 'message');
    socket.on('message', () => heard++);
    send({ type: isLegacy ? 'start' : 'subscribe', id: '1', payload: { query: SAID } });
    const leavings = [
      () => socket.close(),
      () => socket.terminate(),
      () => (send({ type: isLegacy ? 'stop' : 'complete', id: '1' }), socket.close()),
    ];
    return leavings[index % 3];
  }

  // In waves, to stay below a limit of 1,024 open files.
  for (let joined = 250; joined <= 1000; joined += 250) {
    const leavings = await Promise.all(Array.from({ length: 250 }, (_, index) => subscriber(index)));
    await room.heardBy(250);
    room.say('hello');
    await waitUntil('all have heard', () => heard === joined);
    for (const leave of leavings) leave();
    await waitUntil('all have left', () => sockets.clients.size === 0);
    expect(room.listeners()).toBe(0);
  }
  expect([heard, reported]).toEqual([1000, []]);
});
