import type { Key } from '@tenonjs/contracts';
import type { Binding } from './binding.js';
import type { Registry } from './registry.js';

/** A place in a dependency graph: how it was reached, and which contextual bindings hold there. */
export interface Site {
  readonly registry: Registry;
  readonly path: readonly string[];
  readonly trail: readonly { readonly binding: Binding; readonly rules: readonly Binding[] }[];
  /** From the consumers above, nearest first. */
  readonly consumerRules: readonly Binding[];
  /** The run-time context, if `when()` names it, and its classes; most specific first. */
  readonly subjects: readonly unknown[];
  /** The nearest singleton above, which would keep whatever is made here. */
  readonly captor?: string | undefined;
}

export function rootSite(registry: Registry, subjects: readonly unknown[]): Site {
  return { registry, path: [], trail: [], consumerRules: [], subjects };
}

/** A class and the classes that it extends; anything else alone. */
function lineage(subject: unknown): unknown[] {
  const found = [subject];
  if (typeof subject !== 'function') return found;
  for (let base = Object.getPrototypeOf(subject); base?.prototype; base = Object.getPrototypeOf(base)) {
    found.push(base);
  }
  return found;
}

export function classOf(value: unknown): unknown {
  // Through the prototype: a context made from a request's data may have its own `constructor` key.
  return typeof value === 'object' && value !== null ? Object.getPrototypeOf(value)?.constructor : undefined;
}

export function subjectsOf(registry: Registry, context: unknown): unknown[] {
  if (context === undefined) return [];
  if (typeof context === 'function') return lineage(context);
  return [...(registry.isSubject(context) ? [context] : []), ...lineage(classOf(context))];
}

export function withConsumer(site: Site, ...consumers: unknown[]): Site {
  const rules = consumers.flatMap(lineage).flatMap((subject) => site.registry.rulesOf(subject));
  return rules.length === 0 ? site : { ...site, consumerRules: [...rules, ...site.consumerRules] };
}

/** Strongest first. A rule is off while its own replacement is built, which can so wrap the usual binding. */
export function rulesInForce(site: Site): Binding[] {
  const contextRules = site.subjects.flatMap((subject) => site.registry.rulesOf(subject));
  const rules = new Set([...site.consumerRules, ...contextRules]);
  for (const { binding } of site.trail) rules.delete(binding);
  return [...rules];
}

export function ruleFor(site: Site, key: Key): Binding | undefined {
  if (site.consumerRules.length === 0 && site.subjects.length === 0) return undefined;
  return rulesInForce(site).find((rule) => rule.key === key);
}

/** The site for what a shared service is built from. Whoever asks first must not shape it for the others. */
export function sharedSite(site: Site, binding: Binding): Site {
  if (binding.lifetime === 'scoped') return { ...site, consumerRules: [] };
  return { ...site, registry: binding.owner, consumerRules: [], subjects: [], captor: site.path.at(-1) };
}

/** True when some context could change what the key gives. */
export function variesByContext(registry: Registry, key: Key): boolean {
  return registry
    .subjects()
    .some((subject) => subject === key || registry.rulesOf(subject).some((rule) => rule.key === key));
}

/** `when()` takes both kinds. What the container can build from declarations is taken for a consumer. */
export function isConsumer(registry: Registry, subject: unknown): boolean {
  if (registry.has(subject as Key)) return true;
  return typeof subject === 'function' && ('inject' in subject || 'injectMethods' in subject);
}
