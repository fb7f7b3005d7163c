import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  files?: string[];
  exports: Record<string, string | { types?: string; default: string }>;
  dependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Package {
  /** The name without its scope, which is also that of its folder. */
  id: string;
  folder: string;
  manifest: Manifest;
}

export interface Entry {
  /** What a user imports, such as `@tenonjs/cache/redis`. */
  specifier: string;
  file: string;
  types: string | undefined;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export function publishedPackages(workspace: string): Package[] {
  const root = join(workspace, 'packages');
  if (!existsSync(root)) throw new Error(`${root} does not exist. Run this from the repository's root.`);
  return readdirSync(root)
    .filter((id) => existsSync(join(root, id, 'package.json')))
    .toSorted()
    .map((id) => ({ id, folder: join(root, id), manifest: readManifest(join(root, id)) }));
}

export function entriesOf({ folder, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports).flatMap(([path, target]) => {
    if (path === './package.json') return [];
    const { default: file, types } = typeof target === 'string' ? { default: target } : target;
    return {
      specifier: manifest.name + path.slice(1),
      file: join(folder, file),
      types: types && join(folder, types),
    };
  });
}
