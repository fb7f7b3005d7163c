import { expect, test } from '@jest/globals';
import { EventDispatcher } from '@tenonjs/contracts';
import { Database, DatabaseManager } from '@tenonjs/database';
import { createDispatcher } from '@tenonjs/events';
import { column, createOrm, model } from '@tenonjs/orm';
import { Event } from '../../src/facades.js';
import { bootApplication, withoutSocket } from '../http/application.js';
import { Post, Role, User } from './fixtures/models.js';
import { createTables, TABLES } from './fixtures/tables.js';
import { coded } from './set-up.js';

async function boot(options = {}) {
  const app = await bootApplication(options);
  await createTables(app.make(Database));
  return app;
}

test('two applications never mix, and a model stays with the one that loaded it', async () => {
  const apps = [await boot(), await boot()];
  const heard = [];
  apps.forEach((app, index) => app.make(EventDispatcher).listen('User.saved', () => void heard.push(index)));
  const [first] = await Promise.all(
    apps.map((app, index) => app.run(() => User.create({ email: `user${index}` }))),
  );
  await apps[1].run(async () => {
    await first.update({ name: 'changed' });
    await first.posts().create({ title: 'a' });
  });
  const contents = (app) =>
    app.run(async () => [await User.query().pluck('name'), await Post.query().count()]);
  expect([await contents(apps[0]), await contents(apps[1])]).toEqual([
    [['changed'], 1],
    [[null], 0],
  ]);
  expect(heard.sort((a, b) => a - b)).toEqual([0, 0, 1]);
});

test('the application wins over the default ORM', async () => {
  const [app, other] = [await boot(), await boot()];
  createOrm({ db: other.make(Database) }).makeDefault();
  await Role.create({ name: 'outside' });
  expect([await app.run(() => Role.all()), await Role.query().count()]).toEqual([[], 1]);
});

test('a model can name its connection, and be loaded from another', async () => {
  const connections = { archive: { driver: 'sqlite', filename: 'archive.sqlite' } };
  const app = await boot({ config: { database: { connections } } });
  const archive = app.make(DatabaseManager).connection('archive');
  await archive.schema.create('profiles', (table) => TABLES.profiles(table));
  const columns = { id: column.id(), user_id: column.integer(), bio: column.text() };
  class OldProfile extends model('profiles', columns, { connection: 'archive' }) {
    get user() {
      return this.belongsTo(User);
    }
  }
  await app.run(async () => {
    await OldProfile.create({ user_id: (await User.create({ email: 'ada' })).id, bio: 'old' });
    expect((await OldProfile.with('user').first()).user.loaded.email).toBe('ada');
    await expect(OldProfile.query().has('user').get()).rejects.toEqual(coded('E_QUERY_INVALID'));
  });
  expect([
    await archive.table('profiles').count(),
    await app.make(Database).table('profiles').count(),
  ]).toEqual([1, 0]);
  createOrm({ db: archive }).makeDefault();
  await expect(OldProfile.all()).rejects.toEqual(coded('E_CONNECTION_MISSING'));
  createOrm({ connections: app.make(DatabaseManager) }).makeDefault();
  expect([await OldProfile.query().count(), await User.query().count()]).toEqual([1, 1]);
});

test('ORM_STRICT refuses lazy loading, and a swapped dispatcher gets the events', async () => {
  const app = await boot({ env: { ORM_STRICT: 'true' } });
  await app.run(async () => {
    const user = await User.create({ email: 'a' });
    await expect(Promise.resolve(user.posts)).rejects.toEqual(coded('E_LAZY_LOADING'));
    Event.swap(createDispatcher());
    Event.listen('User.deleting', () => false);
    expect(await user.delete()).toBe(false);
  });
});

test('a route answers with a model as JSON, and with 404 for an id that is not there', async () => {
  const app = await boot({
    register: (_app, router) => router.get('/users/:id', (ctx) => User.findOrFail(ctx.params.id)),
  });
  await app.run(() => User.create({ email: 'ada', password: 'hunter2' }));
  const request = await withoutSocket(app);
  const body = await (await request('/users/1')).json();
  expect([body.email, 'password' in body, (await request('/users/abc')).status]).toEqual(['ada', false, 404]);
});
