import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { keyOf, labelOf, selectorsOf } from '../event-key.js';
import type { Target } from '../registry.js';
import type { Discovered } from './discovered.js';

export interface CachedListener {
  /** The path below `app/listeners`. */
  readonly file: string;
  readonly export: string;
  readonly name: string;
  /** Absent for a subscriber or a queued listener, which is imported at the start. */
  readonly lazy?: { readonly targets: readonly Target[]; readonly priority: number };
}

export interface Manifest {
  readonly version: 1;
  readonly fingerprint: string;
  readonly listeners: readonly CachedListener[];
}

export interface Sources {
  /** The modules below `app`, sorted. */
  readonly files: readonly string[];
  readonly fingerprint: string;
}

const MODULE = /\.m?[jt]s$/;
const NOT_CODE = /\.d\.m?ts$|(^|\/)(\.|node_modules\/)/;

/**
 * All of `app` counts, since an event's name or a listener's base class may be in any file of it.
 * By content, since copying a release changes the times of its files.
 */
export function readSources(codeFolder: string): Sources {
  const folder = join(codeFolder, 'app');
  const exists = statSync(folder, { throwIfNoEntry: false });
  const files = (exists ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => MODULE.test(file) && !NOT_CODE.test(file))
    .sort();
  const hash = createHash('sha256');
  for (const file of files)
    hash
      .update(`${file}\0`)
      .update(readFileSync(join(folder, file)))
      .update('\0');
  return { files, fingerprint: hash.digest('hex') };
}

export function manifestOf(discovered: readonly Discovered[], { files, fingerprint }: Sources): Manifest {
  const listeners = discovered.map(({ module, export: exported, type }) => {
    const file = files
      .find((path) => path.replace(MODULE, '') === `listeners/${module}`)!
      .slice('listeners/'.length);
    const entry = { file, export: exported, name: type.name };
    if (!('listensTo' in type) || type.queued) return entry;
    const targets = selectorsOf(type.listensTo, 'listensTo').map((selector) => {
      const key = keyOf(selector);
      return { key: typeof key === 'string' ? key : { className: key.name }, label: labelOf(selector) };
    });
    return { ...entry, lazy: { targets, priority: type.priority ?? 0 } };
  });
  return { version: 1, fingerprint, listeners };
}

/** A cache can only name files that are there, so it can never import anything else. */
export function isSound(listener: CachedListener, { files }: Sources): boolean {
  const { file, export: exported, name, lazy } = Object(listener) as CachedListener;
  const isText = (value: unknown): boolean => typeof value === 'string';
  if (![file, exported, name].every(isText) || !files.includes(`listeners/${file}`)) return false;
  if (lazy === undefined) return true;
  const isTarget = (target: Target): boolean =>
    isText(target?.label) && (isText(target.key) || isText(Object(target.key).className));
  return Number.isFinite(lazy?.priority) && Array.isArray(lazy.targets) && lazy.targets.every(isTarget);
}
