import type { Service } from '@tenonjs/contracts';
import * as v from 'valibot';
import {
  defineLoader,
  enumType,
  field,
  graphQLSchema,
  inputType,
  listOf,
  objectType,
  resolveViaServiceCreate,
  resolveViaServiceIndex,
  resolveViaServiceRead,
  schemaInput,
  schemaType,
  subscriptionField,
  t,
  unionType,
  type OutputType,
} from '../src/index.js';

interface Todo {
  id: number;
  text: string;
  status: 'open' | 'done';
  note?: string;
  parent?: Todo;
}
declare const todos: Service<Todo>;
declare const todo: Todo;
declare const events: AsyncIterable<{ tenant: number; todo: Todo }>;
declare const plainEvents: AsyncIterable<Todo>;

const Status = enumType('Status', ['open', 'done'], { descriptions: { open: 'To do.' } });
// @ts-expect-error Not one of the values.
enumType('Status', ['open'], { descriptions: { shut: '' } });

const TodoType: OutputType<Todo> = objectType('Todo', {
  fields: () => ({
    id: t.id,
    text: t.string.describe('What to do.'),
    status: Status,
    note: t.string.nullable(),
    parent: TodoType.nullable(),
    size: field(t.int, { resolve: (each: Todo) => each.text.length }),
  }),
});

const Report = objectType('Report', {
  fields: { rows: t.int, note: t.string.nullable(), now: field(t.dateTime, { resolve: () => new Date() }) },
});
const Sized = objectType('Sized', {
  fields: { size: field(t.int, { resolve: (each: { text: string }) => each.text.length }) },
});
const Found = unionType('Found', { types: [Report, TodoType] });
const Filter = inputType('Filter', { fields: { status: Status, limit: t.int.default(10) } });
const Signup = v.object({ email: v.string(), age: v.pipe(v.string(), v.transform(Number)) });
const names = defineLoader(async (ids: number[]) => new Map(ids.map((id) => [id, String(id)])));

schemaType('Signup', Signup, { fields: { upper: field(t.string, { resolve: (each) => each.email }) } });
// @ts-expect-error Not one of the fields.
schemaType('Signup', Signup, { hidden: ['emial'] });
// @ts-expect-error The age is a number.
schemaType('Signup', Signup, { fields: { age: t.boolean } });

graphQLSchema({
  query: {
    report: field(Report, { resolve: () => ({ rows: 1 }) }),
    // @ts-expect-error A field is missing.
    empty: field(Report, { resolve: () => ({ note: '' }) }),
    // @ts-expect-error The value does not suit the type's resolver.
    sized: field(Sized, { resolve: () => ({ size: 1 }) }),
    // @ts-expect-error It is not nullable.
    nothing: field(t.string, { resolve: () => null }),
    // @ts-expect-error Not one of the values.
    status: field(Status, { resolve: () => 'shut' }),
    open: field(Status, { resolve: () => 'open' }),
    nested: field(listOf(TodoType), { resolve: async () => [{ id: 1, text: '', status: 'open' }] }),
    either: field(Report.nullable(), { resolve: async (_, __, { user }) => (user ? { rows: 1 } : null) }),
    found: field(listOf(Found), { resolve: () => [todo, { rows: 1 }] }),
    filtered: field(t.int, { args: { filter: Filter }, resolve: (_, { filter }) => filter.limit }),
    // @ts-expect-error The argument may be null.
    careless: field(t.int, { args: { text: t.string.nullable() }, resolve: (_, { text }) => text.length }),
    name: field(t.string.nullable(), { resolve: (_, __, context) => names.load(context, 1) }),
    // @ts-expect-error The map may lack the key.
    sure: field(t.string, { resolve: (_, __, context) => names.load(context, 1) }),
    todos: field(listOf(TodoType), { args: { status: Status }, resolve: resolveViaServiceIndex(todos) }),
    todo: field(TodoType, { args: { id: t.id }, resolve: resolveViaServiceRead(todos) }),
    // @ts-expect-error The field has no id.
    anonymous: field(TodoType, { resolve: resolveViaServiceRead(todos) }),
  },
  mutation: {
    add: field(TodoType, { args: { data: Filter }, resolve: resolveViaServiceCreate(() => todos) }),
    signUp: field(t.int, { args: { data: schemaInput('In', Signup) }, resolve: (_, { data }) => data.age }),
  },
  subscription: {
    plain: subscriptionField(TodoType, { subscribe: () => plainEvents }),
    added: subscriptionField(TodoType, {
      args: { tenant: t.int },
      subscribe: (_, __, { signal }) => (signal.aborted ? events : events),
      filter: (event, { tenant }) => event.tenant === tenant,
      resolve: (event) => event.todo,
    }),
    // @ts-expect-error The events are not of the type.
    wrong: subscriptionField(TodoType, { subscribe: () => events }),
  },
});
