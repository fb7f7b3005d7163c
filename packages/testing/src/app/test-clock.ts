import { types } from 'node:util';
import { toMilliseconds, type Clock, type Duration } from '@tenonjs/contracts';
import { misuse, show } from '../failure.js';

/** A clock that runs with the system's until it is moved or stopped. It leaves `Date` and timers alone. */
export class TestClock implements Clock {
  #offset = 0;
  #stoppedAt: number | undefined;

  now(): number {
    return this.#stoppedAt ?? Date.now() + this.#offset;
  }

  /** Moves ahead. A stopped clock stays stopped. */
  travel(duration: Duration): void {
    const milliseconds = toMilliseconds(duration);
    if (this.#stoppedAt === undefined) this.#offset += milliseconds;
    else this.#stoppedAt += milliseconds;
  }

  /** Stops at a time, ahead or back. */
  travelTo(time: Date | string): void {
    const instant = types.isDate(time) || typeof time === 'string' ? new Date(time).getTime() : Number.NaN;
    if (Number.isNaN(instant)) {
      const hint = "Give a Date, or text such as '2030-01-31T09:00:00Z'.";
      throw misuse('E_OPTION_INVALID', `${show(time)} is not a time.`, hint);
    }
    this.#stoppedAt = instant;
  }

  freeze(): void {
    this.#stoppedAt = this.now();
  }

  /** Runs with the system's clock again. */
  travelBack(): void {
    this.#offset = 0;
    this.#stoppedAt = undefined;
  }
}
