import { TenonError, type EventClass } from '@tenonjs/contracts';

export type EventKey = EventClass | string;

/** A subclass is an event of its own, so it does not inherit its parent's `eventName`. */
export function keyOfClass(type: EventClass): EventKey {
  const { eventName } = type;
  return eventName !== undefined && Object.hasOwn(type, 'eventName') ? eventName : type;
}

export function keyOfEvent(event: object): EventKey {
  // From the prototype, since an event may have a field named `constructor`.
  const prototype: unknown = typeof event === 'object' && event !== null && Object.getPrototypeOf(event);
  if (prototype && Object.getPrototypeOf(prototype) !== null) {
    return keyOfClass(prototype.constructor as EventClass);
  }
  throw new TenonError('E_EVENT_INVALID', `An event is an instance of a class, not ${describe(event)}.`, {
    hint: 'Declare a class and pass an instance: events.dispatch(new OrderShipped(id)).',
  });
}

export function nameOfEvent(event: object): string {
  const key = keyOfEvent(event);
  return typeof key === 'string' ? key : key.name;
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'function') return value.name ? `${value.name} itself` : 'a function';
  return typeof value === 'object' ? 'a plain object' : `a ${typeof value}`;
}
