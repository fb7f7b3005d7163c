import { fileURLToPath } from 'node:url';
import { probeS3 } from './s3-client.js';
import type { ServerKind } from './server-kind.js';

// The same file from `src` and from `dist`.
const CLUSTER = fileURLToPath(new URL('../../dist/servers/ceph-cluster.js', import.meta.url));

/** Ceph's S3 gateway. Its objects are in memory, so every start is empty. */
export const ceph: ServerKind = {
  binaries: ['radosgw', 'radosgw-admin', 'ceph-mon', 'ceph-osd', 'ceph', 'monmaptool'],
  folders: () => [],
  installCommand: 'sudo apt-get install --no-install-recommends radosgw ceph-mon ceph-osd',
  runsAsRoot: true,
  // The supervisor has to live long enough to kill its daemons.
  stopSignal: 'SIGTERM',
  crashSignal: 'SIGTERM',
  serve: ({ port, password }) => [
    process.execPath,
    CLUSTER,
    String(port),
    password,
    process.env.TENON_SERVER_PATH ?? '',
  ],
  url: ({ port, password }) => `http://tenon:${password}@127.0.0.1:${port}`,
  probe: probeS3,
};
