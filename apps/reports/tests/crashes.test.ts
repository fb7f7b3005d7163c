import { describe, test } from '@jest/globals';
import { Auth } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { csv, inCommittingAppOn, newTenant, startCommand } from './set-up.js';

const ROWS = 20_000;
const LARGE = csv(
  ...Array.from({ length: ROWS }, (_, id) => `${id},2024-01-01,USA,Saw,${id % 250 ? 1 : 'x'},0.10`),
);

describeEachDialect(describe, (dialect) => {
  test(
    'an accepted upload outlives its server, a stopped worker and a killed one, and counts each row once',
    inCommittingAppOn(dialect)({ env: { QUEUE_LEASE: '2s' } }, async (t) => {
      const { tenant, http, get } = await newTenant(t);
      const headers = { authorization: `Bearer ${(await Auth.tokens.create(tenant)).plainTextToken}` };
      const body = new FormData();
      body.set('file', new File([LARGE], 'sales.csv'));
      const server = startCommand(t, 'serve');
      const [url] = await server.waitForOutput(/http:\/\/[\d.:]+/);
      const { id } = await (await fetch(`${url}/api/imports`, { method: 'POST', headers, body })).json();
      await server.stop('SIGKILL');

      const state = () => get(`/api/imports/${id}`);
      for (const [signal, exitCode] of [
        ['SIGTERM', 0],
        ['SIGKILL', null],
      ]) {
        const before = (await state()).imported;
        const worker = startCommand(t, 'queue:work', '--rest', '50');
        await waitUntil('a chunk is stored', async () => (await state()).imported > before);
        check((await worker.stop(signal)).code).equals(exitCode);
        check((await state()).status).equals('running');
      }

      await waitUntil('the import has finished', async () => {
        await t.workQueue();
        return (await state()).status === 'finished';
      });
      (await http.get(`/api/imports/${id}`))
        .assertJsonSubset({ imported: ROWS - 80, rejected: 80 })
        .assertJsonPath(
          'errors.*.line',
          Array.from({ length: 80 }, (_, index) => index * 250 + 2),
        );
      (await http.get('/api/reports/sales')).assertJsonSubset({ rows: ROWS - 80, revenue: '1992.00' });
      await t.assertDatabaseCount('notifications', 1);
    }),
    120_000,
  );
});
