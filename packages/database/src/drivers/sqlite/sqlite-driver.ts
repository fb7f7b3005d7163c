import { mkdirSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type Libsql from 'libsql';
import {
  isRead,
  type DatabaseDriver,
  type Result,
  type Row,
  type Session,
  type Statement,
} from '../../driver.js';
import { closed, codeOf, unreachable } from '../../errors.js';
import { Gate } from '../../gate.js';
import { importInTurn } from '../../import-in-turn.js';
import { letEventLoopTurn } from './event-loop.js';
import type { FileLock } from './file-lock.js';
import type { ScratchFile } from './scratch-file.js';
import type { SqliteConnection } from './sqlite-connection.js';
import { SqliteSession } from './sqlite-session.js';
import { retryWhileBusy, WriteTurns } from './write-turns.js';

interface Settings {
  readonly filename: string;
  readonly lockTimeout: number;
  readonly synchronous: string;
}

interface OpenFile {
  readonly writer: SqliteConnection;
  readonly turns: WriteTurns;
  connect(): SqliteConnection;
  lock(suffix: string): FileLock;
}

/** One connection writes, and callers take turns on it. Reads use other connections while it is taken. */
export class SqliteDriver implements DatabaseDriver {
  readonly dialect = 'sqlite';
  readonly #settings: Settings;
  readonly #writing: Gate;
  readonly #idleReaders: SqliteConnection[] = [];
  readonly #opened: { close(): void }[] = [];
  #opening: Promise<OpenFile> | undefined;
  #file: OpenFile | undefined;
  #scratch: ScratchFile | undefined;
  #migrationLock: FileLock | undefined;
  #isClosed = false;

  constructor(settings: Settings) {
    const { filename, lockTimeout } = settings;
    this.#settings = { ...settings, filename: filename === ':memory:' ? filename : resolve(filename) };
    this.#writing = new Gate({
      milliseconds: lockTimeout,
      error: () =>
        new TenonError(
          'E_LOCK_TIMEOUT',
          `A write waited ${lockTimeout} ms for a transaction on ${filename}.`,
          {
            hint: 'SQLite has one writer. Keep transactions short, and in one never await a write made outside it.',
          },
        ),
    });
  }

  async execute(statement: Statement): Promise<Result> {
    const file = this.#file ?? (await this.#open());
    // Even with no pause: N+1 detection finds the caller only once that awaits this promise.
    await letEventLoopTurn();
    if (isRead(statement)) return this.#read(file, statement);
    const turn = this.#writing.enter();
    if (turn) await turn;
    try {
      const result = file.turns.write(() => file.writer.executeAlone(statement));
      return result instanceof Promise ? await result : result;
    } finally {
      this.#writing.leave();
    }
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    if (!isRead(statement)) return yield (await this.execute(statement)).rows;
    const file = this.#file ?? (await this.#open());
    // An open cursor pins its connection to a snapshot, so it shares that connection with nobody.
    const reader = this.#idleReaders.pop() ?? file.connect();
    try {
      yield* reader.stream(statement, chunkSize);
    } finally {
      this.#idleReaders.push(reader);
    }
  }

  async begin(): Promise<Session> {
    const { writer, turns } = this.#file ?? (await this.#open());
    // Awaited as in `execute`, so that writers line up in the order of their calls.
    await letEventLoopTurn();
    const turn = this.#writing.enter();
    if (turn) await turn;
    try {
      await turns.write(() => writer.begin());
    } catch (error) {
      this.#writing.leave();
      throw error;
    }
    return new SqliteSession(writer, this.#writing);
  }

  async tryLock(): Promise<(() => Promise<void>) | undefined> {
    if (this.#isClosed) throw closed();
    const file = this.#file ?? (await this.#open());
    const lock = (this.#migrationLock ??= file.lock('-migrate'));
    return lock.tryAcquire() ? async () => lock.release() : undefined;
  }

  async close(): Promise<void> {
    await this.#opening?.catch(() => {});
    this.#isClosed = true;
    this.#writing.turnAway(closed);
    try {
      this.#file?.writer.end('rollback');
      this.#file?.writer.checkpoint();
    } finally {
      this.#closeOpened();
      this.#scratch?.remove();
    }
  }

  #read(file: OpenFile, statement: Statement): Result | Promise<Result> {
    const attempt = (): Result => {
      if (!this.#writing.isHeld) return file.writer.execute(statement);
      return (this.#idleReaders[0] ??= file.connect()).execute(statement);
    };
    // A read is only kept waiting while another process recovers or removes the log.
    return retryWhileBusy(attempt, this.#settings.lockTimeout);
  }

  #open(): Promise<OpenFile> {
    return (this.#opening ??= this.#openFile().then(
      (file) => (this.#file = file),
      (error: unknown) => {
        this.#opening = undefined;
        this.#closeOpened();
        throw error;
      },
    ));
  }

  async #openFile(): Promise<OpenFile> {
    const [{ default: Database }, { SqliteConnection }, { FileLock }, { createScratchFile }] =
      await Promise.all([
        importPeer('libsql', () => import('libsql')),
        importInTurn(() => import('./sqlite-connection.js')),
        importInTurn(() => import('./file-lock.js')),
        importInTurn(() => import('./scratch-file.js')),
      ]);
    const { lockTimeout, synchronous } = this.#settings;
    let { filename } = this.#settings;
    // Readers need connections of their own, and two connections cannot share a database in memory.
    if (filename === ':memory:') filename = (this.#scratch ??= createScratchFile()).path;
    const open = (path: string): Libsql.Database => {
      if (this.#isClosed) throw closed();
      try {
        return new Database(path);
      } catch (cause) {
        throw unreachable(`the SQLite file ${path}`, cause);
      }
    };
    const kept = <T extends { close(): void }>(resource: T): T => (this.#opened.push(resource), resource);
    try {
      mkdirSync(dirname(filename), { recursive: true });
      const writer = kept(new SqliteConnection(open(filename)));
      const settings = `journal_mode = wal; pragma foreign_keys = on; pragma synchronous = ${this.#scratch ? 'off' : synchronous}`;
      await retryWhileBusy(() => writer.run(`pragma ${settings}`), lockTimeout);
      const path = realpathSync(filename);
      const lock = (suffix: string): FileLock => kept(new FileLock(open(path + suffix)));
      const turns = new WriteTurns(() => lock('-turn'), lockTimeout);
      return { writer, turns, lock, connect: () => kept(new SqliteConnection(open(path))) };
    } catch (cause) {
      if (codeOf(cause) === 'E_DATABASE_UNREACHABLE' || this.#isClosed) throw cause;
      throw unreachable(`the SQLite file ${filename}`, cause);
    }
  }

  #closeOpened(): void {
    for (const resource of this.#opened.splice(0)) resource.close();
  }
}
