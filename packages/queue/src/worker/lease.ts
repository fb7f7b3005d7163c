import { TenonError } from '@tenonjs/contracts';
import type { Reservation } from '../driver.js';
import type { DriverCalls } from './driver-calls.js';
import { Interruption } from './interruption.js';
import { timerLength } from './waiting.js';

/** So that two renewals in a row may fail or be late. */
const RENEWALS_PER_LEASE = 4;
/** After these, the outcome is left unrecorded and the job runs again when its lease runs out. */
const MAX_CALLS = 5;

/** Keeps a reservation alive from when it is taken until `end()`. */
export class Lease {
  /** Aborts when another worker is known to have the job. */
  readonly lost: Interruption = new Interruption();
  readonly #reservation: Reservation;
  readonly #calls: DriverCalls;
  readonly #timer: NodeJS.Timeout;
  #isRenewing = false;

  constructor(reservation: Reservation, leaseMs: number, calls: DriverCalls) {
    this.#reservation = reservation;
    this.#calls = calls;
    this.#timer = setInterval(() => void this.#renew(), timerLength(leaseMs / RENEWALS_PER_LEASE));
  }

  /** Takes a step that only the lease's holder may take. False, after a report, when it did not happen. */
  asHolder(step: (reservation: Reservation) => Promise<boolean>): Promise<boolean> {
    return this.#calls
      .persist(() => step(this.#reservation), MAX_CALLS)
      .then((isDone) => {
        if (isDone === false) this.#calls.report(this.#lostError());
        return isDone === true;
      });
  }

  /** Takes a step without which the job cannot go on. Throws when it keeps failing. */
  async insist<T>(step: () => Promise<T>): Promise<T> {
    const result = await this.#calls.persist(async () => ({ value: await step() }), MAX_CALLS);
    if (result) return result.value;
    const { name, id } = this.#reservation;
    throw new TenonError('E_WORKER_STOPPING', `The worker stopped before it could finish ${name} ${id}.`, {
      hint: 'Another worker takes the job over when its lease has run out.',
    });
  }

  end(): void {
    clearInterval(this.#timer);
  }

  async #renew(): Promise<void> {
    if (this.#isRenewing) return;
    this.#isRenewing = true;
    try {
      if (!(await this.#reservation.renew())) {
        this.end();
        this.lost.abort(this.#lostError());
      }
    } catch (error) {
      this.#calls.report(error);
    } finally {
      this.#isRenewing = false;
    }
  }

  #lostError(): TenonError {
    const { name, id } = this.#reservation;
    return new TenonError(
      'E_JOB_LEASE_LOST',
      `This worker no longer holds ${name} ${id}, so its attempt does not count.`,
      {
        hint: 'The worker was silent for a whole lease. Do not block the event loop that long, or raise the lease.',
      },
    );
  }
}
