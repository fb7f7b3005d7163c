import { nextTick } from 'node:process';
import type { Database } from '@tenonjs/contracts';
import { currentContext, withFreshContext } from '@tenonjs/contracts/context';

interface Group<Item> {
  readonly items: Item[];
  readonly committed: Promise<void>;
  hasBegun: boolean;
}

export interface Writes<Item> {
  /** Commits by itself. */
  readonly alone: (item: Item) => Promise<void>;
  /** Runs in a transaction. */
  readonly together: (items: readonly Item[]) => Promise<void>;
}

/**
 * Has the writes that wait for SQLite's one writer share a commit. A group takes its place in the line with
 * its first item, so no later transaction overtakes an item, and a database that closes waits for it.
 */
export class GroupCommit<Item> {
  readonly #db: Pick<Database, 'transaction'>;
  readonly #writes: Writes<Item>;
  #open: Group<Item> | undefined;
  #underWay = 0;
  /** Callers that shared the last commit tend to come back together. */
  #wasShared = false;

  constructor(db: Pick<Database, 'transaction'>, writes: Writes<Item>) {
    this.#db = db;
    this.#writes = writes;
  }

  /** Only outside a transaction. Settles after the commit. */
  add(item: Item): Promise<void> {
    if (this.#underWay === 0 && !this.#wasShared) return this.#counted(this.#writes.alone(item));
    const group = (this.#open ??= this.#openGroup());
    const isFirst = group.items.push(item) === 1;
    return group.committed.catch((error: unknown) => {
      // The fault may be another item's, and only the first has waited out the whole of a lock's timeout.
      if (isFirst && (!group.hasBegun || group.items.length === 1)) throw error;
      return this.#counted(this.#writes.alone(item));
    });
  }

  #openGroup(): Group<Item> {
    const seal = (): void => {
      if (this.#open === group) this.#open = undefined;
    };
    const write = async (): Promise<void> => {
      group.hasBegun = true;
      // Whoever can run without waiting for anything gets to join.
      await new Promise((resolve) => nextTick(resolve));
      seal();
      this.#wasShared = group.items.length > 1;
      await this.#writes.together(group.items);
    };
    // A shared statement is no one request's or job's, in logs and traces.
    const committed = withFreshContext({ app: currentContext().app }, () => this.#db.transaction(write));
    const group: Group<Item> = { items: [], committed, hasBegun: false };
    this.#counted(committed).catch(seal);
    return group;
  }

  #counted(write: Promise<void>): Promise<void> {
    this.#underWay++;
    write.then(this.#ended, this.#ended);
    return write;
  }

  readonly #ended = (): void => {
    this.#underWay--;
  };
}
