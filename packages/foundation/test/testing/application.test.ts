import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { HttpTransport, token } from '@tenonjs/contracts';
import { defineApplication } from '@tenonjs/foundation';
import { Cache, Config, DB, Event, Storage } from '@tenonjs/foundation/facades';
import { appTests, createTestApp, DatabaseTestCase, EventTestCase, HttpTestCase } from '@tenonjs/testing';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { sharedServer } from '@tenonjs/tooling/servers';
import { WriteNote } from './fixtures/app/app/jobs/jobs.js';
import { Note, Visit } from './fixtures/app/app/models/note.js';
import { DatabaseSeeder } from './fixtures/app/database/seeders/database-seeder.js';
import { createApp, expectFailure, inApp, withCode } from './set-up.js';

const folder = temporaryFolders(afterAll);

describe('a test application', () => {
  test('shares no row, cache entry, file, key or time with another, and leaves no storage', async () => {
    const [one, other] = await Promise.all([
      createTestApp(createApp, { now: '2030-01-01' }),
      createTestApp(createApp),
    ]);
    await one.run(() => Promise.all([Note.create({ title: 'A' }), Cache.put('a', 1), Storage.put('a', '1')]));
    const state = (t) =>
      t.run(() => Promise.all([Note.query().count(), Cache.has('a'), Storage.exists('a')]));
    expect(await Promise.all([one, other].map(state))).toEqual([
      [1, true, true],
      [0, false, false],
    ]);
    expect(one.app.config.get('app.key')).not.toBe(other.app.config.get('app.key'));
    expect(one.clock.now()).not.toBe(other.clock.now());
    await Promise.all([one.close(), other.close()]);
    expect([one, other].map((t) => existsSync(t.app.storagePath()))).toEqual([false, false]);
  });

  test.each(['utf8', 'utf16le'])(
    "sees nothing of the developer's .env in %s, and all of .env.testing",
    async (encoding) => {
      const root = folder();
      const database = join(root, 'developer.sqlite');
      writeFileSync(
        join(root, '.env'),
        `\uFEFFDB_DATABASE=${database}\r\nexport TOKEN=real\r\nAPP_NAME=Mine\r\nSTORAGE_PATH=files`,
        encoding,
      );
      writeFileSync(join(root, '.env.local'), 'LOCAL = yes');
      writeFileSync(join(root, '.env.testing'), 'APP_NAME=Tested');
      await using t = await createTestApp(defineApplication({ root }), { env: { GIVEN: '1' } });
      const names = ['DB_DATABASE', 'TOKEN', 'LOCAL', 'PATH', 'APP_NAME', 'GIVEN', 'APP_ENV'];
      expect(names.map((name) => t.app.env.get(name))).toEqual([
        undefined,
        undefined,
        undefined,
        undefined,
        'Tested',
        '1',
        'testing',
      ]);
      expect(readdirSync(root).sort()).toEqual(['.env', '.env.local', '.env.testing']);
    },
  );

  test('refuses a database that only the config names, before opening it', async () => {
    const database = join(folder(), 'developer.sqlite');
    const config = { database: { connections: { sqlite: { database } } } };
    const pointed = (overrides) => createApp({ ...overrides, config });
    await expect(createTestApp(pointed)).rejects.toEqual(withCode('E_TEST_DATABASE_UNSAFE'));
    expect(existsSync(database)).toBe(false);
  });

  test.each([[{ migrations: false }], [{ migrate: 'no' }], [{ transaction: 'sqlite' }], [{ now: 'soon' }]])(
    'refuses %j',
    async (options) => {
      await expect(createTestApp(createApp, options)).rejects.toEqual(
        withCode(expect.stringMatching(/^E_OPTION_/)),
      );
    },
  );

  test('is closed when its test fails or it cannot boot', async () => {
    const folders = [];
    const override = (app) => folders.push(app.storagePath());
    const refusal = () => Promise.reject(new Error('Refused.'));
    await expect(inApp({ override }, refusal)()).rejects.toThrow('Refused.');
    await expect(inApp({ override, providers: [{ boot: refusal }] }, () => {})()).rejects.toThrow('Refused.');
    expect(folders.map(existsSync)).toEqual([false, false]);
  });

  test("takes a test's options over the shared ones, and bindings before any singleton is built", async () => {
    const [Gateway, seen] = [token('Gateway'), []];
    const provider = {
      register: (app) => app.instance(Gateway, 'real'),
      boot: (app) => void seen.push(app.make(Gateway)),
    };
    const inShop = appTests(createApp, async () => ({
      providers: [provider],
      config: { shop: { a: 1, b: 1 } },
      migrate: false,
    }));
    await inShop(
      { config: { shop: { b: 2 } }, override: (app) => app.instance(Gateway, 'early') },
      (t, row) => {
        t.swap(Gateway, 'late');
        seen.push(t.make(Gateway), Config.get('shop'), row);
      },
    )('row');
    expect(seen).toEqual(['early', 'late', { a: 1, b: 2 }, 'row']);
  });

  test(
    'sends no outgoing request',
    inApp(async (t) => {
      await expect(t.make(HttpTransport)(new Request('http://127.0.0.1:1/'))).rejects.toEqual(
        withCode('E_HTTP_NOT_FAKED'),
      );
    }),
  );

  test(
    'runs commands, and shows their output when an assertion fails',
    inApp(async (t) => {
      const [good, bad] = [
        await t.command('greet', { name: 'Ada' }),
        await t.command('greet', { name: 'nobody' }),
      ];
      expect(
        good
          .assertSuccessful()
          .assertSee('Ada')
          .assertDontSee(/nobody/).lines,
      ).toEqual(['Hello, Ada.']);
      bad.assertFailed().assertExitCode(2);
      await expectFailure(
        () => bad.assertSuccessful(),
        'should exit with 0. It exited with 2 and printed this:\nHello, nobody.',
      );
      await expectFailure(() => good.assertExitCode(2), 'should exit with 2');
      await expectFailure(() => good.assertFailed(), 'The command greet should fail.');
      await expectFailure(() => bad.assertSee('Ada'), "should print 'Ada'");
      await expectFailure(() => good.assertDontSee('Ada'), "should not print 'Ada'");
    }),
  );

  test(
    "answers a command's prompts, and fails on an answer that nobody asked for",
    inApp({ migrate: false }, async (t) => {
      const answers = { 'Is Bo ready?': true, 'Password?': 'secret', 'Drink?': 'tea' };
      const interview = (changes) =>
        t.command('interview', { guest: 'Bo' }, { answers: { ...answers, ...changes } });
      const results = await Promise.all([interview({}), interview({ 'Town?': 'Oslo', 'Drink?': 'milk' })]);
      expect(results.map(({ lines }) => lines)).toEqual([
        ['London secret', 'tea'],
        ['Oslo secret', 'milk'],
      ]);
      (await t.command('interview')).assertExitCode(1);
      await expectFailure(
        () => interview({ 'Is Bo ready?': false }),
        "The command interview should ask 'Password?'. It asked:\n  Is Bo ready?",
      );
      for (const wrong of [{ 'Drink?': 'ink' }, { 'Is Bo ready?': 'no' }, { 'Password?': true }])
        await expect(interview(wrong)).rejects.toEqual(withCode('E_OPTION_INVALID'));
    }),
  );

  test(
    "travels in time with its models' timestamps and its temporary URLs",
    inApp({ now: '2030-01-01T00:00:00Z' }, async (t) => {
      await DB.schema.create('visits', (table) => {
        table.id();
        table.string('by');
        table.timestamps();
        table.softDeletes();
      });
      const [one] = [await Visit.create({ by: 'one' }), await Visit.query().insert([{ by: 'bulk' }])];
      await Storage.put('a.txt', 'a');
      const links = ['1d', new Date('2030-01-02')].map((life) => Storage.temporaryUrl('a.txt', life));
      const statuses = () => Promise.all(links.map(async (link) => (await t.http.get(await link)).status));
      const day = (number) => new Date(`2030-01-0${number}`);
      expect(await statuses()).toEqual([200, 200]);

      t.travel('1d');
      await one.update({ by: 'one1' });
      await t.assertDatabaseHas('visits', { by: 'one1', created_at: day(1), updated_at: day(2) });
      for (const status of await statuses()) expect(status).toBeGreaterThanOrEqual(400);

      t.travel('1d');
      await one.delete();
      await Visit.query().where('by', 'bulk').delete();
      for (const by of ['one1', 'bulk'])
        await t.assertDatabaseHas('visits', {
          by,
          created_at: day(1),
          updated_at: day(3),
          deleted_at: day(3),
        });
    }),
  );

  test('says that BullMQ cannot travel past a delay', async () => {
    const env = {
      QUEUE_CONNECTION: 'redis',
      REDIS_URL: await sharedServer('redis'),
      QUEUE_PREFIX: crypto.randomUUID(),
    };
    await inApp({ env }, async (t) => {
      await WriteNote.dispatch('Now');
      await WriteNote.dispatch('Later').delay('1h');
      expect((await t.workQueue()).attempted).toEqual(['WriteNote']);
      t.travel('2h');
      await expect(t.workQueue()).rejects.toEqual(withCode('E_TEST_CLOCK_IGNORED'));
    })();
  });

  test(
    'travels in time with its cache, queue and scheduler',
    inApp({ now: '2030-01-01T07:00:00Z' }, async (t) => {
      await Cache.put('a', 1, '10m');
      await WriteNote.dispatch('Later').delay('10m');
      const state = async () => {
        await t.runSchedule();
        return [await Cache.has('a'), (await t.workQueue()).attempted.length];
      };
      t.travel('599s');
      expect(await state()).toEqual([true, 0]);
      t.travel('1s');
      expect(await state()).toEqual([false, 1]);
      t.travelTo(new Date('2030-01-02T07:30:00Z'));
      expect(await state()).toEqual([false, 1]);
      await t.assertDatabaseHas('notes', { title: 'Digest' });
      t.clock.travelBack();
      expect(t.clock.now()).toBeLessThanOrEqual(Date.now());
    }),
  );

  test(
    'works the queue off, and fails with a job unless that is allowed',
    inApp(async (t) => {
      for (const title of ['A', 'A', 'A']) await WriteNote.dispatch(title);
      expect((await t.workQueue({ maxJobs: 1 })).attempted).toEqual(['WriteNote']);
      await expectFailure(() => t.workQueue({ maxJobs: 1 }), 'E_UNIQUE_VIOLATION');
      expect((await t.workQueue({ queues: ['other'] })).attempted).toEqual([]);
      expect((await t.workQueue({ allowFailures: true })).failed).toHaveLength(1);
    }),
  );
});

describe('its client', () => {
  test(
    "shows the server's exception, and reads validation errors",
    inApp(async (t) => {
      const response = await t.http.post('/notes', { body: { title: 'Doomed' } });
      expect(response.text()).not.toContain('doomed');
      await expectFailure(
        () => response.assertCreated(),
        'The server threw:\nRangeError: The note is doomed.\n    at ',
      );
      (await t.http.post('/notes', { body: {} })).assertUnprocessable().assertInvalid({ title: 'required' });
    }),
  );

  test(
    'uploads a file',
    inApp(async (t) => {
      const response = await t.http.post('/files', { files: { file: new File(['a,b'], 'März.csv') } });
      expect(await Storage.get(response.assertOk().json('path'))).toBe('a,b');
    }),
  );

  test(
    'passes the CSRF check as a page would, while the check stays on',
    inApp(async (t) => {
      const post = (form, options) => t.http.post('/form', { form, ...options });
      (await post({ title: 'A' })).assertRedirect('/form');
      (await post({ title: 'B' }, { csrf: false })).assertStatus(419);
      (await post({ title: 'B', _token: 'stale' })).assertStatus(419);
      for (const stale of [{ json: { _token: 'stale' } }, { body: new URLSearchParams('_token=stale') }])
        (await t.http.post('/form', stale)).assertStatus(419);
      (await t.newClient().withHeaders({ 'X-CSRF-Token': 'stale' }).post('/form')).assertStatus(419);
      const _token = (await t.http.visit('/form')).assertJsonPath('last', 'A').json('token');
      (await post({ title: 'C', _token }, { followRedirects: true })).assertJsonPath('last', 'C');
      expect((await t.newClient().get('/form')).json()).not.toHaveProperty('last');
      await t.assertDatabaseCount('notes', 2);
    }),
  );

  test(
    'reads the errors that this form flashed, and not those of the one before',
    inApp(async (t) => {
      const _token = (await t.http.visit('/form')).json('token');
      const post = (title, options) => t.http.post('/form', { form: { _token, title }, ...options });
      (await post('')).assertRedirect('/form').assertInvalid('title');
      expect((await post('A')).assertValid().status).toBeLessThan(400);
      (await post('', { followRedirects: true })).assertOk().assertInvalid('title');
    }),
  );

  test(
    'acts as a user, and another client does not',
    inApp(async (t) => {
      expect((await t.http.actingAs({ id: 7 }).get('/me')).json()).toEqual({ id: 7 });
      (await t.newClient().get('/me')).assertUnauthorized();
    }),
  );
});

describe('the test case classes', () => {
  class Saved {}
  class NotesOverHttp extends HttpTestCase {
    createApplication = createApp;
    async setUp() {
      await super.setUp();
      await Note.create({ title: 'First' });
    }
  }
  class NotesInTables extends DatabaseTestCase {
    createApplication = createApp;
    registerServices(app) {
      app.instance(Saved, 'bound');
    }
  }
  class NoteEvents extends EventTestCase {
    createApplication = createApp;
  }

  test(
    'HttpTestCase sends every verb',
    NotesOverHttp.test(async (t) => {
      (await t.post('/notes', { body: { title: 'Second' } })).assertCreated();
      expect((await t.get('/notes')).json('*.title')).toEqual(['First', 'Second']);
      for (const verb of ['put', 'patch', 'delete']) (await t[verb]('/notes')).assertStatus(405);
      (await t.actingAs({ id: 1 }).get('/me')).assertOk();
    }),
  );

  test('DatabaseTestCase can be set up by hand, seeded and refreshed', async () => {
    const t = new NotesInTables();
    expect(() => t.db).toThrow(withCode('E_TEST_NOT_SET_UP'));
    await t.setUp();
    await t.transaction(() => t.seed(DatabaseSeeder));
    await t.assertDatabaseCount('notes', 1);
    await t.refreshDatabase();
    expect([await t.db.table('notes').count(), t.make(Saved)]).toEqual([0, 'bound']);
    await t.tearDown();
  });

  test(
    'EventTestCase fakes events',
    NoteEvents.test(async (t) => {
      t.assertNothingDispatched();
      t.assertNotDispatched(Saved);
      await Event.dispatch(new Saved());
      t.assertDispatched(Saved);
      t.assertDispatchedTimes(Saved, 1);
      await expectFailure(() => t.assertDispatched(Saved, () => false), 'but was not');
      await expectFailure(() => t.assertDispatchedTimes(Saved, 2), 'should be dispatched 2 times');
      await expectFailure(() => t.assertNotDispatched(Saved), 'Saved should not be dispatched');
      await expectFailure(() => t.assertNothingDispatched(), 'Nothing should be dispatched');
    }),
  );
});
