import type { CacheUsage } from '@tenonjs/contracts';
import type { CacheDriver, CacheRecord } from '../driver.js';
import { RedisLink } from './redis/redis-link.js';
import { redisSettings, type RedisDriverOptions } from './redis/redis-settings.js';

export type { RedisDriverOptions };

/** The arguments are the expected text, the next text and its milliseconds. Empty stands for none. */
const SWAP = `
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
if ARGV[2] == '' then redis.call('DEL', KEYS[1])
elseif ARGV[3] == '' then redis.call('SET', KEYS[1], ARGV[2])
else redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3]) end
return 1`;

class RedisDriver implements CacheDriver {
  readonly #link: RedisLink;

  constructor(link: RedisLink) {
    this.#link = link;
  }

  get(key: string): Promise<string | null> {
    return this.#link.send((redis) => redis.get(key));
  }

  getMany(keys: readonly string[]): Promise<(string | null)[]> {
    return this.#link.send((redis) => redis.mget([...keys]));
  }

  async put(key: string, { text, expiresAt }: CacheRecord, now: number): Promise<void> {
    await this.#link.send((redis) =>
      expiresAt === Infinity ? redis.set(key, text) : redis.set(key, text, 'PX', expiresAt - now),
    );
  }

  async forget(key: string): Promise<void> {
    await this.#link.send((redis) => redis.del(key));
  }

  async swap(
    key: string,
    expected: string | undefined,
    next: CacheRecord | undefined,
    now: number,
  ): Promise<boolean> {
    const ttl = next === undefined || next.expiresAt === Infinity ? '' : next.expiresAt - now;
    return (
      (await this.#link.send((redis) => redis.eval(SWAP, 1, key, expected ?? '', next?.text ?? '', ttl))) ===
      1
    );
  }

  async flush(space: string): Promise<void> {
    for await (const keys of this.keys(space)) await this.#link.send((redis) => redis.unlink(keys));
  }

  /** A space holds no character that means anything in a pattern. */
  async *keys(space: string): AsyncIterable<string[]> {
    let cursor = '0';
    do {
      const [next, keys] = await this.#link.send((redis) =>
        redis.scan(cursor, 'MATCH', `${space}:*`, 'COUNT', 1000),
      );
      if (keys.length > 0) yield keys;
      cursor = next;
    } while (cursor !== '0');
  }

  async usage(): Promise<CacheUsage> {
    const info = await this.#link.send((redis) =>
      redis.info().catch((error: Error) => {
        // Hosted servers often withhold INFO, which is no outage.
        if (/^(?:NOPERM|ERR unknown command)/.test(error.message)) return '';
        throw error;
      }),
    );
    const figure = (name: string): number | undefined => {
      const digits = new RegExp(`^${name}:(\\d+)`, 'm').exec(info)?.[1];
      return digits === undefined ? undefined : Number(digits);
    };
    return { memoryBytes: figure('used_memory'), connectedClients: figure('connected_clients') };
  }

  close(): void {
    this.#link.close();
  }
}

/** Keeps entries on one Redis server. It needs the package ioredis. */
export function redisDriver(options: RedisDriverOptions = {}): CacheDriver {
  return new RedisDriver(new RedisLink(redisSettings(options)));
}
