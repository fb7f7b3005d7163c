import { beforeAll, describe, expect, test } from '@jest/globals';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { sql } from 'kysely';
import { codeOf, connections } from '../connections.js';

const { open } = connections();

describeEachDialect(describe, (dialect) => {
  let db;
  const users = () => db.table('users');
  const posts = () => db.table('posts');
  const ids = (query) => query.orderBy('users.id').pluck('users.id');

  beforeAll(async () => {
    db = await open(dialect);
    await db.schema.create('users', (table) => {
      table.id();
      table.string('name');
      table.integer('age').nullable();
      table.integer('votes');
      table.boolean('active');
      table.timestamp('created_at');
    });
    await db.schema.create('posts', (table) => {
      table.id();
      table.foreignId('user_id').constrained();
      table.string('title');
    });
    const people = [
      ['Ann', 30, 30, true],
      ['bob', 17, 1, false],
      ['100%_!', null, 4, true],
      ['Dee', 30, 0, false],
    ];
    await users().insert(
      people.map(([name, age, votes, active], day) => ({
        name,
        age,
        votes,
        active,
        created_at: new Date(day * 864e5),
      })),
    );
    await posts().insert([
      { user_id: 1, title: 'a' },
      { user_id: 1, title: 'b' },
      { user_id: 2, title: 'c' },
    ]);
  });

  const postsOfUser = () => posts().whereColumn('posts.user_id', 'users.id');

  test.each([
    ['a value', (q) => q.where('age', 30), [1, 4]],
    ['an operator', (q) => q.where('age', '<', 18), [2]],
    ['an object', (q) => q.where({ age: 30, active: false }), [4]],
    ['null', (q) => q.where('age', null).orWhere('age', '!=', null).where('votes', 0), [3, 4]],
    ['and before or', (q) => q.where('id', 2).orWhere('age', 30).where('active', true), [1, 2]],
    ['a group', (q) => q.where((g) => g.where('id', 2).orWhere('age', 30)).where('active', true), [1]],
    ['an empty group', (q) => q.where('id', 2).orWhere(() => {}), [2]],
    [
      'a negated group',
      (q) => q.whereNot((g) => g.where('id', 1).orWhere('id', 2)).orWhereNot('votes', '<', 30),
      [1, 3, 4],
    ],
    [
      'a list',
      (q) =>
        q
          .whereIn('id', new Set([1, 2]))
          .whereNotIn('id', [1])
          .orWhereIn('id', [4]),
      [2, 4],
    ],
    ['an empty list', (q) => q.whereIn('id', []), []],
    ['a negated empty list', (q) => q.where('id', 0).orWhereNotIn('id', []), [1, 2, 3, 4]],
    ['a subquery', (q) => q.whereIn('id', posts().select('user_id')), [1, 2]],
    ['a query as the value', (q) => q.where('id', posts().select('user_id').where('title', 'c')), [2]],
    ['nulls', (q) => q.whereNotNull('age').where('id', 1).orWhereNull('age'), [1, 3]],
    [
      'a range',
      (q) => q.whereBetween('votes', [1, 4]).whereNotBetween('id', [1, 2]).orWhereBetween('votes', [30, 31]),
      [1, 3],
    ],
    ['instants', (q) => q.where('created_at', '>=', new Date(2 * 864e5)), [3, 4]],
    ['two columns', (q) => q.whereColumn('age', 'votes').orWhereColumn('id', '<', 'votes'), [1, 3]],
    ['a pattern in any case', (q) => q.whereLike('name', 'B%').orWhereLike('name', 'a_n'), [1, 2]],
    ['escaped wildcards', (q) => q.whereLike('name', '%\\%\\_!').whereNotLike('name', '\\'), [3]],
    ['existence', (q) => q.whereExists(postsOfUser()), [1, 2]],
    [
      'absence',
      (q) => q.whereNotExists(postsOfUser()).orWhereExists(postsOfUser().where('title', 'c')),
      [2, 3, 4],
    ],
    [
      'raw SQL, kept apart from its neighbours',
      (q) => q.whereRaw("id = ? or name = '?' or id = ?", [1, 2]).where('active', false),
      [2],
    ],
    [
      'an expression',
      (q) =>
        q
          .where(sql`votes = ${0} or votes = ${30}`)
          .where(db.raw('age + ?', [1]), '=', 31)
          .where('active', true),
      [1],
    ],
    [
      'when',
      (q) =>
        q
          .when(30, (w, age) => w.where('age', age))
          .when(
            '',
            (w) => w.where('id', 0),
            (w) => w.where('active', true),
          ),
      [1],
    ],
    ['text that looks like SQL', (q) => q.where('name', "' or 1=1 --"), []],
  ])('filters by %s', async (_, filter, expected) => {
    expect(await ids(filter(users()))).toEqual(expected);
  });

  test('lists far past the limit of bound values work, with order and limit', async () => {
    const many = Array.from({ length: 70_000 }, (_, n) => n + 2);
    expect(await ids(users().whereIn('id', many).limit(2))).toEqual([2, 3]);
    expect(await ids(users().whereNotIn('id', many))).toEqual([1]);
    const names = [...many, "') or 1=1 -- \\", 'Dee'];
    expect(await db.kysely.selectFrom('users').select('id').where('name', 'in', names).execute()).toEqual([
      { id: 4 },
    ]);
  });

  test('undefined is refused in reads, updates and deletes', async () => {
    const filters = [
      (q) => q.where('id', undefined),
      (q) => q.where('id'),
      (q) => q.where('id', '!=', undefined),
      (q) => q.where({ id: undefined }),
      (q) => q.whereIn('id', [1, undefined]),
      (q) => q.whereNotIn('id', undefined),
      (q) => q.whereBetween('id', [1, undefined]),
    ];
    for (const filter of filters) {
      for (const run of [(q) => q.get(), (q) => q.update({ votes: 9 }), (q) => q.delete()]) {
        expect(await codeOf(() => run(filter(users())))).toBe('E_VALUE_UNDEFINED');
      }
    }
    expect(await codeOf(users().find(undefined))).toBe('E_VALUE_UNDEFINED');
  });

  test.each([
    ['E_OPERATOR_UNKNOWN', (q) => q.where('id', '= 1 or 1 =', 1)],
    ['E_OPERATOR_UNKNOWN', (q) => q.join('posts', 'a', 'or', 'b')],
    ['E_OPERATOR_UNKNOWN', (q) => q.having('id', 'in', 1)],
    ['E_DIRECTION_UNKNOWN', (q) => q.orderBy('id', 'desc; drop table users')],
    ['E_COLUMN_MISSING', (q) => q.orderBy('id" desc, `name')],
    ['E_COLUMN_MISSING', (q) => q.orderBy('id desc')],
    ['E_COLUMN_MISSING', (q) => q.where('nmae', 'nmae')],
    ['E_QUERY_INVALID', (q) => q.where('id', { id: 1 })],
    ['E_QUERY_INVALID', (q) => q.where('id', [1, 2])],
    ['E_QUERY_INVALID', (q) => q.where({})],
    ['E_QUERY_INVALID', (q) => q.where(async (g) => g.where('id', 1))],
    ['E_QUERY_INVALID', (q) => q.whereIn('id', '12')],
    ['E_QUERY_INVALID', (q) => q.where('id', '>', null)],
    ['E_QUERY_INVALID', (q) => q.whereRaw('id = ? or id = ?', [1])],
    ['E_QUERY_INVALID', (q) => q.limit('1; --')],
    ['E_QUERY_INVALID', (q) => q.offset(-1)],
  ])('gives %s for %s', async (code, misuse) => {
    expect(await codeOf(() => misuse(users()).get())).toBe(code);
  });

  test('selects, aliases, orders and slices', async () => {
    expect(
      await users().select('id', 'name as who').orderBy('active', 'DESC').latest().limit(2).offset(1).get(),
    ).toEqual([
      { id: 1, who: 'Ann' },
      { id: 4, who: 'Dee' },
    ]);
    expect(await users().oldest().offset(3).pluck('name')).toEqual(['Dee']);
    expect(
      await users().select('age').distinct().whereNotNull('age').orderByRaw('age desc').pluck('age'),
    ).toEqual([30, 17]);
    expect(
      await users()
        .select('id')
        .addSelect(postsOfUser().selectCount('n').as('posts'))
        .selectRaw('votes * ? as twice', [2])
        .find(1),
    ).toEqual({ id: 1, posts: 2, twice: 60 });
  });

  test('finds nothing as undefined, and keeps an or away from the id', async () => {
    expect([
      await users().find(9),
      await users().where('id', 9).value('name'),
      await users().where('id', 9).exists(),
    ]).toEqual([undefined, undefined, false]);
    expect((await users().where('age', 30).orWhere('age', 17).find(2)).id).toBe(2);
  });

  test('joins', async () => {
    const titles = (query) => query.orderBy('u.id').orderBy('p.id').pluck('p.title');
    expect(await titles(db.table('users as u').join('posts as p', 'u.id', '=', 'p.user_id'))).toEqual([
      'a',
      'b',
      'c',
    ]);
    expect(
      await titles(
        db
          .table('users as u')
          .leftJoin('posts as p', (on) => on.whereColumn('u.id', 'p.user_id').where('p.title', 'b')),
      ),
    ).toEqual(['b', null, null, null]);
    expect(await titles(db.table('posts as p').rightJoin('users as u', 'u.id', 'p.user_id'))).toEqual([
      'a',
      'b',
      'c',
      null,
      null,
    ]);
    expect(await users().crossJoin('posts').count()).toBe(12);
    expect(
      await posts().join('users', 'users.id', 'posts.user_id').select('posts.*', 'users.active').find(3),
    ).toEqual({ id: 3, user_id: 2, title: 'c', active: false });
  });

  test('groups', async () => {
    const groups = () =>
      users()
        .select('active')
        .selectCount('n')
        .selectSum('votes', 'total')
        .groupBy('active')
        .orderBy('total');
    expect(await groups().get()).toEqual([
      { active: false, n: 2, total: 1 },
      { active: true, n: 2, total: 34 },
    ]);
    expect(
      await groups()
        .having('total', '>', 50)
        .orHaving(sql`min(votes)`, '=', 0)
        .pluck('total'),
    ).toEqual([1]);
    expect(await groups().havingRaw('max(votes) > ?', [5]).count()).toBe(1);
    expect(await users().groupBy('active').count()).toBe(2);
  });

  test('aggregates the rows that the query gives', async () => {
    expect([
      await users().count(),
      await users().count('age'),
      await users().sum('votes'),
      await users().min('age'),
      await users().max('name'),
    ]).toEqual([4, 3, 35, 17, 'bob']);
    expect(await users().avg('age')).toBeCloseTo(77 / 3, 10);
    expect([
      await users().distinct().count('age'),
      await users().orderBy('votes').limit(3).sum('votes'),
      await users().offset(3).count(),
    ]).toEqual([2, 5, 1]);
    const none = users().where('id', 9);
    expect([
      await none.count(),
      await none.sum('votes'),
      await none.avg('votes'),
      await none.max('votes'),
    ]).toEqual([0, 0, null, null]);
  });

  test('running a query leaves it as it was, and a clone goes its own way', async () => {
    const query = users().where('age', 30);
    await Promise.all([
      query.first(),
      query.count(),
      query.paginate({ perPage: 1 }),
      query.clone().where('id', 1).get(),
    ]);
    expect(await query.get()).toHaveLength(2);
    expect(query.toSql().bindings).toEqual([30]);
  });
});
