import { TenonError, type Batch } from '@tenonjs/contracts';
import { currentContext, withFreshContext, type AmbientContext } from '@tenonjs/contracts/context';
import { codeOf } from '../errors.js';
import type { BatchRecord, BatchStore, CallbackKind } from '../store.js';

export interface FunctionCallback {
  readonly kind: CallbackKind;
  readonly run: (batch: Batch) => unknown;
}

export interface WatcherParts {
  readonly store: BatchStore;
  readonly pollMs: number;
  readonly snapshot: (record: BatchRecord) => Batch;
  readonly report: (error: unknown) => void;
}

interface Watch {
  readonly context: AmbientContext;
  waiting: readonly FunctionCallback[];
  /** Until then, the store's not having the batch means nothing. */
  isCommitted: boolean;
}

/** Marks the context of a callback, so that one which closes the bus does not wait for itself. */
const CALLBACK_OF = Symbol('callback of');
type CallbackContext = AmbientContext & { readonly [CALLBACK_OF]?: string };

/** A callback may hang, or wait for the application's shutdown, which runs in a context of its own. */
const CLOSE_WAIT_MS = 3000;

/** Runs the callbacks that are functions, as this process learns what became of their batches. */
export class Watcher {
  readonly #parts: WatcherParts;
  readonly #watches = new Map<string, Watch>();
  /** The last callback to have been started or put in line, for each batch. */
  readonly #running = new Map<string, Promise<void>>();
  #timer: NodeJS.Timeout | undefined;
  #isFailing = false;

  constructor(parts: WatcherParts) {
    this.#parts = parts;
  }

  watch(id: string, callbacks: readonly FunctionCallback[]): void {
    if (callbacks.length === 0) return;
    // The request's scope and transaction will have ended, and must not be kept in memory.
    const { app, bindingContext, requestId, log } = currentContext();
    const context: CallbackContext = { app, bindingContext, requestId, log, [CALLBACK_OF]: id };
    this.#watches.set(id, { context, waiting: callbacks, isCommitted: false });
  }

  forget(id: string): void {
    this.#watches.delete(id);
  }

  /** Takes a committed state, which may be older than one that it has seen. Does not wait for callbacks. */
  see(record: BatchRecord): void {
    const watch = this.#watches.get(record.id);
    if (!watch) return;
    watch.isCommitted = true;
    const isFinished = record.finishedAt !== undefined;
    if (record.error) this.#start(watch, record, 'catch');
    if (isFinished && record.wasSuccessful) this.#start(watch, record, 'then');
    if (isFinished) this.#start(watch, record, 'finally');
    if (isFinished || watch.waiting.length === 0) this.forget(record.id);
    else this.#schedule();
  }

  /** Waits for the callbacks of a batch that have been started. */
  async idle(id: string): Promise<void> {
    await this.#running.get(id);
  }

  /** Looks once more, waits for the callbacks that are due, and drops the others. */
  async close(): Promise<void> {
    await withFreshContext({}, () => this.#poll());
    this.#watches.clear();
    clearTimeout(this.#timer);
    const own = (currentContext() as CallbackContext)[CALLBACK_OF];
    const others = [...this.#running].filter(([id]) => id !== own).map(([, ended]) => ended);
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([Promise.all(others), new Promise((end) => (timer = setTimeout(end, CLOSE_WAIT_MS)))]);
    clearTimeout(timer);
  }

  #start(watch: Watch, record: BatchRecord, kind: CallbackKind): void {
    const { id } = record;
    for (const callback of watch.waiting.filter((waiting) => waiting.kind === kind)) {
      const call = (): unknown => callback.run(this.#parts.snapshot(record));
      const ended = this.idle(id).then(async () => {
        await withFreshContext(watch.context, () => this.#guarded(call, kind, record));
        if (this.#running.get(id) === ended) this.#running.delete(id);
      });
      this.#running.set(id, ended);
    }
    watch.waiting = watch.waiting.filter((waiting) => waiting.kind !== kind);
  }

  async #guarded(call: () => unknown, kind: CallbackKind, record: BatchRecord): Promise<void> {
    const { app } = currentContext();
    try {
      await (app ? app.runInScope(call) : call());
    } catch (cause) {
      const message = `A ${kind} callback of the ${record.kind} ${record.id} failed.`;
      const hint = 'The cause holds its error. A callback that is a job can be retried.';
      this.#parts.report(new TenonError('E_BATCH_CALLBACK_FAILED', message, { hint, cause }));
    }
  }

  #schedule(): void {
    if (this.#timer || this.#watches.size === 0) return;
    const pollAndGoOn = async (): Promise<void> => {
      await this.#poll();
      this.#timer = undefined;
      if ([...this.#watches.values()].some((watch) => watch.isCommitted)) this.#schedule();
    };
    this.#timer = withFreshContext({}, () =>
      setTimeout(() => void pollAndGoOn(), this.#parts.pollMs).unref(),
    );
  }

  async #poll(): Promise<void> {
    const missing = new Set([...this.#watches].filter(([, watch]) => watch.isCommitted).map(([id]) => id));
    if (missing.size === 0) return;
    try {
      for (const record of await this.#parts.store.find([...missing])) {
        missing.delete(record.id);
        this.see(record);
      }
      for (const id of missing) this.forget(id);
      this.#isFailing = false;
    } catch (error) {
      if (codeOf(error) === 'E_DATABASE_CLOSED') this.#watches.clear();
      else if (!this.#isFailing) this.#parts.report(error);
      this.#isFailing = true;
    }
  }
}
