import { setTimeout as sleep } from 'node:timers/promises';
import { digest } from '../../digest.js';
import { spaceOf, type CacheDriver, type CacheRecord } from '../../driver.js';
import { closed, codeOf } from '../../errors.js';
import { createTable, explain, sqlRunner, type CacheDatabase, type RunSql } from './cache-table.js';
import { SideFile } from './side-file.js';

const BATCH = 500;
const DEADLOCK_ATTEMPTS = 10;

export class DatabaseDriver implements CacheDriver {
  readonly #db: CacheDatabase;
  readonly #name: string;
  readonly #table: string;
  /** Never in the caller's transaction. */
  readonly #main: RunSql;
  #sideFile: Promise<SideFile> | undefined;
  #isClosed = false;

  constructor(db: CacheDatabase, name: string) {
    const run = sqlRunner(db);
    this.#db = db;
    this.#name = name;
    this.#table = `"${name}"`;
    this.#main = (sql, values) => db.outsideTransaction(() => run(sql, values));
  }

  async get(key: string): Promise<string | undefined> {
    const { rows } = await this.#run(`select "value" from ${this.#table} where "id" = ?`, [digest(key)]);
    return rows[0]?.value;
  }

  async getMany(keys: readonly string[]): Promise<(string | undefined)[]> {
    const ids = keys.map(digest);
    const texts = new Map<string | undefined, string | undefined>();
    for (let start = 0; start < ids.length; start += BATCH) {
      const [list, values] = inList(ids.slice(start, start + BATCH));
      const { rows } = await this.#run(
        `select "id", "value" from ${this.#table} where "id" in ${list}`,
        values,
      );
      for (const { id, value } of rows) texts.set(id, value);
    }
    return ids.map((id) => texts.get(id));
  }

  async put(key: string, record: CacheRecord): Promise<void> {
    const isMysql = this.#db.dialect === 'mysql';
    const changes = ['"value"', '"version"', '"expires_at"'].map(
      (column) => `${column} = ${isMysql ? `values(${column})` : `excluded.${column}`}`,
    );
    const onConflict = isMysql ? 'on duplicate key update' : 'on conflict ("id") do update set';
    await this.#insert('insert', key, record, `${onConflict} ${changes.join(', ')}`);
  }

  async forget(key: string): Promise<void> {
    await this.#run(`delete from ${this.#table} where "id" = ?`, [digest(key)]);
  }

  async swap(key: string, expected: string | undefined, next: CacheRecord | undefined): Promise<boolean> {
    if (expected === next?.text) return (await this.get(key)) === expected;
    if (expected === undefined) {
      if (this.#db.dialect === 'mysql') return this.#insert('insert ignore', key, next!, '');
      return this.#insert('insert', key, next!, 'on conflict ("id") do nothing');
    }
    const where = 'where "id" = ? and "version" = ?';
    const row = [digest(key), digest(expected)];
    const { changed } = await (next
      ? this.#run(`update ${this.#table} set "value" = ?, "version" = ?, "expires_at" = ? ${where}`, [
          ...contentOf(next),
          ...row,
        ])
      : this.#run(`delete from ${this.#table} ${where}`, row));
    // A row that was edited by hand matches no version, and would refuse every change from now on.
    if (changed === 0) await this.#dropIfEdited(key);
    return changed > 0;
  }

  async flush(space: string): Promise<void> {
    await this.#run(`delete from ${this.#table} where "space" = ?`, [digest(space)]);
  }

  async *keys(space: string): AsyncIterable<string[]> {
    const sql = `select "id", "key" from ${this.#table} where "space" = ? and "id" > ? order by "id" limit ${BATCH}`;
    for (let last: string | undefined = ''; last !== undefined;) {
      const { rows } = await this.#run(sql, [digest(space), last]);
      yield rows.map((row) => JSON.parse(row.key!) as string);
      last = rows[BATCH - 1]?.id;
    }
  }

  async *prune(now: number): AsyncIterable<number> {
    for (let hasMore = true; hasMore;) {
      const { rows } = await this.#run(
        `select "id" from ${this.#table} where "expires_at" <= ? limit ${BATCH}`,
        [now],
      );
      if (rows.length === 0) return;
      const [list, ids] = inList(rows.map((row) => row.id!));
      const sql = `delete from ${this.#table} where "id" in ${list} and "expires_at" <= ?`;
      yield (await this.#run(sql, [...ids, now])).changed;
      hasMore = rows.length === BATCH;
    }
  }

  async install(): Promise<void> {
    if (this.#db.dialect === 'sqlite') return this.#openSideFile().then(() => {});
    const create = (): Promise<void> => createTable(this.#main, this.#db.dialect, this.#name);
    // On PostgreSQL `if not exists` still fails when another process makes the table or an index at that moment.
    await create().catch(create).catch(create).catch(create);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    (await this.#sideFile?.catch(() => undefined))?.close();
  }

  async #insert(verb: string, key: string, record: CacheRecord, ending: string): Promise<boolean> {
    const columns = '("id", "space", "key", "value", "version", "expires_at") values (?, ?, ?, ?, ?, ?)';
    // As JSON, because PostgreSQL's text cannot hold a NUL.
    const values = [digest(key), digest(spaceOf(key)), JSON.stringify(key), ...contentOf(record)];
    return (await this.#run(`${verb} into ${this.#table} ${columns} ${ending}`, values)).changed > 0;
  }

  async #dropIfEdited(key: string): Promise<void> {
    const id = digest(key);
    const [row] = (await this.#run(`select "value", "version" from ${this.#table} where "id" = ?`, [id]))
      .rows;
    if (row === undefined || row.version === digest(row.value!)) return;
    await this.#run(`delete from ${this.#table} where "id" = ? and "version" = ?`, [id, row.version!]);
  }

  readonly #run: RunSql = async (sql, values) => {
    const run = this.#db.dialect === 'sqlite' ? (await this.#openSideFile()).run : this.#main;
    for (let attempt = 1; ; attempt++) {
      try {
        return await run(sql, values);
      } catch (error) {
        // InnoDB's gap locks make even single statements deadlock. The victim has changed nothing.
        if (codeOf(error) !== 'E_DEADLOCK' || attempt === DEADLOCK_ATTEMPTS) throw explain(error, this.#name);
      }
      await sleep(Math.random() * 5 * attempt);
    }
  };

  #openSideFile(): Promise<SideFile> {
    if (this.#isClosed) throw closed();
    return (this.#sideFile ??= SideFile.beside(this.#main, this.#name).catch((error: unknown) => {
      this.#sideFile = undefined;
      throw error;
    }));
  }
}

function contentOf({ text, expiresAt }: CacheRecord): [string, string, number | null] {
  return [text, digest(text), expiresAt === Infinity ? null : expiresAt];
}

/** Padded to a power of two, so that few different statements have to be prepared. */
function inList(ids: readonly string[]): [sql: string, values: string[]] {
  const values = Array.from({ length: 2 ** Math.ceil(Math.log2(ids.length)) }, (_, at) => ids[at] ?? ids[0]!);
  return [`(${values.map(() => '?').join(', ')})`, values];
}
