import { test } from '@jest/globals';
import { Hash } from '@tenonjs/foundation/facades';
import { tenantFactory } from '../dist/database/factories/tenant-factory.js';
import { csv, inApp, newTenant } from './set-up.js';

test(
  'a guest logs in, is sent on to the page it wanted, and logs out',
  inApp(async (t) => {
    await tenantFactory.create({ slug: 'acme', password: await Hash.make('right'), is_operator: true });
    (await t.http.visit('/_tenon/logs')).assertRedirect('/login');
    await t.http.visit('/login');

    (await t.http.post('/login', { form: { tenant: 'Acme', password: 'wrong' } })).assertInvalid([
      'password',
    ]);
    (await t.http.visit('/login'))
      .assertSee('value="Acme"')
      .assertSee('The tenant or the password is wrong.');
    (await t.http.post('/login', { form: { tenant: 'Acme', password: 'right' } })).assertRedirect(
      '/_tenon/logs',
    );
    (await t.http.visit('/')).assertSee('Upload a file to see its chart.');

    (await t.http.post('/logout', { form: {}, csrf: false }))
      .assertStatus(419)
      .assertSee('Back to the reports');
    await t.http.post('/logout', { form: {} });
    (await t.http.get('/')).assertRedirect('/login');
  }),
);

test(
  'without scripts, a form uploads a file and the page shows what became of it',
  inApp(async (t) => {
    t.http.actingAs(await tenantFactory.create());
    const file = new File([csv('1,2024-01-01,USA,Saw,2,0', '2,2024-01-01,USA,Saw,x,1')], 'May.csv');
    await t.http.visit('/');
    (await t.http.post('/imports', { form: { file }, followRedirects: true })).assertSee('queued');

    await t.workQueue();
    (await t.http.visit('/'))
      .assertSee('May.csv is imported. Rows stored: 1. Rows rejected: 1.')
      .assertSee('Line 3: quantity "x" is not a whole number.')
      .assertDontSee('NaN');
    (
      await t
        .newClient()
        .actingAs(await tenantFactory.create())
        .visit('/')
    )
      .assertOk()
      .assertDontSee('May.csv');
    (await t.http.post('/notifications', { form: { _method: 'DELETE' }, followRedirects: true }))
      .assertSee('May.csv')
      .assertDontSee('is imported');
  }),
);

test(
  'only an operator sees the dashboard and the metrics',
  inApp(async (t) => {
    const [operator, other] = [
      await tenantFactory.create({ is_operator: true }),
      await tenantFactory.create(),
    ];
    await t.http.get('/health');

    for (const path of ['/_tenon', '/metrics', '/metrics/api', '/metrics/system']) {
      (await t.newClient().get(path)).assertUnauthorized();
      (await t.newClient().actingAs(other).get(path)).assertForbidden();
      (await t.newClient().actingAs(operator).get(path)).assertOk();
    }
    (await t.http.actingAs(operator).get('/metrics')).assertSee('route="/health"');
  }),
);

test(
  "a tenant cannot listen to another's channel",
  inApp(async (t) => {
    const [acme, globex] = [await newTenant(t), await newTenant(t)];
    const path = `/broadcasting?channel=private-tenants.${acme.tenant.id}`;

    (await t.http.get(path)).assertUnauthorized();
    (await globex.http.get(path)).assertForbidden();
  }),
);
