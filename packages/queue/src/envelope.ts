import { TenonError, type Encoded, type JobEnvelope } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { createCodec } from '@tenonjs/contracts/support';
import type { StoredJob } from './driver.js';
import type { Handles, JobClass, JobOptions } from './job-types.js';
import { backoffList, milliseconds, wholeNumber } from './option-checks.js';

/** Well inside the 16 MiB that MariaDB takes in one packet by default, even with every byte escaped. */
const MAX_ENVELOPE_BYTES = 4 * 1024 * 1024;
const OPTION_FIELDS = new Set(['tries', 'backoff', 'timeout', 'queue', 'connection', 'delay']);
const RUN_MEMBERS = new Set(['jobId', 'attempts', 'signal', 'stopping', 'release']);
const JOB_NAME = /^\P{C}{1,200}$/u;

const codec = createCodec();
const captured = new WeakMap<object, Encoded>();

/** A subclass is a job of its own, so it does not inherit its parent's `jobName`. */
export function storedName(type: JobClass): string {
  const name = Object.hasOwn(type, 'jobName') ? type.jobName : type.name;
  if (typeof name === 'string' && JOB_NAME.test(name)) return name;
  throw new TenonError('E_JOB_INVALID', 'A job class has no name that it can be stored under.', {
    hint: 'Name the class, or give it a static jobName of up to 200 characters.',
  });
}

export function nameOfJob(job: Handles): string {
  const type = (Object.getPrototypeOf(job ?? {}) as { constructor?: JobClass } | null)?.constructor;
  if (typeof (type?.prototype as Partial<Handles> | undefined)?.handle === 'function')
    return storedName(type!);
  throw new TenonError('E_JOB_INVALID', 'Only an instance of a class with a handle method can be queued.', {
    hint: 'Extend Job, and push an instance: queue.push(new SendInvoice(42)).',
  });
}

/** Fixes the payload as it is now, for the envelope that is sealed next. */
export function capturePayload(job: Handles): void {
  captured.set(job, encodePayload(job, nameOfJob(job)));
}

export function seal(job: Handles & JobOptions, name: string, queue: string): StoredJob {
  const { tries, timeout, backoff } = job;
  const envelope: JobEnvelope = {
    version: 1,
    id: crypto.randomUUID(),
    name,
    payload: captured.get(job) ?? encodePayload(job, name),
    tries: tries === undefined ? undefined : wholeNumber(`${name}.tries`, tries, 1),
    timeoutMs: timeout === undefined ? undefined : milliseconds(`${name}.timeout`, timeout),
    backoffMs: backoff === undefined ? undefined : backoffList(`${name}.backoff`, backoff),
    requestId: currentContext().requestId,
    dispatchedAt: new Date().toISOString(),
  };
  captured.delete(job);
  const json = JSON.stringify(envelope);
  const bytes = Buffer.byteLength(json);
  if (bytes > MAX_ENVELOPE_BYTES) {
    throw new TenonError('E_JOB_TOO_LARGE', `${name} takes ${bytes} bytes, and a job may take 4 MiB.`, {
      hint: 'Store the data in a file or a table, and give the job its path or id.',
    });
  }
  return { id: envelope.id, name, queue, envelope: json };
}

export function openEnvelope(job: StoredJob): JobEnvelope {
  let envelope: Partial<Record<keyof JobEnvelope, unknown>>;
  try {
    envelope = Object(JSON.parse(job.envelope));
  } catch (cause) {
    throw unreadable(job, 'it is not JSON', cause);
  }
  const { version, name, payload, tries = 1, timeoutMs = 0, backoffMs = [], requestId = '' } = envelope;
  if (version !== 1) throw unreadable(job, `its version is ${JSON.stringify(version)?.slice(0, 20)}, not 1`);
  const isSound =
    typeof name === 'string' &&
    typeof requestId === 'string' &&
    typeof payload === 'object' &&
    payload !== null &&
    !Array.isArray(payload) &&
    Array.isArray(backoffMs) &&
    [tries, timeoutMs, ...backoffMs].every((count) => Number.isSafeInteger(count) && count >= 0);
  if (!isSound) throw unreadable(job, 'a field is missing or has the wrong type');
  return envelope as JobEnvelope;
}

export function decodePayload(job: StoredJob, envelope: JobEnvelope): Record<string, unknown> {
  try {
    return codec.decode(envelope.payload) as Record<string, unknown>;
  } catch (cause) {
    throw unreadable(job, 'its payload is damaged or holds an unknown type', cause);
  }
}

function encodePayload(job: Handles, name: string): Encoded {
  const fields = Object.entries(job).filter(([field]) => !OPTION_FIELDS.has(field));
  const clash = fields.find(([field]) => RUN_MEMBERS.has(field));
  if (clash) {
    throw new TenonError('E_JOB_INVALID', `${name} has a field "${clash[0]}", which hides Job's own.`, {
      hint: `Rename it. These names are taken: ${[...RUN_MEMBERS].join(', ')}.`,
    });
  }
  return codec.encode(Object.fromEntries(fields), name);
}

function unreadable(job: StoredJob, reason: string, cause?: unknown): TenonError {
  return new TenonError('E_JOB_UNREADABLE', `Cannot read the job ${job.id}: ${reason}.`, {
    hint: 'It is kept whole among the failed jobs. If a later release wrote it, upgrade the worker and retry it.',
    ...(cause !== undefined && { cause }),
  });
}
