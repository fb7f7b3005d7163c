import { join } from 'node:path';
import { afterAll, expect } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { loadConfig, loadEnv } from '../src/index.js';

export const folder = temporaryFolders(afterAll);

export function envFrom(text, real = {}) {
  return loadEnv({ dir: folder({ '.env': text }), env: real, onWarning() {} });
}

/** The options for a folder that holds `files`, and the warnings that loading it gives. */
export function project(files, real = {}, more = {}) {
  const root = folder(files);
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const env = loadEnv({ dir: root, env: real, onWarning });
  const cacheFile = join(root, 'cache/config.json');
  return { root, warnings, source: { dir: join(root, 'config'), env, cacheFile, onWarning, ...more } };
}

export async function sectionFrom(name, content, real = {}, more = {}) {
  return (await loadConfig(project({ [`config/${name}`]: content }, real, more).source)).get('app');
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function failure(code, text = '') {
  return { code, message: expect.stringContaining(text) };
}
