import { TenonError, type EventClass } from '@tenonjs/contracts';
import { classOf, keyOfClass, labelOf } from './event-key.js';

/** The field `event` of a queued listener's job. The queue's codec stores `data`. */
export interface StoredEvent {
  readonly version: 1;
  /** The listener's second argument. */
  readonly name: string;
  /** The stored name of the event's class, or null for a named event. */
  readonly type: string | null;
  /** The instance's own fields, or the payload. */
  readonly data: unknown;
}

/** The event classes of one queued listener. A stored name selects among these and can never load another. */
export class EventClasses {
  readonly #listener: string;
  readonly #classes = new Map<string, EventClass>();

  constructor(listener: string) {
    this.#listener = listener;
  }

  add(types: readonly EventClass[]): void {
    for (const type of types) {
      const key = keyOfClass(type);
      if (keyOfClass(this.#classes.get(labelOf(key)) ?? type) !== key) {
        throw new TenonError(
          'E_EVENT_UNSTORABLE',
          `${this.#listener} hears two event classes named "${type.name}".`,
          {
            hint: 'Give one of them a static eventName.',
          },
        );
      }
      this.#classes.set(labelOf(key), type);
    }
  }

  store(event: unknown, name: string, isNamed: boolean): StoredEvent {
    if (isNamed) return { version: 1, name, type: null, data: event };
    const actual = classOf(event as object);
    const type = labelOf(keyOfClass(actual));
    const known = this.#classes.get(type);
    if (known && keyOfClass(known) === keyOfClass(actual)) {
      return { version: 1, name, type, data: Object.fromEntries(Object.entries(event as object)) };
    }
    const message = `${this.#listener} cannot be queued for ${name}: a worker would not know the class ${actual.name}.`;
    throw new TenonError('E_EVENT_UNSTORABLE', message, {
      hint: `Name it in the listener: static queued = { events: [${actual.name}] }.`,
    });
  }

  canRestore(stored: StoredEvent): boolean {
    return stored?.version === 1 && (stored.type === null || this.#classes.has(stored.type));
  }

  /** The constructor does not run: it may have effects, and its arguments were not kept. */
  restore(stored: StoredEvent): unknown {
    if (stored?.version !== 1) throw this.#unreadable('its format is not version 1');
    if (stored.type === null) return stored.data;
    const type = this.#classes.get(stored.type);
    if (!type) throw this.#unreadable(`it does not listen to a class "${stored.type}"`);
    return Object.create(type.prototype as object, Object.getOwnPropertyDescriptors(stored.data));
  }

  #unreadable(reason: string): TenonError {
    return new TenonError('E_EVENT_UNREADABLE', `${this.#listener} cannot read a queued event: ${reason}.`, {
      hint: 'It is kept among the failed jobs, to be retried. A renamed event keeps its old name with static eventName.',
    });
  }
}
