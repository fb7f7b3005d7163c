import type { MetricsStore, RecordedRequest } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { whole } from '../settings.js';

export interface MemoryStoreOptions {
  /** The most raw rows that it holds, whatever the retention allows. 2,000 by default. */
  maxRequests?: number | undefined;
}

/** Keeps metrics in this process. Several `createMetrics` may share it. */
export function memoryStore(options: MemoryStoreOptions = {}): MetricsStore {
  refuseUnknownOptions('memoryStore()', options, ['maxRequests']);
  const maxRequests = whole('maxRequests', options.maxRequests ?? 2000, 0);
  const groups = new Map<string, Map<string, { time: number; text: string }>>();
  const writers = new Map<string, { sequence: number; time: number }>();
  let requests: RecordedRequest[] = [];

  return {
    async write(batch) {
      if (batch.sequence <= (writers.get(batch.writer)?.sequence ?? 0)) return;
      const texts = batch.cells.map((cell) => cell.merge(groups.get(cell.group)?.get(cell.key)?.text));
      for (const [at, { group, key, time }] of batch.cells.entries()) {
        if (!groups.has(group)) groups.set(group, new Map());
        groups.get(group)!.set(key, { time, text: texts[at]! });
      }
      requests = requests.concat(batch.requests);
      requests.splice(0, requests.length - Math.min(batch.keepRequests, maxRequests));
      writers.set(batch.writer, { sequence: batch.sequence, time: batch.time });
    },

    async read(group, from) {
      return [...(groups.get(group)?.values() ?? [])]
        .filter(({ time }) => time >= from)
        .map(({ text }) => text);
    },

    async requests(limit, route) {
      const found = requests.filter((request) => route === undefined || request.route === route);
      return found
        .reverse()
        .slice(0, limit)
        .map((request) => ({ ...request }));
    },

    async prune(before) {
      for (const [group, cutoff] of Object.entries(before.groups)) removeBefore(groups.get(group), cutoff);
      removeBefore(writers, before.writers);
      requests = requests.filter(({ time }) => time >= before.requests);
    },

    async clear() {
      groups.clear();
      requests = [];
    },
  };
}

function removeBefore(entries: Map<string, { time: number }> | undefined, cutoff: number): void {
  for (const [key, { time }] of entries ?? []) if (time < cutoff) entries!.delete(key);
}
