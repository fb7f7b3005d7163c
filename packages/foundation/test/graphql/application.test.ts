import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { Auth, Gate } from '@tenonjs/auth';
import { Authenticator, Broadcaster, EventDispatcher, Logger, token } from '@tenonjs/contracts';
import { field, graphQLSchema, subscriptionField, t } from '@tenonjs/graphql';
import { GraphQLDefinition, GraphQLServer } from '@tenonjs/graphql/provider';
import { HttpKernel } from '@tenonjs/http';
import { createModelService } from '@tenonjs/orm';
import { runNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { Post } from './models.js';
import { boot, cleanUps, folder, plain } from './set-up.js';

const Shelf = token('Shelf');

class ImportFinished {
  constructor(readonly tenant) {}
}

async function serve({ graphql = { guard: 'api' }, env = {}, query = {} } = {}) {
  const posts = createModelService(Post);
  const register = (app) => {
    for (const id of [1, 2]) app.when(`tenant ${id}`).needs(Shelf).give(`shelf ${id}`);
    const shelf = () => app.make(Shelf);
    const schema = graphQLSchema({
      query: {
        ...query,
        shelf: field(t.string, { resolve: shelf }),
        me: field(t.id.nullable(), { resolve: (_, __, { user }) => user?.id }),
        rights: field(t.json, {
          resolve: async () => [
            await app.make(Gate).allows('see'),
            ...['read', 'write'].map((each) => app.make(Auth).tokenCan(each)),
          ],
        }),
        broken: field(t.int, { resolve: () => Promise.reject(new Error('secret')) }),
      },
      subscription: {
        finished: subscriptionField(t.string, {
          subscribe: () => app.make(EventDispatcher).stream(ImportFinished),
          filter: (event, _, { user }) => event.tenant === user.id,
          resolve: shelf,
        }),
        progressed: subscriptionField(t.int, {
          subscribe: (_, __, { user }) => app.make(Broadcaster).subscribe(`private-tenants.${user.id}`),
          filter: ({ event }) => event === 'progressed',
          resolve: ({ data }) => data.rows,
        }),
        posted: subscriptionField(t.string, {
          subscribe: () => posts.afterCreated.asStream(),
          resolve: ({ result }) => result.title,
        }),
      },
    });
    app.instance(GraphQLDefinition, {
      schema,
      around: (work, { user }) => app.withContext(`tenant ${user?.id}`, work),
    });
  };
  const { app, authors } = await boot({ register, graphql, env });
  app.make(Gate).define('see', (user) => user.name === 'Ann');
  const { tokens } = app.make(Auth);
  const issued = [];
  for (const author of authors)
    issued.push((await app.run(() => tokens.create(author, { abilities: ['read'] }))).plainTextToken);
  // As a route file with a rule does, ahead of the GraphQL server.
  app.make(Broadcaster);
  const server = await (await app.makeAsync(HttpKernel)).listen({ port: 0 });
  cleanUps.push(() => server.close({ deadline: 0 }));

  async function ask(text, headers = {}) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    const response = await fetch(`${server.url}/graphql`, { ...init, body: JSON.stringify({ query: text }) });
    return { status: response.status, ...(await response.json()) };
  }
  function connect(connectionParams, headers = {}) {
    class Socket extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { headers });
      }
    }
    const url = `${server.url.replace('http', 'ws')}/graphql`;
    const client = createClient({ url, connectionParams, webSocketImpl: Socket, retryAttempts: 0 });
    cleanUps.push(() => client.terminate());
    return (text) => client.iterate({ query: text });
  }
  const isHeard = () => app.make(EventDispatcher).hasListeners(ImportFinished);
  return { app, authors, posts, server, tokens: issued, ask, connect, isHeard };
}

const bearer = (text) => ({ authorization: `Bearer ${text}` });
const first = async (results) => plain((await results.next()).value);

test('with a guard, both transports need a token, and run as its owner', async () => {
  const { app, authors, tokens, ask, connect } = await serve();
  const expected = { data: { shelf: 'shelf 1', rights: [true, true, false] } };
  expect(await ask('{ shelf rights }', bearer(tokens[0]))).toEqual({ status: 200, ...expected });
  expect(await first(connect({ token: tokens[0] })('{ shelf rights }'))).toEqual(expected);
  expect(await first(connect({}, bearer(tokens[0]))('{ shelf rights }'))).toEqual(expected);
  expect(
    (await ask('{ me }', app.make(Authenticator).headersActingAs(authors[1], { guard: 'api' }))).data,
  ).toEqual({ me: '2' });

  for (const headers of [{}, bearer('wrong')]) expect((await ask('{ shelf }', headers)).status).toBe(401);
  for (const params of [{}, { token: 'wrong' }])
    await expect(connect(params)('{ shelf }').next()).rejects.toMatchObject({ code: 4403 });
});

test('guests can be let in, though not with a bad token', async () => {
  const { ask } = await serve({ graphql: { guard: 'api', allowGuests: true } });
  expect(await ask('{ me }')).toEqual({ status: 200, data: { me: null } });
  expect((await ask('{ me }', bearer('wrong'))).status).toBe(401);
});

test('the configured middleware guards both transports, and gives the user', async () => {
  const { tokens, ask, connect } = await serve({ graphql: { middleware: ['auth:api'] } });
  expect((await ask('{ me }')).status).toBe(401);
  await expect(connect({})('{ me }').next()).rejects.toMatchObject({ message: expect.stringMatching('401') });
  expect((await ask('{ me }', bearer(tokens[1]))).data).toEqual({ me: '2' });
  expect(await first(connect({}, bearer(tokens[1]))('{ me }'))).toEqual({ data: { me: '2' } });
});

test("a subscriber hears its own tenant's events and a service's hook, and leaves no listener", async () => {
  const { app, posts, tokens, connect, isHeard } = await serve();
  const ask = connect({ token: tokens[1] });
  const [finished, posted] = [ask('subscription { finished }'), ask('subscription { posted }')];
  await first(ask('{ me }'));
  await waitUntil('it listens', isHeard);
  await app.withContext('tenant 1', async () => {
    for (const tenant of [1, 2]) await app.make(EventDispatcher).dispatch(new ImportFinished(tenant));
  });
  await app.run(() => posts.create({ author_id: 1, title: 'News' }));
  expect([await first(finished), await first(posted)]).toEqual([
    { data: { finished: 'shelf 2' } },
    { data: { posted: 'News' } },
  ]);
  await finished.return();
  await waitUntil('it has left', () => !isHeard());
  await posted.return();
});

test("a subscription fed by broadcasts hears its tenant's, and is not completed by a shutdown", async () => {
  const { app, tokens, connect } = await serve();
  const broadcaster = app.make(Broadcaster);
  const [ann, bob] = tokens.map((each) => connect({ token: each })('subscription { progressed }'));
  await waitUntil('both listen', () => broadcaster.subscriberCount === 2);
  // It resolves once the driver listens, which it does for all three.
  await (await broadcaster.subscribe('other')).return();
  await broadcaster.publish('private-tenants.1', 'other', { rows: 0 });
  for (const id of [1, 2])
    await broadcaster.publish(`private-tenants.${id}`, 'progressed', { rows: id * 10 });
  expect([await first(ann), await first(bob)]).toEqual(
    [10, 20].map((progressed) => ({ data: { progressed } })),
  );
  await ann.return();
  await waitUntil('one has left', () => broadcaster.subscriberCount === 1);

  // A client subscribes again after a closed socket, and never after "complete".
  const ended = bob.next().catch((error) => error);
  await app.close();
  expect((await ended).code).toBe(1001);
});

test('a socket does not outlive its token', async () => {
  const { app, authors, tokens, connect, isHeard } = await serve({
    graphql: { guard: 'api', limits: { reauthenticate: '20ms' } },
  });
  const ended = connect(
    {},
    bearer(tokens[0]),
  )('subscription { finished }')
    .next()
    .catch((error) => error);
  await waitUntil('it listens', isHeard);
  await app.make(Auth).tokens.revokeAll(authors[0]);
  expect([(await ended).code, isHeard()]).toEqual([4403, false]);
});

test('shutting down ends subscriptions, and lets an operation on a socket finish', async () => {
  let outcome;
  const slow = field(t.int, {
    async resolve(_, __, { signal }) {
      await waitUntil('it is aborted', () => signal.aborted);
      return (outcome = await Post.query().count());
    },
  });
  const { server, tokens, connect, isHeard } = await serve({ query: { slow } });
  const ask = connect({ token: tokens[0] });
  const ended = Promise.all(
    ['{ slow }', 'subscription { finished }'].map((text) =>
      ask(text)
        .next()
        .catch(({ code }) => code),
    ),
  );
  await waitUntil('it listens', isHeard);
  await server.close();
  expect([outcome, await ended, isHeard()]).toEqual([0, [1001, 1001], false]);
});

test.each([
  ['production', {}, 'Internal server error.', 404],
  ['production', { GRAPHIQL_ENABLED: 'true' }, 'Internal server error.', 200],
  ['local', {}, 'secret', 200],
])(
  'in %s with %j an internal error reads %j and GraphiQL answers %i',
  async (APP_ENV, env, message, status) => {
    const { app, server, tokens, ask } = await serve({ env: { APP_ENV, ...env } });
    const logged = [];
    app.swap(Logger, { error: (_message, { error }) => logged.push(error.message) });
    expect([(await ask('{ broken }', bearer(tokens[0]))).errors[0].message, logged]).toEqual([
      message,
      ['secret'],
    ]);
    expect((await fetch(`${server.url}/graphiql`)).status).toBe(status);
  },
);

test('the server can be asked directly, and doctor finds a mistyped setting', async () => {
  const { app, authors } = await serve();
  const server = await app.makeAsync(GraphQLServer);
  expect(plain(await server.execute('{ shelf }', { user: authors[0] }))).toEqual({
    data: { shelf: 'shelf 1' },
  });

  const schema = graphQLSchema({ query: { a: field(t.int, { resolve: () => 1 }) } });
  const mistyped = await boot({
    graphql: { gaurd: 'api' },
    register: (each) => each.instance(GraphQLDefinition, { schema }),
  });
  const provider = mistyped.app.providers.find((each) => each.config?.graphql);
  expect(await provider.diagnose(mistyped.app)).toMatchObject([
    { level: 'error', message: expect.stringMatching('gaurd') },
  ]);
});

test('an application without a schema has no endpoint, and never loads graphql-js', async () => {
  const script = `
    import { createRequire } from 'node:module';
    import { createApplication } from '@tenonjs/foundation';
    import { HttpKernel } from '@tenonjs/http';
    const isLoaded = () => Object.keys(createRequire(process.cwd() + '/').cache).some((file) => file.includes('/node_modules/graphql/'));
    const app = await (await createApplication({ root: process.argv[1], env: { APP_ENV: 'local' } })).boot();
    const { fetch } = await app.makeAsync(HttpKernel);
    const seen = [];
    for (const path of ['/graphql', '/graphiql']) seen.push((await fetch(new Request('http://localhost' + path))).status);
    await app.close();
    seen.push(isLoaded());
    await import('@tenonjs/graphql');
    console.log(JSON.stringify([...seen, isLoaded()]));`;
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const { stdout } = await runNode(['--input-type=module', '-e', script, folder({ 'package.json': '{}' })], {
    cwd,
  });
  expect(stdout.trim().split('\n').at(-1)).toBe('[404,404,false,true]');
});
