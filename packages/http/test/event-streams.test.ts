import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { gate, headersOf, overSocket, transports } from './transports.js';

const route = (source) => (router) => router.get('/', (ctx) => ctx.events(source));
const textOf = (response) => response.body.pipeThrough(new TextDecoderStream()).getReader();

describe.each(transports)('server-sent events %s', (_, serve) => {
  test("are framed so that a user's text stays data", async () => {
    const { send } = await serve(
      route(async function* () {
        yield { event: 'progress', id: 1, retry: '2s', data: { done: 5 } };
        yield { data: 'a\r\n\revent: forged' };
      }),
    );
    const response = await send('/');
    expect(headersOf(response, 'content-type', 'cache-control')).toEqual([
      'text/event-stream',
      'no-cache, no-transform',
    ]);
    expect(await response.text()).toBe(
      'event: progress\nid: 1\nretry: 2000\ndata: {"done":5}\n\ndata: a\ndata: \ndata: event: forged\n\n',
    );
  });

  test.each([[{ event: 'a\ndata: b', data: 1 }], [{ id: 1 }], ['text']])('refuse %j', async (event) => {
    const { send, failed } = await serve(
      route(async function* () {
        yield event;
      }),
    );
    await expect(send('/').then((response) => response.text())).rejects.toBeDefined();
    expect(failed[0].error.code).toBe('E_RESPONSE_INVALID');
  });

  test('count as handled once, as they start', async () => {
    const { open, opened } = gate();
    const { send, handled } = await serve(
      route(async function* () {
        yield { data: 1 };
        await opened;
      }),
    );
    const response = await send('/');
    await waitUntil('it is announced', () => handled.length === 1);
    open();
    await response.text();
    expect(handled).toMatchObject([{ status: 200 }]);
  });

  test('have heartbeats while the source is quiet, and lose no event to them', async () => {
    const { open, opened } = gate();
    const source = async function* () {
      yield { data: await opened };
    };
    const { send } = await serve(route(source), { limits: { heartbeat: '5ms' } });
    const reader = textOf(await send('/'));
    expect((await reader.read()).value).toMatch(/^(?::\n\n)+$/);
    open('late');
    let rest = '';
    for (let step = await reader.read(); !step.done; step = await reader.read()) rest += step.value;
    expect(rest.replaceAll(':\n\n', '')).toBe('data: late\n\n');
  });

  test('end their source when the client leaves, with nothing reported', async () => {
    let isEnded = false;
    const { send, handled, failed } = await serve(
      route(async function* (signal) {
        try {
          yield { data: 1 };
          await sleep(1e6, undefined, { signal });
        } finally {
          isEnded = true;
        }
      }),
    );
    const reader = textOf(await send('/'));
    await reader.read();
    await reader.cancel();
    await waitUntil('the request ends', () => handled.length === 1 && isEnded);
    expect(failed).toEqual([]);
  });
});

test('at shutdown a source is told, and its last event arrives', async () => {
  const { send, server } = await overSocket(
    route(async function* (signal) {
      if (!signal.aborted) await once(signal, 'abort');
      yield { data: 'bye' };
    }),
  );
  const response = await send('/');
  await server.close({ deadline: '1h' });
  expect(await response.text()).toBe('data: bye\n\n');
});

test('a source that ignores the signal is cut at the deadline', async () => {
  const { send, server } = await overSocket(
    route(async function* () {
      yield { data: await new Promise(() => {}) };
    }),
  );
  const reading = (await send('/')).text().catch(() => 'cut');
  await server.close({ deadline: '20ms' });
  expect(await reading).toBe('cut');
});

test('ctx.signal aborts when the client leaves a handler that is still working', async () => {
  const { open, opened } = gate();
  const { send } = await overSocket((router) =>
    router.get('/', async (ctx) => {
      open(ctx.signal);
      await once(ctx.signal, 'abort');
    }),
  );
  const client = new AbortController();
  const sent = send('/', { signal: client.signal }).catch(() => {});
  const signal = await opened;
  expect(signal.aborted).toBe(false);
  client.abort();
  await sent;
  expect(await waitUntil('the signal aborts', () => signal.aborted)).toBe(true);
});
