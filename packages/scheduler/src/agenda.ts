import type { Plan } from './plan.js';

/** A clock that goes back further than this was wrong before, so what ran by it is forgotten. */
const CORRECTION_MS = 86_400_000;

interface Entry {
  readonly plan: Plan;
  next: number;
  last?: number;
}

/** Knows what is due at each reading of a clock that may jump either way. */
export class Agenda {
  readonly #entries: readonly Entry[];
  #seen: number;

  constructor(plans: readonly Plan[], after: number) {
    this.#entries = plans.map((plan) => ({ plan, next: plan.timetable.next(after) }));
    this.#seen = after;
  }

  get soonest(): number {
    return this.#entries.reduce((soonest, { next }) => Math.min(soonest, next), Infinity);
  }

  /** A task that missed several of its times is due once, for the last of them. */
  takeDue(now: number): [plan: Plan, due: number][] {
    if (now < this.#seen) this.#rewind(now, this.#seen - now);
    this.#seen = now;
    return this.#entries
      .filter(({ next }) => next <= now)
      .map((entry) => {
        entry.last = entry.plan.timetable.latest(entry.next, now);
        entry.next = entry.plan.timetable.next(now);
        return [entry.plan, entry.last];
      });
  }

  /** An interval carries on by the new time, and a time of day that has passed once does not come again. */
  #rewind(now: number, jump: number): void {
    for (const entry of this.#entries) {
      const { timetable } = entry.plan;
      if (!timetable.isInterval && jump <= CORRECTION_MS) continue;
      const next = timetable.next(now);
      if (next !== entry.last) entry.next = next;
    }
  }
}
