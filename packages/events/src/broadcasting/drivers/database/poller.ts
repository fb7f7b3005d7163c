import type { DriverListener } from '../../driver.js';
import type { MessageTable } from './message-table.js';

/** How long an id that was passed over may still turn up. A failed insert leaves one that never does. */
const GAP_WAIT_MS = 60_000;
const IDS_AT_START = 100;
const MESSAGES_PER_READ = 100;
const FAILURE_PAUSE_MS = 1000;

/**
 * Ids are handed out before their rows commit, so row 7 can appear after row 8. A cursor at the highest
 * id would miss it. This one stays below the first gap, and remembers what it has seen above.
 */
export class Poller {
  readonly #table: MessageTable;
  readonly #listener: DriverListener;
  readonly #pollMs: number;
  /** No id up to this one is still expected. */
  #settled = 0;
  /** When each id above that was first seen. */
  readonly #seen = new Map<number, number>();
  #timer: NodeJS.Timeout | undefined;
  #isFailing = false;
  #isStopped = false;

  constructor(table: MessageTable, listener: DriverListener, pollMs: number) {
    this.#table = table;
    this.#listener = listener;
    this.#pollMs = pollMs;
  }

  async start(): Promise<void> {
    const ids = await this.#table.lastIds(IDS_AT_START);
    if (ids.length === IDS_AT_START) this.#settled = ids.pop()!;
    for (const id of ids) this.#seen.set(id, performance.now());
    this.#schedule();
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }

  #schedule(): void {
    if (this.#isStopped) return;
    const delay = this.#isFailing ? Math.max(FAILURE_PAUSE_MS, this.#pollMs) : this.#pollMs;
    this.#timer = setTimeout(() => void this.#poll(), delay);
  }

  async #poll(): Promise<void> {
    try {
      await this.#read();
      this.#isFailing = false;
    } catch (error) {
      if (!this.#isFailing && !this.#isStopped) this.#listener.report(error);
      this.#isFailing = true;
    }
    this.#schedule();
  }

  async #read(): Promise<void> {
    const askedAt = performance.now();
    const ids = await this.#table.idsFrom(this.#settled);
    if (ids.length === 0) {
      // Pruning spares the newest row, so the table was emptied or made anew, and its ids may start again.
      this.#settled = 0;
      this.#seen.clear();
      return;
    }
    const fresh = ids.filter((id) => id > this.#settled && !this.#seen.has(id));
    while (fresh.length > 0 && !this.#isStopped) {
      const some = fresh.splice(0, MESSAGES_PER_READ);
      const messages = await this.#table.messages(some);
      if (this.#isStopped) return;
      for (const id of some) this.#seen.set(id, performance.now());
      for (const message of messages) this.#listener.receive(message);
    }
    for (const [id, seenAt] of [...this.#seen].sort(([one], [other]) => one - other)) {
      if (id !== this.#settled + 1 && askedAt - seenAt < GAP_WAIT_MS) break;
      this.#settled = id;
      this.#seen.delete(id);
    }
  }
}
