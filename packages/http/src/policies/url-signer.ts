import { createHmac, timingSafeEqual } from 'node:crypto';
import { TenonError, toMilliseconds, type Duration, type HttpResponse } from '@tenonjs/contracts';
import type { HttpContext } from '../http-context.js';
import { HttpError } from '../http-error.js';
import { pairsOf } from '../request/query.js';
import type { RequestContext } from '../request/request-context.js';
import { parseTarget, type RequestTarget } from '../request/request-target.js';
import type { Next } from '../routing/middleware.js';

/** Signed with the URL, so that no other use of the key can give a valid signature. */
const FORMAT = 'tenon.signed-url.v1';

/** Signs a path and its query. The host is left out, so a link holds behind any proxy. */
export class UrlSigner {
  readonly #keys: readonly string[];
  readonly #now: () => number;

  /** The first key signs, and every key is accepted. */
  constructor(keys: readonly string[], now: () => number) {
    if (!Array.isArray(keys) || !keys.every((key) => typeof key === 'string' && key !== '')) {
      throw new TenonError(
        'E_OPTION_INVALID',
        'The option "keys" must be a list of secrets, none of them empty.',
      );
    }
    this.#keys = keys;
    this.#now = now;
  }

  sign(url: string, expires: Duration | Date | undefined): string {
    const target = parseTarget(url);
    const query = pairsOf(target.query);
    const end = typeof expires === 'object' ? expires.getTime() : this.#now() + toMilliseconds(expires ?? 0);
    if (query.has('signature') || query.has('expires') || Number.isNaN(end)) {
      throw new TenonError(
        'E_ROUTE_PARAMETER_INVALID',
        'A signed URL sets "signature" and "expires" itself.',
        {
          hint: 'Rename the parameter, and give a duration or a valid Date as the third argument.',
        },
      );
    }
    if (expires !== undefined) query.append('expires', String(Math.ceil(end / 1000)));
    query.append('signature', signatureOf(this.#requireKeys()[0] as string, target, query));
    return `${url.split('?', 1)[0]}?${query.toString()}`;
  }

  verify(url: string): void {
    const target = parseTarget(url);
    const query = pairsOf(target.query);
    const given = Buffer.from(query.getAll('signature').join());
    const isAuthentic = this.#requireKeys().some((key) => {
      const expected = Buffer.from(signatureOf(key, target, query));
      return expected.length === given.length && timingSafeEqual(expected, given);
    });
    if (!isAuthentic) throw new HttpError(403, 'The link is not valid.', { code: 'E_SIGNATURE_INVALID' });
    if (this.#now() >= Number(query.get('expires') ?? Infinity) * 1000) {
      throw new HttpError(403, 'The link has expired.', { code: 'E_SIGNATURE_EXPIRED' });
    }
  }

  #requireKeys(): readonly string[] {
    if (this.#keys.length > 0) return this.#keys;
    throw new TenonError('E_KEY_MISSING', 'A signed URL needs a key.', {
      hint: 'Run tenon key:generate, or give the kernel the option keys.',
    });
  }
}

/** By meaning and not by spelling, since mail programs and proxies encode and order a query anew. */
function signatureOf(key: string, { path }: RequestTarget, query: URLSearchParams): string {
  const signedPairs = new URLSearchParams(query);
  signedPairs.delete('signature');
  signedPairs.sort();
  return createHmac('sha256', key)
    .update(JSON.stringify([FORMAT, path, [...signedPairs]]))
    .digest('base64url');
}

export function signed(ctx: HttpContext, next: Next): Promise<HttpResponse> {
  (ctx as RequestContext).settings.signer.verify(ctx.url);
  return next();
}
