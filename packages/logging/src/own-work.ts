import { withFreshContext, type AmbientContext } from '@tenonjs/contracts/context';

/** The metrics package knows it too, and leaves these queries out of its figures. */
const OWN_WORK = Symbol.for('tenon.logging.own-work');

/** Runs the log's own queries: in no caller's transaction, and marked so that storing a line makes no new one. */
export function asOwnWork<R>(work: () => R): R {
  return withFreshContext({ [OWN_WORK]: true } as AmbientContext, work);
}

export function isOwnWork(context: AmbientContext): boolean {
  return OWN_WORK in context;
}
