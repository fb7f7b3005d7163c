import type { Logger } from '@tenonjs/contracts';
import { check } from '../../checks/subject.js';
import { LEVELS } from '../../fakes/log-fake.js';
import { suiteOf, type Cases } from '../cases.js';
import type { SuiteCase } from '../suite-case.js';

interface StoredLine {
  readonly level: string;
  readonly message: string;
  /** It may hold more than the line was given. */
  readonly context: Readonly<Record<string, unknown>>;
}

export interface LogUnderTest {
  /** Made on the driver, at the level `debug`, with nothing logged yet. The suite closes it. */
  readonly logger: Logger & { flush(): Promise<void>; close(): Promise<void> };
  /** What has reached the driver's destination, oldest first. */
  read(): readonly StoredLine[] | Promise<readonly StoredLine[]>;
}

async function messagesOf(bench: LogUnderTest): Promise<string[]> {
  return (await bench.read()).map(({ message }) => message);
}

const cases: Cases<LogUnderTest> = {
  async 'a flush leaves a line of every level stored, in order'(bench) {
    for (const level of LEVELS) bench.logger[level]('Line.');
    await bench.logger.flush();
    check(
      (await bench.read()).map(({ level }) => level),
      'levels',
    ).deepEquals(LEVELS);
  },

  async 'text stays text, and one line stays one line'(bench) {
    const message = `%s %d '"; --\n{"level":"error"}\r\\ Größe 😀`;
    const data = { text: message, list: [1, null, { deep: true }] };
    bench.logger.info(message, { data });
    await bench.logger.flush();
    const lines = check(await bench.read(), 'lines').hasLength(1);
    lines
      .has(0)
      .isNotNull()
      .which(
        (line) => line.has('message').equals(message),
        (line) => line.has('context').has('data').deepEquals(data),
      );
  },

  async 'closing right after a burst loses no line'(bench) {
    const messages = Array.from({ length: 2000 }, (_, index) => `Line ${index}.`);
    for (const message of messages) bench.logger.info(message);
    await bench.logger.close();
    check(await messagesOf(bench), 'messages').deepEquals(messages);
  },

  async 'a line after closing opens the driver again, and keeps what was there'(bench) {
    for (const message of ['Before.', 'After.']) {
      bench.logger.info(message);
      await bench.logger.close();
    }
    check(await messagesOf(bench), 'messages').deepEquals(['Before.', 'After.']);
  },
};

/** `create` is called for each case. */
export function logSuite(create: () => LogUnderTest | Promise<LogUnderTest>): SuiteCase[] {
  return suiteOf(cases, create, ({ logger }) => logger.close());
}
