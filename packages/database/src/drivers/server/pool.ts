import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { closed } from '../../errors.js';
import { Gate } from '../../gate.js';
import type { Link } from './link.js';
import type { ServerSettings } from './settings.js';

interface IdleLink {
  readonly link: Link;
  readonly since: number;
}

const SWEEP_MS = 1000;

/** One pool for both servers: mysql2's own waits for ever, and pg's cannot close what is borrowed. */
export class Pool {
  readonly #connect: () => Promise<Link>;
  readonly #idleTimeout: number;
  readonly #places: Gate;
  /** One place fewer, so that a statement in `outsideTransaction` never waits for its own caller. */
  readonly #transactionPlaces: Gate;
  readonly #inTransactions = new Set<Link>();
  readonly #links = new Set<Link>();
  /** The one that has been idle longest is first. */
  readonly #idle: IdleLink[] = [];
  #sweeper: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor({ label, pool }: ServerSettings, connect: () => Promise<Link>) {
    this.#connect = connect;
    this.#idleTimeout = pool.idleTimeout;
    const error = (): TenonError =>
      new TenonError(
        'E_POOL_TIMEOUT',
        `All ${pool.max} connections to ${label} stayed in use for ${pool.acquireTimeout} ms.`,
        {
          hint: 'Look for a transaction or a stream that does not end, or raise pool.max.',
        },
      );
    this.#places = new Gate({ milliseconds: pool.acquireTimeout, error }, pool.max);
    this.#transactionPlaces = new Gate(
      { milliseconds: pool.acquireTimeout, error },
      Math.max(1, pool.max - 1),
    );
  }

  async acquire(): Promise<Link> {
    const place = this.#places.enter();
    if (place) await place;
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      idle.link.setIdle(false);
      if (idle.link.isAlive) return idle.link;
      void this.discard(idle.link);
    }
    try {
      return await this.open();
    } catch (error) {
      this.#places.leave();
      throw error;
    }
  }

  async acquireForTransaction(): Promise<Link> {
    await this.#transactionPlaces.enter();
    try {
      const link = await this.acquire();
      this.#inTransactions.add(link);
      return link;
    } catch (error) {
      this.#transactionPlaces.leave();
      throw error;
    }
  }

  release(link: Link): void {
    if (this.#inTransactions.delete(link)) this.#transactionPlaces.leave();
    if (link.isAlive && !link.inTransaction && !this.#isClosed) {
      link.setIdle(true);
      this.#idle.push({ link, since: performance.now() });
      this.#sweeper ??= withFreshContext({}, () => setInterval(() => this.#sweep(), SWEEP_MS).unref());
    } else void this.discard(link);
    this.#places.leave();
  }

  /** A connection that takes no place in the pool, and is closed with it. */
  async open(): Promise<Link> {
    if (this.#isClosed) throw closed();
    // A socket would keep the context of the request that opened it alive.
    const link = await withFreshContext({}, this.#connect);
    this.#links.add(link);
    if (!this.#isClosed) return link;
    await this.discard(link);
    throw closed();
  }

  discard(link: Link): Promise<void> {
    link.setIdle(false);
    return this.#links.delete(link) ? link.close() : Promise.resolve();
  }

  /** After one connection is lost, the others may be dead without knowing it yet. */
  discardIdle(): void {
    for (const { link } of this.#idle.splice(0)) void this.discard(link);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#sweeper);
    this.#places.turnAway(closed);
    this.#transactionPlaces.turnAway(closed);
    this.#idle.length = 0;
    await Promise.all([...this.#links].map((link) => this.discard(link)));
  }

  #sweep(): void {
    const limit = performance.now() - this.#idleTimeout;
    while (this.#idle[0] && this.#idle[0].since <= limit) void this.discard(this.#idle.shift()!.link);
  }
}
