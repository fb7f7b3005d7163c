import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { CacheDriver } from '../driver.js';

/** Turns caching off: every read is a miss. */
export function nullDriver(options: Record<string, never> = {}): CacheDriver {
  refuseUnknownOptions('The null cache driver', options, []);
  return { keepsNothing: true, get: () => undefined, put() {}, forget() {}, flush() {} };
}
