import { TenonError, type Key, type PipeObject, type Resolve } from '@tenonjs/contracts';
import { isClass, type Layer } from '@tenonjs/contracts/support';

export type PipeLayer = Layer<unknown, Promise<unknown>>;

/** Every layer is async, so `next()` always gives a promise, and a throw further in is its rejection. */
export function layerFor(pipe: unknown, resolve: Resolve): PipeLayer {
  if (typeof pipe === 'symbol' || isClass(pipe)) {
    return async (passable, next) => withHandle(await resolve(pipe as Key), pipe).handle(passable, next);
  }
  if (typeof pipe === 'function') return async (passable, next) => pipe(passable, next);
  const object = withHandle(pipe, pipe);
  return async (passable, next) => object.handle(passable, next);
}

function withHandle(value: unknown, pipe: unknown): PipeObject<unknown> {
  if (typeof (value as PipeObject<unknown> | undefined)?.handle === 'function') {
    return value as PipeObject<unknown>;
  }
  const name = isClass(pipe) ? pipe.name : typeof pipe === 'object' && pipe ? 'An object' : String(pipe);
  throw new TenonError('E_PIPE_INVALID', `${name} is not a pipe.`, {
    hint: 'A pipe is (value, next) => ..., or an object or class with a handle(value, next) method.',
  });
}
