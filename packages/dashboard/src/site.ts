import type { DashboardSources } from './sources.js';

/** A dashboard's options, checked and filled in. */
export interface Site {
  readonly path: string;
  readonly title: string;
  readonly authorize: (request: Request) => boolean | Promise<boolean>;
  readonly timeoutMs: number;
  readonly sources: DashboardSources;
}
