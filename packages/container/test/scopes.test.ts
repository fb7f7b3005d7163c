import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { createContainer, token } from '../src/index.js';

const User = token('user');
const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

class Cart {
  static inject = [User];
  constructor(readonly user) {}
}

test('a scoped service is one for each scope', async () => {
  const container = createContainer();
  container.scoped(User, () => ({}));
  const request = () =>
    container.runInScope(async () => {
      const before = container.make(Cart).user;
      await tick();
      expect(container.make(User)).toBe(before);
      return before;
    });
  const [first, second] = await Promise.all([request(), request()]);
  expect(first).not.toBe(second);
});

test('requests that overlap inside a scoped factory each keep their own state', async () => {
  const Profile = token('profile');
  const container = createContainer();
  container.scoped(User, () => 'guest');
  container.scoped(Profile, async (resolver) => {
    await tick();
    return `profile of ${resolver.make(Cart).user}`;
  });
  const request = (name) =>
    container.runInScope((scope) => {
      if (name) scope.instance(User, name);
      return Promise.all([container.makeAsync(Profile), container.makeAsync(Profile)]);
    });
  expect(await Promise.all([request('a'), request('b'), request()])).toEqual([
    ['profile of a', 'profile of a'],
    ['profile of b', 'profile of b'],
    ['profile of guest', 'profile of guest'],
  ]);
});

test('a scoped service is refused with no scope, and after its scope has closed', async () => {
  const container = createContainer();
  container.scoped(User, () => ({}));
  expect(() => container.make(Cart)).toThrow(coded('E_SCOPE_MISSING', { path: ['Cart', 'user'] }));
  let late;
  await container.runInScope(() => {
    container.make(User);
    late = tick().then(() => container.make(User));
  });
  await expect(late).rejects.toEqual(coded('E_SCOPE_CLOSED'));
});

test('a scope supplies only scoped bindings', () => {
  const container = createContainer();
  container.singleton(User, () => 'shared');
  expect(() => container.createScope().instance(User, 'mine')).toThrow(coded('E_BINDING_INVALID'));
});

describe('a singleton that depends on a scoped service', () => {
  const Checkout = token('checkout');
  class CheckoutService {
    static inject = [Cart];
  }
  const ways = {
    'by its inject list': () => CheckoutService,
    'through its resolver': () => (resolver) => resolver.make(Cart),
    'through the container': (container) => () => container.make(Cart),
    'through the container, after an await': (container) => async () => {
      await tick();
      return container.make(Cart);
    },
  };

  describe.each(Object.entries(ways))('%s', (_way, concrete) => {
    test.each([true, false])('is refused with the path (scoped one made first: %p)', async (isWarm) => {
      const container = createContainer();
      container.scoped(User, () => ({}));
      container.singleton(Checkout, concrete(container));
      const attempt = container.runInScope(() => {
        if (isWarm) container.make(Cart);
        return container.makeAsync(Checkout);
      });
      await expect(attempt).rejects.toEqual(
        coded('E_BINDING_CAPTIVE', { path: ['checkout', 'Cart', 'user'] }),
      );
    });
  });

  test('may open a scope of its own while it is built', async () => {
    const container = createContainer();
    container.scoped(User, () => 'warm-up');
    container.singleton(Checkout, () => container.runInScope(() => container.make(User)));
    await expect(container.makeAsync(Checkout)).resolves.toBe('warm-up');
  });
});

test('a singleton inherits nothing from the request that first needs it', () => {
  const container = createContainer();
  container.singleton(User, () => currentContext());
  const request = { app: 'the app', transaction: {}, requestId: 'r1', bindingContext: {} };
  const { app, transaction, requestId, bindingContext } = withContext(request, () => container.make(User));
  expect([app, transaction, requestId, bindingContext]).toEqual(['the app', undefined, undefined, undefined]);
});
