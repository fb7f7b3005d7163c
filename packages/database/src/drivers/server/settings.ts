import type { ConnectionOptions } from 'node:tls';
import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption, show } from '../../errors.js';

export interface ServerOptions {
  /** `scheme://username:password@host:port/database`. Its parts win over the separate options. */
  url?: string | undefined;
  /** The default is 127.0.0.1. */
  host?: string | undefined;
  port?: number | string | undefined;
  database?: string | undefined;
  username?: string | undefined;
  password?: string | undefined;
  /** True, or options of `tls.connect` such as `ca`. The server's certificate is verified. */
  ssl?: boolean | ConnectionOptions | undefined;
  /** The default is 10 seconds. */
  connectTimeout?: Duration | undefined;
  pool?: PoolOptions | undefined;
}

export interface PoolOptions {
  /** The most connections that are open at once. The default is 10. */
  max?: number | string | undefined;
  /** How long a query waits for a free connection. The default is 30 seconds. */
  acquireTimeout?: Duration | undefined;
  /** How long an unused connection stays open. The default is 60 seconds. */
  idleTimeout?: Duration | undefined;
}

export interface ServerKind {
  readonly name: string;
  readonly schemes: readonly string[];
  readonly port: number;
}

export interface ServerSettings {
  /** Names the server in messages, without the password. */
  readonly label: string;
  readonly host: string;
  readonly port: number;
  readonly database: string;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly ssl: ConnectionOptions | undefined;
  readonly connectTimeout: number;
  readonly pool: { readonly max: number; readonly acquireTimeout: number; readonly idleTimeout: number };
}

const OPTIONS = ['url', 'host', 'port', 'database', 'username', 'password', 'ssl', 'connectTimeout', 'pool'];

const SSL_MODES = new Map<string, boolean | ConnectionOptions>([
  ['disable', false],
  ['require', true],
  ['verify-full', true],
  ['no-verify', { rejectUnauthorized: false }],
]);

export function serverSettings(kind: ServerKind, given: ServerOptions = {}): ServerSettings {
  refuseUnknownOptions(`The ${kind.name} driver`, given, OPTIONS);
  const options = { ...given, ...(given.url && parseUrl(kind, given.url)) };
  const { database, username, password, connectTimeout = 10, pool = {} } = options;
  refuseUnknownOptions('A pool', pool, ['max', 'acquireTimeout', 'idleTimeout']);
  for (const name of ['host', 'database', 'username', 'password'] as const) {
    if (typeof (options[name] ?? '') !== 'string')
      throw invalidOption(`The ${name} is not text.`, 'In YAML, put it in quotes.');
  }
  if (!database) {
    throw invalidOption(
      `The ${kind.name} driver needs the name of a database.`,
      'Give database or url (DB_DATABASE or DB_URL).',
    );
  }
  // The options say more than a URL can, such as which authority to trust.
  const ssl = options.ssl === true && typeof given.ssl === 'object' ? given.ssl : (options.ssl ?? false);
  if (typeof ssl !== 'boolean' && typeof ssl !== 'object')
    throw invalidOption(`ssl cannot be ${show(ssl)}.`, 'Give true, false or TLS options.');
  const host = options.host || '127.0.0.1';
  const port = wholeNumber('The port', options.port || kind.port, 65_535);
  return {
    label: `the ${kind.name} database ${database} at ${host}:${port}`,
    host,
    port,
    database,
    username,
    password,
    ssl: ssl === true ? {} : ssl || undefined,
    connectTimeout: toMilliseconds(connectTimeout),
    pool: {
      max: wholeNumber('The size of the pool', pool.max ?? 10, 10_000),
      acquireTimeout: toMilliseconds(pool.acquireTimeout ?? 30),
      idleTimeout: toMilliseconds(pool.idleTimeout ?? 60),
    },
  };
}

function wholeNumber(what: string, given: number | string, most: number): number {
  const number = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
  if (typeof number === 'number' && Number.isInteger(number) && number >= 1 && number <= most) return number;
  throw invalidOption(`${what} cannot be ${show(given)}.`, `Give a whole number from 1 to ${most}.`);
}

/** No message repeats the URL, which holds a password. */
function parseUrl(kind: ServerKind, text: string): ServerOptions {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const hint = `Write it as ${kind.schemes[0]}://username:password@host:port/database, with / ? # % in a password percent-encoded.`;
  const malformed = invalidOption(`The URL is not one of a ${kind.name} database.`, hint);
  if (
    !url ||
    !kind.schemes.includes(url.protocol.slice(0, -1)) ||
    url.hash ||
    `${url.pathname}${url.search}`.includes('@')
  )
    throw malformed;
  const parts = {
    host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
    port: url.port,
    database: url.pathname.slice(1),
    username: url.username,
    password: url.password,
  };
  let options: ServerOptions;
  try {
    options = Object.fromEntries(
      Object.entries(parts).flatMap(([name, part]) => (part ? [[name, decodeURIComponent(part)]] : [])),
    );
  } catch {
    throw malformed;
  }
  for (const [name, value] of url.searchParams) {
    options.ssl = name === 'sslmode' ? SSL_MODES.get(value) : undefined;
    if (options.ssl !== undefined) continue;
    const known = `It may only have sslmode, as one of: ${[...SSL_MODES.keys()].join(', ')}.`;
    throw invalidOption(`The parameter ${show(name)} of the URL is not understood.`, known);
  }
  return options;
}
