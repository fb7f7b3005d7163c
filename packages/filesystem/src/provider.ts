import {
  CacheRepository,
  Clock,
  Disk,
  HttpMounts,
  TenonError,
  token,
  type Command,
  type HttpMount,
  type Application,
  type Diagnosis,
  type Publishable,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { storageSweep } from './commands/storage-sweep.js';
import filesystems from './config.js';
import { FilesystemManager, linkPathOf, namesInUse } from './filesystem-manager.js';
import { diskRecords, UploadRecords } from './uploads/upload-records.js';

const FileLinks = token<HttpMount>('FileLinks');

export class FilesystemServiceProvider implements ServiceProvider {
  readonly config = { filesystems };
  readonly commands: readonly Command[] = [storageSweep];
  readonly publishes: readonly Publishable[] = [
    {
      package: '@tenonjs/filesystem',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'filesystems.ts',
    },
  ];

  register(app: Application): void {
    app.singleton(FilesystemManager, () => createManager(app));
    app.singleton(Disk, (resolver) => resolver.make(FilesystemManager).disk(), { dispose: false });
    app.singleton(UploadRecords, (resolver) =>
      diskRecords(resolver.make(FilesystemManager).disk().within('upload-records')),
    );
    app.singleton(FileLinks, () => ({
      path: linkPathOf(app.config.get('filesystems')),
      handler: (request: Request) => app.make(FilesystemManager).handler(request),
    }));
    app.tag([FileLinks], HttpMounts);
  }

  diagnose(app: Application): Promise<Diagnosis[]> {
    const config = app.config.get('filesystems');
    // There is nothing to learn from a memory disk.
    const stored = namesInUse(config).filter((name) => config.disks[name]?.driver !== 'memory');
    return Promise.all(
      [...new Set([config.default, ...stored])].map((name) =>
        diagnose(`Disk ${name}`, () => probe(app.make(FilesystemManager).disk(name))),
      ),
    );
  }

  about(app: Application): Record<string, string> {
    return { Disk: app.config.string('filesystems.default') };
  }
}

/** The cache and the records are looked up at each use: they may need a disk, or be bound later. */
function createManager(app: Application): FilesystemManager {
  return new FilesystemManager(app.config.get('filesystems'), {
    storagePath: app.storagePath(),
    key: app.config.string('app.key', ''),
    previousKeys: app.config.list('app.previousKeys', []),
    url: app.config.string('app.url', ''),
    clock: app.has(Clock) ? app.make(Clock) : undefined,
    cache: {
      remember: async (key, seconds, make) =>
        (await app.makeAsync(CacheRepository)).remember(key, seconds, make),
    },
    records: {
      save: async (upload) => (await app.makeAsync(UploadRecords)).save(upload),
      find: async (id) => (await app.makeAsync(UploadRecords)).find(id),
      delete: async (id) => (await app.makeAsync(UploadRecords)).delete(id),
    },
  });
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
