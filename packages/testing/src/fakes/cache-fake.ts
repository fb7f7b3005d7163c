import type { CacheEntries, CacheRepository } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { differenceOf, type Expected } from '../checks/subject.js';
import { fail, show } from '../failure.js';
import { overlay, realOf } from './overlay.js';

interface EntryOptions {
  tags?: string | readonly string[] | undefined;
}

export interface CacheAssertions {
  /** The value is compared as `deepEquals` does. */
  assertHas(key: string, value?: Expected, options?: EntryOptions): Promise<void>;
  assertMissing(key: string, options?: EntryOptions): Promise<void>;
}

/** Adds assertions to a cache, which would usually be on the memory driver. */
export function fakeCache<Real extends CacheRepository>(given: Real): Real & CacheAssertions {
  const cache = realOf(given);

  function entriesOf(options: EntryOptions): CacheEntries {
    refuseUnknownOptions('A cache assertion', options, ['tags']);
    return options.tags === undefined ? cache : cache.tags(options.tags);
  }

  return overlay(cache, {
    async assertHas(key, value, options = {}) {
      const entries = entriesOf(options);
      if (await entries.missing(key)) fail(`The cache should hold ${show(key)}, but does not.`);
      if (value === undefined) return;
      const difference = differenceOf(await entries.get(key), value, { label: `cache.get(${show(key)})` });
      if (difference !== undefined) fail(difference);
    },
    async assertMissing(key, options = {}) {
      const entries = entriesOf(options);
      if (await entries.has(key))
        fail(`The cache should not hold ${show(key)}, but it is ${show(await entries.get(key))}.`);
    },
  } satisfies CacheAssertions);
}
