import type { Dependency } from '../injection.js';

interface Declaring {
  readonly injectMethods?: Readonly<Record<PropertyKey, readonly Dependency[] | undefined>>;
}

/** A method's `injectMethods` list. A subclass with lists of its own still inherits those of other methods. */
export function methodDependencies(owner: object, method: PropertyKey): readonly Dependency[] {
  for (let found: Declaring | null = owner; found?.injectMethods; found = Object.getPrototypeOf(found)) {
    if (Object.hasOwn(found.injectMethods, method)) return found.injectMethods[method] ?? [];
  }
  return [];
}
