import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import fc from 'fast-check';
import * as v from 'valibot';
import { parseJson } from '../src/request/json-body.js';
import { anything, outcome, postJson, transports } from './transports.js';

const echo = (router) => router.post('/', async (ctx) => ctx.json(await ctx.validate(anything)));

async function countBytes(ctx) {
  let size = 0;
  for await (const chunk of ctx.stream()) size += chunk.length;
  return { size };
}

/** A body of undeclared length that sends the pieces, and then ends or hangs. */
function chunked(pieces, { ends = true } = {}) {
  return new ReadableStream({
    start(output) {
      for (const piece of pieces) output.enqueue(Buffer.from(piece));
      if (ends) output.close();
    },
  });
}

describe.each(transports)('%s', (_, serve) => {
  const order = v.object({
    name: v.string('Name it.'),
    lines: v.array(v.object({ count: v.number('Count it.') })),
  });

  test("validate gives the schema's output, or 422 with messages by field", async () => {
    const { send } = await serve((router) => router.post('/', (ctx) => ctx.validate(order)));
    const good = await send('/', postJson('{"name":"a","lines":[],"extra":1}'));
    const bad = await send('/', postJson('{"name":1,"lines":[{"count":1},{"count":"x"}]}'));
    expect(await good.json()).toEqual({ name: 'a', lines: [] });
    expect(await bad.json()).toMatchObject({
      status: 422,
      code: 'E_VALIDATION_FAILED',
      errors: { name: ['Name it.'], 'lines.1.count': ['Count it.'] },
    });
  });

  test('an async schema is awaited, and a long list of issues is cut at 100', async () => {
    const schema = v.arrayAsync(
      v.pipeAsync(
        v.number(),
        v.checkAsync(async () => false),
      ),
    );
    const { send } = await serve((router) => router.post('/', (ctx) => ctx.validate(schema)));
    const { errors } = await (await send('/', postJson(JSON.stringify(Array(500).fill(1))))).json();
    expect(Object.keys(errors)).toHaveLength(100);
  });

  test('validateQuery sees a repeated name as an array', async () => {
    const schema = v.object({ page: v.string('One page.') });
    const { send } = await serve((router) => router.get('/', (ctx) => ctx.validateQuery(schema)));
    expect(await (await send('/?page=2')).json()).toEqual({ page: '2' });
    expect((await (await send('/?page=2&page=3')).json()).errors).toEqual({ page: ['One page.'] });
  });

  test('the body can be validated twice but streamed only once', async () => {
    const { send, failed } = await serve((router) => {
      router.post('/twice', async (ctx) => [await ctx.validate(anything), await ctx.validate(anything)]);
      router.post('/both', (ctx) => countBytes(ctx).then(() => ctx.validate(anything)));
      router.post('/rules', (ctx) => ctx.validate({ name: 'required' }));
    });
    expect(await (await send('/twice', postJson('1'))).json()).toEqual([1, 1]);
    await send('/both', postJson('1'));
    await send('/rules', postJson('1'));
    expect(failed.map(({ error }) => error.code)).toEqual(['E_BODY_CONSUMED', 'E_SCHEMA_INVALID']);
  });

  test.each([
    ['a byte-order mark and CRLF', Buffer.from('\ufeff{\r\n"a":"é"}\r\n')],
    ['UTF-16 LE', Buffer.from('\ufeff{"a":"é"}', 'utf16le')],
    ['UTF-16 BE', Buffer.from('\ufeff{"a":"é"}', 'utf16le').swap16()],
  ])('JSON with %s reads like clean JSON', async (_kind, body) => {
    const { send } = await serve(echo);
    const response = await send(
      '/',
      postJson(body, { 'content-type': 'Application/Merge-Patch+JSON; charset=utf-8' }),
    );
    expect(await response.json()).toEqual({ a: 'é' });
  });

  test('no body reads as an empty object, and __proto__ is only data', async () => {
    const { send } = await serve(echo);
    expect(await (await send('/', { method: 'POST' })).json()).toEqual({});
    expect(await (await send('/', postJson('{"__proto__":{"a":1}}'))).text()).toBe('{"__proto__":{"a":1}}');
  });

  test.each([
    ['malformed JSON', () => postJson('{"password": hunter2}'), 400, 'E_JSON_MALFORMED'],
    ['bytes that are not UTF-8', () => postJson(Buffer.from('"é"', 'latin1')), 400, 'E_JSON_MALFORMED'],
    ['deep nesting', () => postJson('['.repeat(500_000)), 400, 'E_BODY_TOO_DEEP'],
    ['another type', () => postJson('{}', { 'content-type': 'text/plain' }), 415, 'E_UNSUPPORTED_MEDIA_TYPE'],
    ['no type or length', () => ({ method: 'POST', body: chunked(['{}']) }), 415, 'E_UNSUPPORTED_MEDIA_TYPE'],
    ['compression', () => postJson('{}', { 'content-encoding': 'gzip' }), 415, 'E_UNSUPPORTED_MEDIA_TYPE'],
    ['over 1 MiB', () => postJson(`"${'a'.repeat(1024 * 1024)}"`), 413, 'E_BODY_TOO_LARGE'],
  ])('%s is refused', async (_kind, init, status, code) => {
    const { send, failed } = await serve(echo);
    const problem = await (await send('/', init())).json();
    expect([problem.status, problem.code, failed]).toEqual([status, code, []]);
    expect(problem.detail).not.toContain('hunter2');
  });

  test('the size limit is exact, and holds for a body that declares no length and never ends', async () => {
    const { send } = await serve(echo, { limits: { bodySize: 8 } });
    expect(await (await send('/', postJson(chunked(['"123', '456"'])))).json()).toBe('123456');
    expect(await (await send('/', postJson('"123456"'))).json()).toBe('123456');
    expect(await outcome(await send('/', postJson('"1234567"')))).toEqual([413, 'E_BODY_TOO_LARGE']);
    const endless = chunked(['"123', '4567"'], { ends: false });
    expect(await outcome(await send('/', postJson(endless)))).toEqual([413, 'E_BODY_TOO_LARGE']);
  });

  test.each([
    ['JSON', echo],
    ['a raw stream', (router) => router.post('/', countBytes)],
  ])('%s that stalls or trickles gets 408', async (_kind, define) => {
    const { send } = await serve(define, { limits: { bodyTimeout: '150ms' } });
    let drops = 0;
    const pull = (output) =>
      sleep(10).then(() => (++drops > 300 ? output.close() : output.enqueue(Buffer.from(' '))));
    for (const body of [chunked(['['], { ends: false }), new ReadableStream({ pull })]) {
      expect(await outcome(await send('/', postJson(body)))).toEqual([408, 'E_REQUEST_TIMEOUT']);
    }
  });

  test('a raw stream has no size limit, and a slow consumer does not count against the client', async () => {
    const { send } = await serve(
      (router) =>
        router.post('/', async (ctx) => {
          let size = 0;
          for await (const chunk of ctx.stream()) {
            if (size === 0) await sleep(1200);
            size += chunk.length;
          }
          return { size };
        }),
      { limits: { bodySize: 8, bodyTimeout: '1s' } },
    );
    const body = chunked(['a', Buffer.alloc(3e6), 'b']);
    expect(await (await send('/', { method: 'POST', body })).json()).toEqual({ size: 3e6 + 2 });
  });

  test('a client that goes away ends the read with an error that is not reported', async () => {
    let [size, error] = [0, undefined];
    const { send, failed, handled } = await serve((router) =>
      router.post('/', async (ctx) => {
        try {
          for await (const chunk of ctx.stream()) size += chunk.length;
        } catch (thrown) {
          throw (error = thrown);
        }
      }),
    );
    const controller = new AbortController();
    const sent = send('/', {
      method: 'POST',
      body: chunked(['abc'], { ends: false }),
      signal: controller.signal,
    });
    await waitUntil('the first bytes arrive', () => size === 3);
    controller.abort();
    await sent.catch(() => {});
    await waitUntil('the request ends', () => handled.length === 1);
    expect([error.code, failed]).toEqual(['E_REQUEST_ABORTED', []]);
  });

  test('a client that leaves a streamed answer releases the read of its body', async () => {
    let isReleased = false;
    async function* relay(ctx) {
      try {
        yield* ctx.stream();
      } finally {
        isReleased = true;
      }
    }
    const { send } = await serve((router) => router.post('/', (ctx) => new Response(relay(ctx))), {
      limits: { bodyTimeout: '1h' },
    });
    const reader = (
      await send('/', { method: 'POST', body: chunked(['a'], { ends: false }) })
    ).body.getReader();
    await reader.read();
    await reader.cancel();
    expect(await waitUntil('the read ends', () => isReleased)).toBe(true);
  });

  test('an answer can stream the body back', async () => {
    const { send } = await serve((router) => router.post('/', (ctx) => new Response(ctx.stream())));
    expect(await (await send('/', { method: 'POST', body: chunked(['a', 'b']) })).text()).toBe('ab');
  });
});

test('the depth limit agrees with the depth of any JSON value', () => {
  const depthOf = (value) =>
    typeof value === 'object' && value !== null ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 6 }), (value) => {
      const bytes = Buffer.from(JSON.stringify([value, '\\"[[{']));
      const depth = 1 + depthOf(value);
      expect(JSON.stringify(parseJson(bytes, depth))).toBe(bytes.toString());
      expect(() => parseJson(bytes, depth - 1)).toThrow('nests deeper');
    }),
    { seed: 1, numRuns: 500 },
  );
});
