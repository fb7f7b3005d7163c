import { TenonError } from '@tenonjs/contracts';

export type Variables = Record<string, unknown>;

/** Without a prototype, so that `__proto__` and `constructor` are names like any other. */
export function noVariables(): Variables {
  return Object.create(null) as Variables;
}

export function checkData(data: unknown): Variables {
  if (typeof data === 'object' && data !== null && !(Symbol.iterator in data)) {
    if (typeof (data as { then?: unknown }).then !== 'function') return data as Variables;
  }
  throw new TenonError('E_VIEW_DATA_INVALID', "A view's data must be an object of variables.", {
    hint: 'Name each value, as in { orders }, and await a promise first.',
  });
}

/** Takes a key and its value, or an object. */
export function addVariables(target: Variables, keyOrData: unknown, value?: unknown): Variables {
  return Object.assign(target, typeof keyOrData === 'string' ? { [keyOrData]: value } : checkData(keyOrData));
}
