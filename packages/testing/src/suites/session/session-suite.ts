import type { Clock } from '@tenonjs/contracts';
import { closeAll, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { SuiteCase } from '../suite-case.js';
import { pruningCases, sessionCases, type SessionBench, type SessionsUnderTest } from './session-cases.js';

/** Every call must reach the same data, as a second process would. The suite closes what it is given. */
export type SessionsFactory = (options: {
  key: string;
  lifetime: number;
  clock: Clock;
}) => SessionsUnderTest | Promise<SessionsUnderTest>;

export interface SessionSuiteOptions {
  /** False for a driver without `prune`, whose store expires records by itself. */
  prunes?: boolean | undefined;
}

/** The cases move the clock ahead, which expires other sessions too: give them a store of their own. */
export function sessionSuite(factory: SessionsFactory, options: SessionSuiteOptions = {}): SuiteCase[] {
  refuseUnknownOptions('sessionSuite()', options, ['prunes']);
  const cases = { ...sessionCases, ...(options.prunes === false ? {} : pruningCases) };
  return Object.entries(cases).map(([name, check]) => ({ name, run: () => onBench(factory, check) }));
}

async function onBench(
  factory: SessionsFactory,
  check: (bench: SessionBench) => Promise<void>,
): Promise<void> {
  let now = Date.now();
  const given = { key: crypto.randomUUID(), lifetime: 3600, clock: { now: () => now } };
  const pair: SessionsUnderTest[] = [];
  let turn = 0;

  const begin: SessionBench['begin'] = async (cookie) => {
    const sessions = pair[turn++ % 2]!;
    const session = await sessions.start(cookie);
    return { session, end: async () => (await sessions.commit(session))?.split(';')[0] };
  };

  try {
    while (pair.length < 2) pair.push(await factory(given));
    await check({
      begin,
      async visit(cookie, work) {
        const { session, end } = await begin(cookie);
        work?.(session);
        return (await end()) ?? cookie;
      },
      peek: async (cookie) => (await begin(cookie)).session.all(),
      prune: () => pair[0]!.prune(),
      travel: (seconds) => void (now += seconds * 1000),
    });
  } finally {
    await closeAll(pair.map((sessions) => () => sessions[Symbol.asyncDispose]()));
  }
}
