import { importPeer } from '@tenonjs/contracts/support';
import type { IQueueBackend, Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { timerLength } from '../../worker/waiting.js';
import type { BullmqSettings } from './settings.js';

const CHECKS_PER_TIMEOUT = 4;
const FEWEST_PER_PACKET = 2;
/** Nothing removes a queue's name, unless someone empties the database. */
const LISTING_TRUSTED_MS = 1000;

/**
 * One connection to Redis, which is never mended. Left to themselves, BullMQ and ioredis hold a call
 * for as long as Redis is down and then send it, after its caller has been told that it failed.
 */
export class Session {
  readonly redis: Redis;
  /** Why the connection ended, which says more than the error of a call that was waiting. */
  failure: unknown;
  /** While there are any, silence is an outage. The first is the opening. */
  callsWaiting = 1;
  /** The set of every queue's name, since BullMQ has no way to list them. */
  readonly #namesKey: string;
  readonly #listedUntil = new Map<string, number>();
  readonly #Queue: typeof Queue;
  readonly #settings: BullmqSettings;
  readonly #backends = new Map<number, Map<string, IQueueBackend>>();
  /** The commands that are held back for one packet. */
  #gathered = 0;

  private constructor(redis: Redis, queueClass: typeof Queue, settings: BullmqSettings) {
    this.redis = redis;
    this.#namesKey = `${settings.prefix}:queues`;
    this.#Queue = queueClass;
    this.#settings = settings;
    redis.on('error', (error) => (this.failure ??= error));
  }

  static async open(settings: BullmqSettings): Promise<Session> {
    const { Redis } = await importPeer('ioredis', () => import('ioredis'));
    const { Queue } = await importPeer('bullmq', () => import('bullmq'));
    const redis = new Redis({
      ...settings.server,
      protocol: 2,
      lazyConnect: true,
      retryStrategy: () => null,
      enableOfflineQueue: false,
      enableReadyCheck: false,
      autoResendUnfulfilledCommands: false,
      connectTimeout: timerLength(settings.timeoutMs),
      disconnectTimeout: 100,
      // After a failover this server is a replica, and a new connection may reach the primary.
      reconnectOnError: ({ message }) => message.startsWith('READONLY'),
    });
    const session = new Session(redis, Queue, settings);
    session.#endWhenSilent();
    session.#gatherWrites();
    try {
      await redis.connect();
      await redis.ping();
      session.callsWaiting--;
      // A refused database number is only emitted, and the jobs would go to database 0.
      if (session.failure !== undefined) throw session.failure as Error;
      return session;
    } catch (error) {
      session.close();
      throw session.failure ?? error;
    }
  }

  get isUsable(): boolean {
    return this.redis.status === 'ready' && this.redis.stream.writable;
  }

  async list(queue: string): Promise<void> {
    await this.redis.sadd(this.#namesKey, queue);
    this.#listedUntil.set(queue, performance.now() + LISTING_TRUSTED_MS);
  }

  hasListed(queue: string): boolean {
    return performance.now() < (this.#listedUntil.get(queue) ?? 0);
  }

  async queueNames(): Promise<string[]> {
    return [...new Set([...(await this.redis.smembers(this.#namesKey)), ...this.#listedUntil.keys()])];
  }

  /** BullMQ's own scripts for one queue. It reads the length of a lease from the options. */
  backend(queue: string, leaseMs = 0): IQueueBackend {
    let backend = this.#backends.get(leaseMs)?.get(queue);
    if (!backend) {
      const options = {
        connection: this.redis,
        prefix: this.#settings.prefix,
        lockDuration: Math.ceil(leaseMs),
        stalledInterval: 1,
        // The queue counts takeovers itself, so that the job's hooks hear of its failure.
        maxStalledCount: Number.MAX_SAFE_INTEGER,
      };
      // BullMQ takes no colon in a name.
      const bull = new this.#Queue(queue.replaceAll(':', '%3A'), options);
      // Each call gets its own error.
      bull.on('error', () => {});
      backend = bull.getBackend();
      this.#backends.set(leaseMs, (this.#backends.get(leaseMs) ?? new Map()).set(queue, backend));
    }
    return backend;
  }

  close(): void {
    if (this.redis.status !== 'end') this.redis.disconnect();
  }

  /**
   * A write costs more than a command, so commands leave together. But not all at once: Redis works on
   * the first few while this process makes the next, and neither waits for the other.
   */
  #gatherWrites(): void {
    const { redis } = this;
    const send = redis.sendCommand.bind(redis);
    const flush = (): void => {
      if (this.#gathered > 0) redis.stream.uncork();
      this.#gathered = 0;
    };
    redis.sendCommand = (command, pipeline) => {
      if (pipeline || this.callsWaiting < 2 || !this.isUsable) return send(command, pipeline);
      if (this.#gathered++ === 0) {
        redis.stream.cork();
        process.nextTick(flush);
      }
      const reply = send(command);
      if (this.#gathered >= Math.max(FEWEST_PER_PACKET, this.callsWaiting / 2)) flush();
      return reply;
    };
  }

  /** By checks and not by time, so that a job which blocks the event loop does not look like an outage. */
  #endWhenSilent(): void {
    const { timeoutMs } = this.#settings;
    let bytesRead = 0;
    let silentChecks = 0;
    const timer = setInterval(
      () => {
        const socket = this.redis.stream as Redis['stream'] | undefined;
        const isSilent = this.callsWaiting > 0 && socket?.bytesRead === bytesRead;
        bytesRead = socket?.bytesRead ?? 0;
        silentChecks = isSilent ? silentChecks + 1 : 0;
        if (silentChecks >= CHECKS_PER_TIMEOUT)
          socket?.destroy(new Error(`It was silent for ${timeoutMs} ms.`));
      },
      timerLength(timeoutMs / CHECKS_PER_TIMEOUT),
    ).unref();
    this.redis.once('end', () => clearInterval(timer));
  }
}
