import { TenonError } from '@tenonjs/contracts';
import { isSameHost } from '../request/origins.js';
import { Reply } from './reply.js';

const STATUSES = [301, 302, 303, 307, 308];
/** A browser reads a backslash as a slash, which would make `/\host` leave the site. */
const UNSAFE = /[^!-[\]-~]+/g;

/** The page that the request came from if it is on this site, and otherwise the fallback. */
export function previousPage(url: string, referer: string | undefined, fallback: string): string {
  if (referer === undefined || !/^https?:/.test(referer) || !isSameHost(url, referer)) return fallback;
  const { pathname, search } = new URL(referer);
  // Two slashes would start another host's name.
  return pathname.replace(/^\/+/, '/') + search;
}

export function redirectReply(to: string, status: number): Reply {
  if (!STATUSES.includes(status)) {
    throw new TenonError('E_STATUS_INVALID', `${String(status)} is not the status of a redirect.`, {
      hint: `Give one of ${STATUSES.join(', ')}.`,
    });
  }
  if (typeof to !== 'string' || to === '') {
    throw new TenonError('E_RESPONSE_INVALID', 'A redirect needs a path or a URL.');
  }
  const location = to.replace(UNSAFE, (text) => encodeURI(Buffer.from(text).toString()));
  return new Reply(status, undefined, undefined, { location });
}
