import type { Credentials } from '../options.js';
import { bearerToken } from '../server/bearer-token.js';
import { isRecord } from '../server/operation-request.js';

/** A browser sends a user's cookies with any site's WebSocket, and CORS does not apply to it. */
export function borrowsCookies(request: Request, trusted: readonly string[] = []): boolean {
  const origin = request.headers.get('origin');
  if (origin === null || !request.headers.has('cookie')) return false;
  if (trusted.includes(origin) || trusted.includes('*')) return false;
  return !URL.canParse(origin) || new URL(origin).host !== new URL(request.url).host;
}

/** Clients put a token in `connectionParams` in several customary ways. */
export function credentialsOf(request: Request, params: Readonly<Record<string, unknown>>): Credentials {
  const headers = isRecord(params.headers) ? params.headers : params;
  const bare = params.token ?? params.authToken;
  const token =
    (typeof bare === 'string' && bare !== '' ? bare : undefined) ??
    bearerToken(headers.authorization ?? headers.Authorization) ??
    bearerToken(request.headers.get('authorization'));
  return { token, request, connectionParams: params };
}
