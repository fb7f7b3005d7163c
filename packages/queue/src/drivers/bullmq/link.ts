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

  async use<R>(call: (session: Session) => Promise<R>): Promise<R> {
    let session: Session | undefined;
    try {
      session = this.#session?.isUsable
        ? this.#session
        : await (this.#opening ??= withFreshContext({}, () => this.#open()).finally(
            () => (this.#opening = undefined),
          ));
      return await session.watch(call);
    } catch (error) {
      if (codeOf(error) === 'E_PEER_MISSING' || codeOf(error) === 'E_QUEUE_CLOSED') throw error;
      // BullMQ keeps a failure of its own start-up for as long as the connection lasts.
      session?.close();
      throw this.#unavailable(session?.failure ?? error);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#opening?.catch(() => {});
    this.#session?.close();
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
