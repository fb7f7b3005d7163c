import type { Dependency } from '@tenonjs/contracts';
import type { InjectableClass } from './binding.js';
import { unbox } from './carried.js';
import type { Compiler } from './compiler.js';
import { subjectsOf, classOf, type Site } from './site.js';
import type { Plan, Settle } from './run.js';

/** Everything that has been asked for at one site, planned once. */
export class Plans {
  readonly site: Site;
  readonly #compiler: Compiler;
  readonly #settled: Map<unknown, unknown> | undefined;
  readonly #keys = new Map<unknown, Plan>();
  // By the key inside, because each call of tagged() or optional() makes a new object.
  #tagged: Map<unknown, Plan> | undefined;
  #optional: Map<unknown, Plan> | undefined;
  #methods: WeakMap<InjectableClass, Map<PropertyKey, Plan>> | undefined;
  #contexts: Map<unknown, Plans> | undefined;

  /** `settled` collects, by key, the values that will not change: instances and built singletons. */
  constructor(site: Site, compiler: Compiler, settled?: Map<unknown, unknown>) {
    this.#settled = settled;
    this.site = site;
    this.#compiler = compiler;
  }

  dependency(dependency: Dependency): Plan {
    return this.#keys.get(dependency) ?? this.#plan(dependency);
  }

  #plan(dependency: Dependency): Plan {
    let plans = this.#keys;
    let key: unknown = dependency;
    if (typeof dependency === 'object' && dependency !== null) {
      if ('tagged' in dependency) [plans, key] = [(this.#tagged ??= new Map()), dependency.tagged];
      else [plans, key] = [(this.#optional ??= new Map()), dependency.optional];
    }
    let plan = plans.get(key);
    if (!plan) {
      const settled = plans === this.#keys ? this.#settled : undefined;
      const settle: Settle | undefined = settled && ((carried) => settled.set(key, unbox(carried)));
      plan = this.#compiler.compile((planner) => planner.dependency(dependency, this.site), settle);
      plans.set(key, plan);
    }
    return plan;
  }

  /** The plan for the injected arguments of a method. */
  method(owner: InjectableClass, method: PropertyKey): Plan {
    let plans = (this.#methods ??= new WeakMap()).get(owner);
    if (!plans) this.#methods.set(owner, (plans = new Map()));
    let plan = plans.get(method);
    if (!plan) {
      plan = this.#compiler.compile((planner) => planner.method(owner, method, this.site));
      plans.set(method, plan);
    }
    return plan;
  }

  /** The same site in a context. Contexts of one class share their plans, so none is kept for each tenant. */
  in(context: unknown): Plans {
    const { registry } = this.site;
    const isOwnKind = typeof context === 'function' || registry.isSubject(context);
    const kind = isOwnKind ? context : (classOf(context) as InjectableClass | undefined)?.prototype;
    let plans = (this.#contexts ??= new Map()).get(kind);
    if (!plans) {
      plans = new Plans({ ...this.site, subjects: subjectsOf(registry, context) }, this.#compiler);
      this.#contexts.set(kind, plans);
    }
    return plans;
  }
}
