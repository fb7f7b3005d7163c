import {
  TenonError,
  type JobAttempt,
  type JobEnvelope,
  type JobHook,
  type JobOutcome,
} from '@tenonjs/contracts';
import { invalidOption } from '../option-checks.js';
import { asError } from './error-text.js';

type Metadata = NonNullable<JobEnvelope['metadata']>;

/** The hooks by name. Each follows the jobs that have metadata under that name. */
export class JobHooks {
  readonly #hooks = new Map<string, JobHook>();

  add(name: string, hook: JobHook): void {
    if (typeof name !== 'string' || name === '') throw invalidOption("A hook's name", name, 'some text');
    if (typeof hook?.settled !== 'function')
      throw invalidOption('A hook', hook, 'an object with a settled method');
    if ((this.#hooks.get(name) ?? hook) !== hook) {
      throw new TenonError('E_JOB_HOOK_TAKEN', `The queue has a hook named "${name}" already.`, {
        hint: 'Add each hook once: it applies to every connection.',
      });
    }
    this.#hooks.set(name, hook);
  }

  /** Running the job regardless would end its chain, or leave its batch unfinished, in silence. */
  refuseUnknown(metadata: Metadata): void {
    const name = Object.keys(metadata).find((key) => !this.#hooks.has(key));
    if (name === undefined) return;
    throw new TenonError('E_JOB_HOOK_UNKNOWN', `This worker has no hook named "${name.slice(0, 100)}".`, {
      hint: 'Give the worker the package that dispatched the job, such as the bus, then retry the job.',
    });
  }

  /** Gives what the hooks expose, or undefined if one skips the job. */
  async start(job: JobAttempt, metadata: Metadata): Promise<Map<string, unknown> | undefined> {
    const exposed = new Map<string, unknown>();
    for (const [name, hook] of this.#following(metadata)) {
      const start = await named(name, job, async () => hook.starting?.(job, metadata[name]));
      if (start?.skip) return undefined;
      exposed.set(name, start?.expose);
    }
    return exposed;
  }

  async settle(job: JobAttempt, metadata: Metadata, outcome: JobOutcome): Promise<void> {
    for (const [name, hook] of this.#following(metadata)) {
      await named(name, job, async () => hook.settled(job, metadata[name], outcome));
    }
  }

  #following(metadata: Metadata): [string, JobHook][] {
    return [...this.#hooks].filter(([name]) => Object.hasOwn(metadata, name));
  }
}

function named<R>(hook: string, job: JobAttempt, call: () => Promise<R>): Promise<R> {
  return call().catch((cause: unknown) => {
    const message = `The hook "${hook}" failed for ${job.jobName} ${job.jobId}: ${asError(cause).message}`;
    throw new TenonError('E_JOB_HOOK_FAILED', message, {
      hint: 'The job is not acknowledged until its hooks succeed.',
      cause,
    });
  });
}
