import type { ExecutionArgs, FormattedExecutionResult } from 'graphql';
import type { Caller } from '../context.js';
import { closed, invalidRequest, subscriptionUnsupported } from '../errors.js';
import { bearerToken } from './bearer-token.js';
import type { Engine, Operation } from './engine.js';
import { statusOf } from './error-presenter.js';
import { checkOperationRequest } from './operation-request.js';
import { GRAPHQL_RESPONSE, JSON_TYPE, negotiate, readBody, readQueryString } from './read-request.js';

/** Answers one request as the GraphQL over HTTP specification asks. It does not reject. */
export async function handleHttp(engine: Engine, request: Request): Promise<Response> {
  const accepted = negotiate(request.headers.get('accept'));
  const type = accepted ?? JSON_TYPE;
  // Clients of plain JSON expect 200 for any well-formed request, even one whose document cannot run.
  const refused = type === GRAPHQL_RESPONSE ? 400 : 200;
  try {
    const isGet = request.method === 'GET';
    if (engine.isClosed) throw closed();
    if (!isGet && request.method !== 'POST') throw invalidRequest('The method must be GET or POST.', 405);
    const token = bearerToken(request.headers.get('authorization'));
    const user = await engine.authenticate({ token, request, connectionParams: undefined });
    const sent = isGet ? readQueryString(request) : await readBody(request, engine.limits.bodyBytes);
    const asked = checkOperationRequest(sent, engine.limits);

    let operation: Operation;
    try {
      operation = engine.prepare(asked);
    } catch (error) {
      if (statusOf(error) !== 400) throw error;
      return respond({ errors: engine.errors.thrown(error) }, refused, type);
    }
    const { kind, args } = operation;
    if (isGet && kind === 'mutation') throw invalidRequest('A mutation needs POST.', 405);
    if (!accepted && kind !== 'subscription') {
      throw invalidRequest(`The client must accept ${GRAPHQL_RESPONSE} or ${JSON_TYPE}.`, 406);
    }
    const result =
      kind === 'subscription'
        ? await stream(engine, args, { user, request })
        : await engine.execute(args, { user, request }, request.signal);
    return 'headers' in result ? result : respond(result, 'data' in result ? 200 : refused, type);
  } catch (error) {
    const status = statusOf(error);
    const response = respond({ errors: engine.errors.thrown(error) }, status, type);
    if (status === 401) response.headers.set('www-authenticate', 'Bearer');
    if (status === 405) response.headers.set('allow', request.method === 'GET' ? 'POST' : 'GET, POST');
    return response;
  }
}

async function stream(
  engine: Engine,
  args: ExecutionArgs,
  caller: Caller & { request: Request },
): Promise<Response | FormattedExecutionResult> {
  const { onSubscription } = engine.options;
  if (!onSubscription) throw subscriptionUnsupported();
  const ending = new AbortController();
  const end = (): void => ending.abort();
  engine.closers.add(end);
  // The client then asks again, and is authenticated again.
  const expiry = caller.user && setTimeout(end, engine.limits.maxAge).unref();
  caller.request.signal.addEventListener('abort', end);
  ending.signal.addEventListener('abort', () => {
    clearTimeout(expiry);
    engine.closers.delete(end);
    caller.request.signal.removeEventListener('abort', end);
  });
  if (caller.request.signal.aborted || engine.isClosed) end();
  try {
    const results = await engine.subscribe(args, caller, ending);
    if (Symbol.asyncIterator in results) return await onSubscription(results, caller.request);
    end();
    return results;
  } catch (error) {
    end();
    throw error;
  }
}

function respond(result: FormattedExecutionResult, status: number, type: string): Response {
  return new Response(JSON.stringify(result), {
    status,
    headers: { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' },
  });
}
