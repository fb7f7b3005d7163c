import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { checkAlone } from '../src/check-packages/alone.js';
import { Installation } from '../src/check-packages/installation.js';
import { checkTarball } from '../src/check-packages/tarball.js';
import { checkExamples } from '../src/check-packages/together.js';
import { pack } from '../src/pack/pack.js';
import { publishedPackages } from '../src/pack/workspace.js';
import { runNode, temporaryFolders } from '../src/sandbox/index.js';
import { entry, fixturePackage, readme } from './fixture-workspace.js';

const folder = temporaryFolders(afterAll);
const main = fileURLToPath(new URL('../dist/check-packages/main.js', import.meta.url));

const optionalPeer = { peerDependencies: { peer: '*' }, peerDependenciesMeta: { peer: { optional: true } } };
const bundling = (name) => ({
  files: ['dist', 'node_modules'],
  dependencies: { [name]: '*' },
  bundleDependencies: [name],
});
const example = (id, code, options) => fixturePackage(id, { 'README.md': readme(id, code, options) });

// None of these needs a registry.
const fixtures = [
  fixturePackage('companion'),
  fixturePackage(
    'good',
    {
      'dist/driver.js': "import 'peer';",
      'dist/driver.d.ts': "export type { Client } from 'peer';",
      'README.md': `${readme(
        'good',
        `import '@tenonjs/companion';
         import { readFileSync } from 'node:fs';
         console.log(answer, process.argv[2], readFileSync('a/b.yaml', 'utf8').includes('c: d')); // 42 Ada true`,
        { companions: '@tenonjs/companion' },
      )}\n\n\`\`\`yaml\n# a/b.yaml\nc: d\n\`\`\`\n\nRun \`node hello.mjs Ada\`.`,
    },
    { exports: { '.': entry('index'), './driver': entry('driver') }, ...optionalPeer },
  ),
  fixturePackage('engine', {}, { engines: { node: '>=999' } }),
  fixturePackage(
    'script',
    {
      'node_modules/native/package.json':
        '{ "name": "native", "version": "1.0.0", "scripts": { "install": "exit 0" } }',
    },
    bundling('native'),
  ),
  fixturePackage('sibling', { 'dist/index.js': "import '@tenonjs/companion';" }),
  fixturePackage('peer-at-root', { 'dist/index.js': "import 'peer';" }, optionalPeer),
  fixturePackage('top-level-await', { 'dist/index.js': 'export const answer = await 42;' }),
  fixturePackage('lost-type', { 'dist/index.d.ts': "export { answer } from 'a-dev-dependency';" }),
  example('mistyped', 'console.log(answer.length);', { language: 'js' }),
  example('throws', 'throw new Error(`Not ${answer}`);'),
  example('misprints', 'console.log(answer); // 43'),
  example('stays', 'setInterval(() => answer, 1000);'),
  fixturePackage('old-major', {}, { dependencies: { '@tenonjs/companion': '^1.0.0 || ^2.0.0' } }),
  fixturePackage(
    'unlocked',
    { 'node_modules/inner/package.json': '{ "name": "inner", "version": "1.0.1" }' },
    bundling('inner'),
  ),
  fixturePackage('lost-source', { 'dist/index.js.map': '{ "sources": ["../src/index.ts"] }' }),
  fixturePackage('lost-bin', {}, { bin: { tool: './bin/tool.js' } }),
  fixturePackage('bad-specifier', { 'dist/index.d.ts': "export * from './gone.js';" }),
];

let packages;
beforeAll(() => {
  const workspace = folder(Object.assign({}, ...fixtures));
  const tarballs = pack(workspace, folder());
  packages = publishedPackages(workspace).map((one) => ({
    ...one,
    tarball: tarballs.get(one.manifest.name),
  }));
});

const find = (id) => packages.find((one) => one.id === id);
const emptyProject = (platform = {}) =>
  new Installation(folder(), { node: process.execPath, ...platform }, packages);

test('a sound package passes, with its companion, files and arguments', async () => {
  await expect(checkAlone(emptyProject(), find('good'), 30)).resolves.toBeUndefined();
});

test.each(
  [
    ['engine', /engine warning/],
    ['script', /native compiles or runs a script/],
    ['sibling', /Loading every entry failed[^]*@tenonjs\/companion/],
    ['peer-at-root', /Loading every entry failed[^]*'peer'/],
    ['top-level-await', /ERR_REQUIRE_ASYNC_MODULE/],
    ['lost-type', /type check failed[^]*a-dev-dependency/],
    ['mistyped', /type check failed[^]*'length' does not exist/],
    ['throws', /example failed[^]*Not 42/],
    ['misprints', /did not print 43/],
    ['old-major', /companion@1.0.0, not the newest major/, { newest: true }],
    ['unlocked', /inner@1.0.1, which is not in pnpm-lock/, { locked: new Map([['inner', ['1.0.0']]]) }],
  ].map(([id, reason, platform]) => ({ id, reason, platform })),
)('$id fails alone', async ({ id, reason, platform }) => {
  await expect(checkAlone(emptyProject(platform), find(id), 30)).rejects.toThrow(reason);
});

test('a process that stays fails', async () => {
  await expect(checkAlone(emptyProject(), find('stays'), 1)).rejects.toThrow('did not exit by itself');
});

test.each([
  ['lost-source', /index.js.map points to ..\/src\/index.ts/],
  ['lost-bin', /publint failed[^]*tool.js/],
  ['bad-specifier', /attw failed[^]*Internal resolution error/],
])('%s fails as a tarball', async (id, reason) => {
  await expect(checkTarball(find(id).tarball, folder())).rejects.toThrow(reason);
});

test('a failing test of an example fails', async () => {
  const examples = folder({ 'package.json': '{}', 'test/a.test.js': "throw new Error('Wrong total');" });
  await expect(checkExamples(emptyProject(), examples, 30)).rejects.toThrow(/tests failed[^]*Wrong total/);
});

test('a filter that would check nothing is refused', async () => {
  const { code, stderr } = await runNode([main, '--only', 'b'], { cwd: folder(fixturePackage('a')) });
  expect([code, stderr]).toEqual([2, '--only does not take "b". It takes a, together, examples.\n']);
});
