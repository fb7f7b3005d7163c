import { describe, expect, test } from '@jest/globals';
import { EventDispatcher, QueryExecuted } from '@tenonjs/contracts';
import {
  createGraphQL,
  defineLoader,
  enumType,
  field,
  graphQLSchema,
  inputType,
  listOf,
  modelInput,
  modelType,
  resolveViaRelation,
  resolveViaServiceCreate,
  resolveViaServiceFindOne,
  resolveViaServiceIndex,
  resolveViaServiceModify,
  resolveViaServiceRead,
  resolveViaServiceRemove,
  resolveViaServiceUpdate,
  schemaInput,
  schemaType,
  t,
} from '@tenonjs/graphql';
import { column, createMemoryService, createModelService, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { getNamedType, printType } from 'graphql';
import { Author, Post } from './models.js';
import { boot, plain } from './set-up.js';

const printed = (type) => printType(getNamedType(type.graphQLType)).replaceAll(/\s+/g, ' ');

const postCounts = defineLoader((ids) => Promise.all(ids.map((id) => Post.where('author_id', id).count())));
const AuthorType = modelType(Author, {
  fields: () => ({ posts: field(listOf(PostType), { resolve: resolveViaRelation(Author, 'posts') }) }),
});
const PostType = modelType(Post, {
  hidden: ['updated_at'],
  deprecations: { views: 'Unused.' },
  fields: {
    author: field(AuthorType, { resolve: resolveViaRelation(Post, 'author') }),
    siblings: field(t.int, { resolve: (post, _, context) => postCounts.load(context, post.author_id) }),
  },
});
const PostInput = modelInput(Post);
const PostPatch = modelInput(Post, { partial: true, hidden: ['author_id'] });
const Sort = inputType('Sort', { fields: { title: enumType('Direction', ['asc', 'desc']).nullable() } });

async function serve(posts) {
  const { app } = await boot();
  const id = t.id;
  const paging = { limit: t.int.nullable(), offset: t.int.nullable(), sort: Sort.nullable() };
  const schema = graphQLSchema({
    query: {
      posts: field(listOf(PostType), {
        args: { ...paging, author_id: t.int.nullable() },
        resolve: resolveViaServiceIndex(posts, { pageSize: 5 }),
      }),
      titled: field(PostType.nullable(), {
        args: { title: t.string.nullable() },
        resolve: resolveViaServiceFindOne(posts),
      }),
      post: field(PostType, {
        args: { id, author_id: t.int.nullable() },
        resolve: resolveViaServiceRead(() => posts),
      }),
    },
    mutation: {
      create: field(PostType, { args: { data: PostInput }, resolve: resolveViaServiceCreate(posts) }),
      modify: field(PostType, { args: { id, data: PostPatch }, resolve: resolveViaServiceModify(posts) }),
      update: field(PostType, { args: { id, data: PostInput }, resolve: resolveViaServiceUpdate(posts) }),
      remove: field(PostType, { args: { id }, resolve: resolveViaServiceRemove(posts) }),
    },
  });
  const { execute } = createGraphQL({ schema });
  await app.run(async () => {
    for (const [index, title] of Array.from('abcdef').entries())
      await Post.create({ title, author_id: (index % 2) + 1 });
  });
  return {
    app,
    ask: async (query, user) => plain(await app.run(() => execute(query, { user }))),
  };
}

describe('from a model', () => {
  test('come types and inputs without what is hidden or not fillable', () => {
    expect(printed(AuthorType)).toBe('type Author { id: ID! name: String! posts: [Post!]! }');
    expect(printed(modelInput(Author))).toBe('input AuthorInput { name: String! }');
    expect(printed(PostType)).toMatch(
      /^type Post { id: ID! author_id: Int! title: String! status: PostStatus! price: String views: BigInt! @deprecated\(reason: "Unused."\) created_at: DateTime!? author: Author! siblings: Int! }$/,
    );
    expect(printed(PostPatch)).toBe(
      'input PostPatch { title: String status: PostStatus price: String views: BigInt }',
    );
    expect(() => printed(modelType(Author, { fields: { password: t.string } }))).toThrow(
      'Author.password is hidden',
    );
    expect(() => modelType(Author, { hidden: ['nmae'] })).toThrow('no field "nmae"');
  });

  test('a key past 53 bits is exact', async () => {
    class Big extends model('bigs', { id: column.bigInteger().primary() }) {}
    const big = field(modelType(Big), { resolve: () => Object.assign(new Big(), { id: 2n ** 60n + 1n }) });
    const { data } = await createGraphQL({ schema: graphQLSchema({ query: { big } }) }).execute(
      '{ big { id } }',
    );
    expect(data.big.id).toBe('1152921504606846977');
  });

  test('a list with a relation costs two queries, and each further level one', async () => {
    const { app, ask } = await serve(createModelService(Post));
    let queries = 0;
    app.make(EventDispatcher).listen(QueryExecuted, () => ++queries);
    const { data } = await ask('{ posts { author { name } } }');
    expect([data.posts.map(({ author }) => author.name), queries]).toEqual([
      ['Ann', 'Bob', 'Ann', 'Bob', 'Ann'],
      2,
    ]);
    queries = 0;
    const deeper = await ask('{ posts { author { posts { title } } } }');
    expect([deeper.data.posts[1].author.posts.map(({ title }) => title).sort(), queries]).toEqual([
      ['b', 'd', 'f'],
      3,
    ]);
  });
});

describe('the resolvers over a service', () => {
  test('list, filter, sort and page, never past the page size', async () => {
    const { ask } = await serve(createModelService(Post));
    const titles = async (args) =>
      (await ask(`{ posts(${args}) { title } }`)).data.posts.map(({ title }) => title).join('');
    expect(await titles('limit: null')).toBe('abcde');
    expect(await titles('author_id: 2, sort: { title: desc }, limit: 2, offset: 1')).toBe('db');
    for (const limit of [6, -1]) {
      expect((await ask(`{ posts(limit: ${limit}) { id } }`)).errors[0].message).toBe(
        'The limit must be from 0 to 5.',
      );
    }
  });

  test('find and read, with null or 404 for what is missing', async () => {
    const { ask } = await serve(createModelService(Post));
    const query =
      '{ a: titled(title: "c") { id } b: titled(title: "z") { id } c: titled(title: null) { id } post(id: 2) { title } }';
    expect(await ask(query)).toEqual({ data: { a: { id: '3' }, b: null, c: null, post: { title: 'b' } } });
    for (const args of ['id: 99', 'id: "abc"', 'id: 2, author_id: 1']) {
      expect((await ask(`{ post(${args}) { id } }`)).errors[0].extensions).toEqual({
        code: 'E_ITEM_NOT_FOUND',
        status: 404,
      });
    }
  });

  test('create, modify, update and remove, and a later mutation loads afresh', async () => {
    const { ask } = await serve(createModelService(Post));
    const result = await ask(`mutation {
      create(data: { author_id: 1, title: "g", status: in_review, price: "1.5", views: "9007199254740993" }) { id price views siblings }
      modify(id: 7, data: { title: "h" }) { title status }
      update(id: 7, data: { author_id: 1, title: "i" }) { title status price }
      remove(id: 7) { title siblings }
    }`);
    expect(result).toEqual({
      data: {
        create: { id: '7', price: '1.50', views: '9007199254740993', siblings: 4 },
        modify: { title: 'h', status: 'in_review' },
        update: { title: 'i', status: 'draft', price: null },
        remove: { title: 'i', siblings: 3 },
      },
    });
    expect(
      (await ask('mutation { modify(id: 1, data: { title: null }) { id } }')).errors[0].extensions.status,
    ).toBe(422);
  });

  test('hand the context to the hooks', async () => {
    const posts = createModelService(Post);
    posts.beforeIndexed.listen(({ scope, params }) => (scope.author_id = params.context.user.id));
    const { data } = await (await serve(posts)).ask('{ posts { title } }', { id: 2 });
    expect(data.posts.map(({ title }) => title)).toEqual(['b', 'd', 'f']);
  });
});

test('a validator gives a type and an input, and its errors keep their fields', async () => {
  const signup = createValidator({
    email: 'required|email',
    age: 'nullable|integer|min:18',
    plan: 'required|string|in:free,paid',
    'tags.*': 'string',
    'address.city': 'required|string',
  });
  const Member = schemaType('Member', signup, { hidden: ['age'] });
  expect(printed(Member)).toBe(
    'type Member { email: String! plan: MemberPlan! tags: [String!] address: MemberAddress! }',
  );
  const join = field(Member, {
    args: { data: schemaInput('Signup', signup) },
    resolve: resolveViaServiceCreate(createMemoryService()),
  });
  const { execute } = createGraphQL({ schema: graphQLSchema({ query: { join } }) });
  const ask = async (values) =>
    plain(
      await execute(
        `{ join(data: { ${values} plan: free, address: { city: "Oslo" } }) { address { city } } }`,
      ),
    );
  expect(await ask('email: "a@example.com"')).toEqual({ data: { join: { address: { city: 'Oslo' } } } });
  const { extensions } = (await ask('email: "a", age: 3')).errors[0];
  expect([extensions.status, Object.keys(extensions.errors)]).toEqual([422, ['email', 'age']]);
});
