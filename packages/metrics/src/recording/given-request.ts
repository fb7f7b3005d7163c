import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidMetric } from '../errors.js';
import type { ServedRequest } from './recorder.js';

export interface RequestMetric extends ServedRequest {
  readonly ip?: string | undefined;
  /** By default, whether the status is 400 or more. */
  readonly isError?: boolean | undefined;
  /** Now, by default. */
  readonly time?: Date | undefined;
}

/** A request under the names that `GET /metrics/api` uses. */
export interface ApiMetric {
  readonly endpoint: string;
  readonly method: string;
  /** In milliseconds. */
  readonly response_time: number;
  readonly status_code: number;
  readonly is_error?: boolean | undefined;
  /** Seconds since 1970. */
  readonly timestamp?: number | undefined;
  readonly ip?: string | undefined;
}

const FIELDS = ['method', 'route', 'status', 'milliseconds', 'requestId', 'ip', 'isError', 'time'];
const API_FIELDS = ['endpoint', 'method', 'response_time', 'status_code', 'is_error', 'timestamp', 'ip'];
const LONGEST_MS = 1e12;
const DAY_MS = 86_400_000;

/** One value that a database refuses would hold up every later flush, so each is checked at the door. */
export function checkRequest(request: RequestMetric, now: number): void {
  refuseUnknownOptions('A recorded request', request, FIELDS);
  const { method, status, milliseconds, isError = false, time } = request;
  if (typeof method !== 'string') throw invalidMetric("A request's method", method, 'text such as GET');
  if (!Number.isInteger(status) || status < 100 || status > 999)
    throw invalidMetric("A request's status", status, 'a whole number from 100 to 999');
  if (typeof milliseconds !== 'number' || !(milliseconds >= 0 && milliseconds <= LONGEST_MS))
    throw invalidMetric("A request's duration", milliseconds, 'milliseconds, from 0 up');
  if (typeof isError !== 'boolean') throw invalidMetric("A request's error flag", isError, 'true or false');
  for (const field of ['route', 'ip', 'requestId'] as const) {
    if (typeof (request[field] ?? '') !== 'string')
      throw invalidMetric(`A request's ${field}`, request[field], 'text, or leave it out');
  }
  if (time === undefined) return;
  const at = typeof time?.getTime === 'function' ? time.getTime() : Number.NaN;
  if (!(at >= 0 && at <= now + DAY_MS))
    throw invalidMetric("A request's time", time, 'a time in the past: a Date, or as a timestamp, seconds');
}

export function fromApiMetric(metric: ApiMetric): RequestMetric {
  refuseUnknownOptions('A recorded metric', metric, API_FIELDS);
  const { endpoint, method, response_time, status_code, is_error, timestamp, ip } = metric;
  const time = timestamp === undefined ? undefined : new Date(timestamp * 1000);
  return {
    route: endpoint,
    method,
    milliseconds: response_time,
    status: status_code,
    isError: is_error,
    time,
    ip,
  };
}
