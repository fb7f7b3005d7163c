import { fileURLToPath } from 'node:url';
import { describe, expect, jest, test } from '@jest/globals';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeWithServer } from '@tenonjs/tooling/servers';
import { makeSales } from '../src/endurance/sales.js';
import { fateOf } from '../src/endurance/sigterm-tally.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
jest.setTimeout(280_000);

async function drill(words) {
  const { code, stdout, stderr } = await runNode([main, '--json', ...words.split(' ')], {
    env: { TENON_SERVER_PATH: process.env.TENON_SERVER_PATH },
  });
  if (stdout === '') throw new Error(stderr);
  return { code, ...JSON.parse(stdout) };
}

describe('heap', () => {
  test('stays near its warm size', async () => {
    const result = await drill('heap --requests 2000');
    expect(result).toMatchObject({ code: 0, requests: 2000, jobs: 200 });
  });

  test('fails when a route keeps its requests', async () => {
    const result = await drill('heap --requests 4000 --plant-fault');
    expect([result.code, result.growth > 0.1]).toEqual([1, true]);
  });
});

describe('sigterm', () => {
  test('fails no accepted request', async () => {
    const result = await drill('sigterm --rounds 1');
    expect(result).toMatchObject({ code: 0, failed: 0, cleanExits: 1 });
    expect(result.drained).toBeGreaterThan(0);
  });

  test('fails when the server does not drain', async () => {
    const result = await drill('sigterm --rounds 1 --plant-fault');
    expect([result.code, result.failed > 0]).toEqual([1, true]);
  });

  test.each([
    ['drained', { status: 200, text: '{"id":"a"}' }],
    ['failed', { status: 200, text: '{"id":"b"}' }],
    ['failed', { status: 503 }],
    ['failed', { failure: 'CUT' }],
    ['failed', { failure: 'ECONNRESET', isSentBefore: true }],
    ['failed', { failure: 'ECONNRESET', id: 'begun' }],
    ['failed', { failure: 'ECONNREFUSED', isEndedBefore: true }],
    ['refused', { failure: 'ECONNREFUSED' }],
    ['resetNew', { failure: 'ECONNRESET' }],
    ['resetIdle', { failure: 'ECONNRESET', isReused: true }],
  ])('counts as %s: %j', (fate, attempt) => {
    expect(fateOf({ id: 'a', ...attempt }, new Set(['begun']))).toBe(fate);
  });
});

describeWithServer(describe, 'mariadb')('cluster', () => {
  describeWithServer(describe, 'redis')('with Redis', () => {
    test('gives the exact report after the kills', async () => {
      const result = await drill('cluster --rows 20000');
      expect(result).toMatchObject({ checks: { killedInMidImport: true, reportIsExact: true }, code: 0 });
    });

    test('fails when caches and sessions are not shared', async () => {
      const result = await drill('cluster --rows 250 --plant-fault');
      const checks = {
        importIsExact: true,
        reportIsExact: false,
        downloadIsExact: false,
        loginSurvives: false,
      };
      expect(result).toMatchObject({ code: 1, checks });
    });
  });
});

test("the expected report is the sum of the file's rows", () => {
  const { csv, report } = makeSales(2);
  expect(csv.split('\n').slice(1)).toEqual([
    '1,2024-02-15,Ghana,Saw,2,79.20',
    '2,2024-03-15,Japan,Saw,3,158.39',
  ]);
  expect(report).toMatchObject({
    rows: 2,
    revenue: '633.57',
    countries: [{ revenue: '475.17' }, { revenue: '158.40' }],
  });
});

test('a flag that no chosen drill takes is refused', async () => {
  const { code, stderr } = await runNode([main, 'heap', '--rows', '5']);
  expect([code, stderr]).toEqual([2, '--rows is only for cluster.\n']);
});
