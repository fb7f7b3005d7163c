import { describe, expect, test } from '@jest/globals';
import {
  Clock,
  DeprecatedRouteUsed,
  Disk,
  EventDispatcher,
  HttpKernel,
  MiddlewareSets,
  RateLimitConsumed,
  RateLimitExceeded,
  RequestFailed,
  token,
  UrlGenerator,
  ViewRenderer,
} from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { FormRequest } from '@tenonjs/http';
import { HttpServiceProvider } from '@tenonjs/http/provider';
import { column, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { view } from '@tenonjs/view';
import * as v from 'valibot';
import { bootApplication, overSocket, withoutSocket } from './application.js';

const KEY = 'k'.repeat(32);
const HTML = { accept: 'text/html' };
const order = createValidator({ name: 'required|string', 'lines.*.count': 'required|integer' });

function heard(app, event) {
  const events = [];
  app.make(EventDispatcher).listen(event, (each) => void events.push(each));
  return events;
}

test('a model is bound by its key, its route key or a column, and makes its own URL', async () => {
  const columns = { id: column.id(), slug: column.string(), rank: column.integer(), ...column.softDeletes() };
  class Post extends model('posts', columns) {}
  class Article extends Post {
    static routeKeyName = 'slug';
  }
  const app = await bootApplication({
    register(_app, router) {
      const show = (ctx) => ctx.models.post.slug;
      router.get('/id/:post', { bind: { post: Post } }, show).name('id');
      router.get('/slug/:post', { bind: { post: Article } }, show).name('slug');
      router.get('/rank/:post', { bind: { post: [Post, 'rank'] } }, show).name('rank');
    },
  });
  await app.make(Database).schema.create('posts', (table) => {
    table.id();
    table.string('slug');
    table.integer('rank');
    table.softDeletes();
  });
  const post = await app.run(() => Post.create({ slug: 'a b', rank: 5 }));
  const article = await app.run(() => Article.find(1));
  const urls = await app.makeAsync(UrlGenerator);
  const paths = [
    urls.route('id', { post }),
    urls.route('slug', { post: article }),
    urls.route('rank', { post }),
  ];
  const send = await withoutSocket(app);
  expect(paths).toEqual(['/id/1', '/slug/a%20b', '/rank/5']);
  for (const path of paths) expect(await (await send(path)).text()).toBe('a b');
  await post.delete();
  for (const path of [...paths, '/id/x', '/rank/1e3', `/id/${'9'.repeat(30)}`])
    expect((await send(path)).status).toBe(404);
});

test('a form request is injected with its own dependencies, validated, and documented', async () => {
  const Name = token('Name');
  class StoreOrder extends FormRequest {
    static inject = [Name];
    constructor(name) {
      super();
      this.name = name;
    }
    rules() {
      return order;
    }
  }
  class Orders {
    static injectMethods = { store: [StoreOrder] };
    store(_ctx, request) {
      return [request.name, request.validated()];
    }
  }
  const app = await bootApplication({
    config: { app: { name: 'Shop' }, http: { openapi: { path: '/openapi.json' } } },
    register(app, router) {
      app.instance(Name, 'acme');
      router.resource('/orders', Orders);
      router.get('/ages', { query: createValidator({ age: v.pipe(v.number(), v.minValue(18)) }) }, () => 1);
    },
  });
  const send = await withoutSocket(app);
  const post = async (fields) =>
    (await send('/orders', { method: 'POST', body: new URLSearchParams(fields) })).json();
  expect(await Promise.all([post('name=a&lines[0][count]=5&x=1'), post('name=b')])).toEqual([
    ['acme', { name: 'a', lines: [{ count: 5 }] }],
    ['acme', { name: 'b' }],
  ]);
  const document = JSON.parse((await app.command('openapi:print')).output);
  expect(await (await send('/openapi.json')).json()).toEqual(document);
  expect(document.info.title).toBe('Shop');
  expect(document.paths['/orders'].post.requestBody.content['application/json'].schema.required).toContain(
    'name',
  );
  expect(document.paths['/ages'].get.parameters[0].schema).toEqual({ type: 'number', minimum: 18 });
});

describe('throttle', () => {
  async function throttled(define, http = {}) {
    const clock = { time: 1e12, now: () => clock.time };
    const app = await bootApplication({
      env: { CACHE_STORE: 'memory' },
      config: { http },
      register(app, router) {
        app.instance(Clock, clock);
        define(router);
      },
    });
    const send = await overSocket(app);
    const statuses = async (...requests) => {
      const seen = [];
      for (const request of requests) seen.push((await send(...[request].flat())).status);
      return seen;
    };
    return { app, clock, send, statuses };
  }

  test('counts for the route or group that it is written on, until the window ends', async () => {
    const { app, clock, send, statuses } = await throttled((router) => {
      router.group({ middleware: 'throttle:2,1' }, (group) => {
        group.get('/a', () => 1);
        group.get('/b', () => 1);
      });
      router.get('/c', () => 1).middleware('throttle:2,1');
    });
    const [consumed, exceeded] = [heard(app, RateLimitConsumed), heard(app, RateLimitExceeded)];
    expect(await statuses('/a', '/b', '/c')).toEqual([200, 200, 200]);
    clock.time += 20_000;
    const { status, headers } = await send('/a', { headers: { 'x-forwarded-for': '192.0.2.1' } });
    const values = ['retry-after', 'x-ratelimit-limit', 'x-ratelimit-remaining'].map((name) =>
      headers.get(name),
    );
    expect([status, ...values]).toEqual([429, '40', '2', '0']);
    expect(consumed.map(({ use }) => use.remaining)).toEqual([1, 0, 1]);
    expect(exceeded).toMatchObject([
      { retryAfterSeconds: 40, use: { rule: '2,1', client: 'ip:127.0.0.1', route: '/a', windowSeconds: 60 } },
    ]);
    clock.time += 40_000;
    expect(await statuses('/a')).toEqual([200]);
  });

  test('tells users apart, and takes an IPv6 network for one client', async () => {
    const identify = (ctx, next) => {
      if (ctx.query.user) ctx.state.auth = { user: { id: ctx.query.user } };
      return next();
    };
    const { statuses } = await throttled(
      (router) => router.get('/', () => 1).middleware(identify, 'throttle:1'),
      {
        trustedProxies: ['loopback'],
      },
    );
    const from = (address) => ['/', { headers: { 'x-forwarded-for': address } }];
    expect(await statuses('/?user=1', '/?user=2', '/?user=1')).toEqual([200, 200, 429]);
    expect(await statuses(from('2001:db8::1'), from('2001:0DB8:0:0:5::2'), from('2001:db8:0:1::1'))).toEqual([
      200, 429, 200,
    ]);
  });

  test('a named limiter chooses the key, and may exempt a request', async () => {
    const { statuses } = await throttled((router) => {
      router.rateLimiter(
        'team',
        (ctx) => ctx.query.team && [{ limit: 5 }, { limit: 1, window: '1h', by: ctx.query.team }],
      );
      for (const path of ['/a', '/b']) router.get(path, () => 1).middleware('throttle:team');
    });
    expect(await statuses('/a?team=x', '/b?team=x', '/b?team=y', '/a', '/a')).toEqual([
      200, 429, 200, 200, 200,
    ]);
  });
});

test('a link that was signed outside a request holds after the key is replaced', async () => {
  const register = (_app, router) =>
    router
      .get('/r/:id', () => 'report')
      .middleware('signed')
      .name('report');
  const before = await bootApplication({
    register,
    config: { app: { key: KEY, url: 'https://example.com' } },
  });
  const urls = await before.makeAsync(UrlGenerator);
  const link = urls.absolute(urls.signedRoute('report', { id: 1 }, '1h'));
  const after = await bootApplication({
    register,
    config: { app: { key: 'n'.repeat(32), previousKeys: [KEY] } },
  });
  expect(link).toMatch(/^https:\/\/example.com\/r\/1\?/);
  expect(await (await (await after.makeAsync(HttpKernel)).fetch(new Request(link))).text()).toBe('report');
});

test('views, error views, public/ and files of a disk', async () => {
  const app = await bootApplication({
    files: {
      'public/app.css': 'css',
      'resources/views/hello.html': '<p>{{ name }}</p>',
      'resources/views/errors/404.html': 'Lost: {{ status }} {{ code }}',
      'resources/views/errors/403.html': "@include('absent')",
    },
    register(app, router) {
      router.get('/a', (ctx) => ctx.view('hello', { name: '<b>' }, 201));
      router.get('/b', () => view('hello').with('name', 'b'));
      router.get(
        '/c',
        {
          query: class extends FormRequest {
            authorize = () => false;
            rules() {}
          },
        },
        () => 1,
      );
      router.get('/file', (ctx) => ctx.file(ctx.query.path, { disk: app.make(Disk), download: true }));
    },
  });
  const failures = heard(app, RequestFailed);
  await app.make(Disk).put('reports/a.csv', 'a,b');
  const send = await withoutSocket(app);
  const page = async (path, headers = HTML) => {
    const response = await send(path, { headers });
    return `${response.status} ${await response.text()}`;
  };
  expect([await page('/a'), await page('/b'), await page('/app.css')]).toEqual([
    '201 <p>&lt;b&gt;</p>',
    '200 <p>b</p>',
    '200 css',
  ]);
  expect(await page('/package.json')).toBe('404 Lost: 404 E_ROUTE_NOT_FOUND');
  expect(await page('/file?path=reports/a.csv', { range: 'bytes=2-' })).toBe('206 b');
  for (const path of ['none', '../../package.json'])
    expect(await page(`/file?path=${path}`)).toBe('404 Lost: 404 E_FILE_NOT_FOUND');
  expect(await page('/c')).toMatch(/^403 [^]*<h1>403 Forbidden/);
  expect(failures).toHaveLength(1);
});

describe('route() in a template', () => {
  const files = {
    'routes/web.js': `export default (router) => {
      router.get('/orders/:id', (ctx) => ctx.view('link', ctx.params)).name('order');
    };`,
    'resources/views/link.html': "{{ route('order', { id }) + '#top' }} @include('whole')",
    'resources/views/whole.html': "{{ route('order', { id }, true) }}",
    'resources/views/plain.html': '{{ route }}',
    'resources/views/wrong.html': "{{ route('none') }}",
  };
  const config = { app: { url: 'https://example.com' } };
  const link = (id) => `/orders/${id}#top https://example.com/orders/${id}`;

  test('works in a request, also in the first one to make the renderer and in the next', async () => {
    const send = await withoutSocket(await bootApplication({ files, config }));
    for (const id of [1, 2]) expect(await (await send(`/orders/${id}`)).text()).toBe(link(id));
  });

  test('works outside a request, and gives way to shared data', async () => {
    const views = (await bootApplication({ files, config })).make(ViewRenderer);
    const pages = [views.render('link', { id: 1 }), views.make('link', { id: 2 }).render()];
    expect(await Promise.all(pages)).toEqual([link(1), link(2)]);
    await expect(views.render('wrong')).rejects.toThrow('No route is named "none"');
    views.share('route', 'mine');
    expect(await views.render('plain')).toBe('mine');
  });

  test('loads the route files only when it is called, and their fault stays the same', async () => {
    const broken = "export default (router) => { router.get('/', () => 1); throw new Error('Broken.'); };";
    const app = await bootApplication({ files: { ...files, 'routes/web.js': broken } });
    const views = app.make(ViewRenderer);
    expect(await views.render('plain', { route: 66 })).toBe('66');
    await expect(views.render('link', { id: 1 })).rejects.toThrow('Broken.');
    await expect(app.makeAsync(HttpKernel)).rejects.toThrow('Broken.');
  });
});

test('ctx.auth needs no auth middleware', async () => {
  const app = await bootApplication({
    config: { app: { key: KEY }, session: { default: 'memory' } },
    register(_app, router) {
      router.get('/', (ctx) => [ctx.auth.check(), ctx.auth === ctx.state.auth]).middleware('web');
    },
  });
  expect(await (await (await withoutSocket(app))('/')).json()).toEqual([false, true]);
});

test("a browser's form that fails goes back with its messages and input, and a script gets 422", async () => {
  const app = await bootApplication({
    config: { app: { key: KEY }, session: { default: 'memory' } },
    register(_app, router) {
      router.group({ middleware: 'web' }, (web) => {
        web.get('/orders', ({ session }) => ({
          token: session.csrfToken(),
          errors: session.errors(),
          name: session.old('name'),
        }));
        web.post('/orders', { body: order }, () => 'made');
      });
      router.post('/bare', { body: order }, () => 'made');
    },
  });
  const send = await withoutSocket(app);
  const first = await send('/orders');
  const cookie = first.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const body = new URLSearchParams({ _token: (await first.json()).token, name: 'a', 'lines[0][count]': 'x' });
  const post = async (path, headers) => {
    const response = await send(path, { method: 'POST', body, headers: { cookie, ...headers } });
    return [response.status, response.headers.get('location')];
  };
  expect([await post('/orders', {}), await post('/bare', HTML)]).toEqual([
    [422, null],
    [422, null],
  ]);
  expect(await post('/orders', { ...HTML, referer: 'https://example.com/' })).toEqual([302, '/orders']);
  expect(await post('/orders', { ...HTML, referer: 'http://localhost/orders?new' })).toEqual([
    302,
    '/orders?new',
  ]);
  expect(await (await send('/orders', { headers: { cookie } })).json()).toMatchObject({
    errors: { 'lines.0.count': [expect.any(String)] },
    name: 'a',
  });
});

test("a provider's middleware runs, is listed and is known to doctor, and an application's alias wins", async () => {
  const mark = (name) => (ctx, next) => (ctx.setHeader('vary', name), next());
  const app = await bootApplication({
    config: { api: { deprecated_routes: { '/': { since: '2.0' }, '/gone': {} } } },
    register(app, router) {
      const Set = token('Set');
      app.instance(Set, { global: [mark('global')], aliases: { a: mark('a'), b: mark('b') } });
      app.tag([Set], MiddlewareSets);
      router.aliasMiddleware('b', mark('own'));
      router.get('/', () => 1).middleware('a', 'b');
    },
  });
  const uses = heard(app, DeprecatedRouteUsed);
  const { headers } = await (await withoutSocket(app))('/');
  expect([headers.get('vary'), headers.get('x-deprecated-since'), uses.length]).toEqual([
    'global, a, own',
    '2.0',
    1,
  ]);
  const { middleware } = JSON.parse((await app.command('route:list', { json: true })).output).at(-1);
  expect(middleware.slice(-3)).toEqual(['(function)', 'a', 'b']);
  const findings = await new HttpServiceProvider().diagnose(app);
  expect(findings.filter(({ level }) => level !== 'ok').map(({ message }) => message)).toEqual([
    'The deprecation of /gone matches no route.',
  ]);
});
