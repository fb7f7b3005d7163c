import { BlockList, isIP } from 'node:net';
import { TenonError } from '@tenonjs/contracts';
import type { Exchange } from '../transport/exchange.js';

const NAMED_RANGES = new Map([
  ['loopback', ['127.0.0.0/8', '::1']],
  ['private', ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']],
]);
const HOST = /^[\w.:[\]-]+$/;

/** Reads the `X-Forwarded-` headers, but only as far as they were written by a proxy on the list. */
export class TrustedProxies {
  readonly #list: BlockList | undefined;
  /** `'*'` trusts whoever is connected, and nobody that it names. */
  readonly #trustsAnyPeer: boolean;

  constructor(entries: readonly string[] = []) {
    if (!Array.isArray(entries)) throw invalidProxy(entries);
    this.#trustsAnyPeer = entries.includes('*');
    this.#list = entries.length > 0 ? new BlockList() : undefined;
    for (const entry of entries as readonly string[]) {
      if (entry !== '*') for (const range of NAMED_RANGES.get(entry) ?? [entry]) this.#add(range);
    }
  }

  clientAddress(exchange: Exchange): string | undefined {
    let client = plainAddress(exchange.remoteAddress);
    if (!this.#isForwarded(exchange)) return client;
    // Each proxy appends the address that it saw. Whatever is left of the first stranger may be made up.
    for (const entry of (exchange.header('x-forwarded-for') ?? '').split(',').reverse()) {
      const address = plainAddress(entry.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2'));
      if (address === undefined) break;
      client = address;
      if (!this.#includes(address)) break;
    }
    return client;
  }

  isHttps(exchange: Exchange): boolean {
    const forwarded = this.#forwarded(exchange, 'x-forwarded-proto');
    if (forwarded !== undefined) return forwarded.toLowerCase() === 'https';
    // On a socket the target is only the client's word.
    return exchange.target.startsWith('https:') && exchange.remoteAddress === undefined;
  }

  url(exchange: Exchange): string {
    const { target } = exchange;
    const whole = !target.startsWith('/') && URL.canParse(target) ? new URL(target) : undefined;
    const host =
      this.#forwarded(exchange, 'x-forwarded-host') ?? whole?.host ?? exchange.header('host') ?? '';
    // A host with a slash in it would give the handler another path than the one that was matched.
    const isHost = HOST.test(host) && URL.canParse(`http://${host}`);
    const path = whole ? whole.pathname + whole.search : target;
    const origin = `${this.isHttps(exchange) ? 'https' : 'http'}://${isHost ? host : 'localhost'}`;
    return new URL(path.startsWith('/') ? origin + path : origin).href;
  }

  /** The last value, which the nearest proxy wrote. */
  #forwarded(exchange: Exchange, name: string): string | undefined {
    const values = this.#list && exchange.header(name);
    return values && this.#isForwarded(exchange)
      ? values.slice(values.lastIndexOf(',') + 1).trim()
      : undefined;
  }

  #isForwarded(exchange: Exchange): boolean {
    if (this.#list === undefined || this.#trustsAnyPeer) return this.#trustsAnyPeer;
    const peer = plainAddress(exchange.remoteAddress);
    return peer !== undefined && this.#includes(peer);
  }

  #includes(address: string): boolean {
    return this.#list?.check(address, address.includes(':') ? 'ipv6' : 'ipv4') === true;
  }

  #add(range: string): void {
    const [, address = '', bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
    const version = isIP(address);
    const most = version === 4 ? 32 : 128;
    if (version === 0 || Number(bits) > most) throw invalidProxy(range);
    this.#list?.addSubnet(address, Number(bits ?? most), version === 4 ? 'ipv4' : 'ipv6');
  }
}

/** A socket that listens on IPv6 writes an IPv4 client as `::ffff:1.2.3.4`. */
function plainAddress(address: string | undefined): string | undefined {
  if (address === undefined || isIP(address) === 0) return undefined;
  return address.startsWith('::') ? address.replace(/^::ffff:(?=\d+\.)/i, '') : address;
}

function invalidProxy(entry: unknown): TenonError {
  return new TenonError('E_OPTION_INVALID', `trustedProxies cannot hold ${JSON.stringify(entry)}.`, {
    hint: "Give a list of addresses, ranges such as '10.0.0.0/8', 'loopback', 'private' or '*'.",
  });
}
