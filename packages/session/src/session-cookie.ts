import type { CookieOptions } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';

export interface SessionCookieOptions {
  /** `tenon_session` by default. */
  name?: string | undefined;
  path?: string | undefined;
  domain?: string | undefined;
  /** By default, whether the request came over HTTPS. */
  secure?: boolean | undefined;
  /** `lax` by default. */
  sameSite?: 'strict' | 'lax' | 'none' | undefined;
  /** Ends the cookie when the browser closes, if the lifetime has not ended it by then. */
  expireOnClose?: boolean | undefined;
}

/** The cookie's name and attributes. It is always `HttpOnly`. */
export class SessionCookie {
  readonly name: string;
  readonly #attributes: CookieOptions;

  constructor(options: SessionCookieOptions, lifetimeMs: number) {
    const known = ['name', 'path', 'domain', 'secure', 'sameSite', 'expireOnClose'];
    refuseUnknownOptions('The session cookie', options, known);
    const { name = 'tenon_session', path = '/', sameSite = 'lax', expireOnClose = false } = options;
    const domain = options.domain || undefined;
    // Browsers drop these without a word unless they are secure.
    const mustBeSecure = sameSite === 'none' || /^__(?:Host|Secure)-/i.test(name);
    const secure = options.secure ?? (mustBeSecure || undefined);

    demand('name', matches(name, /^[\w.-]+$/), 'letters, digits, dots, dashes and underscores');
    demand('path', matches(path, /^\/[!-:<-~]*$/), 'a path that starts with /, without spaces or semicolons');
    demand('domain', !domain || matches(domain, /^[a-z\d.-]+$/i), 'a host name, without a scheme or port');
    demand('sameSite', matches(sameSite, /^(?:strict|lax|none)$/), 'strict, lax or none');
    demand('expireOnClose', typeof expireOnClose === 'boolean', 'true or false');
    demand('secure', secure === undefined || typeof secure === 'boolean', 'true or false');
    demand('secure', !mustBeSecure || secure === true, 'true: this name or sameSite needs it');
    demand('name', !/^__Host-/i.test(name) || (path === '/' && !domain), 'a __Host- name no path or domain');

    this.name = name;
    const maxAge = expireOnClose ? undefined : Math.ceil(lifetimeMs / 1000);
    this.#attributes = { path, domain, secure, sameSite, httpOnly: true, maxAge };
  }

  /** An empty value removes the cookie. */
  attributesFor(value: string): CookieOptions {
    return value === '' ? { ...this.#attributes, maxAge: 0 } : this.#attributes;
  }

  valueIn(header: string | null | undefined): string | undefined {
    const pair = header?.split(';').find((part) => part.trimStart().startsWith(`${this.name}=`));
    return pair?.trim().slice(this.name.length + 1);
  }

  header(value: string, isHttps: boolean): string {
    const { path, domain, secure = isHttps, sameSite = 'lax', maxAge } = this.attributesFor(value);
    return [
      `${this.name}=${value}`,
      maxAge !== undefined && `Max-Age=${maxAge}`,
      domain && `Domain=${domain}`,
      `Path=${path}`,
      'HttpOnly',
      secure && 'Secure',
      `SameSite=${sameSite[0]!.toUpperCase()}${sameSite.slice(1)}`,
    ]
      .filter(Boolean)
      .join('; ');
  }
}

function matches(value: unknown, pattern: RegExp): boolean {
  return typeof value === 'string' && pattern.test(value);
}

function demand(option: string, holds: boolean, expected: string): void {
  if (!holds) throw invalidOption(`cookie.${option}`, expected);
}
