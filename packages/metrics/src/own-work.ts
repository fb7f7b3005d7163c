import { currentContext, withFreshContext, type AmbientContext } from '@tenonjs/contracts/context';

const OWN_WORK = Symbol.for('tenon.metrics.own-work');
const LOG_WORK = Symbol.for('tenon.logging.own-work');

/** Runs `work` apart from the caller's request, transaction and trace. Its queries are not counted. */
export function asOwnWork<R>(work: () => R): R {
  return withFreshContext({ app: currentContext().app, [OWN_WORK]: true } as AmbientContext, work);
}

/** Counting the queries of a flush would call for another flush, for ever. So would those that store a line about them. */
export function isOwnWork(): boolean {
  const context = currentContext();
  return OWN_WORK in context || LOG_WORK in context;
}
