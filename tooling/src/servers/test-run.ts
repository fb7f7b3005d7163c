import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder that the jest preset makes for each run, and that every worker sees. */
export function runFolder(): string | undefined {
  return process.env.TENON_TEST_RUN;
}

const claimed = new Set<string>();

/** True for the first caller in the whole run, or outside a run in this process. */
export function claim(name: string): boolean {
  if (claimed.has(name)) return false;
  claimed.add(name);
  const folder = runFolder();
  try {
    if (folder) writeFileSync(join(folder, name), '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
