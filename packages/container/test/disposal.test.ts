import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { createContainer, token } from '../src/index.js';

const [Db, Cache, Queue] = ['db', 'cache', 'queue'].map(token);

function setUp() {
  const closed = [];
  const closable = (name) => ({
    async [Symbol.asyncDispose]() {
      await tick();
      closed.push(name);
    },
  });
  return { container: createContainer(), closed, closable };
}

test('singletons close once, dependents first, whatever the order of binding', async () => {
  const { container, closed, closable } = setUp();
  container.singleton(Queue, async (resolver) => (await resolver.makeAsync(Db), closable('queue')));
  container.singleton(Db, async () => closable('db'));
  container.singleton(Cache, () => ({ [Symbol.dispose]: () => closed.push('cache') }));
  container.singleton(token('unused'), () => closable('unused'));
  await container.makeAsync(Queue);
  container.make(Cache);
  await Promise.all([container.close(), container[Symbol.asyncDispose]()]);
  expect(closed).toEqual(['cache', 'queue', 'db']);
});

test('the dispose option replaces or turns off what the value would do', async () => {
  const { container, closed, closable } = setUp();
  container.singleton(Db, () => closable('own'), { dispose: () => closed.push('given') });
  container.singleton(Cache, () => closable('cache'), { dispose: false });
  container.make(Db);
  container.make(Cache);
  await container.close();
  expect(closed).toEqual(['given']);
});

test('a scope closes what it made, also when its work fails, and nothing that it borrowed', async () => {
  const { container, closed, closable } = setUp();
  const [Borrowed, Given, Lent] = ['borrowed', 'given', 'lent'].map(token);
  container.singleton(Db, () => closable('db'));
  container.instance(Given, closable('given'));
  container.scoped(Borrowed, (resolver) => resolver.make(Db));
  container.scoped(Lent, (resolver) => resolver.make(Given));
  container.scoped(Cache, () => closable('cache'));
  container.scoped(Queue, () => closable('queue'));
  const request = container.runInScope(() => {
    for (const key of [Cache, Borrowed, Lent, Queue]) container.make(key);
    throw new Error('handler failed');
  });
  await expect(request).rejects.toThrow('handler failed');
  expect(closed).toEqual(['queue', 'cache']);
});

test('a failure to close does not stop the rest, and is reported', async () => {
  const { container, closed, closable } = setUp();
  container.singleton(Db, () => closable('db'));
  container.singleton(Cache, () => ({}), { dispose: () => Promise.reject(new Error('stuck')) });
  container.make(Db);
  container.make(Cache);
  await expect(container.close()).rejects.toMatchObject({
    code: 'E_CLOSE_FAILED',
    cause: { message: 'stuck' },
  });
  expect(closed).toEqual(['db']);
});

test('a singleton that is still being built, or was replaced, is closed too', async () => {
  const { container, closed, closable } = setUp();
  container.singleton(Cache, () => closable('old cache'));
  container.make(Cache);
  container.instance(Cache, 'new');
  container.singleton(Db, () => tick().then(() => closable('db')));
  const building = container.makeAsync(Db);
  await container.close();
  await building;
  expect(closed).toEqual(['db', 'old cache']);
});

test('a decorated singleton is closed once', async () => {
  const { container, closed, closable } = setUp();
  container.singleton(Db, () => closable('db'));
  container.decorate(Db, (inner) => new Proxy(inner, {}));
  container.make(Db);
  await container.close();
  expect(closed).toEqual(['db']);
});

test('a closed container opens nothing new', async () => {
  const { container, closable } = setUp();
  container.singleton(Db, () => closable('db'));
  await container.close();
  expect(() => container.make(Db)).toThrow(expect.objectContaining({ code: 'E_CONTAINER_CLOSED' }));
});
