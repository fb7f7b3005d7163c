import type { Env } from '@tenonjs/contracts';
import type { FilesystemsConfig } from '@tenonjs/filesystem';

export default (env: Env): FilesystemsConfig => ({
  default:
    env.get('FILESYSTEM_DISK') || env.get('STORAGE_DEFAULT_DISK') || env.get('STORAGE_DRIVER') || 'local',
  disks: {
    // A relative root is inside the application's storage folder.
    local: { driver: 'local', root: 'app' },
  },
});
