import { TenonError } from '@tenonjs/contracts';
import { ambient } from './ambient.js';
import type { DnsResolver } from './dns-resolver.js';
import { getOwn } from './own-property.js';

const NO_RECORD = new Set<unknown>(['ENOTFOUND', 'ENODATA', 'EBADNAME']);

export async function hasAddress(host: string, given: DnsResolver | undefined): Promise<boolean> {
  return (await records(host, 'A', given)).length > 0 || (await records(host, 'AAAA', given)).length > 0;
}

/** Without an MX record, mail goes to the domain's own address. One that names no server refuses all mail. */
export async function acceptsMail(domain: string, given: DnsResolver | undefined): Promise<boolean> {
  const servers = await records(domain, 'MX', given);
  if (servers.length === 0) return hasAddress(domain, given);
  return servers.some((server) => !['', '.'].includes(getOwn(server, 'exchange') as string));
}

async function records(
  host: string,
  type: 'A' | 'AAAA' | 'MX',
  given: DnsResolver | undefined,
): Promise<unknown[]> {
  const resolver = given ?? ambient.dns?.();
  if (!resolver) {
    throw new TenonError('E_DNS_RESOLVER_MISSING', 'A rule has no name server to ask.', {
      hint: 'Validate inside an application, or pass the option "dns", such as node:dns/promises.',
    });
  }
  // An address or a single label is no public name.
  if (host.length > 253 || !/\.\p{L}[^.\]]*\.?$/u.test(host)) return [];
  try {
    const found = await resolver.resolve(host, type);
    return Array.isArray(found) ? found : [];
  } catch (cause) {
    if (NO_RECORD.has((Object(cause) as { code?: unknown }).code)) return [];
    // An outage says nothing of the value, so the user is not told that it is wrong.
    throw new TenonError('E_DNS_UNAVAILABLE', 'A domain name could not be looked up.', {
      hint: 'Try again later.',
      status: 503,
      cause,
    });
  }
}
