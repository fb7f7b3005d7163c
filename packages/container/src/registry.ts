import type { Key } from '@tenonjs/contracts';
import type { Binding, Decorator, InjectableClass, Lifetime } from './binding.js';
import { invalidKey } from './errors.js';
import { isKey } from './names.js';
import { Store } from './store.js';

interface Decoration {
  readonly decorator: Decorator;
  readonly results: WeakMap<Binding, Binding>;
}

/** What one container has been told. Every look-up falls back on the parent's. */
export class Registry {
  readonly singletons = new Store('container');
  readonly #parent: Registry | undefined;
  readonly #bindings = new Map<Key, Binding>();
  readonly #deferred = new Map<Key, () => void>();
  readonly #decorations = new Map<Key, Decoration[]>();
  readonly #tags = new Map<Key, Set<Key>>();
  /** By consuming class or context, then by the key that it needs. */
  readonly #rules = new Map<unknown, Map<Key, Binding>>();
  readonly #autowired = new WeakMap<InjectableClass, Binding>();
  #changes = 0;

  constructor(parent?: Registry) {
    this.#parent = parent;
  }

  /** Grows with each change here or in an ancestor, which outdates every plan. */
  get version(): number {
    return this.#changes + (this.#parent?.version ?? 0);
  }

  add(binding: Binding): void {
    this.#change(binding.key);
    this.#deferred.delete(binding.key);
    this.#bindings.set(binding.key, binding);
  }

  /** Gives a function that binds the key again as it is bound now, or not at all. */
  remember(key: Key): () => void {
    this.#deferred.get(key)?.();
    const binding = this.#bindings.get(key);
    return () => {
      this.#change(key);
      if (binding) this.#bindings.set(key, binding);
      else this.#bindings.delete(key);
    };
  }

  defer(keys: readonly Key[], register: () => void): void {
    const load = (): void => {
      const waiting = keys.filter((key) => this.#deferred.get(key) === load);
      // What was bound since defer() came later, so it wins, as it would over an eager provider.
      const overrides = keys.flatMap((key) => (waiting.includes(key) ? [] : (this.#bindings.get(key) ?? [])));
      for (const key of waiting) this.#deferred.delete(key);
      try {
        register();
      } catch (error) {
        for (const key of waiting) this.#deferred.set(key, load);
        throw error;
      } finally {
        for (const binding of overrides) this.add(binding);
      }
    };
    for (const key of keys) {
      this.#change(key);
      this.#deferred.set(key, load);
    }
  }

  addDecorator(key: Key, decorator: Decorator): void {
    this.#change(key);
    this.#decorations.set(key, [
      ...(this.#decorations.get(key) ?? []),
      { decorator, results: new WeakMap() },
    ]);
  }

  addTag(keys: readonly Key[], tag: Key): void {
    for (const key of [tag, ...keys]) this.#change(key);
    this.#tags.set(tag, new Set([...(this.#tags.get(tag) ?? []), ...keys]));
  }

  addRule(subject: unknown, binding: Binding): void {
    this.#change(binding.key);
    this.#rules.set(subject, (this.#rules.get(subject) ?? new Map<Key, Binding>()).set(binding.key, binding));
  }

  has(key: Key): boolean {
    return this.#bindings.has(key) || this.#deferred.has(key) || (this.#parent?.has(key) ?? false);
  }

  isDeferred(key: Key): boolean {
    return this.#deferred.has(key) || (!this.#bindings.has(key) && (this.#parent?.isDeferred(key) ?? false));
  }

  find(key: Key): Binding | undefined {
    this.#deferred.get(key)?.();
    return this.#bindings.get(key) ?? this.#parent?.find(key);
  }

  /** The binding that an unbound class gets. */
  autowire(key: InjectableClass): Binding {
    let binding = this.#autowired.get(key);
    if (!binding) {
      binding = { key, lifetime: 'transient', recipe: { type: 'class', class: key }, owner: this };
      this.#autowired.set(key, binding);
    }
    return binding;
  }

  /** Wraps a binding in its key's decorators. The same binding gives the same result, so singletons stay single. */
  decorate(binding: Binding): Binding {
    let inner = this.#parent?.decorate(binding) ?? binding;
    for (const { decorator, results } of this.#decorations.get(binding.key) ?? []) {
      const outer: Binding = results.get(inner) ?? {
        key: inner.key,
        lifetime: this.#lifetimeOf(inner),
        recipe: { type: 'decorated', inner, decorator },
        owner: inner.owner.#descendsFrom(this) ? inner.owner : this,
        // A wrapper usually forwards to what it wraps, which is closed by its own binding.
        dispose: false,
      };
      results.set(inner, outer);
      inner = outer;
    }
    return inner;
  }

  tagged(tag: Key): Key[] {
    return [...new Set([...(this.#parent?.tagged(tag) ?? []), ...(this.#tags.get(tag) ?? [])])];
  }

  /** The contextual bindings given for exactly this subject, the nearest container's first. */
  rulesOf(subject: unknown): Binding[] {
    return [...(this.#rules.get(subject)?.values() ?? []), ...(this.#parent?.rulesOf(subject) ?? [])];
  }

  isSubject(subject: unknown): boolean {
    return this.#rules.has(subject) || (this.#parent?.isSubject(subject) ?? false);
  }

  subjects(): unknown[] {
    return [...new Set([...(this.#parent?.subjects() ?? []), ...this.#rules.keys()])];
  }

  /** Every bound or tagged key. */
  keys(): Key[] {
    const tagged = [...this.#tags.values()].flatMap((keys) => [...keys]);
    return [...new Set([...(this.#parent?.keys() ?? []), ...this.#bindings.keys(), ...tagged])];
  }

  #change(key: unknown): void {
    if (!isKey(key)) throw invalidKey(key);
    this.#changes++;
  }

  #descendsFrom(other: Registry): boolean {
    return this.#parent !== undefined && (this.#parent === other || this.#parent.#descendsFrom(other));
  }

  #lifetimeOf(binding: Binding): Lifetime {
    const seen = new Set<Binding>();
    let found: Binding | undefined = binding;
    while (found?.recipe.type === 'alias' && !seen.has(found)) {
      seen.add(found);
      found = this.find(found.recipe.target);
    }
    return found?.recipe.type === 'value' ? 'singleton' : (found?.lifetime ?? 'transient');
  }
}
