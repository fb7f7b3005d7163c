import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Disk } from '@tenonjs/contracts';
import { Bus } from '@tenonjs/foundation/facades';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { ImportChunk } from '../dist/app/jobs/import-chunk.js';
import { Tenant } from '../dist/app/models/tenant.js';
import { client } from './client.js';
import { HEADER } from './csv/read.js';
import { installation } from './installation.js';

const ROWS = 30_000;
const LARGE = [
  HEADER,
  ...Array.from({ length: ROWS }, (_, id) => `${id},2024-01-01,USA,Saw,${id % 250 ? 1 : 'x'},0.10`),
].join('\n');

async function servingWithoutWorker(dialect, settings) {
  const app = await installation(dialect, settings);
  await app.run('migrate');
  const token = await app.run('tenant:create', { slug: 'acme' });
  const server = await app.serve();
  return { app, acme: client(server.url, token) };
}

describeEachDialect(describe, (dialect) => {
  test('an accepted upload survives kill -9 of the server, and a worker on its own imports it', async () => {
    const app = await installation(dialect);
    await app.run('migrate');
    const token = await app.run('tenant:create', { slug: 'acme' });
    const server = app.start('serve');
    const acme = client((await server.waitForOutput(/http:\/\/[\d.:]+/))[0], token);
    const id = await acme.upload(`${HEADER}\n1,2024-01-01,USA,Saw,2,0.99`);
    expect((await acme.get(`/api/imports/${id}`)).status).toBe('queued');
    await server.stop('SIGKILL');

    await app.run('queue:work', { stopWhenEmpty: true });
    expect((await client((await app.serve()).url, token).get('/api/reports/sales')).revenue).toBe('1.98');
  });

  test.each(['SIGTERM', 'SIGKILL'])(
    'after %s in mid-import, the next worker goes on, and counts each row once',
    async (signal) => {
      const { app, acme } = await servingWithoutWorker(dialect, { QUEUE_LEASE: '2s' });
      const id = await acme.upload(LARGE);
      const worker = app.start('queue:work');
      await acme.until(id, ({ imported }) => imported > 0);
      expect((await worker.stop(signal)).code).toBe(signal === 'SIGTERM' ? 0 : null);
      const { status, progress } = await acme.get(`/api/imports/${id}`);
      expect([status, progress < 100]).toEqual(['running', true]);

      await app.serve({ work: true });
      const { errors, ...counts } = await acme.until(id);
      expect(counts).toMatchObject({ status: 'finished', imported: ROWS - 120, rejected: 120 });
      expect(errors.map(({ line }) => line)).toEqual(
        Array.from({ length: 100 }, (_, index) => index * 250 + 2),
      );
      expect(await acme.get('/api/reports/sales')).toMatchObject({ rows: ROWS - 120, revenue: '2988.00' });
    },
  );

  test("a fault that is not the file's fails the import, and queue:retry takes it up again", async () => {
    const { app, acme } = await servingWithoutWorker(dialect);
    const id = await acme.upload(`${HEADER}\n1,2024-01-01,USA,Saw,2,0.99`);
    const [present, away] = [join(app.storage, 'app'), join(app.storage, 'away')];
    renameSync(present, away);
    await app.serve({ work: true });
    expect(await acme.until(id)).toMatchObject({
      status: 'failed',
      errors: [{ line: 0, message: expect.stringContaining('on our side') }],
    });

    renameSync(away, present);
    await app.start('queue:retry', 'all').exited;
    expect(await acme.until(id, ({ status }) => status === 'finished')).toMatchObject({
      imported: 1,
      errors: [],
    });
  });

  test('the later row and the later upload win, in whichever order their chunks run', async () => {
    const { app, acme } = await servingWithoutWorker(dialect);
    const filler = Array.from({ length: 2000 }, (_, index) => `${index + 3},2024-01-01,USA,Saw,1,0`);
    const row = (id, product) => `${id},2024-01-01,USA,${product},1,1`;
    const first = await acme.upload(
      [HEADER, row(1, 'Early'), row(2, 'Early'), ...filler, row(1, 'Late')].join('\n'),
    );
    await acme.upload(`${HEADER}\n${row(2, 'Corrected')}`);
    const worker = await app.open();
    for (const _split of [1, 2]) await worker.command('queue:work', { once: true });

    const tenant = await worker.run(() => Tenant.findOrFail(1));
    const backwards = [
      new ImportChunk(tenant, 2, 0),
      new ImportChunk(tenant, 1, 1),
      new ImportChunk(tenant, 1, 0),
    ];
    for (const job of backwards) await worker.run(() => Bus.dispatchSync(job));
    // The batches now deliver each chunk a second time.
    await worker.command('queue:work', { stopWhenEmpty: true });

    expect((await acme.get('/api/sales?per_page=2')).data.map(({ product }) => product)).toEqual([
      'Late',
      'Corrected',
    ]);
    expect(await acme.get(`/api/imports/${first}`)).toMatchObject({ status: 'finished', imported: 2003 });
  });

  test('progress follows the chunks, and a chunk that cannot be stored fails the import', async () => {
    const { app, acme } = await servingWithoutWorker(dialect);
    const id = await acme.upload(LARGE.split('\n').slice(0, 4001).join('\n'));
    const worker = await app.open();
    for (const _job of ['split', 'first chunk']) await worker.command('queue:work', { once: true });
    expect(await acme.get(`/api/imports/${id}`)).toMatchObject({ status: 'running', progress: 50 });

    await worker.make(Disk).deleteDirectory('tenants/1/chunks');
    await app.serve({ work: true });
    const { status, errors } = await acme.until(id);
    expect([status, errors[0].line]).toEqual(['failed', 0]);
  });
});
