import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, jest, test } from '@jest/globals';
import { loadEnv } from '@tenonjs/config';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { runNew } from '../../src/new/run-new.js';

const folder = temporaryFolders(afterAll);
const ids = readdirSync(new URL('../../..', import.meta.url));
const tarballs = Object.fromEntries(ids.map((id) => [`tenonjs-${id}-0.1.0.tgz`, id]));
const packs = folder(tarballs);
afterEach(() => void jest.restoreAllMocks());

function tenonNew(...args) {
  let output = '';
  for (const stream of [process.stdout, process.stderr]) {
    jest.spyOn(stream, 'write').mockImplementation((text) => Boolean((output += text)));
  }
  return { code: runNew(['--packs', packs, ...args]), output };
}

const manifestIn = (app) => JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));

test('each application has a private key of its own, and carries the tarballs that it names', () => {
  const [app, other] = [folder(), join(folder(), 'deep/er')];
  expect([tenonNew(app).code, tenonNew(other).code]).toEqual([0, 0]);

  const [key, otherKey] = [app, other].map((dir) => loadEnv({ dir, env: {} }).get('APP_KEY'));
  expect(key).toMatch(/^base64:.{44}$/);
  expect(key).not.toBe(otherKey);
  expect(statSync(join(app, '.env')).mode & 0o077).toBe(0);
  expect(readFileSync(join(app, '.env.example'), 'utf8')).toMatch(/^APP_KEY=$/m);
  expect(readFileSync(join(app, '.gitignore'), 'utf8')).toMatch(/^\.env$/m);

  const { dependencies, devDependencies } = manifestIn(app);
  for (const id of ids) {
    const source = { ...dependencies, ...devDependencies }[`@tenonjs/${id}`];
    expect(source).toBe(`file:vendor/tenonjs-${id}-0.1.0.tgz`);
    expect(readFileSync(join(app, source.slice('file:'.length)), 'utf8')).toBe(id);
  }
});

test.each([
  ['My App', 'my-app', 'My App'],
  ['Café "$HOME" $&', 'cafe-home', 'Café HOME'],
  ['C# 100%', 'c-100', 'C 100'],
  ['商店', 'app', '商店'],
  ['._.', 'app', 'App'],
])('the folder %s gives a valid package name and a readable .env', (name, packageName, title) => {
  const dir = join(folder(), name);
  expect(tenonNew(dir).code).toBe(0);
  expect(manifestIn(dir).name).toBe(packageName);
  expect(loadEnv({ dir, env: {} }).get('APP_NAME')).toBe(title);
});

test('a folder with anything in it, or a file, is left as it is', () => {
  const taken = folder({ '.keep': 'mine' });
  for (const target of [taken, join(taken, '.keep')]) {
    expect(tenonNew(target)).toEqual({ code: 1, output: expect.stringMatching(/^E_FOLDER_NOT_EMPTY/) });
  }
  expect(tenonNew(join(taken, '.keep/app')).output).toMatch(/^E_FOLDER_UNWRITABLE/);
  expect(readdirSync(taken)).toEqual(['.keep']);
});

test.each([
  ['E_FOLDER_INVALID', 1, (app) => [join(app, 'what?')]],
  ['E_PACKS_MISSING', 1, (app) => [app, '--packs', folder()]],
  ['E_PACKS_AMBIGUOUS', 1, (app) => [app, '--packs', folder({ ...tarballs, 'tenonjs-orm-0.2.0.tgz': '' })]],
  ['E_ARGUMENT_MISSING', 2, () => []],
  ['E_ARGUMENT_UNEXPECTED', 2, (app) => [app, 'shop']],
  ['E_OPTION_INVALID', 2, (app) => [app, '--force']],
])('%s writes nothing', (reason, code, argsFor) => {
  const app = join(folder(), 'app');
  expect(tenonNew(...argsFor(app))).toEqual({
    code,
    output: expect.stringMatching(`^${reason}: .*\nHint: `),
  });
  expect(existsSync(app)).toBe(false);
});
