import { CommandBus as Contract, type Duration, type Token } from '@tenonjs/contracts';
import type { CommandClass } from './command-handling/command-registry.js';
import type { CommandPipe } from './command-handling/command-runner.js';

export interface PruneOptions {
  /** How long ago a batch or chain must have finished. 24 hours by default. */
  finished?: Duration | undefined;
  /** Also prunes those that were dispatched this long ago and have not finished. */
  unfinished?: Duration | undefined;
}

export interface CommandBus extends Contract, AsyncDisposable {
  /** Replaces the pipes that every command passes on the way to its handler. */
  pipeThrough(pipes: readonly CommandPipe[]): this;
  /** Lets this process's workers run these commands when they are queued. */
  register(commands: readonly CommandClass[]): this;
  /** Deletes old batches and chains, and gives their number. */
  pruneBatches(options?: PruneOptions): Promise<number>;
  /** Makes the store's tables, where no migration does. */
  install(): Promise<void>;
  /** Waits for dispatches and function callbacks that are under way. Leaves the queue and the store open. */
  close(): Promise<void>;
}

export const CommandBus = Contract as Token<CommandBus>;
