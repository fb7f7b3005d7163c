interface Waiter {
  resolve(): void;
  reject(error: Error): void;
  next?: Waiter;
}

export interface Patience {
  /** How long one holder may keep the others waiting. A queue that moves never times out. */
  readonly milliseconds: number;
  error(): Error;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Lets a number of callers through at a time, in order of arrival, at a constant cost for each. */
export class Gate {
  readonly #patience: Patience | undefined;
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(patience?: Patience, places = 1) {
    this.#free = places;
    this.#patience = patience;
  }

  get isHeld(): boolean {
    return this.#free === 0;
  }

  /** Returns nothing when the gate was free. */
  enter(): Promise<void> | undefined {
    if (this.#free > 0) {
      this.#free--;
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const waiter = { resolve, reject };
      if (this.#last) this.#last.next = waiter;
      else this.#wait(waiter);
      this.#last = waiter;
    });
  }

  leave(): void {
    const waiter = this.#first;
    if (!waiter) {
      this.#free++;
      return;
    }
    this.#first = waiter.next;
    if (this.#first) this.#timer?.refresh();
    else this.#empty();
    waiter.resolve();
  }

  /** Rejects everyone who is waiting. */
  turnAway(error: () => Error): void {
    for (let waiter = this.#first; waiter; waiter = waiter.next) waiter.reject(error());
    this.#empty();
  }

  #wait(first: Waiter): void {
    this.#first = first;
    const patience = this.#patience;
    if (patience)
      this.#timer = setTimeout(
        () => this.turnAway(() => patience.error()),
        Math.min(patience.milliseconds, LONGEST_TIMER_MS),
      );
  }

  #empty(): void {
    clearTimeout(this.#timer);
    this.#first = this.#last = this.#timer = undefined;
  }
}
