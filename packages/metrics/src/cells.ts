import type { MetricsCell, MetricsCutoffs, MetricsStore, RecordedRequest } from '@tenonjs/contracts';
import { keyOfLimit, usageOf, type NearLimit } from './recording/limit-watch.js';
import type { Recordings } from './recording/recorder.js';
import { cleanLabel, MINUTE_MS, type SeriesId } from './recording/series.js';
import { HIGHEST_BIN, Totals } from './recording/totals.js';
import type { Settings } from './settings.js';

const VERSION = 1;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
/** Since the last reset, for Prometheus. Its time is that of its last change. */
export const LIFETIME = 'lifetime';
const LIMITS = 'limits';
const MOST_LIMITS = 100;

/** Each series is added up at every one of these steps, in UTC. A step serves windows up to its `longestMs`. */
export const STEPS: readonly { group: string; stepMs: number; longestMs: number }[] = [
  { group: 'minute', stepMs: MINUTE_MS, longestMs: 3 * HOUR_MS },
  { group: 'hour', stepMs: HOUR_MS, longestMs: 3 * DAY_MS },
  { group: 'day', stepMs: DAY_MS, longestMs: Infinity },
];

export interface Row {
  readonly id: SeriesId;
  /** Where its step begins. */
  readonly time: number;
  readonly totals: Totals;
}

const FIGURES = ['count', 'errors', 'sum', 'min', 'max', 'last', 'lastAt'] as const;

type StoredRow = SeriesId & Record<(typeof FIGURES)[number] | 'time', number> & { bins: number[] };

export function cellsOf({ slices, limits }: Recordings, now: number): MetricsCell[] {
  const rows = new Map<string, Row & { group: string }>();
  for (const { id, minute, totals } of slices) {
    const series = JSON.stringify([id.kind, id.name, id.labels]);
    const add = (group: string, time: number): void => {
      const key = `${VERSION} ${group} ${time} ${series}`;
      if (!rows.has(key)) rows.set(key, { id, group, time, totals: new Totals() });
      rows.get(key)!.totals.merge(totals);
    };
    for (const { group, stepMs } of STEPS) add(group, Math.floor((minute * MINUTE_MS) / stepMs) * stepMs);
    add(LIFETIME, 0);
  }
  const cells = Array.from(rows, ([key, row]): MetricsCell => {
    const merge = (stored: string | undefined): string =>
      encodeRow({ ...row, totals: (decodeRow(stored)?.totals ?? new Totals()).merge(row.totals) });
    return { key, group: row.group, time: row.group === LIFETIME ? now : row.time, merge };
  });
  return limits.length > 0 ? [...cells, limitsCell(limits, now)] : cells;
}

export function storableRequest(request: RecordedRequest): RecordedRequest {
  const { time, ip, requestId } = request;
  return {
    ...request,
    time: Math.floor(time),
    ip: ip ? cleanLabel(ip, 64) : undefined,
    requestId: requestId ? cleanLabel(requestId, 64) : undefined,
  };
}

export async function readRows(store: MetricsStore, group: string, from: number): Promise<Row[]> {
  return (await store.read(group, from)).flatMap((text) => decodeRow(text) ?? []);
}

/** Those whose window is still open, the nearest to their limit first. */
export async function readLimits(store: MetricsStore, now: number): Promise<NearLimit[]> {
  return (await store.read(LIMITS, 0)).flatMap((text) => openLimits(text, now));
}

export function cutoffsAt(now: number, { aggregatedMs, rawMs, retryForMs }: Settings): MetricsCutoffs {
  const groups: Record<string, number> = { [LIFETIME]: now - aggregatedMs, [LIMITS]: now - aggregatedMs };
  // A cell has the time at which its step begins, and stays until all of the step is too old.
  for (const { group, stepMs, longestMs } of STEPS)
    groups[group] = now - Math.min(longestMs, aggregatedMs) - stepMs;
  // A writer must be remembered for as long as it may repeat a batch, even if its clock is off.
  return { groups, requests: now - rawMs, writers: now - retryForMs - DAY_MS };
}

/** One cell for all of them, so that a flood of clients cannot grow the store. */
function limitsCell(limits: readonly NearLimit[], now: number): MetricsCell {
  function merge(stored: string | undefined): string {
    const all = [...openLimits(stored, now), ...limits].sort((a, b) => a.seenAt - b.seenAt);
    const latest = [...new Map(all.map((near) => [keyOfLimit(near), near])).values()];
    latest.sort((a, b) => usageOf(b) - usageOf(a) || b.seenAt - a.seenAt);
    return JSON.stringify({ version: VERSION, limits: latest.slice(0, MOST_LIMITS) });
  }
  return { key: `${VERSION} ${LIMITS}`, group: LIMITS, time: now, merge };
}

function openLimits(text: string | undefined, now: number): NearLimit[] {
  const limits = parse<{ limits?: NearLimit[] }>(text)?.limits;
  return Array.isArray(limits) ? limits.filter((near) => near?.resetsAt > now) : [];
}

function encodeRow({ id, time, totals }: Row): string {
  const { count, errors, sum, min, max, last, lastAt } = totals;
  const bins = totals.bins.toPairs();
  const { kind, name, labels } = id;
  return JSON.stringify({
    version: VERSION,
    kind,
    name,
    labels,
    time,
    count,
    errors,
    sum,
    min,
    max,
    last,
    lastAt,
    bins,
  });
}

function decodeRow(text: string | undefined): Row | undefined {
  const stored = parse<StoredRow>(text);
  if (!stored?.labels || !Array.isArray(stored.bins)) return undefined;
  const { kind, name, labels, time, bins } = stored;
  const totals = new Totals();
  for (const figure of FIGURES) {
    if (typeof stored[figure] !== 'number') return undefined;
    totals[figure] = stored[figure];
  }
  if (!bins.every((value, at) => Number.isInteger(value) && (at % 2 === 1 || Math.abs(value) <= HIGHEST_BIN)))
    return undefined;
  if (bins.length % 2 === 1) return undefined;
  if (bins.length > 0) totals.bins.cover(bins[0]!, bins.at(-2)!);
  for (let at = 0; at < bins.length; at += 2) totals.bins.add(bins[at]!, bins[at + 1]!);
  return { id: { kind, name, labels }, time, totals };
}

/** A damaged cell, or one of another version, reads as absent: it must not stop a report or a flush. */
function parse<Stored>(text: string | undefined): Stored | undefined {
  if (text === undefined) return undefined;
  try {
    const stored = JSON.parse(text) as Stored & { version?: unknown };
    return stored.version === VERSION ? stored : undefined;
  } catch {
    return undefined;
  }
}
