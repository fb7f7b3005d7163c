import type { TransactionOptions } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption, show } from '../errors.js';

const ISOLATION_LEVELS = ['read committed', 'repeatable read', 'serializable'];

export function checkTransactionOptions(options: TransactionOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw invalidOption(`transaction() takes options, not ${show(options)}.`, 'For example { attempts: 3 }.');
  }
  refuseUnknownOptions('transaction()', options, ['attempts', 'isolation']);
  const { attempts = 1, isolation } = options;
  if (!Number.isInteger(attempts) || attempts < 1) {
    throw invalidOption(
      `A transaction cannot have ${show(attempts)} attempts.`,
      'Give a whole number from 1.',
    );
  }
  if (isolation !== undefined && !ISOLATION_LEVELS.includes(isolation)) {
    const hint = `Use one of: ${ISOLATION_LEVELS.join(', ')}.`;
    throw invalidOption(`${show(isolation)} is not an isolation level.`, hint);
  }
}
