import { setImmediate } from 'node:timers';
import { currentContext, withFreshContext } from '@tenonjs/contracts/context';

/** After a wait that gathered nothing, so many commit at once. A lone caller then seldom waits. */
const COMMITS_WITHOUT_WAIT = 15;

/** Gathers what is asked for in one turn of the event loop, so that it shares a commit. */
export class GroupCommit<Item> {
  readonly #commit: (items: Item[]) => Promise<void>;
  #open: { readonly items: Item[]; readonly result: Promise<void> } | undefined;
  #waitsToSkip = 0;

  constructor(commit: (items: Item[]) => Promise<void>) {
    this.#commit = commit;
  }

  /** Only outside a transaction. Settles after the commit, alike for all of the group. */
  add(item: Item): Promise<void> {
    if (this.#waitsToSkip > 0) {
      this.#waitsToSkip--;
      return this.#commit([item]);
    }
    this.#open ??= this.#openGroup();
    this.#open.items.push(item);
    return this.#open.result;
  }

  #openGroup(): { items: Item[]; result: Promise<void> } {
    const items: Item[] = [];
    const result = new Promise<void>((resolve, reject) => {
      setImmediate(() => {
        this.#open = undefined;
        if (items.length === 1) this.#waitsToSkip = COMMITS_WITHOUT_WAIT;
        // A shared statement is no one request's or job's, in logs and traces.
        const context = items.length > 1 ? { app: currentContext().app } : currentContext();
        withFreshContext(context, () => this.#commit(items)).then(resolve, reject);
      });
    });
    return { items, result };
  }
}
