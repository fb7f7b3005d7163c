import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { CacheHit, CacheManager } from '@tenonjs/cache';
import { memoryDriver } from '@tenonjs/cache/memory';
import { CacheServiceProvider } from '@tenonjs/cache/provider';
import { CacheRepository, Clock, EventDispatcher, LockProvider, RateLimiter } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createApplication } from '@tenonjs/foundation';
import { Cache } from '@tenonjs/foundation/facades';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { afterTest, coded, emptyDatabase, folder } from './set-up.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function open({ env = {}, files = {}, ...options } = {}) {
  const root = folder({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(root, 'node_modules/@tenonjs'), { recursive: true });
  symlinkSync(here('../../../database'), join(root, 'node_modules/@tenonjs/database'));
  const app = await createApplication({ root, env: { APP_ENV: 'local', ...env }, ...options });
  afterTest(() => app.close());
  await app.boot();
  return { app, cache: app.make(CacheRepository), manager: app.make(CacheManager) };
}

const diagnose = (app) => new CacheServiceProvider().diagnose(app);

test('the default store is files under storage/cache, behind the facade and the contracts', async () => {
  const { app, cache } = await open({ env: { CACHE_PREFIX: 'shop' } });
  const hits = [];
  app.make(EventDispatcher).listen(CacheHit, ({ store, key }) => hits.push([store, key]));
  await app.run(async () => {
    await Cache.put('key', 1);
    await Cache.store('array').put('key', 2);
    expect([await Cache.get('key'), await Cache.store('array').get('key'), Cache.getPrefix()]).toEqual([
      1,
      2,
      'shop',
    ]);
    await app.make(RateLimiter).hit('key');
    expect(await Cache.limiter.attempts('key')).toBe(1);
  });
  await app.make(LockProvider).lock('name').get();
  expect([await cache.lock('name').get(), existsSync(app.storagePath('cache'))]).toEqual([false, true]);
  expect(hits).toEqual([
    ['file', 'key'],
    ['array', 'key'],
  ]);
  expect(await diagnose(app)).toMatchObject([{ level: 'ok', subject: 'Cache store file' }]);
});

test("stores obey the application's clock", async () => {
  let now = 0;
  const { cache } = await open({
    providers: [{ register: (app) => app.instance(Clock, { now: () => now }) }],
  });
  await cache.put('key', 1, '1h');
  now = 3_600_000;
  expect(await cache.has('key')).toBe(false);
});

test('a store can have its own driver and prefix, and a mistyped one is refused', async () => {
  const stores = {
    mine: { driver: 'custom', prefix: 'own', maxEntries: 1 },
    array: { driver: 'array', serialize: false },
    wrong: { driver: 'file', folder: 'x' },
  };
  const { manager } = await open({ config: { cache: { stores } } });
  manager.registerDriver('custom', ({ maxEntries }) => memoryDriver({ maxEntries }));
  await manager.store('mine').putMany({ a: 1, b: 2 });
  expect([manager.store('mine').getPrefix(), await manager.store('mine').many(['a', 'b'])]).toEqual([
    'own',
    { b: 2 },
  ]);
  expect(await manager.store('array').increment('count')).toBe(1);
  expect(() => manager.store('wrong')).toThrow(coded('E_OPTION_UNKNOWN'));
  expect(() => manager.store('absent')).toThrow(coded('E_NOT_CONFIGURED'));
});

test('with caching off, doctor warns until locks and limits have a store of their own', async () => {
  const env = { CACHE_STORE: 'null' };
  expect(await diagnose((await open({ env })).app)).toMatchObject([{ level: 'ok' }, { level: 'warning' }]);
  const { app } = await open({ env, config: { cache: { locks: 'file', limiter: 'memory' } } });
  expect([await app.make(LockProvider).lock('name').get(), await app.make(RateLimiter).hit('key')]).toEqual([
    true,
    1,
  ]);
  expect((await diagnose(app)).map(({ level }) => level)).toEqual(['ok', 'ok', 'ok']);
});

test('cache:forget, cache:clear and cache:prune act on the store and the tags that they are given', async () => {
  const { app, cache, manager } = await open();
  const memory = manager.store('memory');
  for (const store of [cache, memory]) await store.putMany({ a: 1, b: 2 });
  await cache.tags('tag').put('c', 3);
  await app.command('cache:forget', { key: 'a' });
  await app.command('cache:forget', { key: 'b', store: 'memory' });
  await app.command('cache:clear', { tags: 'other, tag' });
  await app.command('cache:prune');
  expect([await cache.many(['a', 'b']), await memory.many(['a', 'b'])]).toEqual([{ b: 2 }, { a: 1 }]);
  expect(await cache.tags('tag').has('c')).toBe(false);
  await app.command('cache:clear', { store: 'memory' });
  expect([await cache.has('b'), await memory.has('a')]).toEqual([true, false]);
  await app.command('cache:clear');
  expect(await cache.has('b')).toBe(false);
});

test('cache:table writes TypeScript where the application uses it, and never overwrites', async () => {
  const { app } = await open({ files: { 'tsconfig.json': '{}' } });
  const file = app.path('database/migrations/0001_01_01_000000_create_cache_table.ts');
  await app.command('cache:table');
  expect(readFileSync(file, 'utf8')).toContain('up(schema: Schema)');
  writeFileSync(file, 'edited');
  await app.command('cache:table');
  expect([readFileSync(file, 'utf8'), readdirSync(app.path('database/migrations')).length]).toEqual([
    'edited',
    1,
  ]);
});

describeEachDialect(describe, (dialect) => {
  test.each([[[]], [['cache:table']]])('CACHE_STORE=database works after %j and migrate', async (first) => {
    const { app, cache } = await open({
      env: { ...(await emptyDatabase(dialect)).env, CACHE_STORE: 'database' },
    });
    for (const command of [...first, 'migrate']) await app.command(command);
    await cache.putMany({ a: '😀', A: 1 });
    expect([await cache.increment('A'), await cache.get('a')]).toEqual([2, '😀']);
    await app.command('migrate:rollback');
    expect(await app.make(Database).schema.hasTable('cache')).toBe(false);
  });

  if (dialect === 'sqlite') return;

  test('on a connection of its own, it works while transactions hold the whole pool', async () => {
    const { url, env } = await emptyDatabase(dialect);
    const connections = { [dialect]: { pool: { max: 1 } }, aside: { driver: dialect, url } };
    const { app, cache } = await open({
      env: { ...env, CACHE_STORE: 'database', DB_CACHE_CONNECTION: 'aside' },
      config: { database: { connections } },
    });
    await app.command('migrate');
    expect(await app.make(Database).transaction(() => cache.increment('count'))).toBe(1);
  });
});

describeWithServer(describe, 'redis')('on Redis', () => {
  test('REDIS_URL and the separate variables reach the same server', async () => {
    const url = new URL(await sharedServer('redis'));
    const env = { CACHE_STORE: 'redis', CACHE_PREFIX: crypto.randomUUID() };
    const separate = { REDIS_HOST: url.hostname, REDIS_PORT: url.port, REDIS_PASSWORD: url.password };
    await (await open({ env: { ...env, REDIS_URL: url.href } })).cache.put('key', 1, 60);
    expect(await (await open({ env: { ...env, ...separate } })).cache.get('key')).toBe(1);
  });
});

test("importing the provider loads none of the drivers' libraries", async () => {
  const script = `await import('@tenonjs/cache/provider');
    const { createRequire } = await import('node:module');
    console.log(Object.keys(createRequire(import.meta.url).cache).length);`;
  expect(await runNode(['--input-type=module', '-e', script], { cwd: here('.') })).toMatchObject({
    stdout: '0\n',
  });
});
