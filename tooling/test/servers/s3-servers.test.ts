import { existsSync, readdirSync, readlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { startNode, waitUntil } from '../../src/sandbox/index.js';
import { describeEachS3, runOnS3, startServer } from '../../src/servers/index.js';

/** The processes that work in a folder. Only Linux can tell. */
function processesIn(folder) {
  return (existsSync('/proc') ? readdirSync('/proc') : []).filter((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/cwd`).startsWith(folder);
    } catch {
      return false;
    }
  });
}

describeEachS3(describe, (name) => {
  test('starts empty, and leaves no folder or process when closed', async () => {
    const server = await startServer(name);
    expect((await runOnS3(server.url, (client) => client.listBuckets())).Buckets ?? []).toEqual([]);
    await server.close();
    expect([existsSync(server.folder), processesIn(server.folder)]).toEqual([false, []]);
  });

  test('ends when the process that started it is killed', async () => {
    const holder = startNode([
      fileURLToPath(new URL('fixtures/hold-server.js', import.meta.url)),
      name,
      'wait',
    ]);
    const { folder } = JSON.parse((await holder.waitForOutput(/^{.*}$/m))[0]);
    await holder.stop('SIGKILL');
    await waitUntil('the folder is removed', () => !existsSync(folder));
    expect(processesIn(folder)).toEqual([]);
  });
});
