import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from '../errors.js';

const COUNTS = {
  bodyBytes: 1024 * 1024,
  queryLength: 50_000,
  tokens: 5000,
  depth: 12,
  aliases: 30,
  selections: 2000,
  repeats: 100,
  variableDepth: 32,
  resultValues: 250_000,
  subscriptions: 100,
  bufferedBytes: 4 * 1024 * 1024,
};

const DURATIONS: Record<'connectTimeout' | 'heartbeat' | 'reauthenticate' | 'maxAge', Duration> = {
  connectTimeout: '5s',
  heartbeat: '15s',
  reauthenticate: '1m',
  maxAge: '10m',
};

const LONGEST_TIMER = 2 ** 31 - 1;

export type GraphQLLimits = { readonly [Name in keyof typeof COUNTS]?: number | undefined } & {
  readonly [Name in keyof typeof DURATIONS]?: Duration | undefined;
};

/** Durations are in milliseconds. */
export type Limits = Readonly<Record<keyof GraphQLLimits, number>>;

export function resolveLimits(given: GraphQLLimits = {}): Limits {
  refuseUnknownOptions('limits', given, Object.keys({ ...COUNTS, ...DURATIONS }));
  const limits = {} as Record<keyof Limits, number>;
  for (const name of Object.keys(COUNTS) as (keyof typeof COUNTS)[]) {
    limits[name] = checkCount(`limits.${name}`, given[name] ?? COUNTS[name]);
  }
  for (const name of Object.keys(DURATIONS) as (keyof typeof DURATIONS)[]) {
    limits[name] = toMilliseconds(given[name] ?? DURATIONS[name]);
    if (limits[name] === 0 || limits[name] > LONGEST_TIMER) {
      throw invalidOption(`limits.${name}`, given[name], 'a duration from 1ms to 24d');
    }
  }
  return limits;
}

export function checkCount(option: string, value: number): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw invalidOption(option, value, 'a whole number from 1');
}
