import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { sessionSuite } from '@tenonjs/testing/suites';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { Redis } from 'ioredis';
import { fileDriver } from '../src/drivers/file.js';
import { memoryDriver } from '../src/drivers/memory.js';
import { redisDriver } from '../src/drivers/redis.js';
import { createSessions } from '../src/index.js';
import { coded, folder, open } from './set-up.js';

const suiteOn = (driver, options = {}) =>
  sessionSuite(async (given) => createSessions({ driver: await driver(), ...given }), options);
const certify = (driver, options = {}) =>
  test.each(suiteOn(driver, options))('$name', ({ run }) => expect(run()).resolves.toBeUndefined());
const logIn = (session) => session.put('user', 1);
const sample = JSON.parse(readFileSync(new URL('fixtures/session-v1.json', import.meta.url), 'utf8'));

async function expectToReadSample(driver) {
  const { sessions } = open({ driver, key: sample.key });
  const session = await sessions.start(sample.cookie);
  expect([session.all(), session.csrfToken()]).toEqual([
    { since: new Date(0), status: 'Saved' },
    sample.csrfToken,
  ]);
  await sessions.close();
}

describe('memory', () => {
  const driver = memoryDriver();
  certify(() => driver);

  test('past its limit the session that was written longest ago ends', async () => {
    const { sessions, visit } = open({ driver: memoryDriver({ maxSessions: 2 }) });
    const cookies = [await visit(undefined, logIn), await visit(undefined, logIn)];
    await visit(cookies[0], logIn);
    cookies.push(await visit(undefined, logIn));
    const alive = await Promise.all(
      cookies.map(async (cookie) => (await sessions.start(cookie)).has('user')),
    );
    expect(alive).toEqual([true, false, true]);
  });
});

describe('file', () => {
  const shared = folder();
  certify(() => fileDriver({ dir: shared }));

  test('reads the first format', () => expectToReadSample(fileDriver({ dir: folder(sample.files) })));

  test('stores only the hash of an id, for its owner alone, and leaves no file behind', async () => {
    const dir = folder();
    const { sessions, visit } = open({ driver: fileDriver({ dir }) });
    const cookie = await visit(await visit(undefined, logIn), logIn);
    const { id } = await sessions.start(cookie);
    const key = createHash('sha256').update(id).digest('hex');
    const files = readdirSync(join(dir, key)).map((name) => join(dir, key, name));
    expect(files.map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
    expect(files.map((file) => readFileSync(file, 'utf8')).join('')).not.toContain(id);
    await visit(cookie, (session) => session.invalidate());
    expect(readdirSync(dir)).toEqual([]);
  });

  test.each(['', '{"v":1', '{"v":1,"entries":[1]}', '{"v":2,"entries":[]}', 'null'])(
    'a file that holds %j is no session',
    async (text) => {
      const files = Object.fromEntries(Object.keys(sample.files).map((name) => [name, text]));
      const { sessions } = open({ driver: fileDriver({ dir: folder(files) }), key: sample.key });
      expect((await sessions.start(sample.cookie)).csrfToken()).not.toBe(sample.csrfToken);
    },
  );

  test('writes prune what has expired and what a crash left, but nothing foreign or being made', async () => {
    const dir = folder({ 'notes/keep.txt': '' });
    const [crashed, underWay] = ['a'.repeat(64), 'b'.repeat(64)];
    for (const name of [crashed, underWay]) mkdirSync(join(dir, name));
    for (const name of [crashed, 'notes']) utimesSync(join(dir, name), 0, 0);
    const first = open({ driver: fileDriver({ dir }) });
    await first.visit(undefined, logIn);
    await first.sessions.close();
    const later = open({ driver: fileDriver({ dir }) });
    later.travel(3 * 3600);
    await later.visit(undefined, logIn);
    await later.sessions.close();
    expect(readdirSync(dir)).toEqual(expect.arrayContaining(['notes', underWay]));
    expect(readdirSync(dir)).toHaveLength(3);
  });

  test('a folder that cannot be written gives a coded error', async () => {
    const dir = join(folder(), 'file');
    writeFileSync(dir, '');
    await expect(open({ driver: fileDriver({ dir }) }).visit(undefined, logIn)).rejects.toEqual(
      coded('E_SESSION_UNAVAILABLE'),
    );
  });
});

describeWithServer(describe, 'redis')('redis', () => {
  certify(async () => redisDriver({ url: await sharedServer('redis') }), { prunes: false });

  test('keys expire, the first format is read, and a lost connection is made again', async () => {
    const url = await sharedServer('redis');
    const name = `user-${crypto.randomUUID()}`;
    const prefix = `${name}:`;
    const redis = new Redis(url);
    const bare = `redis://${new URL(url).host}`;
    await redis.call('ACL', 'SETUSER', name, 'on', '>secret', '~*', '+@all');
    const { sessions, visit } = open({
      driver: redisDriver({ url: bare, prefix, username: name, password: 'secret' }),
    });
    try {
      const cookie = await visit(await visit(undefined, logIn), logIn);
      expect(await redis.pttl((await redis.keys(`${prefix}*`))[0])).toBeGreaterThan(0);
      expect(await redis.call('CLIENT', 'KILL', 'USER', name)).toBe(1);
      await waitUntil('it connects again', () =>
        sessions.start(cookie).then(
          (session) => session.has('user'),
          () => false,
        ),
      );
      await redis.set(prefix + sample.storeKey, sample.redis);
      await expectToReadSample(redisDriver({ url, prefix }));

      const refused = open({ driver: redisDriver({ url: bare, username: name, password: 'not-it' }) });
      const error = await refused.visit(undefined, logIn).catch((failure) => failure);
      expect([error.code, error.message]).toEqual([
        'E_SESSION_UNAVAILABLE',
        expect.stringContaining('WRONGPASS'),
      ]);
      expect(JSON.stringify(error.cause)).not.toContain('not-it');
    } finally {
      await sessions.close();
      await redis.call('ACL', 'DELUSER', name);
      redis.disconnect();
    }
  });
});

test('a Redis that never answers fails the request', async () => {
  const server = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { sessions, visit } = open({
    driver: redisDriver({ url: `redis://127.0.0.1:${server.address().port}`, timeout: '50ms' }),
  });
  await expect(visit(undefined, logIn)).rejects.toEqual(coded('E_SESSION_UNAVAILABLE'));
  await sessions.close();
  server.close();
});

test.each([
  [
    'a replace that ignores the version',
    /loses no key/,
    (inner) => ({ replace: async (key, _version, record) => inner.create(key, record).then(() => true) }),
  ],
  [
    'a replace that makes a missing record',
    /bring back/,
    (inner) => ({
      replace: async (key, version, record) =>
        (await inner.read(key))
          ? inner.replace(key, version, record)
          : inner.create(key, record).then(() => true),
    }),
  ],
  ['a remove that does nothing', /logs out/, () => ({ remove: async () => true })],
  ['a prune that does nothing', /prunes/, () => ({ prune: async () => 0 })],
])('the suite fails %s', async (_fault, pattern, changes) => {
  const inner = memoryDriver();
  const cases = suiteOn(() => ({ ...inner, ...changes(inner) })).filter(({ name }) => pattern.test(name));
  expect(cases).not.toEqual([]);
  for (const { run } of cases) await expect(run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
