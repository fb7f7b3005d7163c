import { beforeEach, expect, test } from '@jest/globals';
import { Post, Role, Tag, User } from './fixtures/models.js';
import { coded, onEachDatabase, titles } from './set-up.js';

onEachDatabase((world) => {
  let ada, bob, admin, editor, viewer;
  const held = async (user) => titles(await user.roles);

  beforeEach(() =>
    world.db.transaction(async () => {
      [ada, bob] = [
        await User.create({ email: 'a', name: 'ada' }),
        await User.create({ email: 'b', name: 'bob' }),
      ];
      admin = await bob.roles().create({ name: 'admin' });
      [editor, viewer] = [await Role.create({ name: 'editor' }), await Role.create({ name: 'viewer' })];
    }),
  );

  test('attach takes ids, models and values, and each model has its own pivot', async () => {
    const expires_at = new Date('2030-01-01T00:00:00Z');
    await ada.roles().attach([admin, String(editor.id), editor.id], { level: 1 });
    await ada.roles().attach({ [viewer.id]: { expires_at, note: 'trial' } }, { level: 2 });
    const [first, second] = await User.with({
      roles: (query) => query.orderByPivot('level', 'desc').orderBy('name'),
    })
      .orderBy('name')
      .get();
    expect(first.roles.loaded.map(({ name, pivot }) => [name, pivot.level])).toEqual([
      ['viewer', 2],
      ['admin', 1],
      ['editor', 1],
    ]);
    expect(first.roles.loaded[0].pivot).toMatchObject({
      user_id: ada.id,
      role_id: viewer.id,
      expires_at,
      note: 'trial',
    });
    expect(first.toJSON().roles[0].pivot).toMatchObject({
      expires_at: expires_at.toISOString(),
      created_at: expect.any(String),
    });
    expect(second.roles.loaded[0].pivot).toEqual(admin.pivot);
    expect(titles(await admin.users)).toEqual(['ada', 'bob']);
  });

  test('detach removes some or all of one model, and never all by mistake', async () => {
    await ada.roles().attach([admin, editor, viewer]);
    await expect(ada.roles().detach(undefined)).rejects.toEqual(coded('E_VALUE_UNDEFINED'));
    await expect(ada.roles().sync(undefined)).rejects.toEqual(coded('E_VALUE_UNDEFINED'));
    await expect(ada.roles().detach(null)).rejects.toEqual(coded('E_ATTRIBUTE_INVALID'));
    await expect(ada.roles().where('name', 'admin').detach()).rejects.toEqual(coded('E_QUERY_INVALID'));
    expect([await ada.roles().detach([]), await ada.roles().detach(admin), await held(ada)]).toEqual([
      0,
      1,
      ['editor', 'viewer'],
    ]);
    expect([await ada.roles().detach(), await held(ada), await held(bob)]).toEqual([2, [], ['admin']]);
  });

  test('sync reports what it did, and a row that stays keeps its values', async () => {
    await ada.roles().attach([admin, editor], { level: 5 });
    expect(await ada.roles().sync([String(editor.id), viewer])).toEqual({
      attached: [viewer.id],
      detached: [admin.id],
      updated: [],
    });
    expect(await ada.roles().syncWithoutDetaching(new Map([[editor, { note: 'x' }]]))).toEqual({
      attached: [],
      detached: [],
      updated: [editor.id],
    });
    expect((await ada.roles().find(editor.id)).pivot).toMatchObject({ level: 5, note: 'x' });
    expect(await ada.roles().toggle([admin.id, editor.id])).toMatchObject({
      attached: [admin.id],
      detached: [editor.id],
    });
    expect([await held(ada), await held(bob)]).toEqual([['admin', 'viewer'], ['admin']]);
  });

  test('a sync that fails changes nothing', async () => {
    await expect(bob.roles().sync({ [editor.id]: { level: 'high' } })).rejects.toEqual(
      coded('E_ATTRIBUTE_INVALID'),
    );
    expect(await held(bob)).toEqual(['admin']);
  });

  test('syncs at the same moment leave one of the lists', async () => {
    const lists = [[admin], [editor], [viewer], [editor]];
    await Promise.all(lists.map((list) => ada.roles().sync(list)));
    expect(await ada.roles().count()).toBe(1);
  });

  test('updateExistingPivot changes one row and its time, and cannot move it', async () => {
    const then = new Date('2020-01-01T00:00:00Z');
    await ada.roles().attach(admin, { updated_at: then });
    expect([
      await ada.roles().updateExistingPivot(admin.id, { level: 3 }),
      await ada.roles().updateExistingPivot(editor, { level: 3 }),
    ]).toEqual([1, 0]);
    const [{ pivot }] = await ada.roles;
    expect([pivot.level, pivot.updated_at > then, (await bob.roles)[0].pivot.level]).toEqual([3, true, null]);
    await expect(ada.roles().updateExistingPivot(admin, { user_id: bob.id })).rejects.toEqual(
      coded('E_MASS_ASSIGNMENT'),
    );
    await expect(ada.roles().attach(editor, { levle: 1 })).rejects.toEqual(coded('E_COLUMN_UNKNOWN'));
  });

  test('wherePivot narrows reads, counts and changes, and fills what is attached', async () => {
    await ada.roles().attach(viewer, { level: 1 });
    await ada.leadRoles().sync([admin, editor]);
    await ada.leadRoles().detach(editor);
    expect([titles(await ada.leadRoles), await held(ada)]).toEqual([['admin'], ['admin', 'viewer']]);
    expect(
      titles(await ada.roles().wherePivot('level', '<', 5).where('name', 'x').orWhere('id', '>', 0).get()),
    ).toEqual(['viewer']);
    expect(await ada.roles().wherePivotIn('level', [1, 9]).count()).toBe(2);
    expect(
      titles(
        await User.query()
          .whereHas('roles', (query) => query.wherePivot('level', 9))
          .get(),
      ),
    ).toEqual(['ada']);
    expect((await User.query().withCount('leadRoles').find(ada.id)).leadRoles_count).toBe(1);
  });

  test('pages, limits and updates go through the pivot', async () => {
    await ada.roles().attach([editor, viewer]);
    expect(await ada.roles().paginate({ perPage: 1 })).toMatchObject({
      data: [{ name: 'editor' }],
      meta: { total: 2 },
    });
    const { meta } = await ada.roles().cursorPaginate({ perPage: 1 });
    expect(titles((await ada.roles().cursorPaginate({ cursor: meta.next_cursor })).data)).toEqual(['viewer']);
    const limited = await User.with({ roles: (query) => query.orderBy('name', 'desc').limit(1) })
      .orderBy('name')
      .get();
    expect(limited.map((user) => titles(user.roles.loaded))).toEqual([['viewer'], ['admin']]);
    expect([
      await ada.roles().update({ name: 'x' }),
      await ada.roles().delete(),
      titles(await Role.all()),
    ]).toEqual([2, 2, ['admin']]);
  });

  test('a model can be on both sides of a pivot', async () => {
    await ada.follows().attach(bob);
    expect([titles(await ada.follows), await bob.follows]).toEqual([['bob'], []]);
    expect(titles(await User.query().has('follows').get())).toEqual(['ada']);
    expect(await User.query().has('follows.follows').count()).toBe(0);
  });

  test('firstOrCreate attaches a model that exists, once', async () => {
    const [post, tag] = [await Post.create({ title: 'a' }), await Tag.create({ name: 'news' })];
    for (const _ of [1, 2])
      expect((await post.tags().firstOrCreate({ name: 'news' })).pivot.tag_id).toBe(tag.id);
    expect([await post.tags().count(), await Tag.query().count()]).toEqual([1, 1]);
  });

  if (world.dialect === 'sqlite') return;

  test('a sync sees the rows that were committed after its transaction first read', async () => {
    await world.db.transaction(async () => {
      await User.all();
      await world.db.outsideTransaction(() => ada.roles().attach([admin, viewer]));
      await ada.roles().sync([editor, viewer]);
    });
    expect(await held(ada)).toEqual(['editor', 'viewer']);
  });
});
