import {
  TenonError,
  toMilliseconds,
  type Batch,
  type BatchJobs,
  type Dispatchable,
  type Duration,
  type PendingBatch,
  type PendingChain,
} from '@tenonjs/contracts';
import { isClass, refuseAwait } from '@tenonjs/contracts/support';
import { invalidOption, show } from '../errors.js';
import type { CallbackKind } from '../store.js';
import type { Plan } from './plan.js';
import { checkBatchJobs } from './sealer.js';

type Send = (plan: Plan) => Promise<Batch>;
type BatchCallback = Dispatchable | ((batch: Batch) => unknown);

const LONGEST_NAME = 500;
const AWAIT_HINT =
  'End it with dispatch(), and await that. Returning it from an async function awaits it too.';

abstract class Builder {
  readonly #plan: Plan;
  readonly #send: Send;
  #isDispatched = false;

  constructor(kind: Plan['kind'], jobs: BatchJobs, send: Send) {
    // A failure ends a chain by itself, and must leave it able to go on after a retry.
    const allowsFailures = kind === 'chain';
    this.#plan = { kind, jobs, name: '', allowsFailures, functions: [], callbackJobs: new Map() };
    this.#send = send;
  }

  onQueue(queue: string): this {
    this.plan('onQueue').queue = queue;
    return this;
  }

  onConnection(connection: string): this {
    this.plan('onConnection').connection = connection;
    return this;
  }

  protected plan(method: string): Plan {
    if (!this.#isDispatched) return this.#plan;
    throw new TenonError(
      'E_DISPATCH_STARTED',
      `${method}() came after the ${this.#plan.kind} was dispatched.`,
      {
        hint: 'Call dispatch() last, and once.',
      },
    );
  }

  protected addCallback(kind: CallbackKind, callback: unknown, given: (batch: Batch) => unknown[]): this {
    const { functions, callbackJobs } = this.plan(kind);
    if (typeof callback === 'function' && !isClass(callback)) {
      functions.push({ kind, run: (batch) => callback(...given(batch)) });
    } else callbackJobs.set(kind, [...(callbackJobs.get(kind) ?? []), callback]);
    return this;
  }

  protected send(): Promise<Batch> {
    const plan = this.plan('dispatch');
    this.#isDispatched = true;
    return this.#send(plan);
  }
}

export class BatchBuilder extends Builder implements PendingBatch {
  constructor(jobs: BatchJobs, send: Send) {
    checkBatchJobs(jobs);
    super('batch', jobs, send);
  }

  name(name: string): this {
    if (typeof name !== 'string' || name.length > LONGEST_NAME) {
      throw invalidOption("A batch's name", name, `text of up to ${LONGEST_NAME} characters`);
    }
    this.plan('name').name = name;
    return this;
  }

  allowFailures(allow = true): this {
    if (typeof allow !== 'boolean') throw invalidOption('allowFailures', allow, 'true, false or nothing');
    this.plan('allowFailures').allowsFailures = allow;
    return this;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- Laravel's name; awaiting the builder is refused below.
  then(callback: BatchCallback, onRejected?: unknown): this {
    refuseAwait(onRejected, 'batch', AWAIT_HINT);
    return this.addCallback('then', callback, (batch) => [batch]);
  }

  catch(callback: Dispatchable | ((batch: Batch, error: Error) => unknown)): this {
    return this.addCallback('catch', callback, (batch) => [batch, batch.error]);
  }

  finally(callback: BatchCallback): this {
    return this.addCallback('finally', callback, (batch) => [batch]);
  }

  dispatch(): Promise<Batch> {
    return this.send();
  }
}

export class ChainBuilder extends Builder implements PendingChain {
  constructor(jobs: readonly Dispatchable[], send: Send) {
    if (!Array.isArray(jobs)) {
      throw new TenonError('E_BATCH_INVALID', `The jobs of a chain cannot be ${show(jobs)}.`, {
        hint: 'Give an array.',
      });
    }
    super('chain', [jobs], send);
  }

  delay(delay: Duration): this {
    toMilliseconds(delay);
    this.plan('delay').delay = delay;
    return this;
  }

  catch(callback: Dispatchable | ((error: Error) => unknown)): this {
    return this.addCallback('catch', callback, (chain) => [chain.error]);
  }

  // oxlint-disable-next-line unicorn/no-thenable -- without it, an awaited chain would do nothing in silence.
  then(_callback: unknown, onRejected?: unknown): never {
    refuseAwait(onRejected, 'chain', AWAIT_HINT);
    throw new TenonError('E_BATCH_INVALID', 'A chain has no then callback.', {
      hint: 'Make it the last job, or put the chain in a batch: bus.batch([[first, second]]).then(callback).',
    });
  }

  async dispatch(): Promise<void> {
    await this.send();
  }
}
