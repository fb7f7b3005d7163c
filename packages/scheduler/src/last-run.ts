import type { TaskRun } from '@tenonjs/contracts';
import type { Plan } from './plan.js';
import type { Services } from './services.js';

/** Longer than the wait of a yearly task, and the record of a task that was removed still ends. */
const KEPT_FOR = '400d';

export async function writeLastRun({ cache }: Services, plan: Plan, run: TaskRun): Promise<void> {
  await cache?.put(`${plan.key}:last`, { version: 1, ...run, startedAt: run.startedAt.getTime() }, KEPT_FOR);
}

export async function readLastRun({ cache }: Services, plan: Plan): Promise<TaskRun | undefined> {
  const { version, startedAt, durationMs, status } = Object(await cache?.get(`${plan.key}:last`));
  return version === 1 ? { startedAt: new Date(startedAt), durationMs, status } : undefined;
}
