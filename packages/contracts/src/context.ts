import { AsyncLocalStorage } from 'node:async_hooks';
import type { Application } from './application.js';
import type { Scope } from './container.js';
import type { Database, Transaction } from './database.js';
import type { HttpRequest } from './http.js';
import type { LogContext } from './logger.js';

/** What follows one request, job or command across its awaits. */
export interface AmbientContext {
  readonly app?: Application | undefined;
  readonly scope?: Scope | undefined;
  /** Selects contextual bindings: the current tenant, for example. */
  readonly bindingContext?: unknown;
  /** The innermost transaction, which may have ended. Read it through `currentTransaction()`. */
  readonly transaction?: Transaction | undefined;
  /** Absent in a job, even one that a request dispatched. */
  readonly request?: HttpRequest | undefined;
  readonly requestId?: string | undefined;
  /** The current span, in W3C's form. A job that is dispatched here carries it. */
  readonly traceparent?: string | undefined;
  /** Added to every log line. */
  readonly log?: LogContext | undefined;
}

const EMPTY: AmbientContext = Object.freeze({});

// Two installed copies must share one store, or a job dispatched through one would miss the
// transaction opened through the other.
const holder = globalThis as Record<symbol, AsyncLocalStorage<AmbientContext> | undefined>;
const storage = (holder[Symbol.for('tenon.context')] ??= new AsyncLocalStorage());

export function currentContext(): AmbientContext {
  return storage.getStore() ?? EMPTY;
}

/** Runs `work` in a copy of the current context with `changes` applied. */
export function withContext<R>(changes: AmbientContext, work: () => R): R {
  // On Node 20 a spread that gains a key gets a new hidden class each time, at ten times the cost.
  return storage.run(Object.assign({}, storage.getStore(), changes), work);
}

/** Runs `work` in exactly this context, inheriting nothing: the start of a request or a job. */
export function withFreshContext<R>(context: AmbientContext, work: () => R): R {
  return storage.run(context, work);
}

/** The innermost transaction that is still open, on `database` or on any connection. */
export function currentTransaction(database?: Database): Transaction | undefined {
  for (let found = currentContext().transaction; found; found = found.parent) {
    if (found.isOpen && (database === undefined || found.database === database)) return found;
  }
  return undefined;
}

/** Shared by installed copies, as the context is. */
const defaults = ((globalThis as Record<symbol, unknown>)[Symbol.for('tenon.defaults')] ??= {}) as {
  app?: Application | undefined;
};

/** Where facades and statics look: the ambient application, or else the default one. */
export function currentApplication(): Application | undefined {
  return storage.getStore()?.app ?? defaults.app;
}

/** Returns a function that withdraws it, unless another has become the default since. */
export function setDefaultApplication(app: Application): () => void {
  defaults.app = app;
  return () => {
    if (defaults.app === app) defaults.app = undefined;
  };
}
