import type { TransactionOptions } from '@tenonjs/contracts';
import { withContext } from '@tenonjs/contracts/context';
import type {
  CompiledQuery,
  DatabaseConnection,
  Driver,
  Kysely,
  QueryResult,
  Transaction,
  TransactionBuilder,
} from 'kysely';
import { plainStatement, type Row } from '../driver.js';
import { invalidQuery } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { checkCount } from '../query/operands.js';
import type { Runner } from '../runner.js';
import type { Frame } from '../transactions/frame.js';
import { checkTransactionOptions } from '../transactions/options.js';
import { createCompiler } from './compiler.js';

type Tables = Record<string, Row>;

export type Engine = Kysely<Tables>;

/** What Kysely takes for a connection. The real one is chosen for each statement, by the runner. */
class Handle implements DatabaseConnection {
  /** Set while Kysely runs a transaction of its own on this handle. */
  frame: Frame | undefined;

  constructor(readonly runner: Runner) {}

  executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    return this.runner.execute(query, this.frame) as Promise<QueryResult<R>>;
  }

  async *streamQuery<R>(query: CompiledQuery, chunkSize = 100): AsyncIterableIterator<QueryResult<R>> {
    checkCount('The size of a chunk', chunkSize, 1);
    for await (const rows of this.runner.stream(query, chunkSize, this.frame)) yield { rows: rows as R[] };
  }
}

function createDriver(runner: Runner): Driver {
  const done = Promise.resolve();
  const quote = runner.driver.dialect === 'mysql' ? '`' : '"';
  const savepointCommand = (command: string) => async (handle: Handle, name: string) => {
    const sql = `${command} ${quote}${name.replaceAll(quote, quote + quote)}${quote}`;
    await handle.frame?.execute(plainStatement(sql));
  };
  return {
    init: () => done,
    acquireConnection: () => Promise.resolve(new Handle(runner)),
    releaseConnection: () => done,
    async beginTransaction(handle: Handle, { isolationLevel, accessMode }) {
      const options = { isolation: isolationLevel, accessMode } as TransactionOptions;
      checkTransactionOptions(options);
      handle.frame = await runner.begin(options.isolation);
    },
    commitTransaction: async (handle: Handle) => handle.frame?.commit(),
    rollbackTransaction: async (handle: Handle) => handle.frame?.rollback(),
    savepoint: savepointCommand('savepoint'),
    rollbackToSavepoint: savepointCommand('rollback to savepoint'),
    releaseSavepoint: savepointCommand('release savepoint'),
    destroy: () => runner.close(),
  };
}

/** Makes Kysely's own transaction the ambient one while its callback runs. */
function ambient(builder: TransactionBuilder<Tables>): TransactionBuilder<Tables> {
  const wrapped: Pick<typeof builder, keyof typeof builder> = {
    setAccessMode: (mode) => ambient(builder.setAccessMode(mode)),
    setIsolationLevel: (level) => ambient(builder.setIsolationLevel(level)),
    execute: <R>(callback: (transaction: Transaction<Tables>) => Promise<R>) =>
      builder.execute(async (transaction) => {
        const handle = await transaction.getExecutor().provideConnection(async (held) => held as Handle);
        return withContext({ transaction: handle.frame }, () => callback(transaction));
      }),
  };
  return wrapped as typeof builder;
}

export function createKysely(runner: Runner): Engine {
  const library = kysely();
  const { dialect } = runner.driver;
  const [Adapter, Introspector] = (
    {
      sqlite: [library.SqliteAdapter, library.SqliteIntrospector],
      mysql: [library.MysqlAdapter, library.MysqlIntrospector],
      postgres: [library.PostgresAdapter, library.PostgresIntrospector],
    } as const
  )[dialect];

  class AmbientKysely extends library.Kysely<Tables> {
    override transaction(): TransactionBuilder<Tables> {
      return ambient(super.transaction());
    }

    /** A compiled query needs none of Kysely's steps, which cost more than a small statement on SQLite. */
    override executeQuery<R>(...call: Parameters<Engine['executeQuery']>): Promise<QueryResult<R>> {
      const [query] = call;
      const isPlain = call.length === 1 && !('compile' in query);
      return (isPlain ? runner.execute(query) : super.executeQuery(...call)) as Promise<QueryResult<R>>;
    }

    override connection(): never {
      const hint = 'Use db.transaction(), which holds one connection for its whole callback.';
      throw invalidQuery('db.kysely.connection() cannot reserve a connection.', hint);
    }
  }

  return new AmbientKysely({
    dialect: {
      createDriver: () => createDriver(runner),
      // For SQLite, Kysely 0.29 would otherwise run one query at a time, transactions and streams included.
      createAdapter: () =>
        Object.defineProperty(new Adapter(), 'supportsMultipleConnections', { value: true }),
      createIntrospector: (engine) => new Introspector(engine),
      createQueryCompiler: () => createCompiler(dialect),
    },
  });
}
