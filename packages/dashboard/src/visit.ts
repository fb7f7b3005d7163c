import type { MetricsReport } from '@tenonjs/contracts';
import type { DashboardSources } from './sources.js';

export const WINDOWS = { '1h': 'Last hour', '24h': 'Last day', '7d': 'Last week' } as const;

type Window = keyof typeof WINDOWS;

const LONGEST_PARAMETER = 200;

/** One view of one tab: what its panels share. */
export class Visit {
  readonly #query: URLSearchParams;
  #report: Promise<MetricsReport> | undefined;

  constructor(
    readonly base: string,
    readonly sources: DashboardSources,
    readonly tab: string,
    query: URLSearchParams,
    readonly csrfToken: string,
  ) {
    this.#query = query;
  }

  get window(): Window {
    const asked = this.parameter('window') ?? '';
    return Object.hasOwn(WINDOWS, asked) ? (asked as Window) : '1h';
  }

  /** Undefined when it is blank. No database takes a NUL in text. */
  parameter(name: string): string | undefined {
    return this.#query.get(name)?.replaceAll('\0', '').trim().slice(0, LONGEST_PARAMETER) || undefined;
  }

  /** Read once, so that the panels agree. */
  report(): Promise<MetricsReport> | undefined {
    return (this.#report ??= this.sources.metrics?.report({ window: this.window }));
  }

  link(tab: string, query: Readonly<Record<string, string | undefined>> = {}): string {
    const given = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
    const search = new URLSearchParams(given).toString();
    return `${this.base}${tab && `/${tab}`}${search && `?${search}`}`;
  }
}
