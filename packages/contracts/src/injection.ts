import type { Class, Key, Token } from './token.js';

export interface TaggedDependency<T = unknown> {
  readonly tagged: Token<T>;
}

export interface OptionalDependency<T = unknown> {
  readonly optional: Key<T>;
}

/** An entry of `static inject` or `static injectMethods`. */
export type Dependency = Key | TaggedDependency | OptionalDependency;

/** Injects every service under the tag, as an array. */
export function tagged<T>(tag: Token<T>): TaggedDependency<T> {
  return { tagged: tag };
}

/** Injects `undefined` when nothing is bound to the key. */
export function optional<T>(key: Key<T>): OptionalDependency<T> {
  return { optional: key };
}

/** The type parameter is not part of the structure, which lets a subclass declare a different list. */
export interface Injection<_Values extends unknown[]> extends ReadonlyArray<Dependency> {
  readonly '~injection': true;
}

/** A checked dependency list, like `[A, B] as const`, that a subclass may replace with its own. */
export function inject<const List extends readonly Dependency[]>(...list: List): Injection<Injected<List>> {
  return list as unknown as Injection<Injected<List>>;
}

/** The value that a dependency resolves to. */
export type Resolved<D> =
  D extends Token<infer T>
    ? T
    : D extends abstract new (...args: never[]) => infer T
      ? T
      : D extends TaggedDependency<infer T>
        ? T[]
        : D extends OptionalDependency<infer T>
          ? T | undefined
          : never;

/** The values that a dependency list resolves to. An array without `as const` fits any parameters. */
export type Injected<List> =
  List extends Injection<infer Values>
    ? Values
    : List extends readonly [infer First, ...infer Rest]
      ? [Resolved<First>, ...Injected<Rest>]
      : List extends readonly []
        ? []
        : never[];

type ConstructorValues<C> = C extends { inject: infer List } ? Injected<List> : [];

type MethodValues<C, M> = C extends { injectMethods: infer Lists }
  ? M extends keyof Lists
    ? Injected<Lists[M]>
    : []
  : [];

/** Intersect a parameter with this to refuse a class whose `inject` does not fit its constructor. */
export type CheckInjection<C> = C extends abstract new (...args: ConstructorValues<C>) => unknown
  ? unknown
  : { 'static inject does not match the constructor; it gives': ConstructorValues<C> };

/** The same for a method that receives `Given` first, and then its `injectMethods` list. */
export type CheckMethodInjection<C, M, Given extends readonly unknown[] = []> =
  C extends Class<infer Instance>
    ? Instance[M & keyof Instance] extends (...args: [...Given, ...MethodValues<C, M>]) => unknown
      ? unknown
      : { 'static injectMethods does not match the method; it gets': [...Given, ...MethodValues<C, M>] }
    : unknown;

/** How a package that is used without a container turns dependencies and classes into values. */
export type Resolve = (dependency: Dependency) => unknown;
