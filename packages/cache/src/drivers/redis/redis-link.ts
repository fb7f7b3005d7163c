import { isIP } from 'node:net';
import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { importPeer } from '@tenonjs/contracts/support';
import type { Redis } from 'ioredis';
import { closed, reasonOf } from '../../errors.js';
import { timerDelay } from '../../ttl.js';
import type { RedisSettings } from './redis-settings.js';

const CHECKS_PER_TIMEOUT = 6;

/**
 * One connection, made again by the first call after it is lost. ioredis's own reconnection is off:
 * it would hold calls for as long as Redis is down, and send again a command that may have run.
 */
export class RedisLink {
  readonly #settings: RedisSettings;
  #client: Redis | undefined;
  #connecting: Promise<Redis> | undefined;
  #pending = 0;
  #silentChecks = 0;
  #lastFailure: unknown;
  #isClosed = false;

  constructor(settings: RedisSettings) {
    this.#settings = settings;
  }

  send<R>(command: (client: Redis) => Promise<R>): Promise<R> {
    const client = this.#client;
    // The status lags behind a socket that has begun to close.
    if (client?.status === 'ready' && client.stream.writable && !this.#connecting)
      return this.#watch(command(client));
    this.#connecting ??= withFreshContext({}, () =>
      this.#connect().finally(() => (this.#connecting = undefined)),
    );
    return this.#connecting.then((connected) => this.#watch(command(connected)));
  }

  close(): void {
    this.#isClosed = true;
    if (this.#client?.status !== 'end') this.#client?.disconnect();
  }

  async #connect(): Promise<Redis> {
    const { Redis } = await importPeer('ioredis', () => import('ioredis'));
    if (this.#isClosed) throw closed();
    const { timeoutMs, tls, ...address } = this.#settings;
    const client = new Redis({
      ...address,
      tls: tls && { servername: isIP(address.host) ? undefined : address.host, ...tls },
      // Servers before version 6, and some proxies, know no later one.
      protocol: 2,
      lazyConnect: true,
      retryStrategy: () => null,
      enableOfflineQueue: false,
      enableReadyCheck: false,
      autoResendUnfulfilledCommands: false,
      connectTimeout: timerDelay(timeoutMs * 2),
      disconnectTimeout: 100,
      // A replica that was the primary a moment ago: the host name may lead to the new one.
      reconnectOnError: (error) => error.message.startsWith('READONLY'),
    });
    this.#client = client;
    this.#lastFailure = undefined;
    client.on('error', (error) => (this.#lastFailure ??= error));
    this.#guard(client);
    try {
      await this.#watch(client.connect());
      // ioredis only emits a refused password or database number, and would go on without it.
      await this.#watch(client.ping());
      if (this.#lastFailure !== undefined) throw this.#explain(this.#lastFailure);
      return client;
    } catch (error) {
      if (client.status !== 'end') client.disconnect();
      this.#client = undefined;
      throw error;
    }
  }

  /** Counts checks, not time: a blocked event loop is not a silent server. It also spares a timer per call. */
  #guard(client: Redis): void {
    const { timeoutMs } = this.#settings;
    const check = (): void => {
      this.#silentChecks = this.#pending > 0 ? this.#silentChecks + 1 : 0;
      if (this.#silentChecks <= CHECKS_PER_TIMEOUT) return;
      this.#silentChecks = 0;
      client.stream?.destroy(new Error(`No answer came for ${timeoutMs} ms.`));
    };
    const checking = setInterval(check, timerDelay(timeoutMs / CHECKS_PER_TIMEOUT)).unref();
    client.once('end', () => clearInterval(checking));
    // Part of a large reply is a sign of life too.
    client.once('connect', () => client.stream.on('data', () => (this.#silentChecks = 0)));
  }

  #watch<R>(reply: Promise<R>): Promise<R> {
    this.#pending++;
    return reply.then(this.#answered, this.#failed);
  }

  readonly #answered = <R>(reply: R): R => {
    this.#pending--;
    return reply;
  };

  readonly #failed = (error: unknown): never => {
    this.#pending--;
    throw this.#explain(this.#lastFailure ?? error);
  };

  #explain(cause: unknown): TenonError {
    // It holds the command's arguments: a password, or a cached value.
    delete (Object(cause) as { command?: unknown }).command;
    const { host, port } = this.#settings;
    return new TenonError('E_CACHE_UNAVAILABLE', `Redis at ${host}:${port} failed: ${reasonOf(cause)}`, {
      hint: 'Check that it is running, and the URL, or the host, port and password. The next call tries again.',
      cause,
    });
  }
}
