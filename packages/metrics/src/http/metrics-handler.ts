import { createHash, timingSafeEqual } from 'node:crypto';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { codeOf, invalidOption, reasonOf } from '../errors.js';
import type { MetricsService } from '../metrics-service.js';
import type { ApiMetrics } from '../report/api-metrics.js';
import { mountPath, scrapeToken } from '../settings.js';
import { processFigures } from '../system/process-figures.js';
import { json, PRIVATE, refusal, refuseOtherMethods, type WebHandler } from './answers.js';

export type MetricsAbility =
  | 'system.metrics.view'
  | 'system.metrics.reset'
  | 'system.health.view'
  | 'system.metrics.admin';

type Verdict = boolean | 'unauthenticated';

export interface MetricsHandlerOptions {
  metrics: MetricsService;
  /** Where it is mounted. `/metrics` by default. */
  path?: string | undefined;
  /** A bearer token that opens the Prometheus text, and nothing else. */
  token?: string | undefined;
  /** Only `true` allows. Without it, nobody is allowed. */
  authorize?: ((request: Request, ability: MetricsAbility) => Verdict | Promise<Verdict>) | undefined;
  /** More sections for `/system`. */
  system?: ((isAdmin: boolean) => object | Promise<object>) | undefined;
}

interface Endpoint {
  readonly method: 'GET' | 'POST';
  readonly ability: MetricsAbility;
  answer(request: Request, isAdmin: boolean): Promise<Response>;
}

/** Serves Prometheus text at its path, and `/api`, `/api/reset` and `/system` below it. */
export function createMetricsHandler(options: MetricsHandlerOptions): WebHandler {
  refuseUnknownOptions('createMetricsHandler()', options, [
    'metrics',
    'path',
    'token',
    'authorize',
    'system',
  ]);
  const { metrics, authorize = (): Verdict => 'unauthenticated', system } = options;
  if (typeof metrics?.prometheus !== 'function')
    throw invalidOption('metrics', metrics, 'the result of createMetrics()');
  const path = mountPath('http.path', options.path ?? '/metrics');
  const token = scrapeToken(options.token);

  async function prometheus(_request: Request, isAdmin: boolean): Promise<Response> {
    const headers = { ...PRIVATE, 'content-type': 'text/plain; version=0.0.4; charset=utf-8' };
    return new Response(await metrics.prometheus({ custom: isAdmin }), { headers });
  }

  async function report(request: Request, isAdmin: boolean): Promise<Response> {
    const window = new URL(request.url).searchParams.get('window') || undefined;
    const data = await metrics.getApiMetrics({ window });
    return success('These are the API metrics.', isAdmin ? data : withoutPrivateFigures(data));
  }

  async function reset(): Promise<Response> {
    await metrics.reset();
    return success('The API metrics were reset.');
  }

  async function describeSystem(_request: Request, isAdmin: boolean): Promise<Response> {
    return success('These are the system metrics.', {
      ...processFigures(isAdmin),
      ...(await system?.(isAdmin)),
    });
  }

  const endpoints = new Map<string, Endpoint>([
    [path, { method: 'GET', ability: 'system.metrics.view', answer: prometheus }],
    [`${path}/api`, { method: 'GET', ability: 'system.metrics.view', answer: report }],
    [`${path}/api/reset`, { method: 'POST', ability: 'system.metrics.reset', answer: reset }],
    [`${path}/system`, { method: 'GET', ability: 'system.health.view', answer: describeSystem }],
  ]);

  return async (request) => {
    const asked = new URL(request.url).pathname.replace(/\/$/, '');
    const endpoint = endpoints.get(asked);
    if (!endpoint) return refusal(404, 'E_ROUTE_NOT_FOUND', 'No route matches this path.');
    const wrongMethod = refuseOtherMethods(request, endpoint.method);
    if (wrongMethod) return wrongMethod;
    if (asked === path && token && isSameSecret(bearerOf(request), token))
      return answer(endpoint, request, true);

    const verdict = await authorize(request, endpoint.ability);
    if (verdict === 'unauthenticated')
      return refusal(401, 'E_UNAUTHENTICATED', 'Log in, or send a bearer token.', {
        'www-authenticate': 'Bearer',
      });
    if (verdict !== true) return refusal(403, 'E_FORBIDDEN', `This needs the ability ${endpoint.ability}.`);
    if (endpoint.method === 'POST' && mayBeForged(request)) {
      const message = "Send a bearer token, or from this site's own page the header X-Requested-With.";
      return refusal(403, 'E_METRICS_CROSS_SITE', message);
    }
    return answer(endpoint, request, (await authorize(request, 'system.metrics.admin')) === true);
  };
}

async function answer(endpoint: Endpoint, request: Request, isAdmin: boolean): Promise<Response> {
  try {
    return await endpoint.answer(request, isAdmin);
  } catch (error) {
    const code = codeOf(error);
    if (code === 'E_OPTION_INVALID' && new URL(request.url).searchParams.has('window'))
      return refusal(400, code, 'The window must be a duration such as 1h or 30d, of at most 3660d.');
    if (!code.startsWith('E_METRICS_')) throw error;
    return refusal(503, code, isAdmin ? reasonOf(error) : 'The metrics store is unavailable.');
  }
}

function success(message: string, data?: object): Response {
  return json(200, { success: true, message, data });
}

function withoutPrivateFigures(data: ApiMetrics): ApiMetrics {
  const limits = data.rate_limits.map((limit) => ({ ...limit, client: undefined, ip: undefined }));
  return { ...data, rate_limits: limits, custom: [] };
}

/** Another site can make a browser send its cookies, but not these headers, unless CORS lets it. */
function mayBeForged({ headers }: Request): boolean {
  const site = headers.get('sec-fetch-site') ?? 'none';
  if (site !== 'none' && site !== 'same-origin' && headers.has('cookie')) return true;
  const hasBearer = /^bearer /i.test(headers.get('authorization') ?? '');
  return !hasBearer && !headers.has('x-requested-with') && !headers.has('x-csrf-token');
}

function bearerOf(request: Request): string {
  return /^bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1] ?? '';
}

function isSameSecret(given: string, expected: string): boolean {
  const [a, b] = [given, expected].map((text) => createHash('sha256').update(text).digest());
  return timingSafeEqual(a!, b!);
}
