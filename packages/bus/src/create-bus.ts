import type { Clock, Duration, JobQueue, Resolve } from '@tenonjs/contracts';
import { refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import { Bus, pollMilliseconds } from './bus.js';
import type { CommandBus } from './command-bus.js';
import { CommandRegistry, type CommandClass } from './command-handling/command-registry.js';
import type { CommandPipe } from './command-handling/command-runner.js';
import { invalidOption, warn } from './errors.js';
import type { BatchStore } from './store.js';

export interface BusOptions {
  /** For jobs, queued commands, chains and batches. Make the bus in each worker process too. */
  queue?: JobQueue | undefined;
  /** For chains and batches. */
  store?: BatchStore | undefined;
  /** The commands that this process's workers can run. */
  commands?: readonly CommandClass[] | undefined;
  pipes?: readonly CommandPipe[] | undefined;
  /** Makes handlers, and pipes that are classes. Without it, only a class that needs nothing can be one. */
  resolve?: Resolve | undefined;
  /** How often the store is asked about batches with function callbacks. Every second by default. */
  poll?: Duration | (string & {}) | undefined;
  /** Told of an error that no caller can catch. By default that is a process warning. */
  onError?: ((error: unknown) => void) | undefined;
  clock?: Clock | undefined;
}

const OPTIONS = ['queue', 'store', 'commands', 'pipes', 'resolve', 'poll', 'onError', 'clock'];

export function createBus(options: BusOptions = {}): CommandBus {
  refuseUnknownOptions('createBus()', options, OPTIONS);
  const { queue, store, commands = [], pipes = [], poll = 1, onError = warn } = options;
  const { resolve = resolveWithoutContainer, clock = Date } = options;
  if (queue !== undefined && typeof queue?.addHook !== 'function') {
    throw invalidOption('queue', queue, 'the result of createQueue()');
  }
  if (store !== undefined && typeof store?.lock !== 'function') {
    throw invalidOption('store', store, 'databaseStore({ db }) or memoryStore()');
  }

  const report = (error: unknown): void => {
    try {
      onError(error);
    } catch (failure) {
      warn(failure);
    }
  };
  const bus = new Bus({
    queue: () => queue,
    store: () => store,
    registry: new CommandRegistry(),
    resolve,
    clock,
    pollMs: pollMilliseconds(poll),
    report,
  });
  bus.register(commands).pipeThrough(pipes);
  if (queue) bus.serve(queue);
  return bus;
}
