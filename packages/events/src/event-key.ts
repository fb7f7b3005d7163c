import { TenonError, type EventClass } from '@tenonjs/contracts';

export type EventKey = EventClass | string;

/** An instance of an event class, or an event's name. */
export type Raised = object | string;

/** What listens or is forgotten: a class, a name or a pattern, or a list of them. */
export function selectorsOf(given: unknown, method: string): EventKey[] {
  const selectors: unknown[] = Array.isArray(given) ? given : [given];
  const wrong = selectors.findIndex(
    (event) => typeof event !== 'function' && (typeof event !== 'string' || event === ''),
  );
  if (wrong < 0 && selectors.length > 0) return selectors as EventKey[];
  const shown = wrong < 0 ? 'an empty list' : describe(selectors[wrong]);
  throw new TenonError('E_EVENT_INVALID', `${method} takes an event class or a name, not ${shown}.`, {
    hint: 'Give a class such as OrderShipped, or a name such as order.shipped.',
  });
}

export function keyOf(selector: EventKey): EventKey {
  return typeof selector === 'string' ? selector : keyOfClass(selector);
}

export function labelOf(selector: EventKey): string {
  return typeof selector === 'string' ? selector : selector.name;
}

/** A subclass is an event of its own, so it does not inherit its parent's `eventName`. */
export function keyOfClass(type: EventClass): EventKey {
  const { eventName } = type;
  return eventName !== undefined && Object.hasOwn(type, 'eventName') ? eventName : type;
}

export function keyOfEvent(event: object): EventKey {
  return keyOfClass(classOf(event));
}

export function classOf(event: object): EventClass {
  // From the prototype, since an event may have a field named `constructor`.
  const prototype: unknown = typeof event === 'object' && event !== null && Object.getPrototypeOf(event);
  if (prototype && Object.getPrototypeOf(prototype) !== null) {
    return prototype.constructor as EventClass;
  }
  throw new TenonError(
    'E_EVENT_INVALID',
    `An event is a name or an instance of a class, not ${describe(event)}.`,
    {
      hint: 'Declare a class and pass an instance: events.dispatch(new OrderShipped(id)).',
    },
  );
}

/** A second name that one instance is heard by, as a model event is by `User.created`. */
export function aliasOf(event: object): string | undefined {
  const { eventAlias } = event as { eventAlias?: unknown };
  return typeof eventAlias === 'string' ? eventAlias : undefined;
}

export function checkName(name: string): string {
  if (name !== '' && !name.includes('*')) return name;
  throw new TenonError('E_EVENT_INVALID', `An event cannot be named ${JSON.stringify(name.slice(0, 60))}.`, {
    hint: 'Give a name such as order.shipped. A * is only for listening.',
  });
}

export function nameOfEvent(event: Raised): string {
  return labelOf(typeof event === 'string' ? event : (aliasOf(event) ?? keyOfEvent(event)));
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value === '') return 'empty text';
  if (typeof value === 'function') return value.name ? `${value.name} itself` : 'a function';
  return typeof value === 'object' ? 'a plain object' : `a ${typeof value}`;
}
