import type { Clock } from '@tenonjs/contracts';

interface Cookie {
  readonly name: string;
  /** As it was sent. */
  readonly value: string;
  readonly domain: string;
  readonly includesSubdomains: boolean;
  readonly path: string;
  readonly isSecure: boolean;
  readonly expiresAt: number;
}

/** Keeps cookies as a browser does, by a clock that a test can move. */
export class CookieJar {
  readonly #clock: Clock;
  readonly #cookies = new Map<string, Cookie>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  store(header: string, url: URL): void {
    const cookie = readSetCookie(header, url, this.#clock.now());
    if (isWithin(url, cookie)) this.#cookies.set(`${cookie.domain};${cookie.path};${cookie.name}`, cookie);
  }

  /** The value of the `Cookie` header, longest path first. */
  headerFor(url: URL): string {
    return [...this.#cookies.values()]
      .filter((cookie) => cookie.expiresAt > this.#clock.now() && isSentTo(url, cookie))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ');
  }

  clear(): void {
    this.#cookies.clear();
  }
}

export function readSetCookie(header: string, url: URL, now: number): Cookie {
  const [pair = ['', ''], ...rest] = header.split(';').map((part): [string, string] => {
    const [name = '', ...value] = part.split('=');
    return [name.trim(), value.join('=').trim()];
  });
  const attributes = new Map(rest.map(([name, value]) => [name.toLowerCase(), value]));
  const [domain, path] = [attributes.get('domain'), attributes.get('path')];
  const ends = [now + Number(attributes.get('max-age')) * 1000, Date.parse(attributes.get('expires') ?? '')];
  return {
    name: pair[0],
    value: pair[1],
    domain: domain ? domain.replace(/^\./, '').toLowerCase() : url.hostname,
    includesSubdomains: Boolean(domain),
    path: path?.startsWith('/') ? path : url.pathname.replace(/\/[^/]*$/, '') || '/',
    isSecure: attributes.has('secure'),
    expiresAt: ends.find((time) => !Number.isNaN(time)) ?? Infinity,
  };
}

function isWithin({ hostname }: URL, { domain, includesSubdomains }: Cookie): boolean {
  return hostname === domain || (includesSubdomains && hostname.endsWith(`.${domain}`));
}

function isSentTo(url: URL, cookie: Cookie): boolean {
  const isOnPath = `${url.pathname}/`.startsWith(cookie.path.replace(/\/?$/, '/'));
  // Browsers count localhost as secure.
  const isSecure = url.protocol === 'https:' || url.hostname === 'localhost';
  return isWithin(url, cookie) && isOnPath && (isSecure || !cookie.isSecure);
}
