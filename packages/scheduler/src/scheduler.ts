import {
  TenonError,
  type Application,
  type PushOptions,
  type Queueable,
  type TaskSummary,
} from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { Agenda } from './agenda.js';
import { checkFunction, invalidArgument } from './errors.js';
import { readLastRun } from './last-run.js';
import type { Plan } from './plan.js';
import { Runner } from './runner.js';
import type { Schedule } from './schedule.js';
import { timeOf, type Services } from './services.js';
import { workShift, type RunCounts, type Shift } from './shift.js';
import { Task, type Action, type Declaration, type TaskContext } from './task.js';
import { checkTimezone } from './timing.js';

const MINUTE = 60_000;

export interface SchedulerParts {
  readonly timezone: string;
  readonly services: Services;
  readonly app?: Application;
  /** Declares more tasks, once, before the schedule is first read. */
  readonly load?: (schedule: Schedule) => Promise<void>;
}

export class Scheduler implements Schedule {
  readonly #parts: SchedulerParts;
  readonly #runner: Runner;
  readonly #declarations: Declaration[] = [];
  readonly #shifts = new Map<AbortController, Promise<unknown>>();
  #loading: Promise<void> | undefined;
  #plans: Plan[] | undefined;
  #working = 0;
  #isClosed = false;

  constructor(parts: SchedulerParts) {
    checkTimezone(parts.timezone);
    this.#parts = parts;
    this.#runner = new Runner(parts.services, parts.app);
  }

  call(work: (context: TaskContext) => unknown): Task {
    if (isClass(work)) throw invalidArgument('The work of call()', work, 'a function, or use job()');
    return this.#add({ kind: 'function', work: checkFunction('The work of call()', work) }, work.name);
  }

  job(given: Queueable | (new () => Queueable), options: PushOptions = {}): Task {
    const job = (isClass(given) && given.length === 0 ? new given() : given) as Queueable;
    const type = Object.getPrototypeOf(job ?? {})?.constructor as
      | { name: string; jobName?: string; prototype: Partial<Queueable> }
      | undefined;
    if (typeof type?.prototype.handle !== 'function') {
      throw invalidArgument('A scheduled job', given, 'an instance of a job class');
    }
    if (typeof options !== 'object' || options === null) {
      throw invalidArgument('The options of job()', options, "an object, such as { queue: 'mail' }");
    }
    return this.#add(
      { kind: 'job', job, options },
      (Object.hasOwn(type, 'jobName') && type.jobName) || type.name,
    );
  }

  command(command: string, input: Record<string, unknown> = {}): Task {
    const isByKey = typeof input === 'object' && input !== null && !Array.isArray(input);
    if (typeof command !== 'string' || !/^\S+$/.test(command) || !isByKey) {
      const wanted = "its name, then its input by key: command('queue:prune-failed', { hours: 48 })";
      throw invalidArgument('A scheduled command', isByKey ? command : input, wanted);
    }
    const shown = Object.entries(input).map(([key, value]) => `${key}=${String(value)}`);
    return this.#add({ kind: 'command', command, input }, [command, ...shown].join(' '));
  }

  async check(): Promise<void> {
    await this.plans();
  }

  async plans(): Promise<Plan[]> {
    await (this.#loading ??= this.#parts.load?.(this));
    // Croner is loaded here, so that a process which never reads the schedule does not pay for it.
    const { planAll } = await import('./plan.js');
    return (this.#plans ??= planAll(this.#declarations, this.#parts.services));
  }

  async tasks(): Promise<TaskSummary[]> {
    const { services } = this.#parts;
    const summaries = (await this.plans()).map(async (plan) => {
      const next = plan.timetable.next(timeOf(services));
      return {
        name: plan.name,
        kind: plan.action.kind,
        description: plan.description,
        expression: plan.expression,
        timezone: plan.timing.timezone,
        withoutOverlapping: plan.leaseMs !== undefined,
        onOneServer: plan.onOneServer,
        nextRunAt: next === Infinity ? undefined : new Date(next),
        lastRun: await readLastRun(services, plan),
      };
    });
    return Promise.all(summaries);
  }

  async work(options: { signal?: AbortSignal | undefined } = {}): Promise<void> {
    refuseUnknownOptions('work()', options, ['signal']);
    const now = (): number => timeOf(this.#parts.services);
    await this.#shift(options.signal, now(), { now });
  }

  async run(
    options: { signal?: AbortSignal | undefined; once?: boolean | undefined } = {},
  ): Promise<RunCounts> {
    refuseUnknownOptions('run()', options, ['signal', 'once']);
    if (options.once !== undefined && typeof options.once !== 'boolean') {
      throw invalidArgument('once', options.once, 'true or false');
    }
    const [start, began] = [timeOf(this.#parts.services), performance.now()];
    const minute = Math.floor(start / MINUTE) * MINUTE;
    // The minute is timed apart from the clock, which a test may have stopped.
    const now = (): number => start + Math.floor(performance.now() - began);
    return this.#shift(options.signal, minute - 1, { now, end: options.once ? start + 1 : minute + MINUTE });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const stop of this.#shifts.keys()) stop.abort();
    await Promise.allSettled(this.#shifts.values());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #shift(
    signal: AbortSignal | undefined,
    after: number,
    times: Pick<Shift, 'now' | 'end'>,
  ): Promise<RunCounts> {
    if (this.#isClosed) {
      throw new TenonError('E_SCHEDULE_CLOSED', 'The schedule is closed.', {
        hint: 'To stop and start it again, give work() a signal.',
      });
    }
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      throw invalidArgument('signal', signal, "an AbortSignal, such as a controller's signal");
    }
    const stop = new AbortController();
    const forward = (): void => stop.abort(signal?.reason);
    if (signal?.aborted) forward();
    signal?.addEventListener('abort', forward);

    const finished = this.plans().then((plans) => {
      this.#working++;
      const shift = { ...times, agenda: new Agenda(plans, after), runner: this.#runner, signal: stop.signal };
      return workShift(shift).finally(() => this.#working--);
    });
    const withdraw = this.#parts.app?.onDrain(() => {
      stop.abort();
      // The caller gets the error.
      return finished.catch(() => {});
    });
    this.#shifts.set(stop, finished);
    try {
      return await finished;
    } finally {
      this.#shifts.delete(stop);
      signal?.removeEventListener('abort', forward);
      withdraw?.();
    }
  }

  #add(action: Action, name: string): Task {
    const index = this.#declarations.length;
    const timing = { fields: {}, windows: [], timezone: this.#parts.timezone };
    this.#declare(index, {
      action,
      name,
      timing,
      onOneServer: false,
      conditions: [],
      onSuccess: [],
      onFailure: [],
    });
    return new Task((change) => {
      const declaration = this.#declarations[index]!;
      this.#declare(index, { ...declaration, ...change(declaration) });
    });
  }

  #declare(index: number, declaration: Declaration): void {
    if (this.#working > 0) {
      throw new TenonError('E_SCHEDULE_RUNNING', 'A task was added or changed while the schedule runs.', {
        hint: 'Declare every task before work() or run(). Use when() for one that is not always wanted.',
      });
    }
    this.#declarations[index] = declaration;
    this.#plans = undefined;
  }
}
