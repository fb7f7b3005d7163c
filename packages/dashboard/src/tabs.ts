import type { Panel } from './panel.js';
import { batches } from './panels/batches.js';
import { health } from './panels/health.js';
import { logLines, logSearch } from './panels/logs.js';
import { cacheHits, queryTotals, repeatedQueries, slowQueries } from './panels/queries.js';
import { failedJobs, queueDepth, throughput } from './panels/queues.js';
import {
  alerts,
  customMetrics,
  latency,
  rateLimits,
  slowestEndpoints,
  summary,
  traffic,
} from './panels/requests.js';
import { schedule } from './panels/schedule.js';

export interface Tab {
  /** Its path below the dashboard's. */
  readonly name: string;
  readonly title: string;
  /** Whether it shows figures for a window of time. */
  readonly hasWindow?: boolean;
  readonly panels: readonly Panel[];
}

export const TABS: readonly Tab[] = [
  {
    name: '',
    title: 'Overview',
    hasWindow: true,
    panels: [summary, traffic, throughput, queueDepth, health, alerts],
  },
  {
    name: 'requests',
    title: 'Requests',
    hasWindow: true,
    panels: [traffic, latency, slowestEndpoints, rateLimits, customMetrics],
  },
  { name: 'queues', title: 'Queues', hasWindow: true, panels: [queueDepth, throughput, failedJobs] },
  { name: 'batches', title: 'Batches', panels: [batches] },
  { name: 'schedule', title: 'Schedule', panels: [schedule] },
  {
    name: 'queries',
    title: 'Queries',
    hasWindow: true,
    panels: [queryTotals, cacheHits, slowQueries, repeatedQueries],
  },
  { name: 'logs', title: 'Logs', panels: [logSearch, logLines] },
];
