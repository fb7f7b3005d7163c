import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { Disk, EventDispatcher, Logger, RequestHandled, token } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { createUploader, FilesystemManager } from '@tenonjs/filesystem';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { createValidator } from '@tenonjs/validation';
import { bootApplication, overSocket, transports } from './application.js';

class Tenant {
  constructor(readonly id) {}
}

class Uploads {
  static inject = [Disk];
  constructor(readonly disk) {}
  store(ctx) {
    return createUploader({ disk: this.disk, maxSize: 200_000 }).receive(ctx);
  }
}

function registerUploads(app, router) {
  app
    .when(Tenant)
    .needs(Disk)
    .give((resolver) =>
      resolver
        .make(FilesystemManager)
        .disk()
        .within(`tenants/${resolver.make(Tenant).id}`),
    );
  router
    .post('/:tenant/uploads', [Uploads, 'store'])
    .middleware((ctx, next) => app.withContext(new Tenant(ctx.params.tenant), next));
}

function upload(contents, field = 'file') {
  const body = new FormData();
  body.append(field, new Blob([contents]), 'größe.csv');
  return { method: 'POST', body };
}

describe.each(transports)('%s', (_, serve) => {
  test('a controller and its middleware share one scoped service, and overlapping requests do not', async () => {
    const [Visit, Greeting] = [token('Visit'), token('Greeting')];
    class Mark {
      static inject = [Visit];
      constructor(readonly visit) {}
      async handle(ctx, next) {
        this.visit.name = ctx.params.name;
        await nextTurn();
        return next();
      }
    }
    class Greeter {
      static inject = [Visit];
      static injectMethods = { greet: [Greeting] };
      constructor(readonly visit) {}
      greet(_ctx, greeting) {
        return `${greeting} ${this.visit.name}`;
      }
    }
    const send = await serve(
      await bootApplication({
        register(app, router) {
          app.scoped(Visit, async () => ({}));
          app.when(Greeter).needs(Greeting).give('Hello');
          router.get('/:name', [Greeter, 'greet']).middleware(Mark);
        },
      }),
    );
    const answers = await Promise.all(['/a', '/b', '/c'].map(async (path) => (await send(path)).text()));
    expect(answers).toEqual(['Hello a', 'Hello b', 'Hello c']);
  });

  test('the scope closes after the answer, an error or the end of a stream', async () => {
    const Cursor = token('Cursor');
    const steps = [];
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    async function* rows(app) {
      yield 'first,';
      await finished;
      yield app.make(Cursor).name;
    }
    const app = await bootApplication({
      register(app, router) {
        app.scoped(Cursor, () => ({ name: '' }), { dispose: ({ name }) => steps.push(name) });
        router.use((ctx, next) => {
          app.make(Cursor).name = ctx.path;
          return next();
        });
        router.get('/plain', () => 'ok');
        router.get('/stream', () => new Response(rows(app)));
      },
    });
    const send = await serve(app);
    const streaming = await send('/stream');
    await send('/plain');
    await send('/missing');
    await waitUntil('two scopes close', () => steps.length >= 2);
    expect(steps).toEqual(['/plain', '/missing']);
    finish();
    expect(await streaming.text()).toBe('first,/stream');
    await waitUntil('the third closes', () => steps.length === 3);
  });

  test('a failure is logged under its request id, also one in closing the scope', async () => {
    const Leaky = token('Leaky');
    const [logged, handled] = [[], []];
    const app = await bootApplication({
      register(app, router) {
        app.instance(Logger, {
          error: (_message, { error }) => logged.push([error.message, currentContext().requestId]),
        });
        app.scoped(Leaky, () => ({}), { dispose: () => Promise.reject(new Error('leak')) });
        router.get('/', () => app.make(Leaky).missing());
      },
    });
    app.make(EventDispatcher).listen(RequestHandled, ({ status }) => handled.push(status));
    const response = await (await serve(app))('/');
    const requestId = response.headers.get('x-request-id');
    await waitUntil('both are logged', () => logged.length === 2);
    expect(logged).toEqual([
      [expect.stringContaining('missing'), requestId],
      [expect.stringContaining('leak'), requestId],
    ]);
    expect(handled).toEqual([500]);
  });

  test('a validator gives the same 422 through ctx and through enforce', async () => {
    const order = createValidator({ 'line.count': 'required|integer|min:1' });
    const send = await serve(
      await bootApplication({
        register(_app, router) {
          router.post('/ctx', (ctx) => ctx.validate(order));
          router.post('/enforce', () => order.enforce({}));
        },
      }),
    );
    const valid = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"line":{"count":"2"}}',
    };
    expect(await (await send('/ctx', valid)).json()).toEqual({ line: { count: 2 } });
    for (const path of ['/ctx', '/enforce']) {
      expect(await (await send(path, { method: 'POST' })).json()).toMatchObject({
        status: 422,
        code: 'E_VALIDATION_FAILED',
        errors: { 'line.count': ['The line.count field is required.'] },
      });
    }
  });

  test("an upload lands on its tenant's disk, and a refused one is problem JSON", async () => {
    const app = await bootApplication({ register: registerUploads });
    const send = await serve(app);
    const [seven, eight] = await Promise.all(
      ['7', '8'].map(async (id) => (await send(`/${id}/uploads`, upload(id))).json()),
    );
    const refusals = [upload('a'.repeat(200_001)), upload('a', 'other'), { method: 'POST', body: 'text' }];
    const problems = await Promise.all(refusals.map(async (init) => (await send('/9/uploads', init)).json()));
    expect(seven).toMatchObject({ filename: 'größe.csv', size: 1 });
    expect(await app.make(Disk).get(`tenants/8/${eight.path}`)).toBe('8');
    expect(problems.map(({ status, errors }) => [status, errors])).toEqual([
      [413, undefined],
      [422, { file: ['The file field must hold a file.'] }],
      [415, undefined],
    ]);
    expect(readdirSync(app.storagePath('app'), { recursive: true }).map(String).sort()).toEqual([
      'tenants',
      'tenants/7',
      `tenants/7/${seven.path}`,
      'tenants/8',
      `tenants/8/${eight.path}`,
    ]);
  });
});

test.each([
  ['the client goes away', ({ socket }) => socket.destroy(), 400],
  ['the server is cut at its deadline', ({ server }) => server.close({ deadline: 0 }), 400],
  ['the client stalls', () => {}, 408],
])('an upload leaves no partial file when %s', async (_, interrupt, status) => {
  const limits = { bodyTimeout: status === 408 ? '2s' : '1h' };
  const app = await bootApplication({
    register: registerUploads,
    files: { 'storage/app/keep': '' },
    config: { http: { limits } },
  });
  const statuses = [];
  app.make(EventDispatcher).listen(RequestHandled, (event) => statuses.push(event.status));
  const { server } = await overSocket(app);
  const socket = connect(server.port, '127.0.0.1').on('error', () => {});
  socket.write(
    'POST /7/uploads HTTP/1.1\r\nhost: a\r\ncontent-type: multipart/form-data; boundary=X\r\ncontent-length: 90000\r\n\r\n',
  );
  socket.write(
    `--X\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${'a'.repeat(70_000)}`,
  );
  await waitUntil('the write begins', () => readdirSync(app.storagePath('app')).length === 2);
  await interrupt({ socket, server });
  await waitUntil('the request ends', () => statuses.length > 0);
  expect([statuses, readdirSync(app.storagePath('app'))]).toEqual([[status], ['keep']]);
  socket.destroy();
});
