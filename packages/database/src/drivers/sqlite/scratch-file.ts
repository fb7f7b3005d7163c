import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface ScratchFile {
  readonly path: string;
  remove(): void;
}

const folders = new Set<string>();

/** A path in a private temporary folder, which is removed at the latest when the process exits. */
export function createScratchFile(): ScratchFile {
  const folder = mkdtempSync(join(tmpdir(), 'tenon-sqlite-'));
  if (folders.size === 0) process.on('exit', removeAll);
  folders.add(folder);
  return { path: join(folder, 'database.sqlite'), remove: () => remove(folder) };
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Windows cannot remove an open file. It is tried again at exit.
    return;
  }
  folders.delete(folder);
  if (folders.size === 0) process.off('exit', removeAll);
}

function removeAll(): void {
  for (const folder of folders) remove(folder);
}
