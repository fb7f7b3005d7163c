import { describe, expect, test } from '@jest/globals';
import * as v from 'valibot';
import { FormRequest } from '../src/index.js';
import { anything, coded, kernelFor, outcome, postJson, withoutSocket } from './transports.js';

const note = v.object({ text: v.string('Give text.') });
const digits = v.pipe(v.string(), v.digits(), v.transform(Number));

class StoreNote extends FormRequest {
  authorize(ctx) {
    this.author = ctx.bearerToken();
    return this.author !== undefined;
  }
  rules() {
    return note;
  }
}

test("a route's declaration validates its path, query and body", async () => {
  const declaration = {
    params: v.object({ id: digits }),
    query: v.object({ page: v.optional(digits, '1') }),
    body: note,
  };
  const { send } = await withoutSocket((router) => router.post('/:id', declaration, (ctx) => ctx.valid));
  const post = async (path, body) => (await send(path, postJson(body))).json();
  expect(await post('/7', '{"text":"a","b":1}')).toEqual({
    params: { id: 7 },
    query: { page: 1 },
    body: { text: 'a' },
  });
  const refusals = [await post('/x', '{}'), await post('/7?page=x', '{}'), await post('/7', '{}')];
  expect(refusals.map(({ status, errors }) => `${status} ${Object.keys(errors).join()}`)).toEqual([
    '422 id',
    '422 page',
    '422 text',
  ]);
});

test('in debug mode an answer that breaks its schema is a fault', async () => {
  const define = (router) =>
    router.get('/', { responses: { 200: note } }, (ctx) => ({ text: ctx.query.text ?? 1 }));
  const [checked, unchecked] = [await withoutSocket(define, { debug: true }), await withoutSocket(define)];
  expect(await (await checked.send('/')).json()).toMatchObject({
    code: 'E_RESPONSE_MISMATCH',
    hint: 'text: Give text.',
  });
  expect([(await checked.send('/?text=a')).status, (await unchecked.send('/')).status]).toEqual([200, 200]);
});

test('a form request authorizes, validates, and reaches the controller as the same object', async () => {
  class Notes {
    static injectMethods = { store: [StoreNote], index: [StoreNote] };
    store(_ctx, request) {
      return [request.author, request.validated()];
    }
    index(ctx, request) {
      return this.store(ctx, request);
    }
  }
  const { send } = await withoutSocket((router) => {
    router.resource('/notes', Notes);
    router.post('/short', { body: StoreNote }, (ctx) => ctx.valid.body);
  });
  const headers = { authorization: 'Bearer ada' };
  expect(await outcome(await send('/notes', postJson('{')))).toEqual([403, 'E_FORBIDDEN']);
  expect(await outcome(await send('/notes', postJson('{}', headers)))).toEqual([422, 'E_VALIDATION_FAILED']);
  expect(await (await send('/notes', postJson('{"text":"a","b":1}', headers))).json()).toEqual([
    'ada',
    { text: 'a' },
  ]);
  expect(await (await send('/notes?text=q', { headers })).json()).toEqual(['ada', { text: 'q' }]);
  expect(await (await send('/short', postJson('{"text":"a"}', headers))).json()).toEqual({ text: 'a' });
  expect(() => new StoreNote().validated()).toThrow(coded('E_FORM_REQUEST_INVALID'));
});

test('a binding is looked up once, in the order of the path, and not for a request that middleware refuses', async () => {
  const asked = [];
  const Team = {
    async resolveRouteBinding(value, field) {
      asked.push(`${field} ${value}`);
      return value === 'acme' ? { notes: ['first'] } : undefined;
    },
  };
  const { send } = await withoutSocket((router) => {
    router.bind('team', [Team, 'slug']);
    const bind = { note: async (value, ctx) => (await ctx.boundModel('team')).notes[value] };
    router
      .get('/:team/:note?', { bind }, (ctx) => ctx.models)
      .middleware((ctx, next) => (ctx.query.deny ? ctx.json({}, 401) : next()));
  });
  await send('/acme/0?deny=1');
  expect(await (await send('/acme/0')).json()).toEqual({ team: { notes: ['first'] }, note: 'first' });
  expect(asked).toEqual(['slug acme']);
  expect(await (await send('/acme')).json()).toEqual({ team: { notes: ['first'] } });
  for (const path of ['/other/0', '/acme/1'])
    expect(await outcome(await send(path))).toEqual([404, 'E_MODEL_NOT_FOUND']);
});

describe('a resource', () => {
  class Comments {}
  for (const action of ['index', 'create', 'store', 'show', 'edit', 'update', 'destroy']) {
    Comments.prototype[action] = (ctx) => [action, ...Object.values(ctx.models)].join(' ');
  }

  test('has a named route for each action', async () => {
    const { send, kernel } = await withoutSocket((router) => {
      const model = (value) => `#${value}`;
      const { update } = router.resource('/posts/:post/comments', Comments, { parameter: 'comment', model });
      update.middleware(async (ctx, next) => void (await next(), ctx.setHeader('x-guarded', 'yes')));
    });
    const answers = [];
    for (const line of [
      'GET ',
      'GET /create',
      'POST ',
      'GET /7',
      'GET /7/edit',
      'PUT /7',
      'PATCH /7',
      'DELETE /7',
    ]) {
      const [method, rest] = line.split(' ');
      const response = await send(`/posts/1/comments${rest}`, { method });
      answers.push((await response.text()) + (response.headers.has('x-guarded') ? '!' : ''));
    }
    expect(answers).toEqual([
      'index',
      'create',
      'store',
      'show #7',
      'edit #7',
      'update #7!',
      'update #7!',
      'destroy #7',
    ]);
    expect(kernel.urls.route('posts.comments.edit', { post: 1, comment: 7 })).toBe(
      '/posts/1/comments/7/edit',
    );
  });

  test('can be narrowed', () => {
    const { urls } = kernelFor((router) => {
      router.resource('/a', Comments, { only: ['show'] });
      router.resource('/b', Comments, { except: ['show'], name: 'c' });
    }).kernel;
    expect(['a.show', 'a.index', 'c.show', 'c.index'].map((name) => urls.has(name))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test.each([
    [Comments, { except: ['delete'] }],
    [class {}, {}],
    [
      class {
        show() {}
      },
      { only: ['edit'] },
    ],
  ])('with an action that does not exist is refused (%#)', (controller, options) => {
    expect(() => kernelFor((router) => router.resource('/a', controller, options))).toThrow(
      coded('E_ROUTE_INVALID'),
    );
  });
});

test.each([
  ['post', { body: { text: 'required' } }, 'E_ROUTE_INVALID'],
  ['post', { body: anything, upload: 'file' }, 'E_ROUTE_INVALID'],
  ['get', { body: anything }, 'E_ROUTE_INVALID'],
  ['get', { bind: { other: () => 1 } }, 'E_ROUTE_INVALID'],
  ['get', { bind: { id: class {} } }, 'E_ROUTE_INVALID'],
  ['get', { responses: { ok: anything } }, 'E_ROUTE_INVALID'],
  ['get', { middleware: ['auth'] }, 'E_OPTION_UNKNOWN'],
])('an unusable declaration is refused (%#)', (method, declaration, code) => {
  expect(() => kernelFor((router) => router[method]('/:id', declaration, () => 1))).toThrow(coded(code));
});

describe('the OpenAPI document', () => {
  const tree = v.object({ children: v.array(v.lazy(() => tree)) });
  function routes(router) {
    router.aliasMiddleware('auth', (_ctx, next) => next());
    router.get('/', () => 'home');
    router.group({ prefix: '/api' }, (api) => {
      const query = v.object({ tags: v.array(v.string()), page: v.optional(digits), by: v.optional(note) });
      api
        .get('/notes/:id{[0-9]+}/:tab?', { query, responses: { 200: tree } }, () => 1)
        .name('show')
        .deprecated();
      api.post('/notes', { body: StoreNote, responses: { 204: null } }, () => {}).middleware('auth:api');
      api.post('/files', { upload: ['file', 'more[]'], responses: { 200: 'text/csv' } }, () => '');
      api.get('/internal', { hidden: true }, () => 1);
      api.webSocket('/live', () => {});
    });
  }

  test('is served only where it is asked for', async () => {
    expect((await (await withoutSocket(routes)).send('/openapi.json')).status).toBe(404);
    const openapi = { path: '/openapi.json', only: ['/api'], title: 'Notes' };
    const { send, kernel } = await withoutSocket(routes, { openapi });
    const document = await (await send('/openapi.json')).json();
    expect(document).toEqual(await kernel.openapi());
    const others = [await send('/openapi.json/x'), await send('/openapi.json', { method: 'POST' })];
    expect(others.map(({ status }) => status)).toEqual([404, 405]);
    expect([document.openapi, document.info.title]).toEqual(['3.1.0', 'Notes']);
    expect(Object.keys(document.paths)).toEqual([
      '/api/notes/{id}/{tab}',
      '/api/notes/{id}',
      '/api/notes',
      '/api/files',
    ]);
  });

  test('describes parameters, bodies, answers and security', async () => {
    const { paths, components } = await kernelFor(routes).kernel.openapi();
    expect(paths['/api/notes/{id}/{tab}'].get).toMatchObject({ operationId: 'show', deprecated: true });
    expect(paths['/api/notes/{id}'].get.parameters).toMatchObject([
      { name: 'id', in: 'path', required: true, schema: { pattern: '^(?:[0-9]+)$' } },
      { name: 'tags[]', in: 'query', required: true },
      { name: 'page', required: false, schema: { type: 'string' } },
      { name: 'by', style: 'deepObject' },
    ]);
    const { requestBody, security, responses } = paths['/api/notes'].post;
    expect(requestBody.content['application/json'].schema).toMatchObject({ required: ['text'] });
    expect([security, components.securitySchemes.bearer.scheme]).toEqual([[{ bearer: [] }], 'bearer']);
    expect(Object.keys(responses)).toEqual(['204', '401', '403', '422', 'default']);
    expect(paths['/api/files'].post.security).toBeUndefined();
    expect(
      paths['/api/files'].post.requestBody.content['multipart/form-data'].schema.properties,
    ).toMatchObject({
      file: { format: 'binary' },
      'more[]': { type: 'array' },
    });
  });

  test('does not demand a token where it is optional', async () => {
    const define = (router) => router.get('/', () => 1).middleware('auth.optional:api');
    const middleware = [{ aliases: { 'auth.optional': (_ctx, next) => next() } }];
    const { security, responses } = (await kernelFor(define, { middleware }).kernel.openapi()).paths['/'].get;
    expect([security, responses[401]]).toEqual([[{}, { bearer: [] }], undefined]);
  });

  test('has one path for routes that differ only in the names of their parameters', async () => {
    const { kernel } = kernelFor((router) => {
      router.get('/a/:id/:tab', () => 1);
      router.delete('/a/:tab/:part{[0-9]+}', () => 1);
    });
    const { paths } = await kernel.openapi();
    expect(Object.keys(paths)).toEqual(['/a/{id}/{tab}']);
    expect(paths['/a/{id}/{tab}'].delete.parameters).toMatchObject([
      { name: 'id' },
      { name: 'tab', schema: { pattern: '^(?:[0-9]+)$' } },
    ]);
  });

  test('has a component for everything that it refers to, in a recursive schema too', async () => {
    const document = await kernelFor(routes).kernel.openapi();
    const references = new Set(JSON.stringify(document).match(/(?<="\$ref":")[^"]+/g));
    expect(references.size).toBe(2);
    expect([...references].sort()).toEqual(
      Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`),
    );
  });
});
