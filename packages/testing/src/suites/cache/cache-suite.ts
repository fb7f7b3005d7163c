import type { Clock } from '@tenonjs/contracts';
import { closeAll, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { SuiteCase } from '../suite-case.js';
import { atomicCases, nonAtomicCases } from './atomic-cases.js';
import type { CacheCases, CacheUnderTest } from './cache-case.js';
import { rememberCases } from './remember-cases.js';
import { tagCases } from './tag-cases.js';
import { valueCases } from './value-cases.js';

/** Every call must reach the same data, as a second process would. The suite closes what it is given. */
export type CacheFactory = (options: {
  prefix: string;
  clock: Clock;
}) => CacheUnderTest | Promise<CacheUnderTest>;

export interface CacheSuiteOptions {
  /** False for a driver without `swap`, which must then refuse whatever needs it. */
  atomic?: boolean | undefined;
}

/** The cases move the clock far ahead, which expires other entries too: give them a store of their own. */
export function cacheSuite(factory: CacheFactory, options: CacheSuiteOptions = {}): SuiteCase[] {
  refuseUnknownOptions('cacheSuite()', options, ['atomic']);
  const cases = {
    ...valueCases,
    ...tagCases,
    ...rememberCases,
    ...(options.atomic === false ? nonAtomicCases : atomicCases),
  };
  return Object.entries(cases).map(([name, check]) => ({ name, run: () => runCase(factory, check) }));
}

async function runCase(factory: CacheFactory, check: CacheCases[string]): Promise<void> {
  const prefix = `suite-${crypto.randomUUID()}`;
  let now = Date.now();
  const clock: Clock = { now: () => now };
  const opened: CacheUnderTest[] = [];
  const open = async (suffix: string): Promise<CacheUnderTest> => {
    const cache = await factory({ prefix: prefix + suffix, clock });
    opened.push(cache);
    return cache;
  };
  const travel = (seconds: number): void => void (now += seconds * 1000);
  try {
    await check({ cache: await open(''), other: await open(''), open, clock, travel });
  } finally {
    await closeAll(opened.map((cache) => () => cache[Symbol.asyncDispose]()));
  }
}
