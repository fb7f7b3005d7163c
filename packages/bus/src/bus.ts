import {
  TenonError,
  toMilliseconds,
  type Batch,
  type BatchJobs,
  type Clock,
  type Dispatchable,
  type Duration,
  type JobHook,
  type JobQueue,
  type PendingBatch,
  type PendingChain,
  type Queueable,
  type Resolve,
} from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { isBatchId } from './batches/batch-id.js';
import { Batches } from './batches/batches.js';
import { BatchBuilder, ChainBuilder } from './batches/builders.js';
import { HOOK } from './batches/membership.js';
import type { CommandBus, PruneOptions } from './command-bus.js';
import type { CommandClass, CommandRegistry } from './command-handling/command-registry.js';
import { CommandRunner, type CommandPipe } from './command-handling/command-runner.js';
import { checkedJob, isCommand } from './command-handling/dispatchable.js';
import { commandJobs, type CommandJobs } from './command-handling/queued-command.js';
import { invalidOption } from './errors.js';
import type { BatchStore } from './store.js';

export interface BusParts {
  readonly queue: () => JobQueue | undefined;
  readonly store: () => BatchStore | undefined;
  readonly registry: CommandRegistry;
  readonly resolve: Resolve;
  readonly clock: Clock;
  readonly pollMs: number;
  readonly report: (error: unknown) => void;
}

const LONGEST_PAGE = 1000;
const LONGEST_POLL_MS = 3_600_000;

export function pollMilliseconds(poll: Duration | (string & {})): number {
  const pollMs = toMilliseconds(poll);
  if (pollMs > 0 && pollMs <= LONGEST_POLL_MS) return pollMs;
  throw invalidOption('poll', poll, 'a duration from 1ms to 1h');
}

export class Bus implements CommandBus {
  readonly #parts: BusParts;
  readonly #runner: CommandRunner;
  readonly #commandJobs: CommandJobs;
  readonly #hook: JobHook = {
    starting: (job, data) => this.#servedBatches().hook.starting?.(job, data),
    settled: (job, data, outcome) => this.#servedBatches().hook.settled(job, data, outcome),
  };
  #batches: Batches | undefined;
  #isClosed = false;

  constructor(parts: BusParts) {
    this.#parts = parts;
    this.#runner = new CommandRunner(parts.resolve);
    this.#commandJobs = commandJobs(parts.registry, this.#runner);
  }

  /** Teaches the queue's workers to run queued commands, and the jobs of batches and chains. */
  serve(queue: JobQueue): void {
    queue.register([this.#commandJobs.type]);
    queue.addHook(HOOK, this.#hook);
  }

  // The contract works out each result's type from the command, which an implementation cannot restate.
  dispatch(command: Dispatchable): Promise<never> {
    const runsHere = isCommand(command) && !command.shouldQueue;
    return (runsHere ? this.#runner.run(command) : this.dispatchToQueue(command)) as Promise<never>;
  }

  async dispatchNow(command: Dispatchable): Promise<never> {
    if (isCommand(command)) return this.#runner.run(command) as Promise<never>;
    const job = checkedJob(command);
    return this.#queue().dispatchSync(job) as Promise<never>;
  }

  dispatchSync(command: Dispatchable): Promise<never> {
    return this.dispatchNow(command);
  }

  dispatchToQueue(command: Dispatchable): Promise<string> {
    const pushed = this.#push(command);
    // As with any dispatch, a refusal rolls the transaction back.
    currentTransaction()?.waitFor(pushed);
    return pushed;
  }

  chain(jobs: readonly Dispatchable[]): PendingChain {
    const batches = this.#openBatches();
    return new ChainBuilder(jobs, (plan) => batches.dispatch(plan));
  }

  batch(jobs: BatchJobs): PendingBatch {
    const batches = this.#openBatches();
    return new BatchBuilder(jobs, (plan) => batches.dispatch(plan));
  }

  async findBatch(id: string): Promise<Batch | undefined> {
    return this.#openBatches().find(id);
  }

  async batches(options: { limit?: number | undefined; before?: string | undefined } = {}): Promise<Batch[]> {
    refuseUnknownOptions('batches()', options, ['limit', 'before']);
    const { limit = 50, before } = options;
    if (!Number.isInteger(limit) || limit < 1 || limit > LONGEST_PAGE) {
      throw invalidOption('limit', limit, `a whole number from 1 to ${LONGEST_PAGE}`);
    }
    if (before !== undefined && !isBatchId(before)) throw invalidOption('before', before, "a batch's id");
    return this.#openBatches().newest(limit, before);
  }

  pipeThrough(pipes: readonly CommandPipe[]): this {
    this.#runner.pipeThrough(pipes);
    return this;
  }

  register(commands: readonly CommandClass[]): this {
    this.#parts.registry.add(commands);
    return this;
  }

  async pruneBatches(options: PruneOptions = {}): Promise<number> {
    refuseUnknownOptions('pruneBatches()', options, ['finished', 'unfinished']);
    const { finished = '24h', unfinished } = options;
    const now = this.#parts.clock.now();
    return this.#openBatches().prune({
      finishedBy: now - toMilliseconds(finished),
      unfinishedBy: unfinished === undefined ? undefined : now - toMilliseconds(unfinished),
    });
  }

  async install(): Promise<void> {
    await this.#openBatches().store.install?.();
  }

  /** Each call waits by itself: a callback that closes the bus cannot share a wait that includes it. */
  async close(): Promise<void> {
    await this.#batches?.close();
    this.#isClosed = true;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #push(command: Dispatchable): Promise<string> {
    const job = this.#asJob(command);
    return this.#queue().push(job);
  }

  #asJob(value: unknown): Queueable {
    return isCommand(value) ? this.#commandJobs.wrap(value) : checkedJob(value);
  }

  #queue(): JobQueue {
    const queue = this.#parts.queue();
    if (queue) return queue;
    throw new TenonError('E_QUEUE_MISSING', 'This bus has no queue, so it can only run commands.', {
      hint: 'Pass one, as in createBus({ queue }). An application needs QueueServiceProvider.',
    });
  }

  #openBatches(): Batches {
    this.#queue();
    if (this.#isClosed) {
      throw new TenonError('E_BUS_CLOSED', 'The bus is closed.', {
        hint: 'Close it only after the code that uses it has finished.',
      });
    }
    return this.#servedBatches();
  }

  /** Also after `close`, so that a worker which is still running records its outcomes. */
  #servedBatches(): Batches {
    if (this.#batches) return this.#batches;
    const store = this.#parts.store();
    if (store) {
      const asJob = (value: unknown): Queueable => this.#asJob(value);
      return (this.#batches = new Batches({ ...this.#parts, queue: () => this.#queue(), store, asJob }));
    }
    throw new TenonError('E_BATCH_STORE_MISSING', 'This bus has no store for batches and chains.', {
      hint: 'Pass one, as in createBus({ queue, store: databaseStore({ db }) }).',
    });
  }
}
