import type { ServiceEvent } from '@tenonjs/contracts';
import type { Validator } from './validator.js';

/** A listener for a service's before hooks. It replaces the event's data with the validator's output. */
export function validateEvent(
  validator: Pick<Validator<object>, 'enforceAsync'>,
): (event: Pick<ServiceEvent, 'data'>) => Promise<void> {
  return async (event) => {
    event.data = (await validator.enforceAsync(event.data ?? {})) as Record<string, unknown>;
  };
}
