import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { codeOf } from '../../code-of.js';
import { Session } from './session.js';
import type { BullmqSettings } from './settings.js';

/** Gives each call a live session. The first call after one is lost opens the next. */
export class Link {
  readonly #settings: BullmqSettings;
  #session: Session | undefined;
  #opening: Promise<Session> | undefined;
  #isClosed = false;

  constructor(settings: BullmqSettings) {
    this.#settings = settings;
  }

  get address(): string {
    const { host, port } = this.#settings.server;
    return `${host}:${port}`;
  }

  use<R>(call: (session: Session) => Promise<R>): Promise<R> {
    if (this.#session?.isUsable) return this.#watch(this.#session, call);
    this.#opening ??= withFreshContext({}, () => this.#open()).finally(() => (this.#opening = undefined));
    return this.#opening.then(
      (session) => this.#watch(session, call),
      (error: unknown) => {
        if (codeOf(error) === 'E_PEER_MISSING' || codeOf(error) === 'E_QUEUE_CLOSED') throw error;
        throw this.#unavailable(error);
      },
    );
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#opening?.catch(() => {});
    this.#session?.close();
  }

  #watch<R>(session: Session, call: (session: Session) => Promise<R>): Promise<R> {
    const fail = (error: unknown): Promise<never> => {
      session.callsWaiting--;
      // BullMQ keeps a failure of its own start-up for as long as the connection lasts.
      session.close();
      return Promise.reject(this.#unavailable(session.failure ?? error));
    };
    session.callsWaiting++;
    try {
      return call(session).then((result) => (session.callsWaiting--, result), fail);
    } catch (error) {
      return fail(error);
    }
  }

  async #open(): Promise<Session> {
    if (this.#isClosed) {
      throw new TenonError('E_QUEUE_CLOSED', "The queue's connection to Redis is closed.", {
        hint: 'Close the queue only after the code that uses it has finished.',
      });
    }
    this.#session?.close();
    return (this.#session = await Session.open(this.#settings));
  }

  #unavailable(cause: unknown): TenonError {
    const error = Object(cause) as { command?: unknown; message?: string; code?: string };
    // It holds the command's arguments: the password, or a job's payload.
    delete error.command;
    return new TenonError(
      'E_QUEUE_UNAVAILABLE',
      `Redis at ${this.address} failed: ${error.message || error.code}`,
      {
        hint: 'Check that it is running, and REDIS_URL, or the host, port and password.',
        cause,
      },
    );
  }
}
