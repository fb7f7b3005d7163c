import type { Dependency, Factory, Key } from '@tenonjs/contracts';
import { isClass, methodDependencies } from '@tenonjs/contracts/support';
import type { Binding, Decorator, InjectableClass } from './binding.js';
import {
  bindingMissing,
  captive,
  contextMissing,
  cycle,
  injectMissing,
  notAKey,
  type ResolutionError,
} from './errors.js';
import { isKey, nameOf } from './names.js';
import {
  isConsumer,
  ruleFor,
  rulesInForce,
  sharedSite,
  variesByContext,
  withConsumer,
  type Site,
} from './site.js';

/** What to do to get a value, with every key already replaced by the binding that holds at its site. */
export type Step =
  | { readonly type: 'value'; readonly value: unknown }
  | { readonly type: 'context' }
  | { readonly type: 'class'; readonly class: InjectableClass; readonly args: readonly Step[] }
  | { readonly type: 'list'; readonly items: readonly Step[] }
  | { readonly type: 'factory'; readonly factory: Factory<unknown>; readonly site: Site }
  | { readonly type: 'decorated'; readonly inner: Step; readonly decorator: Decorator; readonly site: Site }
  | SharedStep;

/** How to build it is planned only when it has to be built. */
export interface SharedStep {
  readonly type: 'shared';
  readonly binding: Binding;
  readonly site: Site;
}

export const NOTHING: Step = { type: 'value', value: undefined };

/** Plans one graph. It throws at the first fault; the validator overrides that to collect them all. */
export class Planner {
  /** Whether anything planned so far could differ in another context. */
  variesByContext = false;

  dependency(dependency: Dependency, site: Site): Step {
    if (isKey(dependency)) return this.key(dependency, site);
    const { tagged, optional } = Object(dependency) as { tagged?: unknown; optional?: unknown };
    if (isKey(tagged)) return this.list(site.registry.tagged(tagged), site);
    if (!isKey(optional)) return this.fault(notAKey([...site.path, nameOf(dependency)]), site);
    this.variesByContext ||= variesByContext(site.registry, optional);
    return isProvided(optional, site) ? this.key(optional, site) : NOTHING;
  }

  list(dependencies: readonly Dependency[], site: Site): Step {
    return { type: 'list', items: dependencies.map((dependency) => this.dependency(dependency, site)) };
  }

  method(owner: InjectableClass, method: PropertyKey, site: Site): Step {
    const path = [...site.path, `${nameOf(owner)}.${String(method)}()`];
    return this.list(methodDependencies(owner, method), withConsumer({ ...site, path }, owner));
  }

  /** The step that builds a binding's value, whatever its lifetime. */
  recipe({ key, recipe }: Binding, site: Site): Step {
    switch (recipe.type) {
      case 'value':
        return recipe;
      case 'alias':
        return this.key(recipe.target, site);
      case 'factory':
        return { ...recipe, site: withConsumer(site, key) };
      case 'decorated':
        return { ...recipe, inner: this.#binding(recipe.inner, site), site };
      case 'class': {
        const inside = withConsumer(site, recipe.class, key);
        const args = (recipe.class.inject ?? []).map((dependency) => this.dependency(dependency, inside));
        return { ...recipe, args };
      }
    }
  }

  protected key(key: Key, above: Site): Step {
    const { registry } = above;
    const site = { ...above, path: [...above.path, nameOf(key)] };
    // First, because a deferred provider may bring contextual bindings along with its own.
    const bound = registry.find(key);
    this.variesByContext ||= variesByContext(registry, key);

    // Decorators wrap the key's own binding, and not what a contextual binding puts in its place.
    const rule = ruleFor(site, key);
    if (rule) return this.#binding(rule, site);
    if (isContext(key, site)) return { type: 'context' };
    if (bound) return this.#binding(registry.decorate(bound), site);
    if (!isClass(key)) return this.fault(bindingMissing(site.path), site, key);
    if (registry.isSubject(key) && !isConsumer(registry, key))
      return this.fault(contextMissing(site.path), site, key);
    if (key.length > 0 && !('inject' in key)) return this.fault(injectMissing(site.path), site, key);
    return this.#binding(registry.decorate(registry.autowire(key)), site);
  }

  protected fault(error: ResolutionError, _site: Site, _missing?: Key): Step {
    throw error;
  }

  protected enter(binding: Binding, site: Site): Step {
    return binding.lifetime === 'transient' ? this.recipe(binding, site) : { type: 'shared', binding, site };
  }

  #binding(binding: Binding, above: Site): Step {
    if (isRepeated(binding, above)) return this.fault(cycle(above.path), above);
    if (binding.lifetime === 'scoped' && above.captor !== undefined) {
      return this.fault(captive(above.path, above.captor), above);
    }
    const site = { ...above, trail: [...above.trail, { binding, rules: rulesInForce(above) }] };
    return this.enter(binding, binding.lifetime === 'transient' ? site : sharedSite(site, binding));
  }
}

/**
 * A transient binding may appear again below a contextual binding that has since been switched off,
 * or below a singleton, where other rules hold. Only a repeat under the same rules can never end.
 */
function isRepeated(binding: Binding, site: Site): boolean {
  const rules = rulesInForce(site);
  return site.trail.some(
    (visit) =>
      visit.binding === binding &&
      (binding.lifetime !== 'transient' ||
        (visit.rules.length === rules.length && visit.rules.every((rule, index) => rule === rules[index]))),
  );
}

function isContext(key: Key, site: Site): boolean {
  return isClass(key) && site.subjects.includes(key) && site.registry.isSubject(key);
}

export function isProvided(key: Key, site: Site): boolean {
  return site.registry.has(key) || ruleFor(site, key) !== undefined || isContext(key, site);
}
