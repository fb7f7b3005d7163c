import { test } from '@jest/globals';
import { Gate, Log, Queue, Schedule } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { WriteNote } from '../testing/fixtures/app/app/jobs/jobs.js';
import { Note } from '../testing/fixtures/app/app/models/note.js';
import { inApp } from '../testing/set-up.js';

class ReadOneByOne {
  async handle() {
    for (const id of [1, 2, 3, 4, 5, 6]) await Note.find(id);
  }
}

const openToAll = () => Gate.define('viewDashboard', () => true, { guests: true });

test(
  'it is closed until the gate opens it',
  inApp(async (t) => {
    (await t.http.visit('/_tenon')).assertForbidden();
    Gate.define('viewDashboard', (user) => user.id === 1);
    (await t.http.visit('/_tenon')).assertForbidden();
    (await t.newClient().actingAs({ id: 2 }).visit('/_tenon')).assertForbidden();
    (await t.newClient().actingAs({ id: 1 }).visit('/_tenon')).assertOk().assertDontSee('could not be read');
  }),
);

test(
  'it can be turned off',
  inApp({ env: { DASHBOARD_ENABLED: 'false' } }, async (t) => {
    openToAll();
    (await t.http.visit('/_tenon')).assertNotFound();
  }),
);

test.each(['database', 'memory', 'sync'])(
  'a failed job on the %s driver is shown, and forgotten',
  (connection) =>
    inApp(
      { env: { DASHBOARD_PATH: '/ops' }, config: { dashboard: { connections: [connection] } } },
      async (t) => {
        openToAll();
        const queue = Queue.connection(connection);
        await Note.create({ title: 'Taken' });
        await queue.push(new WriteNote('Taken')).catch(() => {});
        await queue.work({ stopWhenEmpty: true });
        const [{ id }] = await queue.failed();

        const page = (await t.http.visit('/ops/queues')).assertSee(id).assertSee('UNIQUE constraint failed');
        const [, token] = /name="token" value="(.+?)"/.exec(page.text());
        await t.http.post('/ops/failed-jobs', { form: { token, connection, id, action: 'forget' } });
        check(await queue.failed()).deepEquals([]);
      },
    )(),
);

test(
  'the schedule, slow and N+1 queries and logged text come from the real services',
  inApp(
    { env: { DATABASE_LOGGING_ENABLED: 'true', LOG_SLOW_QUERIES: 'true', SLOW_QUERY_THRESHOLD: '0' } },
    async (t) => {
      openToAll();
      Schedule.call(() => {})
        .name('tidy')
        .daily();
      (await t.http.visit('/_tenon/schedule')).assertSee('tidy').assertSee('0 0 * * *');

      Queue.register([ReadOneByOne]);
      await Queue.push(new ReadOneByOne());
      await t.workQueue();
      Log.error('<b>Bold</b>');
      await waitUntil('the lines are stored', async () =>
        (await t.http.visit('/_tenon/logs?text=bold')).text().includes('&#60;b&#62;Bold'),
      );
      (await t.http.visit('/_tenon/queries'))
        .assertDontSee('No slow query')
        .assertSee('dashboard.test.ts')
        .assertSee('whereIn');
    },
  ),
);
