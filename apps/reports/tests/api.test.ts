import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Database } from '@tenonjs/database';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { client } from './client.js';
import { HEADER } from './csv/read.js';
import { installation } from './installation.js';

const SALES = `${HEADER}
10,2024-02-01,USA,Saw,3,0.10
2,2024-01-15,Chile,Mallet,1,20.00
3,2024-01-31,usa,Glue,1,0.20
4,2024-02-29,USA,Glue,7,0.70
`;

const REPORT = {
  rows: 4,
  revenue: '25.40',
  countries: [
    { country: 'Chile', rows: 1, revenue: '20.00' },
    { country: 'USA', rows: 3, revenue: '5.40' },
  ],
  months: [
    { month: '2024-01', rows: 2, revenue: '20.20' },
    { month: '2024-02', rows: 2, revenue: '5.20' },
  ],
};

async function serving(dialect, settings) {
  const app = await installation(dialect, settings);
  await app.run('migrate');
  const token = await app.run('tenant:create', { slug: 'acme' });
  const server = await app.serve({ work: true });
  return { app, token, server, acme: client(server.url, token) };
}

const storedFiles = (app) =>
  readdirSync(app.storage, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

describeEachDialect(describe, (dialect) => {
  test('an upload becomes a report, which a second upload and a restart leave as it is', async () => {
    const { app, token, server, acme } = await serving(dialect);
    expect(await acme.get('/api/reports/sales')).toEqual({
      rows: 0,
      revenue: '0.00',
      countries: [],
      months: [],
    });

    const finished = {
      status: 'finished',
      filename: 'März.csv',
      progress: 100,
      imported: 4,
      rejected: 0,
      errors: [],
    };
    expect(await acme.import(SALES, 'März.csv')).toEqual(finished);
    expect(await acme.get('/api/reports/sales')).toEqual(REPORT);
    expect(await acme.import(SALES, 'März.csv')).toEqual(finished);

    await server.app.close();
    expect(await client((await app.serve()).url, token).get('/api/reports/sales')).toEqual(REPORT);
  });

  test('sales come a page at a time in order of id, and the later row for an id wins', async () => {
    const { acme } = await serving(dialect);
    await acme.import(SALES);
    await acme.import(`${HEADER}\n10,2024-03-01,Peru,Old,1,1\n10,2024-03-02,Peru,New,2,1234.5`);

    expect((await acme.get('/api/sales')).data.map(({ id }) => id)).toEqual([2, 3, 4, 10]);
    expect(await acme.get('/api/sales?page=2&per_page=3')).toEqual({
      data: [
        { id: 10, date: '2024-03-02', country: 'Peru', product: 'New', quantity: 2, unit_price: '1234.50' },
      ],
      meta: { page: 2, per_page: 3, total: 4, last_page: 2 },
    });
    const refused = await acme.request('/api/sales?page=0');
    expect([refused.status, Object.keys((await refused.json()).errors)]).toEqual([422, ['page']]);
  });

  test('revenue stays exact past what a float can hold', async () => {
    const { acme } = await serving(dialect);
    const rows = Array.from({ length: 10_001 }, (_, id) => `${id},2024-01-01,USA,Jet,1,9999999999.99`);
    await acme.import([HEADER, ...rows].join('\n'));
    expect((await acme.get('/api/reports/sales')).revenue).toBe('100009999999899.99');
  });

  test('bad rows are all counted and the first 100 listed, and an ambiguous file imports nothing', async () => {
    const { acme } = await serving(dialect);
    const rows = Array.from(
      { length: 3000 },
      (_, id) => `${id},2024-01-01,USA,Saw,${id % 20 === 0 ? 'x' : 1},1`,
    );
    const { errors, ...counts } = await acme.import([HEADER, ...rows].join('\n'));
    expect(counts).toMatchObject({ status: 'finished', imported: 2850, rejected: 150 });
    expect([errors.length, errors[99]]).toEqual([
      100,
      { line: 1982, message: 'quantity "x" is not a whole number.' },
    ]);

    expect(await acme.import(`${HEADER}\n5000,03/04/2024,USA,Saw,1,1`)).toMatchObject({
      status: 'failed',
      imported: 0,
      errors: [{ line: 2, message: expect.stringContaining('could be read two ways') }],
    });
    expect((await acme.get('/api/reports/sales')).rows).toBe(2850);
  });

  test("a tenant needs its token, which is stored nowhere, and never sees another's data", async () => {
    const { app, token, server, acme } = await serving(dialect);
    const globex = client(server.url, await app.run('tenant:create', { slug: 'globex' }));
    const id = await acme.upload(SALES);
    await acme.until(id);
    await globex.import(`${HEADER}\n2,2024-01-01,Peru,Saw,1,1`);

    const statuses = await Promise.all([
      fetch(`${server.url}/health`),
      fetch(`${server.url}/api/sales`),
      client(server.url, 'wrong').send(SALES),
      globex.request(`/api/imports/${id}`),
      acme.request('/api/imports/1abc'),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual([200, 401, 401, 404, 404]);
    expect(await acme.get('/api/reports/sales')).toEqual(REPORT);
    expect((await globex.get('/api/sales')).meta.total).toBe(1);

    const files = storedFiles(app);
    expect(files.flatMap((file) => /tenants\/(\d+)\/imports/.exec(file)?.[1] ?? []).sort()).toEqual([
      '1',
      '2',
    ]);
    expect(files.filter((file) => readFileSync(file).includes(token))).toEqual([]);
  });

  test('reports come from the cache until an import flushes the tenant that it belongs to', async () => {
    const { app, server, acme } = await serving(dialect);
    const globex = client(server.url, await app.run('tenant:create', { slug: 'globex' }));
    const rows = () =>
      Promise.all([acme, globex].map(async ({ get }) => (await get('/api/reports/sales')).rows));
    await acme.import(SALES);
    await globex.import(SALES);
    expect(await rows()).toEqual([4, 4]);

    await server.app.make(Database).table('sales').where('external_id', 2).delete();
    expect(await rows()).toEqual([4, 4]);
    await acme.import(HEADER);
    expect(await rows()).toEqual([3, 4]);
  });

  test('a signed link gives the report as CSV with no token, and a formula stays text', async () => {
    const { server, acme } = await serving(dialect);
    await acme.import(`${SALES}5,2024-01-01,"=1+1;@x",Saw,1,1\n6,2024-01-01,España,Saw,1,1`);
    const { url } = await (await acme.request('/api/reports/sales/downloads', { method: 'POST' })).json();
    const link = new URL(url, server.url);

    const download = await fetch(link);
    expect(download.headers.get('content-disposition')).toContain('sales-report.csv');
    expect(
      Buffer.from(await download.arrayBuffer())
        .toString()
        .split('\r\n'),
    ).toEqual([
      '\uFEFFcountry,month,rows,revenue',
      `"'=1+1;@x",2024-01,1,1.00`,
      'Chile,2024-01,1,20.00',
      'España,2024-01,1,1.00',
      'USA,2024-01,1,0.20',
      'USA,2024-02,2,5.20',
      '',
    ]);
    link.searchParams.set('path', link.searchParams.get('path').replace('tenants/1', 'tenants/2'));
    expect((await fetch(link)).status).toBe(403);
  });

  test('a file past the limit is refused, and leaves nothing', async () => {
    const { app, acme } = await serving(dialect, { IMPORT_MAX_BYTES: String(SALES.length) });
    expect((await acme.send(`${SALES}\n`)).status).toBe(413);
    expect(storedFiles(app).filter((file) => file.includes('tenants'))).toEqual([]);
    expect((await acme.import(SALES)).imported).toBe(4);
  });

  test('health is 503 while the database has no tables', async () => {
    const { url } = await (await installation(dialect)).serve();
    expect((await fetch(`${url}/health`)).status).toBe(503);
  });
});
