import { token, type Token } from '@tenonjs/contracts';

/** Answers `active_url` and `email:dns`. Node's `dns/promises` is one. */
export interface DnsResolver {
  /** Gives a list of records. For none it may instead reject with the code `ENOTFOUND` or `ENODATA`. */
  resolve(hostname: string, type: 'A' | 'AAAA' | 'MX'): Promise<unknown>;
}

export const DnsResolver: Token<DnsResolver> = token('DnsResolver');
