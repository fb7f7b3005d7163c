import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { run } from './run.js';

/** Versions by package name, newest first. */
export type LockedVersions = ReadonlyMap<string, readonly string[]>;

export interface Platform {
  major: string;
  node: string;
  /** Without these, npm chooses as it would for a user. */
  locked?: LockedVersions | undefined;
  /** Whether each range with several majors must get its newest. */
  newest?: boolean;
}

export const LOCKED_MAJOR = '20';
export const NEWEST_MAJOR = '24';

export async function platformFor(major: string, workspace: string, scratch: string): Promise<Platform> {
  const node = await nodeBinary(major, join(scratch, `node-${major}`));
  return major === LOCKED_MAJOR
    ? { major, node, locked: lockedVersions(workspace) }
    : { major, node, newest: true };
}

async function nodeBinary(major: string, cwd: string): Promise<string> {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  mkdirSync(cwd, { recursive: true });
  const node = await (hasMicromamba() ? installFromCondaForge : installFromNpm)(major, cwd);
  const version = await run(`Starting Node ${major}`, ['node', '--version'], { cwd, node });
  if (!version.startsWith(`v${major}.`)) throw new Error(`Asked for Node ${major}, and got ${version}`);
  return node;
}

function hasMicromamba(): boolean {
  return spawnSync('micromamba', ['--version'], { stdio: 'ignore' }).status === 0;
}

async function installFromCondaForge(major: string, cwd: string): Promise<string> {
  const prefix = join(cwd, 'conda');
  const create = ['micromamba', 'create', '--yes', '--prefix', prefix];
  const source = ['--override-channels', '--channel', 'conda-forge'];
  await run(`Installing Node ${major}`, [...create, ...source, `nodejs=${major}`], { cwd });
  return join(prefix, 'bin/node');
}

/** The last resort, because Node's makers do not publish this package. */
async function installFromNpm(major: string, cwd: string): Promise<string> {
  // The package fetches its binary in an install script.
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  await run(`Installing Node ${major}`, ['npm', 'install', '--no-audit', `node@${major}`], { cwd });
  return join(cwd, 'node_modules/node/bin/node');
}

function lockedVersions(workspace: string): LockedVersions {
  const lockfile = readFileSync(join(workspace, 'pnpm-lock.yaml'), 'utf8');
  const keys = lockfile.matchAll(/^ {2}'?(@?[^@\s']+)@(\d[^\s'(:]*)'?:\n {4}resolution:/gm);
  const locked = new Map<string, string[]>();
  for (const [, name = '', version = ''] of keys) {
    locked.set(name, semver.rsort([...(locked.get(name) ?? []), version]));
  }
  return locked;
}
