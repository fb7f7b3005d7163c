import type { Key } from '@tenonjs/contracts';
import { currentApplication } from './default-application.js';

export type Facade<T, Swapped = T> = T & {
  /** Replaces the service in the current application. Returns a function that puts its binding back. */
  swap(replacement: Swapped): () => void;
};

/** An object that forwards to the key's service in whichever application is current at each use. */
export function createFacade<T extends object>(key: Key<T>): Facade<T> {
  return facadeOver(key);
}

/** `manager` supplies the members that the service lacks, as `connection` in `DB.connection('reports')`. */
export function facadeOver<T extends object, M extends object = {}>(
  key: Key<T>,
  manager?: Key<M>,
): Facade<T & M, T> {
  const swap = (replacement: T): (() => void) => currentApplication().swap(key, replacement);

  function holderOf(member: PropertyKey): object {
    const app = currentApplication();
    const service = app.make<Key>(key) as object;
    return manager === undefined || member in service ? service : (app.make<Key>(manager) as object);
  }

  return new Proxy({} as Facade<T & M, T>, {
    get(_target, member) {
      if (member === 'swap') return swap;
      // Loaders, `await` and inspectors probe every export, often outside any application.
      if (typeof member === 'symbol' || member === 'then') return undefined;
      const value: unknown = Reflect.get(holderOf(member), member);
      if (typeof value !== 'function') return value;
      // Resolved again at the call, so a method that is kept in a variable follows the application too.
      return (...args: unknown[]): unknown => {
        const holder = holderOf(member);
        return Reflect.apply(Reflect.get(holder, member), holder, args);
      };
    },
    set: (_target, member, value) => Reflect.set(holderOf(member), member, value),
    has: (_target, member) => member === 'swap' || member in holderOf(member),
  });
}
