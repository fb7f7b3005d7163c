import { AsyncLocalStorage } from 'node:async_hooks';
import { TenonError, type DialectName } from '@tenonjs/contracts';
import {
  isRead,
  plainStatement,
  type DatabaseDriver,
  type Result,
  type Row,
  type Session,
  type Statement,
} from '../driver.js';
import { shorten } from '../errors.js';
import { Gate, type Patience } from '../gate.js';

const COMMITS_ON_MYSQL =
  /^(?:set\s.*\bautocommit\b|(?:create|drop)\b(?!\s+(?:or\s+replace\s+)?temporary)|alter|truncate|rename|lock|analyze|optimize|repair|grant|revoke|flush)/i;
const LEADING_COMMENTS = /^(?:\s|(?:--|#).*|\/\*[\s\S]*?\*\/)*/;
const SAVEPOINT = /^(rollback to |release )?savepoint (\S+)/;
const REAL_COMMITS = 'Give this test { transaction: false } and a database of its own.';

const PATIENCE: Patience = {
  milliseconds: 10_000,
  error: () =>
    new TenonError('E_LOCK_TIMEOUT', 'A write waited ten seconds for a transaction of the same test.', {
      hint: `In a test transaction there is one writer at a time. ${REAL_COMMITS}`,
    }),
};

/** The test's own transaction, or a savepoint that stands for one of the application's. */
class Level {
  /** Held by whoever writes directly in this level. */
  readonly writing = new Gate(PATIENCE);
  /** Writes that were made here on behalf of `outsideTransaction`, and so must outlive a rollback. */
  readonly lasting: Statement[] = [];
  /** How many of those there were when each savepoint was made. */
  readonly marks = new Map<string, number>();
  isOpen = true;
}

/**
 * Stands in for a driver, and sends everything through one transaction that never commits. It lies below
 * the ambient transactions, so each of those still takes itself for the outermost and runs its callbacks.
 */
export class TestTransaction implements DatabaseDriver {
  readonly dialect: DialectName;
  readonly #driver: DatabaseDriver;
  readonly #session: Session;
  readonly #turns = new Gate();
  readonly #root = new Level();
  readonly #levels = new WeakMap<Session, Level>();
  readonly #host = new AsyncLocalStorage<Level>();
  #savepoints = 0;

  constructor(driver: DatabaseDriver, session: Session) {
    this.dialect = driver.dialect;
    this.#driver = driver;
    this.#session = session;
  }

  /**
   * On a server, work beside a transaction has a connection of its own, and the transaction may await
   * it. Here it cannot wait for its turn, so it runs inside, and is repeated after a rollback.
   */
  beside<R>(session: Session | undefined, work: () => R): R {
    const level = session && this.#levels.get(session);
    return level && this.dialect !== 'sqlite' ? this.#host.run(level, work) : work();
  }

  async execute(statement: Statement): Promise<Result> {
    if (isRead(statement)) return this.#sendAlone(statement);
    const level = await this.#enter();
    try {
      const result = await this.#sendAlone(statement);
      if (level !== this.#root) level.lasting.push(statement);
      return result;
    } finally {
      level.writing.leave();
    }
  }

  /** Read whole, because a cursor would not outlive the rollback of a savepoint that began meanwhile. */
  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    const { rows } = await this.execute(statement);
    for (let start = 0; start < rows.length; start += chunkSize) yield rows.slice(start, start + chunkSize);
  }

  async begin(): Promise<Session> {
    const outer = await this.#enter();
    const name = `tenon_test_${++this.#savepoints}`;
    try {
      await this.#send(plainStatement(`savepoint ${name}`));
    } catch (error) {
      outer.writing.leave();
      throw error;
    }
    const level = new Level();
    const session = this.#sessionOf(level, outer, name);
    this.#levels.set(session, level);
    return session;
  }

  tryLock(): ReturnType<DatabaseDriver['tryLock']> {
    return this.#driver.tryLock();
  }

  async rollback(): Promise<void> {
    if (!this.#root.isOpen) return;
    this.#root.isOpen = false;
    this.#host.disable();
    await this.#turns.enter();
    await this.#session.rollback().finally(() => this.#turns.leave());
  }

  async close(): Promise<void> {
    await this.rollback();
    await this.#driver.close();
  }

  #sessionOf(level: Level, outer: Level, name: string): Session {
    const real = this.#session;
    const writes: Statement[] = [];
    const inTurn = async <R>(work: () => Promise<R>): Promise<R> => {
      await level.writing.enter();
      return work().finally(() => level.writing.leave());
    };
    const end = (lasting: readonly Statement[]): void => {
      level.isOpen = false;
      if (outer !== this.#root) outer.lasting.push(...lasting);
      outer.writing.leave();
    };
    const execute = (statement: Statement): Promise<Result> =>
      inTurn(async () => {
        const result = await this.#send(statement);
        if (outer !== this.#root && !isRead(statement)) writes.push(statement);
        const [, verb, savepoint] = SAVEPOINT.exec(statement.sql) ?? [];
        if (savepoint && !verb) level.marks.set(savepoint, level.lasting.length);
        if (verb === 'rollback to ') await this.#repeat(level.lasting.slice(level.marks.get(savepoint!)));
        return result;
      });
    return {
      get isOpen() {
        return real.isOpen;
      },
      execute,
      async *stream(statement, chunkSize) {
        const { rows } = await execute(statement);
        while (rows.length > 0) yield rows.splice(0, chunkSize);
      },
      commit: () =>
        inTurn(async () => {
          await this.#send(plainStatement(`release savepoint ${name}`));
          end([...writes, ...level.lasting]);
        }),
      rollback: () =>
        inTurn(async () => {
          await this.#send(plainStatement(`rollback to savepoint ${name}`));
          await this.#send(plainStatement(`release savepoint ${name}`));
          await this.#repeat(level.lasting);
        })
          // What follows would see rows that should be gone, so it must fail instead.
          .catch(() => this.rollback())
          .finally(() => end(level.lasting)),
    };
  }

  async #repeat(statements: readonly Statement[]): Promise<void> {
    for (const statement of statements) await this.#sendAlone(statement);
  }

  async #enter(): Promise<Level> {
    const host = this.#host.getStore();
    if (host?.isOpen) {
      await host.writing.enter();
      if (host.isOpen) return host;
      host.writing.leave();
    }
    await this.#root.writing.enter();
    return this.#root;
  }

  /** On PostgreSQL a statement that fails would take the whole transaction with it. */
  async #sendAlone(statement: Statement): Promise<Result> {
    if (this.dialect !== 'postgres') return this.#send(statement);
    this.#refuseEnding(statement);
    return this.#withSession(async (session) => {
      await session.execute(plainStatement('savepoint tenon_statement'));
      try {
        return await session.execute(statement);
      } catch (error) {
        await session.execute(plainStatement('rollback to savepoint tenon_statement'));
        throw error;
      } finally {
        await session.execute(plainStatement('release savepoint tenon_statement'));
      }
    });
  }

  async #send(statement: Statement): Promise<Result> {
    this.#refuseEnding(statement);
    return this.#withSession((session) => session.execute(statement));
  }

  #refuseEnding({ sql }: Statement): void {
    if (this.dialect !== 'mysql' || !COMMITS_ON_MYSQL.test(sql.replace(LEADING_COMMENTS, ''))) return;
    const message = `This would end the test's transaction (SQL: ${shorten(sql)})`;
    throw new TenonError('E_TEST_TRANSACTION', message, { hint: REAL_COMMITS });
  }

  async #withSession<R>(work: (session: Session) => Promise<R>): Promise<R> {
    await this.#turns.enter();
    try {
      if (this.#root.isOpen && this.#session.isOpen) return await work(this.#session);
      throw new TenonError('E_TEST_TRANSACTION', "The test's transaction has been rolled back.", {
        hint: 'Await all work before the test ends. A deadlock with another test ends its transaction too.',
      });
    } finally {
      this.#turns.leave();
    }
  }
}
