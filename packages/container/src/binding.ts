import type { Class, Dependency, Factory, Key, Resolver } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { invalidBinding } from './errors.js';
import type { Registry } from './registry.js';

export type Lifetime = 'transient' | 'singleton' | 'scoped';

export type Decorator = (value: unknown, resolver: Resolver) => unknown;

export type Disposer = false | ((value: unknown) => unknown) | undefined;

export type InjectableClass = Class & {
  inject?: readonly Dependency[];
  injectMethods?: Readonly<Record<PropertyKey, readonly Dependency[] | undefined>>;
};

export type Recipe =
  | { readonly type: 'class'; readonly class: InjectableClass }
  | { readonly type: 'factory'; readonly factory: Factory<unknown> }
  | { readonly type: 'value'; readonly value: unknown }
  | { readonly type: 'alias'; readonly target: Key }
  | { readonly type: 'decorated'; readonly inner: Binding; readonly decorator: Decorator };

export interface Binding {
  readonly key: Key;
  readonly lifetime: Lifetime;
  readonly recipe: Recipe;
  /** A singleton is built from, kept by and closed with the container that it was bound in. */
  readonly owner: Registry;
  readonly dispose?: Disposer;
}

/** The recipe for the second argument of `bind`, `singleton` and `scoped`. */
export function recipeFor(key: Key, concrete: unknown): Recipe {
  if (isClass(concrete)) return { type: 'class', class: concrete };
  if (typeof concrete === 'function') return { type: 'factory', factory: concrete as Factory<unknown> };
  throw invalidBinding(key);
}
