import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Redis } from 'ioredis';
import type { BroadcastDriver, DriverListener } from '../driver.js';
import { invalidSetting } from '../settings.js';
import { RedisServer, type RedisServerOptions } from './redis/redis-server.js';

export interface RedisDriverOptions extends RedisServerOptions {
  /** Keeps applications apart that share a server. `tenon` by default. */
  prefix?: string | undefined;
}

const OPTIONS = ['url', 'host', 'port', 'username', 'password', 'database', 'tls', 'timeout', 'prefix'];
const LONGEST_PAUSE_MS = 2000;

/** Passes messages through Redis's publish and subscribe, on one connection for each direction. */
export function redisDriver(options: RedisDriverOptions = {}): BroadcastDriver {
  refuseUnknownOptions('The Redis broadcast driver', options, OPTIONS);
  const { prefix = 'tenon' } = options;
  if (typeof prefix !== 'string') throw invalidSetting('prefix', 'text');
  const server = new RedisServer(options);
  // Redis's channels are common to all its databases, which people use to keep environments apart.
  const channel = `${prefix}:${server.database}:broadcasts`;
  let publisher: Redis | undefined;

  return {
    async publish(texts) {
      if (publisher?.status !== 'ready' || !publisher.stream.writable) {
        hangUp(publisher);
        publisher = await server.connect();
      }
      const client = publisher;
      try {
        await Promise.all(texts.map((text) => client.publish(channel, text)));
      } catch (error) {
        hangUp(client);
        publisher = undefined;
        throw server.explain(error);
      }
    },
    listen: (listener) => keepSubscribed(server, channel, listener),
    close: () => hangUp(publisher),
  };
}

/** Rejects if the first attempt fails. A connection that is lost later is made again until it is stopped. */
async function keepSubscribed(
  server: RedisServer,
  channel: string,
  listener: DriverListener,
): Promise<() => void> {
  let current: Redis | undefined;
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function subscribe(): Promise<void> {
    const client = await server.connect();
    client.on('message', (_channel: string, text: string) => listener.receive(text));
    try {
      if (!isStopped) await client.subscribe(channel);
    } catch (error) {
      hangUp(client);
      throw server.explain(error);
    }
    if (isStopped) return hangUp(client);
    current = client;
    // A connection that only listens would never notice a server that has vanished.
    timer = setInterval(() => void client.ping().catch(() => hangUp(client)), server.timeoutMs);
    client.once('end', () => {
      clearInterval(timer);
      if (isStopped) return;
      listener.report(server.explain(new Error('the connection was lost, and is being made again.')));
      retry(50);
    });
  }

  function retry(pauseMs: number): void {
    if (isStopped) return;
    const attempt = (): void => void subscribe().catch(() => retry(Math.min(pauseMs * 2, LONGEST_PAUSE_MS)));
    timer = setTimeout(attempt, pauseMs);
  }

  await subscribe();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    hangUp(current);
  };
}

function hangUp(client: Redis | undefined): void {
  if (client && client.status !== 'end') client.disconnect();
}
