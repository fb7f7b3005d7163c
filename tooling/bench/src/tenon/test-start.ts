import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Database } from '@tenonjs/database';
import { createTestApp } from '@tenonjs/testing';
import type { Workload, WorkloadOptions } from '../workload.js';
import { createSampleApp } from './sample-app.js';

const AS_CHILD = '--once';

let closePrevious: (() => Promise<unknown>) | undefined;

/** Ends when the application is booted, migrated and inside its transaction. Closing is not timed. */
async function start(): Promise<{ tenants: number }> {
  const t = await createTestApp(createSampleApp);
  closePrevious = () => t.close();
  return { tenants: await t.app.make(Database).table('tenants').count() };
}

export function warm({ folder }: WorkloadOptions): Workload {
  // The last application is never closed, so its files go where the runner removes them.
  process.env.TMPDIR = folder;
  return { prepare: () => closePrevious?.(), operation: start };
}

export const cold = (): Workload => ({
  prepare: () => closePrevious?.(),
  operation() {
    const child = fork(import.meta.filename, [AS_CHILD], { execArgv: [] });
    const ended = once(child, 'close');
    closePrevious = () => ended;
    return new Promise((resolve, reject) => {
      child.once('message', resolve).once('close', () => reject(new Error('The new process ended early.')));
    });
  },
});

if (process.argv[2] === AS_CHILD) {
  process.send!(await start());
  await closePrevious?.();
}
