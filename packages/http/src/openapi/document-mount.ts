import type { HttpMount } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { HttpError } from '../http-error.js';
import type { OpenApiDocument, OpenApiOptions } from './document.js';

/** None without a path. It is a mount so that a route such as `/:page` cannot hide it. */
export function documentMounts(
  { path, middleware }: OpenApiOptions,
  describe: () => Promise<OpenApiDocument>,
): HttpMount[] {
  let text: string | undefined;
  const handler = async ({ method }: Request): Promise<Response> => {
    const { request } = currentContext();
    if (request?.path !== request?.route)
      throw new HttpError(404, 'No route matches this path.', { code: 'E_ROUTE_NOT_FOUND' });
    if (method !== 'GET' && method !== 'HEAD') {
      throw new HttpError(405, `This path does not take ${method}.`, { headers: { allow: 'GET, HEAD' } });
    }
    text ??= JSON.stringify(await describe());
    return new Response(text, { headers: { 'content-type': 'application/json' } });
  };
  return path ? [{ path, middleware, handler }] : [];
}
