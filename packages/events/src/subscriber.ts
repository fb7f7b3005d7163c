import { TenonError, type Class, type EventDispatcher, type EventSubscriber } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { classOf, describe } from './event-key.js';
import { isThenable, labelOfMethod, type Call, type ListenerClass } from './listener.js';

interface Declaring extends ListenerClass {
  getSubscribedEvents?(): unknown;
}

export function declaresEvents(type: Class): boolean {
  return typeof (type as Declaring).getSubscribedEvents === 'function';
}

/** Runs the subscriber, and gives the pairs of event and listener that it asks for by returning them. */
export function subscriptionsOf(
  given: unknown,
  made: unknown,
  events: EventDispatcher,
): [unknown, unknown][] {
  if (isClass(given) && declaresEvents(given)) {
    const pairs = pairsOf((given as Declaring).getSubscribedEvents!(), given.name);
    return pairs.map(([event, handler]) => [event, typeof handler === 'string' ? [given, handler] : handler]);
  }

  const subscriber = made as Partial<EventSubscriber> | undefined;
  const type: ListenerClass | undefined = isClass(given) ? given : Object(given).constructor;
  const name = isClass(given) || (typeof given === 'object' && given) ? type?.name : describe(given);
  refusePromise(subscriber, name, 'is made asynchronously', 'Make it first, and pass the instance.');
  if (typeof subscriber?.subscribe !== 'function') {
    throw invalid(
      name,
      'has no subscribe method',
      'Give it subscribe(events), or a static getSubscribedEvents().',
    );
  }
  const answer = subscriber.subscribe(events);
  // What `listen` returned, from a body that is one expression.
  if (answer === undefined || typeof answer === 'function') return [];

  return pairsOf(answer, name).map(([event, handler]) => {
    if (typeof handler !== 'string') return [event, handler];
    if (type?.queued) return [event, [classOf(subscriber), handler]];
    const method = (subscriber as Record<string, Call | undefined>)[handler];
    if (typeof method !== 'function') throw invalid(name, `has no method ${handler}`, 'Check the spelling.');
    return [
      event,
      Object.defineProperty(method.bind(subscriber), 'name', { value: labelOfMethod(name ?? '', handler) }),
    ];
  });
}

function pairsOf(answer: unknown, name: string | undefined): [unknown, unknown][] {
  refusePromise(answer, name, 'subscribes asynchronously', 'Attach the listeners without awaiting anything.');
  if (typeof answer === 'object' && answer !== null) {
    const pairs = Symbol.iterator in answer ? [...(answer as Iterable<unknown>)] : Object.entries(answer);
    // A class that is used as the key of an object turns into its source text.
    const isPair = (pair: unknown): pair is [unknown, unknown] =>
      Array.isArray(pair) &&
      pair.length === 2 &&
      !(typeof pair[0] === 'string' && /^class\b[^]*\}$/.test(pair[0]));
    if (pairs.every(isPair)) return pairs;
  }
  throw invalid(
    name,
    'does not give its events as pairs',
    "Return [[OrderShipped, 'onShipped']], a Map, or an object by event name.",
  );
}

function refusePromise(value: unknown, name: string | undefined, reason: string, hint: string): void {
  if (!isThenable(value)) return;
  value.then(undefined, () => {});
  throw invalid(name, reason, hint);
}

function invalid(name: string | undefined, reason: string, hint: string): TenonError {
  return new TenonError('E_SUBSCRIBER_INVALID', `The subscriber (${name ?? 'an object'}) ${reason}.`, {
    hint,
  });
}
