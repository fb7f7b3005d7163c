import { entriesOf, type Package } from '../pack/workspace.js';
import type { Installation } from './installation.js';

// `require` goes first: it refuses a module with top-level await.
const PROBE = `
import { createRequire } from 'node:module';
const [specifiers, absentPeers] = JSON.parse(process.argv[2]);
const require = createRequire(import.meta.url);
for (const specifier of specifiers) {
  try {
    require(specifier);
    await import(specifier);
  } catch (error) {
    const isSubpath = specifier.split('/').length > 2;
    const missing = /^Cannot find (?:package|module) '(.+?)'/.exec(error.message)?.[1];
    if (isSubpath && absentPeers.includes(missing)) continue;
    console.error(specifier, error);
    process.exitCode = 1;
  }
}`;

export function specifiersOf(packages: readonly Package[]): string[] {
  return packages.flatMap(entriesOf).map(({ specifier }) => specifier);
}

/** Only a subpath may fail to load, and only for want of an optional peer. */
export async function loadEntries(
  installation: Installation,
  packages: readonly Package[],
  seconds: number,
): Promise<void> {
  installation.write('load-entries.mjs', PROBE);
  const input = JSON.stringify([specifiersOf(packages), installation.absentPeers()]);
  await installation.node('Loading every entry', ['load-entries.mjs', input], seconds);
}
