import { TenonError, type Database } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { Expression, ExpressionBuilder, Generated, Kysely, SqlBool } from 'kysely';
import { invalidOption } from '../errors.js';
import type { StoredNotification } from '../inbox.js';
import type { Identity } from '../recipient.js';

/** Times are in milliseconds. `position` orders rows, which `created_at` cannot within one of those. */
interface Row {
  position: Generated<number>;
  id: string;
  type: string;
  notifiable_type: string;
  notifiable_id: string;
  data: string;
  read_at: number | null;
  created_at: number;
}

type Tables = Record<'notifications', Row>;
type Filter = (where: ExpressionBuilder<Tables, 'notifications'>) => Expression<SqlBool>;

const UUID = /^[\da-f-]{36}$/;

/** Every query but the insert takes an owner, and joins the open transaction. */
export class NotificationTable {
  readonly #db: Database<Kysely<Tables>>;
  readonly #name: 'notifications';

  constructor(db: Database, name = 'notifications') {
    if (typeof db?.transaction !== 'function') throw invalidOption('db', 'the result of createDatabase()');
    if (typeof name !== 'string' || !/^[a-z_]\w{0,49}$/i.test(name))
      throw invalidOption('table', 'a name of up to 50 letters, digits and underscores');
    this.#db = db as Database<Kysely<Tables>>;
    this.#name = name as 'notifications';
  }

  async create(): Promise<void> {
    const { dialect, kysely } = this.#db;
    const { sql } = await importPeer('kysely', () => import('kysely'));
    const schema = dialect === 'mysql' ? sql`database()` : sql`current_schema()`;
    const lookUp =
      dialect === 'sqlite'
        ? sql`select 1 from pragma_table_info(${this.#name})`
        : sql`select 1 from information_schema.tables where table_name = ${this.#name} and table_schema = ${schema}`;
    if ((await lookUp.execute(kysely)).rows.length > 0) {
      // It throws if the table is the application's own.
      await this.#run(
        kysely.selectFrom(this.#name).select(['position', 'notifiable_id', 'read_at']).limit(1),
      );
      return;
    }
    const position = { sqlite: 'integer', mysql: 'bigint auto_increment', postgres: 'bigserial' }[dialect];
    // MySQL would take the owners "a", "A" and "a " for one.
    const exact = dialect === 'mysql' ? 'varbinary(400)' : 'varchar(100)';
    const text = sql.raw(dialect === 'mysql' ? 'mediumtext character set utf8mb4' : 'text');
    await kysely.schema
      .createTable(this.#name)
      .addColumn('position', sql.raw(position), (column) => column.primaryKey())
      .addColumn('id', 'varchar(36)', (column) => column.notNull().unique())
      .addColumn('type', text, (column) => column.notNull())
      .addColumn('notifiable_type', exact, (column) => column.notNull())
      .addColumn('notifiable_id', exact, (column) => column.notNull())
      .addColumn('data', text, (column) => column.notNull())
      .addColumn('read_at', 'bigint')
      .addColumn('created_at', 'bigint', (column) => column.notNull())
      .execute();
    await kysely.schema
      .createIndex(`${this.#name}_owner`)
      .on(this.#name)
      .columns(['notifiable_type', 'notifiable_id', 'position'])
      .execute();
  }

  async drop(): Promise<void> {
    await this.#db.kysely.schema.dropTable(this.#name).ifExists().execute();
  }

  /** Leaves a row of the same id as it is. */
  async insert(owner: Identity, row: Pick<Row, 'id' | 'type' | 'data' | 'created_at'>): Promise<void> {
    const insert = this.#db.kysely
      .insertInto(this.#name)
      .values({ ...row, notifiable_type: owner.type, notifiable_id: owner.id });
    await this.#run(
      this.#db.dialect === 'mysql'
        ? insert.onDuplicateKeyUpdate({ id: row.id })
        : insert.onConflict((conflict) => conflict.column('id').doNothing()),
    );
  }

  async list(
    owner: Identity,
    { limit, before, onlyUnread }: { limit: number; before: string | undefined; onlyUnread: boolean },
  ): Promise<StoredNotification[]> {
    const from = this.#db.kysely.selectFrom(this.#name);
    let query = from.select(['id', 'type', 'data', 'read_at', 'created_at']).where(ownedBy(owner));
    if (onlyUnread) query = query.where('read_at', 'is', null);
    if (before !== undefined)
      query = query.where('position', '<', from.select('position').where(one(owner, before)));
    return (await this.#run(query.orderBy('position', 'desc').limit(limit))).map((row) => ({
      id: row.id,
      type: row.type,
      data: JSON.parse(row.data) as StoredNotification['data'],
      readAt: row.read_at === null ? null : new Date(Number(row.read_at)),
      createdAt: new Date(Number(row.created_at)),
    }));
  }

  async countUnread(owner: Identity): Promise<number> {
    const unread = this.#db.kysely.selectFrom(this.#name).where(ownedBy(owner)).where('read_at', 'is', null);
    const [row] = await this.#run(unread.select(({ fn }) => fn.countAll().as('count')));
    return Number(row!.count);
  }

  async setReadAt(owner: Identity, id: string, time: number | null): Promise<boolean> {
    const { kysely } = this.#db;
    const update = kysely.updateTable(this.#name).set({ read_at: time }).where(one(owner, id));
    const [result] = await this.#run(update.where('read_at', time === null ? 'is not' : 'is', null));
    if (result!.numUpdatedRows > 0n) return true;
    return (await this.#run(kysely.selectFrom(this.#name).select('id').where(one(owner, id)))).length > 0;
  }

  async readAll(owner: Identity, time: number): Promise<number> {
    const update = this.#db.kysely.updateTable(this.#name).set({ read_at: time }).where(ownedBy(owner));
    const [result] = await this.#run(update.where('read_at', 'is', null));
    return Number(result!.numUpdatedRows);
  }

  async delete(owner: Identity, id: string): Promise<boolean> {
    const [result] = await this.#run(this.#db.kysely.deleteFrom(this.#name).where(one(owner, id)));
    return result!.numDeletedRows > 0n;
  }

  #run<Result>(query: { execute(): Promise<Result> }): Promise<Result> {
    return query.execute().catch((cause: unknown) => {
      switch (Object(cause).code) {
        case 'E_TABLE_MISSING':
          throw new TenonError('E_NOTIFICATIONS_NOT_INSTALLED', `The table ${this.#name} does not exist.`, {
            hint: "Run tenon migrate, or call the database channel's install().",
            cause,
          });
        case 'E_COLUMN_MISSING':
          throw new TenonError(
            'E_NOTIFICATIONS_TABLE_TAKEN',
            `The table ${this.#name} is not the channel's.`,
            {
              hint: 'Name another in notifications.table, or in the table option.',
              cause,
            },
          );
        default:
          throw cause;
      }
    });
  }
}

function ownedBy({ type, id }: Identity): Filter {
  return (where) => where.and({ notifiable_type: type, notifiable_id: id });
}

/** The id usually comes from a URL. Anything that is not one matches nothing, on every dialect. */
function one(owner: Identity, id: unknown): Filter {
  return (where) =>
    where.and([ownedBy(owner)(where), where('id', '=', typeof id === 'string' && UUID.test(id) ? id : '')]);
}
