import type { Duration } from '@tenonjs/contracts';
import { importPeer, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Keyv } from 'keyv';
import { digest } from '../digest.js';
import { spaceOf, type CacheDriver, type CacheRecord } from '../driver.js';
import { invalidOption } from '../errors.js';
import { positiveMilliseconds, timerDelay } from '../ttl.js';

export interface KeyvDriverOptions {
  /** A Keyv adapter, a Map or a Keyv instance. It is set to throw its errors, and is closed with the cache. */
  store: object;
  /** How long a call to the adapter may take. 5 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
}

/** Version 1 of what Keyv is given, as JSON. */
type Item = [v: 1, generation: string, key: string, expiresAt: number | null, text: string];

const OWN_NAME = /^tenon-v1-[\da-f]{64}$/;
const BATCH = 200;

/**
 * Keyv's `clear` can take other people's keys, and not every adapter can list its own. So each space has
 * a random generation that its items carry, and a flush ends it.
 */
class KeyvDriver implements CacheDriver {
  readonly #store: object;
  readonly #timeoutMs: number;
  readonly #generations = new Map<string, Promise<string>>();
  #keyv: Promise<Keyv> | undefined;

  constructor(store: object, timeoutMs: number) {
    this.#store = store;
    this.#timeoutMs = timeoutMs;
  }

  async get(key: string): Promise<string | undefined> {
    const [generation, stored] = await Promise.all([this.#read(spaceOf(key)), this.#read(key)]);
    const item = parseItem(stored);
    return item && item[1] === generation && item[2] === key ? item[4] : undefined;
  }

  async put(key: string, { text, expiresAt }: CacheRecord, now: number): Promise<void> {
    const end = expiresAt === Infinity ? null : expiresAt;
    const item: Item = [1, await this.#generation(spaceOf(key)), key, end, text];
    await this.#write(key, JSON.stringify(item), end === null ? 0 : end - now);
  }

  async forget(key: string): Promise<void> {
    await this.#call((keyv) => keyv.delete(nameOf(key)));
  }

  async flush(space: string): Promise<void> {
    await this.forget(space);
    for await (const keys of this.keys(space)) for (const key of keys) await this.forget(key);
  }

  async *keys(space: string): AsyncIterable<string[]> {
    for await (const items of this.#items())
      yield items.map(([, , key]) => key).filter((key) => spaceOf(key) === space);
  }

  /** Some adapters, and a Map, drop an expired item only when it is read. */
  async *prune(now: number): AsyncIterable<number> {
    for await (const items of this.#items()) {
      const expired = items.filter(([, , , expiresAt]) => expiresAt !== null && expiresAt <= now);
      for (const [, , key] of expired) await this.forget(key);
      yield expired.length;
    }
  }

  async close(): Promise<void> {
    const disconnect = async (): Promise<unknown> => (this.#store as Partial<Keyv>).disconnect?.();
    await this.#inTime(disconnect());
  }

  /** Writers in this process share one look, so that they cannot each start a generation of their own. */
  #generation(space: string): Promise<string> {
    const findOrStart = async (): Promise<string> => {
      const found = await this.#read(space);
      if (typeof found === 'string') return found;
      const started = crypto.randomUUID();
      await this.#write(space, started, 0);
      return started;
    };
    let looking = this.#generations.get(space);
    if (looking === undefined) {
      looking = findOrStart().finally(() => this.#generations.delete(space));
      this.#generations.set(space, looking);
    }
    return looking;
  }

  async *#items(): AsyncIterable<Item[]> {
    const keyv = await this.#open();
    const pairs = keyv.iterator?.(undefined) as AsyncIterator<[unknown, unknown]> | undefined;
    const batch: Item[] = [];
    try {
      for (let next; pairs && !(next = await this.#inTime(pairs.next())).done;) {
        const [name, stored] = next.value;
        const item = OWN_NAME.test(String(name)) ? parseItem(stored) : undefined;
        if (item && batch.push(item) === BATCH) yield batch.splice(0);
      }
    } catch (error) {
      // Keyv's iterator fails at a value that someone else put in a shared Map. Only room is at stake.
      if (!/^(?:Syntax|Type)Error$/.test((error as Error).name)) throw error;
    }
    yield batch;
  }

  #read(key: string): Promise<unknown> {
    return this.#call((keyv) => keyv.get<unknown>(nameOf(key)));
  }

  /** A `ttl` of 0 is for ever, whatever the instance's default. */
  async #write(key: string, text: string, ttl: number): Promise<void> {
    if (!(await this.#call((keyv) => keyv.set(nameOf(key), text, ttl))))
      throw new Error('The adapter refused a write.');
  }

  async #call<R>(work: (keyv: Keyv) => Promise<R>): Promise<R> {
    return this.#inTime(work(await this.#open()));
  }

  #inTime<R>(work: Promise<R>): Promise<R> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error(`The adapter gave no answer in ${this.#timeoutMs} ms.`));
      const timer = setTimeout(giveUp, timerDelay(this.#timeoutMs));
      void work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  #open(): Promise<Keyv> {
    return (this.#keyv ??= importPeer('keyv', () => import('keyv')).then(({ Keyv }) => {
      const store = this.#store as Partial<Keyv>;
      const keyv =
        store.hooks && store.store
          ? (store as Keyv)
          : new Keyv({ store, namespace: store.namespace ?? 'keyv' });
      // Otherwise an outage looks like a miss, and a lost write like a success.
      for (const part of [keyv, keyv.store as object]) {
        if ('throwOnErrors' in part) part.throwOnErrors = true;
      }
      return keyv;
    }));
  }
}

/** Some adapters fold case, or limit a key's length. A space has no colon, so it is never also a key. */
function nameOf(keyOrSpace: string): string {
  return `tenon-v1-${digest(keyOrSpace)}`;
}

function parseItem(stored: unknown): Item | undefined {
  try {
    const item = JSON.parse(stored as string) as Item;
    return item[0] === 1 && [item[1], item[2], item[4]].every((part) => typeof part === 'string')
      ? item
      : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps entries wherever a Keyv adapter does. Keyv has no atomic step, so neither has this store. */
export function keyvDriver(options: KeyvDriverOptions): CacheDriver {
  refuseUnknownOptions('The Keyv cache driver', options ?? {}, ['store', 'timeout']);
  const store = options?.store as Record<string, unknown> | undefined;
  if (!['get', 'set', 'delete', 'clear'].every((method) => typeof store?.[method] === 'function')) {
    throw invalidOption('store', store, 'a Keyv adapter, a Map or a Keyv instance');
  }
  return new KeyvDriver(options.store, positiveMilliseconds('timeout', options.timeout ?? 5));
}
