import { afterEach, expect } from '@jest/globals';
import { memoryDriver } from '../../src/broadcasting/drivers/memory.js';
import { createBroadcaster } from '../../src/broadcasting/index.js';

export const coded = (code) => expect.objectContaining({ code });

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((broadcaster) => broadcaster.close())));

/** On the memory driver, with a count of how often that is listening. A request names its user in `x-user`. */
export function open(options = {}) {
  const memory = memoryDriver();
  const state = { listening: 0, errors: [] };
  const driver = {
    ...memory,
    async listen(listener) {
      const stop = await memory.listen(listener);
      state.listening++;
      return () => {
        state.listening--;
        stop();
      };
    },
  };
  const broadcaster = createBroadcaster({
    driver,
    user: ({ headers }) => (headers.has('x-user') ? { id: headers.get('x-user') } : undefined),
    onError: (error) => state.errors.push(error),
    ...options,
  });
  opened.push(broadcaster);
  const get = (query, init = {}) =>
    broadcaster.handler(new Request(`http://localhost/broadcasting?${query}`, init));
  return { broadcaster, driver, state, get };
}
