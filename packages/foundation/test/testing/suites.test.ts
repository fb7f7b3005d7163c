import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { databaseStore } from '@tenonjs/bus/database';
import { memoryStore } from '@tenonjs/bus/memory';
import { createDatabase } from '@tenonjs/database';
import { mysqlDriver } from '@tenonjs/database/mysql';
import { postgresDriver } from '@tenonjs/database/postgres';
import { sqliteDriver } from '@tenonjs/database/sqlite';
import { createDisk, diskRecords } from '@tenonjs/filesystem';
import { memoryDriver } from '@tenonjs/filesystem/memory';
import { createLogger } from '@tenonjs/logging';
import { dailyDriver } from '@tenonjs/logging/daily';
import { databaseDriver } from '@tenonjs/logging/database';
import { fileDriver } from '@tenonjs/logging/file';
import { createMailer, logTransport, smtpTransport } from '@tenonjs/notifications/mail';
import { overlay } from '@tenonjs/testing';
import {
  batchStoreSuite,
  databaseSuite,
  logSuite,
  mailSuite,
  uploadRecordsSuite,
} from '@tenonjs/testing/suites';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, testDatabases } from '@tenonjs/tooling/servers';

const folder = temporaryFolders(afterAll);
const freshDatabase = testDatabases(afterAll);
const cleanUps = [];
const from = 'shop@example.com';
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

function certify(what, suite) {
  test.each(suite)(`${what}: $name`, ({ run }) => expect(run()).resolves.toBeUndefined());
}

// On a server, emptying a database costs less than making one.
const databases = {};

async function connect(dialect, change = (driver) => driver) {
  if (dialect === 'sqlite' || !databases[dialect]) databases[dialect] = await freshDatabase(dialect);
  const { url } = databases[dialect];
  const server = { mysql: mysqlDriver, postgres: postgresDriver }[dialect];
  const driver = change(server ? server({ url }) : sqliteDriver({ filename: url }));
  const db = createDatabase({ driver });
  cleanUps.push(() => db.close());
  if (server) await db.schema.dropAllTables();
  return { db, driver };
}

function logInFiles(driverOf) {
  const dir = folder();
  const lines = () =>
    readdirSync(dir)
      .sort()
      .flatMap((name) => readFileSync(join(dir, name), 'utf8').trimEnd().split('\n'));
  const read = () =>
    lines()
      .map((line) => JSON.parse(line))
      .map((line) => ({ ...line, context: line.context ?? line }));
  return { logger: createLogger({ driver: driverOf({ path: join(dir, 'app.log') }), level: 'debug' }), read };
}

function loggedMail(change = (transport) => transport) {
  const mails = [];
  const info = (_, { to, cc = [], bcc = [], body, ...rest }) =>
    mails.push({ ...rest, recipients: [...to, ...cc, ...bcc], text: body });
  return {
    mailer: createMailer({ from, transport: change(logTransport({ logger: { info } })) }),
    delivered: () => mails,
  };
}

async function smtpMail() {
  const mails = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    onData(stream, { envelope }, done) {
      simpleParser(stream).then(({ subject, text, attachments }) => {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        mails.push({
          recipients,
          subject,
          text,
          attachments: attachments.map(({ filename, size }) => ({ filename, bytes: size })),
        });
        done();
      }, done);
    },
  });
  const listening = server.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  cleanUps.push(() => new Promise((resolve) => server.close(resolve)));
  const transport = smtpTransport({ url: `smtp://127.0.0.1:${listening.address().port}` });
  return { mailer: createMailer({ from, transport }), delivered: () => mails };
}

const recordsOnDisk = () => diskRecords(createDisk({ driver: memoryDriver() }));

describeEachDialect(describe, (dialect) => {
  certify(
    'the database driver',
    databaseSuite(() => connect(dialect)),
  );
  certify(
    'the batch store',
    batchStoreSuite(async () => {
      const store = databaseStore({ db: (await connect(dialect)).db });
      await store.install();
      return store;
    }),
  );
  certify(
    'the log driver',
    logSuite(async () => {
      const driver = databaseDriver({ db: (await connect(dialect)).db });
      cleanUps.unshift(() => driver.close());
      async function read(before) {
        const page = await driver.search({ limit: 200, before });
        return page.length === 0 ? [] : [...(await read(page.at(-1).id)), ...page.reverse()];
      }
      return { logger: createLogger({ driver, level: 'debug' }), read };
    }),
  );
});

certify('the memory batch store', batchStoreSuite(memoryStore));
certify(
  'the file log driver',
  logSuite(() => logInFiles(fileDriver)),
);
certify(
  'the daily log driver',
  logSuite(() => logInFiles(dailyDriver)),
);
test('the console log driver passes its suite', () => {
  const file = join(folder(), 'stderr.log');
  const stderr = openSync(file, 'a');
  cleanUps.push(() => closeSync(stderr));
  const script = fileURLToPath(new URL('fixtures/console-log-suite.js', import.meta.url));
  const output = execFileSync(process.execPath, [script, file], {
    stdio: ['ignore', 'pipe', stderr],
    env: {},
  });
  expect(String(output).trimEnd().split('\n')).toEqual(
    logSuite(() => {}).map(({ name }) => `Passed: ${name}`),
  );
});
certify('the SMTP transport', mailSuite(smtpMail));
certify('the log transport', mailSuite(loggedMail));
certify('upload records on a disk', uploadRecordsSuite(recordsOnDisk));

test.each([
  [
    'lock',
    databaseSuite(() =>
      connect('sqlite', (driver) => overlay(driver, { tryLock: async () => async () => {} })),
    ),
  ],
  ['lock keeps', batchStoreSuite(() => overlay(memoryStore(), { transaction: (work) => work() }))],
  ['every level', logSuite(() => logInFiles((options) => fileDriver({ ...options, level: 'info' })))],
  [
    'every recipient',
    mailSuite(() => loggedMail((real) => ({ send: (mail) => real.send({ ...mail, bcc: [] }) }))),
  ],
  ['deleted', uploadRecordsSuite(() => ({ ...recordsOnDisk(), delete: async () => {} }))],
])('a faulty driver fails the case about "%s"', async (words, suite) => {
  await expect(suite.find(({ name }) => name.includes(words)).run()).rejects.toMatchObject({
    code: 'E_TEST_FAILED',
  });
});
