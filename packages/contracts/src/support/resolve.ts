import { TenonError } from '../error.js';
import type { Dependency } from '../injection.js';
import { isClass } from './is-class.js';

/** The default `resolve` option: constructs a class that needs nothing, and refuses the rest. */
export function resolveWithoutContainer(dependency: Dependency): unknown {
  if (typeof dependency === 'object' && 'optional' in dependency) return undefined;
  if (isClass(dependency) && dependency.length === 0) {
    if (!(dependency as { inject?: unknown[] }).inject?.length) return new dependency();
  }
  const key = typeof dependency === 'object' ? dependency.tagged : dependency;
  const name = typeof key === 'function' ? key.name : (key.description ?? String(key));
  throw new TenonError('E_RESOLVER_MISSING', `Cannot make ${name} without a container.`, {
    hint: 'Pass the resolve option, for example resolve: (key) => container.makeAsync(key).',
  });
}
