import { describe, expect, test } from '@jest/globals';
import { tokenSuite } from '@tenonjs/testing/suites';
import { memoryDriver } from '../src/drivers/memory.js';
import { coded, open } from './set-up.js';

describe('the memory token driver', () => {
  test.each(tokenSuite(memoryDriver))('$name', ({ run }) => expect(run()).resolves.toBeUndefined());

  test('the suite fails one that lists every owner', async () => {
    const inner = memoryDriver();
    const all = [];
    const suite = tokenSuite(() => ({
      ...inner,
      insert: async (record) => void all.push(record),
      list: async () => all,
    }));
    await expect(suite.find(({ name }) => name.startsWith('lists')).run()).rejects.toMatchObject({
      code: 'ERR_ASSERTION',
    });
  });
});

describe('tokens', () => {
  test('one gives its owner and its abilities, and only its hash is kept', async () => {
    const { auth, ada, driver, bearing } = await open();
    const { plainTextToken, ...token } = await auth.tokens.create(ada, { name: 'CI', abilities: ['read'] });
    expect(await auth.tokens.list(ada)).toEqual([token]);
    expect(JSON.stringify(await driver.list('users', '1'))).not.toContain(plainTextToken.slice(4));
    const request = bearing(plainTextToken);
    expect(request.tokenCan('read')).toBe(false);
    expect(await request.authenticate('web', 'api')).toBe(ada);
    expect([
      request.guard,
      request.tokenCan('read'),
      request.tokenCan('write'),
      request.tokenCan('*'),
    ]).toEqual(['api', true, false, false]);
    expect([await auth.userForToken(plainTextToken), await auth.userForToken({})]).toEqual([ada, undefined]);
  });

  test('each refusal has its reason, once, and the same answer', async () => {
    const { auth, ada, bob, people, events, from, bearing, travel } = await open({
      tokens: { driver: memoryDriver(), expiresIn: '1h' },
    });
    const [expiring, lasting] = [
      await auth.tokens.create(ada),
      await auth.tokens.create(ada, { expiresIn: null }),
    ];
    const orphan = await auth.tokens.create(bob, { expiresIn: '2h' });
    people.pop();
    travel(3600);
    const tokens = ['nonsense', `tn1_${'a'.repeat(43)}`, expiring.plainTextToken, orphan.plainTextToken];
    const challenges = [];
    for (const request of [from('ip', { authorization: 'Basic abc' }), ...tokens.map(bearing)]) {
      await request.identify('api');
      const error = await request.authenticate('api').catch((refusal) => refusal);
      challenges.push(`${error.status} ${error.headers['WWW-Authenticate']}`);
    }
    expect(challenges).toEqual(['401 Bearer', ...Array(4).fill('401 Bearer error="invalid_token"')]);
    expect(events.map(({ reason }) => reason)).toEqual([
      'missing',
      'malformed',
      'invalid',
      'expired',
      'invalid',
    ]);
    expect([await auth.tokens.prune(), await auth.userForToken(lasting.plainTextToken)]).toEqual([1, ada]);
  });

  test('only its owner revokes one, also by logging out with it', async () => {
    const { auth, ada, bob, bearing } = await open();
    const [first, second] = await Promise.all([ada, ada, ada, bob].map((user) => auth.tokens.create(user)));
    expect([
      await auth.tokens.revoke(bob, first.id),
      await auth.tokens.revoke(ada, undefined),
      await auth.tokens.revoke(ada, first.id),
    ]).toEqual([false, false, true]);
    const request = bearing(second.plainTextToken);
    await request.authenticate('api');
    await request.logout();
    expect([request.user, await auth.userForToken(second.plainTextToken)]).toEqual([undefined, undefined]);
    expect([await auth.tokens.revokeAll(ada), (await auth.tokens.list(bob)).length]).toEqual([1, 1]);
  });

  test('a use is recorded once a minute', async () => {
    const { auth, ada, travel } = await open();
    const { plainTextToken } = await auth.tokens.create(ada);
    const seen = [];
    for (const seconds of [0, 59, 1]) {
      travel(seconds);
      await auth.userForToken(plainTextToken);
      await auth.close();
      seen.push((await auth.tokens.list(ada))[0].lastUsedAt.getTime() / 1000);
    }
    expect(seen).toEqual([1000, 1000, 1060]);
  });

  test("a user's token does not open the admin with the same id", async () => {
    class Admins {
      #role = 'admin';
      findById(id) {
        return { id, role: this.#role };
      }
    }
    const { auth } = await open({
      default: 'api',
      guards: { api: { driver: 'token' }, staff: { driver: 'token', provider: 'admins' } },
      providers: { users: { findById: (id) => ({ id }) }, admins: new Admins() },
    });
    const [user, admin] = [
      await auth.tokens.create({ id: 1 }),
      await auth.tokens.create({ id: 1 }, { guard: 'staff' }),
    ];
    expect(await auth.userForToken(user.plainTextToken, 'staff')).toBeUndefined();
    expect(await auth.userForToken(admin.plainTextToken, 'staff')).toEqual({ id: '1', role: 'admin' });
  });

  test.each([
    [{ abilities: 'read' }, 'E_OPTION_INVALID'],
    [{ name: 'a\nb' }, 'E_OPTION_INVALID'],
    [{ expiresIn: 0 }, 'E_OPTION_INVALID'],
    [{ expires: 1 }, 'E_OPTION_UNKNOWN'],
    [{ guard: 'web' }, 'E_NOT_CONFIGURED'],
  ])('the options %j are refused', async (options, code) => {
    const { auth, ada } = await open();
    await expect(auth.tokens.create(ada, options)).rejects.toEqual(coded(code));
  });
});

test('guards and providers can be added', async () => {
  const { auth, from } = await open({
    guards: { web: { driver: 'header', name: 'x-user' } },
    providers: { users: { driver: 'directory', realm: 'acme' } },
  });
  auth.provider('directory', ({ realm }) => ({ findById: (id) => ({ id, realm }) }));
  auth.extend('header', ({ name }, _guard, users) => ({
    challenge: () => 'Proxy',
    identify: (request) =>
      request.header(name) ? { user: users.findById(request.header(name)) } : 'missing',
  }));
  expect(await from('ip', { 'x-user': '9' }).authenticate()).toEqual({ id: '9', realm: 'acme' });
  await expect(from().authenticate()).rejects.toMatchObject({ headers: { 'WWW-Authenticate': 'Proxy' } });
});

test("a test's headers hold for their guard, in their own application", async () => {
  const [{ auth, ada, from }, other] = [await open(), await open()];
  const headers = auth.headersActingAs(ada, { guard: 'api', abilities: ['read'] });
  other.auth.headersActingAs(ada);
  const request = from('ip', headers);
  expect([await request.identify('web'), await request.identify('api'), request.tokenCan('write')]).toEqual([
    undefined,
    ada,
    false,
  ]);
  expect(await other.from('ip', headers).identify('api')).toBeUndefined();
});

test('misuse is named', async () => {
  const { auth, ada, from } = await open({ tokens: {} });
  await expect(from().login(ada)).rejects.toEqual(coded('E_SESSION_MISSING'));
  await expect(from().login({ id: 9 })).rejects.toEqual(coded('E_USER_UNKNOWN'));
  await expect(from().login({})).rejects.toEqual(coded('E_USER_INVALID'));
  await expect(from().login(ada, 'api')).rejects.toEqual(coded('E_LOGIN_UNSUPPORTED'));
  await expect(from().identify('constructor')).rejects.toEqual(coded('E_NOT_CONFIGURED'));
  await expect(auth.tokens.create(ada)).rejects.toEqual(coded('E_NOT_CONFIGURED'));
  await expect(auth.logout()).rejects.toEqual(coded('E_REQUEST_MISSING'));
  await expect(open({ loginPath: 'login' })).rejects.toEqual(coded('E_OPTION_INVALID'));
  await expect(open({ throttle: { max: 1 } })).rejects.toEqual(coded('E_OPTION_UNKNOWN'));
  expect([auth.user(), auth.check(), auth.guest()]).toEqual([undefined, false, true]);
});
