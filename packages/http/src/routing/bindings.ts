import type { RouteBindable } from '@tenonjs/contracts';
import type { HttpContext } from '../http-context.js';
import { HttpError } from '../http-error.js';
import type { Binding } from './route-spec.js';

export async function findBound(
  binding: Binding,
  name: string,
  value: string,
  ctx: HttpContext,
): Promise<unknown> {
  const [source, field] = [binding].flat() as [RouteBindable | ((...args: unknown[]) => unknown), string?];
  const found = await ('resolveRouteBinding' in source
    ? source.resolveRouteBinding(value, field)
    : source(value, ctx));
  if (found !== undefined && found !== null && found !== false) return found;
  throw new HttpError(404, `Nothing was found for the path's ${name}.`, { code: 'E_MODEL_NOT_FOUND' });
}
