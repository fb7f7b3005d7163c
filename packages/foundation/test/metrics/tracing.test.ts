import { afterAll, beforeEach, expect, test } from '@jest/globals';
import { context, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { Database, JobQueue, TenonError } from '@tenonjs/contracts';
import { createTracing } from '@tenonjs/metrics/tracing';
import { Job } from '@tenonjs/queue';
import { folder, start } from './set-up.js';

const exporter = new InMemorySpanExporter();
const sdk = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
sdk.register();
beforeEach(() => exporter.reset());
afterAll(async () => {
  await sdk.shutdown();
  for (const api of [trace, context, propagation]) api.disable();
});

const TRACE_ID = 'ab'.repeat(16);
const traceparent = (flags = '01') => `00-${TRACE_ID}-${'cd'.repeat(8)}-${flags}`;

class SendInvoice extends Job {
  static injectMethods = { handle: [Database] };
  async handle(db) {
    await db.select('select 2');
    await trace.getTracer('application').startActiveSpan('render', async (span) => {
      await db.select('select 3');
      span.end();
    });
  }
}

class Breaks extends Job {
  handle() {
    throw new TypeError('hunter2');
  }
}

function routes(router, app) {
  const [db, queue] = [app.make(Database), app.make(JobQueue)];
  queue.register([SendInvoice, Breaks]);
  router.post('/orders/:id', (ctx) =>
    db.transaction(async () => {
      await db.select('select ?', ['hunter2']);
      await queue.push(ctx.params.id === 'bad' ? new Breaks() : new SendInvoice());
      return ctx.json({}, 201);
    }),
  );
  router.get('/broken', () => db.select('select * from nowhere'));
  router.get('/refused', () => Promise.reject(new TenonError('E_NO', 'No.', { status: 409 })));
}

/** Two applications that share only a database, so the trace can reach the job only in its envelope. */
async function webAndWorker(extra = {}) {
  const env = { TRACING_ENABLED: 'true', QUEUE_CONNECTION: 'database', STORAGE_PATH: folder(), ...extra };
  const [web, worker] = [await start({ env, routes }), await start({ env, routes })];
  await web.app.command('migrate');
  return { ask: web.ask, work: () => worker.app.command('queue:work', { stopWhenEmpty: true }) };
}

const spanNamed = (name) =>
  exporter.getFinishedSpans().find((span) => span.name === name || span.attributes['db.query.text'] === name);

function ancestry(name) {
  const names = [];
  for (let span = spanNamed(name); span;) {
    names.unshift(span.name);
    const parentId = span.parentSpanContext?.spanId;
    span = exporter.getFinishedSpans().find((other) => other.spanContext().spanId === parentId);
  }
  return names;
}

test('one trace runs from a request through its queries into its job', async () => {
  const { ask, work } = await webAndWorker({ API_METRICS_STORE: 'database' });
  await ask('/orders/7', { method: 'POST', headers: { traceparent: traceparent() } });
  await work();
  expect(ancestry('select ?')).toEqual(['POST /orders/:id', 'SELECT']);
  expect(ancestry('select 2')).toEqual(['POST /orders/:id', 'process SendInvoice', 'SELECT']);
  expect(ancestry('select 3')).toEqual(['POST /orders/:id', 'process SendInvoice', 'render', 'SELECT']);
  const spans = exporter.getFinishedSpans();
  expect([...new Set(spans.map((span) => span.spanContext().traceId))]).toEqual([TRACE_ID]);
  expect(spanNamed('POST /orders/:id')).toMatchObject({
    kind: SpanKind.SERVER,
    attributes: { 'http.response.status_code': 201 },
  });
  expect(spanNamed('process SendInvoice').kind).toBe(SpanKind.CONSUMER);
  expect(
    Math.abs(spanNamed('select 2').startTime[0] - spanNamed('process SendInvoice').startTime[0]),
  ).toBeLessThan(3600);
  expect(JSON.stringify(spans.map(({ attributes }) => attributes))).not.toContain('hunter2');
});

test("failures are marked, without their messages, and a client's fault is none", async () => {
  const { ask, work } = await webAndWorker();
  await ask('/orders/bad', { method: 'POST', headers: { traceparent: 'nonsense' } });
  for (const path of ['/broken', '/refused', '/no/such/path']) await ask(path);
  await work();
  const outcomes = ['process Breaks', 'select * from nowhere', 'GET /broken', 'GET /refused', 'GET'].map(
    (name) => {
      const { status, attributes } = spanNamed(name);
      return [status, attributes['error.type'], attributes['http.response.status_code']];
    },
  );
  const [failed, unset] = [{ code: SpanStatusCode.ERROR }, { code: SpanStatusCode.UNSET }];
  expect(outcomes).toEqual([
    [failed, 'TypeError', undefined],
    [failed, 'E_TABLE_MISSING', undefined],
    [failed, 'E_TABLE_MISSING', 500],
    [unset, undefined, 409],
    [unset, undefined, 404],
  ]);
});

test('a trace that is not sampled stays so in its job, and probes have none', async () => {
  const { ask, work } = await webAndWorker();
  expect(
    (await ask('/orders/7', { method: 'POST', headers: { traceparent: traceparent('00') } })).status,
  ).toBe(201);
  await ask('/health/ready');
  await work();
  expect(exporter.getFinishedSpans()).toEqual([]);
});

test('tracing works alone, around any handler', async () => {
  const tracing = await createTracing({ tracerProvider: sdk });
  await tracing.request({ method: 'GET', route: '/a', header: () => undefined }, () => {
    tracing.query({ sql: 'select 1', milliseconds: 1, connection: 'main' });
    return new Response();
  });
  expect(ancestry('select 1')).toEqual(['GET /a', 'SELECT']);
});
