import { afterEach, expect } from '@jest/globals';
import { createMetrics } from '../src/index.js';

export const NOON = Date.UTC(2030, 5, 15, 12);
export const coded = (code) => expect.objectContaining({ code });

const opened = [];
afterEach(async () => {
  for (const metrics of opened.splice(0)) await metrics.close().catch(() => {});
});

/** Metrics on a clock that stands still until `travel`. */
export function open(options = {}) {
  let now = NOON;
  const errors = [];
  const metrics = createMetrics({
    clock: { now: () => now },
    onError: (error) => errors.push(error),
    ...options,
  });
  opened.push(metrics);
  const hit = (fields = {}, times = 1) => {
    for (let left = times; left > 0; left--)
      metrics.recordRequest({
        method: 'GET',
        route: '/orders/:id',
        status: 200,
        milliseconds: 10,
        ...fields,
      });
  };
  return { metrics, errors, hit, travel: (minutes) => void (now += minutes * 60_000) };
}
