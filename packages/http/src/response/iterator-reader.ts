import type { ChunkReader } from './response-stream.js';

interface NodeStream {
  readonly on?: (event: 'error', listener: (error: Error) => void) => unknown;
  readonly destroy?: () => unknown;
}

const DONE = { done: true } as const;

/** A generator cannot be ended while it awaits. One that never wakes must not hold its request open. */
const UNWIND_MILLISECONDS = 1000;

/** Reads a generator or a Node stream. It starts at the first read, and cancelling ends a read that is waiting. */
export function readerOf(source: AsyncIterable<unknown>): ChunkReader {
  const stream = source as NodeStream;
  const closed = stream.destroy && new Promise((_, reject) => stream.on?.('error', reject));
  // A stream may fail before its first read, which then throws. Left unhandled, that would end the process.
  closed?.catch(() => {});
  let iterator: AsyncIterator<unknown> | undefined;
  let isCancelled = false;
  let wake = (): void => {};
  const open = (): AsyncIterator<unknown> => (iterator ??= source[Symbol.asyncIterator]());
  return {
    closed,
    read: () =>
      new Promise((resolve, reject) => {
        wake = () => resolve(DONE);
        if (isCancelled) wake();
        else open().next().then(resolve, reject);
      }),
    async cancel() {
      isCancelled = true;
      wake();
      stream.destroy?.();
      let timer: NodeJS.Timeout | undefined;
      await Promise.race([
        open().return?.(),
        new Promise((resolve) => (timer = setTimeout(resolve, UNWIND_MILLISECONDS))),
      ]).finally(() => clearTimeout(timer));
    },
  };
}

export function readerOfBytes(bytes: ArrayBufferView): ChunkReader {
  let isSpent = false;
  return {
    async read() {
      if (isSpent) return DONE;
      isSpent = true;
      return { done: false, value: bytes };
    },
    cancel: async () => void (isSpent = true),
  };
}
