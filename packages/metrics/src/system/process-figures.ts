import { loadavg } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { formatBytes } from './format-bytes.js';

/** The sections of `/system` that need no application. They describe the process that answers. */
export function processFigures(isAdmin: boolean): object {
  const { rss, heapUsed } = process.memoryUsage();
  const [one, five, fifteen] = loadavg().map((load) => Math.round(load * 100) / 100);
  return {
    node: {
      version: process.versions.node,
      memory_limit: formatBytes(getHeapStatistics().heap_size_limit),
      uptime_seconds: Math.round(process.uptime()),
      ...(isAdmin && { pid: process.pid, libraries: process.versions }),
    },
    memory: {
      current_usage: formatBytes(rss),
      peak_usage: formatBytes(Math.max(rss, process.resourceUsage().maxRSS * 1024)),
      heap_usage: formatBytes(heapUsed),
    },
    server_load: { '1min': one, '5min': five, '15min': fifteen },
  };
}
