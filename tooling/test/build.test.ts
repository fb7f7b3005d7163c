import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '../src/sandbox/index.js';
import { entry } from './fixture-workspace.js';

const folder = temporaryFolders(afterAll);
const script = fileURLToPath(new URL('../bin/build.js', import.meta.url));

async function build(files, manifest = {}) {
  const exports = { '.': entry('index'), './till': entry('drivers/till') };
  const cwd = folder({
    'package.json': JSON.stringify({ name: 'shop', type: 'module', exports, ...manifest }),
    'tsconfig.build.json': JSON.stringify({
      compilerOptions: { module: 'nodenext', types: [], declaration: true, rootDir: 'src', outDir: 'dist' },
    }),
    'src/drivers/till.ts': "export { Order } from '../orders/order.js';",
    'src/orders/order.ts': 'export class Order {}',
    ...files,
  });
  const result = await runNode([script], { cwd });
  return { ...result, cwd, files: readdirSync(join(cwd, 'dist'), { recursive: true, encoding: 'utf8' }) };
}

test('a published package is bundled, and behaves as its modules would', async () => {
  const { cwd, files, stderr } = await build({
    'dist/stale.js': '',
    'src/index.ts': `
      export { Order } from './orders/order.js';
      export * from './orders/receipt.js';
      export const report = () => import('./report.js');`,
    'src/orders/receipt.ts': `
      export const asset = new URL('../../assets/receipt.html', import.meta.url).href;
      export const hint = 'Pass import.meta.url';
      export const page = ((parts: TemplateStringsArray) => parts[0])\`</script>\`;`,
    'src/report.ts': "console.log('report loaded');",
    'use.js': `
      import { Order, asset, hint, page, report } from 'shop';
      import * as till from 'shop/till';
      const isBeside = asset === new URL('assets/receipt.html', import.meta.url).href;
      console.log(Order.name, till.Order === Order, isBeside, hint, page);
      await report();`,
  });
  expect(stderr).toBe('');
  expect(files).toContain(join('orders', 'receipt.d.ts'));
  expect(files).not.toContain(join('orders', 'receipt.js'));
  expect(files).not.toContain('stale.js');
  const { stdout } = await runNode(['use.js'], { cwd });
  expect(stdout).toBe('Order true true Pass import.meta.url </script>\nreport loaded\n');
});

test('a private package keeps a file for each module', async () => {
  const { files } = await build({}, { private: true });
  expect(files).toContain(join('orders', 'order.js'));
});

test('a class that would lose its name fails the build', async () => {
  const { code, stderr } = await build({
    'src/index.ts': "export { Line as Bought } from './bought.js'; export { Line as Sold } from './sold.js';",
    'src/bought.ts': 'export class Line {}',
    'src/sold.ts': 'export class Line { static make = () => new Line(); }',
  });
  expect(code).toBe(1);
  expect(stderr).toContain('The class Line of');
});

test("the container's build carries the license of the library inside it", () => {
  const file = new URL('../../packages/container/dist/THIRD-PARTY-LICENSES.txt', import.meta.url);
  expect(readFileSync(file, 'utf8')).toMatch(/^inversify \d[^]*Permission is hereby granted/m);
});
