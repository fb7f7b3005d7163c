import { resolve } from 'node:path';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { CacheDriver } from '../driver.js';
import { invalidOption } from '../errors.js';
import { FileDriver } from './file/file-driver.js';

export interface FileDriverOptions {
  /** It is created at the first write. Other files in it are left alone. */
  dir: string;
}

/** Keeps each entry in a file, for all the processes of one machine. */
export function fileDriver(options: FileDriverOptions): CacheDriver {
  refuseUnknownOptions('The file cache driver', options ?? {}, ['dir']);
  const dir: unknown = options?.dir;
  if (typeof dir !== 'string' || dir === '') throw invalidOption('dir', dir, 'the path of a folder');
  return new FileDriver(resolve(dir));
}
