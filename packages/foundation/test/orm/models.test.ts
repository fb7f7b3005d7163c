import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { column, model, ModelCreated, ModelDeleting, ModelSaving } from '@tenonjs/orm';
import { Post, Role, Stock, User } from './fixtures/models.js';
import { coded, onEachDatabase } from './set-up.js';

const ada = (values = {}) => User.create({ email: 'ada@example.com', ...values });

onEachDatabase((world) => {
  describe('saving', () => {
    test('a created model equals the one that is loaded, with the defaults of model and table', async () => {
      const [user, post] = [await ada(), await Post.create({ title: 'One' })];
      expect(user.toObject()).toEqual((await User.find(user.id)).toObject());
      expect(post.toObject()).toEqual((await Post.find(post.id)).toObject());
      expect([user.is_admin, user.name, post.views, post.exists, post.isDirty()]).toEqual([
        false,
        null,
        0,
        true,
        false,
      ]);
      expect(user.updated_at).toEqual(user.created_at);
    });

    test('a model with no values at all is inserted', async () => {
      await world.db.schema.create('tickets', (table) => table.id());
      class Ticket extends model('tickets', { id: column.id() }) {}
      expect([(await Ticket.create({})).id, (await Ticket.create({})).id]).toEqual([1, 2]);
    });

    test('save writes only the changed columns, and nothing when there are none', async () => {
      const user = await ada({ name: 'Ada' });
      const other = await User.find(user.id);
      await other.update({ password: 'theirs' });
      user.name = 'Ada';
      expect(await world.sqlOf(() => user.save())).toEqual([]);
      user.name = 'Grace';
      expect([user.getDirty(), user.getOriginal('name'), user.isDirty('email')]).toEqual([
        { name: 'Grace' },
        'Ada',
        false,
      ]);
      await user.save();
      expect(await user.refresh()).toMatchObject({ name: 'Grace', password: 'theirs' });
    });

    test('a change sets updated_at and leaves created_at, unless they are given', async () => {
      const then = new Date('2020-01-02T03:04:05.678Z');
      const user = await User.forceCreate({ email: 'a', created_at: then, updated_at: then });
      expect(user.updated_at).toEqual(then);
      await user.update({ name: 'Ada' });
      await user.refresh();
      expect([user.created_at, user.updated_at > then]).toEqual([then, true]);
    });

    test('a change inside a JSON attribute is saved, also through a reference kept across saves', async () => {
      const user = await User.find((await ada({ settings: { tags: ['a'] } })).id);
      const { settings } = user;
      expect(user.isDirty()).toBe(false);
      settings.tags.push('b');
      expect([user.isDirty('settings'), user.getOriginal('settings')]).toEqual([true, { tags: ['a'] }]);
      await user.save();
      settings.tags.push('c');
      await user.save();
      expect((await User.find(user.id)).settings).toEqual({ tags: ['a', 'b', 'c'] });
    });

    test('a change inside a Date is saved', async () => {
      const user = await ada();
      user.created_at.setUTCFullYear(2001);
      await user.save();
      expect((await User.find(user.id)).created_at.getUTCFullYear()).toBe(2001);
    });

    test('a value that is set while a save runs is still a change', async () => {
      const user = await ada();
      user.name = 'first';
      world.events.listen('User.updating', () => void setImmediate(() => (user.name = 'second')));
      await user.save();
      await new Promise(setImmediate);
      await user.save();
      expect((await User.find(user.id)).name).toBe('second');
    });

    test('saving a row that someone has deleted is an error', async () => {
      const user = await ada();
      await User.query().delete();
      await expect(user.update({ name: 'Lost' })).rejects.toEqual(coded('E_MODEL_NOT_FOUND'));
      await expect(user.refresh()).rejects.toEqual(coded('E_MODEL_NOT_FOUND'));
      expect(await user.delete()).toBe(false);
    });

    test('after a rollback, the same model saves its changes again', async () => {
      const [user, fresh, post] = [
        await ada(),
        new Role({ name: 'new' }),
        await Post.create({ title: 'kept' }),
      ];
      user.name = 'Grace';
      const work = async () => [await user.save(), await fresh.save(), await post.delete()];
      const failing = world.db.transaction(async () => {
        await world.db.transaction(work);
        throw new Error('undo');
      });
      await expect(failing).rejects.toThrow('undo');
      expect([fresh.exists, fresh.id, user.isDirty('name'), post.trashed(), post.isDirty()]).toEqual([
        false,
        undefined,
        true,
        false,
        false,
      ]);
      await world.db.transaction(work);
      expect([
        (await User.find(user.id)).name,
        await Role.query().count(),
        await Post.query().count(),
      ]).toEqual(['Grace', 1, 0]);
      expect([user.isDirty(), fresh.exists]).toEqual([false, true]);
    });

    test('a savepoint that rolls back takes back only its own save', async () => {
      const role = new Role({ name: 'outer' });
      await world.db.transaction(async () => {
        await role.save();
        const inner = world.db.transaction(() =>
          role.update({ name: 'inner' }).then(() => Promise.reject(new Error('undo'))),
        );
        await expect(inner).rejects.toThrow('undo');
      });
      expect([role.exists, role.getOriginal('name'), role.getDirty()]).toEqual([
        true,
        'outer',
        { name: 'inner' },
      ]);
    });

    test('a key of several columns finds, saves and deletes one row, also when the key changes', async () => {
      await Stock.query().insert([
        { shop: 'a', sku: 1, amount: 1 },
        { shop: 'b', sku: 1, amount: 2 },
        { shop: 'a', sku: 2, amount: 3 },
      ]);
      await (await Stock.findOrFail({ shop: 'a', sku: '1' })).update({ amount: 9, sku: 5 });
      await (await Stock.findOrFail({ shop: 'a', sku: 2 })).delete();
      expect((await Stock.query().orderBy('shop').get()).map((stock) => stock.toObject())).toEqual([
        { shop: 'a', sku: 5, amount: 9 },
        { shop: 'b', sku: 1, amount: 2 },
      ]);
      await expect(Stock.find(1)).rejects.toEqual(coded('E_QUERY_INVALID'));
      await expect(Stock.find({ shop: 'a' })).rejects.toEqual(coded('E_VALUE_UNDEFINED'));
      await expect(Stock.create({ shop: 'a', amount: 1 })).rejects.toEqual(coded('E_NOT_NULL_VIOLATION'));
    });

    test('a class field that hides a column is refused', async () => {
      class Shadowed extends Role {
        name;
      }
      await Role.create({ name: 'a' });
      await expect(Shadowed.all()).rejects.toEqual(coded('E_MODEL_INVALID'));
      await expect(Shadowed.create({ name: 'b' })).rejects.toEqual(coded('E_MODEL_INVALID'));
    });

    test('an attribute that was not selected throws, and is left out of the JSON', async () => {
      await ada({ name: 'Ada' });
      const user = await User.query().select('name').first();
      expect(user.toJSON()).toEqual({ name: 'Ada' });
      expect(() => user.email).toThrow(coded('E_ATTRIBUTE_MISSING'));
      await expect(user.update({ name: 'Grace' })).rejects.toEqual(coded('E_ATTRIBUTE_MISSING'));
    });
  });

  describe('mass assignment', () => {
    test.each([
      [{ is_admin: true }, 'E_MASS_ASSIGNMENT'],
      [{ id: 7 }, 'E_MASS_ASSIGNMENT'],
      [{ nmae: 'Ada' }, 'E_COLUMN_UNKNOWN'],
      [{ undeclared: 'x' }, 'E_COLUMN_UNKNOWN'],
      [JSON.parse('{ "__proto__": { "is_admin": true } }'), 'E_COLUMN_UNKNOWN'],
      [{ password: ['a'] }, 'E_ATTRIBUTE_INVALID'],
    ])('%j is refused wherever a model takes values, and nothing is set', async (bad, code) => {
      const user = await ada();
      const values = { name: 'Eve', ...bad };
      await expect(User.create({ email: 'b', ...values })).rejects.toEqual(coded(code));
      await expect(user.update(values)).rejects.toEqual(coded(code));
      await expect(User.firstOrCreate({ email: user.email }, values)).rejects.toEqual(coded(code));
      await expect(User.updateOrCreate(values, { email: 'b' })).rejects.toEqual(coded(code));
      expect(() => new User(values)).toThrow(coded(code));
      expect([user.isDirty(), await User.query().count()]).toEqual([false, 1]);
    });

    test('without a list, the key and the timestamps are not fillable', async () => {
      for (const values of [{ id: 1 }, { created_at: new Date() }, { deleted_at: null }])
        await expect(Post.create({ title: 'a', ...values })).rejects.toEqual(coded('E_MASS_ASSIGNMENT'));
    });

    test('forceCreate and forceFill take any column, and undefined counts as not given', async () => {
      const user = await User.forceCreate({ email: 'a', is_admin: true, name: 'Ada' });
      await user.forceFill({ is_admin: false, name: undefined }).save();
      expect(await user.refresh()).toMatchObject({ is_admin: false, name: 'Ada' });
    });
  });

  test('a hidden or undeclared column is in no output, however deep', async () => {
    const user = await ada({ password: 'hunter2' });
    await user.posts().create({ title: 'One' });
    const post = await Post.with('author.posts.author').first();
    for (const text of [
      JSON.stringify(post),
      inspect(post, { depth: null }),
      inspect(post.toObject(), { depth: null }),
    ]) {
      expect(text).toContain('ada@example.com');
      expect(text).not.toMatch(/hunter2|password|secret/);
    }
    expect(post.author.loaded.password).toBe('hunter2');
  });

  describe('soft deletes', () => {
    test('a deleted model is left out until it is restored', async () => {
      const [post] = [await Post.create({ title: 'gone' }), await Post.create({ title: 'here' })];
      expect([await post.delete(), await post.delete(), post.trashed()]).toEqual([true, false, true]);
      expect(await Post.find(post.id)).toBeUndefined();
      expect(await Post.where('title', 'gone').orWhere('title', 'here').pluck('title')).toEqual(['here']);
      expect(await Post.query().onlyTrashed().pluck('title')).toEqual(['gone']);
      expect((await post.refresh()).trashed()).toBe(true);
      await post.restore();
      expect(await Post.query().count()).toBe(2);
      await post.forceDelete();
      expect([post.exists, await Post.query().withTrashed().count()]).toEqual([false, 1]);
    });

    test('a query deletes softly, restores and deletes for good', async () => {
      await Post.query().insert(['a', 'b', 'c'].map((title) => ({ title })));
      expect(await Post.where('title', '!=', 'c').delete()).toBe(2);
      expect(await Post.where('title', 'a').withTrashed().delete()).toBe(0);
      expect(await Post.where('title', '!=', 'b').restore()).toBe(1);
      expect(await Post.query().onlyTrashed().forceDelete()).toBe(1);
      expect(await Post.query().withTrashed().orderBy('title').pluck('title')).toEqual(['a', 'c']);
      expect(() => User.query().withTrashed()).toThrow(coded('E_MODEL_INVALID'));
    });
  });

  describe('events', () => {
    test('all nine are heard as User.*, in order, and not for another model', async () => {
      const heard = [];
      world.events.listen('User.*', (_event, name) => heard.push(name.slice('User.'.length)));
      const user = await User.find((await ada()).id);
      await Role.create({ name: 'other' });
      await user.update({ name: 'Ada' });
      await User.all();
      await user.delete();
      expect(heard.join(' ')).toBe(
        'saving creating created saved retrieved saving updating updated saved retrieved deleting deleted',
      );
    });

    test('the class hears every model, and the name one', async () => {
      const heard = [];
      world.events.listen(ModelCreated, ({ model: created }) => heard.push(created));
      world.events.listen('Role.created', ({ model: created }) => heard.push(created.id));
      const [user, role] = [await ada(), await Role.create({ name: 'a' })];
      expect(heard[0]).toBe(user);
      expect(heard.slice(2)).toEqual([role.id]);
    });

    test('what a listener sets is saved, and its other answers halt nothing', async () => {
      world.events.listen('User.creating', (event) => (event.model.name = 'Made'));
      world.events.listen('User.creating', (event) => (event.model.password = 'later'));
      world.events.listen('User.updating', (event) => (event.model.name = 'Changed'));
      const user = await ada();
      expect(await User.find(user.id)).toMatchObject({ name: 'Made', password: 'later' });
      await user.update({ password: 'new' });
      expect((await User.find(user.id)).name).toBe('Changed');
    });

    test.each([[ModelSaving], ['User.creating']])(
      'false from a listener stops a create (%#)',
      async (event) => {
        world.events.listen(event, async () => false);
        await expect(ada()).rejects.toEqual(coded('E_MODEL_HALTED'));
        expect([await new User({ email: 'a' }).save(), await User.query().count()]).toEqual([false, 0]);
      },
    );

    test('false from a listener stops an update, a delete and a restore', async () => {
      const [user, post] = [await ada(), await Post.create({ title: 'a' })];
      await post.delete();
      world.events.listen('*.updating', () => false);
      world.events.listen(ModelDeleting, () => false);
      expect([await user.update({ name: 'No' }), await user.delete(), await post.restore()]).toEqual([
        false,
        false,
        false,
      ]);
      expect([(await User.find(user.id)).name, post.trashed()]).toEqual([null, true]);
    });

    test('no event is built when nobody listens', async () => {
      const raised = [];
      const { dispatch } = world.events;
      world.events.dispatch = (event) => (raised.push(event.eventAlias), dispatch.call(world.events, event));
      world.events.listen('User.saved', () => {});
      await (await User.find((await ada()).id)).delete();
      expect(raised).toEqual(['User.saved']);
    });

    test('a subclass has its own name, and modelName fixes one', async () => {
      class Admin extends User {}
      class Minified extends User {
        static modelName = 'Member';
      }
      const heard = [];
      world.events.listen('*.created', (_event, name) => heard.push(name));
      const admin = await Admin.create({ email: 'a' });
      await Minified.create({ email: 'b' });
      expect(heard).toEqual(['Admin.created', 'Member.created']);
      expect([await admin.roles, await Admin.find(admin.id)]).toEqual([[], expect.any(Admin)]);
    });
  });

  test('two saves of a new model at once make one row', async () => {
    const role = new Role({ name: 'admin' });
    expect(await Promise.all([role.save(), role.save()])).toEqual([true, true]);
    expect(await Role.query().pluck('id')).toEqual([role.id]);
  });

  test('a row that was soft-deleted through another copy keeps its time', async () => {
    const post = await Post.create({ title: 'One' });
    await Post.query().update({ deleted_at: new Date(1000) });
    expect(await post.delete()).toBe(false);
    expect(await Post.query().withTrashed().value('deleted_at')).toEqual(new Date(1000));
  });

  test('a fourth argument of where is refused', () => {
    expect(() => Role.where('name', '=', 'admin', 'or')).toThrow(coded('E_QUERY_INVALID'));
  });
});
