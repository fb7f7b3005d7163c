import {
  TenonError,
  type Database,
  type DialectName,
  type EventSink,
  type TransactionOptions,
} from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Kysely, RawBuilder } from 'kysely';
import type { DatabaseDriver, Result, Row } from './driver.js';
import { createKysely } from './engine/create-kysely.js';
import { invalidOption, reasonOf } from './errors.js';
import { importInTurn } from './import-in-turn.js';
import type { QueryHost } from './query/query-host.js';
import { Query } from './query/query.js';
import { rawSql } from './query/raw-sql.js';
import { Runner } from './runner.js';
import { Schema } from './schema/schema.js';
import { chainWithout } from './transactions/ambient-chain.js';
import type { TestTransaction } from './transactions/test-transaction.js';

// oxlint-disable-next-line typescript/no-explicit-any -- only Kysely<any> fits every package's Kysely<ItsTables>
export type AnyTables = any;

export interface DatabaseOptions {
  driver: DatabaseDriver;
  /** Receives `QueryExecuted`. */
  events?: EventSink | undefined;
  /** Names the connection in events. */
  name?: string | undefined;
  /** Told when an `afterCommit` or `afterRollback` callback fails. By default that is a process warning. */
  onError?: ((error: unknown) => void) | undefined;
}

/** Nothing is opened until the first query. `Tables` types `db.kysely`. */
export function createDatabase<Tables = AnyTables>(options: DatabaseOptions): Connection<Tables> {
  refuseUnknownOptions('createDatabase()', options ?? {}, ['driver', 'events', 'name', 'onError']);
  if (typeof options?.driver?.begin !== 'function') {
    const hint = "Pass one, such as sqliteDriver({ filename }) from '@tenonjs/database/sqlite'.";
    throw invalidOption('createDatabase() needs a driver.', hint);
  }
  return new Connection(options);
}

export let runnerOf: (connection: Connection) => Runner;

export class Connection<Tables = AnyTables> implements Database<Kysely<Tables>>, AsyncDisposable {
  readonly name: string;
  readonly dialect: DialectName;
  readonly maxBindings: number;
  readonly schema: Schema;
  readonly #runner: Runner;
  #host: QueryHost | undefined;
  #testTransaction: TestTransaction | undefined;

  static {
    runnerOf = (connection: Connection): Runner => connection.#runner;
  }

  constructor({ driver, events, name = 'default', onError = warn }: DatabaseOptions) {
    this.name = name;
    this.dialect = driver.dialect;
    this.#runner = new Runner(this, { driver, events, name, onError });
    this.maxBindings = this.#runner.maxBindings;
    this.schema = new Schema(this.#runner);
  }

  get kysely(): Kysely<Tables> {
    return this.#queryHost().engine as Kysely<AnyTables>;
  }

  /** Starts a query on a table, which may have an alias: `'users as u'`. */
  table<TableRow extends object = Row>(name: string): Query<TableRow> {
    return new Query(this.#queryHost(), name);
  }

  /** A piece of SQL for the builder, with a `?` for each binding. Never build its text from user input. */
  raw<Value = unknown>(sql: string, bindings: readonly unknown[] = []): RawBuilder<Value> {
    return rawSql(sql, bindings, this.dialect);
  }

  /** Runs SQL that returns rows. */
  async select<Selected extends object = Row>(
    sql: string,
    bindings?: readonly unknown[],
  ): Promise<Selected[]> {
    return (await this.#run(sql, bindings)).rows as Selected[];
  }

  /** Runs one statement, and gives the number of rows that it affected. */
  async statement(sql: string, bindings?: readonly unknown[]): Promise<number> {
    return Number((await this.#run(sql, bindings)).numAffectedRows ?? 0);
  }

  transaction<R>(work: () => R | Promise<R>, options?: TransactionOptions): Promise<R> {
    return this.#runner.transaction(work, options);
  }

  afterCommit(callback: () => unknown): void {
    const { frame } = this.#runner;
    if (frame) frame.afterCommit(callback);
    else void this.#runner.runCallbacks([callback], currentContext().transaction);
  }

  afterRollback(callback: () => unknown): void {
    this.#runner.frame?.afterRollback(callback);
  }

  outsideTransaction<R>(work: () => R): R {
    const test = this.#testTransaction;
    const session = test && this.#runner.frame?.session;
    const transaction = chainWithout(currentContext().transaction, this);
    return withContext({ transaction }, test ? () => test.beside(session, work) : work);
  }

  /**
   * For tests. Until the function that it gives is called, every query of this connection, from any
   * context, is part of one transaction. That function rolls it back.
   */
  async beginTestTransaction(): Promise<() => Promise<void>> {
    const { TestTransaction } = await importInTurn(() => import('./transactions/test-transaction.js'));
    if (this.#testTransaction || this.#runner.frame) {
      throw new TenonError('E_TEST_TRANSACTION', 'A test transaction cannot begin inside a transaction.', {
        hint: 'Begin one for each test, before anything else.',
      });
    }
    const { driver } = this.#runner;
    // A stricter level would lock gaps, and so keep the tests that share a database waiting for each other.
    const test = new TestTransaction(driver, await driver.begin('read committed'));
    this.#runner.driver = this.#testTransaction = test;
    return async () => {
      await test.rollback();
      if (this.#testTransaction !== test) return;
      this.#runner.driver = driver;
      this.#testTransaction = undefined;
    };
  }

  /** Gives running queries and transactions ten seconds to end, then closes every connection. */
  close(): Promise<void> {
    return this.#runner.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #run(sql: string, bindings?: readonly unknown[]): Promise<Result> {
    return this.#runner.execute(this.raw(sql, bindings).compile(this.kysely));
  }

  #queryHost(): QueryHost {
    const runner = this.#runner;
    return (this.#host ??= {
      runner,
      dialect: this.dialect,
      engine: createKysely(runner),
      inserts: new Map(),
    });
  }
}

function warn(error: unknown): void {
  process.emitWarning(`A transaction's callback failed: ${reasonOf(error)}`, {
    code: 'E_TRANSACTION_CALLBACK_FAILED',
    detail: (error as Error | undefined)?.stack,
  });
}
