import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test } from '@jest/globals';
import { TenonError } from '@tenonjs/contracts';
import { createHttpClient, OutgoingRequestFailed, OutgoingRequestSlow } from '../../src/client/index.js';

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** A loopback server, and a client of it. `answer` gets the response and the request's number. */
async function serve(answer = (response, _count) => response.end('ok'), options = {}) {
  const seen = [];
  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    void text(request).then((body) => answer(response, seen.push({ method, url, headers, body })));
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const emitted = [];
  const events = { hasListeners: () => true, emit: (event) => emitted.push(event) };
  const client = createHttpClient({ baseUrl: url, backoff: 0, slowThreshold: 0, events, ...options });
  return { client, url, seen, emitted, server };
}

const status =
  (code, headers = {}) =>
  (response) =>
    response.writeHead(code, headers).end();
const coded = (code) => expect.objectContaining({ code });

describe('what is sent', () => {
  test('a path goes below the base URL, and queries add up without being rewritten', async () => {
    const { client, url, seen } = await serve();
    const api = client.with({ baseUrl: `${url}/v1/?key=a%20b` });
    await api.get('/users?sort=-id#top', { query: { q: 'a&b', tag: [1, 2], none: null, at: new Date(0) } });
    await api.get('');
    await api.get('//other.invalid/jobs:cancel');
    await api.get(`${url}/next`);
    expect(seen.map((request) => request.url)).toEqual([
      '/v1/users?key=a%20b&sort=-id&q=a%26b&tag=1&tag=2&at=1970-01-01T00%3A00%3A00.000Z',
      '/v1/?key=a%20b',
      '/v1//other.invalid/jobs:cancel?key=a%20b',
      '/next',
    ]);
  });

  test("a call's headers win over its client's, in any case, and leave the client as it was", async () => {
    const { client, seen } = await serve(undefined, { headers: { 'X-A': '1', 'X-B': '1' }, token: 't' });
    await client.get('/', { headers: { 'x-a': '2', 'x-b': null } });
    await client.get('/');
    expect(seen.map(({ headers }) => [headers['x-a'], headers['x-b'], headers.authorization])).toEqual([
      ['2', undefined, 'Bearer t'],
      ['1', '1', 'Bearer t'],
    ]);
  });

  test('JSON, forms, files and bytes', async () => {
    const { client, seen } = await serve();
    await client.post('/', { json: { a: 'é' } });
    await client.put('/', { form: { a: 'b c', n: [1, 2] }, headers: { 'content-type': 'application/json' } });
    await client.patch('/', { form: { file: new File(['id,total'], 'sales.csv') } });
    await client.request('report', '/', { body: Buffer.from('raw') });
    expect(
      seen.map(({ method, headers, body }) => [method, headers['content-type']?.split(';')[0], body]),
    ).toEqual([
      ['POST', 'application/json', '{"a":"é"}'],
      ['PUT', 'application/x-www-form-urlencoded', 'a=b+c&n=1&n=2'],
      ['PATCH', 'multipart/form-data', expect.stringMatching(/filename="sales.csv"[^]*id,total/)],
      ['REPORT', undefined, 'raw'],
    ]);
  });

  test.each([
    ['post', { name: 'Ada' }, 'E_OPTION_UNKNOWN'],
    ['post', { json: 1, body: 'a' }, 'E_OPTION_INVALID'],
    ['post', { json: 1n }, 'E_OPTION_INVALID'],
    ['post', { body: { a: 1 } }, 'E_OPTION_INVALID'],
    ['post', { retries: 3 }, 'E_OPTION_INVALID'],
    ['get', { json: {} }, 'E_OPTION_INVALID'],
    ['get', { query: { a: { b: 1 } } }, 'E_OPTION_INVALID'],
    ['get', { query: 'a=1' }, 'E_OPTION_INVALID'],
    ['get', { headers: { a: 'secret\r\nb: c' } }, 'E_OPTION_INVALID'],
    ['get', { token: 'secret\n' }, 'E_OPTION_INVALID'],
    ['get', { timeout: 0 }, 'E_OPTION_INVALID'],
    ['get', { timeout: '5w' }, 'E_OPTION_INVALID'],
    ['get', { timeout: 'soon' }, 'E_INVALID_DURATION'],
    ['get', { retries: -1 }, 'E_OPTION_INVALID'],
    ['get', { baseUrl: 'localhost:80' }, 'E_OPTION_INVALID'],
  ])('%#: %s with a bad option sends nothing', async (method, options, code) => {
    const { client, seen } = await serve();
    const error = await client[method]('/', options).catch((thrown) => thrown);
    expect([error.code, seen]).toEqual([code, []]);
    expect(inspect(error)).not.toContain('secret');
  });

  test('an encoded id cannot lead to another path', async () => {
    const { client, url, seen } = await serve();
    for (const id of ['..', '.', '%2E%2e', '.\t.', 'a\\..']) {
      for (const target of [`/users/${id}/keys`, `${url}/users/${id}?force=1`, id, `/users/${id} `])
        await expect(client.delete(target)).rejects.toEqual(coded('E_HTTP_URL_INVALID'));
    }
    await client.get('/.well-known/a..b/...?path=/../');
    expect(seen.map((request) => request.url)).toEqual(['/.well-known/a..b/...?path=/../']);
  });

  test('a redirect that is written in UTF-8 is followed byte for byte', async () => {
    const location = Buffer.from('/café?q=é').toString('latin1');
    const { client, seen } = await serve((response, count) =>
      status(count === 1 ? 302 : 200, { location })(response),
    );
    await client.get('/');
    expect(seen[1].url).toBe('/caf%C3%A9?q=%C3%A9');
  });

  test("a URL must be whole, and on the base URL's origin", async () => {
    const [{ client }, other] = [await serve(), await serve()];
    await expect(client.get(other.url)).rejects.toEqual(coded('E_HTTP_URL_INVALID'));
    for (const url of ['/path', 'data:,a', undefined]) {
      await expect(createHttpClient().get(url)).rejects.toEqual(coded('E_HTTP_URL_INVALID'));
    }
    expect(other.seen).toEqual([]);
  });
});

describe('the answer', () => {
  test.each([
    ['application/json', Buffer.from('\uFEFF"é€"')],
    ['application/json', Buffer.from('\uFEFF"é€"', 'utf16le')],
    ['text/plain; charset="windows-1252"', Buffer.from('"\xe9\x80"', 'latin1')],
    ['text/plain; charset=unknown', Buffer.from('"é€"')],
  ])('%#: %s is decoded', async (type, body) => {
    const { client } = await serve((response) => response.setHeader('content-type', type).end(body));
    const response = (await client.get('/')).throw();
    expect([response.json(), response.text(), response.bytes().length]).toEqual(['é€', '"é€"', body.length]);
  });

  test("a bad status throws only when asked to, and never becomes our own answer's", async () => {
    const { client, emitted } = await serve((response) => response.writeHead(401).end('secret'));
    const response = await client.get('/?secret');
    expect([response.ok, response.status, emitted]).toEqual([false, 401, []]);
    expect(() => response.json()).toThrow(coded('E_HTTP_RESPONSE_NOT_JSON'));
    const error = await Promise.resolve()
      .then(() => response.throw())
      .catch((thrown) => thrown);
    expect([error.code, error.status, error.response]).toEqual(['E_HTTP_STATUS', undefined, response]);
    expect(inspect(error)).not.toContain('secret');
  });

  test.each([
    ['announced', (response) => response.writeHead(200, { 'content-length': 2000 }).write('a')],
    ['never ending', (response) => response.write('a'.repeat(2000))],
    [
      'packed',
      (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('a'.repeat(1e5))),
    ],
  ])('a body past the limit, %s, is refused and its connection closed', async (_, answer) => {
    let closed = Promise.resolve([]);
    const { client, seen } = await serve((response) => {
      closed = once(response, 'close');
      answer(response);
    });
    await expect(client.get('/', { maxResponseSize: 1000 })).rejects.toEqual(
      coded('E_HTTP_RESPONSE_TOO_LARGE'),
    );
    await closed;
    expect(seen).toHaveLength(1);
  });

  test('HEAD may announce any length', async () => {
    const { client } = await serve(status(200, { 'content-length': 1e9 }));
    expect((await client.head('/')).status).toBe(200);
  });

  test('a redirect keeps headers on their origin, and only 307 and 308 repeat a POST', async () => {
    const other = await serve();
    const { client, seen } = await serve((response, count) =>
      status(count === 1 ? 307 : 302, { location: count === 1 ? '/b' : other.url })(response),
    );
    const response = await client.post('/a', { json: 1, headers: { 'x-api-key': 'k' } });
    expect(response.url).toBe(`${other.url}/`);
    expect(
      [...seen, ...other.seen].map(({ method, body, headers }) => [method, body, headers['x-api-key']]),
    ).toEqual([
      ['POST', '1', 'k'],
      ['POST', '1', 'k'],
      ['GET', '', undefined],
    ]);
  });

  test('redirects are limited', async () => {
    const { client, seen } = await serve(status(302, { location: '/' }));
    await expect(client.get('/')).rejects.toEqual(coded('E_HTTP_REDIRECT'));
    expect(seen).toHaveLength(6);
    expect((await client.get('/', { maxRedirects: 0 })).status).toBe(302);
    const unusable = await serve(status(302, { location: 'data:,a' }));
    await expect(unusable.client.get('/')).rejects.toEqual(coded('E_HTTP_REDIRECT'));
  });
});

describe('failures', () => {
  test.each([
    ['get', {}, 503, 3],
    ['put', { json: 1 }, 429, 3],
    ['delete', { retries: 1 }, 500, 2],
    ['get', {}, 404, 1],
    ['get', {}, 501, 1],
    ['get', { idempotent: false }, 503, 1],
    ['post', {}, 503, 1],
    ['patch', {}, 429, 1],
    ['post', { idempotent: true, form: { a: 1 } }, 503, 3],
  ])('%s %j answered with %i is sent %i times', async (method, options, code, times) => {
    const { client, seen, emitted } = await serve(status(code));
    expect((await client[method]('/', options)).status).toBe(code);
    expect(seen.map(({ body }) => body)).toEqual(Array(times).fill(seen[0].body));
    expect(emitted.map(({ reason, call }) => [reason, call.attempts])).toEqual(
      code < 500 ? [] : [['server-error', times]],
    );
  });

  test('a connection that breaks, before or inside the body, is retried unless the call is a POST', async () => {
    const breakTwice = (response, count) => {
      if (count === 1) response.destroy();
      else if (count === 2) response.write('part', () => response.destroy());
      else response.end('whole');
    };
    const [get, post] = [await serve(breakTwice), await serve(breakTwice)];
    expect([(await get.client.get('/')).text(), get.emitted]).toEqual(['whole', []]);
    await expect(post.client.post('/')).rejects.toEqual(coded('E_HTTP_CONNECTION'));
    expect(post.seen).toHaveLength(1);
  });

  test("a URL's credentials are sent as Basic, and reach no error or event", async () => {
    const { client, url, seen, emitted } = await serve((response) => response.destroy());
    const error = await client
      .get(`${url.replace('//', '//ada:secret%40@')}/a?key=secret`)
      .catch((thrown) => thrown);
    expect(seen[0].headers.authorization).toBe(`Basic ${btoa('ada:secret@')}`);
    expect(emitted).toEqual([expect.any(OutgoingRequestFailed)]);
    expect(emitted[0]).toMatchObject({
      reason: 'connection',
      error,
      call: { url: `${url}/a`, status: undefined },
    });
    expect(inspect(emitted, { depth: 9 })).not.toContain('secret');
  });

  test.each([
    ['no answer', () => {}],
    ['a body that stalls', (response) => response.write('part')],
  ])('%s times out, and is reported as failed and slow', async (_, answer) => {
    const { client, emitted } = await serve(answer, { timeout: '100ms', retries: 1, slowThreshold: '1ms' });
    await expect(client.get('/')).rejects.toEqual(coded('E_HTTP_TIMEOUT'));
    expect(emitted).toEqual([expect.any(OutgoingRequestFailed), expect.any(OutgoingRequestSlow)]);
    expect(emitted).toMatchObject([{ reason: 'timeout', call: { attempts: 2 } }, { thresholdMs: 1 }]);
  });

  test('a transport that ignores the signal times out too, and its coded errors pass through', async () => {
    const { client } = await serve(undefined, { timeout: '10ms' });
    await expect(client.with({ transport: () => new Promise(() => {}) }).get('/')).rejects.toEqual(
      coded('E_HTTP_TIMEOUT'),
    );
    const refusal = new TenonError('E_STRAY', 'Not faked.');
    await expect(client.with({ transport: () => Promise.reject(refusal) }).get('/')).rejects.toBe(refusal);
  });

  test.each([
    ['11', 1],
    ['Thu, 01 Jan 1970 00:00:11 GMT', 1],
    ['Thu, 01 Jan 1970 00:00:00 GMT', 3],
    ['soon', 3],
  ])('Retry-After: %s gives %i attempts', async (value, times) => {
    const { client, seen } = await serve(status(429, { 'retry-after': value }), { clock: { now: () => 0 } });
    await client.get('/');
    expect(seen).toHaveLength(times);
  });

  test.each([
    ['an answer', () => {}, {}],
    ['Retry-After', status(503, { 'retry-after': 3600 }), {}],
    ['the backoff', status(503), { backoff: '1h' }],
  ])("the caller's signal ends the wait for %s", async (_, answer, options) => {
    const controller = new AbortController();
    const reason = new Error('Enough');
    const { client, seen, emitted } = await serve((response) => {
      answer(response);
      setTimeout(() => controller.abort(reason), 50);
    });
    await expect(client.get('/', { ...options, maxRetryWait: '1h', signal: controller.signal })).rejects.toBe(
      reason,
    );
    expect([seen.length, emitted, getEventListeners(controller.signal, 'abort')]).toEqual([1, [], []]);
  });
});
