import { isIP } from 'node:net';
import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { DurationField } from '../../job-types.js';
import { invalidOption, milliseconds, queueName, wholeNumber } from '../../option-checks.js';

export interface BullmqDriverOptions {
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
  /** Starts every key. `tenon` by default. */
  prefix?: string | undefined;
  /** How long Redis may be silent before the waiting calls fail. 3 seconds by default. */
  timeout?: DurationField | undefined;
}

export interface BullmqSettings {
  /** In the names of ioredis. */
  readonly server: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username: string | undefined;
    readonly password: string | undefined;
    readonly tls: object | undefined;
  };
  readonly prefix: string;
  readonly timeoutMs: number;
}

const OPTIONS = ['url', 'host', 'port', 'username', 'password', 'database', 'tls', 'prefix', 'timeout'];

export function bullmqSettings(options: BullmqDriverOptions): BullmqSettings {
  refuseUnknownOptions('The BullMQ queue driver', options, OPTIONS);
  const given = { ...options, ...(options.url ? readUrl(options.url) : undefined) };
  const { host = '127.0.0.1', port = 6379 } = given;
  if (typeof host !== 'string' || host === '') throw invalidOption('host', host, 'a host name or an address');
  if (wholeNumber('port', port, 1) > 65_535) throw invalidOption('port', port, 'a port number');
  const timeoutMs = milliseconds('timeout', given.timeout ?? 3);
  if (timeoutMs === 0) throw invalidOption('timeout', given.timeout, 'a duration above 0');
  return {
    server: {
      host,
      port,
      db: wholeNumber('database', given.database ?? 0, 0),
      username: given.username || undefined,
      password: given.password || undefined,
      tls: given.tls ? { servername: isIP(host) ? undefined : host, ...Object(options.tls) } : undefined,
    },
    prefix: queueName('prefix', given.prefix ?? 'tenon'),
    timeoutMs,
  };
}

/** Only the parts that it has. The error never repeats the URL, which holds the password. */
function readUrl(text: string): BullmqDriverOptions {
  const invalid = new TenonError('E_OPTION_INVALID', "The queue's Redis URL is not valid.", {
    hint: 'Write it as redis://user:password@host:port/database or rediss://..., with the password percent-encoded.',
  });
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol)) throw invalid;
  if (!/^(?:\/\d*)?$/.test(url.pathname + url.search + url.hash)) throw invalid;
  try {
    return {
      host: url.hostname.replace(/^\[(.*)]$/, '$1'),
      ...(url.port && { port: Number(url.port) }),
      ...(url.username && { username: decodeURIComponent(url.username) }),
      ...(url.password && { password: decodeURIComponent(url.password) }),
      ...(url.pathname.length > 1 && { database: Number(url.pathname.slice(1)) }),
      ...(url.protocol === 'rediss:' && { tls: true }),
    };
  } catch {
    throw invalid;
  }
}
