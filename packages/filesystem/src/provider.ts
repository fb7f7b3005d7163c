import {
  Disk,
  TenonError,
  type Application,
  type Diagnosis,
  type Publishable,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import filesystems from './config.js';
import { FilesystemManager } from './filesystem-manager.js';

export class FilesystemServiceProvider implements ServiceProvider {
  readonly config = { filesystems };
  readonly publishes: readonly Publishable[] = [
    {
      package: '@tenonjs/filesystem',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'filesystems.ts',
    },
  ];

  register(app: Application): void {
    app.singleton(
      FilesystemManager,
      () => new FilesystemManager(app.config.get('filesystems'), { storagePath: app.storagePath() }),
    );
    app.singleton(Disk, (resolver) => resolver.make(FilesystemManager).disk(), { dispose: false });
  }

  diagnose(app: Application): Promise<Diagnosis[]> {
    const config = app.config.get('filesystems');
    const names = new Set([config.default, ...Object.keys(config.disks)]);
    return Promise.all(
      [...names].map((name) => diagnose(`Disk ${name}`, () => probe(app.make(FilesystemManager).disk(name)))),
    );
  }

  about(app: Application): Record<string, string> {
    return { Disk: app.config.string('filesystems.default') };
  }
}

async function probe(disk: Disk): Promise<string> {
  const path = `.tenon-probe-${crypto.randomUUID()}`;
  await disk.put(path, path);
  try {
    if ((await disk.get(path)) !== path) {
      throw new TenonError('E_DISK_UNAVAILABLE', 'A test file was read back with other contents.', {
        hint: "Check the disk's driver and the storage behind it.",
      });
    }
  } finally {
    await disk.delete(path);
  }
  return 'A test file was written, read and deleted.';
}
