import { describe, test } from '@jest/globals';
import { Auth, DB, Storage } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { csv, inApp, inAppOn, newTenant } from './set-up.js';

const SALES = csv(
  '10,2024-02-01,USA,Saw,3,0.10',
  '2,2024-01-15,Chile,Mallet,1,20.00',
  '3,2024-01-31,usa,Glue,1,0.20',
  '4,2024-02-29,USA,Glue,7,0.70',
);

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

describeEachDialect(describe, (dialect) => {
  const inDialect = inAppOn(dialect);

  test(
    'an upload becomes a report, which a second upload leaves as it is',
    inDialect(async (t) => {
      const { http, importFile } = await newTenant(t);
      (await http.get('/api/reports/sales')).assertJson({
        rows: 0,
        revenue: '0.00',
        countries: [],
        months: [],
      });

      for (const _time of ['first', 'second']) {
        check(await importFile(SALES, 'März.csv')).deepEquals({
          status: 'finished',
          filename: 'März.csv',
          progress: 100,
          imported: 4,
          rejected: 0,
          errors: [],
        });
        (await http.get('/api/reports/sales')).assertJson(REPORT);
        await t.assertDatabaseCount('sales', 4);
      }
    }),
  );

  test(
    'sales come a page at a time in order of id, and the later row for an id wins',
    inDialect(async (t) => {
      const { http, importFile } = await newTenant(t);
      await importFile(SALES);
      await importFile(csv('10,2024-03-01,Peru,Old,1,1', '10,2024-03-02,Peru,New,2,1234.5'));

      (await http.get('/api/sales')).assertJsonPath('data.*.id', [2, 3, 4, 10]);
      (await http.get('/api/sales?page=2&per_page=3')).assertJson({
        data: [
          { id: 10, date: '2024-03-02', country: 'Peru', product: 'New', quantity: 2, unit_price: '1234.50' },
        ],
        meta: { page: 2, per_page: 3, total: 4, last_page: 2 },
      });
      (await http.get('/api/sales?page=0')).assertInvalid(['page']);
    }),
  );

  test(
    'revenue stays exact past what a float can hold',
    inDialect(async (t) => {
      const { http, importFile } = await newTenant(t);
      await importFile(
        csv(...Array.from({ length: 10_001 }, (_, id) => `${id},2024-01-01,USA,Jet,1,9999999999.99`)),
      );
      (await http.get('/api/reports/sales')).assertJsonPath('revenue', '100009999999899.99');
    }),
  );

  test(
    'bad rows are all counted and the first 100 listed, and an ambiguous file imports nothing',
    inDialect(async (t) => {
      const { importFile } = await newTenant(t);
      const rows = Array.from(
        { length: 3000 },
        (_, id) => `${id},2024-01-01,USA,Saw,${id % 20 === 0 ? 'x' : 1},1`,
      );
      const { status, imported, rejected, errors } = await importFile(csv(...rows));
      check([status, imported, rejected, errors.length]).deepEquals(['finished', 2850, 150, 100]);
      check(errors[99]).deepEquals({ line: 1982, message: 'quantity "x" is not a whole number.' });

      const ambiguous = await importFile(csv('5000,03/04/2024,USA,Saw,1,1'));
      check(ambiguous.status).equals('failed');
      check(ambiguous.errors).deepEquals([
        { line: 2, message: (it) => it.contains('could be read two ways') },
      ]);
      await t.assertDatabaseCount('sales', 2850);
    }),
  );

  test(
    "a tenant never sees another's imports, sales or files",
    inDialect(async (t) => {
      Storage.fake();
      const [acme, globex] = [await newTenant(t), await newTenant(t)];
      const id = await acme.upload(SALES);
      await globex.importFile(csv('2,2024-01-01,Peru,Saw,1,1'));

      (await globex.http.get(`/api/imports/${id}`)).assertNotFound();
      (await acme.http.get('/api/imports/1abc')).assertNotFound();
      (await acme.http.get('/api/reports/sales')).assertJson(REPORT);
      (await globex.http.get('/api/sales')).assertJsonPath('meta.total', 1);
      for (const { tenant } of [acme, globex]) {
        await Storage.assertCount(`tenants/${tenant.id}/imports`, 1);
      }
    }),
  );
});

test(
  'the API needs a token, which is stored only as a hash',
  inApp(async (t) => {
    const { tenant } = await newTenant(t);
    const { plainTextToken } = await Auth.tokens.create(tenant);

    (await t.http.get('/api/sales')).assertUnauthorized().assertHeader('www-authenticate', /^Bearer/);
    (await t.newClient().withToken('wrong').post('/api/imports')).assertUnauthorized();
    (await t.newClient().actingAs(tenant, { guard: 'web' }).get('/api/sales')).assertUnauthorized();
    (await t.newClient().withToken(plainTextToken).get('/api/sales')).assertOk();
    check(JSON.stringify(await DB.table('access_tokens').get()).includes(plainTextToken.slice(-20))).equals(
      false,
    );
  }),
);

test(
  'a report is cached for ten minutes, or until its tenant imports a file',
  inApp(async (t) => {
    const tenants = [await newTenant(t), await newTenant(t)];
    const rows = () => Promise.all(tenants.map(async ({ get }) => (await get('/api/reports/sales')).rows));
    for (const { importFile } of tenants) await importFile(SALES);

    await DB.table('sales').where('external_id', 2).delete();
    check(await rows()).deepEquals([4, 4]);
    await tenants[0].importFile(csv());
    check(await rows()).deepEquals([3, 4]);
    t.travel('11m');
    check(await rows()).deepEquals([3, 3]);
  }),
);

test(
  'a signed link gives the report as CSV with no token, and a formula stays text',
  inApp(async (t) => {
    const { http, importFile } = await newTenant(t);
    await importFile(`${SALES}\n5,2024-01-01,"=1+1;@x",Saw,1,1\n6,2024-01-01,España,Saw,1,1`);
    const url = (await http.post('/api/reports/sales/downloads')).assertCreated().json('url');

    const download = (await t.http.get(url)).assertHeader('content-disposition', /sales-report\.csv/);
    check(Buffer.from(download.bytes).toString().split('\r\n')).deepEquals([
      '\uFEFFcountry,month,rows,revenue',
      `"'=1+1;@x",2024-01,1,1.00`,
      'Chile,2024-01,1,20.00',
      'España,2024-01,1,1.00',
      'USA,2024-01,1,0.20',
      'USA,2024-02,2,5.20',
      '',
    ]);
    (await t.http.get(url.replace('tenants%2F1', 'tenants%2F2'))).assertForbidden();
  }),
);

test(
  'a file past the limit is refused, and leaves nothing',
  inApp({ env: { IMPORT_MAX_BYTES: String(SALES.length) } }, async (t) => {
    Storage.fake();
    const { send } = await newTenant(t);

    (await send(`${SALES}\n`)).assertStatus(413);
    await Storage.assertDirectoryEmpty();
    await t.assertDatabaseCount('imports', 0);
    (await send(SALES)).assertAccepted();
  }),
);

test(
  'health is 503 until the database has its tables',
  inApp({ migrate: false, transaction: false }, async (t) => {
    (await t.http.get('/health')).assertStatus(503);
    await t.command('migrate');
    (await t.http.get('/health')).assertOk();
  }),
);
