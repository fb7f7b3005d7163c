import { existsSync, readFileSync } from 'node:fs';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import {
  DatabaseConnections,
  EventDispatcher,
  Logger,
  PackageMigrations,
  QueryExecuted,
  token,
} from '@tenonjs/contracts';
import { Database, DatabaseManager } from '@tenonjs/database';
import { sqliteDriver } from '@tenonjs/database/sqlite';
import { createApplication } from '@tenonjs/foundation';
import { DB } from '@tenonjs/foundation/facades';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, testDatabases } from '@tenonjs/tooling/servers';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.close())));
const makeFolder = temporaryFolders(afterAll);
const freshDatabase = testDatabases(afterAll);

async function open({ root = new URL('fixtures/shop/', import.meta.url), env = {}, ...options } = {}) {
  const app = await createApplication({
    root,
    env: { APP_ENV: 'local', STORAGE_PATH: makeFolder(), ...env },
    ...options,
  });
  opened.push(app);
  await app.boot();
  return app;
}

const output = async (app, name, input?) => (await app.command(name, input)).output;
const products = (app) => app.make(Database).table('products').orderBy('name').pluck('name');

describeEachDialect(describe, (dialect) => {
  test('the commands migrate, seed, roll back and start afresh, with only the environment set', async () => {
    const app = await open({ env: (await freshDatabase(dialect)).env });
    const { schema } = app.make(Database);
    expect(app.make(Database).dialect).toBe(dialect);
    expect(await output(app, 'migrate', { pretend: true })).toMatch(
      /-- 2026_01_01_create_products\ncreate table .products./,
    );
    expect(await output(app, 'migrate:status')).toMatch(
      /create_jobs_table\W+pending.*create_products\W+pending/s,
    );

    expect(await output(app, 'migrate', { seed: true, step: true })).toMatch(
      /create_jobs_table.*create_products.*add_price.*Seeded ProductSeeder/s,
    );
    expect([await products(app), await output(app, 'migrate')]).toEqual([
      ['local'],
      expect.stringContaining('Nothing to migrate'),
    ]);
    await app.command('migrate:rollback');
    expect(await output(app, 'migrate:status')).toMatch(/create_products\W+ran.*add_price\W+pending/s);
    expect([await schema.getColumnListing('products'), await products(app)]).toEqual([
      ['id', 'name'],
      ['local'],
    ]);

    await app.command('migrate:refresh');
    expect(await products(app)).toEqual([]);
    await app.command('db:seed', { class: 'ProductSeeder' });
    await app.command('migrate:fresh', { seed: true });
    expect(await products(app)).toEqual(['local']);
    expect(await output(app, 'doctor')).toContain(`${dialect} answers`);
    await app.command('migrate:reset');
    expect(await schema.getTableListing()).toEqual(['migrations']);
  });

  if (dialect === 'sqlite') return;

  test('the separate variables reach the server, and so does DB_URL by itself', async () => {
    const { url } = await freshDatabase(dialect);
    const { hostname, port, pathname, username, password } = new URL(url);
    const separate = {
      DB_HOST: hostname,
      DB_PORT: port,
      DB_DATABASE: pathname.slice(1),
      DB_USERNAME: username,
      DB_PASSWORD: password,
    };
    await (
      await open({ env: { DB_CONNECTION: dialect === 'mysql' ? 'mariadb' : 'pgsql', ...separate } })
    ).command('migrate', { seed: true });
    expect(await products(await open({ env: { DB_URL: url, DB_PORT: '' } }))).toEqual(['local']);
  });
});

test('in production, migrate runs as it is, and what can destroy data needs --force', async () => {
  const app = await open({ env: { APP_ENV: 'production' } });
  await app.command('migrate');
  await app.command('db:seed', { force: true });
  for (const [name, input] of [
    ['migrate:rollback'],
    ['migrate:reset'],
    ['migrate:refresh'],
    ['migrate:fresh'],
    ['db:seed'],
    ['migrate', { seed: true }],
  ]) {
    await expect(app.command(name, input)).rejects.toMatchObject({ code: 'E_FORCE_REQUIRED' });
  }
  expect(await output(app, 'migrate:reset', { pretend: true })).toContain('drop table "products"');
  expect(await products(app)).toEqual(['production']);
  await app.command('migrate:fresh', { force: true });
  expect(await products(app)).toEqual([]);
});

test('SQLite is the default, in a storage folder that it creates', async () => {
  const app = await open({ env: { STORAGE_PATH: `${makeFolder()}/new/storage` } });
  await app.command('migrate');
  expect(existsSync(app.storagePath('database.sqlite'))).toBe(true);
});

test('a named connection, also on an added driver, has migrations of its own', async () => {
  const app = await open({ config: { database: { connections: { archive: { driver: 'custom' } } } } });
  app.make(DatabaseManager).extend('custom', () => sqliteDriver({ filename: ':memory:' }));
  await app.command('migrate', { database: 'archive', path: 'database/archive' });
  expect(await app.make(DatabaseConnections).connection('archive').schema.getTableListing()).toEqual([
    'migrations',
    'receipts',
  ]);
  expect(await app.make(Database).schema.getTableListing()).toEqual([]);
});

test("a package's migrations run among the application's, by name", async () => {
  const Source = token('migrations');
  const up = (db) => db.table('products').insert({ name: 'between' });
  const register = (app) => {
    app.instance(Source, { migrations: [{ name: '2026_01_01_fill', up, down: async () => {} }] });
    app.tag([Source], PackageMigrations);
  };
  const app = await open({ providers: [{ register }] });
  expect(await output(app, 'migrate')).toMatch(/create_products.*fill.*add_price/s);
  expect(await products(app)).toEqual(['between']);
});

test('a file that is no migration, and a seeder that does not exist, are named', async () => {
  const root = makeFolder({
    'package.json': '{ "type": "module" }',
    'database/migrations/empty.js': 'export {};',
  });
  await expect((await open({ root })).command('migrate')).rejects.toMatchObject({
    code: 'E_MIGRATION_INVALID',
    message: expect.stringContaining('empty'),
  });
  await expect((await open()).command('db:seed', { class: 'Nope' })).rejects.toMatchObject({
    code: 'E_SEEDER_MISSING',
    hint: expect.stringContaining('product-seeder'),
  });
});

test('queries reach listeners, failed callbacks reach the log, and the connection closes with the application', async () => {
  const logged = [];
  const app = await open({
    providers: [
      { register: (self) => self.instance(Logger, { error: (_, { error }) => logged.push(error) }) },
    ],
  });
  const seen = [];
  app.make(EventDispatcher).listen(QueryExecuted, ({ sql, connection }) => void seen.push([sql, connection]));
  const failure = new Error('no');
  await app.run(() =>
    DB.transaction(() => DB.select('select 1').then(() => DB.afterCommit(() => Promise.reject(failure)))),
  );
  expect([seen, logged]).toEqual([[['select 1', 'sqlite']], [failure]]);
  const db = app.make(Database);
  await app.close();
  await expect(db.select('select 1')).rejects.toMatchObject({ code: 'E_DATABASE_CLOSED' });
});

test('its config can be published and cached', async () => {
  const root = makeFolder({ 'package.json': '{ "type": "module" }' });
  const app = await open({ root });
  await app.command('config:cache');
  expect(await (await open({ root })).make(Database).select('select 1 as one')).toEqual([{ one: 1 }]);
  await app.command('config:publish', { package: '@tenonjs/database' });
  expect(readFileSync(`${root}/config/database.ts`, 'utf8')).toContain('DB_CONNECTION');
});
