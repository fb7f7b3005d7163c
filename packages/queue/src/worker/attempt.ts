import {
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobProcessing,
  JobReleased,
  TenonError,
  type JobAttempt,
  type JobEnvelope,
} from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { Reservation } from '../driver.js';
import { decodePayload, openEnvelope } from '../envelope.js';
import { refuseRelease } from '../job-run.js';
import { revive } from '../revive.js';
import type { DriverCalls } from './driver-calls.js';
import { asError, causeChain, errorText } from './error-text.js';
import { invoke, type Invocation } from './invoke.js';
import { Lease } from './lease.js';
import type { WorkerParts } from './parts.js';
import type { WorkSettings } from './work-options.js';

export interface AttemptParts extends WorkerParts {
  readonly settings: WorkSettings;
  readonly calls: DriverCalls;
  readonly stopping: AbortSignal;
}

/** Takes one reserved job to its outcome, and records that outcome. */
export class Attempt {
  readonly #parts: AttemptParts;
  readonly #reservation: Reservation;
  readonly #lease: Lease;
  readonly #attempt: JobAttempt;
  #releaseDelayMs: number | undefined;

  constructor(parts: AttemptParts, reservation: Reservation) {
    this.#parts = parts;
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

  /** Never rejects: what goes wrong around the job is reported. */
  async run(): Promise<void> {
    const { app, calls } = this.#parts;
    const { jobId, jobName } = this.#attempt;
    let requestId: string | undefined;
    let work: () => Promise<void>;
    try {
      const envelope = openEnvelope(this.#reservation);
      requestId = envelope.requestId;
      work = () => this.#process(envelope);
    } catch (error) {
      work = () => this.#bury(asError(error));
    }
    await withFreshContext({ app, requestId, log: { jobId, jobName } }, async () => {
      try {
        await (app ? app.runInScope(work) : work());
      } catch (error) {
        calls.report(error);
      } finally {
        this.#lease.end();
      }
    });
  }

  async #process(envelope: JobEnvelope): Promise<void> {
    const { maxTakeovers, stopping } = this.#parts;
    const { takeovers } = this.#reservation;
    let invocation: Invocation;
    try {
      invocation = this.#prepare(envelope);
    } catch (error) {
      return this.#bury(asError(error));
    }
    // One takeover more than that means that the `failed` method kills its worker too.
    if (takeovers > maxTakeovers + 1) return this.#bury(this.#abandoned());
    if (takeovers > maxTakeovers) return this.#fail(envelope, this.#abandoned());

    this.#emit(JobProcessing);
    const started = performance.now();
    try {
      await invoke(invocation, 'handle', []);
    } catch (error) {
      const isHandedBack = stopping.aborted && causeChain(error).includes(stopping.reason);
      if (!isHandedBack) return this.#retryOrFail(envelope, asError(error));
      this.#releaseDelayMs ??= 0;
    }
    if (this.#releaseDelayMs !== undefined) return this.#release(this.#releaseDelayMs);
    const durationMs = performance.now() - started;
    if (await this.#lease.asHolder((job) => job.complete())) this.#emit(JobProcessed, durationMs);
  }

  #prepare(envelope: JobEnvelope): Invocation {
    const { jobs, resolve, settings, stopping } = this.#parts;
    const type = jobs.get(envelope.name);
    const fields = decodePayload(this.#reservation, envelope);
    return {
      type,
      job: revive(type, envelope.tries === undefined ? fields : { ...fields, tries: envelope.tries }),
      attempt: this.#attempt,
      resolve,
      timeoutMs: envelope.timeoutMs ?? settings.timeoutMs,
      leaseLost: this.#lease.lost,
      stopping,
      release: (delayMs) => (this.#releaseDelayMs = delayMs),
    };
  }

  async #release(delayMs: number): Promise<void> {
    // A job that only made way for a shutdown keeps its place. Any other would starve those behind it.
    const keepsPlace = delayMs === 0 && this.#parts.stopping.aborted;
    if (await this.#lease.asHolder((job) => job.release(job.failures, keepsPlace ? undefined : delayMs))) {
      this.#emit(JobReleased, delayMs);
    }
  }

  async #retryOrFail(envelope: JobEnvelope, error: Error): Promise<void> {
    const { tries = this.#parts.settings.tries, backoffMs = this.#parts.settings.backoffMs } = envelope;
    const { attempts } = this.#attempt;
    if (attempts >= tries) return this.#fail(envelope, error);
    const delayMs = backoffMs[attempts - 1] ?? backoffMs.at(-1) ?? 0;
    if (await this.#lease.asHolder((job) => job.release(attempts, delayMs))) {
      this.#emit(JobAttemptFailed, error, delayMs);
    }
  }

  /** `failed` runs before the failure is recorded, so that a crash between the two cannot skip it. */
  async #fail(envelope: JobEnvelope, error: Error): Promise<void> {
    // A new instance, since an attempt that ignored its timeout may still be running on the old one.
    const invocation = { ...this.#prepare(envelope), release: refuseRelease };
    if (typeof Reflect.get(invocation.job, 'failed') === 'function') {
      if (!(await this.#lease.asHolder((job) => job.renew()))) return;
      try {
        await invoke(invocation, 'failed', [error]);
      } catch (hookError) {
        this.#parts.calls.report(hookError);
      }
    }
    await this.#bury(error);
  }

  async #bury(error: Error): Promise<void> {
    if (await this.#lease.asHolder((job) => job.fail(errorText(error)))) this.#emit(JobFailed, error);
  }

  #emit<Details extends unknown[]>(
    type: new (attempt: JobAttempt, ...details: Details) => object,
    ...details: Details
  ): void {
    const { events } = this.#parts;
    if (events?.hasListeners(type as never)) events.emit(new type(this.#attempt, ...details));
  }

  #abandoned(): TenonError {
    const { name, takeovers } = this.#reservation;
    return new TenonError(
      'E_JOB_ABANDONED',
      `${takeovers} workers in a row died or went silent on ${name}.`,
      {
        hint: 'The job may crash its process, use up its memory, or block the event loop for longer than the lease.',
      },
    );
  }
}
