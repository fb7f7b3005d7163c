import { Database, type Application, type Class, type Duration, type Key } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { DatabaseAssertions } from '../database/database-assertions.js';
import type { TestTransactions } from '../database/test-transactions.js';
import { clientOf } from '../http/application-client.js';
import type { TestClient } from '../http/test-client.js';
import { runAnswered, type Answers } from './answered-command.js';
import { CommandResult } from './command-result.js';
import type { TestClock } from './test-clock.js';
import { workQueue, type WorkedQueue, type WorkQueueOptions } from './work-queue.js';

export interface TestAppParts {
  readonly app: Application;
  readonly clock: TestClock;
  readonly transactions: TestTransactions;
  readonly close: () => Promise<void>;
}

export interface CommandOptions {
  /** Each must be asked for. Any other prompt gets its default. */
  answers?: Answers | undefined;
}

/** A booted application that belongs to one test. */
export class TestApp extends DatabaseAssertions implements AsyncDisposable {
  readonly app: Application;
  readonly clock: TestClock;
  /** Keeps its cookies, headers and user from one request to the next. */
  readonly http: TestClient;
  readonly make: Application['make'];
  readonly #parts: TestAppParts;
  #closing: Promise<void> | undefined;

  constructor(parts: TestAppParts) {
    super();
    this.#parts = parts;
    this.app = parts.app;
    this.clock = parts.clock;
    this.http = this.newClient();
    this.make = parts.app.make.bind(parts.app);
  }

  /** Another visitor. */
  newClient(): TestClient {
    return clientOf(this.app, this.clock);
  }

  /** Runs `work` where facades, models and `Job.dispatch()` find this application. */
  run<R>(work: () => R): R {
    return this.app.run(work);
  }

  /** Replaces a binding, and gives a function that puts it back. */
  swap<T>(key: Key<T>, value: NoInfer<T>): () => void {
    return this.app.swap(key, value);
  }

  /** Takes arguments and options by key. An error that the command throws is thrown. */
  async command(
    name: string,
    input?: Record<string, unknown>,
    options: CommandOptions = {},
  ): Promise<CommandResult> {
    refuseUnknownOptions('command()', options, ['answers']);
    const { answers } = options;
    const running = answers ? runAnswered(this.app, name, input, answers) : this.app.command(name, input);
    return new CommandResult(name, await running);
  }

  /** Runs the jobs that are due, and those that they dispatch, until none is left. */
  workQueue(options: WorkQueueOptions = {}): Promise<WorkedQueue> {
    return workQueue(this.app, this.clock, options);
  }

  /** Runs the scheduled tasks that are due in the clock's minute. A task that fails fails the test. */
  async runSchedule(): Promise<CommandResult> {
    return (await this.command('schedule:run', { once: true })).assertSuccessful();
  }

  travel(duration: Duration): void {
    this.clock.travel(duration);
  }

  travelTo(time: Date | string): void {
    this.clock.travelTo(time);
  }

  transaction<R>(work: () => R | Promise<R>): Promise<R> {
    return this.run(() => this.make(Database).transaction(work));
  }

  /** Runs a seeder of `database/seeders`, by default `DatabaseSeeder`. */
  async seed(seeder?: string | Class): Promise<void> {
    const name = typeof seeder === 'function' ? seeder.name : seeder;
    (await this.command('db:seed', name === undefined ? {} : { class: name })).assertSuccessful();
  }

  /** Drops every table and migrates again. That is for good, so no other test may share the database. */
  async refreshDatabase(): Promise<void> {
    const { transactions } = this.#parts;
    await transactions.rollback();
    try {
      (await this.command('migrate:fresh')).assertSuccessful();
    } finally {
      await transactions.begin();
    }
  }

  /** Closes the application, rolls its transaction back and deletes its storage. */
  close(): Promise<void> {
    return (this.#closing ??= this.#parts.close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
