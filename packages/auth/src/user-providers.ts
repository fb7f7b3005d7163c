import type { AuthUser, Database } from '@tenonjs/contracts';
import { refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { Kysely } from 'kysely';
import { invalidOption, sqlName } from './errors.js';
import type { UserFields, UserProvider } from './user-provider.js';

interface ModelQuery {
  where(column: string, value: unknown): ModelQuery;
  first(): PromiseLike<AuthUser | undefined>;
  update(values: Record<string, unknown>): PromiseLike<unknown>;
}

interface UserModel {
  find(id: string): PromiseLike<AuthUser | undefined>;
  query(): ModelQuery;
}

type Row = Record<string, unknown>;

const METHODS = ['findById', 'findByCredentials', 'passwordOf', 'rehash'] as const;

export function functionsProvider(config: DriverConfig): UserProvider {
  refuseUnknownOptions('A user provider of functions', config, ['driver', ...METHODS]);
  for (const name of METHODS) {
    if (typeof config[name] !== 'function' && (config[name] !== undefined || name === 'findById')) {
      throw invalidOption(name, 'a function');
    }
  }
  return config as unknown as UserProvider;
}

/** `load` turns a name into its class, where there is an application to look in. */
export function modelProvider(config: DriverConfig, load?: (name: string) => Promise<unknown>): UserProvider {
  refuseUnknownOptions('The model user provider', config, ['driver', 'model', 'password']);
  const column = sqlName('password', config.password ?? 'password');
  const name = load && typeof config.model === 'string' ? config.model : undefined;
  let loaded = name === undefined ? checkModel(config.model) : undefined;
  const model = async (): Promise<UserModel> => (loaded ??= checkModel(await load!(name!)));

  return {
    findById: async (id) => (loaded ?? (await model())).find(id),
    async findByCredentials(fields) {
      let query = (await model()).query();
      try {
        for (const [field, value] of Object.entries(fields)) query = query.where(field, value);
        return await query.first();
      } catch (error) {
        return nobodyIfRefused(error);
      }
    },
    passwordOf: (user) => Reflect.get(user, column) as string | undefined,
    async rehash(user, hash, previous) {
      await (
        await model()
      )
        .query()
        .where('id', user.id)
        .where(column, previous)
        .update({ [column]: hash });
    },
  };
}

/** A client chooses the credentials, and a value that its column cannot hold matches nobody. */
function nobodyIfRefused(error: unknown): undefined {
  const { code } = Object(error) as { code?: unknown };
  if (code !== 'E_ATTRIBUTE_INVALID' && code !== 'E_VALUE_REFUSED') throw error;
  return undefined;
}

function checkModel(model: unknown): UserModel {
  const { find, query } = Object(model) as Record<string, unknown>;
  if (typeof find === 'function' && typeof query === 'function') return model as UserModel;
  throw invalidOption('model', "a model's class, or in an application the name of one in app/models");
}

export function tableProvider(config: DriverConfig): UserProvider {
  refuseUnknownOptions('The table user provider', config, ['driver', 'db', 'table', 'password']);
  const db = config.db as Database<Kysely<Record<string, Row>>> | undefined;
  if (typeof db?.outsideTransaction !== 'function')
    throw invalidOption('db', 'the result of createDatabase()');
  const table = sqlName('table', config.table ?? 'users');
  const column = sqlName('password', config.password ?? 'password');

  // As text, since on MySQL the number 0 equals every text that is not a number.
  const bound = (value: unknown): string => String(typeof value === 'boolean' ? Number(value) : value);

  const find = async (fields: UserFields): Promise<AuthUser | undefined> => {
    let query = db.kysely.selectFrom(table).selectAll().limit(1);
    for (const [field, value] of Object.entries(fields)) query = query.where(field, '=', bound(value));
    const row = await query.executeTakeFirst();
    // Hidden, so that a handler that answers with the user does not send the hash.
    if (row && column in row) Object.defineProperty(row, column, { enumerable: false });
    return row as AuthUser | undefined;
  };

  return {
    findById: (id) => find({ id }),
    findByCredentials: (fields) => find(fields).catch(nobodyIfRefused),
    passwordOf: (user) => Reflect.get(user, column) as string | undefined,
    rehash: (user, hash, previous) =>
      db.kysely
        .updateTable(table)
        .set({ [column]: hash })
        .where('id', '=', bound(user.id))
        .where(column, '=', previous)
        .execute(),
  };
}
