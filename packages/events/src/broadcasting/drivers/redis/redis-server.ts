import { isIP } from 'node:net';
import { TenonError, type Duration } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { Redis, RedisOptions } from 'ioredis';
import { delayOf, invalidSetting } from '../../settings.js';

export interface RedisServerOptions {
  /** `redis://user:password@host:port/database`, or `rediss://` for TLS. It wins over the options below. */
  url?: string | undefined;
  host?: string | undefined;
  port?: number | undefined;
  username?: string | undefined;
  password?: string | undefined;
  database?: number | undefined;
  /** True, or options for `tls.connect`. */
  tls?: boolean | object | undefined;
  /** For connecting, and for each answer. 5 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
}

/** Makes connections that fail at once and never reconnect by themselves, so that no message waits in one. */
export class RedisServer {
  readonly database: number;
  readonly timeoutMs: number;
  readonly #address: Pick<RedisOptions, 'username' | 'password' | 'tls'> & { host: string; port: number };

  constructor(options: RedisServerOptions) {
    const merged = { ...options, ...(options.url ? optionsIn(options.url) : undefined) };
    const { port = 6379, database = 0, username, password } = merged;
    const host = merged.host || '127.0.0.1';
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw invalidSetting('port', 'a port number');
    if (!Number.isInteger(database) || database < 0) throw invalidSetting('database', 'a whole number');
    const servername = isIP(host) ? undefined : host;
    const tls = merged.tls ? { servername, ...(Object(options.tls) as object) } : undefined;
    this.#address = { host, port, username: username || undefined, password: password || undefined, tls };
    this.database = database;
    this.timeoutMs = delayOf('timeout', options.timeout ?? 5);
  }

  async connect(): Promise<Redis> {
    const { Redis: Client } = await importPeer('ioredis', () => import('ioredis'));
    const client = new Client({
      ...this.#address,
      connectTimeout: this.timeoutMs,
      commandTimeout: this.timeoutMs,
      disconnectTimeout: 100,
      retryStrategy: () => null,
      enableReadyCheck: false,
      enableOfflineQueue: false,
      lazyConnect: true,
      protocol: 2,
    });
    // The reason for a refusal comes as an event, and the rejection only says that the connection closed.
    let reason: unknown;
    client.on('error', (error) => (reason ??= error));
    try {
      await client.connect();
      await client.ping();
      return client;
    } catch (error) {
      if (client.status !== 'end') client.disconnect();
      throw this.explain(reason ?? error);
    }
  }

  /** Without the cause, which holds the command's arguments: a password, or a message. */
  explain(failure: unknown): TenonError {
    const { message, code } = Object(failure) as NodeJS.ErrnoException;
    const { host, port } = this.#address;
    return new TenonError('E_BROADCAST_UNAVAILABLE', `Redis at ${host}:${port} failed: ${message || code}`, {
      hint: 'Check that it is running, and its address and password. What is broadcast meanwhile is lost.',
    });
  }
}

function optionsIn(text: string): RedisServerOptions {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const rest = url && url.pathname + url.search + url.hash;
  if (
    !url?.hostname ||
    !/^rediss?:$/.test(url.protocol) ||
    !/^\/?\d*$/.test(rest!) ||
    /%(?![\da-f]{2})/i.test(text)
  )
    throw invalidSetting(
      'url',
      'like redis://user:password@host:port/database, with the password percent-encoded',
    );
  return {
    host: url.hostname.replace(/^\[(.*)]$/, '$1'),
    ...(url.port && { port: Number(url.port) }),
    ...(url.username && { username: decodeURIComponent(url.username) }),
    ...(url.password && { password: decodeURIComponent(url.password) }),
    ...(url.pathname.length > 1 && { database: Number(url.pathname.slice(1)) }),
    ...(url.protocol === 'rediss:' && { tls: true }),
  };
}
