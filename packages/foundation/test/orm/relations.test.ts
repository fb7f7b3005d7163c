import { beforeEach, describe, expect, test } from '@jest/globals';
import { column, createOrm, model } from '@tenonjs/orm';
import { usesOracleMysql } from '@tenonjs/tooling/servers';
import { Comment, Post, Profile, Tag, User, Video } from './fixtures/models.js';
import { coded, onEachDatabase, titles } from './set-up.js';

onEachDatabase((world) => {
  let ada, bob, eve, one, two, three, video;
  const users = () => User.query().orderBy('name');
  const names = (query) => query.orderBy('name').pluck('name');

  beforeEach(() =>
    world.db.transaction(async () => {
      ada = await User.create({ email: 'a', name: 'ada' });
      bob = await User.create({ email: 'b', name: 'bob' });
      eve = await User.create({ email: 'e', name: 'eve' });
      [one, two] = await ada.posts().createMany([
        { title: 'one', views: 20, price: 1.5 },
        { title: 'two', views: 5 },
      ]);
      three = await bob.posts().create({ title: 'three', views: 30 });
      // The same id as a post, so only the type tells their comments apart.
      video = await Video.forceCreate({ id: one.id, title: 'video' });
      await one.comments().createMany([{ body: 'first' }, { body: 'second' }]);
      await video.comments().create({ body: 'seen' });
    }),
  );

  describe('one model', () => {
    test('awaiting gives the rows once, and calling gives a query', async () => {
      expect(() => ada.posts.loaded).toThrow(coded('E_RELATION_NOT_LOADED'));
      expect(await world.sqlOf(async () => [await ada.posts, await ada.posts])).toHaveLength(1);
      expect([titles(ada.posts.loaded), ada.posts.isLoaded]).toEqual([['one', 'two'], true]);
      expect(titles(await ada.posts().where('views', '>', 10).get())).toEqual(['one']);
      expect([(await one.author).name, await eve.posts, await eve.profile]).toEqual(['ada', [], null]);
    });

    test("no or reaches another model's rows", async () => {
      const query = () => ada.posts().where('title', 'two').orWhere('title', 'three');
      expect([titles(await query().get()), await ada.posts().find(three.id)]).toEqual([['two'], undefined]);
      expect([await query().update({ views: 0 }), await query().delete()]).toEqual([1, 1]);
      expect(titles(await ada.popularPosts().where('views', 0).orWhere('views', '>', 0).get())).toEqual([
        'one',
      ]);
    });

    test('hasOne and morphOne give one model, which an order chooses', async () => {
      await ada.profile().create({ bio: 'Countess' });
      await ada.cover().create({ body: 'portrait' });
      const [first, second, third] = await users().with('profile.user', 'latestPost', 'cover').get();
      expect([first.profile.loaded.user.loaded.name, first.cover.loaded.body, second.profile.loaded]).toEqual(
        ['ada', 'portrait', null],
      );
      expect([first, second, third].map((user) => user.latestPost.loaded?.title)).toEqual([
        'two',
        'three',
        undefined,
      ]);
    });

    test('a write through the relation, or a change of its key, drops what was loaded', async () => {
      await Promise.all([ada.posts, one.author]);
      await ada.posts().save(new Post({ title: 'four' }));
      expect(await ada.posts).toHaveLength(3);
      await ada.posts().insert([{ title: 'five' }]);
      await ada.posts().firstOrCreate({ title: 'three' });
      expect(await ada.posts).toHaveLength(5);
      one.author_id = bob.id;
      expect((await one.author).name).toBe('bob');
    });

    test('values cannot give a new model to another owner', async () => {
      const values = { title: 'theirs', author_id: bob.id };
      for (const write of [
        ada.posts().create(values),
        ada.posts().insert(values),
        ada.posts().updateOrCreate({ title: 'one' }, values),
      ].map((promise) => promise.catch((error) => error)))
        expect(await write).toEqual(coded('E_MASS_ASSIGNMENT'));
    });

    test('a null key, or a model that is not saved, has no related rows', async () => {
      const orphan = await Post.create({ title: 'orphan' });
      const stranger = new User({ email: 's' });
      expect([await orphan.author, await stranger.posts, await stranger.posts().delete()]).toEqual([
        null,
        [],
        0,
      ]);
      await expect(stranger.posts().create({ title: 'x' })).rejects.toEqual(coded('E_MODEL_NOT_SAVED'));
      await expect(one.author().create({ email: 'x' })).rejects.toEqual(coded('E_RELATION_INVALID'));
    });

    test('associate and dissociate set the key and the loaded model', async () => {
      one.author().associate(bob);
      expect([one.author_id, one.author.loaded === bob]).toEqual([bob.id, true]);
      one.author().dissociate();
      await one.save();
      expect((await one.refresh()).toJSON()).toMatchObject({ author_id: null, author: null });
      expect(() => one.author().associate(video)).toThrow(coded('E_MODEL_INVALID'));
    });

    test('models that lead back to each other can be serialized', async () => {
      const [post] = await ada.posts;
      post.author().associate(ada);
      expect(JSON.parse(JSON.stringify(ada)).posts[0]).not.toHaveProperty('author');
      expect(JSON.parse(JSON.stringify(post)).author.name).toBe('ada');
    });

    test('a variant of a relation neither uses nor replaces what is loaded', async () => {
      await Promise.all([ada.posts, one.author]);
      expect([titles(await ada.posts.where('title', 'one')), titles(await ada.popularPosts)]).toEqual([
        ['one'],
        ['one'],
      ]);
      expect([await one.author.where('name', 'bob'), ada.posts.loaded.length]).toEqual([null, 2]);
    });
  });

  describe('eager loading', () => {
    test('takes one query for each relation, however the paths are given', async () => {
      let loaded;
      const sql = await world.sqlOf(async () => {
        loaded = await users().with(['posts.comments', 'posts']).with('posts.author').get();
        await loaded[0].posts;
      });
      expect(sql).toHaveLength(4);
      expect(loaded.map((user) => titles(user.posts.loaded))).toEqual([['one', 'two'], ['three'], []]);
      expect(loaded[0].toJSON().posts.find(({ title }) => title === 'one')).toMatchObject({
        author: { name: 'ada' },
        comments: [{}, {}],
      });
    });

    test('a constraint narrows, sorts, selects and nests', async () => {
      const [first] = await users()
        .select('name')
        .with({
          posts: (query) =>
            query.select('title').where('title', 'one').orWhere('title', 'two').orderBy('views'),
        })
        .with({ 'posts.comments': (query) => query.where('body', 'second') })
        .get();
      expect(first.posts.loaded.map((post) => [post.title, titles(post.comments.loaded)])).toEqual([
        ['two', []],
        ['one', ['second']],
      ]);
    });

    test('a limit and an offset count for each parent, and values keep their types', async () => {
      const load = async (constraint) =>
        (await users().with({ posts: constraint }).get()).map((user) => user.posts.loaded);
      const top = await load((query) =>
        query.withCount('comments').orderBy('comments_count', 'desc').limit(1),
      );
      expect(top.map(titles)).toEqual([['one'], ['three'], []]);
      expect(top[0][0].toObject()).toEqual({ ...one.toObject(), comments_count: 2 });
      expect((await load((query) => query.orderByRaw('views desc').offset(1))).map(titles)).toEqual([
        ['two'],
        [],
        [],
      ]);
    });

    test('load and refresh keep a constraint, and a list of models loads at once', async () => {
      await ada.load({ posts: (query) => query.where('views', '<', 10) });
      await Post.create({ title: 'new', author_id: ada.id });
      expect(titles((await ada.refresh()).posts.loaded)).toEqual(['new', 'two']);
      expect(await world.sqlOf(() => Post.load([one, two, three], 'author'))).toHaveLength(1);
      expect([one, two, three].map((post) => post.author.loaded.name)).toEqual(['ada', 'ada', 'bob']);
    });

    test('soft-deleted models are left out unless the constraint asks', async () => {
      await two.delete();
      expect((await User.with('posts').withCount('posts').find(ada.id)).toJSON()).toMatchObject({
        posts: [{}],
        posts_count: 1,
      });
      expect((await ada.load({ posts: (query) => query.withTrashed() })).posts.loaded).toHaveLength(2);
    });

    test('more parents than a statement has bindings still take one query', async () => {
      const count = 70_000;
      const profiles = Array.from(
        { length: count },
        (_, index) => new Profile({ user_id: ada.id + count - 1 - index }),
      );
      expect(await world.sqlOf(() => Profile.load(profiles, 'user'))).toHaveLength(1);
      expect([profiles.at(-1).user.loaded.name, profiles[0].user.loaded]).toEqual(['ada', null]);
    });

    test('a mistake in a path shows without any rows', () => {
      for (const path of ['post', 'posts.coments', 'name', 'save', '__proto__', 'posts.', 'exists'])
        expect(() => User.with(path)).toThrow(coded('E_RELATION_UNKNOWN'));
      expect(() => Post.with(Array(17).fill('replies').join('.'))).toThrow(coded('E_QUERY_INVALID'));
    });

    test('a relation that reads an attribute works for one model and is refused for many', async () => {
      class Writer extends User {
        get namesakes() {
          return this.hasMany(Post, 'author_id').where('title', this.name);
        }
      }
      await ada.posts().create({ title: 'ada' });
      const writer = await Writer.find(ada.id);
      expect(titles(await writer.namesakes)).toEqual(['ada']);
      expect(titles((await writer.refresh()).namesakes.loaded)).toEqual(['ada']);
      expect(() => Writer.with('namesakes')).toThrow(coded('E_RELATION_INVALID'));
    });

    test('keys of different kinds are matched by value', async () => {
      class Label extends model('roles', { id: column.id(), name: column.string() }) {
        get user() {
          return this.belongsTo(User, 'name');
        }
      }
      await Label.query().insert([{ name: String(bob.id) }, { name: `${bob.id}abc` }]);
      expect((await Label.with('user').orderBy('id').get()).map((label) => label.user.loaded?.name)).toEqual([
        'bob',
        undefined,
      ]);
    });

    test('strict mode refuses lazy loading, and nothing else', async () => {
      createOrm({ db: world.db, strict: true }).makeDefault();
      const user = await User.with('posts').find(ada.id);
      await expect(Promise.resolve(user.profile)).rejects.toEqual(coded('E_LAZY_LOADING'));
      await expect(Promise.resolve(user.posts.loaded[0].author)).rejects.toEqual(coded('E_LAZY_LOADING'));
      expect([
        (await user.posts).length,
        await user.profile().count(),
        await (await user.load('profile')).profile,
      ]).toEqual([2, 0, null]);
    });
  });

  describe('conditions on relations', () => {
    test('whereHas, has and whereDoesntHave follow paths and constraints', async () => {
      expect(await names(User.query().has('posts'))).toEqual(['ada', 'bob']);
      expect(await names(User.query().has('posts', '>=', 2))).toEqual(['ada']);
      expect(await names(User.query().has('posts', '<', 1))).toEqual(['eve']);
      expect(
        await names(
          User.query().whereHas('posts', (query) => query.where('title', 'x').orWhere('title', 'three')),
        ),
      ).toEqual(['bob']);
      expect(
        await names(User.query().whereHas('posts.comments', (query) => query.where('body', 'first'))),
      ).toEqual(['ada']);
      expect(await names(User.query().whereDoesntHave('posts.comments'))).toEqual(['bob', 'eve']);
      expect(
        await names(User.where('name', 'eve').orWhereHas('posts', (query) => query.scope('popular', 25))),
      ).toEqual(['bob', 'eve']);
    });

    test('a table that is its own relation gets another name', async () => {
      const reply = await one.replies().create({ title: 'reply' });
      await reply.replies().create({ title: 'deep' });
      expect(
        titles(
          await Post.query()
            .whereHas('replies.replies', (query) => query.where('posts.title', 'deep'))
            .get(),
        ),
      ).toEqual(['one']);
      expect(
        titles(
          await Post.query()
            .whereHas('author.posts', (query) => query.where('title', 'two'))
            .get(),
        ),
      ).toEqual(['one', 'two']);
    });

    test("an update may ask for a relation to its own table, except on Oracle's MySQL", async () => {
      const reply = await one.replies().create({ title: 'reply' });
      await reply.replies().create({ title: 'deep' });
      const outcome = await Post.query()
        .has('replies')
        .update({ views: 1 })
        .catch((error) => error.code);
      expect(outcome).toBe(world.db.dialect === 'mysql' && usesOracleMysql ? 'E_QUERY_FAILED' : 2);
    });

    test('withCount gives numbers that can be named, constrained and sorted by', async () => {
      const query = User.query()
        .withCount('posts', 'popularPosts')
        .withCount({ 'posts as quiet': (posts) => posts.where('views', 5) });
      const { data, meta } = await query.orderBy('posts_count').paginate();
      expect(data.map((user) => [user.posts_count, user.popularPosts_count, user.toJSON().quiet])).toEqual([
        [0, 0, 0],
        [1, 1, 0],
        [2, 1, 1],
      ]);
      expect(meta.total).toBe(3);
      expect(() => User.query().withCount('posts as email')).toThrow(coded('E_QUERY_INVALID'));
    });
  });

  describe('polymorphic relations', () => {
    test("the stored type is the table's name, or the morphName", async () => {
      expect(await Comment.query().orderBy('id').pluck('commentable_type')).toEqual([
        'posts',
        'posts',
        'clip',
      ]);
      expect([titles(await one.comments), titles(await video.comments)]).toEqual([
        ['first', 'second'],
        ['seen'],
      ]);
    });

    test('morphTo loads each type with one query, and its relations', async () => {
      await Comment.create({ body: 'loose' });
      let comments;
      expect(
        await world.sqlOf(
          async () => (comments = await Comment.with('commentable.tags').orderBy('id').get()),
        ),
      ).toHaveLength(5);
      expect(comments.map(({ commentable }) => commentable.loaded?.constructor)).toEqual([
        Post,
        Post,
        Video,
        undefined,
      ]);
      expect((await comments[2].commentable().first()).title).toBe('video');
      expect(
        titles(
          await Comment.query()
            .whereHas('commentable', (query) => query.where('title', 'video'))
            .get(),
        ),
      ).toEqual(['seen']);
    });

    test('associate changes the type, and takes only the listed models', async () => {
      const comment = await Comment.where('body', 'first').first();
      comment.commentable().associate(video);
      await comment.save();
      expect(await video.comments().count()).toBe(2);
      expect(() => comment.commentable().associate(ada)).toThrow(coded('E_MODEL_INVALID'));
    });

    test.each(['users', 'Video', '__proto__'])('the stored type %s is a coded error', async (type) => {
      const comment = await Comment.create({ body: 'odd', commentable_type: type, commentable_id: ada.id });
      await expect(Promise.resolve(comment.commentable)).rejects.toEqual(coded('E_MORPH_TYPE_UNKNOWN'));
      await expect(Comment.with('commentable').get()).rejects.toEqual(coded('E_MORPH_TYPE_UNKNOWN'));
    });

    test('morphToMany and morphedByMany keep the types apart', async () => {
      const [news, fun] = [
        await one.tags().create({ name: 'news' }),
        await video.tags().create({ name: 'fun' }),
      ];
      await news.videos().attach(video);
      const tags = await Tag.with('posts', 'videos').withCount('videos').orderBy('name').get();
      expect(
        tags.map((tag) => [titles(tag.posts.loaded), titles(tag.videos.loaded), tag.videos_count]),
      ).toEqual([
        [[], ['video'], 1],
        [['one'], ['video'], 1],
      ]);
      expect(await video.tags().sync([fun.id])).toMatchObject({ detached: [news.id] });
      expect(titles(await one.tags)).toEqual(['news']);
    });
  });

  test("an upsert through a relation cannot change or take another owner's row", async () => {
    const orphan = await Post.create({ title: 'orphan' });
    const own = { id: one.id, title: 'changed' };
    for (const other of [{ id: three.id }, { id: three.id, author_id: ada.id }, { id: orphan.id }]) {
      await expect(ada.posts().upsert([own, { ...other, title: 'taken' }], 'id')).rejects.toEqual(
        coded('E_UNIQUE_VIOLATION'),
      );
    }
    expect(titles(await Post.all())).toEqual(expect.arrayContaining(['one', 'orphan', 'three']));
    await ada.posts().upsert([own, { id: orphan.id + 1000, title: 'new' }], 'id');
    expect(titles(await ada.posts)).toEqual(['changed', 'new', 'two']);
  });

  test('distinct() drops the repeats of a join, for a model with a JSON column too', async () => {
    await ada.update({ settings: { theme: 'dark' } });
    const authors = await users().join('posts', 'posts.author_id', 'users.id').distinct().paginate();
    expect(authors.data.map(({ settings }) => settings)).toEqual([{ theme: 'dark' }, null]);
  });
});
