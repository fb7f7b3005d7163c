import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from '@jest/globals';
import { diskSuite } from '@tenonjs/testing/suites';
import { freePort, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachS3, testBucket } from '@tenonjs/tooling/servers';
import { gcsDriver } from '../src/drivers/gcs.js';
import { localDriver } from '../src/drivers/local.js';
import { memoryDriver } from '../src/drivers/memory.js';
import { s3Driver } from '../src/drivers/s3.js';
import { createDisk } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const signing = { key: 'a secret', url: '/files' };
const serve = (request, disk) => disk.handler(request);

// These run on Ceph.
const S3RVER_LACKS = [
  [/URLs and XML escape/, 's3rver misreads + and & in keys'],
  [/URL that was changed/, 's3rver checks no signature'],
  [/a range includes/, 's3rver breaks on a range of an empty object'],
  [/more than 1,000 files/, 's3rver is too slow'],
];

function certify(cases, lacks = []) {
  for (const { name, run } of cases) {
    const reason = lacks.find(([pattern]) => pattern.test(name))?.[1];
    // oxlint-disable-next-line jest/expect-expect, jest/valid-title -- The suite names its cases and asserts in them.
    (reason ? test.skip : test)(reason ? `${name} (${reason})` : name, run);
  }
}

describe('local', () => {
  const open = (root) => createDisk({ driver: localDriver({ root }), signing });
  const failing = () => open(join(folder({ file: '' }), 'file'));
  certify(diskSuite(() => open(folder()), { serve, failing }));
});

describe('memory', () => {
  certify(diskSuite(() => createDisk({ driver: memoryDriver(), signing }), { serve }));
});

describeEachS3(describe, (server) => {
  let bucket;
  beforeAll(async () => {
    bucket = await testBucket(server);
  });
  const open = (driver, options = {}) =>
    createDisk({ driver: driver({ ...bucket.options, prefix: randomUUID(), ...options }) });
  const lacks = server === 's3rver' ? S3RVER_LACKS : [];

  describe('s3', () => {
    const acls = server === 'ceph';
    const failing = async () => open(s3Driver, { acls, endpoint: `http://127.0.0.1:${await freePort()}` });
    // At the root of a bucket, where gcs has a prefix.
    const create = async () =>
      open(s3Driver, { ...(await testBucket(server)).options, acls, prefix: undefined });
    certify(diskSuite(create, { visibility: acls, failing }), lacks);
  });

  describe('gcs', () => {
    const failing = () => open(gcsDriver, { bucket: 'no-such-bucket' });
    certify(
      diskSuite(() => open(gcsDriver), { visibility: false, failing }),
      lacks,
    );
  });
});
