import {
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobProcessing,
  JobReleased,
  JobSkipped,
  JobTracer,
  TenonError,
  type JobAttempt,
  type JobEnvelope,
  type JobOutcome,
  type Scope,
} from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { codeOf } from '../code-of.js';
import { UniqueLock } from '../dispatch/unique-lock.js';
import type { Reservation } from '../driver.js';
import { decodePayload, openEnvelope } from '../envelope.js';
import { needed, refuseRelease } from '../job-run.js';
import { revive } from '../revive.js';
import type { DriverCalls } from './driver-calls.js';
import { asError, causeChain, errorText } from './error-text.js';
import type { Interruption } from './interruption.js';
import { invoke, type Invocation } from './invoke.js';
import { Lease } from './lease.js';
import type { ObservedJob } from './observers.js';
import type { WorkerParts } from './parts.js';
import type { WorkSettings } from './work-options.js';

export interface AttemptParts extends WorkerParts {
  readonly settings: WorkSettings;
  readonly calls: DriverCalls;
  readonly stopping: Interruption;
}

/** Another try cannot mend these. */
const LASTING_FAULTS = new Set<unknown>(['E_JOB_UNREADABLE', 'E_JOB_MODEL_MISSING', 'E_JOB_MODEL_UNKNOWN']);
const UNDECIDED_DELAY_MS = 1000;

export type Complete = (reservation: Reservation) => Promise<boolean>;

/** Takes one reserved job to its outcome, and records that outcome. */
export class Attempt {
  readonly #parts: AttemptParts;
  readonly #reservation: Reservation;
  readonly #complete: Complete;
  readonly #lease: Lease;
  readonly #attempt: JobAttempt;
  #metadata: JobEnvelope['metadata'];
  #uniqueLock: UniqueLock | undefined;
  #exposed: ReadonlyMap<string, unknown> | undefined;
  #releaseDelayMs: number | undefined;
  #backoffMs: number | undefined;
  #failure: Error | undefined;

  constructor(parts: AttemptParts, reservation: Reservation, complete: Complete = (job) => job.complete()) {
    this.#parts = parts;
    this.#complete = complete;
    this.#reservation = reservation;
    this.#lease = new Lease(reservation, parts.leaseMs, parts.calls);
    this.#attempt = {
      jobId: reservation.id,
      jobName: reservation.name,
      connection: parts.connection,
      queue: reservation.queue,
      attempts: reservation.failures + 1,
    };
  }

  /** Never rejects. Gives the error if the job failed for good, or its outcome could not be recorded. */
  run(isSkipped = false): Promise<Error | undefined> {
    const { app } = this.#parts;
    const { jobId, jobName } = this.#attempt;
    let requestId: string | undefined;
    let traceparent: string | undefined;
    let work: () => Promise<void>;
    try {
      const envelope = openEnvelope(this.#reservation);
      requestId = envelope.requestId;
      if (typeof envelope.traceparent === 'string') traceparent = envelope.traceparent;
      work = () => this.#process(envelope, isSkipped);
    } catch (error) {
      work = () => this.#bury(asError(error));
    }
    const scope = app?.createScope();
    const context = { app, scope, requestId, traceparent, log: { jobId, jobName } };
    return withFreshContext(context, () => this.#runAndClose(work, scope));
  }

  /** In place of `run`. The job keeps its tries and its place. */
  async handBack(): Promise<void> {
    this.#lease.end();
    const job = this.#reservation;
    await this.#parts.calls.persist(() => job.release(job.failures), Infinity);
  }

  async #runAndClose(work: () => Promise<void>, scope: Scope | undefined): Promise<Error | undefined> {
    try {
      await work();
    } catch (error) {
      this.#breakDown(error);
    }
    const closing = scope?.close();
    if (closing) await closing.catch((error: unknown) => this.#breakDown(error));
    this.#lease.end();
    return this.#failure;
  }

  #breakDown(error: unknown): void {
    this.#failure ??= asError(error);
    this.#report(error);
  }

  #process(envelope: JobEnvelope, isSkipped: boolean): Promise<void> {
    const { maxTakeovers, hooks, jobs, coordination } = this.#parts;
    const { id, name, takeovers } = this.#reservation;
    const { metadata, unique } = envelope;
    this.#metadata = metadata;
    try {
      if (unique)
        this.#uniqueLock = new UniqueLock(
          needed(coordination, 'locks', `The unique job ${name}`),
          id,
          unique,
        );
      if (metadata) hooks.refuseUnknown(metadata);
      if (!isSkipped) jobs.get(envelope.name);
    } catch (error) {
      return this.#bury(asError(error));
    }
    if (isSkipped) return this.#skip();
    // One takeover more than that means that the `failed` method kills its worker too.
    if (takeovers > maxTakeovers + 1) return this.#bury(abandoned(this.#reservation));
    if (takeovers > maxTakeovers) return this.#fail(envelope, abandoned(this.#reservation));
    return unique || metadata ? this.#handleIfAdmitted(envelope) : this.#handle(envelope);
  }

  async #handleIfAdmitted(envelope: JobEnvelope): Promise<void> {
    const { metadata } = envelope;
    const lock = this.#uniqueLock;
    const verdict = lock && (await this.#lease.insist(() => lock.admit()));
    if (verdict === 'duplicate') return this.#skip();
    if (verdict === 'undecided') return this.#release(UNDECIDED_DELAY_MS);
    if (metadata) {
      this.#exposed = await this.#lease.insist(() => this.#parts.hooks.start(this.#attempt, metadata));
      if (!this.#exposed) return this.#skip();
    }
    return this.#handle(envelope);
  }

  async #handle(envelope: JobEnvelope): Promise<void> {
    const { app, stopping, observers, connection, codec } = this.#parts;
    let invocation: Invocation;
    try {
      invocation = this.#prepare(envelope, await decodePayload(this.#reservation, envelope, codec));
    } catch (error) {
      return LASTING_FAULTS.has(codeOf(error))
        ? this.#bury(asError(error))
        : this.#retryOrFail(envelope, asError(error));
    }
    this.#emit(JobProcessing);
    if (observers.has('before')) await observers.call('before', [connection, this.#observed()], this.#report);
    const started = performance.now();
    try {
      const handle = (): Promise<unknown> => invoke(invocation, 'handle', []);
      await (app?.has(JobTracer) ? app.make(JobTracer).job(this.#attempt, handle) : handle());
    } catch (error) {
      const isHandedBack = stopping.isAborted && causeChain(error).includes(stopping.reason);
      if (!isHandedBack) return this.#retryOrFail(envelope, asError(error));
      this.#releaseDelayMs ??= 0;
    }
    if (this.#releaseDelayMs !== undefined) return this.#release(this.#releaseDelayMs);
    const durationMs = performance.now() - started;
    if (!(await this.#end({ status: 'succeeded' }))) return;
    this.#emit(JobProcessed, durationMs);
    if (observers.has('after')) await observers.call('after', [connection, this.#observed()], this.#report);
  }

  #prepare(envelope: JobEnvelope, fields: Record<string, unknown>): Invocation {
    const { jobs, resolve, settings, stopping, coordination, leaseMs } = this.#parts;
    const type = jobs.get(envelope.name);
    return {
      type,
      job: revive(type, envelope.tries === undefined ? fields : { ...fields, tries: envelope.tries }),
      attempt: this.#attempt,
      resolve,
      timeoutMs: envelope.timeoutMs ?? settings.timeoutMs,
      leaseLost: this.#lease.lost,
      stopping,
      exposed: this.#exposed,
      coordination,
      leaseMs,
      wasTakenOver: this.#reservation.takeovers > 0,
      report: this.#report,
      release: (delayMs) => (this.#releaseDelayMs = delayMs),
      backOff: (delayMs) => (this.#backoffMs = delayMs),
    };
  }

  async #skip(): Promise<void> {
    if (await this.#end({ status: 'skipped' })) this.#emit(JobSkipped);
  }

  async #release(delayMs: number): Promise<void> {
    // A job that only made way for a shutdown keeps its place. Any other would starve those behind it.
    const keepsPlace = delayMs === 0 && this.#parts.stopping.isAborted;
    if (await this.#lease.asHolder((job) => job.release(job.failures, keepsPlace ? undefined : delayMs))) {
      this.#emit(JobReleased, delayMs);
    }
  }

  async #retryOrFail(envelope: JobEnvelope, error: Error): Promise<void> {
    const { tries = this.#parts.settings.tries, backoffMs = this.#parts.settings.backoffMs } = envelope;
    const { attempts } = this.#attempt;
    if (attempts >= tries) return this.#fail(envelope, error);
    const delayMs = this.#backoffMs ?? backoffMs[attempts - 1] ?? backoffMs.at(-1) ?? 0;
    if (await this.#lease.asHolder((job) => job.release(attempts, delayMs))) {
      this.#emit(JobAttemptFailed, error, delayMs);
    }
  }

  /** `failed` runs before the failure is recorded, so that a crash between the two cannot skip it. */
  async #fail(envelope: JobEnvelope, error: Error): Promise<void> {
    // A new instance, since an attempt that ignored its timeout may still be running on the old one.
    const invocation = await decodePayload(this.#reservation, envelope, this.#parts.codec)
      .then((fields) => this.#prepare(envelope, fields))
      .catch(this.#report);
    if (invocation && typeof Reflect.get(invocation.job, 'failed') === 'function') {
      if (!(await this.#lease.asHolder((job) => job.renew()))) return;
      await invoke({ ...invocation, release: refuseRelease }, 'failed', [error]).catch(this.#report);
    }
    await this.#bury(error);
  }

  async #bury(error: Error): Promise<void> {
    if (!(await this.#end({ status: 'failed', error }))) return;
    const { observers, connection } = this.#parts;
    this.#failure = error;
    this.#emit(JobFailed, error);
    await observers.call('failing', [connection, this.#observed(), error], this.#report);
  }

  /** The job leaves its queue last, so a crash repeats these steps and never omits one. */
  #end(outcome: JobOutcome): Promise<boolean> {
    const leave = (): Promise<boolean> =>
      this.#lease.asHolder((job) =>
        outcome.status === 'failed' ? job.fail(errorText(outcome.error)) : this.#complete(job),
      );
    if (!this.#metadata && !this.#uniqueLock) return leave();
    return this.#settle(outcome).then((isSettled) => isSettled && leave());
  }

  async #settle(outcome: JobOutcome): Promise<boolean> {
    const [metadata, lock] = [this.#metadata, this.#uniqueLock];
    if (!(await this.#lease.asHolder((job) => job.renew()))) return false;
    if (metadata) await this.#lease.insist(() => this.#parts.hooks.settle(this.#attempt, metadata, outcome));
    if (lock) await this.#lease.insist(() => lock.release());
    return true;
  }

  #emit<Details extends unknown[]>(
    type: new (attempt: JobAttempt, ...details: Details) => object,
    ...details: Details
  ): void {
    const { events } = this.#parts;
    if (events?.hasListeners(type as never)) events.emit(new type(this.#attempt, ...details));
  }

  #observed(): ObservedJob {
    return { ...this.#attempt, displayName: () => this.#attempt.jobName };
  }

  readonly #report = (error: unknown): undefined => {
    this.#parts.calls.report(error);
  };
}

function abandoned({ name, takeovers }: Reservation): TenonError {
  return new TenonError('E_JOB_ABANDONED', `${takeovers} workers in a row died or went silent on ${name}.`, {
    hint: 'The job may crash its process, use up its memory, or block the event loop for longer than the lease.',
  });
}
