import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { createContainer, token } from '../src/index.js';

const Db = token('db');
const coded = (code) => expect.objectContaining({ code });

class Orders {
  static inject = [Db];
  constructor(readonly db) {}
}

function slowSingleton() {
  const container = createContainer();
  const counter = { builds: 0 };
  container.singleton(Db, async () => {
    const connection = { number: ++counter.builds };
    await tick();
    return connection;
  });
  return { container, counter };
}

test('overlapping requests share one build of an async singleton', async () => {
  const { container, counter } = slowSingleton();
  const [first, second] = await Promise.all([container.makeAsync(Orders), container.makeAsync(Orders)]);
  expect(first.db).toBe(second.db);
  expect(counter.builds).toBe(1);
});

test('make refuses an async singleton until it is built, and the build is not wasted', async () => {
  const { container, counter } = slowSingleton();
  expect(() => container.make(Orders)).toThrow('Cannot make Orders -> db: db is built asynchronously.');
  const db = await container.makeAsync(Db);
  expect(container.make(Orders).db).toBe(db);
  expect(counter.builds).toBe(1);
});

test('make refuses an async transient, whose rejection does not crash the process', async () => {
  const container = createContainer();
  container.bind(Db, () => Promise.reject(new Error('down')));
  expect(() => container.make(Orders)).toThrow(coded('E_BINDING_ASYNC'));
  await tick();
});

test('a graph with nothing async is ready at once, even when makeAsync started it', async () => {
  const container = createContainer();
  container.instance(Db, 'db');
  container.singleton(Orders);
  const later = container.makeAsync(Orders);
  expect(container.make(Orders)).toBe(await later);
});

test('a failed singleton is tried again', async () => {
  const container = createContainer();
  let attempts = 0;
  container.singleton(Db, async () => {
    if (++attempts === 1) throw new Error('down');
    return 'up';
  });
  container.singleton(Orders);
  await expect(container.makeAsync(Orders)).rejects.toThrow('down');
  expect((await container.makeAsync(Orders)).db).toBe('up');
});

test('a sibling that throws leaves no unhandled rejection behind', async () => {
  const Broken = token('broken');
  class Both {
    static inject = [Orders, Broken];
  }
  const container = createContainer();
  container.bind(Db, () => tick().then(() => Promise.reject(new Error('late'))));
  container.bind(Broken, () => {
    throw new Error('early');
  });
  await expect(container.makeAsync(Both)).rejects.toThrow('early');
  await tick();
  await tick();
});

test('an async decorator wraps an async factory', async () => {
  const { container } = slowSingleton();
  container.decorate(Db, async (inner) => ({ inner }));
  expect((await container.makeAsync(Orders)).db).toEqual({ inner: { number: 1 } });
});

test.each(['its resolver', 'the container'])(
  'singletons that need each other through %s fail, and do not hang, when both start at once',
  async (through) => {
    const [A, B] = [token('a'), token('b')];
    const container = createContainer();
    const ask = (key) => async (resolver) => {
      await tick();
      return (through === 'its resolver' ? resolver : container).makeAsync(key);
    };
    container.singleton(A, ask(B));
    container.singleton(B, ask(A));
    const results = await Promise.allSettled([container.makeAsync(A), container.makeAsync(B)]);
    expect(results.map((result) => result.reason?.code)).toEqual(['E_BINDING_CYCLE', 'E_BINDING_CYCLE']);
  },
);

test('scoped services that need each other through the container fail, and do not hang', async () => {
  const [A, B] = [token('a'), token('b')];
  const container = createContainer();
  container.scoped(A, () => tick().then(() => container.makeAsync(B)));
  container.scoped(B, () => tick().then(() => container.makeAsync(A)));
  await expect(container.runInScope(() => container.makeAsync(A))).rejects.toEqual(coded('E_BINDING_CYCLE'));
});
