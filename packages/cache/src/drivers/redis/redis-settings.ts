import { TenonError, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { wholeNumber } from '../../checks.js';
import { invalidOption } from '../../errors.js';
import { positiveMilliseconds } from '../../ttl.js';

export interface RedisDriverOptions {
  /** `redis://user:password@host:port/database`, or `rediss://` for TLS. Its parts win over the settings below. */
  url?: string | undefined;
  /** 127.0.0.1 by default. */
  host?: string | undefined;
  /** 6379 by default. */
  port?: number | undefined;
  username?: string | undefined;
  password?: string | undefined;
  database?: number | undefined;
  /** True, or options for `tls.connect`, such as `{ ca }`. */
  tls?: boolean | object | undefined;
  /** How long Redis may be silent before the waiting calls fail. 3 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
}

export interface RedisSettings {
  readonly host: string;
  readonly port: number;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly db: number;
  readonly tls: object | undefined;
  readonly timeoutMs: number;
}

const OPTIONS = ['url', 'host', 'port', 'username', 'password', 'database', 'tls', 'timeout'];

export function redisSettings(options: RedisDriverOptions): RedisSettings {
  refuseUnknownOptions('The Redis cache driver', options, OPTIONS);
  const url = options.url ? partsOf(options.url) : {};
  const host = url.host || options.host || '127.0.0.1';
  const port = url.port ?? options.port ?? 6379;
  if (typeof host !== 'string') throw invalidOption('host', host, 'a host name or an address');
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw invalidOption('port', port, 'a port number');
  return {
    host,
    port,
    username: url.username || options.username || undefined,
    password: url.password || options.password || undefined,
    db: wholeNumber('database', url.database ?? options.database ?? 0, 0),
    tls: (typeof options.tls === 'object' && options.tls) || (options.tls || url.tls ? {} : undefined),
    timeoutMs: positiveMilliseconds('timeout', options.timeout ?? 3),
  };
}

function partsOf(text: string): RedisDriverOptions {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (/^rediss?:$/.test(protocol) && hostname && /^\/?\d*$/.test(pathname) && !search && !hash) {
      return {
        host: hostname.replace(/^\[|]$/g, ''),
        port: port ? Number(port) : undefined,
        username: decodeURIComponent(username),
        password: decodeURIComponent(password),
        database: pathname.length > 1 ? Number(pathname.slice(1)) : undefined,
        tls: protocol === 'rediss:',
      };
    }
  } catch {
    // That error would repeat the URL, and with it the password.
  }
  throw new TenonError('E_OPTION_INVALID', 'The Redis URL is not valid.', {
    hint: 'Give redis://user:password@host:port/database or rediss://..., with no query, and percent-encode the password.',
  });
}
