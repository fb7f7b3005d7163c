import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';

export interface BroadcastLimits {
  /** Of one connection. */
  readonly channels: number;
  /** Of one message's data, as JSON. */
  readonly payloadBytes: number;
  /** What may wait for one client before it is dropped. */
  readonly unreadBytes: number;
  /** Open streams in one process. */
  readonly connections: number;
}

const DEFAULT_LIMITS: BroadcastLimits = {
  channels: 20,
  payloadBytes: 64 * 1024,
  unreadBytes: 1024 * 1024,
  connections: 10_000,
};

export function limitsOf(given: Partial<BroadcastLimits> = {}): BroadcastLimits {
  refuseUnknownOptions("The broadcaster's limits", given, Object.keys(DEFAULT_LIMITS));
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof BroadcastLimits)[]) {
    limits[name] = given[name] ?? limits[name];
    if (!Number.isSafeInteger(limits[name]) || limits[name] < 1)
      throw invalidSetting(`limits.${name}`, 'a whole number from 1');
  }
  if (limits.unreadBytes < limits.payloadBytes)
    throw invalidSetting('limits.unreadBytes', 'at least limits.payloadBytes');
  return limits;
}

/** For a timer, which takes a longer delay than it can hold for none at all. */
export function delayOf(name: string, duration: Duration | (string & {})): number {
  const milliseconds = toMilliseconds(duration);
  if (milliseconds > 0 && milliseconds <= 86_400_000) return milliseconds;
  throw invalidSetting(name, 'a duration above 0 and up to a day');
}

export function invalidSetting(name: string, wanted: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The broadcasting option ${name} must be ${wanted}.`, {
    hint: 'Mend it where the broadcaster or its driver is set up.',
  });
}
