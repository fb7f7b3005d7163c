import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { importPeer, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Redis, RedisOptions } from 'ioredis';
import type { SessionDriver, SessionRecord } from '../driver.js';
import { closed, invalidOption } from '../errors.js';

export interface RedisDriverOptions {
  /** `redis://user:password@host:port/database`, or `rediss://` for TLS. Its parts win over the settings below. */
  url?: string | undefined;
  host?: string | undefined;
  port?: number | undefined;
  username?: string | undefined;
  password?: string | undefined;
  database?: number | undefined;
  /** Options for `tls.connect`, such as `{ ca }`. */
  tls?: object | undefined;
  /** Starts every key. `tenon:session:` by default. */
  prefix?: string | undefined;
  /** How long a call waits for Redis. 3 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
}

/** A value is `<version> <expiry> <text>`. The arguments: the expected start, the next value, its milliseconds. */
const SWAP = `
if redis.call('GETRANGE', KEYS[1], 0, #ARGV[1] - 1) ~= ARGV[1] then return 0 end
if ARGV[2] then redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3]) else redis.call('DEL', KEYS[1]) end
return 1`;

/** Nothing is queued or sent twice: while Redis is down a request fails at once, and the next one connects. */
const FAIL_FAST = {
  lazyConnect: true,
  enableOfflineQueue: false,
  retryStrategy: () => null,
  protocol: 2,
} as const;

class RedisDriver implements SessionDriver {
  readonly #url: string | undefined;
  readonly #settings: RedisOptions;
  readonly #prefix: string;
  #connection: Promise<Redis> | undefined;
  #isClosed = false;

  constructor(url: string | undefined, settings: RedisOptions, prefix: string) {
    this.#url = url;
    this.#settings = settings;
    this.#prefix = prefix;
  }

  async read(key: string): Promise<SessionRecord | undefined> {
    const value = (await this.#send((redis) => redis.get(this.#prefix + key))) ?? '';
    const [start, version, expiresAt] = /^(\w+) (\d+) /.exec(value) ?? [];
    return start
      ? { text: value.slice(start.length), version: version!, expiresAt: Number(expiresAt) }
      : undefined;
  }

  async create(key: string, record: SessionRecord, now: number): Promise<void> {
    const [value, milliseconds] = storedForm(record, now);
    await this.#send((redis) => redis.set(this.#prefix + key, value, 'PX', milliseconds));
  }

  replace(key: string, version: string, record: SessionRecord, now: number): Promise<boolean> {
    return this.#swap(key, version, storedForm(record, now));
  }

  remove(key: string, version: string): Promise<boolean> {
    return this.#swap(key, version, []);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    (await this.#connection?.catch(() => undefined))?.disconnect();
  }

  async #swap(key: string, version: string, next: (string | number)[]): Promise<boolean> {
    return (
      (await this.#send((redis) => redis.eval(SWAP, 1, this.#prefix + key, `${version} `, ...next))) === 1
    );
  }

  async #send<R>(command: (redis: Redis) => Promise<R>): Promise<R> {
    if (this.#isClosed) throw closed();
    const connection = (this.#connection ??= withFreshContext({}, () => this.#connect()));
    let redis: Redis | undefined;
    const drop = (): void => {
      if (this.#connection === connection) this.#connection = undefined;
      if (redis?.status !== 'end') redis?.disconnect();
    };
    try {
      redis = await connection;
      if (redis.status === 'ready' && redis.stream.writable) return await command(redis);
    } catch (error) {
      drop();
      // It holds the command's arguments: a password, or a session's data.
      delete (Object(error) as { command?: unknown }).command;
      throw error;
    }
    // It was lost while idle, and nothing has been sent on it.
    drop();
    return this.#send(command);
  }

  async #connect(): Promise<Redis> {
    const { Redis } = await importPeer('ioredis', () => import('ioredis'));
    const settings = { ...this.#settings, ...FAIL_FAST };
    const redis = this.#url ? new Redis(this.#url, settings) : new Redis(settings);
    // The real reason, such as a refused password or database number, comes only as an event.
    let failure: unknown;
    redis.on('error', (error) => (failure ??= error));
    await redis
      .connect()
      .then(() => redis.ping())
      .catch((error: unknown) => (failure ??= error));
    if (failure === undefined) return redis;
    if (redis.status !== 'end') redis.disconnect();
    throw failure;
  }
}

function storedForm({ text, version, expiresAt }: SessionRecord, now: number): [string, number] {
  return [`${version} ${expiresAt} ${text}`, Math.max(1, Math.ceil(expiresAt - now))];
}

/** Keeps sessions on one Redis server, which expires them by itself. It needs the package ioredis. */
export function redisDriver(options: RedisDriverOptions = {}): SessionDriver {
  const known = ['url', 'host', 'port', 'username', 'password', 'database', 'tls', 'prefix', 'timeout'];
  refuseUnknownOptions('The Redis session driver', options, known);
  const { url, database, prefix = 'tenon:session:', timeout = 3, ...address } = options;
  if (url && !(/^rediss?:\/\//.test(url) && URL.canParse(url))) {
    throw invalidOption(
      'url',
      'redis://user:password@host:port/database or rediss://..., with the password percent-encoded',
    );
  }
  if (typeof prefix !== 'string') throw invalidOption('prefix', 'text');
  const wait = Math.min(toMilliseconds(timeout), 2 ** 31 - 1);
  if (wait === 0) throw invalidOption('timeout', 'a duration above 0');
  const timeouts = { commandTimeout: wait, connectTimeout: wait, disconnectTimeout: 100 };
  return new RedisDriver(url || undefined, { ...address, ...timeouts, db: database }, prefix);
}
