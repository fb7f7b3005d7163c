/**
 * Stands in for an `AbortController`, whose signal and listeners cost more than an empty job. A real
 * signal is made only for those who read it.
 */
export class Interruption<Reason = Error> {
  #isAborted = false;
  #reason: Reason | undefined;
  readonly #listeners: ((reason: Reason) => void)[] = [];
  #controller: AbortController | undefined;

  get isAborted(): boolean {
    return this.#isAborted;
  }

  get reason(): Reason | undefined {
    return this.#reason;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      const controller = (this.#controller = new AbortController());
      this.listen((reason) => controller.abort(reason));
    }
    return this.#controller.signal;
  }

  /** Only the first reason counts. */
  abort(reason: Reason): void {
    if (this.#isAborted) return;
    this.#isAborted = true;
    this.#reason = reason;
    for (const listener of this.#listeners.splice(0)) listener(reason);
  }

  throwIfAborted(): void {
    if (this.#isAborted) throw this.#reason as Error;
  }

  /** Calls `listener` on the abort, or at once after it. */
  listen(listener: (reason: Reason) => void): void {
    if (this.#isAborted) listener(this.#reason as Reason);
    else this.#listeners.push(listener);
  }

  withdraw(listener: (reason: Reason) => void): void {
    const place = this.#listeners.indexOf(listener);
    if (place === -1) return;
    const last = this.#listeners.pop()!;
    if (place < this.#listeners.length) this.#listeners[place] = last;
  }
}

/** What the code that only waits for an interruption needs of it. */
export interface Abortable {
  readonly isAborted: boolean;
  listen(listener: () => void): void;
  withdraw(listener: () => void): void;
}
