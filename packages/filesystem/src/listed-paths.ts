import type { DiskEntry } from '@tenonjs/contracts';
import { prefixOf } from './disk-path.js';

export async function pathsOf(type: DiskEntry['type'], entries: AsyncIterable<DiskEntry>): Promise<string[]> {
  const paths: string[] = [];
  for await (const entry of entries) if (entry.type === type) paths.push(entry.path);
  return paths.sort();
}

/** Read from the paths of the files, since listing each directory would cost an object store a request. */
export async function directoriesOf(files: AsyncIterable<DiskEntry>, below: string): Promise<string[]> {
  const directories = new Set<string>();
  const start = prefixOf(below).length;
  for await (const { path } of files) {
    for (let end = path.indexOf('/', start); end !== -1; end = path.indexOf('/', end + 1))
      directories.add(path.slice(0, end));
  }
  return [...directories].sort();
}
