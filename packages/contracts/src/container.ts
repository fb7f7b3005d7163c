import type { CheckInjection, CheckMethodInjection, Dependency, Resolved } from './injection.js';
import { frameworkToken, type Class, type Key, type Token } from './token.js';

export interface ResolveOptions {
  /** Selects the bindings given with `when(context)`, or with `when(ItsClass)`. */
  context?: unknown;
}

export interface CallOptions<Given extends readonly unknown[]> extends ResolveOptions {
  /** Passed first; the method's `injectMethods` list follows. */
  parameters?: Given;
}

/** A class without `inject` may have a factory, so only a declared list is checked. */
type CheckDeclared<D> = D extends { inject: unknown } ? CheckInjection<D> : unknown;

type Instance<Target> = Target extends Class<infer T> ? T : Target;

type MethodName<T> = { [M in keyof T]: T[M] extends (...args: never[]) => unknown ? M : never }[keyof T];

type Returned<T, M> = T[M & keyof T] extends (...args: never[]) => infer R ? R : never;

export interface Resolver {
  make<D extends Dependency>(dependency: D & CheckDeclared<D>, options?: ResolveOptions): Resolved<D>;
  /** Like `make`, and waits for async factories at any depth. */
  makeAsync<D extends Dependency>(
    dependency: D & CheckDeclared<D>,
    options?: ResolveOptions,
  ): Promise<Resolved<D>>;
  /** True when something is bound to the key. An unbound class can still be made. */
  has(key: Key, options?: ResolveOptions): boolean;
  tagged<T>(tag: Token<T>, options?: ResolveOptions): T[];
  /** Calls a method with its `injectMethods` list. A class is made first. */
  call<
    Target extends object,
    M extends MethodName<Instance<Target>>,
    Given extends readonly unknown[] | [] = [],
  >(
    target: Target & CheckDeclared<Target> & NoInfer<CheckMethodInjection<Target, M, Given>>,
    method: M,
    options?: CallOptions<Given>,
  ): Returned<Instance<Target>, M>;
  callAsync<
    Target extends object,
    M extends MethodName<Instance<Target>>,
    Given extends readonly unknown[] | [] = [],
  >(
    target: Target & CheckDeclared<Target> & NoInfer<CheckMethodInjection<Target, M, Given>>,
    method: M,
    options?: CallOptions<Given>,
  ): Promise<Awaited<Returned<Instance<Target>, M>>>;
}

export type Factory<T> = (resolver: Resolver) => T | Promise<T>;

export interface SharedOptions<T> {
  /** Replaces the value's own `Symbol.asyncDispose` or `Symbol.dispose`. False when someone else closes it. */
  dispose?: false | ((value: T) => unknown);
}

/** Binds a key to a factory or a class, or a class to itself. */
export interface Binder<Shared extends boolean> {
  <T>(key: Key<T>, factory: Factory<NoInfer<T>>, ...options: BinderOptions<Shared, T>): void;
  <T, C extends Class<NoInfer<T>>>(
    key: Key<T>,
    concrete: C & CheckInjection<C>,
    ...options: BinderOptions<Shared, T>
  ): void;
  <C extends Class>(concrete: C & CheckInjection<C>): void;
}

type BinderOptions<Shared, T> = Shared extends true ? [options?: SharedOptions<NoInfer<T>>] : [];

export interface ContextualNeed<T> {
  give(factory: Factory<T>): void;
  /** A token or class is resolved as usual, so it keeps its own lifetime. */
  give<K extends Key<T>>(key: K & CheckDeclared<K>): void;
  give(value: T): void;
}

/** The lifetime of one request or job. It is in force while it is the ambient context's `scope`. */
export interface Scope extends AsyncDisposable {
  /** Supplies the value of a `scoped` binding for this scope. */
  instance<T>(key: Key<T>, value: NoInfer<T>): void;
  /** Disposes what was made in the scope, newest first. Returns nothing when there is nothing to wait for. */
  close(): Promise<void> | undefined;
}

export interface ContainerProblem {
  readonly code: string;
  readonly message: string;
  readonly hint: string | undefined;
  /** Names of the services from the one that was checked to the one at fault. */
  readonly path: readonly string[];
}

export interface Container extends Resolver, AsyncDisposable {
  /** A new value each time. */
  readonly bind: Binder<false>;
  /** One value for the life of the container, built outside any scope or context. */
  readonly singleton: Binder<true>;
  /** One value for each scope, and within it for each context. */
  readonly scoped: Binder<true>;
  /** The caller keeps the duty to close the value. */
  instance<T>(key: Key<T>, value: NoInfer<T>): void;
  /** Like `instance`, and returns a function that puts the earlier binding back. */
  swap<T>(key: Key<T>, value: NoInfer<T>): () => void;
  /** Makes `alias` another name for `target`. */
  alias<T>(alias: Key<T>, target: Key<NoInfer<T>>): void;
  /** Wraps whatever is bound to the key, now or later. */
  decorate<T>(
    key: Key<T>,
    decorator: (value: NoInfer<T>, resolver: Resolver) => NoInfer<T> | Promise<NoInfer<T>>,
  ): void;
  /** Runs `register` once, when one of the keys is first needed. */
  defer(keys: readonly Key[], register: () => void): void;
  tag<T>(keys: readonly Key<NoInfer<T>>[], tag: Token<T>): void;
  /** Starts a binding that holds for one consuming class, or for one run-time context. */
  when(consumerOrContext: unknown): { needs<T>(key: Key<T>): ContextualNeed<T> };
  /** Makes the context the default for everything that `work` resolves, across awaits. */
  withContext<R>(context: unknown, work: () => R): R;
  /**
   * For a method that is called often, such as a route's: gives a function that makes the class and calls
   * it as `callAsync` does. It gives a promise only if a factory or the method does, and may also throw.
   */
  caller<Target extends Class, M extends MethodName<Instance<Target>>>(
    target: Target & CheckDeclared<Target>,
    method: M,
  ): <Given extends readonly unknown[]>(
    this: NoInfer<CheckMethodInjection<Target, M, Given>>,
    ...parameters: Given
  ) => Returned<Instance<Target>, M> | Promise<Awaited<Returned<Instance<Target>, M>>>;
  createScope(): Scope;
  /** Runs `work` in a new scope, and closes the scope afterwards. */
  runInScope<R>(work: (scope: Scope) => R): Promise<Awaited<R>>;
  /** A container that falls back on this one, and whose own bindings this one never sees. */
  createChild(): Container;
  /** Checks the declared dependencies of every binding, and of `roots`, without constructing anything. */
  validate(roots?: readonly Dependency[]): ContainerProblem[];
  /** Disposes the singletons that were built, newest first. */
  close(): Promise<void>;
}

export const Container: Token<Container> = frameworkToken('Container');
