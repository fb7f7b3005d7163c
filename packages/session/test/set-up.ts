import { afterAll, expect } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { memoryDriver } from '../src/drivers/memory.js';
import { createSessions } from '../src/index.js';

export const KEY = 'a-key-for-tests-that-is-long-enough';
export const coded = (code) => expect.objectContaining({ code });
export const folder = temporaryFolders(afterAll);

/** Sessions with a clock that stands still until `travel` is called. */
export function open({ driver = memoryDriver(), ...options } = {}) {
  let now = Date.now();
  const sessions = createSessions({ driver, key: KEY, clock: { now: () => now }, ...options });
  /** Gives the `Set-Cookie` header, which also serves as a `Cookie` header. */
  async function visit(cookie, work = () => {}) {
    const session = await sessions.start(cookie);
    work(session);
    return sessions.commit(session);
  }
  return { sessions, driver, visit, travel: (seconds) => (now += seconds * 1000) };
}
