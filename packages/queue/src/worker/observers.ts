import type { JobAttempt } from '@tenonjs/contracts';
import { invalidOption } from '../option-checks.js';

export interface ObservedJob extends JobAttempt {
  /** The same as `jobName`. */
  displayName(): string;
}

interface Moments {
  before: [connection: string, job: ObservedJob];
  after: [connection: string, job: ObservedJob];
  failing: [connection: string, job: ObservedJob, error: Error];
  looping: [connection: string, queues: readonly string[]];
}

export type Observer<Moment extends keyof Moments> = (...details: Moments[Moment]) => unknown;

/** The callbacks of `before`, `after`, `failing` and `looping`. */
export class Observers {
  readonly #lists: { [Moment in keyof Moments]: Set<Observer<Moment>> } = {
    before: new Set(),
    after: new Set(),
    failing: new Set(),
    looping: new Set(),
  };

  add<Moment extends keyof Moments>(moment: Moment, observer: Observer<Moment>): () => void {
    if (typeof observer !== 'function')
      throw invalidOption(`The callback of ${moment}()`, observer, 'a function');
    this.#lists[moment].add(observer);
    return () => void this.#lists[moment].delete(observer);
  }

  has(moment: keyof Moments): boolean {
    return this.#lists[moment].size > 0;
  }

  /** Awaits each in turn, and reports what it throws. False if any of them gave false. */
  async call<Moment extends keyof Moments>(
    moment: Moment,
    details: Moments[Moment],
    report: (error: unknown) => void,
  ): Promise<boolean> {
    let allAgree = true;
    for (const observer of this.#lists[moment]) {
      try {
        if ((await observer(...details)) === false) allAgree = false;
      } catch (error) {
        report(error);
      }
    }
    return allAgree;
  }
}
