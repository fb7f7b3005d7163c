import assert from 'node:assert/strict';
import type { Disk } from '@tenonjs/contracts';

export interface DiskSuiteOptions {
  /** False for a driver whose files cannot differ in visibility. It must then refuse to make one public. */
  visibility?: boolean | undefined;
  /** Answers a request for a temporary URL of the disk. By default the global `fetch`. */
  serve?: ((request: Request, disk: Disk) => Promise<Response>) | undefined;
  /** Gives a disk whose store is down or refuses it. Without it, outages are not checked. */
  failing?: (() => Disk | Promise<Disk>) | undefined;
}

/** Behaviours by name. Each gets an empty, private disk. */
export type DiskCases = Record<string, (disk: Disk, options: DiskSuiteOptions) => Promise<void>>;

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const collected: T[] = [];
  for await (const item of items) collected.push(item);
  return collected;
}

export async function assertFiles(disk: Disk, expected: readonly string[]): Promise<void> {
  const entries = await collect(disk.list('', { recursive: true }));
  assert.deepEqual(entries.map(({ path }) => path).sort(), expected.toSorted());
}

export function assertCode(attempt: Promise<unknown>, code: string): Promise<void> {
  return assert.rejects(attempt, { code });
}

/** Every operation that needs the file to be there. */
export function readings(disk: Disk, path: string): (() => Promise<unknown>)[] {
  return [
    () => disk.get(path),
    () => disk.bytes(path),
    () => collect(disk.readStream(path, { start: 1 })),
    () => disk.size(path),
    () => disk.mimeType(path),
    () => disk.lastModified(path),
    () => disk.metadata(path),
    () => disk.checksum(path),
    () => disk.visibility(path),
    () => disk.setVisibility(path, 'private'),
    () => disk.copy(path, 'target'),
    () => disk.move(path, 'target'),
    () => disk.move(path, path),
  ];
}

/** Every other operation that reaches the store. */
export function otherOperations(disk: Disk, path: string): (() => Promise<unknown>)[] {
  return [
    () => disk.exists(path),
    () => disk.put(path, 'text'),
    () => disk.putStream(path, streamOf('text')),
    () => disk.putMany({ [path]: 'text' }),
    () => disk.delete(path),
    () => collect(disk.list(path)),
    () => disk.deleteDirectory(path),
  ];
}

export async function* streamOf(...chunks: (string | Uint8Array)[]): AsyncGenerator<string | Uint8Array> {
  yield* chunks;
}
