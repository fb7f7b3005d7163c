import { TenonError, type Database } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { Generated, Kysely } from 'kysely';
import { invalidSetting } from '../../settings.js';
import type { MessageTable } from './message-table.js';

type Tables = Record<string, { id: Generated<number>; envelope: string; created_at: number }>;

/** Keeps a statement far below MySQL's packet size. */
const ROWS_PER_INSERT = 50;

/** The table on MySQL or PostgreSQL. On SQLite it is not used, and is neither created nor dropped. */
export class ServerTable implements MessageTable {
  readonly #db: Database<Kysely<Tables>>;
  readonly #name: string;

  constructor(db: Database, name: string) {
    if (typeof name !== 'string' || !/^[a-z_]\w{0,49}$/i.test(name))
      throw invalidSetting('table', 'a name of up to 50 letters, digits and underscores');
    this.#db = db as Database<Kysely<Tables>>;
    this.#name = name;
  }

  async create(): Promise<void> {
    const { dialect, kysely } = this.#db;
    if (dialect === 'sqlite') return;
    const { sql } = await importPeer('kysely', () => import('kysely'));
    const isMysql = dialect === 'mysql';
    const schema = sql.raw(isMysql ? 'database()' : 'current_schema()');
    const found = await sql`select 1 from information_schema.tables
      where table_schema = ${schema} and table_name = ${this.#name}`.execute(kysely);
    if (found.rows.length > 0) {
      // It throws for an application's own table of this name, which must never be pruned.
      await this.messages([0]);
      return;
    }
    await kysely.schema
      .createTable(this.#name)
      .ifNotExists()
      .addColumn('id', isMysql ? sql`bigint auto_increment` : 'bigserial', (id) => id.primaryKey())
      .addColumn('envelope', isMysql ? sql`longtext character set utf8mb4` : 'text', (text) => text.notNull())
      .addColumn('created_at', 'bigint', (time) => time.notNull())
      .execute();
  }

  async drop(): Promise<void> {
    if (this.#db.dialect !== 'sqlite')
      await this.#db.kysely.schema.dropTable(this.#name).ifExists().execute();
  }

  async append(messages: readonly string[], now: number): Promise<void> {
    for (let at = 0; at < messages.length; at += ROWS_PER_INSERT) {
      const rows = messages
        .slice(at, at + ROWS_PER_INSERT)
        .map((envelope) => ({ envelope, created_at: now }));
      await this.#run(this.#db.kysely.insertInto(this.#name).values(rows));
    }
  }

  async lastIds(count: number): Promise<number[]> {
    const query = this.#db.kysely.selectFrom(this.#name).select('id').orderBy('id', 'desc').limit(count);
    return (await this.#run(query)).map(({ id }) => Number(id));
  }

  async idsFrom(first: number): Promise<number[]> {
    const query = this.#db.kysely.selectFrom(this.#name).select('id').where('id', '>=', first).orderBy('id');
    return (await this.#run(query)).map(({ id }) => Number(id));
  }

  async messages(ids: readonly number[]): Promise<string[]> {
    const query = this.#db.kysely
      .selectFrom(this.#name)
      .select('envelope')
      .where('id', 'in', ids)
      .orderBy('id');
    return (await this.#run(query)).map(({ envelope }) => envelope);
  }

  /** By id, since a delete that scans the table would block inserts on MySQL. */
  async prune(time: number): Promise<void> {
    const { kysely } = this.#db;
    const old = kysely.selectFrom(this.#name).select('id').where('created_at', '<', time);
    const [last] = await this.#run(old.orderBy('id', 'desc').limit(1));
    if (last) await this.#run(kysely.deleteFrom(this.#name).where('id', '<=', last.id));
  }

  async #run<Result>(query: { execute(): Promise<Result> }): Promise<Result> {
    try {
      return await query.execute();
    } catch (cause) {
      const { code } = Object(cause) as { code?: unknown };
      if (code === 'E_TABLE_MISSING') {
        throw new TenonError('E_BROADCAST_NOT_INSTALLED', `There is no table ${this.#name} for broadcasts.`, {
          hint: "Run tenon migrate, or call the driver's install().",
          cause,
        });
      }
      if (code !== 'E_COLUMN_MISSING') throw cause;
      throw new TenonError('E_BROADCAST_TABLE_TAKEN', `The table ${this.#name} holds something else.`, {
        hint: 'Give the broadcast driver another one with the table option.',
        cause,
      });
    }
  }
}
