import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { Broadcaster, Disk } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createApplication } from '@tenonjs/foundation';
import { Mailer, NotificationInbox, Notifier } from '@tenonjs/notifications';
import { JobQueue } from '@tenonjs/queue';
import { fakeMail, fakeNotifications } from '@tenonjs/testing';
import { freePort, runNode } from '@tenonjs/tooling/sandbox';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterTest, folder } from '../cache/set-up.js';
import { Tenant } from './fixtures/app/app/models/tenant.js';
import { ImportEnded } from './fixtures/app/app/notifications/import-ended.js';

const root = fileURLToPath(new URL('fixtures/app', import.meta.url));
const tenon = [fileURLToPath(new URL('../../bin/tenon.js', import.meta.url)), '--app', root];

async function open(extra = {}) {
  const env = { APP_ENV: 'local', STORAGE_PATH: folder(), LOG_CHANNEL: 'file', ...extra };
  const app = await createApplication({ root, env });
  afterTest(() => app.close());
  await app.boot();
  await app.command('migrate', { force: true });
  const db = app.make(Database);
  await db.schema.create('tenants', (table) => {
    table.id();
    table.text('email');
  });
  await app.make(Disk).put('reports/sales.csv', 'id\n1\n');
  return { app, env, db, tenant: await app.run(() => Tenant.create({ email: 'ada@example.com' })) };
}

test('a worker process delivers by mail, database and broadcast, and repeats only the mail that was turned away', async () => {
  const attempts = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    onData(stream, _session, done) {
      const later = Object.assign(new Error('Try later.'), { responseCode: 451 });
      simpleParser(stream).then((mail) => done(attempts.push(mail) === 1 ? later : undefined), done);
    },
  });
  const socket = server.listen(0, '127.0.0.1');
  await once(socket, 'listening');
  afterTest(() => new Promise((resolve) => server.close(resolve)));
  const { app, env, db, tenant } = await open({
    MAIL_HOST: '127.0.0.1',
    MAIL_PORT: String(socket.address().port),
    MAIL_FROM_ADDRESS: 'reports@example.com',
  });
  const messages = await app.make(Broadcaster).subscribe(['private-Tenant.1', 'end']);

  await db.transaction(() => app.make(Notifier).send(tenant, new ImportEnded('<b>.csv')));
  expect(await runNode([...tenon, 'queue:work', '--stop-when-empty'], { env })).toMatchObject({
    code: 0,
    stderr: '',
  });

  const [mail, repeated] = attempts;
  expect(attempts).toHaveLength(2);
  expect(repeated).toMatchObject({
    messageId: mail.messageId,
    subject: 'Import Ended',
    to: { text: 'ada@example.com' },
  });
  expect(repeated.html.trim()).toBe('<p>&lt;b&gt;.csv is imported.</p>');
  expect(repeated.attachments.map(({ filename, content }) => `${filename} ${content}`)).toEqual([
    'sales.csv id\n1\n',
  ]);

  const unread = await app.make(NotificationInbox).unread(tenant);
  expect(unread).toMatchObject([{ type: 'ImportEnded', data: { filename: '<b>.csv' } }]);
  await app.make(Broadcaster).publish('end', 'end');
  expect((await messages.next()).value).toEqual({
    channel: 'private-Tenant.1',
    event: 'notification',
    data: { id: unread[0].id, type: 'ImportEnded', data: { filename: '<b>.csv' } },
  });
  expect((await messages.next()).value.event).toBe('end');
  expect((await app.command('doctor')).output).toMatch(/Mailer smtp.*ready to send/);
});

test('by default mail is written to the log, which doctor points out in production', async () => {
  const { app } = await open({ APP_ENV: 'production' });
  await app
    .make(Mailer)
    .send({ to: 'ada@example.com', subject: 'Hi', view: 'emails.ended', data: { filename: 'a.csv' } });
  expect((await app.command('doctor')).output).toContain('Mail is logged, and not sent.');
  await app.close();
  expect(readFileSync(app.storagePath('logs/app.log'), 'utf8')).toMatch(
    /ada@example.com.*a\.csv is imported/,
  );
});

test('doctor finds a mail server that is down', async () => {
  const { app } = await open({ MAIL_URL: `smtp://127.0.0.1:${await freePort()}` });
  const { output } = await app.command('doctor');
  expect(output).toMatch(/Mailer smtp.*ECONNREFUSED/);
  expect(output).toContain('MAIL_FROM_ADDRESS');
});

test('the notification fake records recipients and channels, forgets a rollback, and queues nothing', async () => {
  const { app, db, tenant } = await open();
  const fake = fakeNotifications(app.make(Notifier));
  app.swap(Notifier, fake);
  await db
    .transaction(() => fake.send(tenant, new ImportEnded('undone')).then(() => Promise.reject(new Error())))
    .catch(() => {});
  fake.assertNothingSent();

  await app.make(Notifier).send([tenant], new ImportEnded('a.csv'));
  await fake.route('mail', 'guest@example.com').notify(new ImportEnded('b.csv'));
  const [reloaded, other] = await app.run(() =>
    Promise.all([Tenant.find(1), Tenant.create({ email: 'b@example.com' })]),
  );
  fake.assertSentTo(reloaded, ImportEnded, { filename: 'a.csv' });
  fake.assertSentTo(tenant, ImportEnded, (_notification, channels) => channels.length === 3);
  fake.assertNotSentTo(other, ImportEnded);
  fake.assertSentTimes(ImportEnded, 2);
  fake.assertSentOnDemand(
    ImportEnded,
    (_notification, channels, routes) => routes[channels.join()] === 'guest@example.com',
  );
  expect(() => fake.assertSentTo(other, ImportEnded)).toThrow(/should be sent, but was not.*a\.csv/s);
  expect(() => fake.assertNotSentTo(tenant, ImportEnded)).toThrow('should not be sent');
  expect(() => fake.assertNotSentTo([tenant], ImportEnded)).toThrow('not one recipient');
  expect(() => fake.assertSentOnDemand(ImportEnded, { filename: 'a.csv' })).toThrow('on demand');
  expect(await db.table('jobs').count()).toBe(0);
});

test("the mail fake gets a queued notification's mail", async () => {
  const { app, tenant } = await open();
  await app.make(Notifier).send(tenant, new ImportEnded('a.csv'));
  const fake = fakeMail();
  app.swap(Mailer, fake);
  fake.assertNothingSent();
  await app.make(JobQueue).work({ stopWhenEmpty: true });
  fake.assertSentTo('ada@example.com', { view: 'emails.ended', data: { filename: 'a.csv' } });
  fake.assertSentTimes(1);
  expect(() => fake.assertSentTo('eve@example.com')).toThrow(/Import Ended.* to ada@example.com/);
  expect(() => fake.assertNotSent()).toThrow('should not be sent');
});
