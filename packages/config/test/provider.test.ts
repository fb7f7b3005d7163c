import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Application, ConfigRepository } from '@tenonjs/contracts';
import { writeFiles } from '@tenonjs/tooling/sandbox';
import { ConfigSource, loadConfig } from '../src/index.js';
import { ConfigServiceProvider } from '../src/provider.js';
import { failure, project } from './project.js';

const provider = new ConfigServiceProvider();

/** As much of an application as the provider uses. `run` gives the lines that a command prints. */
async function start({ root, source }, providers = []) {
  const services = new Map([
    [ConfigSource, source],
    [ConfigRepository, await loadConfig(source)],
  ]);
  const app = { env: source.env, providers, path: () => root, make: (key) => services.get(key) };
  services.set(Application, app);
  const run = async (name, args = {}, options = {}) => {
    const lines = [];
    const line = (text) => lines.push(text);
    const io = {
      line,
      info: line,
      success: line,
      table: (_, rows) => rows.map((row) => line(row.join(' = '))),
    };
    const command = provider.commands.find((found) => found.name === name);
    await command.handle({ args, options, io }, ...command.inject.map(app.make));
    return lines;
  };
  return { app, run };
}

test('config:cache reads the files again, and doctor says when the cache is stale', async () => {
  const shop = project({ 'config/app.yaml': 'name: old\npassword: ${PASSWORD:one}' });
  await (await start(shop)).run('config:cache');
  const { app, run } = await start(shop);
  expect(provider.about(app)).toEqual({ Config: 'cached' });
  expect((await provider.diagnose(app)).map(({ level }) => level)).toEqual(['ok', 'ok', 'ok']);

  writeFiles(shop.root, { 'config/app.yaml': 'name: new\npassword: ${PASSWORD:one}' });
  shop.source.env.set('PASSWORD', 'hunter2');
  expect((await provider.diagnose(app)).at(-1)).toMatchObject({
    level: 'warning',
    message: 'It is stale: the files and the environment differ at app.name, app.password.',
  });
  await run('config:cache');
  expect(await (await start(shop)).run('config:show', { path: 'app.name' })).toEqual(['new']);
});

test('config:clear removes a damaged cache', async () => {
  const shop = project({ 'cache/config.json': '{' });
  const { app, run } = await start(shop);
  expect(provider.about(app)).toEqual({ Config: 'not cached' });
  expect((await provider.diagnose(app)).at(-1)).toMatchObject({ level: 'warning', subject: 'Config cache' });
  await run('config:clear');
  expect(existsSync(shop.source.cacheFile)).toBe(false);
  expect(await run('config:clear')).toEqual(['The config is not cached.']);
});

test('doctor reports warnings of .env, and a broken file that the cache hides', async () => {
  const shop = project({ '.env': 'A=b#c' });
  const { app, run } = await start(shop);
  await run('config:cache');
  writeFiles(shop.root, { 'config/app.yaml': 'a:\n\tb: 1' });
  expect(await provider.diagnose(app)).toMatchObject([
    { level: 'warning', message: expect.stringContaining('.env:1') },
    { level: 'error', message: expect.stringContaining('app.yaml:2') },
  ]);
});

test("config:publish copies the providers' files", async () => {
  const shop = project({ source: 'from: a' });
  const publishes = [
    { package: 'mail', groups: ['config'], source: join(shop.root, 'source'), target: 'mail.yaml' },
  ];
  const { run } = await start(shop, [provider, { publishes }]);
  expect(await run('config:publish', { package: 'mail' })).toEqual(['Created config/mail.yaml.']);
  expect(await run('config:publish')).toEqual(['Kept config/mail.yaml. Pass --force to replace it.']);
  expect(await run('config:publish', {}, { group: 'config', force: true })).toEqual([
    'Replaced config/mail.yaml.',
  ]);
});

describe('config:show', () => {
  const showing = async (app) => (await start(project({}, {}, { defaults: [{ app: () => app }] }))).run;

  test('lists values by path, and names what there is when a path is missing', async () => {
    const run = await showing({
      name: 'Shop',
      hosts: ['a'],
      none: [],
      password: '',
      useKey: true,
      db: new Map(),
    });
    expect(await run('config:show')).toEqual([
      'app.name = Shop',
      'app.hosts.0 = a',
      'app.none = []',
      'app.password = ',
      'app.useKey = true',
      'app.db = [Map]',
    ]);
    await expect(run('config:show', { path: 'app.nmae.x' })).rejects.toMatchObject({
      ...failure('E_CONFIG_MISSING', 'app.nmae.x'),
      hint: expect.stringContaining('app has: name, hosts'),
    });
  });

  test.each([
    'key',
    'DB_PASSWORD',
    'secretAccessKey',
    'apikey',
    'previousKeys',
    'credentials',
    'Authorization',
  ])('masks whatever is under %s, unless asked to reveal it', async (key) => {
    const run = await showing({ [key]: { list: ['hunter2'] } });
    const path = `app.${key}.list.0`;
    expect(await run('config:show')).toEqual([`${path} = ********`]);
    expect(await run('config:show', { path })).toEqual(['********']);
    expect(await run('config:show', { path }, { reveal: true })).toEqual(['hunter2']);
  });

  test.each([
    ['postgres://shop:hunter2@db:5432/shop', 'postgres://shop:********@db:5432/shop'],
    ['redis://:hun@ter/2#x@cache', 'redis://:********@cache'],
    ['https://hunter2@errors.example/1', 'https://********@errors.example/1'],
    ['shop:hunter2@tcp(db)/shop', 'shop:********@tcp(db)/shop'],
    ['postgres://db/shop?password=hun@ter2&ssl=1', 'postgres://db/shop?password=********&ssl=1'],
    ['Server=db;Password=hunter 2;Port=1', 'Server=db;Password=********;Port=1'],
    ['host=db password=hunter2 port=1', 'host=db password=******** port=1'],
    ['https://chat.example/api/webhooks/1/hunter2', 'https://chat.example/api/webhooks/********'],
    [new URL('amqp://shop:hunter2@mq'), 'amqp://shop:********@mq'],
    ['shop@mail.example', 'shop@mail.example'],
    ['http://localhost:3000/?page=1', 'http://localhost:3000/?page=1'],
  ])('shows %s as %s', async (url, shown) => {
    expect(await (await showing({ url }))('config:show', { path: 'app.url' })).toEqual([shown]);
  });
});
