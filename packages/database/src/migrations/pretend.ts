import { withContext } from '@tenonjs/contracts/context';
import { isRead, type Session, type Statement } from '../driver.js';
import { codeOf } from '../errors.js';
import type { Runner } from '../runner.js';

const SAVEPOINT = /^(?:release |rollback to )?savepoint /;

/** Gives the writes that `work` would make on the connection, by whichever handle. Its reads are real. */
export async function pretend(runner: Runner, work: () => unknown): Promise<Statement[]> {
  const writes: Statement[] = [];
  const session: Session = {
    isOpen: true,
    async execute(statement) {
      if (isRead(statement)) {
        return runner.driver.execute(statement).catch((error: unknown) => {
          // An earlier migration that was only pretended would have made it.
          if (codeOf(error) === 'E_TABLE_MISSING' || codeOf(error) === 'E_COLUMN_MISSING')
            return { rows: [] };
          throw error;
        });
      }
      if (!SAVEPOINT.test(statement.sql)) writes.push(statement);
      return { rows: [], numAffectedRows: 0n };
    },
    async *stream(statement) {
      yield (await this.execute(statement)).rows;
    },
    commit: async () => {},
    rollback: async () => {},
  };
  const frame = await runner.beginOn(async () => session, true);
  try {
    await withContext({ transaction: frame }, work);
  } finally {
    await frame.rollback();
  }
  return writes;
}
