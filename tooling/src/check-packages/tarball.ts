import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { binOf } from './bin-of.js';
import { run } from './run.js';

/** The checks that need no install. `cwd` is an empty folder. */
export async function checkTarball(tarball: string, cwd: string): Promise<void> {
  mkdirSync(cwd, { recursive: true });
  await run('Unpacking', ['tar', '-xzf', tarball], { cwd });
  checkSourceMaps(join(cwd, 'package'));

  const publint = binOf('node_modules/publint', 'publint');
  await run('publint', ['node', publint, 'run', 'package', '--strict', '--pack', 'false'], { cwd });
  const attw = binOf('node_modules/@arethetypeswrong/cli', 'attw');
  const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
  const verdict = await run('attw', ['node', attw, tarball, ...options], { cwd });
  // attw passes a package that has no types at all.
  if (verdict.includes('does not contain types')) throw new Error(`attw failed:\n${verdict}`);
}

function checkSourceMaps(root: string): void {
  for (const file of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.map')) continue;
    const { sources } = JSON.parse(readFileSync(join(root, file), 'utf8')) as { sources: string[] };
    const lost = sources.find((source) => !existsSync(join(root, dirname(file), source)));
    if (lost) throw new Error(`${file} points to ${lost}, which is not in the tarball.`);
  }
}
