import { setImmediate } from 'node:timers';

const unarmed = new Set<BodyDeadline>();
let isArmingSoon = false;

/**
 * Most bodies arrive with their headers, and a timer costs more than reading them. So only those that are
 * still awaited at the end of this turn of the event loop get one.
 */
export class BodyDeadline {
  readonly #milliseconds: number;
  readonly #expire: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(milliseconds: number, expire: () => void) {
    this.#milliseconds = milliseconds;
    this.#expire = expire;
    unarmed.add(this);
    if (!isArmingSoon) setImmediate(BodyDeadline.#armAll);
    isArmingSoon = true;
  }

  cancel(): void {
    if (!unarmed.delete(this)) clearTimeout(this.#timer);
  }

  static #armAll(this: void): void {
    isArmingSoon = false;
    for (const deadline of unarmed) deadline.#timer = setTimeout(deadline.#expire, deadline.#milliseconds);
    unarmed.clear();
  }
}
