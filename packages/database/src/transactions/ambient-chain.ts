import type { Database, Transaction } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { Frame } from './frame.js';

const ORIGINAL = Symbol.for('tenon.transaction.original');

type Link = Transaction & { readonly [ORIGINAL]?: Transaction };

/** The connection's innermost frame that has not committed: one that is open, or has rolled back. */
export function ambientFrame(database: Database): Frame | undefined {
  for (let link: Link | undefined = currentContext().transaction; link; link = link.parent) {
    if (link.database !== database) continue;
    const frame = (link[ORIGINAL] ?? link) as Frame;
    if (frame.isOpen || frame.wasRolledBack) return frame;
  }
  return undefined;
}

/** The chain without the transactions of one connection. Those of other connections stay in force. */
export function chainWithout(link: Link | undefined, database: Database): Transaction | undefined {
  if (link === undefined) return undefined;
  const parent = chainWithout(link.parent, database);
  if (link.database === database) return parent;
  if (parent === link.parent) return link;
  const relinked: Link = {
    [ORIGINAL]: link[ORIGINAL] ?? link,
    database: link.database,
    parent,
    get isOpen() {
      return link.isOpen;
    },
    afterCommit: (callback) => link.afterCommit(callback),
    afterRollback: (callback) => link.afterRollback(callback),
    waitFor: (work) => link.waitFor(work),
  };
  return relinked;
}
