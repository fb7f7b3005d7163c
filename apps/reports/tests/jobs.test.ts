import { describe, test } from '@jest/globals';
import { Broadcast, Bus, Mail, Notification, Queue, Storage } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { ImportChunk } from '../dist/app/jobs/import-chunk.js';
import { SplitImport } from '../dist/app/jobs/split-import.js';
import { ImportOutcome } from '../dist/app/notifications/import-outcome.js';
import { csv, inApp, inAppOn, newTenant, uploadedPath } from './set-up.js';

const ONE_SALE = csv('1,2024-01-01,USA,Saw,2,0.99');
const TWO_CHUNKS = csv(...Array.from({ length: 2001 }, (_, id) => `${id},2024-01-01,USA,Saw,1,0.10`));

/** Lets each job use up its three tries, without waiting for the backoff. */
async function workThroughRetries(t) {
  for (const _try of [1, 2, 3]) {
    await t.workQueue({ allowFailures: true });
    t.travel('1m');
  }
}

test(
  'an upload only queues its import',
  inApp(async (t) => {
    Queue.fake();
    const importId = await (await newTenant(t)).upload(ONE_SALE);

    Queue.assertPushedTimes(SplitImport, 1, { importId });
    await t.assertDatabaseHas('imports', { id: importId, status: 'queued' });
  }),
);

test(
  "progress and the end are broadcast on the tenant's channel, and it is notified once",
  inApp(async (t) => {
    Broadcast.fake();
    Notification.fake();
    const [acme, globex] = [await newTenant(t), await newTenant(t)];
    await acme.importFile(TWO_CHUNKS);

    const channel = `private-tenants.${acme.tenant.id}`;
    Broadcast.assertBroadcastOn(channel, 'import.progressed', { imported: 2000, progress: 50 });
    Broadcast.assertBroadcastOn(channel, 'import.ended');
    Notification.assertSentTo(acme.tenant, ImportOutcome);
    Notification.assertSentTimes(ImportOutcome, 1);
    Notification.assertNotSentTo(globex.tenant, ImportOutcome);
  }),
);

test(
  'only a tenant with an address gets a mail',
  inApp(async (t) => {
    Mail.fake();
    await (await newTenant(t)).importFile(ONE_SALE);
    Mail.assertNothingSent();

    await (await newTenant(t, { email: 'sales@example.com' })).importFile('no header', 'May.csv');
    Mail.assertSentTo('sales@example.com', { subject: 'The import of May.csv has ended' });
  }),
);

describeEachDialect(describe, (dialect) => {
  const inDialect = inAppOn(dialect);

  test(
    "a fault that is not the file's fails the import, and queue:retry takes it up again",
    inDialect(async (t) => {
      const { tenant, http, upload } = await newTenant(t);
      const id = await upload(ONE_SALE);
      const path = await uploadedPath(tenant, id);
      await Storage.move(path, 'away.csv');
      await workThroughRetries(t);
      (await http.get(`/api/imports/${id}`)).assertJsonSubset({ status: 'failed', errors: [{ line: 0 }] });

      await Storage.move('away.csv', path);
      await t.command('queue:retry', { ids: ['all'] });
      await t.workQueue();
      (await http.get(`/api/imports/${id}`)).assertJsonSubset({
        status: 'finished',
        imported: 1,
        errors: [],
      });
    }),
  );

  test(
    'the later row and the later upload win, in whichever order their chunks run',
    inDialect(async (t) => {
      const { tenant, http, get, upload } = await newTenant(t);
      const row = (id, product) => `${id},2024-01-01,USA,${product},1,1`;
      const filler = Array.from({ length: 2000 }, (_, index) => row(index + 3, 'Saw'));
      const first = await upload(csv(row(1, 'Early'), row(2, 'Early'), ...filler, row(1, 'Late')));
      const second = await upload(csv(row(2, 'Corrected')));
      await t.workQueue({ maxJobs: 2 });

      for (const [id, chunk] of [
        [second, 0],
        [first, 1],
        [first, 0],
      ]) {
        await Bus.dispatchSync(new ImportChunk(tenant, id, chunk));
      }
      // The batches now deliver each chunk a second time.
      await t.workQueue();

      (await http.get('/api/sales?per_page=2')).assertJsonPath('data.*.product', ['Late', 'Corrected']);
      check((await get(`/api/imports/${first}`)).imported).equals(2003);
    }),
  );

  test(
    'progress follows the chunks, and a chunk that cannot be stored fails the import',
    inDialect(async (t) => {
      const { tenant, http, upload } = await newTenant(t);
      const id = await upload(TWO_CHUNKS);
      await t.workQueue({ maxJobs: 2 });
      (await http.get(`/api/imports/${id}`)).assertJsonSubset({ status: 'running', progress: 50 });

      await Storage.deleteDirectory(`tenants/${tenant.id}/chunks`);
      await workThroughRetries(t);
      (await http.get(`/api/imports/${id}`)).assertJsonSubset({ status: 'failed', errors: [{ line: 0 }] });
    }),
  );
});
