import { TenonError, type HttpMount } from '@tenonjs/contracts';
import type { CompiledRoute, CompiledRoutes } from './compile-routes.js';
import type { Step } from './middleware.js';
import { isAtOrBelow, parseRoutePath } from './route-path.js';

export function compileMounts(mounts: readonly HttpMount[], routes: CompiledRoutes): CompiledRoute[] {
  const compiled: CompiledRoute[] = [];
  for (const mount of mounts) {
    const path = mountPath(mount);
    const other = compiled.find(
      (earlier) => isAtOrBelow(path, earlier.path) || isAtOrBelow(earlier.path, path),
    );
    if (other) {
      throw new TenonError('E_ROUTE_DUPLICATE', `The mounts at ${other.path} and ${path} overlap.`, {
        hint: 'Give one of them another path.',
      });
    }
    const run = routes.wrap(mountStep(mount), mount.middleware ?? [], `The mount at ${path}`);
    compiled.push({ method: 'ANY', path, run });
  }
  return compiled;
}

function mountStep(mount: HttpMount): Step {
  return async (ctx) => {
    const { webSocket } = mount;
    const request = ctx.toWebRequest();
    if (!webSocket || !ctx.asksForWebSocket) return ctx.draft.replyFor(await mount.handler(request));
    return ctx.upgrade(webSocket.protocols ?? [], (socket) => webSocket.connect(socket, request));
  };
}

export function mountPath(mount: HttpMount): string {
  const { path } = parseRoutePath([typeof mount.path === 'string' ? mount.path : '']);
  if (path !== '/' && !path.includes(':') && typeof mount.handler === 'function') return path;
  throw new TenonError('E_ROUTE_INVALID', `The mount at ${path} needs a plain path and a handler.`, {
    hint: "For example: { path: '/status', handler: async (request) => new Response('up') }.",
  });
}
