import { afterEach, expect, jest, test } from '@jest/globals';
import { newJobStamp } from '../src/job-stamp.js';

afterEach(() => void jest.useRealTimers());

test("a job's id is a UUID of version 7 that starts with the time of its dispatch", () => {
  jest.useFakeTimers({ now: 0x01_7f_22_e2_79_b0 });
  expect(newJobStamp()).toEqual({
    id: expect.stringMatching(/^017f22e2-79b0-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/),
    dispatchedAt: '2022-02-22T19:22:22.000Z',
  });
  jest.advanceTimersByTime(1);
  expect(newJobStamp().id).toMatch(/^017f22e2-79b1-7/);
});

test('the ids of one millisecond differ', () => {
  jest.useFakeTimers();
  expect(new Set(Array.from({ length: 10_000 }, () => newJobStamp().id)).size).toBe(10_000);
});
