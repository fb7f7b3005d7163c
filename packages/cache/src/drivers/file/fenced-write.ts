import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../errors.js';
import { ignoreMissing, SMALL_FILE } from './record-file.js';

/** A turn lasts microseconds. Ending one early is safe, so this only has to make that rare. */
const PATIENCE_MS = 500;
const MOST_ATTEMPTS = 100;

/**
 * Replaces a file, or with no content removes it, if `condition` holds. Atomic across processes.
 *
 * Node cannot ask the system for a file lock, and a lock file cannot be taken from a dead holder
 * safely, since the holder may only be slow. So here a turn is the very thing that a write needs:
 *
 * 1. The writer prepares a folder that holds one item with a random name, its ticket.
 * 2. It renames the folder to `<path>.turn`, which works only while no other ticket is there.
 * 3. It checks the condition, and commits with one rename through its ticket: the ticket onto the
 *    file to write, or the file into the ticket to remove.
 *
 * Whoever sees one ticket for too long deletes it. A holder that was alive after all finds that its
 * rename fails, and starts again. No outcome depends on a clock or on a process id.
 */
export async function fencedWrite(
  path: string,
  content: string | undefined,
  condition: () => boolean,
): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    const ticket = crypto.randomUUID();
    const prepared = join(dirname(path), `${ticket}.tmp`);
    let hasTurn = false;
    try {
      mkdirSync(prepared, { recursive: true });
      if (content === undefined) mkdirSync(join(prepared, ticket));
      else if (content.length <= SMALL_FILE) writeFileSync(join(prepared, ticket), content);
      else await writeFile(join(prepared, ticket), content);
      const turn = `${path}.turn`;
      const waiter = new Waiter(turn);
      while (!(hasTurn = tryTaking(prepared, turn))) await waiter.wait();
      // Nothing is awaited from here on, so other work in this process cannot lengthen the turn.
      return useTurn(path, join(turn, ticket), content === undefined, condition);
    } catch (error) {
      if (!hasTurn && existsSync(prepared)) rmSync(prepared, { recursive: true, force: true });
      // The ticket was deleted, or a flush took the whole folder.
      if (codeOf(error) !== 'ENOENT' || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}

function tryTaking(prepared: string, turn: string): boolean {
  try {
    renameSync(prepared, turn);
    return true;
  } catch (error) {
    const code = codeOf(error);
    // Windows refuses to rename onto any folder, even an empty one.
    if (code === 'ENOTEMPTY' || code === 'EEXIST' || (code === 'EPERM' && existsSync(turn))) return false;
    throw error;
  }
}

function useTurn(path: string, ticket: string, isRemoval: boolean, condition: () => boolean): boolean {
  let isTicketGone = false;
  try {
    if (!condition()) return false;
    if (!isRemoval) renameSync(ticket, path);
    else if (existsSync(path)) renameSync(path, join(ticket, 'removed'));
    isTicketGone = !isRemoval;
    return true;
  } finally {
    if (!isTicketGone) discard(ticket);
    removeIfEmpty(dirname(ticket));
  }
}

class Waiter {
  readonly #turn: string;
  #seen: string | undefined;
  #since = 0;

  constructor(turn: string) {
    this.#turn = turn;
  }

  async wait(): Promise<void> {
    const holder = this.#holder();
    if (holder === undefined) removeIfEmpty(this.#turn);
    else if (holder !== this.#seen) [this.#seen, this.#since] = [holder, performance.now()];
    else if (performance.now() - this.#since > PATIENCE_MS) discard(join(this.#turn, holder));
    await sleep(1 + Math.random() * 3);
  }

  #holder(): string | undefined {
    try {
      return readdirSync(this.#turn)[0];
    } catch (error) {
      return ignoreMissing(error);
    }
  }
}

function discard(ticket: string): void {
  try {
    rmSync(ticket, { recursive: true, force: true });
  } catch (error) {
    // Its holder moved a file into it at this very moment, and discards it next.
    if (codeOf(error) !== 'ENOTEMPTY') throw error;
  }
}

function removeIfEmpty(turn: string): void {
  try {
    rmdirSync(turn);
  } catch {
    // The next writer has it already.
  }
}
