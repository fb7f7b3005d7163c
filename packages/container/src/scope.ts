import type { Key, Scope } from '@tenonjs/contracts';
import { box } from './carried.js';
import { notScoped } from './errors.js';
import type { Registry } from './registry.js';
import { Store } from './store.js';

export class ContainerScope extends Store implements Scope {
  readonly #registry: Registry;

  constructor(registry: Registry) {
    super('scope');
    this.#registry = registry;
  }

  instance<T>(key: Key<T>, value: T): void {
    const binding = this.#registry.find(key);
    if (binding?.lifetime !== 'scoped') throw notScoped(key);
    this.fill(binding, this.open(binding, undefined, undefined), box(value));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }
}
