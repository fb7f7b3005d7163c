import type { EventKey } from './event-key.js';

export interface Registration {
  readonly call: (event: unknown, name: string) => unknown;
  /** Listeners run in the order in which they were added, whatever they listen to. */
  readonly order: number;
}

const NOBODY: readonly Registration[] = [];

/** Names may hold ids, so the names that have been looked up cannot all be kept. */
const MOST_RESOLVED = 1000;

/** The listeners by event. A list is replaced and never changed, so a dispatch keeps the one it began with. */
export class Registry {
  readonly #exact = new Map<EventKey, readonly Registration[]>();
  readonly #patterns = new Map<Registration, readonly string[]>();
  readonly #resolved = new Map<EventKey, readonly Registration[]>();
  #added = 0;

  /** Returns a function that removes it. */
  add(key: EventKey, call: Registration['call']): () => void {
    const registration = { call, order: this.#added++ };
    if (typeof key === 'string' && key.includes('*')) this.#patterns.set(registration, key.split('*'));
    else this.#exact.set(key, [...(this.#exact.get(key) ?? []), registration]);
    this.#resolved.clear();

    return () => {
      const others = this.#exact.get(key)?.filter((other) => other !== registration);
      if (others?.length) this.#exact.set(key, others);
      else this.#exact.delete(key);
      this.#patterns.delete(registration);
      this.#resolved.clear();
    };
  }

  find(key: EventKey): readonly Registration[] {
    if (this.#patterns.size === 0) return this.#exact.get(key) ?? NOBODY;
    let found = this.#resolved.get(key);
    if (found === undefined) {
      // A class without a name is matched only by a pattern that matches everything.
      const name = typeof key === 'string' ? key : '';
      const matching = [...this.#patterns].flatMap(([registration, parts]) =>
        matches(parts, name) ? [registration] : [],
      );
      if (this.#resolved.size >= MOST_RESOLVED) this.#resolved.clear();
      this.#resolved.set(key, (found = merge(this.#exact.get(key) ?? NOBODY, matching)));
    }
    return found;
  }
}

/** A listener that is in both lists runs once. */
export function merge(
  first: readonly Registration[],
  second: readonly Registration[],
): readonly Registration[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return [...new Set([...first, ...second])].sort((one, other) => one.order - other.order);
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
