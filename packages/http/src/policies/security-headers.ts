import { TenonError } from '@tenonjs/contracts';
import { addHeader, type HeaderRecord } from '../response/headers.js';

/** Added to the defaults, by name. `false` leaves one out, or in place of the whole, all of them. */
export type SecurityHeaders = false | Readonly<Record<string, string | false>>;

const DEFAULTS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
  'referrer-policy': 'strict-origin-when-cross-origin',
  'strict-transport-security': 'max-age=15552000',
};

/** The headers that every answer starts from. */
export function baseHeaders(option: SecurityHeaders = {}): { http: HeaderRecord; https: HeaderRecord } {
  if (option !== false && (typeof option !== 'object' || option === null || Array.isArray(option))) {
    throw new TenonError('E_OPTION_INVALID', 'securityHeaders must be false, or values by name.', {
      hint: "For example: { 'Content-Security-Policy': \"default-src 'self'\", 'X-Frame-Options': false }.",
    });
  }
  const entries = option ? [...Object.entries(DEFAULTS), ...Object.entries(option)] : [];
  const http: HeaderRecord = {};
  const https: HeaderRecord = {};
  for (const [name, value] of new Map(entries.map(([key, text]) => [key.toLowerCase(), text]))) {
    if (value === false) continue;
    addHeader(https, name, value);
    if (name !== 'strict-transport-security') addHeader(http, name, value);
  }
  return { http, https };
}
