import {
  TenonError,
  type CheckInjection,
  type Class,
  type Definition,
  type Factory,
  type Key,
} from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';

const BINDERS = { singleton: 'singleton', scoped: 'scoped', transient: 'bind' } as const;

interface DefinitionOptions {
  /** `singleton` unless it is given. */
  lifetime?: keyof typeof BINDERS;
}

/** Builds a class from its `static inject` list, under its own name or under a key. */
export function autowire<C extends Class>(
  concrete: C & CheckInjection<C>,
  options?: DefinitionOptions,
): Definition;
export function autowire<T, C extends Class<NoInfer<T>>>(
  key: Key<T>,
  concrete: C & CheckInjection<C>,
  options?: DefinitionOptions,
): Definition;
export function autowire(
  key: Key,
  second?: Class | DefinitionOptions,
  third?: DefinitionOptions,
): Definition {
  return isClass(second) ? define(key, second, third) : define(key, key, second);
}

export function factory<T>(key: Key<T>, make: Factory<NoInfer<T>>, options?: DefinitionOptions): Definition {
  return define(key, make, options);
}

export function alias<T>(key: Key<T>, target: Key<NoInfer<T>>): Definition {
  return { key, bindTo: (container) => container.alias(key, target) };
}

function define(key: Key, concrete: unknown, options: DefinitionOptions = {}): Definition {
  refuseUnknownOptions('A definition', options, ['lifetime']);
  const { lifetime = 'singleton' } = options;
  if (!Object.hasOwn(BINDERS, lifetime)) {
    throw new TenonError('E_BINDING_INVALID', `"${lifetime}" is not a lifetime.`, {
      hint: `Use one of: ${Object.keys(BINDERS).join(', ')}.`,
    });
  }
  const binder = BINDERS[lifetime] as 'bind';
  return { key, bindTo: (container) => container[binder](key, concrete as Factory<unknown>) };
}
