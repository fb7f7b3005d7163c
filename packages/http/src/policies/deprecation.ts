import { DeprecatedRouteUsed, TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { addHeader, type HeaderRecord } from '../response/headers.js';
import type { Step } from '../routing/middleware.js';
import type { RouteDefinition } from '../routing/route-table.js';

export interface Deprecation {
  /** A date such as `2026-06-01`, or a version. */
  readonly since?: string | undefined;
  /** When the route goes away: a date, or a version. */
  readonly sunset?: string | undefined;
  /** Another name for `sunset`. */
  readonly removal_version?: string | undefined;
  /** A path or URL. The route's own `:parameters` are filled in. */
  readonly replacement?: string | undefined;
  /** For the log and the OpenAPI document. */
  readonly reason?: string | undefined;
}

/** By a route's path, with an optional method before it and `/*` after it: `'GET /api/legacy/*'`. */
export type DeprecatedRoutes = Readonly<Record<string, Deprecation>>;

const SELECTOR = /^(?:([A-Z]+) )?(?=\/)(.*?)(\/\*)?$/;
const DATE = /^\d{4}-\d\d-\d\d/;

export function checkDeprecation(details: Deprecation, owner: string): void {
  refuseUnknownOptions(`The deprecation of ${owner}`, details, [
    'since',
    'sunset',
    'removal_version',
    'replacement',
    'reason',
  ]);
  const isUsable = (value: unknown): boolean =>
    value === undefined ||
    (typeof value === 'string' && !(DATE.test(value) && Number.isNaN(Date.parse(value))));
  if (SELECTOR.test(owner) && Object.values(details).every(isUsable)) return void headersOf(details);
  throw new TenonError('E_OPTION_INVALID', `The deprecation of ${owner} is not usable.`, {
    hint: "Write 'GET /path' or '/path/*', and each detail as text: { since: '2.0', sunset: '2027-01-31' }.",
  });
}

export function selects(selector: string, route: RouteDefinition): boolean {
  const [, method = route.method, path, wildcard] = SELECTOR.exec(selector) ?? [];
  return (
    method === route.method && (route.path === path || (!!wildcard && route.path.startsWith(`${path}/`)))
  );
}

export function deprecationOf(route: RouteDefinition, configured: DeprecatedRoutes): Deprecation | undefined {
  if (route.deprecation) return route.deprecation;
  const [selector = '', details] = Object.entries(configured).find(([key]) => selects(key, route)) ?? [];
  if (!details?.replacement?.endsWith('/*')) return details;
  const rest = route.path.slice(SELECTOR.exec(selector)?.[2]?.length);
  return { ...details, replacement: details.replacement.slice(0, -2) + rest };
}

/** Outside the middleware, so that a client that is refused is warned too. */
export function withDeprecation(run: Step, route: RouteDefinition, deprecation: Deprecation): Step {
  const { since, sunset = deprecation.removal_version, replacement, reason } = deprecation;
  const headers = headersOf(deprecation);
  // Without the patterns, which a replacement has when it was made from the route's path.
  const successor = replacement?.replace(/(:\w+)\{.+?\}(?=\??(?:\/|$))/g, '$1');
  return (ctx) => {
    ctx.draft.setChecked(headers);
    if (successor) {
      const filled = successor.replace(/\/:(\w+)(?:\?$)?/g, (_, name: string) => {
        const value = Object.hasOwn(ctx.params, name) ? ctx.params[name] : undefined;
        return value === undefined ? '' : `/${encodeURIComponent(value)}`;
      });
      ctx.setHeader('link', `<${filled.replace(/[^!-;=?-~]+/g, encodeURI)}>; rel="successor-version"`);
    }
    const { events } = ctx.settings;
    if (events?.hasListeners(DeprecatedRouteUsed)) {
      events.emit(new DeprecatedRouteUsed(route.method, route.path, { since, sunset, replacement, reason }));
    }
    return run(ctx);
  };
}

/** `Deprecation` (RFC 9745) and `Sunset` (RFC 8594) take only dates, so versions have headers of their own. */
function headersOf({ since, removal_version, sunset = removal_version }: Deprecation): HeaderRecord {
  const headers: HeaderRecord = { deprecation: 'true' };
  if (since && DATE.test(since)) headers.deprecation = `@${Math.floor(Date.parse(since) / 1000)}`;
  else if (since) addHeader(headers, 'x-deprecated-since', since);
  if (sunset && DATE.test(sunset)) headers.sunset = new Date(sunset).toUTCString();
  else if (sunset) addHeader(headers, 'x-removal-version', sunset);
  return headers;
}
