import {
  TenonError,
  type Duration,
  type JobQueue,
  type PushOptions,
  type Transaction,
} from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { currentQueue } from './default-queue.js';
import { capturePayload } from './envelope.js';
import type { Handles } from './job-types.js';

const NOW = Promise.resolve();

/** A dispatch that starts on the next microtask, awaited or not. It resolves to the job's id. */
export class PendingDispatch<Id extends string | undefined = string> implements Promise<Id> {
  readonly [Symbol.toStringTag] = 'PendingDispatch';
  readonly #pushed: Promise<Id>;
  #options: PushOptions = {};
  #hasStarted = false;

  constructor(job: Handles | undefined) {
    const transaction = currentTransaction();
    this.#pushed = (job ? this.#pushSoon(job, transaction) : Promise.resolve()) as Promise<Id>;
    transaction?.waitFor(this.#pushed);
  }

  onQueue(queue: string): this {
    return this.#set('onQueue', { queue });
  }

  onConnection(connection: string): this {
    return this.#set('onConnection', { connection });
  }

  delay(delay: Duration): this {
    return this.#set('delay', { delay });
  }

  tries(tries: number): this {
    return this.#set('tries', { tries });
  }

  timeout(timeout: Duration): this {
    return this.#set('timeout', { timeout });
  }

  backoff(backoff: Duration | readonly Duration[]): this {
    return this.#set('backoff', { backoff });
  }

  // oxlint-disable-next-line unicorn/no-thenable -- awaiting a dispatch is the point
  then<A = Id, B = never>(
    onFulfilled?: ((id: Id) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.#pushed.then(onFulfilled, onRejected);
  }

  catch<B = never>(onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null): Promise<Id | B> {
    return this.#pushed.catch(onRejected);
  }

  finally(onFinally?: (() => void) | null): Promise<Id> {
    return this.#pushed.finally(onFinally);
  }

  #pushSoon(job: Handles, transaction: Transaction | undefined): Promise<string> {
    try {
      const queue = currentQueue();
      // Now, since a caller that does not wait may change the arguments on its next line.
      capturePayload(job, queue.codec);
      return NOW.then(() => this.#push(queue, job, transaction));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #push(queue: JobQueue, job: Handles, transaction: Transaction | undefined): Promise<string> {
    this.#hasStarted = true;
    if (transaction?.isOpen === false) {
      throw new TenonError('E_TRANSACTION_ENDED', 'A job was not queued: its transaction ended first.', {
        hint: 'Await the work that dispatches it, inside the transaction.',
      });
    }
    return queue.push(job, this.#options);
  }

  #set(method: string, options: PushOptions): this {
    if (this.#hasStarted) {
      throw new TenonError('E_DISPATCH_STARTED', `${method}() came after the job was dispatched.`, {
        hint: 'Chain it straight onto dispatch(), with no await in between.',
      });
    }
    this.#options = { ...this.#options, ...options };
    return this;
  }
}
