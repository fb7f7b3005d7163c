import { toMilliseconds, type Duration, type LogContext, type LogLevel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { parseLevel, severityOf } from '../levels.js';
import { flag, wholeNumber } from '../options.js';

type Optional<T> = { [K in keyof T]?: T[K] | undefined };

interface Slow {
  enabled: boolean;
  thresholdMs: number;
  level: LogLevel;
}

export interface Parts {
  exceptions: boolean;
  lifecycle: boolean;
  protocolErrors: boolean;
  authFailures: boolean;
  rateLimits: boolean;
  deprecations: boolean;
  slowRequests: Slow;
  slowQueries: Slow;
  nPlusOne: { enabled: boolean; threshold: number; window: Duration };
  queries: { all: boolean; bindings: boolean; statistics: boolean };
  httpClient: { failures: boolean; slow: boolean };
}

/** Everything is on by default, but for `nPlusOne` and `queries`. */
export type FrameworkLogOptions = { [K in keyof Parts]?: Optional<Parts[K]> | undefined };

/** Where the framework's lines go. */
export type Write = (level: LogLevel, message: string, context: LogContext) => void;

const DEFAULTS: Parts = {
  exceptions: true,
  lifecycle: true,
  protocolErrors: true,
  authFailures: true,
  rateLimits: true,
  deprecations: true,
  slowRequests: { enabled: true, thresholdMs: 1000, level: 'warning' },
  slowQueries: { enabled: true, thresholdMs: 200, level: 'warning' },
  nPlusOne: { enabled: false, threshold: 5, window: '5s' },
  queries: { all: false, bindings: false, statistics: false },
  httpClient: { failures: true, slow: true },
};

export function partsOf(options: FrameworkLogOptions): Parts {
  const parts = withDefaults('framework', options, DEFAULTS);
  for (const slow of [parts.slowRequests, parts.slowQueries]) {
    severityOf(slow.level);
    slow.level = parseLevel(slow.level)!;
  }
  wholeNumber('framework.nPlusOne.threshold', parts.nPlusOne.threshold, 2, 1000);
  toMilliseconds(parts.nPlusOne.window);
  return parts;
}

function withDefaults<T extends object>(path: string, given: object, defaults: T): T {
  refuseUnknownOptions(`The logging option "${path}"`, given, Object.keys(defaults));
  const entries = Object.entries(defaults).map(([name, fallback]: [string, unknown]) => {
    const value = (given as Record<string, unknown>)[name] ?? fallback;
    if (typeof fallback === 'boolean') return [name, flag(`${path}.${name}`, value)];
    if (typeof fallback === 'number') return [name, wholeNumber(`${path}.${name}`, value)];
    return [
      name,
      typeof fallback === 'object' ? withDefaults(`${path}.${name}`, value as object, fallback!) : value,
    ];
  });
  return Object.fromEntries(entries) as T;
}
