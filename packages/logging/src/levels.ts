import { TenonError, type LogLevel } from '@tenonjs/contracts';

/** The severities of RFC 5424: the lower the number, the graver the line. */
export const SEVERITY = {
  emergency: 0,
  alert: 1,
  critical: 2,
  error: 3,
  warning: 4,
  notice: 5,
  info: 6,
  debug: 7,
} as const satisfies Record<LogLevel, number>;

/** Takes a level as people write it in an environment variable: in any case, and `warn` too. */
export function parseLevel(level: unknown): LogLevel | undefined {
  const name = typeof level === 'string' ? level.trim().toLowerCase() : '';
  if (name === 'warn') return 'warning';
  return Object.hasOwn(SEVERITY, name) ? (name as LogLevel) : undefined;
}

export function severityOf(level: string): number {
  const parsed = parseLevel(level);
  if (parsed) return SEVERITY[parsed];
  throw new TenonError('E_LOG_LEVEL_UNKNOWN', `${JSON.stringify(level)} is not a log level.`, {
    hint: `Use one of: ${Object.keys(SEVERITY).join(', ')}.`,
  });
}
