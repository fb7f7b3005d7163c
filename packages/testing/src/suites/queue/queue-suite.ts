import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { suiteOf } from '../cases.js';
import type { SuiteCase } from '../suite-case.js';
import { dispatchCases, workerCases } from './dispatch-cases.js';
import type { QueueUnderTest } from './queue-case.js';
import { storageCases } from './storage-cases.js';
import { successionCases } from './succession-cases.js';

export interface QueueSuiteOptions {
  /** True for a driver with `pushReserved`, whose jobs never wait for a worker. */
  runsAtOnce?: boolean | undefined;
}

/** `create` is called for each case. */
export function queueSuite(
  create: () => QueueUnderTest | Promise<QueueUnderTest>,
  options: QueueSuiteOptions = {},
): SuiteCase[] {
  refuseUnknownOptions('queueSuite()', options, ['runsAtOnce']);
  const cases = {
    ...storageCases,
    ...successionCases,
    ...dispatchCases,
    ...(options.runsAtOnce ? undefined : workerCases),
  };
  return suiteOf(cases, create, ({ queue }) => queue[Symbol.asyncDispose]());
}
