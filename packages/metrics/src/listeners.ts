import {
  CacheHit,
  CacheMissed,
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  QueryExecuted,
  RateLimitConsumed,
  RateLimitExceeded,
  RequestHandled,
  type EventDispatcher,
  type HttpRequest,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';
import { isOwnWork } from './own-work.js';
import type { Recorder } from './recording/recorder.js';
import { flag } from './settings.js';

/** Each is on by default. */
export interface CollectOptions {
  /** With `marked`, only the routes that have the `metrics` middleware. */
  requests?: boolean | 'marked' | undefined;
  /** Route templates that are left out. */
  except?: readonly string[] | undefined;
  jobs?: boolean | undefined;
  queries?: boolean | undefined;
  cache?: boolean | undefined;
  rateLimits?: boolean | undefined;
}

/** Those that the `metrics` middleware has seen. */
export const markedRequests: WeakSet<HttpRequest> = new WeakSet();

/** Gives the functions that remove the listeners. */
export function attachListeners(
  events: EventDispatcher,
  recorder: Recorder,
  options: CollectOptions,
): (() => void)[] {
  const known = ['requests', 'except', 'jobs', 'queries', 'cache', 'rateLimits'];
  refuseUnknownOptions('The collect option of metrics', options, known);
  const isOn = (part: keyof CollectOptions): boolean => flag(`collect.${part}`, options[part] ?? true);
  const { except = [] } = options;
  if (!Array.isArray(except)) throw invalidOption('collect.except', except, 'a list of route templates');
  const leftOut = new Set<string | undefined>(except);
  const needsMark = options.requests === 'marked';
  const removals: (() => void)[] = [];

  function countRequest(event: RequestHandled): void {
    if (leftOut.has(event.route)) return;
    const { request } = currentContext();
    if (!needsMark || markedRequests.has(request!)) recorder.request(event, request);
  }

  function countQuery({ connection, milliseconds, error }: QueryExecuted): void {
    if (!isOwnWork()) recorder.query(connection, milliseconds, error !== undefined);
  }

  if (needsMark || isOn('requests')) removals.push(events.listen(RequestHandled, countRequest));
  if (isOn('queries')) removals.push(events.listen(QueryExecuted, countQuery));
  if (isOn('jobs')) {
    removals.push(
      events.listen(JobProcessed, (job) => recorder.job(job, 'processed', job.durationMs)),
      events.listen(JobAttemptFailed, (job) => recorder.job(job, 'retried')),
      events.listen(JobFailed, (job) => recorder.job(job, 'failed')),
    );
  }
  if (isOn('cache')) {
    const count = (store: string, result: 'hit' | 'miss'): void => {
      if (!isOwnWork()) recorder.cacheLookup(store, result);
    };
    removals.push(
      events.listen(CacheHit, ({ store }) => count(store, 'hit')),
      events.listen(CacheMissed, ({ store }) => count(store, 'miss')),
    );
  }
  if (isOn('rateLimits')) {
    removals.push(
      events.listen(RateLimitConsumed, ({ use }) => recorder.rateLimit(use, use.windowSeconds)),
      events.listen(RateLimitExceeded, (event) => recorder.rateLimit(event.use, event.retryAfterSeconds)),
    );
  }
  return removals;
}
