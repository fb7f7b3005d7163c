import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { createApplication } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const manifest = { 'package.json': '{ "type": "module" }' };

test("a built application takes modules from dist, and the rest from beside package.json, over its providers' defaults", async () => {
  const base = folder({
    ...manifest,
    '.env': 'APP_ENV=staging\nREGION=eu',
    'config/shop.yaml': 'currency: EUR',
    'config/app.ts': 'throw new Error("the source is not loaded")',
    'dist/config/app.js': 'export default (env) => ({ name: env.get("REGION") });',
  });
  const providers = [{ config: { shop: () => ({ currency: 'USD', open: true }) } }];
  const app = await createApplication({ root: join(base, 'dist'), env: {}, providers });
  expect(app.config.all()).toMatchObject({
    app: { name: 'eu', debug: false },
    shop: { currency: 'EUR', open: true },
  });
  expect([app.environment, app.isProduction]).toEqual(['staging', false]);
  expect(app.storagePath('logs')).toBe(join(base, 'storage/logs'));
});

test('STORAGE_PATH moves the storage', async () => {
  const storage = folder();
  const app = await createApplication({ root: folder(), env: { STORAGE_PATH: storage } });
  expect(app.storagePath('logs')).toBe(join(storage, 'logs'));
});

test('discovery imports modules at any depth, in order, and nothing else', async () => {
  const broken = 'throw new Error("imported")';
  const root = folder({
    ...manifest,
    'jobs/b.js': 'export const value = "b";',
    'jobs/b.ts': broken,
    'jobs/a/nested.mjs': 'export const value = "nested";',
    'jobs/b.d.ts': broken,
    'jobs/b.test.js': broken,
    'jobs/._b.js': broken,
    'jobs/b.js.map': broken,
    'bad/job.js': broken,
  });
  const app = await createApplication({ root, env: {} });
  const found = await app.discover('jobs');
  expect(found.map(({ name, exports }) => [name, exports.value])).toEqual([
    ['a/nested', 'nested'],
    ['b', 'b'],
  ]);
  expect(await app.discover('missing')).toEqual([]);
  await expect(app.discover('bad')).rejects.toMatchObject({
    code: 'E_MODULE_FAILED',
    message: expect.stringContaining('job.js'),
  });
});

test("the environment schema's defaults reach the config, and never replace a value", async () => {
  const envSchema = {
    PORT: { type: 'integer', default: 8080 },
    APP_NAME: { type: 'string', default: 'Default' },
    REGIONS: { type: 'list', default: ['eu', 'us'] },
  };
  const app = await createApplication({ root: folder(), env: { APP_NAME: 'Given' }, envSchema });
  expect([app.config.get('http.port'), app.config.get('app.name')]).toEqual([8080, 'Given']);
  expect(app.env.list('REGIONS')).toEqual(['eu', 'us']);
});
