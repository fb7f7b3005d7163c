import type * as OpenTelemetry from '@opentelemetry/api';
import type { JobAttempt, JobTracer, QueryExecuted } from '@tenonjs/contracts';
import { currentContext, withContext, type AmbientContext } from '@tenonjs/contracts/context';
import { importPeer, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { boundedMethod } from './recording/recorder.js';

const TRACEPARENT = /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/;
const SPAN = Symbol('tenon.metrics.span');
const LONGEST_SQL = 4096;

type TracedContext = AmbientContext & { readonly [SPAN]?: OpenTelemetry.Span };

export interface TracingOptions {
  /** By default the one that the SDK has registered. */
  tracerProvider?: OpenTelemetry.TracerProvider | undefined;
}

export interface TracedRequest {
  readonly method: string;
  /** The route's template. */
  readonly route?: string | undefined;
  readonly requestId?: string | undefined;
  header(name: string): string | null | undefined;
}

export interface Tracing extends JobTracer {
  /** Runs `work` in a server span, which continues the trace that the request's headers name. */
  request<R extends { readonly status: number }>(
    request: TracedRequest,
    work: () => R | Promise<R>,
  ): Promise<R>;
  /** A listener for `QueryExecuted`. A query outside a traced request or job gets no span. */
  query(event: QueryExecuted): void;
}

export async function createTracing(options: TracingOptions = {}): Promise<Tracing> {
  refuseUnknownOptions('createTracing()', options, ['tracerProvider']);
  const api = await importPeer('@opentelemetry/api', () => import('@opentelemetry/api'));
  return new OpenTelemetryTracing(api, (options.tracerProvider ?? api.trace).getTracer('@tenonjs/metrics'));
}

class OpenTelemetryTracing implements Tracing {
  readonly #api: typeof OpenTelemetry;
  readonly #tracer: OpenTelemetry.Tracer;

  constructor(api: typeof OpenTelemetry, tracer: OpenTelemetry.Tracer) {
    this.#api = api;
    this.#tracer = tracer;
  }

  async request<R extends { readonly status: number }>(
    request: TracedRequest,
    work: () => R | Promise<R>,
  ): Promise<R> {
    const { route, requestId } = request;
    const method = boundedMethod(request.method).replace('OTHER', '_OTHER');
    const name = [method === '_OTHER' ? 'HTTP' : method, route].filter(Boolean).join(' ');
    const attributes = { 'http.request.method': method, 'http.route': route, 'tenon.request_id': requestId };
    const parent = this.#parentOfRequest(request);
    const span = this.#tracer.startSpan(name, { kind: this.#api.SpanKind.SERVER, attributes }, parent);
    let status = 500;
    let failure: unknown;
    try {
      const response = await this.#inSpan(span, parent, work);
      status = response.status;
      return response;
    } catch (error) {
      const declared = (error as { status?: unknown } | null | undefined)?.status;
      if (typeof declared === 'number' && declared >= 400 && declared < 600) status = declared;
      failure = error;
      throw error;
    } finally {
      span.setAttribute('http.response.status_code', status);
      if (status >= 500) this.#markFailed(span, failure ?? { code: status });
      span.end();
    }
  }

  async job<R>(attempt: JobAttempt, work: () => Promise<R>): Promise<R> {
    const { traceparent, requestId } = currentContext();
    const attributes = {
      'messaging.system': 'tenon',
      'messaging.operation.type': 'process',
      'messaging.destination.name': attempt.queue,
      'messaging.message.id': attempt.jobId,
      'tenon.job.attempt': attempt.attempts,
      'tenon.request_id': requestId,
    };
    // From the root, or the job would join the trace in which its worker happened to start.
    const parent = this.#continuing(traceparent, this.#api.ROOT_CONTEXT);
    const options = { kind: this.#api.SpanKind.CONSUMER, attributes };
    const span = this.#tracer.startSpan(`process ${attempt.jobName}`, options, parent);
    try {
      return await this.#inSpan(span, parent, work);
    } catch (error) {
      this.#markFailed(span, error);
      throw error;
    } finally {
      span.end();
    }
  }

  query({ sql, milliseconds, connection, error }: QueryExecuted): void {
    const { trace, context, SpanKind } = this.#api;
    const own = (currentContext() as TracedContext)[SPAN];
    if (!own?.isRecording()) return;
    // The application may have begun a span of its own inside ours.
    const active = trace.getActiveSpan();
    const parent = active?.spanContext().traceId === own.spanContext().traceId ? active : own;
    const operation = /^\s*([a-z]{1,20})/i.exec(sql)?.[1]?.toUpperCase() ?? 'SQL';
    const attributes = {
      'db.operation.name': operation,
      'db.query.text': sql.slice(0, LONGEST_SQL),
      'tenon.db.connection': connection,
    };
    const endTime = performance.now();
    const options = { kind: SpanKind.CLIENT, attributes, startTime: endTime - milliseconds };
    const span = this.#tracer.startSpan(operation, options, trace.setSpan(context.active(), parent));
    if (error !== undefined) this.#markFailed(span, error);
    span.end(endTime);
  }

  /** Both contexts get the span: OpenTelemetry's for other instruments, and the ambient one for queries and jobs. */
  #inSpan<R>(span: OpenTelemetry.Span, parent: OpenTelemetry.Context, work: () => R): R {
    const { trace, context } = this.#api;
    const ids = span.spanContext();
    const flags = ids.traceFlags.toString(16).padStart(2, '0');
    const traceparent = trace.isSpanContextValid(ids)
      ? `00-${ids.traceId}-${ids.spanId}-${flags}`
      : undefined;
    const changes: TracedContext = { traceparent, [SPAN]: span };
    return context.with(trace.setSpan(parent, span), () => withContext(changes, work));
  }

  #parentOfRequest(request: TracedRequest): OpenTelemetry.Context {
    const { trace, context, propagation } = this.#api;
    // An instrument of node:http has already read the headers.
    if (trace.getActiveSpan()?.isRecording()) return context.active();
    const getter = { get: (_: unknown, name: string) => request.header(name) ?? undefined, keys: () => [] };
    const extracted = propagation.extract(this.#api.ROOT_CONTEXT, request, getter);
    return trace.getSpanContext(extracted)
      ? extracted
      : this.#continuing(request.header('traceparent'), extracted);
  }

  #continuing(traceparent: string | null | undefined, base: OpenTelemetry.Context): OpenTelemetry.Context {
    const { trace } = this.#api;
    const [, traceId = '', spanId = '', flags = ''] = TRACEPARENT.exec(traceparent ?? '') ?? [];
    const ids = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true };
    return trace.isSpanContextValid(ids) ? trace.setSpanContext(base, ids) : base;
  }

  /** Not its message, which may hold a bound value or a secret. The log has it, under the request's id. */
  #markFailed(span: OpenTelemetry.Span, error: unknown): void {
    const { code, name = '_OTHER' } = Object(error) as { code?: string | number; name?: string };
    span.setAttribute('error.type', String(code ?? name));
    span.setStatus({ code: this.#api.SpanStatusCode.ERROR });
  }
}
