import { setTimeout as sleep } from 'node:timers/promises';
import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { runnerOf, type Connection } from '../connection.js';
import { isRead } from '../driver.js';
import { invalidOption, reasonOf, shorten, show } from '../errors.js';
import { MigrationLog, type LogEntry } from './migration-log.js';
import type { Migration } from './migration.js';
import { pretend } from './pretend.js';

type Steps = Pick<Migration, 'up' | 'down'> & Partial<Migration>;
type Direction = 'up' | 'down';

export interface MigrationResult {
  name: string;
  direction: Direction;
  /** When pretending: what would have been run. */
  statements?: { sql: string; bindings: readonly unknown[] }[];
}

export interface MigratorOptions {
  db: Connection;
  /** By name. They run in the order of their names. */
  migrations: Readonly<Record<string, Steps | (new () => Steps)>>;
  /** The table that records them. The default is `migrations`. */
  table?: string | undefined;
  /** How long to wait for another process that is migrating. The default is ten minutes. */
  lockTimeout?: Duration | undefined;
  /** Once aborted, no further migration starts. */
  signal?: AbortSignal | undefined;
  onMigrated?: ((result: MigrationResult) => void) | undefined;
  /** Called once if another process holds the lock. */
  onWait?: (() => void) | undefined;
}

export interface MigrationStatus {
  name: string;
  /** `missing`: it has run, and is no longer among the migrations. */
  status: 'ran' | 'pending' | 'missing';
  batch: number | undefined;
}

export function createMigrator(options: MigratorOptions): Migrator {
  const known = ['db', 'migrations', 'table', 'lockTimeout', 'signal', 'onMigrated', 'onWait'];
  refuseUnknownOptions('createMigrator()', options, known);
  if (!options.db?.schema || typeof options.migrations !== 'object' || Array.isArray(options.migrations)) {
    throw invalidOption(
      'createMigrator() needs a connection and migrations by name.',
      "Give { db, migrations: { '001_users': CreateUsers } }.",
    );
  }
  return new Migrator(options);
}

/** Each method holds the database's migration lock, so of two processes only one runs a migration. */
export class Migrator {
  readonly #options: MigratorOptions;
  readonly #db: Connection;
  readonly #log: MigrationLog;
  readonly #migrations: Map<string, Steps>;

  constructor(options: MigratorOptions) {
    this.#options = options;
    this.#db = options.db;
    this.#log = new MigrationLog(options.db, options.table ?? 'migrations');
    const names = Object.keys(options.migrations).sort();
    this.#migrations = new Map(names.map((name) => [name, toSteps(name, options.migrations[name])]));
  }

  /** Runs the pending migrations as one batch, or with `step` each as a batch of its own. */
  async migrate(options: { pretend?: boolean; step?: boolean } = {}): Promise<MigrationResult[]> {
    refuseUnknownOptions('migrate()', options, ['pretend', 'step']);
    return this.#locked(() => this.#up(options));
  }

  /** Undoes the last batch, or the last `step` migrations. */
  async rollback(options: { pretend?: boolean; step?: number | undefined } = {}): Promise<MigrationResult[]> {
    refuseUnknownOptions('rollback()', options, ['pretend', 'step']);
    const { step } = options;
    if (step !== undefined && !(Number.isInteger(step) && step >= 1)) {
      throw invalidOption(`Cannot roll back ${show(step)} migrations.`, 'Give a whole number from 1.');
    }
    return this.#locked(async () => {
      const entries = await this.#log.entries();
      const batch = lastBatch(entries);
      return this.#down(
        step ? entries.slice(-step) : entries.filter((entry) => entry.batch === batch),
        options.pretend,
      );
    });
  }

  /** Undoes every migration. */
  async reset(options: { pretend?: boolean } = {}): Promise<MigrationResult[]> {
    refuseUnknownOptions('reset()', options, ['pretend']);
    return this.#locked(async () => this.#down(await this.#log.entries(), options.pretend));
  }

  /** Undoes every migration, and runs them all again. */
  refresh(): Promise<MigrationResult[]> {
    return this.#locked(async () => [
      ...(await this.#down(await this.#log.entries())),
      ...(await this.#up()),
    ]);
  }

  /** Drops every table and view, and runs all migrations. */
  fresh(): Promise<MigrationResult[]> {
    return this.#locked(async () => {
      await this.#db.schema.dropAllTables();
      return this.#up();
    });
  }

  /** Takes no lock, and writes nothing. */
  async status(): Promise<MigrationStatus[]> {
    const batches = new Map((await this.#log.entries()).map(({ migration, batch }) => [migration, batch]));
    return [...new Set([...batches.keys(), ...this.#migrations.keys()])].sort().map((name) => ({
      name,
      status: !batches.has(name) ? 'pending' : this.#migrations.has(name) ? 'ran' : 'missing',
      batch: batches.get(name),
    }));
  }

  async #up(options: { pretend?: boolean; step?: boolean } = {}): Promise<MigrationResult[]> {
    if (!options.pretend) await this.#log.install();
    const entries = await this.#log.entries();
    const done = new Set(entries.map(({ migration }) => migration));
    const first = lastBatch(entries) + 1;
    const results: MigrationResult[] = [];
    for (const name of this.#migrations.keys()) {
      if (done.has(name)) continue;
      const batch = options.step ? first + results.length : first;
      results.push(await this.#run(name, 'up', options.pretend, () => this.#log.add(name, batch)));
    }
    return results;
  }

  async #down(entries: readonly LogEntry[], isPretence?: boolean): Promise<MigrationResult[]> {
    const names = entries.map(({ migration }) => migration).reverse();
    for (const name of names) {
      const steps = this.#migrations.get(name);
      if (steps?.down) continue;
      const [code, fault] = steps
        ? ['E_MIGRATION_IRREVERSIBLE', 'has no down()']
        : ['E_MIGRATION_MISSING', 'has run but cannot be found'];
      throw new TenonError(code, `The migration ${name} ${fault}, so nothing was rolled back.`, {
        hint: `${steps ? 'Give it one' : 'Restore its file'}, or start from an empty database with migrate:fresh.`,
      });
    }
    const results: MigrationResult[] = [];
    for (const name of names)
      results.push(await this.#run(name, 'down', isPretence, () => this.#log.remove(name)));
    return results;
  }

  async #run(
    name: string,
    direction: Direction,
    isPretence: boolean | undefined,
    record: () => Promise<void>,
  ): Promise<MigrationResult> {
    this.#stopIfAborted();
    const db = this.#db;
    const runner = runnerOf(db);
    const steps = this.#migrations.get(name)!;
    const change = (): unknown => steps[direction]!(db.schema, db);
    const changeAndRecord = async (): Promise<void> => {
      await change();
      await record();
    };
    const result: MigrationResult = { name, direction };
    const isAtomic = db.dialect !== 'mysql' && steps.withinTransaction !== false;
    const applied: string[] = [];
    try {
      if (isPretence)
        result.statements = (await pretend(runner, change)).map(({ sql, parameters }) => ({
          sql,
          bindings: parameters,
        }));
      else if (isAtomic) await db.transaction(changeAndRecord);
      else {
        runner.observer = (statement) =>
          isRead(statement) || db.afterCommit(() => applied.push(shorten(statement.sql)));
        await changeAndRecord();
      }
    } catch (cause) {
      throw migrationFailed(name, cause, applied);
    } finally {
      runner.observer = undefined;
    }
    this.#options.onMigrated?.(result);
    return result;
  }

  async #locked<R>(work: () => Promise<R>): Promise<R> {
    const { lockTimeout = '10m', onWait } = this.#options;
    const deadline = performance.now() + toMilliseconds(lockTimeout);
    for (let attempt = 0; ; attempt++) {
      this.#stopIfAborted();
      const release = await runnerOf(this.#db).driver.tryLock();
      if (release) return work().finally(release);
      if (attempt === 0) onWait?.();
      if (performance.now() >= deadline) {
        throw new TenonError('E_MIGRATION_LOCKED', 'Another process is still migrating this database.', {
          hint: 'Try again when it is done. Its lock ends with it, so there is nothing to clear.',
        });
      }
      await sleep(200);
    }
  }

  #stopIfAborted(): void {
    if (!this.#options.signal?.aborted) return;
    throw new TenonError('E_MIGRATION_STOPPED', 'Migrating was stopped between two migrations.', {
      hint: 'Run the command again to carry on.',
    });
  }
}

function lastBatch(entries: readonly LogEntry[]): number {
  return entries.reduce((last, { batch }) => Math.max(last, batch), 0);
}

function toSteps(name: string, given: unknown): Steps {
  const steps = (isClass(given) ? new given() : given) as Partial<Steps> | undefined;
  if (typeof steps?.up === 'function') return steps as Steps;
  throw new TenonError('E_MIGRATION_INVALID', `The migration ${name} has no up().`, {
    hint: 'Export a class that extends Migration as the default export.',
  });
}

function migrationFailed(name: string, cause: unknown, applied: readonly string[]): TenonError {
  const shown = applied.length > 50 ? [...applied.slice(0, 50), `and ${applied.length - 50} more`] : applied;
  const state =
    applied.length === 0
      ? 'It left no change behind.'
      : `These statements were applied, and remain:\n  ${shown.join('\n  ')}`;
  return new TenonError('E_MIGRATION_FAILED', `The migration ${name} failed: ${reasonOf(cause)}\n${state}`, {
    hint:
      applied.length === 0
        ? 'Correct it and run the command again.'
        : 'It ran outside a transaction. Undo those statements by hand, correct it, and run the command again.',
    cause,
  });
}
