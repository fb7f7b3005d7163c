import { isDeepStrictEqual } from 'node:util';
import type { Diagnosis, Env } from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { buildValues } from './build-values.js';
import { readCache, REFRESH_CACHE } from './cache.js';
import type { LoadedEnv } from './env/load-env.js';
import { describePlace } from './place.js';
import type { LoadConfigOptions } from './source.js';
import { leavesOf, type Tree } from './tree.js';
import type { ConfigWarning } from './warning.js';

const PATHS_SHOWN = 5;

function asDiagnosis(subject: string, warning: ConfigWarning): Diagnosis {
  const message = `${describePlace(warning)}: ${warning.message}`;
  return { level: 'warning', subject, message, hint: warning.hint };
}

export function diagnoseEnv(env: Env & Partial<LoadedEnv>): Diagnosis[] {
  const subject = 'Environment files';
  const found = (env.warnings ?? []).map((warning) => asDiagnosis(subject, warning));
  return found.length > 0 ? found : [{ level: 'ok', subject, message: 'No warnings.' }];
}

/** Reads the files even when they are cached: the cache is stale exactly when they give something else. */
export async function diagnoseConfig(source: LoadConfigOptions): Promise<Diagnosis[]> {
  const found: Diagnosis[] = [];
  let fresh: Tree | undefined;
  const loading = await diagnose('Config files', async () => {
    const onWarning = (warning: ConfigWarning): number => found.push(asDiagnosis('Config files', warning));
    fresh = await buildValues({ ...source, onWarning });
    return `${Object.keys(fresh).length} sections load.`;
  });
  const subject = 'Config cache';
  const cached = readCache(source, (warning) => found.push(asDiagnosis(subject, warning)));
  if (cached && fresh) {
    const paths = differingPaths(cached, fresh);
    const more = paths.length > PATHS_SHOWN ? ` and ${paths.length - PATHS_SHOWN} more` : '';
    const message = `It is stale: the files and the environment differ at ${paths.slice(0, PATHS_SHOWN).join(', ')}${more}.`;
    if (paths.length > 0) found.push({ level: 'warning', subject, message, hint: REFRESH_CACHE });
    else found.push({ level: 'ok', subject, message: 'It matches the files and the environment.' });
  }
  return [loading, ...found];
}

function differingPaths(cached: Tree, fresh: Tree): string[] {
  const before = byPath(cached);
  const after = byPath(fresh);
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => !isDeepStrictEqual(before.get(path), after.get(path)));
}

function byPath(tree: Tree): Map<string, unknown> {
  return new Map([...leavesOf(tree)].map(([keys, value]) => [keys.join('.'), value]));
}
