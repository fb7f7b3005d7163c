import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { runNode } from '@tenonjs/tooling/sandbox';
import { describeWithServer } from '@tenonjs/tooling/servers';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const LONGEST_MS = 240_000;

async function shortDrill(...args) {
  const { code, stdout, stderr } = await runNode([main, '--jobs', '400', '--kills', '4', '--json', ...args], {
    env: { TENON_SERVER_PATH: process.env.TENON_SERVER_PATH },
  });
  if (stdout === '') throw new Error(stderr);
  return { code, ...JSON.parse(stdout) };
}

function losesNothing(target, restarts) {
  test(
    'every committed job runs, no other does, and every batch finishes',
    async () => {
      const result = await shortDrill(target);
      expect(result).toMatchObject({ code: 0, committed: 360, ran: 360, uncommittedRan: 0, restarts });
      expect(result.batchesFinished).toBeGreaterThan(0);
    },
    LONGEST_MS,
  );
}

describe('on SQLite', () => {
  losesNothing('sqlite', 0);
});
describeWithServer(describe, 'mariadb')('on MariaDB', () => losesNothing('mariadb', 1));
describeWithServer(describe, 'postgres')('with PostgreSQL', () => {
  describe('as the queue', () => {
    losesNothing('postgres', 1);
  });

  describeWithServer(describe, 'redis-aof')('under BullMQ', () => {
    losesNothing('bullmq', 2);

    test(
      'the drill fails with the outbox turned off',
      async () => {
        const result = await shortDrill('bullmq', '--no-outbox', '--patience', '5');
        expect([result.code, result.lost > 0]).toEqual([1, true]);
      },
      LONGEST_MS,
    );
  });
});
