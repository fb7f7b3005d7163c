import { TenonError } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { BroadcastDriver } from './driver.js';

/** Of text that waits for a driver which is not answering. */
const MOST_WAITING = 64 * 1024 * 1024;

interface Batch {
  readonly texts: string[];
  readonly sent: Promise<void>;
  length: number;
}

/** Keeps a process's messages in order: one call of the driver at a time, with all that gathered meanwhile. */
export class Sender {
  readonly #driver: BroadcastDriver;
  #gathering: Batch | undefined;
  #idle: Promise<void> = Promise.resolve();

  constructor(driver: BroadcastDriver) {
    this.#driver = driver;
  }

  /** Resolves once all that was given so far is sent, or has failed. */
  get idle(): Promise<void> {
    return this.#idle;
  }

  /** The messages of one batch share a promise. */
  send(text: string): Promise<void> {
    const batch = (this.#gathering ??= this.#nextBatch());
    if (batch.length > MOST_WAITING) {
      const hint = 'Check the server behind it, or broadcast less in one transaction.';
      return Promise.reject(unavailable('over 64 MiB of messages are waiting for it.', hint));
    }
    batch.length += text.length;
    batch.texts.push(text);
    return batch.sent;
  }

  #nextBatch(): Batch {
    const texts: string[] = [];
    const sent = this.#idle.then(async () => {
      this.#gathering = undefined;
      try {
        await withFreshContext({}, () => this.#driver.publish(texts));
      } catch (error) {
        throw explain(error);
      }
    });
    this.#idle = sent.catch(() => {});
    return { texts, sent, length: 0 };
  }
}

/** Gives a driver's failure a code, unless it has one. */
export function explain(cause: unknown): TenonError {
  if (cause instanceof TenonError) return cause;
  const { message, code } = Object(cause) as NodeJS.ErrnoException;
  return unavailable(
    message || code || String(cause),
    'Check the server behind it. The next call tries again.',
    cause,
  );
}

function unavailable(reason: string, hint: string, cause?: unknown): TenonError {
  return new TenonError('E_BROADCAST_UNAVAILABLE', `The broadcast driver failed: ${reason}`, { hint, cause });
}

export function closedError(): TenonError {
  return new TenonError('E_BROADCASTER_CLOSED', 'The broadcaster was used after close().', {
    hint: 'Close it last, after the work that broadcasts.',
  });
}
