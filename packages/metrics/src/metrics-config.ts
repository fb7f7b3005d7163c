import type { Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';
import type { CollectOptions } from './listeners.js';
import { flag, mountPath, POLICY_SECTIONS, scrapeToken, type MetricsPolicy } from './settings.js';

const STORES = ['memory', 'database', 'custom'];
const CHECKS = ['database', 'queue', 'cache'] as const;

export type BuiltInCheck = (typeof CHECKS)[number];

export interface MetricsConfig extends MetricsPolicy {
  enabled: boolean;
  /** `memory`, `database`, or `custom` for whatever is bound to `MetricsStore`. */
  store: string;
  /** These two are the database store's. */
  connection?: string | undefined;
  prefix: string;
  collect: CollectOptions;
  http: {
    /** False serves nothing. */
    path: string | false;
    /** Opens the Prometheus text. */
    token?: string | undefined;
    /** Who is asked for the user. With none, the default guard. */
    guards: string[];
    middleware: string[];
  };
  health: {
    live: string | false;
    ready: string | false;
    timeout: Duration | (string & {});
    checks: BuiltInCheck[];
  };
  tracing: { enabled: boolean };
}

/** The policy sections and `collect` are checked where they are read. */
export function checkConfig(config: MetricsConfig): MetricsConfig {
  const own = ['enabled', 'store', 'connection', 'prefix', 'collect', 'http', 'health', 'tracing'];
  const { http, health, tracing } = config;
  refuseUnknownOptions('The metrics config', config, [...own, ...POLICY_SECTIONS]);
  refuseUnknownOptions('metrics.http', http, ['path', 'token', 'guards', 'middleware']);
  refuseUnknownOptions('metrics.health', health, ['live', 'ready', 'timeout', 'checks']);
  refuseUnknownOptions('metrics.tracing', tracing, ['enabled']);
  flag('enabled', config.enabled);
  flag('tracing.enabled', tracing.enabled);
  scrapeToken(http.token);
  if (!STORES.includes(config.store))
    throw invalidOption('store', config.store, `one of: ${STORES.join(', ')}`);
  const paths = { 'http.path': http.path, 'health.live': health.live, 'health.ready': health.ready };
  for (const [option, path] of Object.entries(paths)) if (path !== false) mountPath(option, path);
  for (const option of ['guards', 'middleware'] as const)
    if (!Array.isArray(http[option])) throw invalidOption(`http.${option}`, http[option], 'a list of names');
  if (!Array.isArray(health.checks) || !health.checks.every((name) => CHECKS.includes(name)))
    throw invalidOption('health.checks', health.checks, `a list of any of: ${CHECKS.join(', ')}`);
  return config;
}
