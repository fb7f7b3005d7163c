import type { Disk, Visibility } from '@tenonjs/contracts';
import type { DiskDriver } from './disk-driver.js';
import { DriverDisk, type DiskParts } from './driver-disk.js';
import { checkOptions, invalidOption, readVisibility } from './options.js';
import { DiskUrls, type UrlOptions } from './urls/disk-urls.js';

export interface DiskOptions extends UrlOptions {
  driver: DiskDriver;
  /** Of a file that is written without one. By default `private`. */
  visibility?: Visibility | undefined;
}

/** A whole disk. One from `within` can neither serve nor close it. */
export interface RootDisk extends Disk, AsyncDisposable {
  /** Answers the URLs that `signing` made. It can be passed on as a plain function. */
  readonly handler: (request: Request) => Promise<Response>;
  close(): Promise<void>;
}

const OPTIONS = ['driver', 'visibility', 'url', 'signedUrls', 'temporaryUrlTtl', 'signing', 'cache', 'clock'];
const DRIVER_METHODS = [
  'stat',
  'read',
  'write',
  'delete',
  'copy',
  'move',
  'list',
  'deleteDirectory',
] as const;

export function createDisk(options: DiskOptions): RootDisk {
  checkOptions('createDisk', options, OPTIONS);
  const { driver } = options;
  const lacking = DRIVER_METHODS.find((method) => typeof driver?.[method] !== 'function');
  if (lacking) {
    const hint = "Pass one such as localDriver({ root }), from '@tenonjs/filesystem/local'.";
    throw invalidOption('driver', `a disk driver, but it has no ${lacking}()`, hint);
  }
  const visibility = readVisibility(options.visibility ?? 'private');
  return new WholeDisk({ driver, visibility, urls: new DiskUrls(driver, options) });
}

class WholeDisk extends DriverDisk implements RootDisk {
  readonly #parts: DiskParts;

  constructor(parts: DiskParts) {
    super(parts, '');
    this.#parts = parts;
  }

  readonly handler = async (request: Request): Promise<Response> => {
    const { serveLink } = await import('./urls/serve-link.js');
    return serveLink(request, this, this.#parts.urls);
  };

  async close(): Promise<void> {
    await this.#parts.driver.close?.();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
