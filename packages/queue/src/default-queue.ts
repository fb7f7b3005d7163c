import { JobQueue, TenonError } from '@tenonjs/contracts';
import { currentApplication } from '@tenonjs/contracts/context';

let fallback: JobQueue | undefined;

export function setDefaultQueue(queue: JobQueue): void {
  fallback = queue;
}

export function forgetDefaultQueue(queue: JobQueue): void {
  if (fallback === queue) fallback = undefined;
}

export function currentQueue(): JobQueue {
  const app = currentApplication();
  if (app?.has(JobQueue)) return app.make(JobQueue);
  if (fallback) return fallback;
  throw new TenonError('E_QUEUE_MISSING', 'A job was dispatched, but there is no queue to take it.', {
    hint: 'Dispatch in a request, job or command, wrap the code in app.run(), or call queue.makeDefault().',
  });
}
