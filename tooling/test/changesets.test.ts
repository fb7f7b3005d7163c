import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import semver from 'semver';
import { publishedPackages } from '../src/pack/workspace.js';
import { runNode, temporaryFolders } from '../src/sandbox/index.js';

const folder = temporaryFolders(afterAll);
const root = fileURLToPath(new URL('../..', import.meta.url));
const ids = publishedPackages(root).map(({ id }) => id);

/** Runs `changeset version` on a copy of the manifests, each at `version`, and gives the bumps by package. */
async function dryRun(version, id, bump) {
  const copied = ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', 'tooling/package.json'];
  const cwd = folder({
    ...Object.fromEntries(copied.map((file) => [file, readFileSync(join(root, file))])),
    ...Object.fromEntries(
      publishedPackages(root).map((one) => [
        `packages/${one.id}/package.json`,
        JSON.stringify({ ...one.manifest, version }),
      ]),
    ),
    '.changeset/change.md': `---\n'@tenonjs/${id}': ${bump}\n---\n\nWhat changed.\n`,
  });
  const result = await runNode([join(root, 'node_modules/@changesets/cli/bin.js'), 'version'], { cwd });
  expect(result).toMatchObject({ code: 0 });
  expect(readFileSync(join(cwd, 'packages', id, 'CHANGELOG.md'), 'utf8')).toContain('What changed.');
  const bumps = publishedPackages(cwd).map((one) => [one.id, semver.diff(version, one.manifest.version)]);
  return Object.fromEntries(bumps.filter(([, kind]) => kind !== null));
}

test.each([
  ['0.1.0', 'cache', 'patch', { cache: 'patch' }],
  // Before 1.0 a minor version leaves the range of those that depend on it.
  ['0.1.0', 'cache', 'minor', { cache: 'minor', foundation: 'patch' }],
  [
    '0.1.0',
    'contracts',
    'minor',
    { ...Object.fromEntries(ids.map((id) => [id, 'patch'])), contracts: 'minor' },
  ],
  // testing is a peer of foundation, which by default would make any minor version of it a major one.
  ['1.0.0', 'testing', 'minor', { testing: 'minor' }],
])('at %s, a change of %s that is %s bumps only what must follow', async (version, id, bump, expected) => {
  expect(await dryRun(version, id, bump)).toEqual(expected);
});
