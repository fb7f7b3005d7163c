import { createHash } from 'node:crypto';
import {
  TenonError,
  type AsyncCodec,
  type Encoded,
  type JobEnvelope,
  type PushOptions,
  type SealedJob,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { OutgoingJob, StoredJob } from './driver.js';
import { codeOf } from './code-of.js';
import { newJobStamp } from './job-stamp.js';
import type { Handles, JobClass, JobOptions } from './job-types.js';
import { backoffList, invalidOption, milliseconds, queueName, wholeNumber } from './option-checks.js';

/** Well inside the 16 MiB that MariaDB takes in one packet by default, even with every byte escaped. */
const MAX_ENVELOPE_BYTES = 4 * 1024 * 1024;
const OPTION_FIELDS = ['tries', 'backoff', 'timeout', 'queue', 'connection', 'delay', 'uniqueFor'];
const LARAVEL_ONLY_OPTIONS = ['retryUntil', 'maxExceptions', 'failOnTimeout', 'deleteWhenMissingModels'];
const RUN_MEMBERS = new Set(['jobId', 'attempts', 'signal', 'stopping', 'release', 'batch']);
/** Shaped like a UUID, which keeps it apart from BullMQ's own keys and numbers. */
const JOB_ID = /^(?!stalled-check$)(?=.{1,64}$)\w+-[\w-]+$/;
const JOB_NAME = /^\P{C}{1,200}$/u;

type Draft = { -readonly [Field in keyof JobEnvelope]?: JobEnvelope[Field] };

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
export function capturePayload(job: Handles, codec: AsyncCodec): void {
  captured.set(job, encodePayload(job, nameOfJob(job), codec));
}

export function seal(job: Handles & JobOptions, options: PushOptions, codec: AsyncCodec): JobEnvelope {
  const name = nameOfJob(job);
  refuseIgnoredOptions(job, name);
  const { tries = job.tries, timeout = job.timeout, backoff = job.backoff, metadata } = options;
  const { requestId, traceparent } = currentContext();
  const payload = captured.get(job) ?? encodePayload(job, name, codec);
  captured.delete(job);
  const { id, dispatchedAt } = newJobStamp();
  // Field by field, since a conditional spread costs more than all the rest.
  const envelope: Draft = { version: 1, id, name, payload };
  if (tries !== undefined) envelope.tries = wholeNumber(`${name}.tries`, tries, 1);
  if (timeout !== undefined) envelope.timeoutMs = milliseconds(`${name}.timeout`, timeout);
  if (backoff !== undefined) envelope.backoffMs = backoffList(`${name}.backoff`, backoff);
  if (metadata !== undefined) envelope.metadata = copyOfMetadata(metadata);
  if (requestId !== undefined) envelope.requestId = requestId;
  if (traceparent !== undefined) envelope.traceparent = traceparent;
  envelope.dispatchedAt = dispatchedAt;
  return envelope as JobEnvelope;
}

function refuseIgnoredOptions(job: Handles, name: string): void {
  const misplaced = OPTION_FIELDS.find((field) => field in job.constructor);
  if (misplaced) {
    throw new TenonError('E_JOB_INVALID', `${name}.${misplaced} is static, so it would have no effect.`, {
      hint: `Make it a field of the instance: ${misplaced} = ...`,
    });
  }
  const foreign = LARAVEL_ONLY_OPTIONS.find((field) => field in job);
  if (foreign) {
    throw new TenonError(
      'E_JOB_INVALID',
      `${name} sets ${foreign}, an option that Tenon's jobs do not have.`,
      {
        hint: `Use ${OPTION_FIELDS.join(', ')} or middleware, or rename the field if it is payload.`,
      },
    );
  }
}

export function uniquenessOf(job: JobOptions, name: string): JobEnvelope['unique'] {
  if (job.uniqueId === undefined) {
    if (job.uniqueFor === undefined) return undefined;
    throw invalidOption(`${name}.uniqueFor`, job.uniqueFor, 'the job a uniqueId() method too');
  }
  const id = typeof job.uniqueId === 'function' ? job.uniqueId() : undefined;
  if (!['string', 'number', 'bigint'].includes(typeof id)) {
    throw invalidOption(`The result of ${name}.uniqueId()`, id, 'a method that returns text or a number');
  }
  const forMs = milliseconds(`${name}.uniqueFor`, job.uniqueFor ?? '1h');
  if (forMs === 0) throw invalidOption(`${name}.uniqueFor`, job.uniqueFor, 'a duration above 0');
  return { key: createHash('sha256').update(`${name}\n${id}`).digest('hex'), forMs };
}

/** Checks it too, since a sealed job may have been stored anywhere. */
export function outgoing(sealed: SealedJob): OutgoingJob {
  const { id, name, version } = Object(sealed?.envelope) as Partial<JobEnvelope>;
  if (version !== 1 || !matches(JOB_ID, id) || !matches(JOB_NAME, name)) {
    throw invalidOption('A sealed job', sealed, 'what seal() returned');
  }
  const envelope = JSON.stringify(sealed.envelope);
  const bytes = Buffer.byteLength(envelope);
  if (bytes > MAX_ENVELOPE_BYTES) {
    throw new TenonError('E_JOB_TOO_LARGE', `${name} takes ${bytes} bytes, and a job may take 4 MiB.`, {
      hint: 'Store the data in a file or a table, and give the job its path or id.',
    });
  }
  const queue = queueName(`The queue of ${name}`, sealed.queue);
  return { id, name, queue, envelope, delayMs: wholeNumber(`The delay of ${name}`, sealed.delayMs, 0) };
}

export function openEnvelope(job: StoredJob): JobEnvelope {
  let envelope: Partial<Record<keyof JobEnvelope, unknown>>;
  try {
    envelope = Object(JSON.parse(job.envelope));
  } catch (cause) {
    throw unreadable(job, 'it is not JSON', cause);
  }
  const { version, name, tries = 1, timeoutMs = 0, backoffMs = [], requestId = '', metadata = {} } = envelope;
  const { key, forMs } = (envelope.unique ?? { key: '', forMs: 0 }) as Record<string, unknown>;
  if (version !== 1) {
    const shown =
      version && typeof version === 'object' ? 'an object' : JSON.stringify(version)?.slice(0, 20);
    throw unreadable(job, `its version is ${shown}, not 1`);
  }
  const isSound =
    typeof name === 'string' &&
    typeof requestId === 'string' &&
    typeof key === 'string' &&
    isRecord(metadata) &&
    Array.isArray(backoffMs) &&
    [tries, timeoutMs, forMs, ...backoffMs].every((count) => Number.isSafeInteger(count) && count >= 0);
  if (!isSound) throw unreadable(job, 'a field is missing or has the wrong type');
  return envelope as JobEnvelope;
}

export function decodePayload(
  job: StoredJob,
  envelope: JobEnvelope,
  codec: AsyncCodec,
): Promise<Record<string, unknown>> {
  return codec.decode(envelope.payload).then(
    (fields) => {
      // By its tag, since a stored Date or Set is an object too.
      if (Object.prototype.toString.call(fields) === '[object Object]')
        return fields as Record<string, unknown>;
      throw unreadable(job, 'its payload is not an object');
    },
    (cause: unknown) => {
      if (codeOf(cause) !== 'E_VALUE_UNREADABLE') throw cause;
      throw unreadable(job, 'its payload is damaged or holds an unknown type', cause);
    },
  );
}

function copyOfMetadata(metadata: unknown): Record<string, unknown> {
  if (!isRecord(metadata)) throw invalidOption('metadata', metadata, 'an object of JSON by hook name');
  const json = JSON.stringify(metadata, function (this: Record<string, unknown>, key, converted: unknown) {
    if (isJson(this[key])) return converted;
    throw invalidOption(`"${key}" in a job's metadata`, this[key], 'JSON, or pass it through queue.codec');
  });
  return JSON.parse(json) as Record<string, unknown>;
}

function isJson(value: unknown): boolean {
  if (typeof value !== 'object') {
    return ['string', 'boolean', 'undefined'].includes(typeof value) || Number.isFinite(value);
  }
  if (value === null || Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function matches(pattern: RegExp, value: unknown): value is string {
  return typeof value === 'string' && pattern.test(value);
}

function encodePayload(job: Handles, name: string, codec: AsyncCodec): Encoded {
  const fields = Object.entries(job).filter(([field]) => !OPTION_FIELDS.includes(field));
  // A class that does not extend `Job` has none of them to hide.
  const inherited = Object.getPrototypeOf(job) as object;
  const clash = fields.find(([field]) => RUN_MEMBERS.has(field) && field in inherited);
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
