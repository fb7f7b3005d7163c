import {
  Container,
  type ContainerProblem,
  type ContextualNeed,
  type Dependency,
  type Key,
  type ResolveOptions,
  type Scope,
  type Token,
} from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { recipeFor, type Decorator, type Disposer, type Lifetime, type Recipe } from './binding.js';
import { Compiler } from './compiler.js';
import { invalidKey } from './errors.js';
import { isKey, nameOf } from './names.js';
import { Plans } from './plans.js';
import { Registry } from './registry.js';
import { BaseResolver, SiteResolver, type Origin } from './resolver.js';
import { ContainerScope } from './scope.js';
import { currentBuild } from './shared.js';
import { rootSite } from './site.js';
import { claim } from './store.js';
import { validate } from './validator.js';

export function createContainer(): Container {
  return new TenonContainer();
}

interface Generation {
  readonly version: number;
  readonly compiler: Compiler;
  readonly plans: Plans;
  /** What needs no plan and no look at the ambient context. */
  readonly settled: Map<unknown, unknown>;
}

class TenonContainer extends BaseResolver implements Container {
  readonly #parent: TenonContainer | undefined;
  readonly #registry: Registry;
  #generation: Generation | undefined;

  readonly bind = this.#binder('transient');
  readonly singleton = this.#binder('singleton');
  readonly scoped = this.#binder('scoped');

  constructor(parent?: TenonContainer) {
    super();
    this.#parent = parent;
    this.#registry = new Registry(parent && parent.#registry);
    this.instance(Container, this);
  }

  override make(dependency: Dependency, options?: ResolveOptions): never {
    const settled = options ? undefined : this.#current().settled.get(dependency);
    return (settled ?? super.make(dependency, options)) as never;
  }

  instance<T>(key: Key<T>, value: T): void {
    claim(value);
    this.#registry.add({
      key,
      lifetime: 'transient',
      recipe: { type: 'value', value },
      owner: this.#registry,
    });
  }

  swap<T>(key: Key<T>, value: T): () => void {
    const restore = this.#registry.remember(key);
    this.instance(key, value);
    return restore;
  }

  alias<T>(alias: Key<T>, target: Key<T>): void {
    if (!isKey(target)) throw invalidKey(target);
    const recipe: Recipe = { type: 'alias', target };
    this.#registry.add({ key: alias, lifetime: 'transient', recipe, owner: this.#registry });
  }

  decorate(key: Key, decorator: (value: never, resolver: never) => unknown): void {
    this.#registry.addDecorator(key, decorator as Decorator);
  }

  defer(keys: readonly Key[], register: () => void): void {
    this.#registry.defer(keys, register);
  }

  tag<T>(keys: readonly Key<T>[], tag: Token<T>): void {
    this.#registry.addTag(keys, tag);
  }

  when(subject: unknown): { needs<T>(key: Key<T>): ContextualNeed<T> } {
    if (subject === undefined) throw invalidKey(subject);
    const owner = this.#registry;
    return {
      needs: (key) => ({
        give(given: unknown): void {
          owner.addRule(subject, { key, lifetime: 'transient', recipe: givenRecipe(key, given), owner });
        },
      }),
    };
  }

  withContext<R>(context: unknown, work: () => R): R {
    return withContext({ bindingContext: context }, work);
  }

  caller(target: object, method: PropertyKey): (...parameters: readonly unknown[]) => never {
    return (...parameters) => this.callWhenReady(target, method, parameters) as never;
  }

  createScope(): Scope {
    return new ContainerScope(this.#registry);
  }

  async runInScope<R>(work: (scope: Scope) => R): Promise<Awaited<R>> {
    const scope = this.createScope();
    let result: Awaited<R>;
    try {
      result = await withContext({ scope }, () => work(scope));
    } catch (error) {
      // The work's own error says more than a failure to clean up after it.
      await scope.close()?.catch(() => {});
      throw error;
    }
    await scope.close();
    return result;
  }

  createChild(): Container {
    return new TenonContainer(this);
  }

  validate(roots: readonly Dependency[] = []): ContainerProblem[] {
    return validate(this.#registry, roots);
  }

  async close(): Promise<void> {
    await this.#registry.singletons.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  protected origin(canWait: boolean, named: unknown): Origin {
    const ambient = currentContext();
    const context = named ?? ambient.bindingContext;
    const generation = this.#current();
    const build = currentBuild(ambient);
    const site = build?.site;
    const plans = site?.registry === this.#registry ? new Plans(site, generation.compiler) : generation.plans;
    return {
      plans: context === undefined ? plans : plans.in(context),
      scope: ambient.scope instanceof ContainerScope ? ambient.scope : undefined,
      slot: build?.slot,
      context,
      canWait,
    };
  }

  #current(): Generation {
    const { version } = this.#registry;
    return this.#generation?.version === version ? this.#generation : this.#newGeneration(version);
  }

  #newGeneration(version: number): Generation {
    const compiler: Compiler = new Compiler((site) => {
      const plans = new Plans(site, compiler);
      const container = this.#ownerOf(site.registry);
      const fromContainer = container.origin.bind(container);
      return (run) => new SiteResolver(run, plans, fromContainer);
    });
    const settled = new Map<unknown, unknown>();
    const plans = new Plans(rootSite(this.#registry, []), compiler, settled);
    return (this.#generation = { version, compiler, plans, settled });
  }

  /** A resolver that a parent's singleton keeps must not lead to the child that happened to ask first. */
  #ownerOf(registry: Registry): TenonContainer {
    return registry === this.#registry || !this.#parent ? this : this.#parent.#ownerOf(registry);
  }

  #binder(lifetime: Lifetime): (key: Key, concrete?: unknown, options?: { dispose?: unknown }) => void {
    return (key, concrete = key, options) => {
      if (!isKey(key)) throw invalidKey(key);
      refuseUnknownOptions(
        `The binding of ${nameOf(key)}`,
        options ?? {},
        lifetime === 'transient' ? [] : ['dispose'],
      );
      const dispose = options?.dispose as Disposer;
      this.#registry.add({ key, lifetime, recipe: recipeFor(key, concrete), owner: this.#registry, dispose });
    };
  }
}

function givenRecipe(key: Key, given: unknown): Recipe {
  if (typeof given === 'symbol' || isClass(given)) return { type: 'alias', target: given as Key };
  if (typeof given === 'function') return recipeFor(key, given);
  claim(given);
  return { type: 'value', value: given };
}
