import { withFreshContext } from '@tenonjs/contracts/context';
import type { BroadcastDriver } from './driver.js';
import { readEnvelope } from './envelope.js';
import { explain } from './sender.js';

/** One message on one channel. Its subscribers share it. */
export interface Arrival {
  readonly event: string;
  /** A `BroadcastMessage`, as JSON. */
  readonly json: string;
  /** The same as a server-sent event, once a client has needed it. */
  frame?: Uint8Array;
}

export interface Subscriber {
  receive(arrival: Arrival): void;
  /** The hub has ended, and has let go of the subscriber. */
  end(): void;
}

export interface Membership {
  /** Resolves once the driver listens. When it rejects, the subscriber has left. */
  readonly ready: Promise<void>;
  readonly leave: () => void;
}

// A burst is spread over turns of the event loop, or it would overflow even those who read at once.
const TEXTS_PER_TURN = 100;
const LENGTH_PER_TURN = 64 * 1024;

/** The subscribers of one process. The driver listens only while there is one. */
export class Hub {
  readonly #driver: BroadcastDriver;
  readonly #report: (error: unknown) => void;
  readonly #subscribers = new Map<Subscriber, readonly string[]>();
  readonly #byChannel = new Map<string, Set<Subscriber>>();
  #listening: Promise<() => void> | undefined;
  #stopped: Promise<unknown> = Promise.resolve();
  #inbox: string[] = [];
  #delivered = 0;

  constructor(driver: BroadcastDriver, report: (error: unknown) => void) {
    this.#driver = driver;
    this.#report = report;
  }

  get size(): number {
    return this.#subscribers.size;
  }

  join(channels: readonly string[], subscriber: Subscriber): Membership {
    this.#subscribers.set(subscriber, channels);
    for (const channel of channels) {
      this.#byChannel.set(channel, (this.#byChannel.get(channel) ?? new Set()).add(subscriber));
    }
    const leave = (): void => this.#leave(subscriber);
    // The driver's timers must not hold on to the first subscriber's request.
    this.#listening ??= withFreshContext({}, async () => {
      await this.#stopped;
      return this.#driver.listen({
        receive: (text) => this.#receive(text),
        report: (error) => this.#report(explain(error)),
      });
    });
    const ready = this.#listening.then(
      () => {},
      (error: unknown) => {
        leave();
        throw explain(error);
      },
    );
    return { ready, leave };
  }

  /** Ends every subscriber, and resolves once the driver has stopped listening. */
  async end(): Promise<void> {
    while (this.#delivered < this.#inbox.length) this.#deliver(this.#inbox[this.#delivered++]!);
    for (const subscriber of this.#subscribers.keys()) {
      this.#leave(subscriber);
      subscriber.end();
    }
    await this.#stopped;
  }

  #leave(subscriber: Subscriber): void {
    for (const channel of this.#subscribers.get(subscriber) ?? []) {
      const others = this.#byChannel.get(channel)!;
      others.delete(subscriber);
      if (others.size === 0) this.#byChannel.delete(channel);
    }
    if (!this.#subscribers.delete(subscriber) || this.#subscribers.size > 0) return;
    // A failure to start has gone to those who waited for it.
    this.#stopped = this.#listening!.then(
      (stop) => stop(),
      () => {},
    ).catch(this.#report);
    this.#listening = undefined;
  }

  #receive(text: string): void {
    if (this.#inbox.push(text) === 1) setImmediate(this.#pump);
  }

  readonly #pump = (): void => {
    const last = Math.min(this.#inbox.length, this.#delivered + TEXTS_PER_TURN);
    for (let length = 0; this.#delivered < last && length < LENGTH_PER_TURN;) {
      const text = this.#inbox[this.#delivered++]!;
      length += text.length;
      this.#deliver(text);
    }
    if (this.#delivered * 2 >= this.#inbox.length) {
      this.#inbox = this.#inbox.slice(this.#delivered);
      this.#delivered = 0;
    }
    if (this.#inbox.length > 0) setImmediate(this.#pump);
  };

  #deliver(text: string): void {
    try {
      const { channels, event, data } = readEnvelope(text);
      for (const channel of channels) {
        const subscribers = this.#byChannel.get(channel);
        if (!subscribers) continue;
        const arrival = { event, json: JSON.stringify({ channel, event, data }) };
        for (const subscriber of subscribers) subscriber.receive(arrival);
      }
    } catch (error) {
      this.#report(error);
    }
  }
}
