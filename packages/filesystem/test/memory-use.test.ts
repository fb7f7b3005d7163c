import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachS3, testBucket } from '@tenonjs/tooling/servers';

const folder = temporaryFolders(afterAll);
const script = fileURLToPath(new URL('fixtures/measure-stream.js', import.meta.url));

async function expectLittleMemory(disk) {
  const { stdout, stderr, code } = await runNode([script, '200', JSON.stringify(disk)]);
  expect(code === 0 || stderr).toBe(true);
  const { write, isIntact } = JSON.parse(stdout);
  expect(isIntact).toBe(true);
  expect(write).toBeLessThan(100);
}

test('a stream of 200 MiB to the local disk adds under 100 MB', async () => {
  await expectLittleMemory({ driver: 'local', root: folder() });
});

describeEachS3(describe, (server) => {
  test('a stream of 200 MiB to S3 adds under 100 MB', async () => {
    await expectLittleMemory({ driver: 's3', ...(await testBucket(server)).options });
  });
});
