import { TenonError, type Session } from '@tenonjs/contracts';
import { isSameSecret } from './cookie-signer.js';
import { invalidOption } from './errors.js';
import { csrfTokenOf } from './visitor-session.js';

export interface CsrfRequest {
  readonly method: string;
  /** The whole URL, as the client saw it. */
  readonly url: string;
  /** It is asked for lower-case names. */
  header(name: string): string | null | undefined;
  /** Gives a field of the form. Without it only the header `X-CSRF-Token` counts. */
  peekField?(name: string): unknown;
}

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

export class CsrfCheck {
  readonly #trusted: ReadonlySet<string>;

  constructor(trustedOrigins: readonly string[] = []) {
    if (!Array.isArray(trustedOrigins) || !trustedOrigins.every(isOrigin)) {
      throw invalidOption('trustedOrigins', 'a list of origins such as https://example.com, with no path');
    }
    this.#trusted = new Set(trustedOrigins);
  }

  async verify(session: Session, request: CsrfRequest): Promise<void> {
    const isSafe = SAFE_METHODS.has(request.method);
    // A WebSocket handshake is a GET that any site can send with the visitor's cookies, and it has no token.
    if (isSafe && request.header('upgrade')?.toLowerCase() !== 'websocket') return;
    if (!this.#admitsOrigin(request, !isSafe)) {
      throw new TenonError('E_CSRF_ORIGIN_MISMATCH', 'The request came from another site.', {
        status: 419,
        hint: 'If that site is yours, add its origin to session.trustedOrigins.',
      });
    }
    if (isSafe) return;
    const token = request.header('x-csrf-token') || (await request.peekField?.('_token'));
    if (isSameSecret(token, csrfTokenOf(session))) return;
    throw new TenonError('E_CSRF_TOKEN_MISMATCH', 'The page has expired. Load it again, and retry.', {
      status: 419,
      hint: "Send the session's csrfToken() as the header X-CSRF-Token, or as the field _token ahead of any file.",
    });
  }

  #admitsOrigin(request: CsrfRequest, needsToken: boolean): boolean {
    const origin = request.header('origin');
    if (origin && this.#trusted.has(origin)) return true;
    const site = request.header('sec-fetch-site');
    if (site) return site === 'same-origin' || site === 'none';
    if (!origin) return true;
    // A page's own form sends this under `Referrer-Policy: no-referrer`, so the token has to decide.
    if (origin === 'null') return needsToken;
    // Not the scheme: behind a proxy that ends TLS, the request's own is often http.
    return (
      URL.canParse(origin) && URL.canParse(request.url) && new URL(origin).host === new URL(request.url).host
    );
  }
}

function isOrigin(text: unknown): boolean {
  return (
    typeof text === 'string' && !text.includes('*') && URL.canParse(text) && new URL(text).origin === text
  );
}
