import type { MetricsStore } from '@tenonjs/contracts';
import { LIFETIME, readRows, type Row } from '../cells.js';
import type { SeriesId } from '../recording/series.js';
import type { Totals } from '../recording/totals.js';
import { groupBy, sumOf } from './figures.js';

/** Each is the edge of a stored bin, or within 0.5% below one. */
const EDGES_MS = [1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 25_000, 100_000];
const RESERVED_LABELS = new Set(['metric', 'le', 'quantile']);

interface Family {
  readonly name: string;
  readonly type: 'counter' | 'gauge' | 'histogram' | 'summary';
  readonly help: string;
  readonly takes: (id: SeriesId) => boolean;
  /** A label that is summed over. */
  readonly without?: string;
  readonly value?: (totals: Totals) => number;
}

const BUILT_IN: readonly Family[] = [
  {
    name: 'tenon_http_requests_total',
    type: 'counter',
    help: 'Requests that were answered.',
    takes: ({ kind }) => kind === 'request',
  },
  {
    name: 'tenon_http_request_duration_seconds',
    type: 'histogram',
    help: 'How long requests took.',
    takes: ({ kind }) => kind === 'request',
    without: 'status',
  },
  {
    name: 'tenon_jobs_total',
    type: 'counter',
    help: 'Attempts at jobs, by outcome.',
    takes: ({ kind }) => kind === 'job',
  },
  {
    name: 'tenon_job_duration_seconds',
    type: 'histogram',
    help: 'How long the jobs that succeeded took.',
    takes: ({ kind, labels }) => kind === 'job' && labels.outcome === 'processed',
    without: 'outcome',
  },
  {
    name: 'tenon_query_duration_seconds',
    type: 'histogram',
    help: 'How long SQL statements took.',
    takes: ({ kind }) => kind === 'query',
  },
  {
    name: 'tenon_query_failures_total',
    type: 'counter',
    help: 'SQL statements that failed.',
    takes: ({ kind }) => kind === 'query',
    value: ({ errors }) => errors,
  },
  {
    name: 'tenon_cache_lookups_total',
    type: 'counter',
    help: 'Reads from the cache, by result.',
    takes: ({ kind }) => kind === 'cache',
  },
];

/** An application's name for a metric is a label, so that no name can clash with another or break a scrape. */
const CUSTOM: readonly Family[] = [
  {
    name: 'tenon_custom_total',
    type: 'counter',
    help: "The application's counters.",
    takes: ({ kind }) => kind === 'counter',
    value: ({ sum }) => sum,
  },
  {
    name: 'tenon_custom_value',
    type: 'gauge',
    help: "The application's gauges.",
    takes: ({ kind }) => kind === 'gauge',
    value: ({ last }) => last,
  },
  {
    name: 'tenon_custom_observed',
    type: 'summary',
    help: 'The values that the application observed.',
    takes: ({ kind }) => kind === 'histogram',
  },
];

export async function prometheusText(store: MetricsStore, withCustom: boolean): Promise<string> {
  const rows = await readRows(store, LIFETIME, 0);
  const families = withCustom ? [...BUILT_IN, ...CUSTOM] : BUILT_IN;
  return `${families.flatMap((family) => linesOf(family, rows)).join('\n')}\n`;
}

function linesOf(family: Family, rows: readonly Row[]): string[] {
  const { name, type, help, takes, without } = family;
  const series = groupBy(
    rows.filter(({ id }) => takes(id)),
    ({ id }) => labelText(id, without),
  );
  const samples = [...series.keys()]
    .sort()
    .flatMap((labels) => samplesOf(family, labels, sumOf(series.get(labels)!)));
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`, ...samples];
}

function samplesOf({ name, type, value }: Family, labels: string, totals: Totals): string[] {
  const { count, sum } = totals;
  if (type === 'counter' || type === 'gauge') return [`${name}{${labels}} ${value?.(totals) ?? count}`];
  const countLine = `${name}_count{${labels}} ${count}`;
  if (type === 'summary') return [`${name}_sum{${labels}} ${sum}`, countLine];
  return [
    ...EDGES_MS.map((edge) => `${name}_bucket{${labels},le="${edge / 1000}"} ${totals.countUpTo(edge)}`),
    `${name}_bucket{${labels},le="+Inf"} ${count}`,
    `${name}_sum{${labels}} ${sum / 1000}`,
    countLine,
  ];
}

function labelText({ name, labels }: SeriesId, without: string | undefined): string {
  const pairs = new Map<string, string>(name ? [['metric', name]] : []);
  for (const [given, value] of Object.entries(labels)) {
    const label = given.replaceAll(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
    // To Prometheus an empty label is no label, so it would be a second copy of that series.
    if (given !== without && value !== '')
      pairs.set(RESERVED_LABELS.has(label) ? `label_${label}` : label, value);
  }
  // Control characters were replaced when the label was recorded.
  const texts = Array.from(pairs, ([label, value]) => `${label}="${value.replaceAll(/["\\]/g, '\\$&')}"`);
  return texts.sort().join(',');
}
