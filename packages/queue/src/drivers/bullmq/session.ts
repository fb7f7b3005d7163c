import { importPeer } from '@tenonjs/contracts/support';
import type { IQueueBackend, Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { timerLength } from '../../worker/waiting.js';
import type { BullmqSettings } from './settings.js';

const CHECKS_PER_TIMEOUT = 4;

/**
 * One connection to Redis, which is never mended. Left to themselves, BullMQ and ioredis hold a call
 * for as long as Redis is down and then send it, after its caller has been told that it failed.
 */
export class Session {
  readonly redis: Redis;
  /** The set of every queue's name, since BullMQ has no way to list them. */
  readonly namesKey: string;
  /** Why the connection ended, which says more than the error of a call that was waiting. */
  failure: unknown;
  readonly #Queue: typeof Queue;
  readonly #settings: BullmqSettings;
  readonly #backends = new Map<string, IQueueBackend>();
  #callsWaiting = 0;

  private constructor(redis: Redis, queueClass: typeof Queue, settings: BullmqSettings) {
    this.redis = redis;
    this.namesKey = `${settings.prefix}:queues`;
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
    try {
      await session.watch(() => redis.connect().then(() => redis.ping()));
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

  async watch<R>(call: (session: Session) => Promise<R>): Promise<R> {
    this.#callsWaiting++;
    this.#gatherWrites();
    try {
      return await call(this);
    } finally {
      this.#callsWaiting--;
    }
  }

  /** BullMQ's own scripts for one queue. It reads the length of a lease from the options. */
  backend(queue: string, leaseMs = 0): IQueueBackend {
    const key = `${leaseMs} ${queue}`;
    let backend = this.#backends.get(key);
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
      this.#backends.set(key, backend);
    }
    return backend;
  }

  close(): void {
    if (this.redis.status !== 'end') this.redis.disconnect();
  }

  /** The commands of one tick leave in one packet, since a write costs more than a command. */
  #gatherWrites(): void {
    const socket = this.redis.stream as Redis['stream'] | undefined;
    if (!socket || socket.writableCorked > 0) return;
    socket.cork();
    process.nextTick(() => socket.uncork());
  }

  /** By checks and not by time, so that a job which blocks the event loop does not look like an outage. */
  #endWhenSilent(): void {
    const { timeoutMs } = this.#settings;
    let bytesRead = 0;
    let silentChecks = 0;
    const timer = setInterval(
      () => {
        const socket = this.redis.stream as Redis['stream'] | undefined;
        const isSilent = this.#callsWaiting > 0 && socket?.bytesRead === bytesRead;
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
