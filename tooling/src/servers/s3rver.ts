import { createRequire } from 'node:module';
import { probeS3 } from './s3-client.js';
import type { ServerKind } from './server-kind.js';

// The package is published without its command.
const START = 'new (require(process.argv[1]))(JSON.parse(process.argv[2])).run()';

/** An S3 emulator from npm. It has no ACLs, cannot abort an upload, and checks no signature. */
export const s3rver: ServerKind = {
  binaries: [],
  folders: () => [],
  installCommand: 'npm run setup',
  runsAsRoot: true,
  stopSignal: 'SIGTERM',
  crashSignal: 'SIGKILL',
  serve: ({ folder, port }) => [
    process.execPath,
    // Its continuation tokens are encrypted with DES.
    '--openssl-legacy-provider',
    '--eval',
    START,
    createRequire(import.meta.url).resolve('@20minutes/s3rver'),
    JSON.stringify({
      directory: folder,
      address: '127.0.0.1',
      port,
      silent: true,
      vhostBuckets: false,
      // It refuses valid signatures on requests to a bucket.
      allowMismatchedSignatures: true,
    }),
  ],
  url: ({ port }) => `http://S3RVER:S3RVER@127.0.0.1:${port}`,
  probe: probeS3,
};
