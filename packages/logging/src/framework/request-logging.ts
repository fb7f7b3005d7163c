import {
  TenonError,
  type HttpMiddleware,
  type HttpRequest,
  type HttpResponse,
  type Logger,
  type LogLevel,
  type ResponsePreview,
} from '@tenonjs/contracts';
import { memoryMb, rounded } from '../figures.js';
import { parseLevel, SEVERITY } from '../levels.js';
import { clientOf, safePath } from './request-facts.js';

type Lines = Pick<Logger, 'log'>;

const MAX_BODY = 16_384;

interface Plan {
  readonly mode: string;
  readonly hasHeaders: boolean;
  readonly hasBodies: boolean;
  readonly level: LogLevel;
  readonly slowMs: number;
}

interface Outcome {
  /** Undefined for an error, whose answer is made later. */
  readonly response: HttpResponse | undefined;
  readonly status: number;
  readonly milliseconds: number;
}

/** Its parameters are `mode,headers,bodies,level,slowMs`; by default `both,true,false,info,2000`. */
export function requestLogging(logger: Lines): HttpMiddleware {
  return async (request, next, ...parameters) => {
    const plan = planOf(parameters);
    const logsRequest = plan.mode !== 'response';
    if (logsRequest && !plan.hasBodies) logRequest(logger, request, plan);
    const startedAt = performance.now();
    let response: HttpResponse | undefined;
    let status = 500;
    try {
      response = await next();
      status = response.status;
      return response;
    } catch (error) {
      if (error instanceof TenonError && error.status) status = error.status;
      throw error;
    } finally {
      const milliseconds = rounded(performance.now() - startedAt);
      // Only now, with the body as the handler read it: reading it here would take an upload from the handler.
      if (logsRequest && plan.hasBodies) logRequest(logger, request, plan);
      logResponse(logger, request, plan, { response, status, milliseconds });
    }
  };
}

function logRequest(logger: Lines, request: HttpRequest, plan: Plan): void {
  const path = safePath(request.path, request);
  logger.log(plan.level, `HTTP request: ${request.method} ${path}`, {
    type: 'http_request',
    method: request.method,
    url: path + (/\?.*/s.exec(request.url)?.[0] ?? ''),
    route: request.route,
    ...clientOf(request),
    headers: plan.hasHeaders ? request.headers() : undefined,
    body: plan.hasBodies ? request.parsedInput : undefined,
  });
}

function logResponse(
  logger: Lines,
  request: HttpRequest,
  plan: Plan,
  { response, status, milliseconds }: Outcome,
): void {
  const isSlow = milliseconds >= plan.slowMs;
  if (plan.mode === 'request' && !isSlow) return;
  const least = status >= 500 ? 'error' : isSlow ? 'warning' : 'debug';
  const path = safePath(request.path, request);
  const level = SEVERITY[least] < SEVERITY[plan.level] ? least : plan.level;
  const answer = response && plan.mode !== 'request' ? request.peekResponse(response) : undefined;
  logger.log(level, `HTTP response: ${request.method} ${path} ${status}`, {
    type: 'http_response',
    method: request.method,
    path,
    route: request.route,
    status,
    milliseconds,
    slow: isSlow || undefined,
    memoryMb: memoryMb(),
    ...clientOf(request),
    headers: plan.hasHeaders ? answer?.headers : undefined,
    body: answer && plan.hasBodies ? bodyOf(answer) : undefined,
  });
}

/** Only JSON, whose secrets can be found by their keys. A page holds its CSRF token under no such key. */
function bodyOf({ text, isStream, headers }: ResponsePreview): unknown {
  if (text === undefined) return isStream ? '[Stream]' : undefined;
  try {
    if (text.length <= MAX_BODY && headers['content-type']?.includes('json')) return JSON.parse(text);
  } catch {
    // Its size is all that is safe to show.
  }
  return `[${Buffer.byteLength(text)} bytes]`;
}

function planOf(parameters: readonly string[]): Plan {
  const refuse = (): never => {
    throw new TenonError('E_OPTION_INVALID', `request_logging cannot take "${parameters.join(',')}".`, {
      hint: 'Its parameters are: request, response or both; headers and bodies, each true or false; a level; and the milliseconds from which a request is slow.',
    });
  };
  const at = (index: number, fallback: string, pattern: RegExp): string => {
    const text = parameters[index]?.trim().toLowerCase() || fallback;
    return pattern.test(text) ? text : refuse();
  };
  if (parameters.length > 5) refuse();
  return {
    mode: at(0, 'both', /^(?:request|response|both)$/),
    hasHeaders: at(1, 'true', /^(?:true|false)$/) === 'true',
    hasBodies: at(2, 'false', /^(?:true|false)$/) === 'true',
    level: parseLevel(parameters[3] || 'info') ?? refuse(),
    slowMs: Number(at(4, '2000', /^\d+$/)),
  };
}
