import { HttpError } from './http-error.js';
import type { RequestContext } from './request/request-context.js';
import { Reply } from './response/reply.js';
import type { CompiledRoute } from './routing/compile-routes.js';
import type { Step } from './routing/middleware.js';
import type { RouteMatcher } from './routing/route-matcher.js';
import type { Settings } from './settings.js';

/** Answers a request that has no route: with a static file, the methods that its path takes, or 404. */
export function unmatchedStep(matcher: RouteMatcher): Step {
  const refuse = (ctx: RequestContext): Reply => {
    const allow = matcher.allowedMethods(ctx.path).join(', ');
    if (allow === '') throw new HttpError(404, 'No route matches this path.', { code: 'E_ROUTE_NOT_FOUND' });
    if (ctx.method === 'OPTIONS') return new Reply(204, undefined, undefined, { allow });
    throw new HttpError(405, `This path does not take ${ctx.method}.`, { headers: { allow } });
  };
  return (ctx) => {
    if (ctx.path === '*' && ctx.method !== 'OPTIONS') refuseMalformedUrl();
    const folder = folderFor(ctx);
    if (!folder) return refuse(ctx);
    return import('./response/files.js').then(async ({ sendStatic }) => {
      const reply = await sendStatic(ctx, folder);
      return reply ? ctx.draft.track(reply) : refuse(ctx);
    });
  };
}

/** As `/:page` would hide `/favicon.ico`. Asking for a dot keeps `/orders/7` away from the disk. */
export function mayHideFile(ctx: RequestContext, route: CompiledRoute): boolean {
  return folderFor(ctx) !== undefined && ctx.path.includes('.') && route.path.includes(':');
}

export async function hasStaticFile(ctx: RequestContext): Promise<boolean> {
  const { findStatic } = await import('./response/files.js');
  const folder = folderFor(ctx);
  return folder !== undefined && (await findStatic(folder.root, ctx.path)) !== undefined;
}

function folderFor({ method, settings }: RequestContext): Settings['staticFiles'] {
  return method === 'GET' || method === 'HEAD' ? settings.staticFiles : undefined;
}

export function refuseMalformedUrl(): never {
  throw new HttpError(400, 'The path is not valid percent-encoded UTF-8 text.', { code: 'E_URL_MALFORMED' });
}
