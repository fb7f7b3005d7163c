import { isUint8Array } from 'node:util/types';
import type { RawNode } from 'kysely';
import { formatDecimal, scaleDecimal } from '../decimal.js';
import { plainStatement, type Row } from '../driver.js';
import { createCompiler } from '../engine/compiler.js';
import { driverError, invalidSchema, show } from '../errors.js';
import { isExpression } from '../query/operands.js';
import type { Runner } from '../runner.js';
import { formatInstant, parseInstant, toScalar } from '../values.js';
import { isIncrementing, type Change, type Column, type ForeignKey, type Index } from './changes.js';

/** The SQL of the schema builder, as far as the dialects share it. A schema statement cannot bind values. */
export abstract class Grammar {
  protected readonly runner: Runner;
  protected abstract readonly currentTime: string;

  constructor(runner: Runner) {
    this.runner = runner;
  }

  abstract tables(): Promise<string[]>;
  abstract columns(table: string): Promise<string[]>;
  abstract dropAll(): Promise<void>;
  protected abstract apply(table: string, change: Change): Promise<void>;
  protected abstract typeOf(column: Column): string;
  /** Everything after the name of a primary key that counts up. */
  protected abstract incrementing(column: Column): string;

  async create(table: string, changes: readonly Change[]): Promise<void> {
    const indexes = changes.filter(
      (change): change is Index => change.kind === 'index' || change.kind === 'unique',
    );
    const parts = this.tableParts(changes.filter((change) => !indexes.includes(change as Index)));
    await this.run(`create table ${this.quote(table)} (${parts})`);
    for (const index of indexes) await this.createIndex(table, index);
  }

  async alter(table: string, changes: readonly Change[]): Promise<void> {
    for (const change of changes) await this.apply(table, change);
  }

  drop(table: string, ifExists: boolean): Promise<void> {
    return this.run(`drop table ${ifExists ? 'if exists ' : ''}${this.quote(table)}`);
  }

  rename(from: string, to: string): Promise<void> {
    return this.alterTable(from, `rename to ${this.quote(to)}`);
  }

  protected async run(sql: string): Promise<void> {
    await this.runner.execute(plainStatement(sql));
  }

  protected async rows<Shape = Row>(sql: string, ...parameters: unknown[]): Promise<Shape[]> {
    return (await this.runner.execute(plainStatement(sql, parameters))).rows as Shape[];
  }

  protected async names(sql: string, ...parameters: unknown[]): Promise<string[]> {
    return (await this.rows<{ name: string }>(sql, ...parameters)).map(({ name }) => name);
  }

  /** The servers would round them. */
  protected async refuseFractions(table: string, { name, type }: Column): Promise<void> {
    const column = this.quote(name);
    if (!/integer/i.test(type.kind) || !(await this.hasRow(table, `${column} <> floor(${column})`))) return;
    throw driverError(
      'E_VALUE_REFUSED',
      new Error(`"${name}" holds fractions, so it cannot become an integer.`),
    );
  }

  /** Never while pretending, when the table may not have been made. */
  protected async hasRow(table: string, condition = 'true'): Promise<boolean> {
    if (this.runner.isPretending) return false;
    return (await this.rows(`select 1 from ${this.quote(table)} where ${condition} limit 1`)).length > 0;
  }

  protected alterTable(table: string, action: string): Promise<void> {
    return this.run(`alter table ${this.quote(table)} ${action}`);
  }

  protected renameColumn(table: string, from: string, to: string): Promise<void> {
    return this.alterTable(table, `rename column ${this.quote(from)} to ${this.quote(to)}`);
  }

  protected createIndex(table: string, { kind, name, columns }: Index): Promise<void> {
    const index = kind === 'unique' ? 'unique index' : 'index';
    return this.run(`create ${index} ${this.quote(name)} on ${this.quote(table)} (${this.list(columns)})`);
  }

  protected quote(name: string): string {
    return `"${name.replaceAll('"', '""')}"`;
  }

  protected list(names: readonly string[]): string {
    return names.map((name) => this.quote(name)).join(', ');
  }

  protected text(value: string): string {
    return `'${(toScalar(value) as string).replaceAll("'", "''")}'`;
  }

  protected bytes(hex: string): string {
    return `x'${hex}'`;
  }

  protected tableParts(changes: readonly Change[]): string {
    const columns = changes.flatMap((change) =>
      change.kind === 'column' ? [this.definition(change.column)] : [],
    );
    const keys = changes.flatMap((change) => ('columns' in change ? [this.constraint(change)] : []));
    return [...columns, ...keys].join(', ');
  }

  protected definition(column: Column): string {
    const name = this.quote(column.name);
    if (isIncrementing(column)) return `${name} ${this.incrementing(column)}`;
    const fallback = this.defaultOf(column);
    const check = this.checkOf(column);
    return [
      name,
      this.typeOf(column),
      column.nullable ? 'null' : 'not null',
      fallback && `default ${fallback}`,
      check && `check (${check})`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  protected constraint(key: Index | ForeignKey): string {
    if (key.kind !== 'foreign') return `primary key (${this.list(key.columns)})`;
    const target = `${this.quote(key.on!)} (${this.list(key.references)})`;
    const actions =
      (key.onDelete ? ` on delete ${key.onDelete}` : '') + (key.onUpdate ? ` on update ${key.onUpdate}` : '');
    return `constraint ${this.quote(key.name)} foreign key (${this.list(key.columns)}) references ${target}${actions}`;
  }

  /** What the dialect's own type does not enforce. */
  protected checkOf({ name, type, unsigned }: Column): string | undefined {
    if (type.kind === 'enum')
      return `${this.quote(name)} in (${type.values.map((value) => this.text(value)).join(', ')})`;
    return unsigned ? `${this.quote(name)} >= 0` : undefined;
  }

  protected defaultOf(column: Column): string | undefined {
    if (column.useCurrent) return this.currentTime;
    if (column.default === undefined) return undefined;
    if (!isExpression(column.default)) return this.#literal(column);
    const node = column.default.toOperationNode() as RawNode;
    const { sql, parameters } = createCompiler(this.runner.driver.dialect).compileQuery(node, {
      queryId: 'default',
    });
    if (parameters.length === 0) return `(${sql})`;
    throw invalidSchema(`The default of "${column.name}" has bindings.`, 'Give a value, or SQL without any.');
  }

  protected instant(date: Date): string {
    return this.text(formatInstant(date));
  }

  #literal({ name, type, default: given }: Column): string {
    const value = toScalar(given);
    if (value === null) return 'null';
    if (isUint8Array(value)) return this.bytes(Buffer.from(value).toString('hex'));
    if (typeof value === 'object')
      return type.kind === 'date' ? this.text(value.toISOString().slice(0, 10)) : this.instant(value);
    const text = String(value);
    if (type.kind === 'boolean' && /^(?:true|false|0|1)$/.test(text))
      return String(text === 'true' || text === '1');
    const instant = type.kind === 'instant' && parseInstant(text);
    if (instant) return this.instant(instant);
    const scaled = type.kind === 'decimal' && scaleDecimal(text, type.scale);
    if (scaled) return this.text(formatDecimal(scaled.units, type.scale));
    if (/integer/i.test(type.kind) ? /^-?\d+$/.test(text) : type.kind === 'double' && scaleDecimal(text, 0))
      return text;
    if (!/boolean|instant|decimal|integer|double/i.test(type.kind)) return this.text(text);
    throw invalidSchema(
      `${show(given)} cannot be the default of "${name}".`,
      "Give a value of the column's type.",
    );
  }
}
