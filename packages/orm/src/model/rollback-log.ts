import type { Database, Transaction } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';

interface Outcome {
  state: 'open' | 'committed' | 'rolledBack';
}

/** How to take one write back in memory, and the writes before it. */
export interface Undo {
  readonly outcome: Outcome;
  readonly revert: () => void;
  readonly earlier: Undo | undefined;
}

const outcomes = new WeakMap<Transaction, Outcome>();

/** The model keeps the entry and the transaction keeps no model, so a long one does not fill the memory. */
export function logWrite(db: Database, earlier: Undo | undefined, revert: () => void): Undo | undefined {
  const transaction = currentTransaction(db);
  if (!transaction) return earlier;
  let outcome = outcomes.get(transaction);
  if (!outcome) {
    const created: Outcome = (outcome = { state: 'open' });
    transaction.afterCommit(() => (created.state = 'committed'));
    transaction.afterRollback(() => (created.state = 'rolledBack'));
    outcomes.set(transaction, created);
  }
  return { outcome, revert, earlier };
}

/** Reverts the writes that were rolled back, and gives those that still may be. */
export function settle(latest: Undo | undefined): Undo | undefined {
  let undo = latest;
  for (; undo?.outcome.state === 'rolledBack'; undo = undo.earlier) undo.revert();
  return undo?.outcome.state === 'open' ? undo : undefined;
}
