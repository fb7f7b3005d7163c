import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { originMatcher } from '../request/origins.js';
import type { RequestContext } from '../request/request-context.js';
import { addHeader, type HeaderRecord } from '../response/headers.js';
import { Reply } from '../response/reply.js';
import { isAtOrBelow, pathPrefixes } from '../routing/route-path.js';

export interface CorsOptions {
  /** Such as `https://example.com`, `https://*.example.com` or `*`. With none, CORS is off. */
  origins: readonly string[];
  /** Limits CORS to these paths and what is below them. */
  paths?: readonly string[] | undefined;
  methods?: readonly string[] | undefined;
  /** What a page may send. By default whatever it asks for. */
  headers?: readonly string[] | undefined;
  /** What a page may read. By default the request's id, and the headers of throttles and deprecations. */
  exposeHeaders?: readonly string[] | undefined;
  /** Lets pages send cookies. */
  credentials?: boolean | undefined;
  /** How long a browser may keep a preflight's answer. Two hours by default. */
  maxAge?: Duration | undefined;
}

/** Sets the headers. It gives the answer to a preflight, which no middleware may refuse for lacking credentials. */
export type Cors = (ctx: RequestContext) => Reply | undefined;

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];
const EXPOSED = [
  'X-Request-Id',
  'Retry-After',
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'Deprecation',
  'Sunset',
  'Link',
];

export function createCors(options: CorsOptions = { origins: [] }): Cors | undefined {
  refuseUnknownOptions('cors', options, [
    'origins',
    'paths',
    'methods',
    'headers',
    'exposeHeaders',
    'credentials',
    'maxAge',
  ]);
  const {
    origins,
    methods = METHODS,
    headers,
    exposeHeaders = EXPOSED,
    credentials = false,
    maxAge = '2h',
  } = options;
  const allows = originMatcher('cors.origins', origins);
  const paths = pathPrefixes('cors.paths', options.paths);
  const isPublic = origins.includes('*');
  if (typeof credentials !== 'boolean' || (credentials && isPublic)) {
    throw new TenonError('E_OPTION_INVALID', 'cors.credentials must be false, or true with named origins.', {
      hint: "With the origin '*', any site could read what a logged-in user may.",
    });
  }
  const common: HeaderRecord = credentials ? { 'access-control-allow-credentials': 'true' } : {};
  const actual = withList(common, 'access-control-expose-headers', exposeHeaders);
  const preflight = withList(
    withList(common, 'access-control-allow-methods', methods),
    'access-control-allow-headers',
    headers ?? [],
  );
  preflight['access-control-max-age'] = String(Math.floor(toMilliseconds(maxAge) / 1000));
  if (origins.length === 0) return undefined;

  return (ctx) => {
    if (paths && !paths.some((base) => isAtOrBelow(ctx.path, base))) return undefined;
    const origin = ctx.header('origin');
    const isPreflight = ctx.method === 'OPTIONS' && !!origin && !!ctx.header('access-control-request-method');
    // Also without an Origin: a cache must not give that answer to a page that sends one.
    if (!isPublic) ctx.setHeader('vary', 'Origin');
    if (isPublic || (origin !== undefined && allows(origin))) {
      ctx.setHeader('access-control-allow-origin', isPublic ? '*' : (origin as string));
      ctx.draft.setChecked(isPreflight ? preflight : actual);
      if (isPreflight && headers === undefined) {
        ctx.setHeader('access-control-allow-headers', ctx.header('access-control-request-headers') ?? '');
        ctx.setHeader('vary', 'Access-Control-Request-Headers');
      }
    }
    return isPreflight ? new Reply(204, undefined) : undefined;
  };
}

function withList(headers: HeaderRecord, name: string, values: readonly string[]): HeaderRecord {
  const extended = { ...headers };
  if (values.length > 0) addHeader(extended, name, [values].flat().join(', '));
  return extended;
}
