import {
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobReleased,
  QueryExecuted,
  RequestHandled,
  ScheduledTaskFailed,
  ScheduledTaskFinished,
  toMilliseconds,
} from '@tenonjs/contracts';
import { currentContext, withFreshContext, type AmbientContext } from '@tenonjs/contracts/context';
import { rounded } from '../figures.js';
import { findCaller } from './caller.js';
import type { On } from './failures.js';
import type { Parts, Write } from './options.js';
import { shapeOf, type SqlShape } from './sql-shape.js';

const MAX_UNITS = 1000;
const MAX_SHAPES = 200;

/** The runs of one query within one window. */
interface Series {
  readonly shape: SqlShape;
  readonly connection: string;
  readonly startedAt: number;
  readonly first: readonly string[];
  readonly seen: Set<string>;
  /** The first whose value changed. */
  column?: string | undefined;
  count: number;
  milliseconds: number;
  finding?: { caller: string | undefined; context: AmbientContext; timer: NodeJS.Timeout };
}

/**
 * Finds a select that one request, job or task repeats with different values for `column = ?`. Paging
 * changes only a range and polling changes nothing, so neither is taken for it. Gives a function that
 * reports what is still pending.
 */
export function detectNPlusOne(on: On, write: Write, options: Parts['nPlusOne'], root: string): () => void {
  const windowMs = toMilliseconds(options.window);
  const units = new Map<unknown, Map<string, Series>>();

  function report(series: Series): void {
    const { finding, shape, column, count, connection } = series;
    if (finding === undefined) return;
    series.finding = undefined;
    clearTimeout(finding.timer);
    const facts = { sql: shape.text, count, milliseconds: rounded(series.milliseconds), connection };
    const context = { type: 'n_plus_one', ...facts, caller: finding.caller, fix: fixFor(shape, column) };
    withFreshContext(finding.context, () =>
      write('warning', 'A query ran once for each row (N+1).', context),
    );
  }

  function end(id: unknown): void {
    units.get(id)?.forEach(report);
    units.delete(id);
  }

  function unitOf(id: unknown): Map<string, Series> {
    let unit = units.get(id);
    if (unit === undefined) {
      // A server that is not Tenon's does not say when its requests end.
      if (units.size === MAX_UNITS) end(units.keys().next().value);
      units.set(id, (unit = new Map()));
    }
    return unit;
  }

  on(QueryExecuted, ({ sql, bindings, milliseconds, connection, error }) => {
    const { app, requestId, log } = currentContext();
    const id = log?.jobId ?? requestId;
    if (id === undefined || error !== undefined) return;
    const shape = shapeOf(sql);
    if (shape.kind !== 'select' || shape.lookups.length === 0) return;

    const values = shape.lookups.map(({ source }) =>
      textOf(typeof source === 'number' ? bindings[source] : source),
    );
    const unit = unitOf(id);
    const key = `${connection} ${shape.text}`;
    const now = performance.now();
    let series = unit.get(key);
    if (series === undefined && unit.size === MAX_SHAPES) return;
    if (series === undefined || (series.seen.size < options.threshold && now - series.startedAt > windowMs)) {
      series = {
        shape,
        connection,
        startedAt: now,
        first: values,
        seen: new Set(),
        count: 0,
        milliseconds: 0,
      };
      unit.set(key, series);
    }
    series.count++;
    series.milliseconds += milliseconds;
    if (series.seen.size === options.threshold) return;

    const { first } = series;
    series.column ??= shape.lookups.find((_lookup, index) => values[index] !== first[index])?.column;
    if (series.seen.add(values.join('\0')).size < options.threshold) return;
    // The line waits for the end, to give the whole count.
    const timer = setTimeout(report, windowMs, series).unref();
    series.finding = { caller: findCaller(root), context: { app, requestId, log }, timer };
  });

  on(RequestHandled, ({ requestId }) => end(requestId));
  for (const ended of [JobProcessed, JobReleased, JobAttemptFailed, JobFailed]) {
    on<{ jobId: string }>(ended, ({ jobId }) => end(jobId));
  }
  for (const ended of [ScheduledTaskFinished, ScheduledTaskFailed]) {
    on<object>(ended, () => end(currentContext().requestId));
  }
  return () => units.forEach((_unit, id) => end(id));
}

/** A list is one value: loading for many rows at once is the cure, not the fault. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.length === 1 ? textOf(value[0]) : 'list';
  // An array, as it is sent to PostgreSQL.
  if (typeof value === 'string' && value.startsWith('{') && value.includes(',')) return 'list';
  if (value instanceof Uint8Array) return Buffer.from(value.subarray(0, 64)).toString('hex');
  return String(value instanceof Date ? value.getTime() : value).slice(0, 200);
}

function fixFor({ text, table = 'the table' }: SqlShape, column = 'id'): string {
  const together = `whereIn('${column}', values)`;
  return /^select (?:count|sum|avg|min|max|exists) ?\(/i.test(text)
    ? `Ask ${table} once: load a count with withCount(), or use ${together} with groupBy('${column}').`
    : `Ask ${table} once: eager-load the relation with with() before the loop, or use ${together}.`;
}
