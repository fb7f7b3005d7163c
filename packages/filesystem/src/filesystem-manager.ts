import { resolve } from 'node:path';
import type { Disk } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import { createDisk } from './create-disk.js';
import type { DiskDriver } from './disk-driver.js';
import { localDriver } from './drivers/local.js';

export interface FilesystemsConfig {
  default: string;
  /** Each names a `driver`; its other keys are that driver's options. */
  disks: Record<string, DriverConfig>;
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    filesystems: FilesystemsConfig;
  }
}

/** Named disks, each built on first use. */
export class FilesystemManager extends Manager<Disk, DiskDriver> {
  /** A relative `root` is resolved against `storagePath`, by default the working directory. */
  constructor(config: FilesystemsConfig, options: { storagePath?: string } = {}) {
    refuseUnknownOptions('The filesystems config', config, ['default', 'disks']);
    refuseUnknownOptions('FilesystemManager', options, ['storagePath']);
    super({ kind: 'disk', configPath: 'filesystems.disks', default: config.default, entries: config.disks });
    const storagePath = resolve(options.storagePath ?? '.');
    this.extend('local', ({ driver: _driver, root, ...others }) =>
      localDriver({ ...others, root: typeof root === 'string' && root ? resolve(storagePath, root) : '' }),
    );
  }

  disk(name?: string): Disk {
    return this.service(name);
  }

  protected override build(driver: DiskDriver): Disk {
    return createDisk({ driver });
  }
}
