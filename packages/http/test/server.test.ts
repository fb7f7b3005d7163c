import { once } from 'node:events';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { startNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { fromHono } from '../src/hono.js';
import { HttpError } from '../src/index.js';
import { anything, gate, kernelFor, openConnection, overSocket, requestHead as head } from './transports.js';

const MB = 1024 * 1024;
const receives = (connection, text) => waitUntil(`${text} arrives`, () => connection.received.includes(text));

describe('listen', () => {
  test('gives its address, on loopback by default', async () => {
    const { server } = await overSocket(() => {});
    expect(server.url).toBe(`http://127.0.0.1:${server.port}`);
  });

  test('a port in use is a coded error', async () => {
    const { server, kernel } = await overSocket(() => {});
    await expect(kernel.listen({ port: server.port })).rejects.toMatchObject({
      code: 'E_PORT_IN_USE',
      message: `Port ${server.port} on 127.0.0.1 is already in use.`,
    });
  });

  test.each([[{ port: 'http' }], [{ port: 70_000 }], [{ port: 0, host: '' }], [3000]])(
    'refuses %j',
    async (address) => {
      await expect(kernelFor(() => {}).kernel.listen(address)).rejects.toMatchObject({
        code: 'E_OPTION_INVALID',
      });
    },
  );
});

describe("a request that Node's parser refuses gets problem JSON", () => {
  test.each([
    ['not HTTP', 'hello\r\n\r\n', 400],
    ['no Host header', 'GET / HTTP/1.1\r\nconnection: close\r\n\r\n', 400],
    ['very long headers', head('GET /', `x-a: ${'a'.repeat(100_000)}`), 431],
    ['headers that never end', 'GET / HTTP/1.1\r\nhost: a', 408],
    ['silence', '', 408],
  ])('%s', async (_, text, status) => {
    const { server } = await overSocket((router) => router.get('/', () => 'home'), {
      limits: { headersTimeout: '300ms' },
    });
    const connection = openConnection(server);
    connection.socket.write(text);
    const [headers, body] = (await connection.closed).split('\r\n\r\n');
    expect(headers).toMatch(new RegExp(`^HTTP/1.1 ${status} .*application/problem\\+json`, 's'));
    expect(JSON.parse(body)).toMatchObject({ status, code: expect.stringMatching(/^E_/) });
  });
});

test.each([
  ['GET /x/../a/%2e/1', '200'],
  ['GET http://localhost/a/1?b', '200'],
  ['GET //other/a/1', '404'],
  ['OPTIONS *', '204'],
  ['GET *', '400'],
  ['TRACE /a/1', '405'],
])('the request line %s gets %s', async (line, status) => {
  const { server } = await overSocket((router) => router.get('/a/:id', () => 'a'));
  const connection = openConnection(server);
  connection.socket.write(head(line, 'connection: close'));
  expect((await connection.closed).split(' ')[1]).toBe(status);
});

describe('a request refused before its body is read', () => {
  const routes = (router) => {
    router.post('/denied', () => Promise.reject(new HttpError(401, 'Log in.')));
    router.post('/json', (ctx) => ctx.validate(anything));
    router.post('/some', async (ctx) => {
      for await (const chunk of ctx.stream()) if (chunk.length > 0) throw new HttpError(413, 'Enough.');
    });
    router.post('/empty', () => {});
    router.post('/own', () => new Response('No.', { status: 403 }));
    router.get('/', () => 'still here');
  };
  const refusals = [
    ['/denied', 401],
    ['/json', 413],
    ['/some', 413],
    ['/empty', 204],
    ['/own', 403],
  ];

  test.each(refusals)('reaches fetch while it sends 150 MB to %s', async (path, status) => {
    const { send } = await overSocket(routes);
    const body = new Blob(Array(150).fill(new Blob([new Uint8Array(MB)])), { type: 'application/json' });
    const response = await send(path, { method: 'POST', body });
    await response.text();
    expect(response.status).toBe(status);
  });

  describe.each(['close', 'keep-alive'])('with Connection: %s', (mode) => {
    test.each(refusals)(
      'reaches a client that sends %s more than the sockets hold before it reads',
      async (path, status) => {
        const connection = openConnection((await overSocket(routes)).server);
        const { socket } = connection;
        socket.pause();
        socket.write(
          head(
            `POST ${path}`,
            `connection: ${mode}`,
            'content-type: application/json',
            `content-length: ${48 * MB}`,
          ),
        );
        const piece = Buffer.alloc(MB);
        for (let sent = 0; sent < 48; sent++) if (!socket.write(piece)) await once(socket, 'drain');
        if (mode === 'keep-alive') socket.write(head('GET /', 'connection: close'));
        socket.resume();
        const received = await connection.closed;
        expect(received.split(' ')[1]).toBe(String(status));
        expect(received.endsWith('still here')).toBe(mode === 'keep-alive');
      },
    );
  });

  test('is never invited to send it', async () => {
    const connection = openConnection((await overSocket(routes)).server);
    connection.socket.write(head('POST /denied', 'expect: 100-continue', `content-length: ${150 * MB}`));
    await receives(connection, 'Log in.');
    expect(connection.received).toMatch(/^HTTP\/1.1 401 /);
  });

  test('while one that is wanted is invited', async () => {
    const connection = openConnection((await overSocket(routes)).server);
    connection.socket.write(
      head('POST /json', 'expect: 100-continue', 'content-type: application/json', 'content-length: 3'),
    );
    await receives(connection, '100 Continue');
    connection.socket.write('[7]');
    await receives(connection, '[7]');
    expect(connection.received).toContain('200 OK');
  });

  test('cannot hold its connection for ever', async () => {
    const { server } = await overSocket(routes, { limits: { bodyTimeout: '100ms' } });
    const connection = openConnection(server);
    connection.socket.write(`${head('POST /denied', 'content-length: 1000')}abc`);
    expect(await connection.closed).toContain('Log in.');
  });
});

test('a stream shorter than its Content-Length breaks the connection and is reported', async () => {
  const { send, failed } = await overSocket((router) =>
    router.get('/', () => new Response('abc', { headers: { 'content-length': '10' } })),
  );
  await expect(send('/').then((response) => response.text())).rejects.toBeDefined();
  expect(failed).toHaveLength(1);
});

describe('a stream that fails while its client is not reading', () => {
  const flood = new Uint8Array(30 * MB);
  const web = (onRead) =>
    new ReadableStream(
      {
        pull(output) {
          output.enqueue(flood);
          onRead((error) => output.error(error));
        },
      },
      { highWaterMark: 0 },
    );
  const node = (onRead, chunk = flood) =>
    new Readable({
      objectMode: true,
      read() {
        this.push(chunk);
        onRead((error) => this.destroy(error));
      },
    });

  test.each([
    ['a Response', (_ctx, onRead) => new Response(web(onRead)), []],
    ['a Node stream', (_ctx, onRead) => node(onRead), []],
    ['events', (ctx, onRead) => ctx.events(node(onRead, { data: 'a'.repeat(30 * MB) })), []],
    ["a stream behind Hono's middleware", (_ctx, onRead) => web(onRead), [fromHono((_c, next) => next())]],
  ])('ends the request, and holds no shutdown: %s', async (_, answer, middleware) => {
    const read = gate();
    const { server, failed } = await overSocket((router) =>
      router.get('/', (ctx) => answer(ctx, read.open)).middleware(...middleware),
    );
    const { socket } = openConnection(server);
    socket.write(head('GET /'));
    await new Promise((resolve) =>
      socket.on('data', () => socket.bytesRead > 1000 && resolve(socket.pause())),
    );
    (await read.opened)(new Error('Too slow.'));
    await server.close({ deadline: '1h' });
    expect(failed.map(({ error }) => error.message)).toEqual(['Too slow.']);
  });
});

describe('close', () => {
  async function withSlowRequest() {
    const [entered, release] = [gate(), gate()];
    const served = await overSocket((router) => {
      router.get('/', () => 'quick');
      router.get('/slow', () => {
        entered.open();
        return release.opened.then(() => 'done');
      });
    });
    const connection = openConnection(served.server);
    connection.socket.write(head('GET /slow'));
    await entered.opened;
    return { ...served, connection, release: release.open };
  }

  test('stops accepting and lets an accepted request finish', async () => {
    const { server, send, connection, release } = await withSlowRequest();
    const closed = server.close({ deadline: '1h' });
    await waitUntil('a connection is refused', () =>
      send('/').then(
        () => false,
        ({ cause }) => cause.code === 'ECONNREFUSED',
      ),
    );
    release();
    await closed;
    expect(await connection.closed).toMatch(/connection: close.*done$/s);
  });

  test('answers the connections that the system has queued and Node has not yet taken', async () => {
    const { server } = await overSocket((router) => router.get('/', () => 'quick'));
    const connections = Array.from({ length: 20 }, () => openConnection(server));
    for (const { socket } of connections) socket.write(head('GET /'));
    // They connect in the next tick, before the event loop turns.
    await new Promise((resolve) => process.nextTick(resolve));
    await server.close({ deadline: '1h' });
    for (const { closed } of connections) expect(await closed).toMatch(/connection: close.*quick$/s);
  });

  test('waits for a handler whose client has gone', async () => {
    const { server, connection, release, handled } = await withSlowRequest();
    connection.socket.destroy();
    const closed = server.close({ deadline: '1h' });
    setTimeout(() => release(), 200);
    await closed;
    expect(handled).toHaveLength(1);
  });

  test('cuts the rest at the deadline, which a second call can bring forward', async () => {
    const { server, connection } = await withSlowRequest();
    await Promise.all([server.close({ deadline: '1h' }), server.close({ deadline: '50ms' })]);
    expect(await connection.closed).toBe('');
  });

  test('does not wait for idle or unused connections', async () => {
    const { server } = await overSocket((router) => router.get('/', () => 'quick'));
    const [unused, idle] = [openConnection(server), openConnection(server)];
    idle.socket.write(head('GET /'));
    await receives(idle, 'quick');
    await server.close({ deadline: '1h' });
    expect(await unused.closed).toBe('');
  });

  test('lets a slow client take all of a large answer', async () => {
    const { server, handled } = await overSocket((router) =>
      router.get('/', () => `${'a'.repeat(30 * MB)}end`),
    );
    const connection = openConnection(server);
    connection.socket.pause().write(head('GET /'));
    await waitUntil('the answer is written', () => handled.length === 1);
    const closed = server.close({ deadline: '1h' });
    setTimeout(() => connection.socket.resume(), 300);
    await closed;
    expect((await connection.closed).slice(-4)).toBe('aend');
  });
});

describe('in a process of its own', () => {
  const start = async () => {
    const child = startNode([fileURLToPath(new URL('fixtures/standalone.js', import.meta.url))]);
    return { child, url: (await child.waitForOutput(/http:\S+/))[0] };
  };

  test('with no listener, a failure goes to standard error, with its path as text', async () => {
    const { child, url } = await start();
    await fetch(`${url}/fail/a%0Ab`);
    expect((await child.stop()).stderr).toMatch(
      /^GET '\/fail\/a\\nb' failed \([\da-f-]+\): Error: boom\n +at /,
    );
  });

  test('a stop signal with an event stream open drains to the deadline, and the process exits', async () => {
    const { child, url } = await start();
    const response = await fetch(`${url}/events`);
    const reading = response.text().catch(() => 'cut');
    expect(await child.stop()).toMatchObject({ code: 0, stderr: '' });
    expect(await reading).toBe('cut');
  });
});
