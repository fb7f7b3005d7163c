import { resolve } from 'node:path';
import type { Clock } from '@tenonjs/contracts';
import { Manager, type DriverConfig } from '@tenonjs/contracts/support';
import { createDisk, type DiskOptions, type RootDisk } from './create-disk.js';
import type { DiskDriver } from './disk-driver.js';
import { gcsDriver, type GcsDriverOptions } from './drivers/gcs.js';
import { localDriver } from './drivers/local.js';
import { memoryDriver } from './drivers/memory.js';
import { s3Driver, type S3DriverOptions } from './drivers/s3.js';
import { checkOptions, invalidOption, readBaseUrl } from './options.js';
import type { UploadRecords } from './uploads/upload-records.js';
import { createUploader, type Uploader } from './uploads/uploader.js';
import type { UploaderOptions } from './uploads/uploader-options.js';
import type { UrlCache } from './urls/disk-urls.js';
import { refusal } from './urls/refusal.js';

export interface FilesystemsConfig {
  default: string;
  /** Each names a `driver`. Its other keys are options of the disk or of that driver. */
  disks: Record<string, DriverConfig>;
  /** Where `handler` is served. By default `/_files`. */
  linkPath?: string | undefined;
  /** What `uploader()` starts from. */
  uploads?: Omit<UploaderOptions, 'disk' | 'scanner' | 'records'> | undefined;
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    filesystems: FilesystemsConfig;
  }
}

export interface FilesystemManagerOptions {
  /** A relative `root` is resolved against it. By default the working directory. */
  storagePath?: string | undefined;
  /** The secret for the temporary URLs of local and memory disks. */
  key?: string | undefined;
  /** Earlier secrets, whose URLs still open. */
  previousKeys?: readonly string[] | undefined;
  /** What those URLs start with, before `linkPath`. Without it they are paths from the root. */
  url?: string | undefined;
  cache?: UrlCache | undefined;
  clock?: Clock | undefined;
  records?: UploadRecords | undefined;
}

const DISK_OPTIONS = ['visibility', 'url', 'signedUrls', 'temporaryUrlTtl'];

/** Named disks, each built on first use. */
export class FilesystemManager extends Manager<RootDisk, DiskDriver> {
  readonly #config: FilesystemsConfig;
  readonly #options: FilesystemManagerOptions;

  constructor(config: FilesystemsConfig, options: FilesystemManagerOptions = {}) {
    checkOptions('The filesystems config', config, ['default', 'disks', 'linkPath', 'uploads']);
    checkOptions('FilesystemManager', options, [
      'storagePath',
      'key',
      'previousKeys',
      'url',
      'cache',
      'clock',
      'records',
    ]);
    super({ kind: 'disk', configPath: 'filesystems.disks', default: config.default, entries: config.disks });
    if (!/^(?:\/[\w.~-]+)+$/.test(linkPathOf(config)))
      throw invalidOption('linkPath', 'a path such as "/_files"');
    this.#config = config;
    this.#options = options;
    const storagePath = resolve(options.storagePath ?? '.');
    this.extend('local', ({ driver: _driver, root, ...others }) =>
      localDriver({ ...others, root: typeof root === 'string' && root ? resolve(storagePath, root) : '' }),
    );
    // Each driver checks its own options.
    this.extend('memory', ({ driver: _driver, ...others }) => memoryDriver(others as Record<string, never>));
    this.extend('s3', ({ driver: _driver, ...others }) => s3Driver(others as unknown as S3DriverOptions));
    this.extend('gcs', ({ driver: _driver, ...others }) => gcsDriver(others as unknown as GcsDriverOptions));
  }

  /** Answers the temporary URLs of every disk that does not have its own. */
  readonly handler = async (request: Request): Promise<Response> => {
    const segment = new URL(request.url).pathname.split('/').at(-1);
    const name = namesInUse(this.#config).find((candidate) => encodeURIComponent(candidate) === segment);
    return name === undefined ? refusal(request, 'E_LINK_INVALID') : this.disk(name).handler(request);
  };

  disk(name?: string): RootDisk {
    return this.service(name);
  }

  /** An uploader with the config's `uploads`, on the default disk, except where `options` differ. */
  uploader(options: Partial<UploaderOptions> = {}): Uploader {
    const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
    return createUploader({
      records: this.#options.records,
      ...this.#config.uploads,
      ...given,
      disk: options.disk ?? this.disk(),
    });
  }

  /** The factory gets the entry without the options that belong to the disk. */
  override extend(driver: string, factory: (config: DriverConfig, name: string) => DiskDriver): this {
    return super.extend(driver, (config, name) => {
      const own = Object.entries(config).filter(([option]) => !DISK_OPTIONS.includes(option));
      return factory({ ...Object.fromEntries(own), driver }, name);
    });
  }

  protected override build(driver: DiskDriver, config: DriverConfig, name: string): RootDisk {
    const { key, previousKeys, cache, clock } = this.#options;
    const signing =
      key && !driver?.temporaryUrl ? { key, previousKeys, url: this.#linkUrl(name) } : undefined;
    const own: Partial<DiskOptions> = Object.fromEntries(
      DISK_OPTIONS.map((option) => [option, config[option]]),
    );
    return createDisk({ ...own, driver, signing, cache, clock });
  }

  #linkUrl(name: string): string {
    const { url } = this.#options;
    const base = url
      ? readBaseUrl('url', url, 'In an application it is APP_URL, such as https://example.com.')
      : '';
    return `${base}${linkPathOf(this.#config)}/${encodeURIComponent(name)}`;
  }
}

export function linkPathOf(config: FilesystemsConfig): string {
  return config.linkPath ?? '/_files';
}

/** The default config declares cloud disks whether or not anyone has given them a bucket. */
export function namesInUse({ disks }: FilesystemsConfig): string[] {
  return Object.entries(disks)
    .filter(([, disk]) => disk && (disk.bucket || !['s3', 'gcs'].includes(disk.driver)))
    .map(([name]) => name);
}
