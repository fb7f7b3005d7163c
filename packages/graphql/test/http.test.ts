import { describe, expect, test } from '@jest/globals';
import { TenonError } from '@tenonjs/contracts';
import { buildSchema, getIntrospectionQuery, GraphQLError, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { auditServer } from 'graphql-http';
import { createGraphQL, field, graphQLSchema, listOf, objectType, t } from '../src/index.js';
import { chat, hello, post, serve } from './set-up.js';

const STRICT = { accept: 'application/graphql-response+json' };
const get = (query, init = {}) => new Request(`http://localhost/?query=${encodeURIComponent(query)}`, init);
const answer = async (response) => ({ status: (await response).status, ...(await (await response).json()) });

function counter(options = {}) {
  const state = { count: 0 };
  const mutation = { bump: field(t.int, { resolve: () => ++state.count }) };
  return Object.assign(state, createGraphQL({ schema: chat({ mutation }).schema, ...options }));
}

describe('over HTTP', () => {
  test('passes every audit of graphql-http', async () => {
    const { url } = await serve({ schema: chat({ mutation: { hello } }).schema });
    const audits = await auditServer({ url });
    expect(audits.length).toBeGreaterThan(50);
    const failed = audits.filter(({ status }) => status !== 'ok');
    expect(failed.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
  });

  test('serves a schema that was written without the helpers', async () => {
    const { fetch } = createGraphQL({
      schema: buildSchema('type Query { greet(name: String!): String }'),
      rootValue: { greet: ({ name }, { greeting }) => `${greeting}, ${name}` },
      context: ({ request }) => ({ greeting: request.headers.get('x-greeting') }),
    });
    const query = 'query A { __typename } query B($name: String!) { greet(name: $name) }';
    const request = post({ query, operationName: 'B', variables: { name: 'Ü' } }, { 'x-greeting': 'Hi' });
    expect(await answer(fetch(request))).toEqual({ status: 200, data: { greet: 'Hi, Ü' } });
  });

  test('parses a query once', async () => {
    const nodes = new Set();
    const seen = field(t.int, { resolve: (_, __, ___, info) => nodes.add(info.operation).size });
    const { execute } = createGraphQL({ schema: graphQLSchema({ query: { seen } }) });
    for (const query of ['{ seen }', '{ seen }', '{ seen  }', '{ seen }']) await execute(query);
    expect(nodes.size).toBe(2);
  });

  test('runs no mutation that another site could send', async () => {
    const server = counter();
    const refused = await server.fetch(get('mutation { bump }'));
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'POST']);
    const simpleTypes = [
      'text/plain',
      'text/plain; application/json',
      'application/x-www-form-urlencoded',
      'multipart/form-data',
      '',
    ];
    for (const type of simpleTypes) {
      expect((await server.fetch(post('mutation { bump }', { 'content-type': type }))).status).toBe(415);
    }
    expect((await server.fetch(post('mutation { bump }', { accept: 'text/html' }))).status).toBe(406);
    expect(server.count).toBe(0);
    await server.fetch(post('mutation { bump }'));
    expect(server.count).toBe(1);
  });

  test('reads a body that was saved with a byte-order mark or as UTF-16, and refuses broken text', async () => {
    const text = '\uFEFF{"query":"{ hello }"}\r\n';
    const send = (body) => answer(counter().fetch(new Request(post(''), { method: 'POST', body })));
    for (const body of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ]) {
      expect(await send(body)).toEqual({ status: 200, data: { hello: 'world' } });
    }
    expect(await send(Buffer.from([0x7b, 0xff]))).toMatchObject({ status: 400 });
    expect((await send('[]')).errors[0].message).toMatch('batch');
  });

  test('stops reading a body that is too large', async () => {
    let pulls = 0;
    const body = new ReadableStream({
      pull: (controller) => (pulls++, controller.enqueue(new Uint8Array(600))),
    });
    const request = new Request(post(''), { method: 'POST', body, duplex: 'half' });
    expect((await counter({ limits: { bodyBytes: 1000 } }).fetch(request)).status).toBe(413);
    expect(pulls).toBeLessThan(10);
  });

  test('asks for a user before it reads anything, unless guests are allowed', async () => {
    const me = field(t.id.nullable(), { resolve: (_, __, { user }) => user?.id });
    const options = {
      schema: graphQLSchema({ query: { me } }),
      authenticate: ({ token }) => (token === 'secret' ? { id: 7 } : undefined),
    };
    const { fetch } = createGraphQL(options);
    const refused = await fetch(post('{ nonsense', { authorization: 'Bearer wrong' }));
    expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect((await answer(fetch(post('{ me }', { authorization: 'bearer secret' })))).data).toEqual({
      me: '7',
    });
    const open = createGraphQL({ ...options, allowGuests: true });
    expect((await answer(open.fetch(post('{ me }')))).data).toEqual({ me: null });
  });

  test('answers 503 once it is closed', async () => {
    const server = counter();
    await server[Symbol.asyncDispose]();
    expect((await server.fetch(post('{ hello }'))).status).toBe(503);
  });
});

describe('a subscription over HTTP', () => {
  test('is refused without onSubscription, before it starts', async () => {
    const room = chat();
    const { errors } = await answer(
      createGraphQL({ schema: room.schema }).fetch(post('subscription { said }')),
    );
    expect(errors[0].extensions.code).toBe('E_GRAPHQL_SUBSCRIPTION_UNSUPPORTED');
    expect(room.listeners()).toBe(0);
  });

  const onSubscription = (results) => {
    const body = new ReadableStream({
      async pull(controller) {
        const { done, value } = await results.next();
        if (done) controller.close();
        else controller.enqueue(Buffer.from(`data: ${JSON.stringify(value)}\n\n`));
      },
      cancel: () => void results.return(),
    });
    return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
  };

  test.each(['the client leaves', 'the server closes'])('streams until %s', async (ending) => {
    const room = chat();
    const { url, graphql } = await serve({ schema: room.schema, onSubscription });
    const responding = fetch(`${url}?query=subscription{said}`, { headers: { accept: 'text/event-stream' } });
    await room.heardBy(1);
    room.say('one');
    const reader = (await responding).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: {"data":{"said":"one"}}\n\n');
    await (ending === 'the client leaves' ? reader.cancel() : graphql.close());
    expect((await reader.read()).done).toBe(true);
    await room.heardBy(0);
  });

  test("ends at its age if it is a user's", async () => {
    const room = chat();
    const { fetch } = createGraphQL({
      schema: room.schema,
      authenticate: () => ({ id: 1 }),
      limits: { maxAge: '1ms' },
      onSubscription: async (results) => Response.json(await results.next()),
    });
    expect(await answer(fetch(post('subscription { said }')))).toEqual({ status: 200, done: true });
    expect(room.listeners()).toBe(0);
  });

  test('lets go of its source when onSubscription throws', async () => {
    const room = chat();
    const failing = () => Promise.reject(new Error('No.'));
    const { fetch } = createGraphQL({ schema: room.schema, onSubscription: failing, onError() {} });
    expect((await fetch(post('subscription { said }'))).status).toBe(500);
    expect(room.listeners()).toBe(0);
  });
});

describe('limits', () => {
  const Node = objectType('Node', {
    fields: () => ({ id: field(t.int, { resolve: () => 1 }), next: field(Node, { resolve: () => ({}) }) }),
  });
  const echo = field(t.json.nullable(), { args: { value: t.json }, resolve: (_, { value }) => value });
  const schema = graphQLSchema({ query: { next: field(Node, { resolve: () => ({}) }), echo } });
  const refusal = async (request, limits = {}) =>
    (await createGraphQL({ schema, limits }).execute(request)).errors?.[0].message;
  const nested = (depth) => `${'{ next '.repeat(depth - 1)}{ id }${'}'.repeat(depth - 1)}`;
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');

  test('depth counts through fragments', async () => {
    expect(await refusal(nested(12))).toBeUndefined();
    expect(await refusal(nested(13))).toBe('The query is more than 12 fields deep.');
    const spread = (depth) => `{ next { ...A } } fragment A on Node { ... on Node ${nested(depth - 1)} }`;
    expect(await refusal(spread(12))).toBeUndefined();
    expect(await refusal(spread(13))).toMatch('12 fields deep');
    expect(await refusal(nested(13).replace('next', '__schema: next'))).toMatch('12 fields deep');
  });

  test('aliases count each time that their fragment is spread', async () => {
    const query = `{ next { ...A next { ...A } } } fragment A on Node { a: id b: id }`;
    expect(await refusal(query, { aliases: 4 })).toBeUndefined();
    expect(await refusal(query, { aliases: 3 })).toBe('The query has more than 3 aliases.');
  });

  test.each(['{ next { ...F0 } }', '{ __typename }'])(
    'fragments that double 200 times are measured, not spread: %s',
    async (operation) => {
      const doubling = times(200, (n) => `fragment F${n} on Node { ...F${n + 1} ...F${n + 1} }`);
      const query = `${operation} ${doubling} fragment F200 on Node { id }`;
      expect(await refusal(query)).toMatch('more than 2000 selections');
      expect(await refusal(query, { selections: Number.MAX_SAFE_INTEGER })).toMatch('selections');
    },
  );

  test('tokens, length, repeats, cycles and nesting are refused by name', async () => {
    expect(await refusal('{ next { id } }', { tokens: 6 })).toBeUndefined();
    expect(await refusal('{ next { id } }', { tokens: 5 })).toBe('The query has more than 5 tokens.');
    expect(await refusal(`{ __typename } #${'x'.repeat(50_000)}`)).toMatch('longer than 50000');
    expect(await refusal(`{ next { ${times(101, () => 'id')} } }`)).toMatch('"id" more than 100 times');
    expect(await refusal('{ next { ...A } } fragment A on Node { next { ...A } }')).toMatch('within itself');
    expect(await refusal(`{ echo(value: ${'['.repeat(40_000)}) }`, { tokens: 50_000 })).toMatch(
      'nested too deeply',
    );
    const value = JSON.parse('['.repeat(32) + ']'.repeat(32));
    expect(
      await refusal({ query: 'query($value: JSON!) { echo(value: $value) }', variables: { value } }),
    ).toMatch('32 levels');
  });

  test('a refusal has a code, and the status that the client expects', async () => {
    const { fetch } = createGraphQL({ schema });
    const errors = [{ extensions: { code: 'E_GRAPHQL_LIMIT_EXCEEDED' } }];
    expect(await answer(fetch(post(nested(13), STRICT)))).toMatchObject({ status: 400, errors });
    expect(await answer(fetch(post(nested(13))))).toMatchObject({ status: 200, errors });
  });

  test.each([
    ['arrays', (items) => items],
    ['promises', async (items) => items.map(async (item) => item)],
    ['sets', (items) => new Set(items)],
  ])('lists within lists stop at the size of a result, as %s', async (_name, give) => {
    let calls = 0;
    const all = () => (calls++, give(Array.from({ length: 100 }, () => ({ all }))));
    const schema = buildSchema('type Query { all: [Query!]! }');
    const { execute } = createGraphQL({ schema, rootValue: { all }, limits: { resultValues: 20_000 } });
    expect(await execute(`{ ${'all { '.repeat(10)} __typename ${'}'.repeat(10)} }`)).toMatchObject({
      data: null,
      errors: [{ message: expect.stringMatching('20000'), extensions: { code: 'E_GRAPHQL_LIMIT_EXCEEDED' } }],
    });
    expect(calls).toBeLessThan(2000);
    expect((await execute('{ all { __typename } }')).data.all).toHaveLength(100);
  });

  test('an item counts with its fields, whatever other servers share the schema', async () => {
    const schema = buildSchema('type Query { rows: [[Query]], failing: [Int], a: Int, b: Int }');
    const rootValue = {
      rows: [[{}, {}], null],
      failing: () => [1, 2].map(() => Promise.reject(new Error('x'))),
    };
    const [fits, over, tiny] = [8, 7, 1].map((resultValues) =>
      createGraphQL({ schema, rootValue, limits: { resultValues } }),
    );
    const query = '{ rows { a ...B } } fragment B on Query { b }';
    expect((await fits.execute(query)).errors).toBeUndefined();
    expect((await over.execute(query)).data).toBeNull();
    expect((await tiny.execute('{ failing }')).errors).toHaveLength(1);
  });

  test('the introspection query fits, and can be turned off', async () => {
    expect(await refusal(getIntrospectionQuery(), { depth: 2 })).toBeUndefined();
    const { errors } = await createGraphQL({ schema, introspection: false }).execute(getIntrospectionQuery());
    expect(errors[0].message).toMatch('introspection has been disabled');
  });
});

describe('errors', () => {
  async function outcome(resolve, options = {}, type = t.string) {
    const reported = [];
    const schema = graphQLSchema({ query: { hello, bad: field(type.nullable(), { resolve }) } });
    const server = createGraphQL({ schema, onError: (error) => reported.push(error), ...options });
    return { reported, ...(await answer(server.fetch(post('{ hello bad }')))) };
  }
  const failure = Object.assign(new Error('password=secret'), { extensions: { dsn: 'secret' } });

  test.each([
    ['an error', () => Promise.reject(failure), t.string],
    ['text', () => Promise.reject('secret'), t.string],
    [
      'an error with a path',
      () => Promise.reject(Object.assign(new Error('secret'), { path: ['secret'] })),
      t.string,
    ],
    ['a TenonError without a status', () => Promise.reject(new TenonError('E_X', 'secret')), t.string],
    ['a result that is not of its type', () => ({ password: 'secret' }), t.string],
    ['a number that is not one', () => 'secret', t.int],
  ])('%s is masked and reported', async (_name, resolve, type) => {
    const { reported, ...seen } = await outcome(resolve, {}, type);
    expect(seen).toMatchObject({
      data: { hello: 'world', bad: null },
      errors: [{ message: 'Internal server error.', extensions: { code: 'E_INTERNAL' } }],
    });
    expect(JSON.stringify(seen)).not.toMatch('secret');
    expect(reported).toHaveLength(1);
  });

  test('masking can be turned off', async () => {
    const { errors, reported } = await outcome(() => Promise.reject(failure), { maskErrors: false });
    expect([errors[0].message, errors[0].path, reported]).toEqual(['password=secret', ['bad'], [failure]]);
  });

  test('errors that are meant for the client keep their fields', async () => {
    const errors = { email: ['It is taken.'] };
    const invalid = Object.assign(new TenonError('E_VALIDATION_FAILED', 'No.', { status: 422 }), { errors });
    expect(await outcome(() => Promise.reject(invalid))).toMatchObject({
      reported: [],
      errors: [{ message: 'No.', extensions: { code: 'E_VALIDATION_FAILED', status: 422, errors } }],
    });
    const own = new GraphQLError('Sold out.', { extensions: { left: 0 } });
    expect((await outcome(() => Promise.reject(own))).errors).toMatchObject([
      { message: 'Sold out.', extensions: { left: 0 } },
    ]);
  });

  test.each(['context', 'around', 'authenticate'])('a failure of %s is a masked 500', async (option) => {
    expect(await outcome(() => '', { [option]: () => Promise.reject(failure) })).toEqual({
      status: 500,
      reported: [failure],
      errors: [{ message: 'Internal server error.', extensions: { code: 'E_INTERNAL', status: 500 } }],
    });
  });

  test('one failure behind many fields is reported once', async () => {
    const { errors, reported } = await outcome(
      () => Array(500).fill(failure),
      {},
      listOf(t.string.nullable()),
    );
    expect([errors.length, reported.length]).toEqual([100, 1]);
  });
});

test.each([
  [{ schema: 'type Query { a: Int }' }, 'E_GRAPHQL_SCHEMA_INVALID'],
  [{ schema: { [Symbol.toStringTag]: 'GraphQLSchema' } }, 'E_GRAPHQL_SCHEMA_INVALID'],
  [
    { schema: new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Q', fields: {} }) }) },
    'E_GRAPHQL_SCHEMA_INVALID',
  ],
  [{ maxDepth: 3 }, 'E_OPTION_UNKNOWN'],
  [{ limits: { dept: 3 } }, 'E_OPTION_UNKNOWN'],
  [{ limits: { depth: 0 } }, 'E_OPTION_INVALID'],
  [{ limits: { heartbeat: '9w' } }, 'E_OPTION_INVALID'],
  [{ context: {} }, 'E_OPTION_INVALID'],
  [{ allowGuests: false }, 'E_OPTION_INVALID'],
  [{ introspection: 'false' }, 'E_OPTION_INVALID'],
  [{ origins: ['example.com'] }, 'E_OPTION_INVALID'],
])('refuses bad options (%#)', (options, code) => {
  expect(() => createGraphQL({ schema: chat().schema, ...options })).toThrow(
    expect.objectContaining({ code }),
  );
});
