import { expect, test } from '@jest/globals';
import { defineFactory } from '@tenonjs/orm';
import { Comment, Post, Role, User, Video } from './fixtures/models.js';
import { coded, onEachDatabase, titles } from './set-up.js';

const users = defineFactory(User, (number) => ({ email: `user${number}@example.com` }), {
  states: { admin: { is_admin: true }, named: (number) => ({ name: `User ${number}` }) },
});
const posts = defineFactory(Post, () => ({ title: 'A post', author_id: users }));
const roles = defineFactory(Role, () => ({ name: 'a role' }));
const comments = defineFactory(Comment, () => ({ body: 'Nice' }));

onEachDatabase(() => {
  test('states, sequences and given values apply in that order, and leave the factory as it was', async () => {
    const made = await users
      .state('admin')
      .state('named')
      .sequence({ password: 'a' }, { password: 'b' })
      .count(3)
      .create({ name: 'Same' });
    expect(made.map((user) => [user.is_admin, user.password, user.name])).toEqual([
      [true, 'a', 'Same'],
      [true, 'b', 'Same'],
      [true, 'a', 'Same'],
    ]);
    expect(await users.create()).toMatchObject({ is_admin: false, name: null, exists: true });
    expect(await users.count(0).create()).toEqual([]);
  });

  test('make saves nothing', async () => {
    const [post, user] = [posts.for('author', users).make(), users.state('named').make()];
    expect([post.exists, post.author_id, user.is_admin, user.email]).toEqual([
      false,
      undefined,
      false,
      `user${user.name.slice(5)}@example.com`,
    ]);
    expect(await User.query().count()).toBe(0);
  });

  test('a factory as a value makes a parent for each model, and for() one for all', async () => {
    await posts.count(2).create();
    const shared = await posts.count(2).for('author', users.state('admin')).create();
    const own = await posts.create({ author_id: shared[0].author.loaded });
    expect([await User.query().count(), shared[1].author_id, (await own.author).is_admin]).toEqual([
      3,
      own.author_id,
      true,
    ]);
    const comment = await comments.for('commentable', await Video.create({ title: 'clip' })).create();
    expect((await (await Comment.find(comment.id)).commentable).title).toBe('clip');
  });

  test('has() makes children at any depth and through pivots, and no spare parents', async () => {
    const existing = await roles.create({ name: 'existing' });
    const seen = [];
    await users
      .count(2)
      .has('posts', posts.count(2).has('comments', comments.count(3)))
      .has('roles', roles, { level: 4 })
      .has('roles', [existing])
      .afterCreating(async (user) => seen.push([await user.posts().count(), titles(await user.roles)]))
      .create();
    expect(seen).toEqual(Array(2).fill([2, ['a role', 'existing']]));
    expect([await User.query().count(), await Post.query().has('comments', '=', 3).count()]).toEqual([2, 4]);
    expect((await (await User.query().first()).roles().wherePivot('level', 4).first()).name).toBe('a role');
  });

  test('a failure leaves nothing behind', async () => {
    await expect(users.has('posts', posts.state({ views: 'many' })).create()).rejects.toEqual(
      coded('E_ATTRIBUTE_INVALID'),
    );
    expect(await User.query().count()).toBe(0);
  });
});

test.each([
  [() => users.state('toString'), 'E_FACTORY_INVALID'],
  [() => users.count(-1), 'E_FACTORY_INVALID'],
  [() => users.sequence(), 'E_FACTORY_INVALID'],
  [() => defineFactory(User, { email: 'a' }), 'E_FACTORY_INVALID'],
  [() => users.has('posts', roles), 'E_RELATION_INVALID'],
  [() => users.for('posts', posts), 'E_RELATION_INVALID'],
  [() => users.make({ emial: 'a' }), 'E_COLUMN_UNKNOWN'],
])('misuse of a factory is a coded error (%#)', (misuse, code) => {
  expect(misuse).toThrow(coded(code));
});
