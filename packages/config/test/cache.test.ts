import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startNode, waitUntil, writeFiles } from '@tenonjs/tooling/sandbox';
import { cacheConfig, loadConfig } from '../src/index.js';
import { failure, folder, project } from './project.js';

const VERSION_1 = readFileSync(join(import.meta.dirname, 'fixtures/config-cache-v1.json'), 'utf8');

test('the cache is private, and is read instead of the files and the defaults', async () => {
  const defaults = [{ mail: (env) => ({ from: 'a', user: env.get('NONE'), lists: [[], {}] }) }];
  const { root, source } = project(
    { 'config/app.yaml': 'name: old', 'cache/config.json': '' },
    {},
    { defaults },
  );
  chmodSync(source.cacheFile, 0o644);
  const before = (await loadConfig(source)).all();
  await cacheConfig(source);
  writeFiles(root, { 'config/app.yaml': '\t: broken' });
  defaults[0].mail = () => ({ from: 'changed' });
  expect((await loadConfig(source)).all()).toStrictEqual(before);
  expect(statSync(source.cacheFile).mode & 0o777).toBe(0o600);
});

test('a cache of version 1 is read', async () => {
  const { source, warnings } = project({ 'cache/config.json': VERSION_1 });
  expect((await loadConfig(source)).get('app')).toEqual({
    name: 'Café',
    debug: false,
    port: 3000,
    hosts: ['a.example'],
    proxy: null,
  });
  expect(warnings).toEqual([]);
});

test.each([
  ['is cut short', VERSION_1.slice(0, 70), {}, 'is damaged'],
  ['is empty', '', {}, 'is damaged'],
  ['holds no values', '{"version":1,"environment":"production"}', {}, 'is damaged'],
  ['holds __proto__', VERSION_1.replace('proxy', '__proto__'), {}, 'is damaged'],
  ['is from a later release', VERSION_1.replace('"version":1', '"version":2'), {}, 'version 2'],
  ['is for another environment', VERSION_1, { APP_ENV: 'testing' }, '"production", not "testing"'],
  ["lacks a package's section", VERSION_1.replace('"app"', '"other"'), {}, 'lacks the section "app"'],
])('a cache that %s gives way to the files, with a warning', async (_, cache, real, reason) => {
  const files = { 'cache/config.json': cache, 'config/app.yaml': 'name: file' };
  const { source, warnings } = project(files, real, { defaults: [{ app: () => ({}) }] });
  expect((await loadConfig(source)).get('app.name')).toBe('file');
  expect(warnings).toMatchObject([{ file: source.cacheFile, message: expect.stringContaining(reason) }]);
});

test('values that the cache would change are refused by path, and the old cache stays', async () => {
  const app = () => ({ at: new Date(), hook() {}, limits: [1, Infinity, undefined], id: 1n, map: new Map() });
  const { source } = project({ 'cache/config.json': VERSION_1 }, {}, { defaults: [{ app }] });
  await expect(cacheConfig(source)).rejects.toMatchObject(
    failure('E_CONFIG_NOT_CACHEABLE', 'app.at, app.hook, app.limits.1, app.limits.2, app.id, app.map'),
  );
  expect(readFileSync(source.cacheFile, 'utf8')).toBe(VERSION_1);
});

test('a cache that cannot be written gives a coded error', async () => {
  await expect(cacheConfig(project({ cache: 'a file' }).source)).rejects.toMatchObject(
    failure('E_FILE_UNWRITABLE', 'config.json'),
  );
});

test('a reader sees a whole cache while processes rewrite it, and after they are killed', async () => {
  const dir = folder();
  const writers = [1, 2].map(() => startNode([join(import.meta.dirname, 'fixtures/cache-forever.js'), dir]));
  const read = () => JSON.parse(readFileSync(join(dir, 'cache/config.json'), 'utf8')).values.app;
  try {
    await Promise.all(writers.map((writer) => writer.waitForOutput(/cached/)));
    const rounds = new Set();
    await waitUntil('several rounds were seen', () => {
      for (let reads = 0; reads < 20; reads++) rounds.add(read().round);
      return rounds.size > 10;
    });
  } finally {
    await Promise.all(writers.map((writer) => writer.stop('SIGKILL')));
  }
  expect(read().filler).toHaveLength(500_000);
});
