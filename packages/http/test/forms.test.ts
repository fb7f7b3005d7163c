import { describe, expect, test } from '@jest/globals';
import { nestFields } from '../src/request/nested-fields.js';
import { LeadingFields } from '../src/request/leading-fields.js';
import { anything, coded, outcome, postForm, postJson, transports, withoutSocket } from './transports.js';

function formOf(...fields) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  return form;
}

const nested = (query, depth = 32) => JSON.stringify(nestFields(new URLSearchParams(query), depth));

test.each([
  ['a[b][c]=1', '{"a":{"b":{"c":"1"}}}'],
  ['a[]=1', '{"a":["1"]}'],
  ['a=1&a=2', '{"a":["1","2"]}'],
  ['a[1][n]=y&a[0][n]=x&a[][n]=z', '{"a":[{"n":"x"},{"n":"y"},{"n":"z"}]}'],
  ['a[17]=x&a[999999999]=y', '{"a":{"17":"x","999999999":"y"}}'],
  ['a[b=1&[c]=2&d[e]f]=3', '{"a[b":"1","[c]":"2","d[e]f]":"3"}'],
  [
    '__proto__[x]=1&a[constructor][prototype][x]=1',
    '{"__proto__":{"x":"1"},"a":{"constructor":{"prototype":{"x":"1"}}}}',
  ],
])('the fields %s nest as %s', (query, expected) => {
  expect([nested(query), 'x' in {}]).toEqual([expected, false]);
});

test('fields that clash, nest too deeply or branch too often are refused', () => {
  for (const query of ['a=1&a[b]=2', 'a[b]=2&a=1'])
    expect(() => nested(query)).toThrow(coded('E_FORM_MALFORMED'));
  expect(nested('a[b][c]=1', 3)).toContain('"c"');
  expect(() => nested('a[b][c][d]=1', 3)).toThrow(coded('E_BODY_TOO_DEEP'));
  expect(JSON.parse(nested('a[][b]=&'.repeat(19_999))).a).toHaveLength(19_999);
  expect(() => nested('a[][b]=&'.repeat(20_000))).toThrow(coded('E_BODY_TOO_LARGE'));
});

test('the leading fields of a multipart body are the same however it is cut', async () => {
  const body = new Response(
    formOf(['a', 'é\r\n\r\n--'], ['b', ''], ['f', new File(['x'], 'f')], ['late', '1']),
  );
  const bytes = new Uint8Array(await body.arrayBuffer());
  for (const size of [1, 2, 7, 64, 10_000]) {
    const scanner = new LeadingFields(body.headers.get('content-type'), 1e6);
    for (let at = 0; at < bytes.length && scanner.take(bytes.subarray(at, at + size));) at += size;
    expect([...scanner.fields]).toEqual([
      ['a', 'é\r\n\r\n--'],
      ['b', ''],
    ]);
  }
});

describe.each(transports)('%s', (_, serve) => {
  test('a form and a query reach a schema nested', async () => {
    const { send } = await serve((router) =>
      router.post('/', async (ctx) => [await ctx.validate(anything), await ctx.validateQuery(anything)]),
    );
    const expected = { lines: [{ name: 'é x' }] };
    for (const body of ['\ufefflines%5B0%5D%5Bname%5D=%C3%A9+x', formOf(['lines[0][name]', 'é x'])]) {
      expect(await (await send('/?f[a]=1', postForm(body))).json()).toEqual([expected, { f: { a: '1' } }]);
    }
  });

  test('a small multipart form gives its files, and a large or broken one is refused', async () => {
    const { send } = await serve(
      (router) =>
        router.post('/', async (ctx) => {
          await ctx.peekField('_token');
          const { photo } = await ctx.input();
          return [photo.name, await photo.text()];
        }),
      { limits: { bodySize: 1000 } },
    );
    const post = (text) => send('/', postForm(formOf(['photo', new File([text], 'a.txt')])));
    expect(await (await post('abc')).json()).toEqual(['a.txt', 'abc']);
    expect(await outcome(await post('a'.repeat(1000)))).toEqual([413, 'E_BODY_TOO_LARGE']);
    const broken = postForm('--b\r\nno', { 'content-type': 'multipart/form-data; boundary=b' });
    expect(await outcome(await send('/', broken))).toEqual([400, 'E_FORM_MALFORMED']);
  });

  test('after a peek, the stream still gives the whole body, past the size limit', async () => {
    const { send } = await serve((router) =>
      router.post('/', async (ctx) => {
        const peeked = [await ctx.peekField('_token'), await ctx.peekField('late')];
        const headers = { 'content-type': ctx.header('content-type') };
        const form = await new Response(ctx.stream(), { headers }).formData();
        return [...peeked, ...[...form.values()].map((value) => value.size ?? value)];
      }),
    );
    const large = formOf(['_token', 't'], ['file', new File([new Uint8Array(3e6)], 'a')], ['late', 'l']);
    expect(await (await send('/', postForm(large))).json()).toEqual(['t', null, 't', 3e6, 'l']);
    expect(await (await send('/', postForm('_token=t&late=l'))).json()).toEqual(['t', 'l', 't', 'l']);
  });

  test('the raw bytes can be read before or after the body is parsed', async () => {
    const text = async (ctx) => Buffer.from(await ctx.bytes()).toString();
    const { send } = await serve((router) => {
      router.post('/before', async (ctx) => [await text(ctx), ctx.parsedInput ?? null, await ctx.input()]);
      router.post('/after', async (ctx) => [await ctx.input(), ctx.parsedInput, await text(ctx)]);
    });
    expect(await (await send('/before', postJson(' [1] '))).json()).toEqual([' [1] ', null, [1]]);
    expect(await (await send('/after', postJson(' [1] '))).json()).toEqual([[1], [1], ' [1] ']);
  });

  test("a form's _method picks the route, but only for PUT, PATCH and DELETE", async () => {
    const { send, handled } = await serve((router) => {
      for (const method of ['get', 'post', 'put'])
        router[method]('/', async (ctx) => `${ctx.method} ${(await ctx.input()).a}`);
    });
    const answer = async (init) => (await send('/', init)).text();
    expect(await answer(postForm('_method=put&a=1'))).toBe('PUT 1');
    expect(await answer(postForm(formOf(['_method', 'PUT'], ['a', '2'])))).toBe('PUT 2');
    expect(await answer(postForm('_method=GET&a=3'))).toBe('POST 3');
    expect(await answer(postJson('{"_method":"PUT","a":4}'))).toBe('POST 4');
    expect((await send('/', postForm('_method=DELETE'))).status).toBe(405);
    expect(handled[0].method).toBe('PUT');
  });
});

describe('cookies and redirects', () => {
  const answerOf = async (handler, init = {}) => {
    const served = await withoutSocket((router) => router.get('/', handler));
    return { ...served, response: await served.send('/', init) };
  };

  test('a cookie has safe defaults, and any text survives the round trip', async () => {
    const text = 'a; Domain=b\r\n報 %';
    const { response } = await answerOf((ctx) => {
      ctx.setCookie('note', text);
      ctx.setCookie('old', '', { maxAge: 0, path: '/a', httpOnly: false, sameSite: 'none' });
    });
    const [note, old] = response.headers.getSetCookie();
    expect(note).toMatch(/^note=[\w%]+; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(old).toBe('old=; Max-Age=0; Path=/a; Secure; SameSite=None');
    const cookie = `junk; ${note.split(';')[0]}; note=second; bad=%E0; quoted="q"`;
    const read = (ctx) => ['note', 'bad', 'quoted', '__proto__'].map((name) => ctx.cookie(name));
    expect(await (await answerOf(read, { headers: { cookie } })).response.json()).toEqual([
      text,
      '%E0',
      'q',
      null,
    ]);
  });

  test.each([
    ['a b', 'v', {}],
    ['a', 'v'.repeat(5000), {}],
    ['a', 'v', { path: '/; Domain=b' }],
    ['a', 'v', { sameSite: 'none', secure: false }],
    ['__Host-a', 'v', { domain: 'example.com' }],
  ])('a cookie that a browser would drop is refused (%#)', async (name, value, options) => {
    const { failed } = await answerOf((ctx) => ctx.setCookie(name, value, options));
    expect(failed[0].error.code).toBe('E_COOKIE_INVALID');
  });

  test('a redirect encodes what a header cannot hold', async () => {
    const { response } = await answerOf((ctx) => ctx.redirect('/\\é?a=%20\r\nb', 303));
    expect([response.status, response.headers.get('location')]).toEqual([303, '/%5C%C3%A9?a=%20%0D%0Ab']);
  });

  test.each([
    ['http://localhost/form?a=1', '/form?a=1'],
    ['http://localhost//example.com/a', '/example.com/a'],
    ['http://example.com/form', '/home'],
    ['nonsense', '/home'],
  ])('back() from %s goes to %s', async (referer, location) => {
    const { response } = await answerOf((ctx) => ctx.back('/home'), { headers: { referer } });
    expect(response.headers.get('location')).toBe(location);
  });
});
