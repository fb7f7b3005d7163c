import type { ContainerProblem, Dependency, Key } from '@tenonjs/contracts';
import type { Binding, InjectableClass } from './binding.js';
import type { ResolutionError } from './errors.js';
import { NOTHING, Planner, type Step } from './planner.js';
import type { Registry } from './registry.js';
import { isConsumer, rootSite, rulesInForce, subjectsOf, type Site } from './site.js';

/** Walks every declared graph, with no context and then in each one, and collects each fault once. */
export function validate(registry: Registry, roots: readonly Dependency[]): ContainerProblem[] {
  const contexts = registry.subjects().filter((subject) => !isConsumer(registry, subject));
  const validator = new Validator(registry, contexts);
  const everything = [...roots, ...registry.keys()];

  for (const dependency of everything) validator.dependency(dependency, rootSite(registry, []));
  for (const context of contexts) {
    const site = rootSite(registry, subjectsOf(registry, context));
    const given = registry.rulesOf(context).map((rule) => rule.key);
    for (const dependency of [...everything, ...given]) validator.dependency(dependency, site);
  }
  for (const consumer of registry.subjects().filter((subject) => !contexts.includes(subject))) {
    validator.dependency(consumer as Key, rootSite(registry, []));
  }
  validator.checkMethods();
  return validator.problems;
}

class Validator extends Planner {
  readonly #found = new Map<string, ContainerProblem>();
  readonly #visited = new Map<Binding, Set<string>>();
  readonly #ids = new Map<unknown, number>();
  readonly #classes = new Set<InjectableClass>();
  readonly #registry: Registry;
  /** Keys that are missing only outside a context, which is how a tenant's services are meant to be. */
  readonly #givenByContext: Set<unknown>;

  constructor(registry: Registry, contexts: readonly unknown[]) {
    super();
    this.#registry = registry;
    const given = contexts.flatMap((context) => registry.rulesOf(context).map((rule) => rule.key));
    this.#givenByContext = new Set([...contexts, ...given]);
  }

  get problems(): ContainerProblem[] {
    return [...this.#found.values()];
  }

  /** A method's list is resolved at each call, so it is no part of its class's own graph. */
  checkMethods(): void {
    // The set grows while it is walked, as the lists lead to further classes.
    for (const owner of this.#classes) {
      for (const method of Reflect.ownKeys(owner.injectMethods ?? {})) {
        this.method(owner, method, rootSite(this.#registry, []));
      }
    }
  }

  protected override key(key: Key, site: Site): Step {
    // Loading a deferred provider could construct something.
    return site.registry.isDeferred(key) ? NOTHING : super.key(key, site);
  }

  protected override enter(binding: Binding, site: Site): Step {
    const circumstances = [site.registry, site.captor, ...rulesInForce(site)]
      .map((part) => this.#id(part))
      .join();
    const visits = this.#visited.get(binding) ?? new Set();
    if (visits.has(circumstances)) return NOTHING;
    this.#visited.set(binding, visits.add(circumstances));
    if (binding.recipe.type === 'class') this.#classes.add(binding.recipe.class);
    this.recipe(binding, site);
    return NOTHING;
  }

  protected override fault({ code, message, hint, path }: ResolutionError, site: Site, missing?: Key): Step {
    if (this.#givenByContext.has(missing) && site.captor === undefined) return NOTHING;
    const last = path.at(-1) ?? '';
    const essence =
      code === 'E_BINDING_CYCLE'
        ? [...new Set(path.slice(path.indexOf(last)))].sort()
        : [code === 'E_BINDING_CAPTIVE' ? site.captor : path.at(-2), last];
    const identity = JSON.stringify([code, essence]);
    if (!this.#found.has(identity)) this.#found.set(identity, { code, message, hint, path });
    return NOTHING;
  }

  #id(part: unknown): number {
    if (!this.#ids.has(part)) this.#ids.set(part, this.#ids.size);
    return this.#ids.get(part) ?? 0;
  }
}
