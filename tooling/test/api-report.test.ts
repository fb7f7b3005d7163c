import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { reportOf } from '../src/api-report/report.js';
import { publishedPackages } from '../src/pack/workspace.js';
import { runNode, temporaryFolders, writeFiles } from '../src/sandbox/index.js';
import { entry, fixturePackage } from './fixture-workspace.js';

const folder = temporaryFolders(afterAll);
const main = fileURLToPath(new URL('../dist/api-report/main.js', import.meta.url));

const built = {
  'dist/index.d.ts': `
    export { Shop, open, type Till } from './shop.js';
    export { Clock } from '@tenonjs/contracts';
    export * as units from './units.js';`,
  'dist/shop.d.ts': `
    import type { Kysely } from 'kysely';
    /** A comment. */
    export declare class Shop { #private; constructor(db: Kysely); stock(): import('./stock.js').Stock; }
    export declare class Till {}
    export declare function open(at: Date): Shop;
    export declare function open(at: string): Shop;
    export declare const internal: 1;`,
  'dist/stock.d.ts': 'type Count = number; export interface Stock { left: Count } export {};',
  'dist/units.d.ts': "export declare const metre: 'm';",
  'dist/provider.d.ts': `
    declare module '@tenonjs/contracts' { interface ConfigShape { shop: boolean } }
    export declare class ShopServiceProvider {}`,
  'dist/provider.js': `export class ShopServiceProvider {
    commands = [{ name: 'shop:open', arguments: { day: {} }, options: { openAt: { default: 9, description: 'Hour' } } }];
  }`,
};

function workspace(from = '', to = '') {
  const files = Object.entries(built).map(([file, text]) => [file.replace(from, to), text.replace(from, to)]);
  const exports = { '.': entry('index'), './provider': entry('provider') };
  return folder(fixturePackage('shop', Object.fromEntries(files), { exports }));
}

const report = (from, to) => reportOf(publishedPackages(workspace(from, to))[0]);

test.each([
  ['a removed export', ' open,', ''],
  ['a renamed export', ' open,', ' open as start,'],
  ['a class that becomes a type', '{ Shop,', '{ type Shop,'],
  ['a removed re-export', '{ Clock }', '{}'],
  ['a member of a namespace', "'m'", "'cm'"],
  ['a parameter', 'at: string', 'at: number'],
  ['a type that is only reached', 'Count = number', 'Count = bigint'],
  ['the origin of a type', "'kysely'", "'knex'"],
  ['an augmentation', 'shop: boolean', 'shop: string'],
  ['a flag', 'openAt', 'opensAt'],
  ["a flag's default", 'default: 9', 'default: 8'],
])('%s changes the report', async (_change, from, to) => {
  expect(await report(from, to)).not.toBe(await report());
});

test.each([
  ['a comment', 'A comment', 'Another'],
  ['what no entry reaches', 'internal: 1', 'internal: 2'],
  ['a moved file', /stock\.(?=js|d\.ts)/, 'inventory.'],
  ["a flag's help", 'Hour', 'The hour'],
])('%s leaves the report as it is', async (_change, from, to) => {
  expect(await report(from, to)).toBe(await report());
});

test('the check passes once written, and fails with a diff when an export goes', async () => {
  const cwd = workspace();
  await runNode([main, '--write'], { cwd });
  expect((await runNode([main], { cwd })).code).toBe(0);

  writeFiles(join(cwd, 'packages/shop'), {
    'dist/index.d.ts': built['dist/index.d.ts'].replace(' open,', ''),
  });
  const { code, stderr } = await runNode([main], { cwd });
  expect(code).toBe(1);
  expect(stderr).toContain('--- packages/shop/api.txt');
  expect(stderr).toContain('\n-function open(at: Date): Shop;\n');
  expect(stderr).toContain('run "npm run api -- --write"');
});
