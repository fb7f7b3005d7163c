import {
  toMilliseconds,
  type Batch,
  type BatchJobs,
  type Dispatchable,
  type Duration,
  type PendingBatch,
  type PendingChain,
} from '@tenonjs/contracts';
import { refuseAwait } from '@tenonjs/contracts/support';

type Member = Dispatchable | readonly Dispatchable[];

interface Routed {
  queue: string | undefined;
  connection: string | undefined;
}

export interface RecordedChain extends Routed {
  readonly jobs: readonly Dispatchable[];
  delayMs: number;
  readonly callbacks: { readonly catch: unknown[] };
}

export interface RecordedBatch extends Routed {
  readonly id: string;
  name: string;
  /** An array among them is a chain. */
  readonly jobs: Member[];
  allowsFailures: boolean;
  isCancelled: boolean;
  readonly callbacks: {
    readonly onSuccess: unknown[];
    readonly catch: unknown[];
    readonly finally: unknown[];
  };
}

abstract class Builder<Plan extends Routed> {
  constructor(
    protected readonly plan: Plan,
    protected readonly record: (plan: Plan) => void,
  ) {}

  onQueue(queue: string): this {
    this.plan.queue = queue;
    return this;
  }

  onConnection(connection: string): this {
    this.plan.connection = connection;
    return this;
  }
}

export class FakeChainBuilder extends Builder<RecordedChain> implements PendingChain {
  constructor(jobs: readonly Dispatchable[], record: (chain: RecordedChain) => void) {
    super(
      { jobs: [...jobs], queue: undefined, connection: undefined, delayMs: 0, callbacks: { catch: [] } },
      record,
    );
  }

  delay(delay: Duration): this {
    this.plan.delayMs = toMilliseconds(delay);
    return this;
  }

  catch(callback: unknown): this {
    this.plan.callbacks.catch.push(callback);
    return this;
  }

  async dispatch(): Promise<void> {
    this.record(this.plan);
  }
}

export class FakeBatchBuilder extends Builder<RecordedBatch> implements PendingBatch {
  readonly #jobs: BatchJobs;

  constructor(jobs: BatchJobs, record: (batch: RecordedBatch) => void) {
    const callbacks = { onSuccess: [], catch: [], finally: [] };
    const unset = {
      name: '',
      queue: undefined,
      connection: undefined,
      allowsFailures: false,
      isCancelled: false,
    };
    super({ ...unset, id: crypto.randomUUID(), jobs: [], callbacks }, record);
    this.#jobs = jobs;
  }

  name(name: string): this {
    this.plan.name = name;
    return this;
  }

  allowFailures(allow = true): this {
    this.plan.allowsFailures = allow;
    return this;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- the real builder has it
  then(callback: unknown, onRejected?: unknown): this {
    refuseAwait(onRejected, 'batch', 'End it with .dispatch(), and await that.');
    this.plan.callbacks.onSuccess.push(callback);
    return this;
  }

  catch(callback: unknown): this {
    this.plan.callbacks.catch.push(callback);
    return this;
  }

  finally(callback: unknown): this {
    this.plan.callbacks.finally.push(callback);
    return this;
  }

  async dispatch(): Promise<Batch> {
    for await (const job of this.#jobs) this.plan.jobs.push(job);
    this.record(this.plan);
    return snapshotOf(this.plan);
  }
}

const times = new WeakMap<RecordedBatch, { createdAt: Date; cancelledAt?: Date }>();

/** None of its jobs ever runs, so it never finishes. */
export function snapshotOf(batch: RecordedBatch): Batch {
  const { id, name, allowsFailures, isCancelled } = batch;
  const when = times.get(batch) ?? { createdAt: new Date() };
  times.set(batch, when);
  const totalJobs = batch.jobs.flat().length;
  return {
    id,
    name,
    allowsFailures,
    totalJobs,
    pendingJobs: totalJobs,
    processedJobs: 0,
    failedJobs: 0,
    skippedJobs: 0,
    error: undefined,
    createdAt: when.createdAt,
    cancelledAt: when.cancelledAt,
    finishedAt: undefined,
    progress: () => 0,
    cancelled: () => isCancelled,
    finished: () => false,
    fresh: async () => snapshotOf(batch),
    async add(jobs) {
      for await (const job of jobs) batch.jobs.push(job);
      return snapshotOf(batch);
    },
    async cancel() {
      batch.isCancelled = true;
      when.cancelledAt ??= new Date();
      return snapshotOf(batch);
    },
  };
}
