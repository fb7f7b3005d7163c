import { expect, test } from '@jest/globals';
import { client } from './client.js';
import { HEADER } from './csv/read.js';
import { installation } from './installation.js';

test('the demo seeds once, prints a line that works, and keeps its data and tokens across starts', async () => {
  const app = await installation();
  async function demo() {
    const server = app.start('demo');
    const [, token, url] = await server.waitForOutput(
      /curl -H "Authorization: Bearer (\S+)" (\S+)\/api\/reports\/sales/,
    );
    return { server, token, url };
  }

  const first = await demo();
  await client(first.url, first.token).import(
    `${HEADER}\n1,2020-01-01,Peru,Saw,1,1\n1000,2020-01-01,Peru,Saw,1,1`,
  );
  const report = await client(first.url, first.token).get('/api/reports/sales');
  expect(report.rows).toBe(366);
  expect((await first.server.stop('SIGINT')).code).toBe(0);

  const second = await demo();
  for (const token of [first.token, second.token]) {
    expect(await client(second.url, token).get('/api/reports/sales')).toEqual(report);
  }
});

test('a slug that is taken or malformed is refused, and the doctor finds no fault', async () => {
  const app = await installation();
  await app.run('migrate');
  await app.run('tenant:create', { slug: 'acme' });
  const [taken, malformed] = await Promise.all(
    ['ACME', '../acme'].map((slug) => app.start('tenant:create', slug).exited),
  );
  expect(taken).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('E_TENANT_EXISTS') });
  expect(malformed).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('slug') });
  expect(await app.run('doctor')).toMatch(/^Errors: 0\./);
});
