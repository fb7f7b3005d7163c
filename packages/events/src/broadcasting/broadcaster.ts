import { inspect } from 'node:util';
import type {
  AuthUser,
  BroadcastChannel,
  BroadcastChannels,
  Broadcaster,
  BroadcastMessage,
  ChannelRule,
  Duration,
  StreamOptions,
  Transaction,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { EventStream } from '../event-stream.js';
import { reportUnlessAwaited } from '../reported-promise.js';
import { ChannelRules, namesOf } from './channels.js';
import type { BroadcastDriver } from './driver.js';
import type { Endpoint } from './endpoint.js';
import { writeEnvelope } from './envelope.js';
import { Hub } from './hub.js';
import { closedError, Sender } from './sender.js';
import { delayOf, invalidSetting, limitsOf, type BroadcastLimits } from './settings.js';

export interface BroadcasterOptions {
  /** It is closed with the broadcaster. */
  driver: BroadcastDriver;
  /** Who made a request to `handler`. By default the user of the ambient request. */
  user?: ((request: Request) => AuthUser | undefined | Promise<AuthUser | undefined>) | undefined;
  /** How often an open stream gets a comment, so that proxies keep it. 15 seconds by default. */
  heartbeat?: Duration | (string & {}) | undefined;
  /** When a stream with a guarded channel ends, so that its client is checked again. 10 minutes by default. */
  maxAge?: Duration | (string & {}) | undefined;
  limits?: Partial<BroadcastLimits> | undefined;
  /** Takes the failures that nobody waits for. By default they become process warnings. */
  onError?: ((error: unknown) => unknown) | undefined;
}

export interface StandaloneBroadcaster extends Broadcaster, AsyncDisposable {
  /** Answers `GET ?channel=a&channel=b` with server-sent events. It can be passed on as a plain function. */
  readonly handler: (request: Request) => Promise<Response>;
  /** The open streams and subscriptions of this process. */
  readonly subscriberCount: number;
  /** Ends every stream and subscription and takes no new one, so that a server can stop. It still publishes. */
  drain(): Promise<void>;
  /** Drains, sends what is waiting, and closes the driver. */
  close(): Promise<void>;
}

export function createBroadcaster(options: BroadcasterOptions): StandaloneBroadcaster {
  return new DriverBroadcaster(options);
}

export class DriverBroadcaster implements StandaloneBroadcaster {
  readonly #options: BroadcasterOptions;
  readonly #limits: BroadcastLimits;
  readonly #heartbeatMs: number;
  readonly #maxAgeMs: number;
  readonly #rules = new ChannelRules();
  readonly #sender: Sender;
  readonly #hub: Hub;
  readonly #onRule: (() => void) | undefined;
  #endpoint: Promise<Endpoint> | undefined;
  #lastReported: unknown;
  #isDraining = false;
  #closing: Promise<void> | undefined;

  constructor(options: BroadcasterOptions, onRule?: () => void) {
    refuseUnknownOptions('createBroadcaster', options, [
      'driver',
      'user',
      'heartbeat',
      'maxAge',
      'limits',
      'onError',
    ]);
    if (typeof options.driver?.listen !== 'function')
      throw invalidSetting('driver', 'a driver, such as memoryDriver()');
    this.#options = options;
    this.#limits = limitsOf(options.limits);
    this.#heartbeatMs = delayOf('heartbeat', options.heartbeat ?? 15);
    this.#maxAgeMs = delayOf('maxAge', options.maxAge ?? '10m');
    this.#sender = new Sender(options.driver);
    this.#hub = new Hub(options.driver, this.#report);
    this.#onRule = onRule;
  }

  get subscriberCount(): number {
    return this.#hub.size;
  }

  publish(channels: BroadcastChannels, event: string, data: unknown = {}): Promise<void> {
    return reportUnlessAwaited(this.#publish(channels, event, data), this.#report);
  }

  async subscribe<Data>(
    channels: BroadcastChannels,
    options: StreamOptions = {},
  ): Promise<AsyncIterableIterator<BroadcastMessage<Data>> & AsyncDisposable> {
    if (this.#closing) throw closedError();
    const names = namesOf(channels);
    let ready: Promise<void> | undefined;
    const stream = new EventStream(names.join(', '), options, (receive, end) => {
      if (this.#isDraining) return () => {};
      // Parsed for each, so that one subscriber cannot change what another reads.
      const membership = this.#hub.join(names, { receive: ({ json }) => receive(JSON.parse(json)), end });
      ready = membership.ready;
      return membership.leave;
    });
    if (ready) await ready.catch((error: unknown) => stream.throw(error));
    else await stream.return();
    return stream as AsyncIterableIterator<BroadcastMessage<Data>> & AsyncDisposable;
  }

  channel<const Pattern extends string>(pattern: Pattern, rule: ChannelRule<Pattern>): this {
    this.#rules.add(pattern, rule);
    this.#onRule?.();
    return this;
  }

  async allows(channel: BroadcastChannel, user: AuthUser | undefined): Promise<boolean> {
    return this.#rules.allows(namesOf([channel])[0]!, user);
  }

  readonly handler = async (request: Request): Promise<Response> => {
    this.#endpoint ??= import('./endpoint.js').then(
      ({ Endpoint }) =>
        new Endpoint({
          hub: this.#hub,
          rules: this.#rules,
          limits: this.#limits,
          heartbeatMs: this.#heartbeatMs,
          maxAgeMs: this.#maxAgeMs,
          user: this.#options.user ?? (() => currentContext().request?.state.auth?.user),
          isDraining: () => this.#isDraining,
          report: this.#report,
        }),
    );
    return (await this.#endpoint).answer(request);
  };

  drain(): Promise<void> {
    this.#isDraining = true;
    return this.#hub.end();
  }

  close(): Promise<void> {
    return (this.#closing ??= Promise.all([this.drain(), this.#sender.idle]).then(() =>
      this.#options.driver.close(),
    ));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The data is read now, so that bad data is refused while the transaction can still roll back. */
  async #publish(channels: BroadcastChannels, event: string, data: unknown): Promise<void> {
    const names = namesOf(channels);
    const text = writeEnvelope(names, event, data, this.#limits.payloadBytes);
    if (names.length === 0) return;
    // Not only an open one: work that outlives a rollback must not announce what was undone.
    const { transaction } = currentContext();
    if (!transaction) return this.#send(text);
    afterCommits(transaction, () => void this.#send(text).catch(this.#report));
  }

  #send(text: string): Promise<void> {
    return this.#closing ? Promise.reject(closedError()) : this.#sender.send(text);
  }

  readonly #report = (error: unknown): void => {
    // The messages of one batch fail with one error.
    if (error === this.#lastReported) return;
    this.#lastReported = error;
    const { onError = warn } = this.#options;
    new Promise((resolve) => resolve(onError(error))).catch(() => warn(error));
  };
}

/** Waits for the transactions around this one too, which may be on other connections. */
function afterCommits(transaction: Transaction, callback: () => void): void {
  let outer = transaction.parent;
  while (outer?.database === transaction.database) outer = outer.parent;
  transaction.afterCommit(outer ? () => afterCommits(outer, callback) : callback);
}

function warn(error: unknown): void {
  process.emitWarning('Broadcasting failed.', { code: 'E_BROADCAST_FAILED', detail: inspect(error) });
}
