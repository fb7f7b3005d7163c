import { beforeEach, describe, expect, test } from '@jest/globals';
import { column, model } from '@tenonjs/orm';
import { Post, Sample, Stock, Tag, User } from './fixtures/models.js';
import { coded, onEachDatabase, titles } from './set-up.js';

const POSTS = [
  { title: 'a', views: 0, price: '0.10', author_id: 1 },
  { title: 'b', views: 5, price: '0.20', author_id: 1 },
  { title: 'c', views: 10, price: null, author_id: 2 },
  { title: 'd', views: 10, price: '7.00', author_id: 2 },
  { title: 'e', views: 100, price: '1.05', author_id: null },
];

const found = async (query) => titles(await query.get()).join('');

onEachDatabase((world) => {
  beforeEach(() => Post.query().insert(POSTS));

  test.each([
    ['ab', (query) => query.where({ author_id: 1 })],
    [
      'bce',
      (query) => query.where('title', 'b').orWhere('views', 10).whereNull('price').orWhereIn('title', ['e']),
    ],
    [
      'b',
      (query) =>
        query.where((group) => group.where('title', 'b').orWhere('title', 'c')).where('author_id', 1),
    ],
    ['cde', (query) => query.whereNot('views', '<', 10)],
    ['cde', (query) => query.whereIn('author_id', [2, null])],
    ['ab', (query) => query.whereNotIn('author_id', [2, null])],
    ['', (query) => query.whereIn('id', [])],
    ['ae', (query) => query.whereNotBetween('views', [5, 10])],
    ['ad', (query) => query.whereLike('title', 'A%').orWhereLike('posts.title', 'd')],
    ['a', (query) => query.whereColumn('views', '<', 'author_id')],
    ['e', (query) => query.whereRaw('views > ? or views < ?', [50, 0]).whereNotNull('price')],
    [
      'a',
      (query) =>
        query
          .when('a', (inner, title) => inner.where('title', title))
          .when('', (inner) => inner.where('title', 'x')),
    ],
    ['bc', (query) => query.orderByRaw('views + ?', [1]).orderBy('title').offset(1).limit(2)],
    ['e', (query) => query.latest().limit(1)],
    ['cd', (query) => query.whereIn('views', world.db.table('posts').select('views').where('title', 'c'))],
  ])('conditions and clauses choose the rows "%s" (%#)', async (expected, build) => {
    expect(await found(build(Post.query()))).toBe(expected);
  });

  test('names, operators and directions from a request are checked', () => {
    expect(() => Post.where('id; drop table posts', 1)).toThrow(coded('E_COLUMN_UNKNOWN'));
    expect(() => Post.query().orderBy('nope')).toThrow(coded('E_COLUMN_UNKNOWN'));
    expect(() => Post.where('id', '= 1 or 1 =', 'abc')).toThrow(coded('E_OPERATOR_UNKNOWN'));
    expect(() => Post.query().orderBy('id', 'asc, 1')).toThrow(coded('E_DIRECTION_UNKNOWN'));
    expect(() => Post.query().limit('1')).toThrow(coded('E_QUERY_INVALID'));
    expect(() => Post.query().scope('nope')).toThrow(coded('E_SCOPE_UNKNOWN'));
    expect(() => Post.where(async () => {})).toThrow(coded('E_QUERY_INVALID'));
  });

  test('running a query leaves it as it was, and a clone goes its own way', async () => {
    const query = Post.where('views', 10).orderBy('title');
    expect([(await query.first()).title, await query.value('title'), await query.count()]).toEqual([
      'c',
      'c',
      2,
    ]);
    expect([await found(query.clone().where('title', 'd')), await found(query)]).toEqual(['d', 'cd']);
  });

  test('a join filters and sorts, and the models keep their own columns', async () => {
    const user = await User.create({ email: 'ada' });
    await Post.where('title', 'd').update({ author_id: user.id + 1000 });
    await User.query().update({ id: user.id + 1000 });
    const [post, ...others] = await Post.query()
      .join('users', 'users.id', 'author_id')
      .where('users.email', 'ada')
      .orderBy('users.id')
      .get();
    expect([post.toObject(), others]).toEqual([(await Post.where('title', 'd').first()).toObject(), []]);
  });

  describe('scopes', () => {
    test("the caller's or, and the scope's own, are each parenthesised", async () => {
      expect(await found(Post.where('title', 'a').orWhere('title', 'c').scope('popular'))).toBe('c');
      expect(await found(Post.where('author_id', 1).scope('extreme'))).toBe('a');
      expect(await found(Post.query().scope('extreme').where('author_id', 1))).toBe('a');
      expect(await found(Post.query().scope('popular', 50))).toBe('e');
    });

    test('a scope that throws leaves the conditions as they were', async () => {
      const query = Post.where('title', 'a');
      expect(() => query.scope('popular', 'many')).toThrow(coded('E_QUERY_INVALID'));
      expect(await found(query)).toBe('a');
    });

    test('a global scope holds for find, or, update and delete, and is asked each time', async () => {
      let author = 1;
      const columns = { id: column.id(), title: column.string(), author_id: column.integer() };
      const globalScopes = { own: (query) => query.where('author_id', author) };
      class OwnPost extends model('posts', columns, { globalScopes }) {}
      const foreign = await Post.where('title', 'c').first();
      expect([
        await OwnPost.find(foreign.id),
        await found(OwnPost.where('title', 'c').orWhere('title', 'a')),
      ]).toEqual([undefined, 'a']);
      expect([await OwnPost.query().update({ title: 'x' }), await OwnPost.query().delete()]).toEqual([2, 2]);
      author = 2;
      expect([await found(OwnPost.query()), await found(OwnPost.query().withoutGlobalScope('own'))]).toEqual([
        'cd',
        'cde',
      ]);
      author = undefined;
      await expect(OwnPost.all()).rejects.toEqual(coded('E_VALUE_UNDEFINED'));
    });
  });

  describe('aggregates', () => {
    test("have the column's own type, also for no rows", async () => {
      const all = (query) =>
        Promise.all([
          query.count('price'),
          query.sum('price'),
          query.sum('views'),
          query.min('price'),
          query.max('title'),
          query.avg('views'),
          query.exists(),
        ]);
      expect(await all(Post.query())).toEqual([4, '8.35', 125, '0.10', 'e', 25, true]);
      expect(await all(Post.where('title', 'x'))).toEqual([0, '0.00', 0, null, null, null, false]);
      expect(await Post.query().orderBy('title').limit(2).sum('price')).toBe('0.30');
      expect(await Post.query().select('views').distinct().count()).toBe(4);
      expect((await Post.query().max('created_at')).getTime()).toBe(
        (await Post.query().first()).created_at.getTime(),
      );
    });

    test('sums are exact past 53 bits', async () => {
      await Sample.query().insert(
        [1, 2].map(() => ({ big: 2n ** 60n + 1n, wide: '12345678901234567890.0000000001' })),
      );
      expect([await Sample.query().sum('big'), await Sample.query().sum('wide')]).toEqual([
        2n ** 61n + 2n,
        '24691357802469135780.0000000002',
      ]);
    });

    test('groups give plain rows, and leave out soft-deleted models', async () => {
      await Post.where('title', 'e').delete();
      const groups = () =>
        Post.query().groupBy('author_id').selectCount('rows').selectSum('price', 'revenue');
      expect(
        await groups()
          .selectMax('price', 'most')
          .selectMin('title', 'first')
          .selectAvg('views', 'mean')
          .selectRaw('sum(views * 2) as twice')
          .orderBy('revenue', 'desc')
          .get(),
      ).toEqual([
        { author_id: 2, rows: 2, revenue: '7.00', most: '7.00', first: 'c', mean: 10, twice: 40 },
        { author_id: 1, rows: 2, revenue: '0.30', most: '0.20', first: 'a', mean: 2.5, twice: 10 },
      ]);
      expect(await groups().having('revenue', '<', '1.00').get()).toEqual([
        { author_id: 1, rows: 2, revenue: '0.30' },
      ]);
      expect(await groups().paginate({ page: 2, perPage: 1 })).toMatchObject({
        data: [{ author_id: 2 }],
        meta: { total: 2 },
      });
      expect(await Post.query().groupBy().selectCount('rows').selectSum('views', 'views').first()).toEqual({
        rows: 4,
        views: 25,
      });
    });
  });

  describe('paging', () => {
    test('a page has the shape of a table query, and the key breaks ties', async () => {
      const { data, meta } = await Post.query().orderBy('views', 'desc').paginate({ page: '2', perPage: 2 });
      expect(data.map((post) => post.title)).toEqual(['c', 'b']);
      expect(meta).toEqual((await world.db.table('posts').paginate({ page: 2, perPage: 2 })).meta);
    });

    test('a cursor goes both ways through ties, under a top-level or', async () => {
      const query = Post.where('title', 'a').orWhere('views', '>=', 10).select('title').orderBy('views');
      const first = await query.cursorPaginate({ perPage: 2 });
      const second = await query.cursorPaginate({ perPage: 2, cursor: first.meta.next_cursor });
      const back = await query.cursorPaginate({ perPage: 2, cursor: second.meta.prev_cursor });
      expect([first, second, back].map(({ data }) => titles(data).join(''))).toEqual(['ac', 'de', 'ac']);
      expect(second.meta.next_cursor).toBeNull();
      await expect(query.cursorPaginate({ cursor: 'x' })).rejects.toEqual(coded('E_CURSOR_INVALID'));
      await expect(User.query().orderBy('password').cursorPaginate()).rejects.toEqual(
        coded('E_QUERY_INVALID'),
      );
    });

    test('chunks miss no row when rows are deleted on the way', async () => {
      const seen = [];
      await Post.where('views', 0)
        .orWhere('views', '>', 0)
        .chunkById(2, async (posts) => {
          seen.push(titles(posts).join(''));
          for (const post of posts) await post.forceDelete();
        });
      expect(seen).toEqual(['ab', 'cd', 'e']);
    });

    test('chunks stop at false and at the limit, and follow a key of several columns', async () => {
      const seen = [];
      await Post.query().chunkById(2, (posts) => (seen.push(posts.length), false));
      await Post.query()
        .limit(3)
        .chunkById(2, (posts) => seen.push(posts.length));
      await Stock.query().insert(
        ['a', 'b'].flatMap((shop) => [1, 2, 3].map((sku) => ({ shop, sku, amount: 0 }))),
      );
      await Stock.query().chunkById(4, (stocks) =>
        seen.push(stocks.map(({ shop, sku }) => shop + sku).join()),
      );
      expect(seen).toEqual([2, 2, 1, 'a1,a2,a3,b1', 'b2,b3']);
    });

    test('a stream gives models with their relations, and can be left early', async () => {
      const seen = [];
      for await (const post of Post.with('comments').orderBy('title').stream()) {
        if (seen.push([post.title, post.comments.loaded]) === 2) break;
      }
      expect(seen).toEqual([
        ['a', []],
        ['b', []],
      ]);
    });
  });

  describe('writes to many rows', () => {
    test('insert fills in defaults and timestamps, and stores all rows or none', async () => {
      await User.query().insert([{ email: 'a' }, { email: 'b', is_admin: true }]);
      expect(
        (await User.query().orderBy('email').get()).map((user) => [
          user.is_admin,
          user.created_at.getTime() > 0,
        ]),
      ).toEqual([
        [false, true],
        [true, true],
      ]);
      await expect(User.query().insert([{ email: 'c', name: 'C' }, { email: 'a' }])).rejects.toEqual(
        coded('E_UNIQUE_VIOLATION'),
      );
      await expect(User.query().insert([{ email: 'd' }, { email: 'e', nmae: 'E' }])).rejects.toEqual(
        coded('E_COLUMN_UNKNOWN'),
      );
      await expect(User.query().insert([{ email: 'f' }, { email: null }])).rejects.toEqual(
        coded('E_ATTRIBUTE_INVALID'),
      );
      await User.query().insert([]);
      expect(await User.query().count()).toBe(2);
    });

    test('upsert changes what is given, and keeps the creation time and the columns with defaults', async () => {
      const then = new Date('2020-01-01T00:00:00Z');
      const user = await User.forceCreate({
        email: 'a',
        is_admin: true,
        password: 'kept',
        created_at: then,
        updated_at: then,
      });
      await User.query().upsert(
        [
          { email: 'a', name: 'first' },
          { email: 'b', name: 'new' },
          { email: 'a', name: 'last' },
        ],
        'email',
      );
      expect(await user.refresh()).toMatchObject({
        name: 'last',
        is_admin: true,
        password: 'kept',
        created_at: then,
      });
      expect([user.updated_at > then, await User.query().count()]).toEqual([true, 2]);
      await User.query().upsert({ email: 'a', name: 'no', password: 'yes' }, ['email'], ['password']);
      expect(await user.refresh()).toMatchObject({ name: 'last', password: 'yes' });
    });

    test('increment is exact, and update takes SQL', async () => {
      const query = Post.where('title', 'a');
      await query.increment('price', '0.20');
      await query.decrement('views', 2, { title: 'a' });
      await query.update({ views: world.db.raw('views * 2') });
      expect(await query.first()).toMatchObject({ price: '0.30', views: -4 });
      await expect(query.increment('views', 0.5)).rejects.toEqual(coded('E_QUERY_INVALID'));
      await expect(query.update({ title: undefined })).rejects.toEqual(coded('E_QUERY_INVALID'));
    });
  });

  describe('firstOrCreate and updateOrCreate', () => {
    test('create once, then find or update', async () => {
      const tag = await Tag.firstOrCreate({ name: 'a' }, { uses: 1 });
      expect(await Tag.firstOrCreate({ name: 'a' }, { uses: 2 })).toMatchObject({ id: tag.id, uses: 1 });
      expect(await Tag.updateOrCreate({ name: 'a' }, { uses: 3 })).toMatchObject({ id: tag.id, uses: 3 });
      expect([await Tag.query().pluck('uses'), (await Tag.updateOrCreate({ name: 'b' })).uses]).toEqual([
        [3],
        0,
      ]);
    });

    if (world.dialect !== 'sqlite') {
      test('a winner that a snapshot cannot see is found, at the latest by a second attempt', async () => {
        const { db, events } = world;
        events.listen('Tag.creating', () =>
          db.outsideTransaction(() => Tag.query().insert({ name: 'a', uses: 1 })),
        );
        const tag = await db.transaction(() => Tag.firstOrCreate({ name: 'a' }), {
          isolation: 'repeatable read',
          attempts: 2,
        });
        expect(tag.uses).toBe(1);
      });
    }

    test('a clash on another unique key is an error that leaves the transaction usable', async () => {
      await User.create({ email: 'a', name: 'Ada' });
      await world.db.transaction(async () => {
        await expect(User.firstOrCreate({ name: 'Eve' }, { email: 'a' })).rejects.toEqual(
          coded('E_UNIQUE_VIOLATION'),
        );
        await User.create({ email: 'b' });
      });
      expect(await User.query().count()).toBe(2);
    });
  });
});
