import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnosis } from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { compile } from './compiler/compile.js';
import { readTemplate } from './read-template.js';
import type { ViewFolders } from './view-files.js';

export async function diagnoseViews({ folders, extensions }: ViewFolders): Promise<Diagnosis[]> {
  const files = folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && extensions.some((extension) => entry.name.endsWith(extension)))
    .map((entry) => join(entry.parentPath, entry.name));
  const findings = await Promise.all(
    files.map((file) =>
      diagnose('Views', () => {
        compile(readTemplate(file), file);
        return `Every template compiles (${files.length}).`;
      }),
    ),
  );
  const faults = findings.filter(({ level }) => level === 'error');
  return faults.length > 0 ? faults : findings.slice(0, 1);
}
