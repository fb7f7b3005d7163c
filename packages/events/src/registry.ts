import type { ListenerSummary } from '@tenonjs/contracts';
import { aliasOf, checkName, keyOf, keyOfEvent, labelOf, type EventKey, type Raised } from './event-key.js';

export interface Registration {
  /** `isNamed` tells a named event's payload from an instance of an event class. */
  readonly call: (event: unknown, name: string, isNamed: boolean) => unknown;
  /** As it was given. */
  readonly listener: unknown;
  readonly label: string;
  readonly priority: number;
  readonly isQueued: boolean;
  /** Called when `forget` takes away the last event that it listens to. */
  readonly onForgotten?: () => void;
}

/** Stands for a class that has not been imported, and matches every class of that name. */
export interface ClassName {
  readonly className: string;
}

export interface Target {
  readonly key: EventKey | ClassName;
  readonly label: string;
}

/** Of equal priority, listeners run in the order in which they were added, whatever they listen to. */
type Ordered = Registration & { readonly order: number };

interface Entry extends Target {
  readonly registration: Ordered;
}

const NOBODY: readonly Ordered[] = [];

/** Names may hold ids, so the names that have been looked up cannot all be kept. */
const MOST_RESOLVED = 1000;

/** The listeners by event. A list is replaced and never changed, so a dispatch keeps the one it began with. */
export class Registry {
  readonly #entries = new Set<Entry>();
  readonly #exact = new Map<EventKey, readonly Ordered[]>();
  readonly #loose = new Map<Entry, (key: EventKey) => boolean>();
  readonly #resolved = new Map<EventKey, readonly Ordered[]>();
  #added = 0;

  /** Returns a function that removes it. */
  add(targets: readonly Target[], given: Registration): () => void {
    const registration = { ...given, order: this.#added++ };
    const entries = targets.map((target) => ({ ...target, registration }));
    for (const entry of entries) {
      const { key } = entry;
      this.#entries.add(entry);
      if (typeof key === 'object') {
        this.#loose.set(entry, (other) => typeof other === 'function' && other.name === key.className);
      } else if (typeof key === 'string' && key.includes('*')) {
        const parts = key.split('*');
        // A class without an event name is matched only by a pattern that matches everything.
        this.#loose.set(entry, (other) => matches(parts, typeof other === 'string' ? other : ''));
      } else this.#exact.set(key, merge(this.#exact.get(key) ?? NOBODY, [registration]));
    }
    this.#resolved.clear();
    return () => {
      for (const entry of entries) this.#remove(entry);
    };
  }

  forget(key: EventKey): void {
    const gone = [...this.#entries].filter((entry) =>
      typeof entry.key === 'object' ? this.#loose.get(entry)!(key) : entry.key === key,
    );
    for (const entry of gone) this.#remove(entry);
    const remaining = new Set([...this.#entries].map((entry) => entry.registration));
    for (const { registration } of gone) if (!remaining.has(registration)) registration.onForgotten?.();
  }

  find(key: EventKey): readonly Ordered[] {
    if (this.#loose.size === 0) return this.#exact.get(key) ?? NOBODY;
    let found = this.#resolved.get(key);
    if (found === undefined) {
      const matching = [...this.#loose].flatMap(([entry, fits]) => (fits(key) ? [entry.registration] : []));
      if (this.#resolved.size >= MOST_RESOLVED) this.#resolved.clear();
      this.#resolved.set(key, (found = inOrder([...(this.#exact.get(key) ?? NOBODY), ...matching])));
    }
    return found;
  }

  reachedBy(event: Raised): readonly Ordered[] {
    if (typeof event === 'string') return this.find(checkName(event));
    const listeners = this.find(keyOfEvent(event));
    const alias = aliasOf(event);
    return alias === undefined ? listeners : merge(listeners, this.find(alias));
  }

  /** By event, and then in the order in which they run. */
  list(): ListenerSummary[] {
    return [...this.#entries]
      .sort(
        (one, other) =>
          Number(one.label > other.label) - Number(one.label < other.label) ||
          byTurn(one.registration, other.registration),
      )
      .map(({ label, registration }) => ({
        event: label,
        listener: registration.label,
        priority: registration.priority,
        queued: registration.isQueued,
      }));
  }

  #remove(entry: Entry): void {
    if (!this.#entries.delete(entry)) return;
    this.#resolved.clear();
    if (this.#loose.delete(entry)) return;
    const key = entry.key as EventKey;
    const others = this.#exact.get(key)?.filter((other) => other !== entry.registration);
    if (others?.length) this.#exact.set(key, others);
    else this.#exact.delete(key);
  }
}

export function targetsOf(selectors: readonly EventKey[]): Target[] {
  return selectors.map((selector) => ({ key: keyOf(selector), label: labelOf(selector) }));
}

/** A listener that is in both lists runs once. */
export function merge(first: readonly Ordered[], second: readonly Ordered[]): readonly Ordered[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return inOrder([...first, ...second]);
}

function inOrder(registrations: readonly Ordered[]): Ordered[] {
  return [...new Set(registrations)].sort(byTurn);
}

function byTurn(one: Ordered, other: Ordered): number {
  return other.priority - one.priority || one.order - other.order;
}

/** `parts` is what stands between the stars. Unlike a regular expression, this never backtracks. */
function matches(parts: readonly string[], name: string): boolean {
  if (!name.startsWith(parts[0]!)) return false;
  let position = parts[0]!.length;
  for (const part of parts.slice(1, -1)) {
    const found = name.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return name.slice(position).endsWith(parts.at(-1)!);
}
