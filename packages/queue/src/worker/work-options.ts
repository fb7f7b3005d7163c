import type { Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { backoffList, invalidOption, milliseconds, queueName, wholeNumber } from '../option-checks.js';

export interface WorkOptions {
  /** In order of priority: a queue is served only while those before it have nothing due. */
  readonly queues?: readonly string[] | undefined;
  /** Stops the worker, once its current job has finished or handed itself back. */
  readonly signal?: AbortSignal | undefined;
  /** Returns when no job is due. Delayed jobs and those that other workers hold are not waited for. */
  readonly stopWhenEmpty?: boolean | undefined;
  /** Runs one job at the most. */
  readonly once?: boolean | undefined;
  /** Between two looks at an empty queue. 1 second by default. */
  readonly sleep?: Duration | undefined;
  /** For jobs that set none. 1 by default. */
  readonly tries?: number | undefined;
  /** For jobs that set none. 60 seconds by default; 0 is no limit. */
  readonly timeout?: Duration | undefined;
  /** For jobs that set none. No wait by default. */
  readonly backoff?: Duration | readonly Duration[] | undefined;
  /** How many jobs run at once. 1 by default. */
  readonly concurrency?: number | undefined;
  /** Takes no more jobs after this many attempts. 0, the default, is no limit. */
  readonly maxJobs?: number | undefined;
  /** Takes no more jobs after this long. 0, the default, is no limit. */
  readonly maxTime?: Duration | undefined;
  /** Takes no more jobs when the process holds this many MiB after a job. 0, the default, is no limit. */
  readonly memory?: number | undefined;
  /** A pause after each job. */
  readonly rest?: Duration | undefined;
}

export interface WorkSettings {
  readonly queues: readonly string[];
  readonly signal: AbortSignal | undefined;
  readonly stopWhenEmpty: boolean;
  readonly sleepMs: number;
  readonly tries: number;
  readonly timeoutMs: number;
  readonly backoffMs: readonly number[];
  readonly concurrency: number;
  readonly maxJobs: number;
  readonly maxTimeMs: number;
  readonly memoryBytes: number;
  readonly restMs: number;
}

const OPTIONS = [
  'queues',
  'signal',
  'stopWhenEmpty',
  'once',
  'sleep',
  'tries',
  'timeout',
  'backoff',
  'concurrency',
  'maxJobs',
  'maxTime',
  'memory',
  'rest',
];
/** Keeps `sleep: 0` from spinning. */
const SHORTEST_SLEEP_MS = 10;

export function workSettings(options: WorkOptions, defaultQueue: string): WorkSettings {
  refuseUnknownOptions('work()', options, OPTIONS);
  const { queues = [defaultQueue], signal, once = false, stopWhenEmpty = false } = options;
  if (!Array.isArray(queues) || queues.length === 0) throw invalidOption('queues', queues, 'a list of names');
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw invalidOption('signal', signal, "an AbortSignal, such as a controller's signal");
  }
  for (const [option, value] of Object.entries({ once, stopWhenEmpty })) {
    if (typeof value !== 'boolean') throw invalidOption(option, value, 'true or false');
  }
  const maxJobs = wholeNumber('maxJobs', options.maxJobs ?? 0, 0) || Infinity;
  return {
    queues: queues.map((name) => queueName('A queue name', name)),
    signal,
    stopWhenEmpty: stopWhenEmpty || once,
    sleepMs: Math.max(SHORTEST_SLEEP_MS, milliseconds('sleep', options.sleep ?? 1)),
    tries: wholeNumber('tries', options.tries ?? 1, 1),
    timeoutMs: milliseconds('timeout', options.timeout ?? 60),
    backoffMs: backoffList('backoff', options.backoff ?? []),
    concurrency: wholeNumber('concurrency', options.concurrency ?? 1, 1),
    maxJobs: once ? 1 : maxJobs,
    maxTimeMs: milliseconds('maxTime', options.maxTime ?? 0) || Infinity,
    memoryBytes: wholeNumber('memory', options.memory ?? 0, 0) * 2 ** 20 || Infinity,
    restMs: milliseconds('rest', options.rest ?? 0),
  };
}
