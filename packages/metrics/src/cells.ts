import type { MetricsCell, MetricsCutoffs, MetricsStore, RecordedRequest } from '@tenonjs/contracts';
import { keyOfLimit, type NearLimit } from './recording/limit-watch.js';
import type { Recordings } from './recording/recorder.js';
import { cleanLabel, MINUTE_MS, type SeriesId } from './recording/series.js';
import { Totals } from './recording/totals.js';
import type { Settings } from './settings.js';

const VERSION = 1;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
/** Since the last reset, for Prometheus. Its time is that of its last change. */
export const LIFETIME = 'lifetime';
const LIMITS = 'limits';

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
  return [...cells, ...limits.map(limitCell)];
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

/** Those whose window is still open. */
export async function readLimits(store: MetricsStore, now: number): Promise<NearLimit[]> {
  return (await store.read(LIMITS, now + 1)).flatMap((text) => decodeLimit(text) ?? []);
}

export function cutoffsAt(now: number, { aggregatedMs, rawMs, retryForMs }: Settings): MetricsCutoffs {
  const groups: Record<string, number> = { [LIFETIME]: now - aggregatedMs, [LIMITS]: now };
  // A cell has the time at which its step begins, and stays until all of the step is too old.
  for (const { group, stepMs, longestMs } of STEPS)
    groups[group] = now - Math.min(longestMs, aggregatedMs) - stepMs;
  // A writer must be remembered for as long as it may repeat a batch, even if its clock is off.
  return { groups, requests: now - rawMs, writers: now - retryForMs - DAY_MS };
}

function limitCell(near: NearLimit): MetricsCell {
  const merge = (stored: string | undefined): string =>
    (decodeLimit(stored)?.seenAt ?? 0) > near.seenAt
      ? stored!
      : JSON.stringify({ version: VERSION, ...near });
  return { key: `${VERSION} ${LIMITS} ${keyOfLimit(near)}`, group: LIMITS, time: near.resetsAt, merge };
}

function encodeRow({ id, time, totals }: Row): string {
  const { count, errors, sum, min, max, last, lastAt } = totals;
  const bins: number[] = [];
  for (const [bin, inBin] of totals.bins) bins.push(bin, inBin);
  return JSON.stringify({ version: VERSION, ...id, time, count, errors, sum, min, max, last, lastAt, bins });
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
  for (let at = 0; at + 1 < bins.length; at += 2) totals.bins.set(bins[at]!, bins[at + 1]!);
  return { id: { kind, name, labels }, time, totals };
}

function decodeLimit(text: string | undefined): NearLimit | undefined {
  const stored = parse<NearLimit>(text);
  return Number.isFinite(stored?.resetsAt) ? stored : undefined;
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
