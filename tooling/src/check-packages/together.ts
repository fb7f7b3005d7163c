import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../pack/workspace.js';
import { loadEntries } from './entries.js';
import type { Installation, Packed } from './installation.js';
import { typeCheck } from './type-check.js';

// The optional GraphiQL editor. Its own peer, graphql-yoga, warns on Node 20, as the manual says.
const LEFT_OUT = ['@graphql-yoga/render-graphiql'];

/** Installs every package with its optional peers, so that no entry is passed over. */
export async function checkTogether(
  installation: Installation,
  packages: readonly Packed[],
  seconds: number,
): Promise<void> {
  const names = packages.flatMap(({ manifest }) => [
    manifest.name,
    ...Object.keys(manifest.peerDependencies ?? {}),
  ]);
  await installation.add(names.filter((name) => !LEFT_OUT.includes(name)));
  await loadEntries(installation, packages, seconds);
  await typeCheck(installation, packages, []);
}

/** Installs what `examples/package.json` names, then type-checks the examples and runs their tests. */
export async function checkExamples(
  installation: Installation,
  examples: string,
  seconds: number,
): Promise<void> {
  const { dependencies = {} } = readManifest(examples);
  await installation.add(Object.keys(dependencies), dependencies);

  const files = readdirSync(examples).filter((file) => /\.c?js$/.test(file));
  const tests = readdirSync(join(examples, 'test')).map((file) => `test/${file}`);
  for (const file of [...files, ...tests]) cpSync(join(examples, file), join(installation.folder, file));
  await typeCheck(installation, [], files);
  await installation.node("The examples' tests", ['--test', ...tests], seconds * 5);
}
