import {
  TenonError,
  toMilliseconds,
  type Class,
  type EventClass,
  type JobQueue,
  type Queueable,
  type Resolve,
} from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { labelOf, type EventKey } from './event-key.js';
import {
  callerOf,
  invalidListener,
  labelOfMethod,
  type ClassMethod,
  type QueuedOptions,
} from './listener.js';
import type { Registration } from './registry.js';
import { EventClasses, type StoredEvent } from './stored-event.js';

export type ListenerQueue = Pick<JobQueue, 'push' | 'register'>;

interface Carrier {
  readonly type: Class;
  readonly events: EventClasses;
  readonly Job: new (stored: StoredEvent) => Queueable;
}

const OPTIONS = ['queue', 'connection', 'delay', 'tries', 'timeout', 'backoff', 'events'];

/** Gives each queued listener a job class of its own, so that workers and the failed jobs show its name. */
export class QueuedListeners {
  readonly #queue: () => ListenerQueue | undefined;
  readonly #resolve: Resolve;
  readonly #carriers = new Map<string, Carrier>();

  constructor(queue: () => ListenerQueue | undefined, resolve: Resolve) {
    this.#queue = queue;
    this.#resolve = resolve;
  }

  /** Lets workers run the listener, and gives the call that queues it. */
  add(listener: ClassMethod, selectors: readonly EventKey[]): Registration['call'] {
    const { events: declared = [], ...options } = optionsOf(listener, selectors.map(labelOf).join(', '));
    const { events, Job } = this.#carrierOf(listener);
    events.add([...selectors, ...declared].filter((event): event is EventClass => typeof event !== 'string'));

    const push = async (event: unknown, name: string, isNamed: boolean): Promise<void> => {
      await this.#queueFor(listener).push(new Job(events.store(event, name, isNamed)), options);
    };
    return (event, name, isNamed) => {
      const pushed = push(event, name, isNamed);
      // The queue does this too, but it never sees an event that was refused here.
      currentTransaction()?.waitFor(pushed);
      return pushed;
    };
  }

  #carrierOf(listener: ClassMethod): Carrier {
    const { type, method } = listener;
    const className = (Object.hasOwn(type, 'listenerName') && type.listenerName) || type.name;
    const name = labelOfMethod(className, method);
    let carrier = this.#carriers.get(name);
    if (className === '' || (carrier && carrier.type !== type)) {
      throw new TenonError(
        'E_LISTENER_NAME_TAKEN',
        `A queued listener cannot be stored as "${name}": it needs a name of its own.`,
        {
          hint: 'Rename the class, or give it a static listenerName.',
        },
      );
    }
    if (!carrier) {
      const events = new EventClasses(name);
      carrier = { type, events, Job: jobClass(`listener:${name}`, listener, events, this.#resolve) };
      this.#queueFor(listener).register([carrier.Job]);
      this.#carriers.set(name, carrier);
    }
    return carrier;
  }

  #queueFor({ type }: ClassMethod): ListenerQueue {
    const queue = this.#queue();
    if (queue) return queue;
    throw new TenonError('E_QUEUE_MISSING', `${type.name} is a queued listener, and there is no queue.`, {
      hint: 'Pass the queue option to createDispatcher().',
    });
  }
}

function jobClass(
  jobName: string,
  listener: ClassMethod,
  events: EventClasses,
  resolve: Resolve,
): Carrier['Job'] {
  const call = callerOf(listener, resolve);
  return class QueuedListener {
    static readonly jobName = jobName;

    constructor(readonly event: StoredEvent) {}

    async handle(): Promise<void> {
      await call(events.restore(this.event), this.event.name);
    }

    async failed(error: Error): Promise<void> {
      // There is no event to give, and the failed job already says why.
      if (!events.canRestore(this.event)) return;
      const made = (await resolve(listener.type)) as { failed?(event: unknown, error: Error): unknown };
      await made.failed?.(events.restore(this.event), error);
    }
  };
}

/** A bad option is refused now, and not by the first transaction that raises the event. */
function optionsOf({ type }: ClassMethod, event: string): QueuedOptions {
  const options = type.queued === true ? {} : type.queued;
  const refuse = (reason: string, hint: string): TenonError =>
    invalidListener(event, `${type.name}.queued${reason}`, hint);
  if (typeof options !== 'object')
    throw refuse(' is neither true nor an object', "Write static queued = { queue: 'mail' }.");
  refuseUnknownOptions(`${type.name}.queued`, options, OPTIONS);

  const { delay, timeout, backoff, tries = 1, events = [] } = options;
  for (const duration of [delay, timeout, backoff].flat())
    if (duration !== undefined) toMilliseconds(duration);
  if (!Number.isSafeInteger(tries) || tries < 1)
    throw refuse('.tries is not a count', 'Give a whole number from 1.');
  if (!Array.isArray(events) || events.some((entry) => typeof entry !== 'function')) {
    throw refuse('.events is not a list of classes', 'Write events: [ModelCreated].');
  }
  return options;
}
