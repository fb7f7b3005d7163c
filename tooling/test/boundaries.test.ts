import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '../src/sandbox/index.js';

const folder = temporaryFolders(afterAll);
const main = fileURLToPath(new URL('../dist/boundaries/main.js', import.meta.url));

async function violations(name, files, manifest = {}) {
  const inPackage = Object.entries({ 'package.json': JSON.stringify(manifest), ...files }).map(
    ([file, text]) => [`packages/${name}/${file}`, text],
  );
  const { code, stderr } = await runNode([main], { cwd: folder(Object.fromEntries(inPackage)) });
  const lines = stderr.split('\n').filter((line) => line.startsWith('packages/'));
  expect(code).toBe(lines.length > 0 ? 1 : 0);
  return lines.map((line) => line.replace(`packages/${name}/`, ''));
}

test('every way to name a sibling is found', async () => {
  const source = `
    import { a } from '@tenonjs/a';
    import type { B } from '@tenonjs/b/provider';
    export * from '@tenonjs/c';
    export { d } from '@tenonjs/d';
    await import(\`@tenonjs/e\`);
    type F = import('@tenonjs/f').F;
    createRequire(import.meta.url)('@tenonjs/g');
    declare module '@tenonjs/h' {}
    import '@tenonjs/testing';
    import '../../i/src/index.js';`;
  const modules = ['a', 'b/provider', 'c', 'd', 'e', 'f', 'g', 'h', 'testing'].map(
    (name) => `@tenonjs/${name}`,
  );
  expect(await violations('queue', { 'src/index.ts': source })).toEqual(
    [...modules, '../../i/src/index.js'].map((module) => `src/index.ts imports ${module}`),
  );
});

test('contracts, the package itself, comments and text pass, and tests may add the test packages', async () => {
  const files = {
    'src/index.ts': `import '@tenonjs/contracts/context'; import '@tenonjs/queue/database'; import '../package.json';
      // import '@tenonjs/cache';
      const hint = "import '@tenonjs/cache'";`,
    'test/a.test.ts':
      "import '@tenonjs/tooling/sandbox'; import '@tenonjs/testing'; import '@tenonjs/cache';",
  };
  expect(await violations('queue', files)).toEqual(['test/a.test.ts imports @tenonjs/cache']);
});

test('a dependency on a sibling is found in every field, and under another name', async () => {
  const manifest = {
    dependencies: { '@tenonjs/contracts': '*', '@tenonjs/testing': '*', cache: 'workspace:@tenonjs/cache@*' },
    peerDependencies: { '@tenonjs/database': '*' },
    devDependencies: { '@tenonjs/testing': '*', '@tenonjs/events': '*' },
  };
  expect(await violations('queue', {}, manifest)).toEqual([
    'package.json has @tenonjs/testing in dependencies',
    'package.json has @tenonjs/cache in dependencies',
    'package.json has @tenonjs/database in peerDependencies',
    'package.json has @tenonjs/events in devDependencies',
  ]);
});

test('contracts depends on nothing, and foundation on any package through its exports', async () => {
  expect(await violations('contracts', {}, { dependencies: { ms: '*' } })).toEqual([
    'package.json has ms in dependencies',
  ]);
  const files = { 'src/index.ts': "import '@tenonjs/queue'; import '../../queue/src/worker.js';" };
  expect(await violations('foundation', files)).toEqual(['src/index.ts imports ../../queue/src/worker.js']);
});
