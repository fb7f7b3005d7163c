import { currentContext } from '@tenonjs/contracts/context';
import { aliasOf, checkName, keyOfEvent, type EventKey, type Raised } from './event-key.js';

export interface Pushed {
  readonly event: Raised;
  readonly payload: unknown;
  readonly keys: readonly (EventKey | undefined)[];
}

/** Events that wait for `flush`. Each scope has its own, so one request never flushes another's. */
export class PushedEvents {
  readonly #byScope = new WeakMap<object, Set<Pushed>>();

  add(event: Raised, payload: unknown): void {
    const keys = typeof event === 'string' ? [checkName(event)] : [keyOfEvent(event), aliasOf(event)];
    this.#own().add({ event, payload, keys });
  }

  find(key: EventKey): Pushed[] {
    return [...this.#own()].filter(({ keys }) => keys.includes(key));
  }

  /** False if it was flushed or forgotten meanwhile. */
  take(pushed: Pushed): boolean {
    return this.#own().delete(pushed);
  }

  clear(): void {
    this.#own().clear();
  }

  #own(): Set<Pushed> {
    const owner = currentContext().scope ?? this;
    let pushed = this.#byScope.get(owner);
    if (!pushed) this.#byScope.set(owner, (pushed = new Set()));
    return pushed;
  }
}
