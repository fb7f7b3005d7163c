import { SEVERITY } from './levels.js';
import type { Sink } from './sink.js';

export const NEVER = -1;

/** A channel's way to one sink. A line takes it if either limit lets the line through. */
export interface Route {
  readonly sink: Sink;
  /** The least grave severity that gets through whatever the logger's level is. */
  readonly fixed: number;
  /** The least grave severity that gets through if the logger's level allows it too. */
  readonly following: number;
}

/** Without a severity of its own, the route follows the logger's level. */
export function routeTo(sink: Sink, severity?: number): Route {
  if (severity === undefined) return { sink, fixed: NEVER, following: sink.severity };
  return { sink, fixed: Math.min(severity, sink.severity), following: NEVER };
}

/** The same routes, with nothing less grave than `severity` let through. */
export function limit(routes: readonly Route[], severity: number = SEVERITY.debug): Route[] {
  return routes.map(({ sink, fixed, following }) => ({
    sink,
    fixed: Math.min(fixed, severity),
    following: Math.min(following, severity),
  }));
}

/** The same routes, with `severity` in place of the logger's level. */
export function fixAt(routes: readonly Route[], severity: number): Route[] {
  return routes.map(({ sink, fixed, following }) =>
    routeTo(sink, Math.min(Math.max(fixed, following), severity)),
  );
}

/** A sink that is reached twice still gets each line once. */
export function join(routes: readonly Route[]): Route[] {
  const bySink = new Map<Sink, Route>();
  for (const route of routes) {
    const { sink, fixed, following } = bySink.get(route.sink) ?? route;
    bySink.set(sink, {
      sink,
      fixed: Math.max(fixed, route.fixed),
      following: Math.max(following, route.following),
    });
  }
  return [...bySink.values()];
}
