import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, expect } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { memoryDriver } from '../src/drivers/memory.js';
import { createCache } from '../src/index.js';

export const coded = (code) => expect.objectContaining({ code });
export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const folder = temporaryFolders(afterAll);

const cleanUps = [];
export const afterTest = (cleanUp) => cleanUps.push(cleanUp);
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** A cache with a clock that stands still until `travel` is called. */
export function open(driver = memoryDriver(), options = {}) {
  let now = Date.now();
  const errors = [];
  const clock = { now: () => now };
  const cache = createCache({ driver, clock, onError: (error) => errors.push(error), ...options });
  afterTest(() => cache.close());
  return { cache, driver, clock, errors, travel: (seconds) => (now += seconds * 1000) };
}

export async function keysIn(driver, space) {
  const keys = [];
  for await (const batch of driver.keys(space)) keys.push(...batch);
  return keys;
}

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

/** The driver with some of its methods replaced. */
export function altered(driver, changes) {
  const names = ['get', 'put', 'forget', 'flush', 'swap'];
  return { ...Object.fromEntries(names.map((name) => [name, driver[name].bind(driver)])), ...changes };
}
