import { isDate } from 'node:util/types';
import { TenonError, toMilliseconds, type Duration, type Ttl } from '@tenonjs/contracts';
import { invalidOption } from './errors.js';

/** The last moment that a Date can hold. */
const END_OF_TIME = 8.64e15;

/** When something written at `now` ends. A negative number has passed, as `deadline - now` may have. */
export function expiryOf(ttl: Ttl | undefined, now: number): number {
  if (ttl === undefined || ttl === null) return Infinity;
  if (typeof ttl === 'number' && ttl < 0) return now;
  if (!isDate(ttl)) return Math.min(now + toMilliseconds(ttl), END_OF_TIME);
  if (!Number.isNaN(ttl.getTime())) return ttl.getTime();
  throw new TenonError('E_INVALID_DURATION', 'An invalid Date is not a time to live.', {
    hint: "Give a valid Date, seconds as a number, or text such as '10m'.",
  });
}

export function positiveMilliseconds(option: string, duration: Duration | (string & {})): number {
  const milliseconds = toMilliseconds(duration);
  if (milliseconds === 0) throw invalidOption(option, duration, 'a duration longer than 0');
  return milliseconds;
}

/** A timer that is set for longer than this fires at once. */
export function timerDelay(milliseconds: number): number {
  return Math.max(1, Math.min(milliseconds, 2 ** 31 - 1));
}
