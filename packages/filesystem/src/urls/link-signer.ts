import { createHmac, hkdfSync, timingSafeEqual } from 'node:crypto';
import type { LinkTerms } from '../disk-driver.js';
import { checkOptions, invalidOption, readBaseUrl } from '../options.js';

export interface SigningOptions {
  /** A secret. Links are signed with a key that is derived from it, so it can serve other purposes too. */
  key: string;
  /** Earlier secrets, whose links still open. */
  previousKeys?: readonly string[] | undefined;
  /** Where the disk's `handler` is served: a whole URL, or a path from the root. Each disk needs its own. */
  url: string;
}

export interface Link extends LinkTerms {
  readonly path: string;
}

const VERSION = '1';

/** All that a link says is in its query, so it survives a proxy or a router that rewrites the path. */
export class LinkSigner {
  readonly #key: Buffer;
  readonly #previousKeys: readonly Buffer[];
  readonly #url: string;

  constructor(options: SigningOptions) {
    checkOptions('signing', options, ['key', 'previousKeys', 'url']);
    const { key, previousKeys = [] } = options;
    if (!Array.isArray(previousKeys)) throw invalidOption('signing.previousKeys', 'a list of secrets');
    this.#key = deriveKey('signing.key', key);
    this.#previousKeys = previousKeys.map((secret) => deriveKey('signing.previousKeys', secret));
    this.#url = readBaseUrl('signing.url', options.url) || '/';
  }

  /** Differs for another key or URL, and reveals neither. */
  get identity(): string {
    return this.#signatureOf(new URLSearchParams());
  }

  sign(link: Link): string {
    const query = new URLSearchParams({
      v: VERSION,
      path: link.path,
      expires: String(link.expiresAt.getTime()),
      type: link.contentType,
      disposition: link.contentDisposition,
    });
    query.append('signature', this.#signatureOf(query));
    return `${this.#url}?${query.toString()}`;
  }

  /** Undefined unless this signer made the URL. It may have expired. */
  verify(url: string): Link | undefined {
    const query = new URL(url).searchParams;
    const given = Buffer.from(query.getAll('signature').join());
    query.delete('signature');
    const signedWith = (key: Buffer): boolean => {
      const expected = Buffer.from(this.#signatureOf(query, key));
      return given.length === expected.length && timingSafeEqual(given, expected);
    };
    if (!signedWith(this.#key) && !this.#previousKeys.some(signedWith)) return undefined;
    if (query.get('v') !== VERSION) return undefined;
    return {
      path: query.get('path') ?? '',
      expiresAt: new Date(Number(query.get('expires'))),
      contentType: query.get('type') ?? '',
      contentDisposition: query.get('disposition') ?? '',
    };
  }

  #signatureOf(query: URLSearchParams, key: Buffer = this.#key): string {
    const sorted = new URLSearchParams(query);
    sorted.sort();
    return createHmac('sha256', key).update(`${this.#url}?${sorted.toString()}`).digest('hex');
  }
}

function deriveKey(option: string, secret: unknown): Buffer {
  if (typeof secret !== 'string' || secret === '') throw invalidOption(option, 'a secret text');
  return Buffer.from(hkdfSync('sha256', secret, '', 'tenon.filesystem.links', 32));
}
