import type { LogRecord } from '@tenonjs/contracts';
import { count, duration, instant, percent } from '../markup/format.js';
import { html, type Markup } from '../markup/html.js';
import { code, note, table, type Column } from '../markup/widgets.js';
import type { Panel } from '../panel.js';
import type { Visit } from '../visit.js';
import { fromReport } from './from-report.js';
import { NO_LOG, requestLink } from './logs.js';

const LINES_READ = 200;

/** The log's lines about one statement from one place, the newest first. */
type Sightings = readonly [LogRecord, ...LogRecord[]];

export const queryTotals: Panel = {
  title: 'Database',
  isHalf: true,
  render: fromReport(({ queries }) =>
    table(queries, 'No query ran.', [
      { title: 'Connection', kind: 'wide', cell: ({ connection }) => connection },
      { title: 'Queries', kind: 'figure', cell: (row) => count(row.count) },
      { title: 'Failed', kind: 'figure', cell: ({ failed }) => count(failed) },
      { title: 'p50', kind: 'figure', cell: ({ p50 }) => duration(p50) },
      { title: 'p99', kind: 'figure', cell: ({ p99 }) => duration(p99) },
    ]),
  ),
};

export const cacheHits: Panel = {
  title: 'Cache',
  isHalf: true,
  render: fromReport(({ caches }) =>
    table(caches, 'No cache was read.', [
      { title: 'Store', kind: 'wide', cell: ({ store }) => store },
      { title: 'Hits', kind: 'figure', cell: ({ hits }) => count(hits) },
      { title: 'Misses', kind: 'figure', cell: ({ misses }) => count(misses) },
      { title: 'Hit rate', kind: 'figure', cell: ({ hitRate }) => percent(hitRate) },
    ]),
  ),
};

export const slowQueries: Panel = {
  title: 'Slow queries',
  render: (visit) =>
    sightingsTable(visit, 'slow_query', 'No slow query is in the log.', [
      { title: 'Query', kind: 'wide', cell: ([last]) => code(textIn(last, 'sql')) },
      { title: 'Slowest', kind: 'figure', cell: (lines) => duration(largest(lines, 'milliseconds')) },
    ]),
};

export const repeatedQueries: Panel = {
  title: 'N+1 queries',
  render: (visit) =>
    sightingsTable(visit, 'n_plus_one', 'No N+1 query is in the log.', [
      {
        title: 'Query',
        kind: 'wide',
        cell: ([last]) =>
          html`${code(textIn(last, 'sql'))}<small>${textIn(last, 'caller')}</small
            ><small>${textIn(last, 'fix')}</small>`,
      },
      { title: 'Repeats', kind: 'figure', cell: (lines) => count(largest(lines, 'count')) },
    ]),
};

async function sightingsTable(
  visit: Visit,
  type: string,
  whenEmpty: string,
  columns: readonly Column<Sightings>[],
): Promise<Markup> {
  const lines = await visit.sources.logs?.search({ type, limit: LINES_READ });
  if (!lines) return note(NO_LOG);
  const groups = new Map<string, Sightings>();
  for (const line of lines) {
    const key = JSON.stringify([textIn(line, 'sql'), textIn(line, 'caller')]);
    const earlier = groups.get(key);
    groups.set(key, earlier ? [...earlier, line] : [line]);
  }
  return table([...groups.values()], whenEmpty, [
    ...columns,
    { title: 'Seen', kind: 'figure', cell: ({ length }) => count(length) },
    { title: 'Last seen', cell: ([last]) => instant(last.time) },
    { title: 'Request', cell: ([last]) => requestLink(last, visit) },
  ]);
}

function textIn({ context }: LogRecord, key: string): string {
  const value = context[key];
  return typeof value === 'string' ? value : '';
}

function largest(lines: Sightings, key: string): number {
  return Math.max(...lines.map(({ context }) => Number(context[key]) || 0));
}
