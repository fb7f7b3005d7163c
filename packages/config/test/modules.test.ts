import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runNode } from '@tenonjs/tooling/sandbox';
import { failure, folder } from './project.js';

// A real process, because jest replaces the module loader.
async function load(files, moduleDir = '.') {
  const dir = folder(files);
  const script = join(import.meta.dirname, 'fixtures/load.js');
  return JSON.parse((await runNode([script, dir, join(dir, moduleDir)], { env: { PORT: '80' } })).stdout);
}

test('TypeScript and JavaScript modules give a function or an object', async () => {
  const { values } = await load({
    'app.ts': `import type { Env } from '@tenonjs/contracts';
      import { Level } from './parts/level.js';
      // Not module.exports.
      export default (env: Env): object => ({ port: env.int('PORT'), level: Level.High });`,
    'parts/level.ts': "export enum Level { High = 'high' }",
    'database.mts': "export default { default: 'sqlite' } as const;",
    'mail.mjs': 'export default async () => ({ from: "a" });',
    'old.cjs': 'module.exports = { n: 1 };',
    'older.cts': 'module.exports = { default: "x" as string };',
    'wide.ts': Buffer.from('\uFEFFexport default { name: "é" };', 'utf16le'),
    'western.mjs': Buffer.from('export default { name: "\x80" };', 'latin1'),
    'production/app.ts': 'export default { live: true };',
  });
  expect(values).toEqual({
    app: { port: 80, level: 'high', live: true },
    database: { default: 'sqlite' },
    mail: { from: 'a' },
    old: { n: 1 },
    older: { default: 'x' },
    wide: { name: 'é' },
    western: { name: '€' },
  });
});

test('a built application reads modules from its output and data from its source, and loads no compiler', async () => {
  const files = {
    'app.ts': 'throw new Error("source")',
    'mail.json': '{ "from": "source" }',
    'dist/package.json': '{ "type": "module" }',
    'dist/mail.json': '{ "from": "copy" }',
    'dist/app.js': 'export default { built: true };',
    'dist/app.js.map': '{}',
    'dist/app.d.ts': 'export default {};',
    'dist/production/app.js': 'export default { live: true };',
  };
  expect(await load(files, 'dist')).toEqual({
    values: { app: { built: true, live: true }, mail: { from: 'source' } },
    loaded: [],
  });
});

test('each library is loaded when a file needs it', async () => {
  const files = { 'a.ts': 'export default {}', 'b.yaml': Buffer.from('a: é', 'latin1') };
  expect((await load(files)).loaded).toEqual(['iconv-lite', 'jiti', 'yaml']);
});

test.each([
  ['app.ts', 'const a = 1;\nexport default {\n  a: ,\n};', 'E_CONFIG_SYNTAX', 'app.ts:3: '],
  ['app.mjs', 'const a = 1;\nexport default {\n  a: ,\n};', 'E_CONFIG_SYNTAX', 'app.mjs:3: '],
  [
    'app.ts',
    'type A = 1;\n\nexport default () => ({\n  a: missing,\n});',
    'E_CONFIG_MODULE_FAILED',
    'app.ts:4: missing',
  ],
  ['app.mjs', '\nthrow new Error("no");', 'E_CONFIG_MODULE_FAILED', 'app.mjs:2: no'],
  ['app.ts', 'export const app = {};', 'E_CONFIG_INVALID', 'app.ts: '],
  ['app.ts', 'const app = {};', 'E_CONFIG_INVALID', 'app.ts: '],
  ['app.mjs', 'export default () => { a: 1 };', 'E_CONFIG_INVALID', 'app.mjs: '],
  ['app.mjs', 'export default (env) => ({ a: env.bool("PORT") });', 'E_ENV_INVALID', 'PORT'],
])('a fault in %s is named (%#)', async (name, text, code, message) => {
  expect(await load({ [name]: text })).toMatchObject(failure(code, message));
});
