import { TenonError, type Class, type EventClass, type PushOptions, type Resolve } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { describe } from './event-key.js';

/** The value of a listener's `static queued`. */
export interface QueuedOptions extends Pick<
  PushOptions,
  'queue' | 'connection' | 'delay' | 'tries' | 'timeout' | 'backoff'
> {
  /** The event classes that it hears through a name or a pattern, which a worker could not otherwise find. */
  readonly events?: readonly EventClass[] | undefined;
}

export type ListenerClass = Class & {
  readonly priority?: number;
  readonly queued?: boolean | QueuedOptions;
  readonly listenerName?: string;
  readonly listensTo?: unknown;
};

export interface ClassMethod {
  readonly type: ListenerClass;
  readonly method: string;
}

export type Call = (event: unknown, name: string) => unknown;

/** Gives a function as it is, and a class or `[Class, 'method']` in one form. */
export function readListener(listener: unknown, event: string): Call | ClassMethod {
  if (isClass(listener)) return { type: listener, method: 'handle' };
  if (typeof listener === 'function') return listener as Call;
  if (!Array.isArray(listener)) throw invalidListener(event, `it is ${describe(listener)}`);
  const [type, method] = listener as unknown[];
  if (listener.length === 2 && isClass(type) && typeof method === 'string') return { type, method };
  throw invalidListener(event, 'it is a list, but not of a class and the name of a method');
}

export function labelOfMethod(className: string, method: string): string {
  return method === 'handle' ? className : `${className}.${method}`;
}

/** Makes the class for each event, and stays synchronous when `resolve` does. */
export function callerOf({ type, method }: ClassMethod, resolve: Resolve): Call {
  const handle = (instance: unknown, event: unknown, name: string): unknown => {
    const made = instance as Record<string, Call | undefined> | undefined;
    if (typeof made?.[method] === 'function') return made[method](event, name);
    throw invalidListener(name, `${type.name} has no ${method} method`);
  };
  return (event, name) => {
    const made = resolve(type);
    return isThenable(made)
      ? made.then((instance) => handle(instance, event, name))
      : handle(made, event, name);
  };
}

export function checkPriority(priority: unknown, event: string): number {
  if (typeof priority === 'number' && Number.isFinite(priority)) return priority;
  throw invalidListener(event, 'its priority is not a finite number', 'Give a number: higher runs earlier.');
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

export function invalidListener(
  event: string,
  reason: string,
  hint = "Give a function, a class with a handle(event) method, or [Class, 'method'].",
): TenonError {
  return new TenonError('E_LISTENER_INVALID', `A listener of ${event} cannot be called: ${reason}.`, {
    hint,
  });
}
