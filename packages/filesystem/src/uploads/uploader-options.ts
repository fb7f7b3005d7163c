import type { Disk, Visibility } from '@tenonjs/contracts';
import { resolveFolder } from '../disk-path.js';
import { checkOptions, invalidOption, readCount, readFlag, readVisibility } from '../options.js';
import type { UploadRecords } from './upload-records.js';
import type { Upload } from './upload.js';

/** Gets the whole file before it has its path. Only `true` accepts it. */
export type UploadScanner = (
  contents: AsyncIterable<Uint8Array>,
  upload: Upload,
) => boolean | Promise<boolean>;

export interface UploaderOptions {
  disk: Disk;
  /** A folder of the disk. By default its root. */
  directory?: string | undefined;
  /** Of each file, in bytes. Exactly this many are accepted. By default 10 MiB. */
  maxSize?: number | undefined;
  /** For `receiveMany`. By default 10. */
  maxFiles?: number | undefined;
  /** The name must have one of these, and the contents must match it. By default any file is accepted. */
  extensions?: readonly string[] | undefined;
  /** The type that is found in the contents must be one of these. `image/*` takes all but SVG. */
  mimeTypes?: readonly string[] | undefined;
  /** Refuses a file whose first 64 KiB hold a marker of code, such as `<?php`. By default true. */
  scan?: boolean | undefined;
  scanner?: UploadScanner | undefined;
  /** By default the disk's. */
  visibility?: Visibility | undefined;
  records?: UploadRecords | undefined;
}

export interface UploadRules extends UploaderOptions {
  /** Empty for the disk's root. */
  directory: string;
  maxSize: number;
  maxFiles: number;
  scan: boolean;
}

export function readUploaderOptions(options: UploaderOptions): UploadRules {
  checkOptions('createUploader', options, [
    'disk',
    'directory',
    'maxSize',
    'maxFiles',
    'extensions',
    'mimeTypes',
    'scan',
    'scanner',
    'visibility',
    'records',
  ]);
  const { disk, scanner, records, visibility } = options;
  if (typeof disk?.putStream !== 'function') throw invalidOption('disk', 'a disk');
  if (scanner !== undefined && typeof scanner !== 'function') throw invalidOption('scanner', 'a function');
  if (
    records !== undefined &&
    (typeof records?.save !== 'function' || typeof records.delete !== 'function')
  ) {
    throw invalidOption('records', 'an object with save(), find() and delete()');
  }
  return {
    disk,
    scanner,
    records,
    directory: resolveFolder('', options.directory),
    maxSize: readCount('maxSize', options.maxSize ?? 10 * 1024 * 1024, 1),
    maxFiles: readCount('maxFiles', options.maxFiles ?? 10, 1),
    extensions: readList('extensions', options.extensions, /^\.?([\da-z_-]{1,16})$/, "['png', 'pdf']"),
    mimeTypes: readList(
      'mimeTypes',
      options.mimeTypes,
      /^([\w-]+\/(?:\*|[\w.+-]+))$/,
      "['image/*', 'application/pdf']",
    ),
    scan: readFlag('scan', options.scan, true),
    visibility: visibility === undefined ? undefined : readVisibility(visibility),
  };
}

function readList(name: string, list: unknown, pattern: RegExp, example: string): string[] | undefined {
  if (list === undefined) return undefined;
  const items = Array.isArray(list)
    ? list.map((item) => pattern.exec(String(item).trim().toLowerCase())?.[1])
    : [];
  if (items.length === 0 || items.includes(undefined)) throw invalidOption(name, `a list such as ${example}`);
  return items as string[];
}
