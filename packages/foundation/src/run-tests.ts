import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { tsxLoaderOf } from './bootstrap-file.js';

/** `tenon test`. Node 20's runner takes no glob and finds no TypeScript, so it is handed the files. */
export function runTests(folder: string, argv: readonly string[]): number {
  const flags = argv.filter((word) => word.startsWith('-'));
  const filters = argv.filter((word) => !word.startsWith('-'));
  const tests = join(folder, 'tests');
  const files = (existsSync(tests) ? readdirSync(tests, { recursive: true, encoding: 'utf8' }) : [])
    .map((file) => join('tests', file))
    .filter((file) => /\.test\.m?[jt]s$/.test(file))
    .filter((file) => filters.length === 0 || filters.some((text) => file.includes(text)));
  if (files.length === 0) {
    const matching = filters.length > 0 ? ` whose path holds ${filters.join(' or ')}` : '';
    throw new TenonError('E_TESTS_MISSING', `${tests} has no test${matching}.`, {
      hint: 'Create one with "tenon make:test <name>".',
    });
  }
  const tsx = tsxLoaderOf(folder);
  const args = [...(tsx ? ['--import', tsx] : []), '--test', ...flags, ...files.sort()];
  return spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' }).status ?? 1;
}
