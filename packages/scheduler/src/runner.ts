import { inspect } from 'node:util';
import {
  ScheduledTaskFailed,
  ScheduledTaskFinished,
  ScheduledTaskSkipped,
  ScheduledTaskStarting,
  TenonError,
  type Application,
  type Lock,
} from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { asError } from './errors.js';
import { writeLastRun } from './last-run.js';
import type { Plan } from './plan.js';
import { timeOf, type Services } from './services.js';
import type { Action, TaskContext } from './task.js';

export type Outcome = 'succeeded' | 'failed' | 'skipped';

/** How far apart the clocks of a cluster may be. */
const CLOCK_SKEW_MS = 10 * 60_000;
const LONGEST_CLAIM_MS = 10 * 365 * 86_400_000;
const LONGEST_RENEWAL_MS = 86_400_000;
const OUTPUT_TAIL = 2000;

interface Run {
  readonly plan: Plan;
  readonly scheduledAt: Date;
  readonly abort: AbortController;
}

/** Makes single runs of tasks, with their conditions, locks, hooks and reports. */
export class Runner {
  readonly #services: Services;
  readonly #app: Application | undefined;
  readonly #exclusive = new Set<string>();

  constructor(services: Services, app: Application | undefined) {
    this.#services = services;
    this.#app = app;
  }

  /** Never rejects. */
  run(plan: Plan, due: number, abort: AbortController): Promise<Outcome> {
    const run = { plan, scheduledAt: new Date(due), abort };
    const app = this.#app;
    return withFreshContext({ app, requestId: crypto.randomUUID(), log: { task: plan.name } }, async () => {
      try {
        return await (app ? app.runInScope(() => this.#admit(run)) : this.#admit(run));
      } catch (error) {
        this.#report(run, error);
        return 'failed';
      }
    });
  }

  async #admit(run: Run): Promise<Outcome> {
    const { conditions, onOneServer, leaseMs, key } = run.plan;
    for (const condition of conditions) if (!(await condition())) return this.#skip(run, 'condition');
    if (onOneServer && !(await this.#claim(run))) return this.#skip(run, 'other-server');
    if (leaseMs === undefined) return this.#perform(run);

    if (this.#exclusive.has(key)) return this.#skip(run, 'overlap');
    this.#exclusive.add(key);
    try {
      const lock = this.#services.locks?.lock(`${key}:running`, leaseMs / 1000);
      if (!lock) return await this.#perform(run);
      return (await lock.get()) ? await this.#performHolding(run, lock, leaseMs) : this.#skip(run, 'overlap');
    } finally {
      this.#exclusive.delete(key);
    }
  }

  /**
   * The claim is on the time that was due, and is never released. It outlasts the following run,
   * since until then a process that wakes from a sleep would make up for this one.
   */
  #claim({ plan, scheduledAt }: Run): Promise<boolean> {
    const due = scheduledAt.getTime();
    const lastsMs = Math.min(plan.timetable.next(due) - due, LONGEST_CLAIM_MS) + CLOCK_SKEW_MS;
    return this.#services.locks!.lock(`${plan.key}:${due}`, lastsMs / 1000).get();
  }

  async #performHolding(run: Run, lock: Lock, leaseMs: number): Promise<Outcome> {
    let renewing: Promise<void> | undefined;
    const renew = async (): Promise<void> => {
      if (await lock.extend(leaseMs / 1000)) return;
      clearInterval(timer);
      const lost = new TenonError(
        'E_TASK_LOCK_LOST',
        `The task "${run.plan.name}" lost its lock while it ran.`,
        {
          hint: 'Its process was paused or busy for the whole lease. Give withoutOverlapping() a longer one.',
        },
      );
      run.abort.abort(lost);
      throw lost;
    };
    const timer = setInterval(
      () => void (renewing ??= this.#guard(run, renew).then(() => (renewing = undefined))),
      Math.min(leaseMs / 3, LONGEST_RENEWAL_MS),
    );
    try {
      return await this.#perform(run);
    } finally {
      clearInterval(timer);
      await renewing;
      await this.#guard(run, () => lock.release());
    }
  }

  async #perform(run: Run): Promise<Outcome> {
    const { plan, scheduledAt, abort } = run;
    const startedAt = new Date(timeOf(this.#services));
    const began = performance.now();
    let failure: Error | undefined;
    this.#services.events?.emit(new ScheduledTaskStarting(plan.name, scheduledAt));
    try {
      await this.#act(plan.action, { scheduledAt: new Date(scheduledAt), signal: abort.signal });
    } catch (error) {
      failure = asError(error);
    }
    const durationMs = performance.now() - began;
    const status = failure ? 'failed' : 'succeeded';

    await this.#guard(run, () => writeLastRun(this.#services, plan, { startedAt, durationMs, status }));
    if (failure) {
      this.#report(run, failure);
      for (const hook of plan.onFailure) await this.#guard(run, () => hook(failure));
    } else {
      this.#services.events?.emit(new ScheduledTaskFinished(plan.name, scheduledAt, durationMs));
      for (const hook of plan.onSuccess) await this.#guard(run, hook);
    }
    return status;
  }

  async #act(action: Action, context: TaskContext): Promise<unknown> {
    if (action.kind === 'function') return action.work.call(undefined, context);
    if (action.kind === 'job') return this.#services.queue!.push(action.job, action.options);

    const { exitCode, output } = await this.#services.command!(action.command, action.input);
    if (exitCode === 0) return undefined;
    const message = `The command ${action.command} exited with ${exitCode}. ${output.slice(-OUTPUT_TAIL)}`;
    throw new TenonError('E_TASK_COMMAND_FAILED', message.trim(), {
      hint: 'Run it by hand to see all it prints.',
    });
  }

  #skip({ plan, scheduledAt }: Run, reason: ScheduledTaskSkipped['reason']): Outcome {
    this.#services.events?.emit(new ScheduledTaskSkipped(plan.name, scheduledAt, reason));
    return 'skipped';
  }

  /** For the work around a task, whose failure does not change the task's outcome. */
  async #guard(run: Run, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#report(run, error);
    }
  }

  #report({ plan, scheduledAt }: Run, thrown: unknown): void {
    const error = asError(thrown);
    const warn = (): void =>
      process.emitWarning(`The task "${plan.name}" failed.`, {
        code: 'E_TASK_FAILED',
        detail: inspect(error),
      });
    const deliver = async (): Promise<void> => {
      const { events, onError } = this.#services;
      const isHeard = events?.hasListeners(ScheduledTaskFailed);
      if (isHeard) events?.emit(new ScheduledTaskFailed(plan.name, scheduledAt, error));
      if (onError) await onError(error, plan.name);
      else if (!isHeard) warn();
    };
    deliver().catch(warn);
  }
}
