import type { Clock } from '@tenonjs/contracts';
import type { FailedJob, OutgoingJob, QueueDriver, QueueSize, Reservation, StoredJob } from '../driver.js';

interface Entry {
  readonly job: StoredJob;
  failures: number;
  takeovers: number;
  availableAt: number;
  /** Breaks ties of `availableAt`. */
  order: number;
  lease?: { until: number } | undefined;
}

interface Line {
  /** The next job first. */
  readonly waiting: Entry[];
  readonly running: Set<Entry>;
}

/** What the memory and sync drivers keep. */
export class MemoryStore implements QueueDriver {
  readonly isVolatile = true;
  readonly #clock: Clock;
  readonly #entries = new Map<string, Entry>();
  readonly #lines = new Map<string, Line>();
  /** Oldest first. */
  #failed: (StoredJob & FailedJob)[] = [];
  #order = 0;

  constructor(clock: Clock = Date) {
    this.#clock = clock;
  }

  async push(jobs: readonly OutgoingJob[]): Promise<void> {
    for (const job of jobs) this.#entry(job, job.delayMs);
  }

  async reserve(queue: string, leaseMs: number): Promise<Reservation | undefined> {
    const line = this.#lines.get(queue);
    const now = this.#clock.now();
    for (const entry of line?.running ?? []) {
      if (entry.lease!.until > now) continue;
      entry.takeovers++;
      return this.#lease(entry, leaseMs);
    }
    if ((line?.waiting[0]?.availableAt ?? Infinity) > now) return undefined;
    return this.#lease(line!.waiting.shift()!, leaseMs);
  }

  async size(queue: string): Promise<QueueSize> {
    const { waiting = [], running } = this.#lines.get(queue) ?? {};
    const now = this.#clock.now();
    const delayed = waiting.filter((entry) => entry.availableAt > now).length;
    return { waiting: waiting.length - delayed, delayed, running: running?.size ?? 0 };
  }

  async queues(): Promise<string[]> {
    return [...this.#lines]
      .filter(([, line]) => line.waiting.length + line.running.size > 0)
      .map(([name]) => name);
  }

  async clear(queue: string): Promise<number> {
    const cleared = this.#lines.get(queue)?.waiting.splice(0) ?? [];
    for (const { job } of cleared) this.#entries.delete(job.id);
    return cleared.length;
  }

  async failed(limit: number): Promise<FailedJob[]> {
    const newest = this.#failed.slice(-limit).reverse();
    return newest.map(({ id, name, queue, error, failedAt }) => ({ id, name, queue, error, failedAt }));
  }

  async retry(id?: string): Promise<number> {
    const jobs = this.#takeFailed((job) => id === undefined || job.id === id);
    for (const job of jobs) this.#entry(job, 0);
    return jobs.length;
  }

  async forget(id: string): Promise<boolean> {
    return this.#takeFailed((job) => job.id === id).length > 0;
  }

  async prune(ageMs = -Infinity): Promise<number> {
    const latest = this.#clock.now() - ageMs;
    return this.#takeFailed((job) => job.failedAt.getTime() <= latest).length;
  }

  /** Adds the job unless it is there, and leases it ahead of its turn. */
  protected reserveNow(job: StoredJob): Reservation | undefined {
    const entry = this.#entry(job, 0);
    if (entry.lease) return undefined;
    const { waiting } = this.#lineOf(entry);
    waiting.splice(waiting.lastIndexOf(entry), 1);
    return this.#lease(entry, Infinity);
  }

  #entry({ id, name, queue, envelope }: StoredJob, delayMs: number): Entry {
    let entry = this.#entries.get(id);
    if (!entry) {
      entry = { job: { id, name, queue, envelope }, failures: 0, takeovers: 0, availableAt: 0, order: 0 };
      this.#entries.set(id, entry);
      this.#enqueue(entry, delayMs);
    }
    return entry;
  }

  #enqueue(entry: Entry, delayMs: number | undefined): void {
    if (delayMs !== undefined) {
      entry.availableAt = this.#clock.now() + delayMs;
      entry.order = this.#order++;
    }
    const { waiting } = this.#lineOf(entry);
    let [low, high] = [0, waiting.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const { availableAt, order } = waiting[middle]!;
      if ((availableAt - entry.availableAt || order - entry.order) < 0) low = middle + 1;
      else high = middle;
    }
    waiting.splice(low, 0, entry);
  }

  #lease(entry: Entry, leaseMs: number): Reservation {
    const { job, failures, takeovers } = entry;
    const { running } = this.#lineOf(entry);
    const lease = { until: this.#clock.now() + leaseMs };
    entry.lease = lease;
    running.add(entry);
    const end = async (step: () => unknown): Promise<boolean> => {
      if (entry.lease !== lease) return false;
      entry.lease = undefined;
      running.delete(entry);
      step();
      return true;
    };
    return {
      ...job,
      failures,
      takeovers,
      renew: async () => {
        lease.until = this.#clock.now() + leaseMs;
        return entry.lease === lease;
      },
      complete: () => end(() => this.#entries.delete(job.id)),
      release: (used, delayMs) =>
        end(() => this.#enqueue(Object.assign(entry, { failures: used, takeovers: 0 }), delayMs)),
      fail: (error) =>
        end(() => {
          this.#entries.delete(job.id);
          this.#failed.push({ ...job, error, failedAt: new Date(this.#clock.now()) });
        }),
    };
  }

  #lineOf({ job: { queue } }: Entry): Line {
    if (!this.#lines.has(queue)) this.#lines.set(queue, { waiting: [], running: new Set() });
    return this.#lines.get(queue)!;
  }

  #takeFailed(isTaken: (job: FailedJob) => boolean): StoredJob[] {
    const taken = this.#failed.filter(isTaken);
    this.#failed = this.#failed.filter((job) => !isTaken(job));
    return taken;
  }
}
