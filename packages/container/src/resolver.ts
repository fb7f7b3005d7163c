import type { CallOptions, Dependency, Key, ResolveOptions, Resolver, Token } from '@tenonjs/contracts';
import { withContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { InjectableClass } from './binding.js';
import { isPending, unbox, type Carried } from './carried.js';
import { methodMissing } from './errors.js';
import { isProvided } from './planner.js';
import type { Plans } from './plans.js';
import type { FactoryResolver, Run } from './run.js';
import { classOf } from './site.js';

/** Where a request starts: the plans of its site, and its state. */
export interface Origin extends Run {
  readonly plans: Plans;
}

type Call = CallOptions<readonly unknown[]>;

type Methods = Record<PropertyKey, (...args: readonly unknown[]) => never>;

const CALL_OPTIONS = ['context', 'parameters'];

/**
 * The asking side of a container, which the container and the factories' resolvers share. The contract's
 * signatures check the caller; here everything is `unknown`, so the results are cast to fit any of them.
 */
export abstract class BaseResolver implements Resolver {
  make(dependency: Dependency, options?: ResolveOptions): never {
    if (options) return inContext(options, () => this.#make(dependency, options));
    return this.#make(dependency);
  }

  async makeAsync(dependency: Dependency, options?: ResolveOptions): Promise<never> {
    const carried = inContext(options, () => this.#resolve(dependency, true, options));
    return unbox(isPending(carried) ? await carried : carried) as never;
  }

  has(key: Key, options?: ResolveOptions): boolean {
    return isProvided(key, this.origin(false, options?.context).plans.site);
  }

  tagged<T>(tag: Token<T>, options?: ResolveOptions): T[] {
    return this.make({ tagged: tag }, options);
  }

  call(target: object, method: PropertyKey, options?: Call): never {
    return inContext(
      options,
      () => {
        const instance: object = typeof target === 'function' ? this.#make(target as Key, options) : target;
        return invoke(
          instance,
          method,
          this.#arguments(instance, method, false, options),
          options?.parameters,
        );
      },
      CALL_OPTIONS,
    );
  }

  callAsync(target: object, method: PropertyKey, options?: Call): Promise<never> {
    return inContext(options, () => this.#callAsync(target, method, options), CALL_OPTIONS);
  }

  /** `context` is one that the caller named, which replaces the one in force. */
  protected abstract origin(canWait: boolean, context: unknown): Origin;

  /** Waits only for what is async. */
  protected callWhenReady(
    target: object,
    method: PropertyKey,
    given: Call['parameters'],
    options?: ResolveOptions,
  ): unknown {
    if (typeof target !== 'function') return this.#callOn(target, method, given, options);
    const made = this.#resolve(target as Key, true, options);
    if (!isPending(made)) return this.#callOn(unbox(made) as object, method, given, options);
    return made.then((ready) => this.#callOn(unbox(ready) as object, method, given, options));
  }

  #make(dependency: Dependency, options?: ResolveOptions): never {
    return unbox(this.#resolve(dependency, false, options)) as never;
  }

  /** Not an async function, which would add two promises to that of an async method. */
  #callAsync(target: object, method: PropertyKey, options: Call | undefined): Promise<never> {
    try {
      return Promise.resolve(this.callWhenReady(target, method, options?.parameters, options) as never);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #callOn(
    instance: object,
    method: PropertyKey,
    given: Call['parameters'],
    options?: ResolveOptions,
  ): unknown {
    const injected = this.#arguments(instance, method, true, options);
    if (!isPending(injected)) return invoke(instance, method, injected, given);
    return injected.then((ready) => invoke(instance, method, ready, given));
  }

  #resolve(dependency: Dependency, canWait: boolean, options?: ResolveOptions): Carried {
    return this.#run(dependency, undefined, canWait, options);
  }

  #arguments(instance: object, method: PropertyKey, canWait: boolean, options?: ResolveOptions): Carried {
    const owner = (classOf(instance) ?? Object) as InjectableClass;
    if (typeof (instance as Methods | undefined)?.[method] !== 'function') throw methodMissing(owner, method);
    return this.#run(owner, method, canWait, options);
  }

  /** Gives a dependency, or with `method` the injected arguments of that method of a class. */
  #run(
    wanted: Dependency,
    method: PropertyKey | undefined,
    canWait: boolean,
    options?: ResolveOptions,
  ): Carried {
    const origin = this.origin(canWait, options?.context);
    const { plans } = origin;
    const { registry } = plans.site;
    const { version } = registry;
    const plan =
      method === undefined ? plans.dependency(wanted) : plans.method(wanted as InjectableClass, method);
    // Planning may have loaded a deferred provider, whose rules the plan did not know at its start.
    return registry.version === version ? plan(origin) : this.#run(wanted, method, canWait, options);
  }
}

/** A named context becomes the ambient one, so code that asks the container directly cannot see another. */
function inContext<R>(options: ResolveOptions | undefined, work: () => R, known = ['context']): R {
  if (options) refuseUnknownOptions('The container', options, known);
  return options?.context === undefined ? work() : withContext({ bindingContext: options.context }, work);
}

function invoke(
  instance: object,
  method: PropertyKey,
  injected: Carried,
  given: Call['parameters'] = [],
): never {
  const args = (injected as unknown[]).length === 0 ? given : [...given, ...(injected as unknown[])];
  return Reflect.apply<object, readonly unknown[], never>((instance as Methods)[method]!, instance, args);
}

/** What a factory receives: it goes on with the path, scope and context of the request that ran the factory. */
export class SiteResolver extends BaseResolver implements FactoryResolver {
  #run: Run | undefined;
  readonly #plans: Plans;
  readonly #container: (canWait: boolean, context: unknown) => Origin;

  constructor(run: Run, plans: Plans, container: (canWait: boolean, context: unknown) => Origin) {
    super();
    this.#run = run;
    this.#plans = plans;
    this.#container = container;
  }

  release(): void {
    this.#run = undefined;
  }

  protected origin(canWait: boolean, named: unknown): Origin {
    if (!this.#run) return this.#container(canWait, named);
    const { scope, slot, context } = this.#run;
    if (named === undefined) return { plans: this.#plans, scope, slot, context, canWait };
    return { plans: this.#plans.in(named), scope, slot, context: named, canWait };
  }
}
