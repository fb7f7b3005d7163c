import { scryptSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { createHasher } from '../src/index.js';
import { cheap, coded, formats, open } from './set-up.js';

describe('the hasher', () => {
  test('by default it is scrypt with N = 2^15, r = 8 and p = 3', async () => {
    const hash = await createHasher().make('secret');
    const [, ...parts] = hash.split('$');
    const expected = scryptSync('secret', Buffer.from(parts[3], 'base64'), 32, {
      N: 2 ** 15,
      r: 8,
      p: 3,
      maxmem: 2 ** 26,
    });
    expect(parts).toEqual([
      'scrypt',
      'v=1',
      'ln=15,r=8,p=3',
      expect.any(String),
      expected.toString('base64').slice(0, -1),
    ]);
    expect([createHasher().needsRehash(hash), cheap.needsRehash(hash), cheap.needsRehash('x')]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('it reads the first format, in either spelling of an accent', async () => {
    const tries = [
      formats.password,
      formats.password.normalize('NFD'),
      'cafe au lait',
      `${formats.password} `,
    ];
    expect(await Promise.all(tries.map((password) => cheap.check(password, formats.hash)))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('it salts, uses the whole password, and has a limit', async () => {
    const long = 'x'.repeat(1023);
    expect(await cheap.make('a')).not.toBe(await cheap.make('a'));
    expect(await cheap.check(`${long}b`, await cheap.make(`${long}a`))).toBe(false);
    await expect(cheap.make(`${long}ab`)).rejects.toEqual(coded('E_PASSWORD_TOO_LONG'));
    await expect(cheap.make('')).rejects.toEqual(coded('E_PASSWORD_INVALID'));
    expect(() => createHasher({ cost: 21 })).toThrow(coded('E_OPTION_INVALID'));
  });

  test.each([
    undefined,
    null,
    '',
    formats.password,
    formats.hash.slice(0, -1),
    formats.hash.replace('ln=4', 'ln=40'),
  ])('nothing matches the hash %j', async (hash) => {
    expect(await cheap.check(formats.password, hash)).toBe(false);
  });
});

describe('credentials', () => {
  const wrong = { email: 'ada@example.com', password: 'wrong' };
  const right = { ...wrong, password: 'right' };
  const outcome = (request, credentials) =>
    request.validate(credentials).then(
      (user) => user?.id ?? 'no',
      (error) => error.status,
    );

  test('an unknown user costs one check of a hash too, and every field is a condition', async () => {
    const { from, checks, events, ada } = await open();
    const tries = [right, wrong, { ...right, email: 'nobody@example.com' }, { ...right, active: false }];
    const outcomes = [];
    for (const credentials of tries) outcomes.push(await outcome(from('192.0.2.1'), credentials));
    expect(outcomes).toEqual([1, 'no', 'no', 'no']);
    expect(checks).toEqual([ada.password, ada.password, undefined, undefined]);
    expect(events.map((event) => ({ ...event }))).toEqual(
      Array(3).fill({ guard: 'web', reason: 'invalid', ip: '192.0.2.1', path: '/' }),
    );
  });

  test.each([
    null,
    { password: 'right' },
    { active: true, password: 'right' },
    { email: undefined, password: 'right' },
    { email: null, password: 'right' },
    { email: { $ne: '' }, password: 'right' },
    { email: 'a\0', password: 'right' },
    { 'email or 1': 'a', password: 'right' },
    { email: 'ada@example.com', password: ['right'] },
  ])('%j never reaches a provider that would match anyone', async (credentials) => {
    const user = { id: 1, password: await cheap.make('right') };
    const { from, events } = await open({
      providers: { users: { findById: () => user, findByCredentials: () => user } },
    });
    expect([await outcome(from(), credentials), events[0].reason]).toEqual(['no', 'malformed']);
  });

  test('of 40 parallel guesses 5 are checked, until the window ends', async () => {
    const { from, checks, travel } = await open();
    const outcomes = await Promise.all(Array.from({ length: 40 }, () => outcome(from('192.0.2.1'), wrong)));
    expect([checks.length, outcomes.filter((status) => status === 429).length]).toEqual([5, 35]);
    travel(20);
    await expect(from('192.0.2.1').validate(right)).rejects.toMatchObject({
      code: 'E_LOGIN_THROTTLED',
      headers: { 'Retry-After': '40' },
    });
    expect(await outcome(from('192.0.2.2'), right)).toBe(1);
    travel(40);
    expect(await outcome(from('192.0.2.1'), right)).toBe(1);
  });

  test('another spelling, an added field or a neighbouring address buys no more guesses', async () => {
    const { from } = await open();
    for (let host = 1; host <= 5; host++) await outcome(from(`2001:db8::${host}`), wrong);
    expect(await outcome(from('2001:0DB8:0:0:ffff::1'), { ...right, email: ' ÁDA@example.com' })).toBe(429);
    expect(await outcome(from('2001:db8::1'), { ...right, noise: 1 })).toBe('no');
    expect(await outcome(from('2001:db8:0:1::1'), right)).toBe(1);
  });

  test("a login clears its name's count, but not its address's", async () => {
    const { from } = await open({ throttle: { maxAttempts: 2, maxPerAddress: 5 } });
    const outcomes = [];
    for (const credentials of [wrong, right, wrong, right, right, right])
      outcomes.push(await outcome(from('192.0.2.1'), credentials));
    expect(outcomes).toEqual(['no', 1, 'no', 1, 1, 429]);
  });

  test('throttling can be turned off', async () => {
    const { from } = await open({ throttle: false });
    expect(await Promise.all(Array.from({ length: 7 }, () => outcome(from('192.0.2.1'), wrong)))).toEqual(
      Array(7).fill('no'),
    );
  });

  test('a password that is changed during a rehash wins, and the old one does not log in', async () => {
    const changed = await cheap.make('changed');
    let stored = formats.hash;
    const find = () => ({ id: 1, password: stored });
    const { from } = await open({
      providers: { users: { findById: find, findByCredentials: find, rehash: () => (stored = changed) } },
    });
    expect(await outcome(from(), { email: 'a', password: formats.password })).toBe('no');
  });

  test("the current user's password can be confirmed, a few times", async () => {
    const { auth, ada, from } = await open({ throttle: { maxAttempts: 2 } });
    const request = from(undefined, auth.headersActingAs(ada));
    expect(await from().verifyPassword('right')).toBe(false);
    const answers = [];
    for (const password of ['right', undefined, 'his own', 'wrong'])
      answers.push(await request.verifyPassword(password));
    expect(answers).toEqual([true, false, false, false]);
    await expect(request.verifyPassword('right')).rejects.toEqual(coded('E_LOGIN_THROTTLED'));
  });
});
