import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '../src/sandbox/index.js';

const folder = temporaryFolders(afterAll);
const main = fileURLToPath(new URL('../dist/check-docs/main.js', import.meta.url));

const lines = (...text) => `${text.join('\n')}\n`;
const example = (...code) => ['```ts', ...code, '```'].join('\n');
const table = (subject, ...cells) =>
  [`| ${subject} |`, '| - |', ...cells.map((it) => `| ${it} |`)].join('\n');

function builtPackage(name, types) {
  const root = `tooling/doc-examples/node_modules/@tenonjs/${name}`;
  return {
    [`${root}/package.json`]: JSON.stringify({ type: 'module', exports: { '.': { types: './index.d.ts' } } }),
    [`${root}/index.d.ts`]: "export * from './all.js';",
    [`${root}/all.d.ts`]: types,
  };
}

function workspace(files = {}) {
  const root = folder({
    '.gitignore': 'node_modules\ndist\n',
    'README.md': table('Page', '[Shop](docs/shop.md), [Errors](docs/errors.md)'),
    'docs/shop.md': '# Shop',
    'tooling/doc-examples/package.json': '{ "type": "module" }',
    'tooling/doc-examples/tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'nodenext', lib: ['es5'], types: [] },
      include: ['context'],
    }),
    'tooling/doc-examples/context/common.ts': lines(
      'export declare const count: number;',
      "export type ConfigFile<Name> = Name extends 'shop' ? { open: boolean } : never;",
    ),
    ...builtPackage(
      'shop',
      'export declare function sell(count: number): void; export declare const twin: 1;',
    ),
    ...builtPackage('bank', 'export declare const twin: 2;'),
    ...files,
  });
  execFileSync('git', ['init', '--quiet'], { cwd: root, env: { PATH: process.env.PATH } });
  return root;
}

async function problemsIn(root, args = ['--write']) {
  const { code, stderr } = await runNode([main, ...args], { cwd: root });
  expect(code).toBe(stderr ? 1 : 0);
  return stderr.split('\n').filter((line) => /^\S+: /.test(line));
}

test('an example may use Tenon, the contexts and the examples above it', async () => {
  const root = workspace({
    'tooling/doc-examples/context/shop.ts': "export { twin } from '@tenonjs/bank'; export const price = 3;",
    'docs/shop.md': lines(
      example('const { total, parts: [first] } = { total: count * price, parts: [1] };'),
      example('sell(total + first);', 'const two: 2 = twin;'),
      example("import { price } from '../app/prices.js';", "const count = 'many';", 'count.charAt(price);'),
      example('// config/shop.ts', 'export default () => ({ open: true });'),
      example('// routes/web.ts', "import settings from '../config/shop.js';", 'settings().open;'),
      '```sh\nnot TypeScript\n```',
    ),
  });
  expect(await problemsIn(root)).toEqual([]);
});

test('each wrong example is reported at its line, also beside one that cannot be parsed', async () => {
  const root = workspace({
    'README.md': lines(example('sell();'), '', table('Page', '[a](docs/shop.md) [b](docs/errors.md)')),
    'tooling/doc-examples/context/shop.ts': 'export declare const order: Missing;',
    'docs/shop.md': lines(
      '# Shop',
      example('', "sell('three');"),
      example('twin;'),
      example('sell(1);', 'open: true, }'),
      example('// config/shop.ts', "export default () => ({ open: 'yes' });"),
      '- In a list:\n\n  ```typescript\n  count.length;\n  ```',
    ),
  });
  const places = (await problemsIn(root)).map((problem) => /^\S+( TS\d+)?/.exec(problem)[0]);
  expect(places.sort()).toEqual([
    'README.md:2: TS2554',
    'docs/shop.md:11:',
    'docs/shop.md:15: TS2322',
    'docs/shop.md:20: TS2339',
    'docs/shop.md:4: TS2345',
    'docs/shop.md:7: TS2304',
    'tooling/doc-examples/context/shop.ts:1: TS2304',
  ]);
});

test('links, anchors and images must lead to what a clone has', async () => {
  const root = workspace({
    'docs/shop.md': lines('# Shop', '## `sell()`, twice', '## Errors', '## Errors', '```sh\n# Comment\n```'),
    'docs/a picture.png': '',
    'dist/built.js': '',
    'packages/shop/README.md': lines(
      '[a](../../docs/shop.md#sell-twice) [b](/docs/shop.md#errors-1) ![c](../../docs/a%20picture.png)',
      '[d](../../docs/) [e](https://example.com/gone) `[f](gone.md)`',
      '[a](gone.md)',
      '[b](../../docs/shop.md#comment)',
      '[c](#nowhere)',
      '![d](gone.png)',
      '[e](../../dist/built.js)',
      'An <img src="lost.png">',
      '',
      '[f]: ../../docs/Shop.md',
    ),
  });
  expect(await problemsIn(root)).toEqual(
    [
      '3: gone.md is not in the repository.',
      '4: docs/shop.md has no heading #comment.',
      '5: packages/shop/README.md has no heading #nowhere.',
      '6: gone.png is not in the repository.',
      '7: ../../dist/built.js is not in the repository.',
      '8: lost.png is not in the repository.',
      '10: ../../docs/Shop.md is not in the repository.',
    ].map((problem) => `packages/shop/README.md:${problem}`),
  );
});

test('a page must be in the table of pages or in an index that it leads to', async () => {
  const root = workspace({
    'docs/shop.md': lines('See [prose](mentioned.md).', '', table('Page', '[Till](till.md)')),
    'docs/till.md': '',
    'docs/mentioned.md': table('Page', '[Below](below.md)'),
    'docs/below.md': '',
  });
  expect((await problemsIn(root)).map((problem) => problem.split(':')[0])).toEqual([
    'docs/below.md',
    'docs/mentioned.md',
  ]);
});

test('the codes in the source and in the tables must be the same', async () => {
  const root = workspace({
    'packages/shop/src/errors.ts': `fail('E_SOLD_OUT'); fail('E_SECRET'); code === 'E_OLD'; ['E_OLD'].includes(code);`,
    'docs/shop.md': lines('`E_SECRET` is only mentioned.', '', table('Code', '`E_SOLD_OUT`, `E_OLD`')),
  });
  expect(await problemsIn(root)).toEqual([
    'packages/shop/src/errors.ts: E_SECRET is in the first column of no table in docs/.',
    'docs/shop.md:5: No package gives E_OLD.',
  ]);
});

test('the index of codes is written on request, and is otherwise only compared', async () => {
  const root = workspace({
    'packages/shop/src/errors.ts': `fail('E_SOLD_OUT');`,
    'docs/shop.md': lines('# Shop', '## Errors', table('Code', '`E_SOLD_OUT`')),
    'docs/errors.md': '# Error codes',
  });
  expect(await problemsIn(root, [])).toEqual([
    expect.stringMatching(/^docs\/errors.md:1: It is out of date/),
  ]);
  expect(await problemsIn(root)).toEqual([]);
  expect(readFileSync(join(root, 'docs/errors.md'), 'utf8')).toContain(
    '- `E_SOLD_OUT` (shop): [Shop](shop.md#errors)\n',
  );
});
