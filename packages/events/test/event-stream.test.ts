import { getEventListeners } from 'node:events';
import { expect, test } from '@jest/globals';
import { createDispatcher } from '../src/index.js';

const DONE = { done: true, value: undefined };

function setUp(options = {}) {
  const events = createDispatcher();
  const stop = new AbortController();
  const stream = events.stream(['a', 'b.*'], { signal: stop.signal, ...options });
  const leftBehind = () => [...events.listListeners(), ...getEventListeners(stop.signal, 'abort')];
  return { events, stop, stream, leftBehind };
}

test('gives the events since the call, in order, and a break leaves nothing behind', async () => {
  const { events, stream, leftBehind } = setUp();
  events.emit('a', 1);
  expect(await events.until('b.c', 2)).toBeUndefined();
  setImmediate(() => events.emit('a', 3));
  const read = [];
  for await (const payload of stream) if (read.push(payload) === 3) break;
  expect(read).toEqual([1, 2, 3]);
  expect(leftBehind()).toEqual([]);
});

test.each([
  ['its signal', ({ stop }) => stop.abort()],
  ['return', ({ stream }) => stream.return()],
  ['throw', ({ stream }) => stream.throw(new Error('gone')).catch(() => {})],
  ['disposal', ({ stream }) => stream[Symbol.asyncDispose]()],
  ['forgetting its events', ({ events }) => ['a', 'b.*'].forEach((name) => events.forget(name))],
])('%s ends the reads that wait, and leaves nothing behind', async (_how, end) => {
  const parts = setUp();
  const reads = [parts.stream.next(), parts.stream.next()];
  await end(parts);
  expect(await Promise.all(reads)).toEqual([DONE, DONE]);
  expect(parts.leftBehind()).toEqual([]);
});

test('with a signal that has aborted it never listens', async () => {
  const { stream, leftBehind } = setUp({ signal: AbortSignal.abort() });
  expect(leftBehind()).toEqual([]);
  expect(await stream.next()).toEqual(DONE);
});

test('a reader that falls behind gets what was kept and then an error, and the dispatch does not', async () => {
  const { events, stream, leftBehind } = setUp({ limit: 2 });
  for (const payload of [1, 2, 3, 4]) await events.dispatch('a', payload);
  expect(events.hasListeners('a')).toBe(false);
  expect([(await stream.next()).value, (await stream.next()).value]).toEqual([1, 2]);
  await expect(stream.next()).rejects.toMatchObject({ code: 'E_EVENT_OVERFLOW' });
  expect(await stream.next()).toEqual(DONE);
  expect(leftBehind()).toEqual([]);
});

test('drop-oldest keeps the newest', async () => {
  const { events, stream } = setUp({ limit: 2, overflow: 'drop-oldest' });
  for (const payload of [1, 2, 3, 4]) events.emit('a', payload);
  expect([(await stream.next()).value, (await stream.next()).value]).toEqual([3, 4]);
});

test.each([{ limit: 0 }, { limit: Infinity }, { overflow: 'drop' }, { signal: {} }])(
  'refuses %p',
  (options) => {
    expect(() => setUp(options)).toThrow(expect.objectContaining({ code: 'E_OPTION_INVALID' }));
  },
);
