import { posix } from 'node:path';
import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { extensionOf } from '../mime-type.js';
import { UPLOAD_ID } from './upload-id.js';
import type { UploadRules } from './uploader-options.js';

export interface Tally {
  files: number;
  bytes: number;
}

export interface DirectoryStatistics extends Tally {
  /** By extension, in lower case. Files without one are under `''`. */
  extensions: Record<string, Tally>;
}

/** A younger unfinished write may well be running. */
const YOUNGEST_LEFTOVER_MS = 36e5;

export async function directoryStatistics({ disk, directory }: UploadRules): Promise<DirectoryStatistics> {
  const total = { files: 0, bytes: 0 };
  const extensions = new Map<string, Tally>();
  for await (const entry of disk.list(directory, { recursive: true })) {
    if (entry.type !== 'file') continue;
    const tally = extensions.get(extensionOf(entry.path)) ?? { files: 0, bytes: 0 };
    extensions.set(extensionOf(entry.path), tally);
    count(entry.size, total, tally);
  }
  return { ...total, extensions: Object.fromEntries(extensions) };
}

export async function cleanUpDirectory(
  { disk, directory, records }: UploadRules,
  olderThan: Duration,
): Promise<Tally> {
  const age = toMilliseconds(olderThan);
  const before = Date.now() - age;
  const deleted = { files: 0, bytes: 0 };
  for await (const entry of disk.list(directory, { recursive: true })) {
    if (entry.type !== 'file' || entry.lastModified.getTime() > before) continue;
    const [id = ''] = posix.basename(entry.path).split('.');
    // The record first: if that fails, the file is still there for the next run to find.
    if (UPLOAD_ID.test(id)) await records?.delete(id);
    await disk.delete(entry.path);
    count(entry.size, deleted);
  }
  await (directory === '' ? disk : disk.within(directory)).sweep(Math.max(age, YOUNGEST_LEFTOVER_MS) / 1000);
  return deleted;
}

function count(size: number, ...tallies: Tally[]): void {
  for (const tally of tallies) {
    tally.files++;
    tally.bytes += size;
  }
}
