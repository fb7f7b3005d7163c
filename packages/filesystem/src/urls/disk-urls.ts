import { createHash, randomUUID } from 'node:crypto';
import {
  TenonError,
  toMilliseconds,
  type Clock,
  type Duration,
  type TemporaryUrlOptions,
} from '@tenonjs/contracts';
import type { DiskDriver } from '../disk-driver.js';
import { encodePath } from '../disk-path.js';
import { unsupported } from '../errors.js';
import { checkOptions, invalidOption, readBaseUrl, readFlag } from '../options.js';
import { LinkSigner, type Link, type SigningOptions } from './link-signer.js';

/** The part of a cache that a disk needs. Tenon's cache repository has it. */
export interface UrlCache {
  remember(key: string, seconds: number, make: () => Promise<string>): Promise<string>;
}

export interface UrlOptions {
  /** Where the disk's root is served, by a CDN or a web server. */
  url?: string | undefined;
  /** Makes `url()` give a temporary URL. */
  signedUrls?: boolean | undefined;
  /** The life of a temporary URL that is given none. By default an hour. */
  temporaryUrlTtl?: Duration | (string & {}) | undefined;
  /** For a driver that has no temporary URLs of its own, such as the local one. */
  signing?: SigningOptions | undefined;
  /** Holds the temporary URLs that are asked for with `cache: true`. */
  cache?: UrlCache | undefined;
  /** Temporary URLs expire by it, except those that a driver signs itself. */
  clock?: Clock | undefined;
}

/** S3's limit. It holds for every driver, so that code which works on one works on all. */
const LONGEST_LIFE_MS = 7 * 864e5;

/** Makes a disk's lasting and temporary URLs, from whole paths. */
export class DiskUrls {
  readonly signer: LinkSigner | undefined;
  readonly clock: Clock;
  readonly #driver: DiskDriver;
  readonly #base: string | undefined;
  readonly #signsAll: boolean;
  readonly #defaultLife: number;
  readonly #cache: UrlCache | undefined;
  #instanceId: string | undefined;

  constructor(driver: DiskDriver, options: UrlOptions) {
    const { url, signing, cache, clock = Date } = options;
    if (typeof clock?.now !== 'function') throw invalidOption('clock', 'a clock, with now()');
    if (signing && driver.temporaryUrl)
      throw invalidOption('signing', 'left out: this driver signs its own URLs');
    if (cache !== undefined && typeof cache?.remember !== 'function')
      throw invalidOption('cache', 'a cache, with remember()');
    this.signer = signing === undefined ? undefined : new LinkSigner(signing);
    this.clock = clock;
    this.#driver = driver;
    this.#base = url === undefined ? undefined : readBaseUrl('url', url);
    this.#signsAll = readFlag('signedUrls', options.signedUrls, false);
    this.#defaultLife = lifeOf(options.temporaryUrlTtl ?? '1h', clock);
    this.#cache = cache;
  }

  async lasting(path: string): Promise<string> {
    if (this.#signsAll) return this.temporary(path);
    if (this.#base !== undefined) return `${this.#base}/${encodePath(path)}`;
    if (this.#driver.url) return this.#driver.url(path);
    throw unsupported(
      'This disk has no URL.',
      'Use temporaryUrl(), or set the disk\'s "url" to where its root is served.',
    );
  }

  async temporary(path: string, ttl?: Duration | Date, options: TemporaryUrlOptions = {}): Promise<string> {
    checkOptions('temporaryUrl', options, ['filename', 'contentType', 'cache']);
    const { linkHeaders } = await import('./link-headers.js');
    const headers = await linkHeaders(path, options);
    const life = ttl === undefined ? this.#defaultLife : lifeOf(ttl, this.clock);
    const date = typeof ttl === 'object' ? ttl : undefined;
    const make = (): Promise<string> =>
      this.#sign({ path, ...headers, expiresAt: date ?? new Date(this.clock.now() + life) });
    if (!readFlag('cache', options.cache, false)) return make();
    if (!this.#cache)
      throw unsupported(
        'This disk has no cache for its URLs.',
        'Pass the option "cache" when you create it.',
      );
    // Disks share a cache, so the key says whose file it is.
    const owner =
      this.signer?.identity ?? (await this.#driver.url?.(path)) ?? (this.#instanceId ??= randomUUID());
    const key = createHash('sha256')
      .update(JSON.stringify([owner, path, date ?? life, headers]))
      .digest('hex');
    return this.#cache.remember(`tenon:file-url:${key}`, life / 2000, make);
  }

  async #sign({ path, ...terms }: Link): Promise<string> {
    if (this.#driver.temporaryUrl) {
      // The service that checks the link goes by the real time.
      const ahead = this.clock === Date ? 0 : this.clock.now() - Date.now();
      const expiresAt = new Date(terms.expiresAt.getTime() - ahead);
      return this.#driver.temporaryUrl(path, { ...terms, expiresAt });
    }
    if (this.signer) return this.signer.sign({ path, ...terms });
    throw new TenonError('E_SIGNING_KEY_MISSING', 'This disk has no key to sign a temporary URL with.', {
      hint: 'In an application, set APP_KEY with: tenon key:generate. Otherwise pass createDisk the option signing: { key, url }.',
    });
  }
}

function lifeOf(ttl: Duration | Date | (string & {}), clock: Clock): number {
  const isDate = typeof (ttl as Partial<Date> | null)?.getTime === 'function';
  const life = isDate ? (ttl as Date).getTime() - clock.now() : toMilliseconds(ttl as Duration);
  if (life > 0 && life <= LONGEST_LIFE_MS) return life;
  throw new TenonError('E_INVALID_DURATION', 'A temporary URL must expire in the future, within 7 days.', {
    hint: "Give seconds, text such as '10m', or a Date.",
  });
}
