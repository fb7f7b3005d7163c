import { setImmediate } from 'node:timers';

const unarmed: BodyDeadline[] = [];

/**
 * Most bodies arrive with their headers, and a timer costs more than reading them. So only those that are
 * still awaited at the end of this turn of the event loop get one.
 */
export class BodyDeadline {
  readonly #milliseconds: number;
  #expire: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(milliseconds: number, expire: () => void) {
    this.#milliseconds = milliseconds;
    this.#expire = expire;
    if (unarmed.push(this) === 1) setImmediate(BodyDeadline.#armAll);
  }

  cancel(): void {
    this.#expire = undefined;
    clearTimeout(this.#timer);
  }

  static #armAll(this: void): void {
    for (const deadline of unarmed.splice(0)) {
      if (deadline.#expire) deadline.#timer = setTimeout(deadline.#expire, deadline.#milliseconds);
    }
  }
}
