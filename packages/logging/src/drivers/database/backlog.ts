import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lossWarning } from '../../loss-warning.js';
import { asOwnWork } from '../../own-work.js';
import { atProcessEnd, notAtProcessEnd } from '../../process-end.js';
import { writeToStandardError } from '../standard-error.js';

/** The uuid makes it harmless to store a line twice, as after a lost answer. */
export type PendingLine = readonly [uuid: string, json: string];

export const SPOOL_VERSION = 1;

const MAX_LINES = 10_000;
const MAX_CHARACTERS = 16 * 1024 * 1024;
const LINES_AT_ONCE = 512;
const GATHER_MS = 100;
const RETRY_MS = 1000;

/** Lines on their way to the database. A line leaves only when it is stored or spooled. */
export class Backlog {
  readonly #spool: string | undefined;
  readonly #store: (lines: readonly PendingLine[]) => Promise<void>;
  readonly #warn = lossWarning('Log lines are waiting for the database');
  #lines: PendingLine[] = [];
  #characters = 0;
  #timer: NodeJS.Timeout | undefined;
  #storing: Promise<boolean> | undefined;

  constructor(spool: string | undefined, store: (lines: readonly PendingLine[]) => Promise<void>) {
    this.#spool = spool;
    this.#store = store;
  }

  add(lines: readonly string[]): void {
    if (this.#lines.length >= MAX_LINES || this.#characters > MAX_CHARACTERS) {
      throw new Error(`${this.#lines.length} lines are waiting for the database`);
    }
    for (const line of lines) {
      this.#lines.push([crypto.randomUUID(), line]);
      this.#characters += line.length;
    }
    // This timer holds the process open, so that one that ends by itself stores its last lines.
    this.#timer ??= this.#later(GATHER_MS);
    atProcessEnd(this.giveUp);
  }

  /** Tries once to store the lines that are here now. It never rejects. */
  async flush(): Promise<void> {
    const last = this.#lines.at(-1);
    while (last && this.#lines.includes(last)) {
      this.#storing ??= this.#storeOldest().finally(() => (this.#storing = undefined));
      if (!(await this.#storing)) return;
    }
  }

  /** Synchronous, for the end of the process. */
  readonly giveUp = (): void => {
    const lines = this.#lines;
    this.#empty();
    if (lines.length === 0) return;
    try {
      if (this.#spool === undefined || !spoolTo(this.#spool, lines)) {
        writeToStandardError(lines.map(([, json]) => `${json}\n`).join(''));
      }
    } catch (error) {
      lossWarning()(error);
    }
  };

  #later(milliseconds: number): NodeJS.Timeout {
    return asOwnWork(() => setTimeout(() => void this.#wake(), milliseconds));
  }

  async #wake(): Promise<void> {
    const timer = this.#timer;
    const oldest = this.#lines[0];
    await this.flush();
    if (this.#timer !== timer || this.#lines.length === 0) return;
    // A database that is down must not hold the process open.
    this.#timer = this.#lines[0] === oldest ? this.#later(RETRY_MS).unref() : this.#later(GATHER_MS);
  }

  async #storeOldest(): Promise<boolean> {
    const lines = this.#lines;
    const oldest = lines.slice(0, LINES_AT_ONCE);
    try {
      await this.#store(oldest);
    } catch (error) {
      this.#warn(error);
      return false;
    }
    // They were spooled meanwhile.
    if (lines !== this.#lines) return true;
    for (const [, json] of lines.splice(0, oldest.length)) this.#characters -= json.length;
    if (lines.length === 0) this.#empty();
    return true;
  }

  #empty(): void {
    this.#lines = [];
    this.#characters = 0;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    notAtProcessEnd(this.giveUp);
  }
}

function spoolTo(folder: string, lines: readonly PendingLine[]): boolean {
  const path = join(folder, `${Date.now()}-${lines[0]![0]}`);
  try {
    mkdirSync(folder, { recursive: true });
    // Renamed once it is whole, since another process may be reading the folder.
    writeFileSync(`${path}.partial`, JSON.stringify({ version: SPOOL_VERSION, lines }), { mode: 0o640 });
    renameSync(`${path}.partial`, `${path}.json`);
    return true;
  } catch {
    return false;
  }
}
