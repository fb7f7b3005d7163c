import { types } from 'node:util';
import type { Disk } from '@tenonjs/contracts';
import { differenceOf, type Condition } from '../checks/subject.js';
import { counted, fail, listing } from '../failure.js';
import { overlay, realOf } from './overlay.js';

export interface DiskAssertions {
  /** A condition is given the file's text. */
  assertExists(path: string, contents?: string | Uint8Array | Condition<string>): Promise<void>;
  /** Neither a file, nor a folder that holds one. */
  assertMissing(path: string): Promise<void>;
  /** Counts the files at any depth below the folder. */
  assertCount(folder: string, count: number): Promise<void>;
  assertDirectoryEmpty(folder?: string): Promise<void>;
}

/** Adds assertions to a disk, which would usually be on the memory driver. */
export function fakeDisk<Real extends Disk>(given: Real): Real & DiskAssertions {
  const disk = realOf(given);

  async function filesIn(folder: string): Promise<string[]> {
    const paths: string[] = [];
    for await (const { path } of disk.list(folder, { recursive: true })) paths.push(path);
    return paths.sort();
  }

  async function assertCount(folder: string, count: number): Promise<void> {
    const paths = await filesIn(folder);
    if (paths.length === count) return;
    const place = folder === '' ? 'The disk' : `The folder ${folder}`;
    fail(
      `${place} should hold ${counted(count, 'file')}. ${listing(`It holds ${paths.length}:`, paths, 'It is empty.')}`,
    );
  }

  return overlay(disk, {
    async assertExists(path, contents) {
      if (!(await disk.exists(path))) {
        fail(
          `The file ${path} should exist. ${listing('The disk holds:', await filesIn(''), 'The disk is empty.')}`,
        );
      }
      if (contents === undefined) return;
      const found = types.isUint8Array(contents) ? await disk.bytes(path) : await disk.get(path);
      const difference = differenceOf(found, contents, { label: `The file ${path}` });
      if (difference !== undefined) fail(difference);
    },
    async assertMissing(path) {
      if (await disk.exists(path)) fail(`The file ${path} should not exist.`);
      await assertCount(path, 0);
    },
    assertCount,
    assertDirectoryEmpty: (folder = '') => assertCount(folder, 0),
  } satisfies DiskAssertions);
}
