import { currentTransaction } from '@tenonjs/contracts/context';
import { nameOfEvent, type Raised } from './event-key.js';
import type { Registration } from './registry.js';

type Halts = (answer: unknown) => boolean;

export const isVeto: Halts = (answer) => answer === false;
export const isAnswer: Halts = (answer) => answer !== undefined && answer !== null;
export const isQueued = (listener: Registration): boolean => listener.isQueued;

/** Awaits the listeners one after another, and gives the answer that halted the event. */
export function callInTurn(
  listeners: readonly Registration[],
  event: Raised,
  payload: unknown,
  halts: Halts,
): Promise<unknown> {
  const count = listeners.findLastIndex(isQueued) + 1;
  const transaction = count > 0 ? currentTransaction() : undefined;
  if (!transaction) return callEach(listeners, event, payload, halts);

  // Whether or not anyone awaits the dispatch, the data must not commit before its jobs are pushed.
  const queued = callEach(listeners.slice(0, count), event, payload, halts);
  transaction.waitFor(queued);
  return queued.then((answer) =>
    halts(answer) ? answer : callEach(listeners.slice(count), event, payload, halts),
  );
}

async function callEach(
  listeners: readonly Registration[],
  event: Raised,
  payload: unknown,
  halts: Halts,
): Promise<unknown> {
  const name = nameOfEvent(event);
  const isNamed = typeof event === 'string';
  for (const { call } of listeners) {
    const answer = await call(isNamed ? payload : event, name, isNamed);
    if (halts(answer)) return answer;
  }
  return undefined;
}
