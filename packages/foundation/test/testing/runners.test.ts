import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';

const cwd = fileURLToPath(new URL('fixtures', import.meta.url));
const vitest = fileURLToPath(new URL('../../node_modules/vitest/vitest.mjs', import.meta.url));
const folder = temporaryFolders(afterAll);
const MESSAGE = 'value.lines[0] is 1, but should be 2.';

// The other files of this folder are the proof for jest.

test('node:test passes and fails tests, and then exits', async () => {
  const { code, stdout } = await runNode(['--test-reporter=tap', 'under-node.spec.js'], { cwd });
  expect(stdout).toMatch(/# pass 2\n# fail 1\n/);
  expect([code, stdout]).toEqual([1, expect.stringContaining(MESSAGE)]);
});

test('vitest passes and fails tests, and then exits', async () => {
  const args = [vitest, 'run', '--reporter=json', '--configLoader=native'];
  const { code, stdout } = await runNode(args, { cwd, env: { VITEST_CACHE: folder() } });
  const results = JSON.parse(stdout).testResults[0].assertionResults;
  expect([code, ...results.map(({ failureMessages }) => failureMessages)]).toEqual([
    1,
    [],
    [],
    [expect.stringContaining(MESSAGE)],
  ]);
});
