import { describe, expect, test } from '@jest/globals';
import { getNamedType, GraphQLScalarType, printType } from 'graphql';
import * as v from 'valibot';
import {
  createGraphQL,
  defineLoader,
  enumType,
  field,
  graphQLSchema,
  inputType,
  interfaceType,
  listOf,
  objectType,
  schemaInput,
  schemaType,
  subscriptionField,
  t,
  unionType,
  wrapType,
} from '../src/index.js';
import { hello, plain } from './set-up.js';

const printed = (type) => printType(getNamedType(type.graphQLType)).replaceAll(/\s+/g, ' ');
const run = async (query, request, more = {}) =>
  plain(await createGraphQL({ schema: graphQLSchema({ query, ...more }), onError() {} }).execute(request));
const echo = (type, output = t.json) => ({
  echo: field(output, { args: { value: type }, resolve: (_, { value }) => value }),
});

describe('the helpers', () => {
  test('keep descriptions, deprecations, defaults and nullability', () => {
    const Todo = objectType('Todo', {
      description: 'A task.',
      fields: {
        text: t.string.describe('What to do.'),
        done: t.boolean.nullable().deprecate('Use status.'),
        tags: field(listOf(t.string.nullable()), { args: { first: t.int.default(5) }, resolve: () => [] }),
      },
    });
    expect(printed(Todo)).toBe(
      '"""A task.""" type Todo { """What to do.""" text: String! done: Boolean @deprecated(reason: "Use status.") tags(first: Int! = 5): [String]! }',
    );
  });

  test('resolve interfaces, unions and types that refer to themselves', async () => {
    const HasText = interfaceType('HasText', { fields: { text: t.string } });
    const Todo = objectType('Todo', {
      interfaces: [HasText],
      isTypeOf: (value) => 'parent' in value,
      fields: () => ({ text: t.string, parent: Todo.nullable() }),
    });
    const Count = objectType('Count', { fields: { n: t.int } });
    const Found = unionType('Found', { types: [Count], resolveType: () => 'Count' });
    const query = {
      text: field(HasText, { resolve: () => ({ text: 'a', parent: { text: 'b', parent: null } }) }),
      found: field(Found, { resolve: () => ({ n: 1 }) }),
    };
    const { data } = await run(
      query,
      '{ text { ... on Todo { parent { text } } } found { ... on Count { n } } }',
      { types: [Todo] },
    );
    expect(data).toEqual({ text: { parent: { text: 'b' } }, found: { n: 1 } });
  });

  test("give an enum's awkward values a name, and resolvers the value", async () => {
    const Status = enumType('Status', ['in-progress', '2fa', 'true', '__proto__', 'constructor'], {
      descriptions: { true: 'Yes.' },
      deprecations: { '2fa': 'Gone.' },
    });
    expect(printed(Status)).toBe(
      'enum Status { in_progress _2fa @deprecated(reason: "Gone.") """Yes.""" _true _proto__ constructor }',
    );
    expect((await run(echo(Status), '{ echo(value: in_progress) }')).data.echo).toBe('in-progress');
  });

  test.each([
    [
      'dateTime',
      '"2030-01-31T10:30:00+01:00"',
      '2030-01-31T09:30:00.000Z',
      ['"2030-02-30T00:00:00Z"', '"2030-01-31T09:30:00"', '5'],
    ],
    ['bigInt', '9007199254740993', '9007199254740993', ['1.5', '"0x10"', '""']],
    ['bytes', '"AP8="', 'AP8=', ['"not base64"', 'true']],
  ])('read and write a %s', async (name, literal, expected, refused) => {
    const query = echo(t[name], t[name]);
    expect(await run(query, `{ echo(value: ${literal}) }`)).toEqual({ data: { echo: expected } });
    for (const bad of refused)
      expect((await run(query, `{ echo(value: ${bad}) }`)).errors[0].message).toMatch('cannot represent');
  });

  test('take a scalar of graphql-js', async () => {
    const Upper = wrapType(new GraphQLScalarType({ name: 'Upper', serialize: (text) => text.toUpperCase() }));
    expect((await run(echo(t.string, Upper), '{ echo(value: "a") }')).data.echo).toBe('A');
  });

  const returning = (type) => ({ query: { a: field(type, { resolve() {} }) } });
  const Empty = v.object({ a: v.string() });
  test.each([
    ['Query.a is not a type', () => returning(undefined)],
    ['Query.a needs a resolve function', () => ({ query: { a: field(t.int, {}) } })],
    ['Query.a cannot have a default', () => returning(t.int.default(1))],
    ['must be Output Type', () => returning(inputType('In', { fields: { a: t.int } }))],
    [
      'multiple types named "A"',
      () => ({ ...returning(schemaType('A', Empty)), types: [schemaType('A', Empty)] }),
    ],
    ['Subscription.hello is the wrong kind', () => ({ query: { hello }, subscription: { hello } })],
    ['Query.a is the wrong kind', () => ({ query: { a: subscriptionField(t.int, { subscribe() {} }) } })],
    ['would both be named a_b', () => returning(enumType('E', ['a-b', 'a b']))],
    ['A has no field "b"', () => returning(schemaType('A', Empty, { hidden: ['b'] }))],
    ['A.a is hidden', () => returning(schemaType('A', Empty, { hidden: ['a'], fields: { a: t.string } }))],
    ['"a-b" cannot be the name', () => returning(schemaType('A', v.object({ 'a-b': v.string() })))],
    ['is not an object with fields', () => returning(schemaType('A', v.string()))],
    ['cannot describe itself', () => returning(schemaType('A', {}))],
  ])('say: %s', (message, options) => {
    expect(() => graphQLSchema(options())).toThrow(
      expect.objectContaining({
        code: 'E_GRAPHQL_SCHEMA_INVALID',
        message: expect.stringContaining(message),
      }),
    );
  });
});

describe('from a valibot schema', () => {
  const secret = v.pipe(v.string(), v.metadata({ writeOnly: true }));
  const User = v.pipe(
    v.object({
      id: v.pipe(v.number(), v.integer(), v.metadata({ readOnly: true })),
      email: v.pipe(v.string(), v.description('Where to write.')),
      role: v.optional(v.picklist(['admin', 'member'])),
      nick: v.pipe(v.nullish(v.string()), v.metadata({ deprecationReason: 'Unused.' })),
      born: v.nullable(v.date()),
      scores: v.array(v.number()),
      address: v.object({ city: v.string(), code: secret }),
      settings: v.record(v.string(), v.string()),
      password: secret,
      salt: v.string(),
    }),
    v.description('Someone.'),
  );

  test('come a type and an input, each without its hidden fields', () => {
    const type = schemaType('User', User, { hidden: ['salt'], descriptions: { id: 'The key.' } });
    expect(printed(type)).toBe(
      '"""Someone.""" type User { """The key.""" id: Int! """Where to write.""" email: String! role: UserRole nick: String @deprecated(reason: "Unused.") born: DateTime scores: [Float!]! address: UserAddress! settings: JSON! }',
    );
    const schema = graphQLSchema({ query: echo(schemaInput('NewUser', User), type) });
    expect(Object.keys(schema.getType('UserAddress').getFields())).toEqual(['city']);
    const inputs = Object.keys(schema.getType('NewUser').getFields());
    expect([inputs.includes('password'), inputs.includes('id')]).toEqual([true, false]);
  });

  test('a hidden field does not slip out inside JSON', () => {
    const Logins = v.object({ byName: v.record(v.string(), v.object({ secret })) });
    expect(() => printed(schemaType('Logins', Logins))).toThrow('with the hidden fields inside it');
  });

  test('a schema may refer to itself', () => {
    const Tree = v.object({ name: v.string(), children: v.array(v.lazy(() => Tree)) });
    expect(printed(schemaType('Tree', Tree))).toBe('type Tree { name: String! children: [Tree!]! }');
  });

  const Signup = schemaInput(
    'Signup',
    v.objectAsync({
      email: v.pipeAsync(
        v.string(),
        v.trim(),
        v.checkAsync(async (email) => email !== 'taken', 'It is taken.'),
      ),
      age: v.optional(v.pipe(v.number(), v.minValue(18, 'Too young.')), 30),
    }),
  );

  test('the resolver gets what the schema gives', async () => {
    expect(await run(echo(Signup), '{ echo(value: { email: " a " }) }')).toEqual({
      data: { echo: { email: 'a', age: 30 } },
    });
  });

  test('an invalid input is refused with its fields, wherever it is nested', async () => {
    const Team = inputType('Team', { fields: { members: listOf(Signup.nullable()) } });
    const { errors } = await run(
      echo(Team),
      '{ echo(value: { members: [null, { email: "taken", age: 3 }] }) }',
    );
    expect(errors[0].message).toBe('The argument "value" is not valid.');
    expect(errors[0].extensions).toEqual({
      code: 'E_VALIDATION_FAILED',
      status: 422,
      errors: { 'members.1.email': ['It is taken.'], 'members.1.age': ['Too young.'] },
    });
  });
});

describe('a loader', () => {
  test('batches within a context, by its size and cache key, and shares nothing between contexts', async () => {
    const batches = [];
    const loader = defineLoader((keys) => (batches.push(keys.length), keys.map(({ id }) => id * 2)), {
      batchSize: 2,
      cacheKey: ({ id }) => id,
    });
    const context = {};
    expect(await Promise.all([1, 2, 1, 3].map((id) => loader.load(context, { id })))).toEqual([2, 4, 2, 6]);
    await loader.load(context, { id: 1 });
    expect(batches).toEqual([2, 1]);
    await loader.load({}, { id: 1 });
    loader.clear(context);
    await loader.load(context, { id: 1 });
    expect(batches).toEqual([2, 1, 1, 1]);
  });

  test('takes a Map, and says when the context is forgotten', async () => {
    const loader = defineLoader(() => new Map([[2, 'two']]));
    const context = {};
    expect(await Promise.all([loader.load(context, 1), loader.load(context, 2)])).toEqual([undefined, 'two']);
    expect(() => loader.load(1)).toThrow(expect.objectContaining({ code: 'E_OPTION_INVALID' }));
  });
});
