import type Libsql from 'libsql';
import { codeOf } from '../../errors.js';
import { sqliteError } from './sqlite-error.js';

/** A lock between processes: the write lock of an empty database, which the system frees if its holder dies. */
export class FileLock {
  readonly #database: Libsql.Database;
  #isHeld = false;
  #isClosed = false;

  constructor(database: Libsql.Database) {
    this.#database = database;
  }

  tryAcquire(): boolean {
    if (this.#isHeld || this.#isClosed) return false;
    try {
      this.#database.exec('pragma journal_mode = memory; begin immediate');
    } catch (cause) {
      const error = sqliteError(cause);
      if (codeOf(error) === 'E_LOCK_TIMEOUT') return false;
      throw error;
    }
    return (this.#isHeld = true);
  }

  release(): void {
    if (this.#isHeld) this.#database.exec('rollback');
    this.#isHeld = false;
  }

  close(): void {
    this.release();
    this.#isClosed = true;
    this.#database.close();
  }
}
