import { TenonError } from '@tenonjs/contracts';
import type { Handles, JobClass } from './job-types.js';

/** More than any constructor takes; `length` does not count defaults or an inherited constructor. */
const ARGUMENTS = Array.from({ length: 16 });

/**
 * Rebuilds a job from its stored fields. Only a constructor can give an object its `#private`
 * methods, so it runs, with placeholders for the arguments that were not stored. The stored fields
 * then replace them, and a placeholder that stays in a `#private` field throws when it is used.
 */
export function revive(type: JobClass, fields: Readonly<Record<string, unknown>>): Handles {
  let isConstructing = true;
  const use = (key?: PropertyKey): unknown => {
    if (isConstructing && key !== Symbol.toPrimitive) return placeholder;
    throw new TenonError(
      'E_JOB_FIELD_LOST',
      `${type.name} used a constructor argument that was not stored.`,
      {
        hint: 'Only public fields are stored. Keep the argument in one, not in a #private field.',
      },
    );
  };
  const placeholder: unknown = new Proxy(() => {}, { get: (_target, key) => use(key), apply: () => use() });

  let job: Record<string, unknown>;
  try {
    job = Reflect.construct(
      type,
      ARGUMENTS.map(() => placeholder),
    );
  } catch {
    // The constructor checks or computes with its arguments. The fields and public methods still work.
    job = Object.create(type.prototype as object);
  }
  isConstructing = false;

  for (const [name, value] of Object.entries(job)) if (value === placeholder) delete job[name];
  for (const [name, value] of Object.entries(fields)) {
    Object.defineProperty(job, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return job as unknown as Handles;
}
