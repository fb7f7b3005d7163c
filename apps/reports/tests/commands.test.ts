import { test } from '@jest/globals';
import { check } from '@tenonjs/testing';
import { csv, inApp, startCommand } from './set-up.js';

const logIn = (client, tenant, password) => client.post('/login', { form: { tenant, password } });

test(
  'tenant:create prints a password and then a token, which both work',
  inApp(async (t) => {
    const { lines } = (await t.command('tenant:create', { slug: 'Acme' })).assertSuccessful();

    (await t.newClient().withToken(lines.at(-1)).get('/api/sales')).assertOk();
    (await logIn(t.http, 'acme', lines.at(-2).replace('Password: ', ''))).assertRedirect('/');
    await t.assertDatabaseHas('tenants', { slug: 'acme', is_operator: false, email: null });
  }),
);

test(
  'a slug that is taken or malformed is refused, and so is a bad address',
  inApp(async (t) => {
    await t.command('tenant:create', { slug: 'acme', operator: true });

    for (const [input, code] of [
      [{ slug: 'ACME' }, 'E_TENANT_EXISTS'],
      [{ slug: '../acme' }, 'E_VALIDATION_FAILED'],
      [{ slug: 'globex', email: 'nobody' }, 'E_VALIDATION_FAILED'],
    ]) {
      (await check(t.command('tenant:create', input)).rejects())
        .has((error) => error.code, 'code')
        .equals(code);
    }
    await t.assertDatabaseHas('tenants', { slug: 'acme', is_operator: true });
    await t.assertDatabaseCount('tenants', 1);
  }),
);

test(
  'the doctor finds no fault',
  inApp({ transaction: false }, async (t) => {
    (await t.command('doctor')).assertSee('Errors: 0.');
  }),
);

test(
  'the demo seeds once, and keeps its data, password and tokens across starts',
  inApp({ migrate: false, transaction: false }, async (t) => {
    async function startDemo() {
      const server = startCommand(t, 'demo');
      const [, password, token] = await server.waitForOutput(/with password (\S+)[^]*Bearer (\S+)"/);
      return { server, password, api: t.newClient().withToken(token) };
    }

    const first = await startDemo();
    check((await first.server.stop('SIGINT')).code).equals(0);
    const file = new File([csv('1,2020-01-01,Peru,Saw,1,1', '1000,2020-01-01,Peru,Saw,1,1')], 'sales.csv');
    await first.api.post('/api/imports', { files: { file } });
    await t.workQueue();

    const second = await startDemo();
    for (const { api } of [first, second]) (await api.get('/api/sales')).assertJsonPath('meta.total', 366);
    (await logIn(t.http, 'demo', first.password)).assertRedirect('/');
    (await t.http.visit('/_tenon')).assertOk();
  }),
);
