import { afterEach, expect } from '@jest/globals';
import { WorkerErrorOccurred } from '@tenonjs/contracts';
import { memoryDriver } from '../src/drivers/memory.js';
import { createQueue, Job } from '../src/index.js';

export const coded = (code) => expect.objectContaining({ code });

const queues = [];
afterEach(() => Promise.all(queues.splice(0).map((queue) => queue.close())));

/** A default queue on a clock that stands still, and a job that records its value and calls `work`. */
export function memoryQueue(work = (_job): unknown => undefined, makeDriver = memoryDriver) {
  let now = Date.now();
  const [ran, errors] = [[], []];
  class Task extends Job {
    constructor(readonly value?) {
      super();
    }

    handle() {
      ran.push(this.value);
      return work(this);
    }
  }
  const driver = makeDriver({ clock: { now: () => now } });
  const events = {
    hasListeners: (type) => type === WorkerErrorOccurred,
    emit: ({ error }) => errors.push(error),
  };
  const queue = createQueue({ driver, events, jobs: [Task] }).makeDefault();
  queues.push(queue);
  return {
    queue,
    driver,
    Task,
    ran,
    errors,
    travel: (seconds) => (now += seconds * 1000),
    drain: (options = {}) => queue.work({ stopWhenEmpty: true, ...options }),
  };
}
