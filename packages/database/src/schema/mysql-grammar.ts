import { driverError } from '../errors.js';
import { isIncrementing, type Change, type Column, type ForeignKey, type Index } from './changes.js';
import { Grammar } from './grammar.js';

const TYPES = {
  tinyInteger: 'tinyint',
  smallInteger: 'smallint',
  integer: 'int',
  bigInteger: 'bigint',
  text: 'longtext',
  double: 'double',
  boolean: 'tinyint(1)',
  date: 'date',
  time: 'time',
  // MySQL's timestamp ends in 2038.
  instant: 'datetime(3)',
  json: 'json',
  jsonb: 'json',
  uuid: 'char(36)',
  binary: 'longblob',
};

const IN_TABLE = 'table_schema = database() and table_name = ?';

export class MysqlGrammar extends Grammar {
  protected readonly currentTime = 'current_timestamp(3)';

  tables(): Promise<string[]> {
    return this.#relations("<> 'VIEW'");
  }

  columns(table: string): Promise<string[]> {
    return this.names(
      `select column_name as name from information_schema.columns where ${IN_TABLE} order by ordinal_position`,
      table,
    );
  }

  /** One statement, because MySQL cannot undo the first of several. */
  override async create(table: string, changes: readonly Change[]): Promise<void> {
    // These compare text as SQLite and PostgreSQL do: case, accents and trailing spaces all count.
    const [collation = 'utf8mb4_bin'] = await this.names(
      "select collation_name as name from information_schema.collations where collation_name in ('utf8mb4_nopad_bin', 'utf8mb4_0900_bin') order by 1 desc",
    );
    const options = `engine = InnoDB default character set utf8mb4 collate ${collation}`;
    await this.run(`create table ${this.quote(table)} (${this.tableParts(changes)}) ${options}`);
  }

  async dropAll(): Promise<void> {
    const views = await this.#relations("= 'VIEW'");
    if (views.length > 0) await this.run(`drop view ${this.list(views)}`);
    const keys = await this.rows<{ child: string; name: string }>(
      'select table_name as child, constraint_name as name from information_schema.referential_constraints where constraint_schema = database()',
    );
    for (const { child, name } of keys) await this.apply(child, { kind: 'dropForeign', name });
    const tables = await this.tables();
    if (tables.length > 0) await this.run(`drop table ${this.list(tables)}`);
  }

  protected async apply(table: string, change: Change): Promise<void> {
    switch (change.kind) {
      case 'column': {
        const { column } = change;
        if (!column.change) return this.#addColumn(table, column);
        await this.refuseFractions(table, column);
        const definition = this.definition(column);
        return this.alterTable(
          table,
          `modify column ${isIncrementing(column) ? definition.replace(/ primary key$/, '') : definition}`,
        );
      }
      case 'index':
      case 'unique':
      case 'primary':
      case 'foreign':
        return this.alterTable(table, `add ${this.constraint(change)}`);
      case 'dropColumn':
        return this.#dropColumn(table, change.name);
      case 'dropIndex':
        return this.alterTable(table, `drop index ${this.quote(change.name)}`);
      case 'dropForeign':
        return this.alterTable(table, `drop foreign key ${this.quote(change.name)}`);
      case 'dropPrimary':
        return this.alterTable(table, 'drop primary key');
      case 'renameColumn':
        return this.renameColumn(table, change.from, change.to);
    }
  }

  protected typeOf({ type, unsigned }: Column): string {
    if (type.kind === 'string') return `varchar(${type.length})`;
    if (type.kind === 'enum') return `enum(${type.values.map((value) => this.text(value)).join(', ')})`;
    const name = type.kind === 'decimal' ? `decimal(${type.precision}, ${type.scale})` : TYPES[type.kind];
    return unsigned ? `${name} unsigned` : name;
  }

  protected incrementing(column: Column): string {
    return `${this.typeOf(column)} not null auto_increment primary key`;
  }

  protected override checkOf(): undefined {
    return undefined;
  }

  protected override defaultOf(column: Column): string | undefined {
    const value = super.defaultOf(column);
    // MySQL takes a default for these types only as an expression.
    return value && /^(?:text|json|jsonb|binary)$/.test(column.type.kind) ? `(${value})` : value;
  }

  protected override constraint(key: Index | ForeignKey): string {
    if (key.kind === 'foreign') return super.constraint(key);
    const start =
      key.kind === 'primary'
        ? 'primary key'
        : `${key.kind === 'unique' ? 'unique ' : ''}index ${this.quote(key.name)}`;
    return `${start} (${this.list(key.columns)})`;
  }

  protected override quote(name: string): string {
    return `\`${name.replaceAll('`', '``')}\``;
  }

  protected override text(value: string): string {
    return super.text(value.replaceAll('\\', '\\\\'));
  }

  /** MySQL would give the rows that exist a zero, or empty text. */
  async #addColumn(table: string, column: Column): Promise<void> {
    const isFilled =
      Boolean(column.nullable) || isIncrementing(column) || this.defaultOf(column) !== undefined;
    if (!isFilled && (await this.hasRow(table))) {
      const reason = new Error(`The rows of "${table}" have no value for the new column "${column.name}".`);
      throw driverError('E_NOT_NULL_VIOLATION', reason);
    }
    await this.alterTable(table, `add column ${this.definition(column)}`);
  }

  /** MySQL would refuse for a foreign key, and leave an index on its other columns. */
  async #dropColumn(table: string, column: string): Promise<void> {
    const keys = await this.names(
      `select constraint_name as name from information_schema.key_column_usage where ${IN_TABLE} and column_name = ? and referenced_table_name is not null`,
      table,
      column,
    );
    const indexes = await this.names(
      `select index_name as name from information_schema.statistics where ${IN_TABLE} and column_name = ?`,
      table,
      column,
    );
    const actions = [
      ...keys.map((name) => `drop foreign key ${this.quote(name)}`),
      ...indexes.map((name) => `drop index ${this.quote(name)}`),
      `drop column ${this.quote(column)}`,
    ];
    await this.alterTable(table, actions.join(', '));
  }

  #relations(type: string): Promise<string[]> {
    return this.names(
      `select table_name as name from information_schema.tables where table_schema = database() and table_type ${type} order by 1`,
    );
  }
}
