import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAuth, createHasher } from '@tenonjs/auth';
import { databaseDriver } from '@tenonjs/auth/database';
import { column, createOrm, model } from '@tenonjs/orm';
import { createSessions } from '@tenonjs/session';
import { memoryDriver } from '@tenonjs/session/memory';
import { tokenSuite } from '@tenonjs/testing/suites';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { connectDatabase } from '../cache/fixtures/connect.js';
import { coded, emptyDatabase, KEY, opened } from '../session/set-up.js';

const formats = JSON.parse(
  readFileSync(new URL('../../../auth/test/fixtures/formats-v1.json', import.meta.url), 'utf8'),
);
const hasher = createHasher({ cost: 1 });
const sessions = createSessions({ driver: memoryDriver(), key: KEY });

class Person extends model(
  'people',
  { id: column.id(), slug: column.string(), active: column.boolean(), secret: column.string() },
  { hidden: ['secret'] },
) {}

describeEachDialect(describe, (dialect) => {
  let db;
  beforeAll(async () => {
    db = await connectDatabase(await emptyDatabase(dialect));
    createOrm({ db }).makeDefault();
    for (const _ of ['first', 'again']) await databaseDriver({ db }).install();
    await db.schema.create('people', (table) => {
      table.id();
      table.string('slug');
      table.boolean('active');
      table.string('secret');
    });
    await db.table('people').insert({ id: 7, slug: 'ada', active: true, secret: formats.hash });
  });
  afterAll(() => db.close());

  function open(driver = 'table') {
    const users = {
      driver,
      password: 'secret',
      ...(driver === 'model' ? { model: Person } : { db, table: 'people' }),
    };
    const auth = createAuth({ providers: { users }, tokens: { driver: databaseDriver({ db }) }, hasher });
    opened.push(auth);
    return auth;
  }

  test.each(tokenSuite(() => databaseDriver({ db })))('the token driver $name', ({ run }) =>
    expect(run()).resolves.toBeUndefined(),
  );

  test('a token and a login of the first format still hold', async () => {
    await db.table('access_tokens').insert(formats.row);
    const auth = open();
    const session = await sessions.start(undefined);
    for (const [key, value] of Object.entries(formats.session)) session.put(key, value);
    expect((await auth.userForToken(formats.plainTextToken)).slug).toBe('ada');
    expect((await auth.forRequest({ header() {}, session }).identify()).slug).toBe('ada');
  });

  test('a token is rolled back with its transaction', async () => {
    const auth = open();
    let token;
    const work = db.transaction(async () => {
      token = (await auth.tokens.create({ id: 7 })).plainTextToken;
      expect((await auth.userForToken(token)).id).toBe(7);
      throw new Error('Undo.');
    });
    await expect(work).rejects.toThrow('Undo.');
    expect(await auth.userForToken(token)).toBeUndefined();
  });

  test('a missing table of tokens and a foreign one are named', async () => {
    await expect(databaseDriver({ db, table: 'absent' }).find('a')).rejects.toEqual(
      coded('E_TOKENS_NOT_INSTALLED'),
    );
    await expect(databaseDriver({ db, table: 'people' }).install()).rejects.toEqual(
      coded('E_TOKENS_NOT_INSTALLED'),
    );
  });

  test.each(['table', 'model'])(
    'the %s provider matches every field, rehashes at login, and hides the hash',
    async (driver) => {
      await db.table('people').where('id', 7).update({ secret: formats.hash });
      const auth = open(driver);
      const session = await sessions.start(undefined);
      const request = () => auth.forRequest({ header() {}, session });
      const attempt = (fields) => request().attempt({ ...fields, password: formats.password });
      for (const fields of [
        { slug: 0 },
        { slug: false, id: 7 },
        { slug: "' or 1=1 --" },
        { slug: '%' },
        { id: 'ada' },
        { id: 1e30 },
        { slug: 'nobody', active: 'perhaps' },
        { slug: 'ada', active: false },
      ]) {
        expect([fields, await attempt(fields)]).toEqual([fields, false]);
      }
      expect(await attempt({ slug: 'ada', active: true })).toBe(true);
      const user = await request().identify();
      expect([JSON.parse(JSON.stringify(user)), hasher.needsRehash(user.secret)]).toEqual([
        { id: 7, slug: 'ada', active: true },
        false,
      ]);
      expect(await attempt({ slug: 'ada' })).toBe(true);
    },
  );

  test.each(['table', 'model'])(
    'a rehash by the %s provider never overwrites a new password',
    async (driver) => {
      await db.table('people').where('id', 7).update({ secret: formats.hash });
      const changed = await hasher.make('changed');
      const users = {
        driver,
        password: 'secret',
        ...(driver === 'model' ? { model: Person } : { db, table: 'people' }),
      };
      const make = (password) =>
        db
          .table('people')
          .where('id', 7)
          .update({ secret: changed })
          .then(() => hasher.make(password));
      const auth = createAuth({ providers: { users }, hasher: { ...hasher, make } });
      expect(
        await auth.forRequest({ header() {} }).validate({ slug: 'ada', password: formats.password }),
      ).toBeUndefined();
      expect((await db.table('people').first()).secret).toBe(changed);
    },
  );
});
