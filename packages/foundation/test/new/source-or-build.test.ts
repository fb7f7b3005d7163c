import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { prepareBootstrapFile } from '../../src/bootstrap-file.js';

const folder = temporaryFolders(afterAll);
const bin = fileURLToPath(new URL('../../bin/tenon.js', import.meta.url));
const [SOURCE, BUILT] = ['bootstrap/app.ts', 'dist/bootstrap/app.js'];
const named = { 'package.json': '{"devDependencies":{"tsx":"*"}}' };
const installed = { 'node_modules/tsx/index.js': '' };

test.each([
  ['with tsx', { ...named, ...installed }, false, SOURCE],
  ['in production', { ...named, ...installed }, true, BUILT],
  ['without dev dependencies', named, false, BUILT],
  ["with only another package's tsx", { 'package.json': '{}', ...installed }, false, BUILT],
])('the choice between source and build %s', async (_, files, isProduction, expected) => {
  const app = folder({ ...files, [SOURCE]: '', [BUILT]: '' });
  expect(await prepareBootstrapFile(app, isProduction)).toBe(join(app, expected));
});

test('production never falls back on TypeScript', async () => {
  const app = folder({ ...named, ...installed, [SOURCE]: '' });
  await expect(prepareBootstrapFile(app, true)).rejects.toMatchObject({ code: 'E_BUILD_MISSING' });
});

test('--production replaces only the local environment', async () => {
  const bootstrap = 'console.log(process.env.APP_ENV, process.env.APP_DEBUG); process.exit();';
  const run = async (name) => {
    const cwd = folder({ '.env': `APP_ENV=${name}`, [BUILT]: bootstrap });
    return (await runNode([bin, '--production', 'about'], { cwd })).stdout;
  };
  expect(await Promise.all(['local', 'staging'].map(run))).toEqual([
    'production false\n',
    'undefined undefined\n',
  ]);
});

test('tenon test finds nested tests, filters them, and fails with them or without any', async () => {
  const cwd = folder({ 'tests/good.test.js': '', 'tests/deep/bad.test.js': 'process.exitCode = 1;' });
  const runs = [[], ['good'], ['none']].map((filter) => runNode([bin, 'test', ...filter], { cwd }));
  expect(await Promise.all(runs)).toMatchObject([
    { code: 1, stdout: expect.stringContaining('bad.test.js') },
    { code: 0 },
    { code: 1, stderr: expect.stringMatching(/^E_TESTS_MISSING/) },
  ]);
});
