import { setTimeout as sleep } from 'node:timers/promises';
import { CommandBus } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import type { TenonApplication } from '@tenonjs/foundation';
import { openApplication } from './application.js';
import { CrewMember } from './crew.js';
import { readMarks } from './ledger.js';
import { draw, JOBS_IN_A_TRANSACTION, PRODUCERS } from './plan.js';
import { setStage, type Stage, type Target } from './stage.js';
import { isSound, tally, type Commit, type Tally } from './tally.js';

export interface DrillOptions {
  readonly target: Target;
  readonly jobs: number;
  readonly kills: number;
  readonly seed: number;
  readonly hasOutbox: boolean;
  /** Seconds with no new run, after which what has not run counts as lost. */
  readonly patience: number;
}

export interface DrillResult extends Tally {
  readonly passed: boolean;
  readonly kills: number;
  readonly restarts: number;
  readonly unfinishedBatchRows: number;
  /** The end of what the processes wrote to standard error, for when it fails. */
  readonly errorText: string;
}

const WORKERS = 2;
const POLL_MS = 25;
const LONGEST_STALL_MS = 120_000;

export async function runDrill(options: DrillOptions): Promise<DrillResult> {
  const stage = await setStage(options.target, options.hasOutbox);
  const app = await openApplication(stage.env);
  const drill = new Drill(options, stage, app);
  try {
    return await drill.run();
  } finally {
    await drill.dismiss();
    await app.close();
    await stage.close();
  }
}

/** Faults come at points of progress, not of time, so that a slow machine gets as many as a fast one. */
class Drill {
  readonly #transactions: number;
  readonly #producers: CrewMember[] = [];
  readonly #workers: CrewMember[] = [];
  #workerKillMarks: number[] = [];
  #restarts = 0;

  constructor(
    private readonly options: DrillOptions,
    private readonly stage: Stage,
    private readonly app: TenonApplication,
  ) {
    this.#transactions = Math.ceil(options.jobs / JOBS_IN_A_TRANSACTION);
  }

  async run(): Promise<DrillResult> {
    const { seed, kills, patience } = this.options;
    const db = this.app.make(Database);
    await this.app.command('migrate');
    await db.schema.create('commits', (table) => {
      table.integer('number').unique();
      table.integer('producer');
      table.string('attempt', 36);
    });

    this.#hire();
    await this.#breakServers();
    const isProduced = (): boolean => this.#producers.every((producer) => producer.exitCode === 0);
    if (!(await this.#watch(isProduced, LONGEST_STALL_MS))) throw this.#fault('The producers have stalled.');

    const commits = await db.table<Commit>('commits').get();
    const count = (): Tally => tally(seed, commits, readMarks(this.stage.ledger));
    await this.#watch(() => isSound(count()), patience * 1000, 250);
    // A rolled-back job that is still waiting would otherwise go unnoticed.
    await Promise.all(this.#workers.map((worker) => worker.stop('SIGTERM')));
    await new CrewMember('worker.js', ['--stop-when-empty'], this.stage.env).stop();

    const batches = await this.app.make(CommandBus).batches({ limit: this.#transactions });
    const found = {
      ...count(),
      kills: this.#crew.reduce((sum, member) => sum + member.kills, 0),
      restarts: this.#restarts,
      unfinishedBatchRows: batches.filter((batch) => !batch.finished()).length,
      errorText: this.#errorText,
    };
    return { ...found, passed: isSound(found) && found.unfinishedBatchRows === 0 && found.kills >= kills };
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.#crew.map((member) => member.stop('SIGKILL')));
  }

  get #crew(): CrewMember[] {
    return [...this.#producers, ...this.#workers];
  }

  get #errorText(): string {
    return this.#crew.map((member) => member.errorText).join('');
  }

  #hire(): void {
    const { seed, kills } = this.options;
    const eachProducer = Math.ceil(kills / 2 / PRODUCERS);
    for (let index = 0; index < PRODUCERS; index++) {
      const marks = this.#spread(`producer ${index}`, eachProducer, this.#transactions);
      const args = [index, seed, this.#transactions].map(String);
      this.#producers.push(new CrewMember('producer.js', args, this.stage.env, marks));
    }
    for (let index = 0; index < WORKERS; index++)
      this.#workers.push(new CrewMember('worker.js', [], this.stage.env));
    this.#workerKillMarks = this.#spread('workers', Math.ceil(kills / 2), this.options.jobs);
  }

  /** One seeded point in each of `count` equal parts of the first three quarters. */
  #spread(label: string, count: number, total: number): number[] {
    const part = Math.max(1, Math.floor((total * 0.75) / count));
    return Array.from(
      { length: count },
      (_, index) => index * part + draw(this.options.seed, `${label} ${index}`, part),
    );
  }

  async #breakServers(): Promise<void> {
    const { database, redis } = this.stage;
    const produced = (share: number): Promise<boolean> =>
      this.#watch(
        () => this.#producers.some(({ reached }) => reached >= this.#transactions * share),
        LONGEST_STALL_MS,
      );
    if (redis) {
      await produced(0.2);
      await redis.crash();
      // Transactions go on committing while Redis is away.
      await produced(0.45);
      await redis.start();
      this.#restarts++;
    }
    if (database) {
      await produced(0.6);
      await database.crash();
      await database.start();
      this.#restarts++;
    }
  }

  /** Kills workers as the ledger grows. False if nothing moves for `stallMs` before `isReached`. */
  async #watch(isReached: () => boolean, stallMs: number, pollMs = POLL_MS): Promise<boolean> {
    let [state, movedAt] = ['', Date.now()];
    while (!isReached()) {
      const runs = readMarks(this.stage.ledger).length;
      if (runs > (this.#workerKillMarks[0] ?? Infinity)) {
        this.#workerKillMarks.shift();
        this.#workers[this.#workerKillMarks.length % WORKERS]?.killAndRestart();
      }
      if (this.#workers.some((worker) => worker.exitCode !== undefined))
        throw this.#fault('A worker has ended.');
      if (this.#producers.some((producer) => producer.exitCode)) throw this.#fault('A producer has failed.');

      const now = [runs, ...this.#producers.map(({ reached }) => reached)].join();
      if (now !== state) [state, movedAt] = [now, Date.now()];
      else if (Date.now() - movedAt > stallMs) return false;
      await sleep(this.#workerKillMarks.length > 0 ? POLL_MS : pollMs);
    }
    return true;
  }

  #fault(message: string): Error {
    return new Error(`${message}\n${this.#errorText}`);
  }
}
