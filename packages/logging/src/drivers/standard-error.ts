import { writeSync } from 'node:fs';
import { atProcessEnd } from '../process-end.js';

// `process.stderr` queues without a bound when a pipe is full, and drops that queue at exit. So
// this writes to the descriptor itself, and keeps what does not fit yet in a bounded backlog.

const STANDARD_ERROR = 2;
const MAX_BACKLOG_BYTES = 16 * 1024 * 1024;
const RETRY_MS = 10;
/** At exit, how long a reader may take nothing before the rest is given up. */
const EXIT_PATIENCE_MS = 2000;

let backlog: Buffer[] = [];
let next = 0;
let backlogBytes = 0;
let refusedAt = 0;
let retry: NodeJS.Timeout | undefined;
let hasGivenUp = false;

export function writeToStandardError(line: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(line);
    return;
  }
  // No timer fires during a burst of lines, and a refused write is too costly to make for each.
  if (backlogBytes > 0 && performance.now() - refusedAt >= 1) flush();
  if (backlogBytes > MAX_BACKLOG_BYTES) throw new Error('the reader of standard error is too slow');
  const isFirst = backlogBytes === 0;
  const bytes = Buffer.from(line);
  backlog.push(bytes);
  backlogBytes += bytes.length;
  if (isFirst) flush();
  if (backlogBytes > 0) atProcessEnd(finish);
}

/** Writes what the reader has room for. */
function flush(): void {
  try {
    for (let bytes = backlog[next]; bytes !== undefined; bytes = backlog[next]) {
      const written = writeSync(STANDARD_ERROR, bytes);
      backlogBytes -= written;
      if (written < bytes.length) backlog[next] = bytes.subarray(written);
      else next++;
    }
  } catch (error) {
    // Any other error means that the reader is gone, and so is the place to say so.
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return retryLater();
  }
  discard();
}

function retryLater(): void {
  refusedAt = performance.now();
  if (next > backlog.length / 2) {
    backlog = backlog.slice(next);
    next = 0;
  }
  retry ??= setTimeout(() => {
    retry = undefined;
    flush();
  }, RETRY_MS).unref();
}

function discard(): void {
  backlog.length = 0;
  next = 0;
  backlogBytes = 0;
}

function finish(): void {
  const pause = new Int32Array(new SharedArrayBuffer(4));
  let deadline = Date.now() + EXIT_PATIENCE_MS;
  while (backlogBytes > 0 && !hasGivenUp) {
    const before = backlogBytes;
    flush();
    if (backlogBytes < before) deadline = Date.now() + EXIT_PATIENCE_MS;
    else if (Date.now() > deadline) hasGivenUp = true;
    else Atomics.wait(pause, 0, 0, 1);
  }
}
