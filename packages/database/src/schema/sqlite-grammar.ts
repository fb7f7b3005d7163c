import { TenonError } from '@tenonjs/contracts';
import type { Coerce } from '../columns/coerce.js';
import { plainStatement } from '../driver.js';
import { toStored } from '../drivers/sqlite/coerce.js';
import { columnType, DIGITS_IN_A_DOUBLE } from '../columns/column-types.js';
import { decimalCheck } from '../drivers/sqlite/decimal-sql.js';
import { driverError } from '../errors.js';
import { isIncrementing, type Change, type Column } from './changes.js';
import { Grammar } from './grammar.js';
import { SqliteTable } from './sqlite-table.js';

/** The driver reads values by these names. One that holds "text" keeps SQLite from making numbers of text. */
const TYPES = {
  tinyInteger: 'integer',
  smallInteger: 'integer',
  integer: 'integer',
  bigInteger: 'bigint',
  text: 'text',
  enum: 'varchar(255)',
  double: 'double',
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  instant: 'datetime',
  json: 'json_text',
  jsonb: 'json_text',
  uuid: 'varchar(36)',
  binary: 'blob',
};

const OLD_TABLE = 'tenon_rebuilt_table';
const CONVERSIONS = 'tenon_converted_values';

interface SchemaEntry {
  type: string;
  name: string;
  sql: string;
}

export class SqliteGrammar extends Grammar {
  protected readonly currentTime = "(strftime('%Y-%m-%d %H:%M:%f', 'now'))";

  tables(): Promise<string[]> {
    return this.names(`select name from pragma_table_list where schema = 'main' and type in ('table', 'virtual')
      and name not glob 'sqlite_*' order by 1`);
  }

  columns(table: string): Promise<string[]> {
    return this.names('select name from pragma_table_xinfo(?) where hidden <> 1 order by cid', table);
  }

  /** SQLite would delete the rows that refer to the table, where the other dialects refuse. */
  override async drop(table: string, ifExists: boolean): Promise<void> {
    const [child] = (await this.#children(table)).filter(
      ({ name }) => name.toLowerCase() !== table.toLowerCase(),
    );
    if (child && (await this.columns(table)).length > 0 && !this.runner.isPretending)
      throw referredTo(`the table "${table}"`, child.name);
    await this.#withKeysDeferred(() => super.drop(table, ifExists));
  }

  async dropAll(): Promise<void> {
    const entries = await this.rows<SchemaEntry>(
      "select type, name from sqlite_schema where type in ('view', 'trigger') order by type",
    );
    for (const { type, name } of entries) await this.run(`drop ${type} ${this.quote(name)}`);
    await this.#withKeysDeferred(async () => {
      for (const table of await this.tables()) await super.drop(table, false);
    });
  }

  protected async apply(table: string, change: Change): Promise<void> {
    switch (change.kind) {
      case 'column':
        return this.#applyColumn(table, change.column);
      case 'index':
      case 'unique':
        return this.createIndex(table, change);
      case 'primary':
      case 'foreign':
        return this.#rebuild(table, (text) => text.addConstraint(this.constraint(change)));
      case 'dropColumn':
        return this.#dropColumn(table, change.name);
      case 'dropIndex':
        return this.run(`drop index ${this.quote(change.name)}`);
      case 'dropForeign':
        return this.#rebuild(table, (text) => text.dropForeign(change.name));
      case 'dropPrimary':
        return this.#rebuild(table, (text) => text.dropPrimary());
      case 'renameColumn':
        return this.renameColumn(table, change.from, change.to);
    }
  }

  protected typeOf({ type }: Column): string {
    if (type.kind === 'string') return `varchar(${type.length})`;
    // A primary key that is declared `integer` would count up by itself.
    if (type.kind !== 'decimal') return TYPES[type.kind].replace(/^integer$/, 'int');
    return `${type.precision > DIGITS_IN_A_DOUBLE ? 'decimal_text' : 'decimal'}(${type.precision}, ${type.scale})`;
  }

  protected incrementing(): string {
    return 'integer not null primary key autoincrement';
  }

  protected override checkOf(column: Column): string | undefined {
    const name = this.quote(column.name);
    const { kind } = column.type;
    if (kind === 'json' || kind === 'jsonb') return `json_valid(${name})`;
    const type = columnType(this.typeOf(column));
    // Without its check, a fraction or a number past 64 bits would be kept as a double.
    const integerCheck = /integer/i.test(kind) && `typeof(${name}) in ('integer', 'null')`;
    const own = type?.kind === 'decimal' ? decimalCheck(name, type) : integerCheck;
    return [own, super.checkOf(column)].filter(Boolean).join(' and ') || undefined;
  }

  #applyColumn(table: string, column: Column): Promise<void> {
    const definition = this.definition(column);
    if (column.change)
      return this.#rebuild(table, (text) => text.changeColumn(column.name, definition), column);
    const fallback = this.defaultOf(column);
    const isSimple = !isIncrementing(column) && (fallback ? !fallback.startsWith('(') : column.nullable);
    if (isSimple) return this.alterTable(table, `add column ${definition}`);
    return this.#rebuild(table, (text) => text.addColumn(definition));
  }

  async #dropColumn(table: string, column: string): Promise<void> {
    const [child] = await this.names(
      `select s.name from sqlite_schema s, pragma_foreign_key_list(s.name) k, pragma_table_info(?) c where s.type = 'table'
        and k."table" = ? collate nocase and c.name = ? collate nocase and (k."to" = c.name collate nocase or (k."to" is null and c.pk))`,
      table,
      table,
      column,
    );
    if (child !== undefined && !this.runner.isPretending) throw referredTo(`the column "${column}"`, child);
    const indexes = await this.names(
      "select l.name from pragma_index_list(?) l, pragma_index_info(l.name) i where l.origin = 'c' and i.name = ? collate nocase",
      table,
      column,
    );
    for (const name of indexes) await this.apply(table, { kind: 'dropIndex', name });
    await this.#rebuild(table, (text) => text.dropColumn(column));
  }

  /**
   * SQLite changes a table by copying it. Its manual turns foreign keys off for that, which cannot be done
   * in a transaction, and with them on, dropping the old table would delete the rows that refer to it.
   * So the old table is renamed, and the tables that followed it to its new name get their own text back.
   */
  async #rebuild(table: string, edit: (text: SqliteTable) => void, changed?: Column): Promise<void> {
    if (this.runner.isPretending) return this.run(`-- rebuild ${JSON.stringify(table)} and copy its rows`);
    const entries = await this.rows<SchemaEntry>(
      'select type, name, sql from sqlite_schema where tbl_name = ? collate nocase and sql is not null',
      table,
    );
    const own = entries.find(({ type }) => type === 'table');
    if (!own) throw driverError('E_TABLE_MISSING', new Error(`no such table: ${table}`));
    const text = new SqliteTable(own.name, own.sql);
    edit(text);
    const indexes = entries.filter(({ type }) => type === 'index');
    const triggers = entries.filter(({ type }) => type === 'trigger');
    const children = (await this.#children(table)).filter(({ name }) => name !== own.name);

    for (const { type, name } of [...indexes, ...triggers])
      await this.run(`drop ${type} ${this.quote(name)}`);
    // The legacy rules leave views, and the triggers of other tables, as they are.
    await this.#withPragma('legacy_alter_table = on', 'legacy_alter_table = off', () =>
      this.rename(table, OLD_TABLE),
    );
    await this.#withPragma('writable_schema = on', 'writable_schema = reset', async () => {
      for (const { name, sql } of children)
        await this.rows("update sqlite_schema set sql = ? where type = 'table' and name = ?", sql, name);
    });
    await this.run(`create table ${this.quote(own.name)} ${text.definition}`);
    for (const { sql } of indexes) await this.run(sql);
    await this.#copyRows(own.name, changed);
    await this.#withKeysDeferred(() => super.drop(OLD_TABLE, false));
    for (const { sql } of triggers) await this.run(sql);
    for (const { name } of [own, ...children]) {
      if ((await this.rows('select 1 from pragma_foreign_key_check(?) limit 1', name)).length === 0) continue;
      throw driverError(
        'E_FOREIGN_KEY_VIOLATION',
        new Error(`The change would leave rows of "${name}" without a parent.`),
      );
    }
  }

  async #copyRows(table: string, changed: Column | undefined): Promise<void> {
    const columns = await this.names(
      'select name from pragma_table_info(?) where name collate nocase in (select name from pragma_table_xinfo(?))',
      table,
      OLD_TABLE,
    );
    const source = changed && (await this.#sourceOf(changed));
    const sources = columns.map((name) => (source && name === changed.name ? source : this.quote(name)));
    await this.run(
      `insert into ${this.quote(table)} (${this.list(columns)}) select ${sources.join(', ')} from ${OLD_TABLE}`,
    );
    if (changed) await super.drop(CONVERSIONS, true);
    // The ids of deleted rows must not be given out again.
    if ((await this.columns('sqlite_sequence')).length === 0) return;
    await this.rows(
      'delete from sqlite_sequence where name = ? and exists (select 1 from sqlite_sequence where name = ?)',
      table,
      OLD_TABLE,
    );
    await this.rows('update sqlite_sequence set name = ? where name = ?', table, OLD_TABLE);
  }

  /** The SQL that gives a changed column's value in the form of its new type. */
  async #sourceOf(column: Column): Promise<string> {
    const old = `${OLD_TABLE}.${this.quote(column.name)}`;
    const { kind } = column.type;
    if (kind === 'binary') return `cast(${old} as blob)`;
    const [declared = ''] = await this.names(
      'select type as name from pragma_table_xinfo(?) where name = ? collate nocase',
      OLD_TABLE,
      column.name,
    );
    // SQLite's own text for a double has 15 digits, and no zeros at the end.
    const isNumber = /^(?:decimal|double)$/.test(columnType(declared)?.kind ?? '') && kind !== 'boolean';
    const value = isNumber ? old : `cast(${old} as text)`;
    if (kind === 'string' || kind === 'text') return isNumber ? this.#converted(old, value, String) : value;
    const type = columnType(this.typeOf(column));
    if (!type || type.kind === 'json' || (kind === 'double' && isNumber)) return old;
    return this.#converted(old, value, toStored(type, column.name));
  }

  /** Puts what each of a column's values becomes in a table. Gives the SQL that looks one up. */
  async #converted(old: string, value: string, convert: Coerce): Promise<string> {
    await this.run(`create table ${CONVERSIONS} (was text primary key, becomes) without rowid`);
    const values = plainStatement(
      `select quote(${old}) as was, ${value} as value from ${OLD_TABLE} where ${old} is not null group by 1`,
    );
    for await (const rows of this.runner.stream(values, 500)) {
      const sql = `insert into ${CONVERSIONS} values ${rows.map(() => '(?, ?)').join(', ')}`;
      await this.rows(sql, ...rows.flatMap((row) => [row.was, convert(row.value)]));
    }
    return `(select becomes from ${CONVERSIONS} where was = quote(${old}))`;
  }

  #children(table: string): Promise<SchemaEntry[]> {
    return this.rows(
      `select distinct s.name, s.sql from sqlite_schema s, pragma_foreign_key_list(s.name) k
        where s.type = 'table' and k."table" = ? collate nocase`,
      table,
    );
  }

  /** Dropping a table deletes its rows first, which a restricting key between those rows would refuse. */
  #withKeysDeferred(work: () => Promise<void>): Promise<void> {
    return this.runner.isPretending
      ? work()
      : this.#withPragma('defer_foreign_keys = on', 'defer_foreign_keys = off', work);
  }

  async #withPragma(before: string, after: string, work: () => Promise<void>): Promise<void> {
    await this.run(`pragma ${before}`);
    try {
      await work();
    } finally {
      await this.run(`pragma ${after}`);
    }
  }
}

function referredTo(what: string, child: string): TenonError {
  return new TenonError(
    'E_FOREIGN_KEY_VIOLATION',
    `Cannot drop ${what}: a foreign key of "${child}" refers to it.`,
    {
      hint: 'Drop that table or its foreign key first.',
    },
  );
}
