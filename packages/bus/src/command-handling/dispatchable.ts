import { TenonError, type BusCommand, type Queueable } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { show } from '../errors.js';

export function isCommand(value: unknown): value is BusCommand {
  // A job may have data that is called `handler`.
  return typeof value === 'object' && value !== null && 'handler' in value && !isJob(value);
}

export function checkedJob(value: unknown): Queueable {
  if (isJob(value)) return value;
  let hint = 'A job has a handle method, and a command has a handler: get handler() { return ItsHandler; }.';
  if (isClass(value)) hint = `Give an instance: new ${value.name}().`;
  else if (Array.isArray(value)) hint = 'An array is a chain inside a batch, and a chain holds no other.';
  else if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function') {
    hint =
      'Give the job itself, as in new SendInvoice(42), and not a promise, a dispatch, a batch or a chain.';
  }
  throw new TenonError('E_DISPATCH_INVALID', `${show(value)} is neither a command nor a job.`, { hint });
}

function isJob(value: unknown): value is Queueable {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, 'handle') === 'function';
}
