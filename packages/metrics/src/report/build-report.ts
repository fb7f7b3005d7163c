import type {
  CacheFigures,
  CustomFigures,
  EndpointFigures,
  MetricsPoint,
  MetricsReport,
  MetricsStore,
  QueryFigures,
  QueueFigures,
  RateLimitFigures,
} from '@tenonjs/contracts';
import { readLimits, readRows, STEPS, type Row } from '../cells.js';
import { usageOf, type NearLimit } from '../recording/limit-watch.js';
import type { CustomKind, SeriesId } from '../recording/series.js';
import type { Settings } from '../settings.js';
import { alertsOf, insightsOf } from './advice.js';
import { categoryOf } from './categories.js';
import {
  byLabels,
  countOf,
  groupBy,
  inKeyOrder,
  percentage,
  requestFigures,
  sumOf,
  timingsOf,
} from './figures.js';

export async function buildReport(
  store: MetricsStore,
  settings: Settings,
  now: number,
  windowMs: number,
): Promise<MetricsReport> {
  const { group, stepMs } = STEPS.find(({ longestMs }) => windowMs <= longestMs)!;
  const steps = Math.ceil(windowMs / stepMs);
  const from = (Math.floor(now / stepMs) - steps + 1) * stepMs;
  const rows = (await readRows(store, group, from)).filter(({ time }) => time <= now);
  const limits = await readLimits(store, now);
  const byTime = groupBy(rows, ({ time }) => time);
  const requests = ofKind(rows, 'request');
  const endpoints = byLabels(requests, 'route', 'method')
    .map((found) => endpointFigures(found, settings))
    .sort((a, b) => b.count - a.count);
  const custom = groupBy(ofKind(rows, 'counter', 'histogram', 'gauge'), ({ id }) =>
    JSON.stringify([id.name, id.kind, id.labels]),
  );

  const figures = {
    from: new Date(from),
    to: new Date(now),
    stepMs,
    requests: requestFigures(requests),
    timeline: Array.from({ length: steps }, (_, step) => from + step * stepMs).map((time) =>
      pointOf(time, byTime.get(time) ?? []),
    ),
    endpoints,
    categories: categoriesOf(endpoints),
    queues: byLabels(ofKind(rows, 'job'), 'connection', 'queue').map(queueFigures),
    queries: byLabels(ofKind(rows, 'query'), 'connection').map(queryFigures),
    caches: byLabels(ofKind(rows, 'cache'), 'store').map(cacheFigures),
    custom: inKeyOrder(custom).map(customFigures),
    rateLimits: limits.map(limitFigures),
  };
  if (!settings.givesAdvice) return { ...figures, insights: [], alerts: [] };
  return { ...figures, insights: insightsOf(figures, settings), alerts: alertsOf(figures, settings) };
}

function ofKind(rows: readonly Row[], ...kinds: SeriesId['kind'][]): Row[] {
  return rows.filter(({ id }) => kinds.includes(id.kind));
}

function labelOf(rows: readonly Row[], name: string): string {
  return rows[0]!.id.labels[name] ?? '';
}

function pointOf(time: number, rows: readonly Row[]): MetricsPoint {
  const jobs = ofKind(rows, 'job');
  return {
    time: new Date(time),
    requests: requestFigures(ofKind(rows, 'request')),
    jobsProcessed: countOf(jobs, 'outcome', 'processed'),
    jobsFailed: countOf(jobs, 'outcome', 'failed'),
  };
}

function endpointFigures(rows: readonly Row[], settings: Settings): EndpointFigures {
  const route = labelOf(rows, 'route');
  return {
    method: labelOf(rows, 'method'),
    route,
    category: categoryOf(route, settings),
    ...requestFigures(rows),
    lastCalled: new Date(rows.reduce((last, { totals }) => Math.max(last, totals.lastAt), 0)),
  };
}

function categoriesOf(endpoints: readonly EndpointFigures[]): MetricsReport['categories'] {
  const counts = new Map<string, number>();
  for (const { category, count } of endpoints) counts.set(category, (counts.get(category) ?? 0) + count);
  return Array.from(counts, ([category, count]) => ({ category, count })).sort((a, b) => b.count - a.count);
}

function queueFigures(rows: readonly Row[]): QueueFigures {
  const timings = timingsOf(sumOf(rows.filter(({ id }) => id.labels.outcome === 'processed')));
  return {
    connection: labelOf(rows, 'connection'),
    queue: labelOf(rows, 'queue'),
    processed: timings.count,
    failed: countOf(rows, 'outcome', 'failed'),
    retried: countOf(rows, 'outcome', 'retried'),
    ...timings,
  };
}

function queryFigures(rows: readonly Row[]): QueryFigures {
  const totals = sumOf(rows);
  return { connection: labelOf(rows, 'connection'), failed: totals.errors, ...timingsOf(totals) };
}

function cacheFigures(rows: readonly Row[]): CacheFigures {
  const [hits, misses] = [countOf(rows, 'result', 'hit'), countOf(rows, 'result', 'miss')];
  return { store: labelOf(rows, 'store'), hits, misses, hitRate: percentage(hits, hits + misses) };
}

function customFigures(rows: readonly Row[]): CustomFigures {
  const { name, kind, labels } = rows[0]!.id;
  const totals = sumOf(rows);
  const value = kind === 'gauge' ? totals.last : totals.sum;
  return { name, kind: kind as CustomKind, labels, value, ...timingsOf(totals) };
}

function limitFigures({ client, ip, route, limit, remaining, resetsAt }: NearLimit): RateLimitFigures {
  const usage = percentage(usageOf({ limit, remaining }), 1);
  return { client, ip, route, limit, remaining, usage, resetsAt: new Date(resetsAt) };
}
