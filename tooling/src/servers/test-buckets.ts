import { randomBytes } from 'node:crypto';
import { describeWithServer, type Describe } from './describe-with-server.js';
import { runOnS3, s3Access } from './s3-client.js';
import { sharedServer } from './shared-server.js';

export type S3ServerName = 's3rver' | 'ceph';

export interface TestBucket {
  /** The server's, with its credentials. */
  readonly url: string;
  /** For `s3Driver`. */
  readonly options: { bucket: string; endpoint: string; key: string; secret: string };
  /** Points an application at it. */
  readonly env: Readonly<Record<string, string>>;
}

/** One suite for each S3 server. Ceph is slow to start, so it runs only with TENON_REQUIRE_SERVERS=1. */
export function describeEachS3(describe: Describe, body: (server: S3ServerName) => void): void {
  describe('on s3rver', () => body('s3rver'));
  if (process.env.TENON_REQUIRE_SERVERS === '1')
    describeWithServer(describe, 'ceph')('on ceph', () => body('ceph'));
  else describe.skip('on ceph (set TENON_REQUIRE_SERVERS=1)', () => body('ceph'));
}

/** Makes an empty bucket on the run's shared server. It ends with that server. */
export async function testBucket(server: S3ServerName): Promise<TestBucket> {
  const url = await sharedServer(server);
  const options = { ...s3Access(url), bucket: `test-${randomBytes(8).toString('hex')}` };
  await runOnS3(url, (client) => client.createBucket({ Bucket: options.bucket }));
  const env = {
    FILESYSTEM_DISK: 's3',
    S3_BUCKET: options.bucket,
    S3_ENDPOINT: options.endpoint,
    S3_ACCESS_KEY_ID: options.key,
    S3_SECRET_ACCESS_KEY: options.secret,
  };
  return { url, options, env };
}
