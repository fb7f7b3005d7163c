import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { stageManual } from './manual.js';
import { entriesOf, publishedPackages, type Package, type Ranges } from './workspace.js';

/** Packs each package as it is now built, and gives the path of its tarball by its name. */
export function pack(workspace: string, destination: string): Map<string, string> {
  const packages = publishedPackages(workspace);
  const stage = mkdtempSync(join(tmpdir(), 'tenon-pack-'));
  try {
    for (const one of packages) stagePackage(workspace, one, packages, join(stage, one.id));
    mkdirSync(destination, { recursive: true });
    const folders = packages.map(({ id }) => `./${id}`);
    execFileSync('npm', ['pack', '--loglevel=error', '--pack-destination', destination, ...folders], {
      cwd: stage,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }

  const tarballs = new Map(
    packages.map(({ id, manifest }) => [
      manifest.name,
      join(destination, `tenonjs-${id}-${manifest.version}.tgz`),
    ]),
  );
  const fresh = new Set(tarballs.values());
  for (const name of readdirSync(destination)) {
    const file = join(destination, name);
    if (/^tenonjs-.*\.tgz$/.test(name) && !fresh.has(file)) rmSync(file);
  }
  return tarballs;
}

function stagePackage(workspace: string, one: Package, siblings: Package[], stage: string): void {
  const { folder, manifest } = one;
  const unbuilt = entriesOf(one).find(({ file }) => !existsSync(file));
  if (unbuilt) throw new Error(`${relative(workspace, unbuilt.file)} is missing. Run "npm run build" first.`);

  const files = manifest.files ?? [];
  for (const path of files) {
    if (!path.startsWith('!')) cpSync(join(folder, path), join(stage, path), { recursive: true });
  }
  cpSync(join(workspace, 'LICENSE'), join(stage, 'LICENSE'));
  const changelog = join(folder, 'CHANGELOG.md');
  if (existsSync(changelog)) cpSync(changelog, join(stage, 'CHANGELOG.md'));
  stageManual(workspace, folder, stage);

  const published = {
    ...manifest,
    files: [...files, ...['docs', 'CHANGELOG.md'].filter((path) => existsSync(join(stage, path)))],
    dependencies: withVersions(manifest.dependencies, siblings),
    peerDependencies: withVersions(manifest.peerDependencies, siblings),
    // These work only inside the workspace.
    scripts: undefined,
    devDependencies: undefined,
  };
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(published, undefined, 2)}\n`);
}

function withVersions(ranges: Ranges | undefined, siblings: Package[]): Ranges | undefined {
  if (!ranges) return undefined;
  return Object.fromEntries(
    Object.entries(ranges).map(([name, range]) => {
      if (!range.startsWith('workspace:')) return [name, range];
      const sibling = siblings.find(({ manifest }) => manifest.name === name);
      if (!sibling || range !== 'workspace:^') {
        throw new Error(`Cannot publish ${name}@${range}. Depend on a published sibling as "workspace:^".`);
      }
      return [name, `^${sibling.manifest.version}`];
    }),
  );
}
