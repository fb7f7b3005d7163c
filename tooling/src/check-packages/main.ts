import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { pack } from '../pack/pack.js';
import { publishedPackages } from '../pack/workspace.js';
import { checkAlone } from './alone.js';
import { Installation } from './installation.js';
import { LOCKED_MAJOR, NEWEST_MAJOR, platformFor, type Platform } from './platform.js';
import { checkTarball } from './tarball.js';
import { checkExamples, checkTogether } from './together.js';

interface Check {
  title: string;
  run(folder: string): Promise<void>;
}

const AT_ONCE = 2;

const workspace = process.cwd();
const packages = publishedPackages(workspace);
const subjects = [...packages.map(({ id }) => id), 'together', 'examples'];
const majors = [LOCKED_MAJOR, NEWEST_MAJOR];
const { values } = parseArgs({
  options: {
    only: { type: 'string', multiple: true, default: subjects },
    node: { type: 'string', multiple: true, default: majors },
    timeout: { type: 'string', default: '30' },
  },
});
refuseUnknown('--only', values.only, subjects);
refuseUnknown('--node', values.node, majors);
const seconds = Number(values.timeout);
if (!(seconds > 0)) refuse('--timeout takes the seconds that an example may run.');

const scratch = mkdtempSync(join(tmpdir(), 'tenon-check-'));
try {
  const checks = await plan();
  const queue = checks.entries();
  let failed = 0;
  const work = async (): Promise<void> => {
    for (const [n, check] of queue) if (!(await passes(check, join(scratch, String(n))))) failed++;
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  process.stdout.write(`${checks.length - failed} of ${checks.length} checks passed.\n`);
  if (failed > 0) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function plan(): Promise<Check[]> {
  const tarballs = pack(workspace, join(scratch, 'packs'));
  const all = packages.map((one) => ({ ...one, tarball: tarballs.get(one.manifest.name) ?? '' }));
  const chosen = all.filter(({ id }) => values.only.includes(id));
  const checks: Check[] = [];
  const add = (subject: string, platform: Platform, run: (place: Installation) => Promise<void>): void => {
    if (!values.only.includes(subject)) return;
    const versions = platform.locked ? 'locked' : platform.newest ? 'newest' : 'as npm chooses';
    checks.push({
      title: `${subject} on Node ${platform.major}, ${versions}`,
      run: (folder) => run(new Installation(folder, platform, all)),
    });
  };

  for (const major of new Set(values.node)) {
    const platform = await platformFor(major, workspace, scratch);
    const together = (place: Installation): Promise<void> => checkTogether(place, all, seconds);
    add('together', platform, together);
    // The lockfile would hide a range that gives a user a release for a newer Node.
    if (platform.locked) add('together', { ...platform, locked: undefined }, together);
    add('examples', platform, (place) => checkExamples(place, join(workspace, 'examples'), seconds));
    for (const one of chosen) add(one.id, platform, (place) => checkAlone(place, one, seconds));
  }
  for (const { id, tarball } of chosen) {
    checks.push({ title: `${id} as a tarball`, run: (folder) => checkTarball(tarball, folder) });
  }
  return checks;
}

async function passes(check: Check, folder: string): Promise<boolean> {
  try {
    await check.run(folder);
    process.stdout.write(`ok    ${check.title}\n`);
    return true;
  } catch (error) {
    const reason = (error as Error).message.trimEnd().replaceAll(/^/gm, '      ');
    process.stdout.write(`FAIL  ${check.title}\n${reason}\n`);
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function refuseUnknown(flag: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((value) => !known.includes(value));
  if (unknown !== undefined) refuse(`${flag} does not take "${unknown}". It takes ${known.join(', ')}.`);
}

function refuse(message: string): never {
  process.stderr.write(`${message}\n`);
  process.exit(2);
}
