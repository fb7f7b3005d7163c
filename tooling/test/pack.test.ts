import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { pack } from '../src/pack/pack.js';
import { temporaryFolders } from '../src/sandbox/index.js';
import { entry, fixturePackage } from './fixture-workspace.js';

const folder = temporaryFolders(afterAll);

test('a tarball stands without the repository, and replaces the older one', () => {
  const workspace = folder({
    ...fixturePackage('a', {}, { version: '2.3.4' }),
    ...fixturePackage(
      'b',
      { 'README.md': '[B](../../docs/b.md#use), [root](../../README.md)', 'test/b.test.ts': '' },
      {
        dependencies: { '@tenonjs/a': 'workspace:^' },
        devDependencies: { '@tenonjs/tooling': 'workspace:*' },
      },
    ),
    'docs/a.md': '',
    'docs/b.md': '[`A`](a.md) [up](#use) [web](https://example.com/) `c[0](d)`\n```js\nc[0](d)\n```',
    'packs/tenonjs-a-0.0.1.tgz': '',
    'packs/mine.tgz': '',
  });
  const tarball = pack(workspace, join(workspace, 'packs')).get('@tenonjs/b');
  const tar = (...args) => execFileSync('tar', args, { encoding: 'utf8' });
  const read = (file) => tar('-xzOf', tarball, `package/${file}`);

  expect(readdirSync(join(workspace, 'packs'))).toEqual([
    'mine.tgz',
    'tenonjs-a-2.3.4.tgz',
    'tenonjs-b-1.0.0.tgz',
  ]);
  expect(tar('-tzf', tarball).trim().replaceAll('package/', '').split('\n').toSorted()).toEqual([
    'LICENSE',
    'README.md',
    'dist/index.d.ts',
    'dist/index.js',
    'docs/b.md',
    'package.json',
  ]);
  expect(JSON.parse(read('package.json')).dependencies).toEqual({ '@tenonjs/a': '^2.3.4' });
  expect(read('package.json')).not.toContain('workspace:');
  expect(read('README.md')).toBe("[B](docs/b.md#use), root (`README.md` in Tenon's repository)");
  expect(read('docs/b.md')).toBe(
    "`A` (`docs/a.md` in Tenon's repository) [up](#use) [web](https://example.com/) `c[0](d)`\n```js\nc[0](d)\n```",
  );
});

test.each([
  [{ exports: { '.': entry('gone') } }, 'packages/a/dist/gone.js is missing'],
  [{ dependencies: { '@tenonjs/tooling': 'workspace:^' } }, 'Cannot publish @tenonjs/tooling'],
])('%j is refused', (manifest, message) => {
  const workspace = folder(fixturePackage('a', {}, manifest));
  expect(() => pack(workspace, join(workspace, 'packs'))).toThrow(message);
});
