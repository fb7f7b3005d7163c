import { TenonError } from '@tenonjs/contracts';

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/(?:\*\.)?[\w.:[\]-]+$/;

/** Takes origins such as `https://example.com`, `https://*.example.com` for its subdomains, and `*` for any. */
export function originMatcher(option: string, origins: readonly string[]): (origin: string) => boolean {
  const isUsable = (origin: string): boolean => origin === '*' || ORIGIN.test(origin);
  if (!Array.isArray(origins) || !origins.every(isUsable)) {
    throw new TenonError('E_OPTION_INVALID', `${option} must be a list of origins.`, {
      hint: "Write each in lower case with no path or trailing slash: 'https://example.com', 'https://*.example.com' or '*'.",
    });
  }
  const exact = new Set<string>(origins);
  if (exact.has('*')) return () => true;
  const wildcards = [...exact].filter((origin) => origin.includes('*')).map((origin) => origin.split('*'));
  return (origin) =>
    exact.has(origin) ||
    wildcards.some(
      ([scheme = '', domain = '']) =>
        origin.startsWith(scheme) && origin.endsWith(domain) && ORIGIN.test(origin),
    );
}

/** By host, since a proxy that is not trusted hides the scheme. */
export function isSameHost(url: string, other: string): boolean {
  return URL.canParse(other) && new URL(other).host === new URL(url).host;
}
