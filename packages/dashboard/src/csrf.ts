import { randomBytes, timingSafeEqual } from 'node:crypto';

const COOKIE = /(?:^|;\s*)tenon_dashboard=([\w-]{43})(?:;|$)/;

/** The token that the page's forms carry, and the header that sets its cookie when the browser has none. */
export function csrfTokenFor(
  request: Request,
  path: string,
): { token: string; headers: Record<string, string> } {
  const known = cookieToken(request);
  if (known) return { token: known, headers: {} };
  const token = randomBytes(32).toString('base64url');
  const secure = request.url.startsWith('https:') ? '; Secure' : '';
  return {
    token,
    headers: { 'set-cookie': `tenon_dashboard=${token}; Path=${path}; HttpOnly; SameSite=Lax${secure}` },
  };
}

export function hasCsrfToken(request: Request, sent: string | null): boolean {
  const [expected, given] = [Buffer.from(cookieToken(request) ?? ''), Buffer.from(sent ?? '')];
  return expected.length > 0 && given.length === expected.length && timingSafeEqual(given, expected);
}

/**
 * True for all that another origin starts, except following a link. That covers a sibling subdomain,
 * which can plant cookies, and a script that the application's CORS settings would let read a page.
 */
export function isFromElsewhere({ headers, method, url }: Request): boolean {
  const site = headers.get('sec-fetch-site');
  if (site !== null) {
    const followsLink = method === 'GET' && headers.get('sec-fetch-mode') === 'navigate';
    return site !== 'same-origin' && site !== 'none' && !followsLink;
  }
  // Over plain HTTP a browser sends only the origin. Its scheme may differ behind a proxy.
  const origin = headers.get('origin');
  return origin !== null && !(URL.canParse(origin) && new URL(origin).host === new URL(url).host);
}

function cookieToken(request: Request): string | undefined {
  return COOKIE.exec(request.headers.get('cookie') ?? '')?.[1];
}
