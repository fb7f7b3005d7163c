import { toMilliseconds, type Duration, type PushOptions, type Queueable } from '@tenonjs/contracts';
import { checkFunction, invalidArgument } from './errors.js';
import { Frequencies } from './frequencies.js';
import type { Timing } from './timing.js';

export interface TaskContext {
  /** When this run was due. */
  readonly scheduledAt: Date;
  /** Aborts when the scheduler is asked to stop, or when the task loses its lock against overlap. */
  readonly signal: AbortSignal;
}

export type Action =
  | { readonly kind: 'function'; readonly work: (context: TaskContext) => unknown }
  | { readonly kind: 'job'; readonly job: Queueable; readonly options: PushOptions }
  | { readonly kind: 'command'; readonly command: string; readonly input: Record<string, unknown> };

export interface Declaration {
  readonly action: Action;
  /** Empty for a function that has none. */
  readonly name: string;
  readonly description?: string;
  readonly timing: Timing;
  /** Set when the task must not overlap itself. */
  readonly leaseMs?: number;
  readonly onOneServer: boolean;
  readonly conditions: readonly (() => unknown)[];
  readonly onSuccess: readonly (() => unknown)[];
  readonly onFailure: readonly ((error: Error) => unknown)[];
}

type Amend = (change: (declaration: Declaration) => Partial<Declaration>) => void;

const SHORTEST_LEASE_MS = 100;
const NAME = /^\P{C}{1,200}$/u;

export class Task extends Frequencies {
  readonly #amend: Amend;

  constructor(amend: Amend) {
    super();
    this.#amend = amend;
  }

  /** Identifies the task in logs and lists, and to the other processes. */
  name(name: string): this {
    if (typeof name !== 'string' || !NAME.test(name)) {
      throw invalidArgument("A task's name", name, 'one line of up to 200 characters');
    }
    return this.#with(() => ({ name }));
  }

  description(description: string): this {
    if (typeof description !== 'string') throw invalidArgument("A task's description", description, 'text');
    return this.#with(() => ({ description }));
  }

  /** Skips a run while an earlier one lasts. The lock is renewed; `lease` is how long it outlives a dead process. */
  withoutOverlapping(lease: Duration = 60): this {
    const leaseMs = toMilliseconds(lease);
    if (leaseMs < SHORTEST_LEASE_MS)
      throw invalidArgument('A lease', lease, `${SHORTEST_LEASE_MS}ms or more`);
    return this.#with(() => ({ leaseMs }));
  }

  /** Of the processes that share a lock store, only the first to claim a run makes it. */
  onOneServer(): this {
    return this.#with(() => ({ onOneServer: true }));
  }

  /** Asked at each run. It may be async. */
  when(condition: () => unknown): this {
    checkFunction('A condition', condition);
    return this.#with(({ conditions }) => ({ conditions: [...conditions, condition] }));
  }

  skip(condition: () => unknown): this {
    checkFunction('A condition', condition);
    return this.when(async () => !(await condition()));
  }

  onSuccess(hook: () => unknown): this {
    return this.#with(({ onSuccess }) => ({ onSuccess: [...onSuccess, checkFunction('A hook', hook)] }));
  }

  onFailure(hook: (error: Error) => unknown): this {
    return this.#with(({ onFailure }) => ({ onFailure: [...onFailure, checkFunction('A hook', hook)] }));
  }

  protected retime(change: (timing: Timing) => Timing): this {
    return this.#with(({ timing }) => ({ timing: change(timing) }));
  }

  #with(change: Parameters<Amend>[0]): this {
    this.#amend(change);
    return this;
  }
}
