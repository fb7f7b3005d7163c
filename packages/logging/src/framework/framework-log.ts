import {
  QueryExecuted,
  ServerListening,
  TenonError,
  type Application,
  type EventDispatcher,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { memoryMb, rounded } from '../figures.js';
import { isOwnWork } from '../own-work.js';
import type { FrameworkLog } from '../tokens.js';
import { logFailures, logUncaughtErrors, type On } from './failures.js';
import type { detectNPlusOne } from './n-plus-one.js';
import type { Parts, Write } from './options.js';
import { QueryTally, type QueryStatistics } from './query-tally.js';
import { shapeOf } from './sql-shape.js';
import { logIncoming, logOutgoing } from './traffic.js';

/** A connection's first query also pays for loading the driver and connecting. */
const FIRST_QUERY_ALLOWANCE = 10;

export interface ListenerParts {
  readonly events: Pick<EventDispatcher, 'listen'>;
  readonly write: Write;
  readonly parts: Parts;
  /** Handed in, so that an application that has it off never loads it. */
  readonly detector: typeof detectNPlusOne | undefined;
  readonly app?: Application | undefined;
}

/** Turns the framework's events into lines. A part that is off has no listener, so its events are never built. */
export class FrameworkListener implements FrameworkLog {
  hasServed = false;
  readonly #write: Write;
  readonly #parts: Parts;
  readonly #stops: (() => void)[] = [];
  readonly #usedConnections = new Set<string>();
  #tally: QueryTally | undefined;

  constructor({ events, write, parts, detector, app }: ListenerParts) {
    this.#write = write;
    this.#parts = parts;
    const on: On = (event, listener) => void this.#stops.push(events.listen(event, listener));
    const { queries, slowQueries, nPlusOne } = parts;

    if (parts.exceptions) {
      logFailures(on, write);
      this.#stops.push(logUncaughtErrors(write, app));
    }
    if (parts.lifecycle) on(ServerListening, ({ url }) => this.#listening(url));
    logIncoming(on, write, parts);
    logOutgoing(on, write, parts);
    if (queries.statistics) this.#tally = new QueryTally();
    if (queries.all || queries.statistics || slowQueries.enabled)
      on(QueryExecuted, (event) => this.#query(event));
    if (detector) this.#stops.push(detector(on, write, nPlusOne, app?.path() ?? process.cwd()));
  }

  queryStatistics(): QueryStatistics {
    if (this.#tally) return this.#tally.read();
    throw new TenonError('E_QUERY_STATISTICS_OFF', 'Query statistics are not being kept.', {
      hint: 'Set LOG_QUERY_STATISTICS=true, or the option queries: { statistics: true }.',
    });
  }

  resetQueryStatistics(): void {
    this.#tally &&= new QueryTally();
  }

  async close(): Promise<void> {
    for (const stop of this.#stops.splice(0)) stop();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #listening(url: string): void {
    this.hasServed = true;
    const figures = { pid: process.pid, milliseconds: Math.round(performance.now()), memoryMb: memoryMb() };
    this.#write('info', 'The server is listening.', { type: 'lifecycle', url, ...figures });
  }

  #query(event: QueryExecuted): void {
    const { queries, slowQueries } = this.#parts;
    const isFirst = !this.#usedConnections.has(event.connection);
    if (isFirst) this.#usedConnections.add(event.connection);
    const isSlow = event.milliseconds >= slowQueries.thresholdMs * (isFirst ? FIRST_QUERY_ALLOWANCE : 1);
    if ((!isSlow && !queries.all && !this.#tally) || isOwnWork(currentContext())) return;
    const shape = shapeOf(event.sql);
    this.#tally?.add(event, shape, isSlow);
    // A migration is expected to take its time.
    const isReported = isSlow && slowQueries.enabled && shape.kind !== 'schema';
    if (!isReported && !queries.all) return;

    const facts = {
      sql: queries.bindings ? event.sql : shape.text,
      bindings: queries.bindings ? event.bindings : undefined,
      milliseconds: rounded(event.milliseconds),
      connection: event.connection,
      complexity: shape.complexity,
      // Only the code: a server's message may quote a value.
      failure: event.error === undefined ? undefined : ((event.error as TenonError).code ?? true),
    };
    if (isReported) this.#write(slowQueries.level, 'A query was slow.', { type: 'slow_query', ...facts });
    else this.#write('info', 'A query ran.', { type: 'query', ...facts });
  }
}
