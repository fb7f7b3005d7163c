import type { Duration } from './duration.js';
import type { CheckInjection, Resolved } from './injection.js';
import type { Queueable } from './queue.js';
import { frameworkToken, type Key, type Token } from './token.js';

export interface CommandHandler<Command = never, Result = unknown> {
  handle(command: Command): Result | Promise<Result>;
}

/** Data that names its handler: `get handler() { return CreateOrderHandler; }`. */
export interface BusCommand {
  readonly handler: Key<CommandHandler>;
  /** Makes `dispatch` queue it. */
  readonly shouldQueue?: boolean;
}

/** A command, or a job, which handles itself. */
export type Dispatchable = BusCommand | Queueable;

type HandlerOf<D> = D extends BusCommand ? Resolved<D['handler']> : D;

/** What a command's handler, or a job's `handle`, gives. */
export type ResultOf<D> = HandlerOf<D> extends { handle(...args: never[]): infer R } ? Awaited<R> : never;

type Dispatched<D> = D extends BusCommand
  ? D extends { shouldQueue: infer Queued }
    ? Queued extends true
      ? string
      : ResultOf<D>
    : ResultOf<D>
  : string;

type CheckHandler<D> = D extends BusCommand
  ? HandlerOf<D> extends { handle: (command: D) => unknown }
    ? D['handler'] extends { inject: unknown }
      ? CheckInjection<D['handler']>
      : unknown
    : { 'the handler does not take this command': HandlerOf<D> }
  : unknown;

/** An array among them is a chain. */
export type BatchJobs =
  | Iterable<Dispatchable | readonly Dispatchable[]>
  | AsyncIterable<Dispatchable | readonly Dispatchable[]>;

/** A batch as it was when it was read. `totalJobs` is `pendingJobs` plus `processedJobs`. */
export interface Batch {
  readonly id: string;
  readonly name: string;
  readonly totalJobs: number;
  readonly pendingJobs: number;
  /** The jobs that have ended: succeeded, failed or skipped. */
  readonly processedJobs: number;
  readonly failedJobs: number;
  /** Not run, because the batch was cancelled or an earlier job of their chain failed. */
  readonly skippedJobs: number;
  readonly allowsFailures: boolean;
  /** The first failure, rebuilt from its name, message, code and stack. */
  readonly error: Error | undefined;
  readonly createdAt: Date;
  readonly cancelledAt: Date | undefined;
  readonly finishedAt: Date | undefined;
  /** A whole percentage, which is 100 only once the batch has finished. */
  progress(): number;
  cancelled(): boolean;
  finished(): boolean;
  /** Gives the batch as it is afterwards. Throws if it has finished. */
  add(jobs: BatchJobs): Promise<Batch>;
  /** Running jobs go on, and the others are skipped. Gives the batch as it is afterwards. */
  cancel(): Promise<Batch>;
  /** Reads the batch again. */
  fresh(): Promise<Batch>;
}

/**
 * A callback that is a job or a command is stored, and runs on a worker. One that is a function runs
 * in the dispatching process, while that lives. Each of the three methods may be called several times.
 */
export interface PendingBatch {
  name(name: string): this;
  /** For the jobs and callbacks that name no queue of their own. */
  onQueue(queue: string): this;
  onConnection(connection: string): this;
  /** Without it, the first failure cancels the batch. */
  allowFailures(allow?: boolean): this;
  /** When the batch finishes, if every job succeeded and it was not cancelled. */
  then(callback: Dispatchable | ((batch: Batch) => unknown)): this;
  /** At the first failure. */
  catch(callback: Dispatchable | ((batch: Batch, error: Error) => unknown)): this;
  /** When the batch finishes, however it went. */
  finally(callback: Dispatchable | ((batch: Batch) => unknown)): this;
  /** Inside a transaction, the batch commits with it or not at all. */
  dispatch(): Promise<Batch>;
}

export interface PendingChain {
  /** For the jobs and callbacks that name no queue of their own. */
  onQueue(queue: string): this;
  onConnection(connection: string): this;
  /** The wait before the first job. */
  delay(delay: Duration): this;
  /** When a job fails for good, which stops the chain. */
  catch(callback: Dispatchable | ((error: Error) => unknown)): this;
  /** Inside a transaction, the chain commits with it or not at all. */
  dispatch(): Promise<void>;
}

export interface CommandBus {
  /** Runs a command and gives its result. Queues a job, or a command with `shouldQueue`, and gives the id. */
  dispatch<D extends Dispatchable>(command: D & NoInfer<CheckHandler<D>>): Promise<Dispatched<D>>;
  /** Runs it in this process, and in the caller's transaction. */
  dispatchNow<D extends Dispatchable>(command: D & NoInfer<CheckHandler<D>>): Promise<ResultOf<D>>;
  /** Another name for `dispatchNow`. */
  dispatchSync<D extends Dispatchable>(command: D & NoInfer<CheckHandler<D>>): Promise<ResultOf<D>>;
  /** Gives the job's id. */
  dispatchToQueue<D extends Dispatchable>(command: D & NoInfer<CheckHandler<D>>): Promise<string>;
  /** Jobs that run one after another, until one fails. */
  chain(jobs: readonly Dispatchable[]): PendingChain;
  /** Jobs that run side by side, and are counted. */
  batch(jobs: BatchJobs): PendingBatch;
  findBatch(id: string): Promise<Batch | undefined>;
  /** The newest first, 50 by default. `before` is the id of the last one on the previous page. */
  batches(options?: { limit?: number | undefined; before?: string | undefined }): Promise<Batch[]>;
}

export const CommandBus: Token<CommandBus> = frameworkToken('CommandBus');
