import { TenonError, toMilliseconds, type CookieOptions } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const ATTRIBUTE = /^[!-:<-~]+$/;
const SAME_SITE = new Map([
  ['strict', 'Strict'],
  ['lax', 'Lax'],
  ['none', 'None'],
]);
/** A browser drops a larger cookie without a word. */
const MOST_BYTES = 4096;

/** Of two cookies with one name, a browser sends the one with the nearer path first, and that one counts. */
export function parseCookies(header: string): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=');
    const name = pair.slice(0, Math.max(equals, 0)).replace(/^[ \t]+/, '');
    if (name !== '' && !cookies.has(name)) cookies.set(name, decode(pair.slice(equals + 1).trim()));
  }
  return cookies;
}

function decode(written: string): string {
  const isQuoted = written.length > 1 && written.startsWith('"') && written.endsWith('"');
  const value = isQuoted ? written.slice(1, -1) : written;
  try {
    return decodeURIComponent(value);
  } catch {
    // Another program on the same host may have set it.
    return value;
  }
}

export function serializeCookie(
  name: string,
  value: string,
  options: CookieOptions,
  isHttps: boolean,
): string {
  refuseUnknownOptions('setCookie', options, ['maxAge', 'path', 'domain', 'secure', 'httpOnly', 'sameSite']);
  const { maxAge, path = '/', domain, httpOnly = true, sameSite = 'lax' } = options;
  const needsSecure = sameSite === 'none' || /^__(?:Host|Secure)-/i.test(name);
  const { secure = isHttps || needsSecure } = options;
  const refuse = (reason: string): never => {
    throw new TenonError('E_COOKIE_INVALID', `The cookie ${JSON.stringify(name)} cannot be set: ${reason}.`, {
      hint: 'A browser would drop it. Keep large data in the session.',
    });
  };
  if (!NAME.test(name)) refuse('its name has a space or a separator');
  if (typeof value !== 'string') refuse('its value is not text');
  if (!ATTRIBUTE.test(path + (domain ?? ''))) refuse('its path or domain has a space or a semicolon');
  if (!SAME_SITE.has(sameSite)) refuse('sameSite is not strict, lax or none');
  if (needsSecure && !secure) refuse('its name or sameSite needs secure');
  if (/^__Host-/i.test(name) && (domain || path !== '/')) refuse('its name allows no domain or path');
  // The round trip mends a lone surrogate, which cannot be encoded.
  let cookie = `${name}=${encodeURIComponent(Buffer.from(value).toString())}`;
  if (cookie.length > MOST_BYTES) refuse(`it is larger than ${MOST_BYTES} bytes`);
  if (maxAge !== undefined) cookie += `; Max-Age=${Math.ceil(toMilliseconds(maxAge) / 1000)}`;
  if (domain) cookie += `; Domain=${domain}`;
  cookie += `; Path=${path}${httpOnly ? '; HttpOnly' : ''}${secure ? '; Secure' : ''}`;
  return `${cookie}; SameSite=${SAME_SITE.get(sameSite)}`;
}
