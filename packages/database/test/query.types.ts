import type { Database as DatabaseContract } from '@tenonjs/contracts';
import type { Kysely } from 'kysely';
import { Migration, type Connection, type Database, type Schema } from '../src/index.js';

interface User {
  id: number;
  name: string;
  age: number | null;
  balance: string;
}

declare const db: Database;
declare function expectType<Expected>(value: Expected): void;
const users = () => db.table<User>('users');

expectType<User[]>(await users().where('age', '>', 18).orWhere({ name: 'Ann' }).orderBy('id', 'desc').get());
expectType<{ id: number; who: string } | undefined>(await users().select('id', 'users.name as who').first());
expectType<(User & { n: number })[]>(await users().select('*').selectCount('n').get());
expectType<string[]>(
  await users().select('age').selectSum('balance', 'total').groupBy('age').orderBy('total').pluck('total'),
);
expectType<{ one: number }[]>(await users().select(db.raw<number>('1').as('one')).get());
expectType<string | 0>(await users().sum('balance'));
expectType<User[]>((await users().paginate({ page: '2' })).data);
expectType<{ name: string; title: string | null }[]>(
  await users()
    .leftJoin<{ title: string }>('posts', 'posts.user_id', 'users.id')
    .select('name', 'posts.title')
    .get(),
);
expectType<Record<string, unknown>[]>(
  await db.table('any').select('a', 'b as c').where('x', 1).whereIn('y', db.table('other').select('y')).get(),
);
await users()
  .where((group) => group.where('id', 1).orWhereNull('age'))
  .whereExists(users())
  .update({ age: db.raw('age + 1') });
expectType<DatabaseContract<Kysely<{ jobs: { id: number } }>>>(db);

// @ts-expect-error a misspelt column
users().where('nmae', 'Ann');
// @ts-expect-error a misspelt column in a group
users().where((group) => group.where('nmae', 'Ann'));
// @ts-expect-error a value of the wrong type
users().where('age', 'old');
// @ts-expect-error undefined is no value
users().where('age', undefined);
// @ts-expect-error a list of the wrong type
users().whereIn('id', ['1']);
// @ts-expect-error an unknown operator
users().where('age', '=>', 1);
// @ts-expect-error an unknown direction
users().orderBy('age', 'up');
// @ts-expect-error a misspelt selection
users().select('nmae as who');
// @ts-expect-error the column was not selected
expectType((await users().select('id').first())?.name);
// @ts-expect-error there may be no row
expectType((await users().first()).name);
// @ts-expect-error a misspelt column in a row
await users().insert({ nmae: 'Ann' });
// @ts-expect-error a misspelt key
await users().upsert([{ id: 1 }], 'di');
// @ts-expect-error a table that the connection's type does not have
(db as Connection<{ users: User }>).kysely.selectFrom('posts');

export class CreateUsers extends Migration {
  override withinTransaction = false;

  async up(schema: Schema): Promise<void> {
    await schema.create('users', (table) =>
      table.foreignId('team_id').nullable().constrained().cascadeOnDelete(),
    );
  }

  override async down(schema: Schema): Promise<void> {
    await schema.drop('users');
  }
}
