import { inspect } from 'node:util';
import { WorkerErrorOccurred } from '@tenonjs/contracts';
import { asError } from './error-text.js';
import type { WorkerParts } from './parts.js';

/** With no listener it becomes a process warning, since a queue must not fail in silence. */
export function report({ events, connection }: WorkerParts, thrown: unknown): void {
  const error = asError(thrown);
  if (events?.hasListeners(WorkerErrorOccurred)) events.emit(new WorkerErrorOccurred(connection, error));
  else process.emitWarning(error.message, { code: 'E_WORKER_ERROR', detail: inspect(error, { depth: 1 }) });
}
