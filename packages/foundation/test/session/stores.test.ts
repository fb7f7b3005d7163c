import { fork } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createSessions } from '@tenonjs/session';
import { databaseDriver } from '@tenonjs/session/database';
import { fileDriver } from '@tenonjs/session/file';
import { sessionSuite } from '@tenonjs/testing/suites';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { connectDatabase } from '../cache/fixtures/connect.js';
import { coded, emptyDatabase, folder, KEY, opened } from './set-up.js';

async function logIn(sessions) {
  const session = await sessions.start(undefined);
  session.put('user', 1);
  return sessions.commit(session);
}

describeEachDialect(describe, (dialect) => {
  let db;
  beforeAll(async () => {
    db = await connectDatabase(await emptyDatabase(dialect));
    await db.schema.create('notes', (table) => table.string('body'));
    for (const _ of ['first', 'again']) await databaseDriver({ db }).install();
  });
  afterAll(() => db.close());

  function open(table?) {
    const sessions = createSessions({ driver: databaseDriver({ db, table }), key: KEY });
    opened.push(sessions);
    return sessions;
  }

  test.each(sessionSuite((options) => createSessions({ driver: databaseDriver({ db }), ...options })))(
    '$name',
    ({ run }) => expect(run()).resolves.toBeUndefined(),
  );

  test.each(['commits', 'rolls back'])('a logout inside a transaction that %s holds', async (ending) => {
    const sessions = open();
    const before = await logIn(sessions);
    let after;
    const undo = () => Promise.reject(new Error('Undo.'));
    const work = db.transaction(async () => {
      await db.table('notes').insert({ body: 'holds the write lock' });
      const savepoint = db.transaction(async () => {
        const session = await sessions.start(before);
        session.invalidate();
        session.flash('status', 'Goodbye');
        after = await sessions.commit(session);
        await undo();
      });
      await expect(savepoint).rejects.toThrow('Undo.');
      if (ending === 'rolls back') await undo();
    });
    expect(
      await work.then(
        () => 'commits',
        ({ message }) => (message === 'Undo.' ? 'rolls back' : message),
      ),
    ).toBe(ending);
    expect([(await sessions.start(before)).all(), (await sessions.start(after)).all()]).toEqual([
      {},
      { status: 'Goodbye' },
    ]);
  });

  test('a missing table and a foreign one are named', async () => {
    await expect(logIn(open('absent'))).rejects.toEqual(coded('E_SESSION_NOT_INSTALLED'));
    await expect(databaseDriver({ db, table: 'notes' }).install()).rejects.toEqual(
      coded('E_SESSION_TABLE_TAKEN'),
    );
  });
});

test('processes that share session files lose no key, outlive a killed one, and all see a logout', async () => {
  const dir = folder();
  const sessions = createSessions({ driver: fileDriver({ dir }), key: KEY });
  const cookie = await logIn(sessions);
  const writers = ['a', 'b', 'c'].map((name) =>
    fork(new URL('fixtures/writer.js', import.meta.url), [JSON.stringify({ dir, key: KEY, cookie, name })], {
      execArgv: [],
    }),
  );
  opened.push(sessions, { close: () => writers.forEach((writer) => writer.kill('SIGKILL')) });
  const exits = writers.map(async (writer) => (await once(writer, 'exit'))[0]);
  const allSpeak = () =>
    Promise.race([Promise.all(writers.map((writer) => once(writer, 'message'))), ...exits]);

  await allSpeak();
  for (const writer of writers) writer.send('go');
  await allSpeak();
  writers[0].kill('SIGKILL');
  await exits[0];
  const session = await sessions.start(cookie);
  expect(Object.keys(session.all())).toHaveLength(151);
  session.invalidate();
  await sessions.commit(session);
  expect(await Promise.all(exits)).toEqual([null, 0, 0]);
  expect((await sessions.start(cookie)).all()).toEqual({});
}, 60_000);
