import type { Reply } from './exchange.js';

export interface Attempt extends Reply {
  readonly id: string;
  /** Whether the system had taken the request's head before the signal was sent. */
  readonly isSentBefore: boolean;
  readonly isEndedBefore: boolean;
}

export type Fate = 'answered' | 'drained' | 'failed' | 'refused' | 'resetIdle' | 'resetNew';

/**
 * A request is accepted if it was sent before the signal, even when the server has not read it yet, or if
 * the application began it. Any other may be turned away, but only with no answer at all.
 */
export function fateOf(attempt: Attempt, begun: ReadonlySet<string>): Fate {
  const { id, status, text, failure, isSentBefore, isEndedBefore, isReused } = attempt;
  if (status === 200 && text === JSON.stringify({ id })) return isEndedBefore ? 'answered' : 'drained';
  if (isSentBefore || isEndedBefore || begun.has(id)) return 'failed';
  if (failure === 'ECONNREFUSED') return 'refused';
  if (failure === 'ECONNRESET' || failure === 'EPIPE') return isReused ? 'resetIdle' : 'resetNew';
  return 'failed';
}
