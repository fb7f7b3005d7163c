import { expect, test } from '@jest/globals';
import { TestClient, TestClock, TestFailure } from '../src/index.js';

const answer = (response) => new TestClient(() => response).get('/here');
const status = (code, headers) => new Response(null, { status: code, headers });
const json = (value) => Response.json(value);
const page = (html) => new Response(html, { headers: { 'content-type': 'text/html' } });
const invalid = (errors) => Response.json({ errors }, { status: 422 });
const cookie = (header) => status(200, { 'set-cookie': header });

async function echo(request) {
  const { method, url, headers } = request;
  return Response.json({ method, url, headers: Object.fromEntries(headers), body: await request.text() });
}

test.each([
  [(r) => r.assertStatus(418), status(418), status(200), 'The status is 200, but should be 418.'],
  [(r) => r.assertSuccessful(), status(299), status(300), 'should be 2xx'],
  ...Object.entries({
    Ok: 200,
    Created: 201,
    Accepted: 202,
    NoContent: 204,
    Unauthorized: 401,
    Forbidden: 403,
    NotFound: 404,
    Unprocessable: 422,
  }).map(([name, code]) => [(r) => r[`assert${name}`](), status(code), status(500), `should be ${code}.`]),
  [(r) => r.assertRedirect(), status(302, { location: '/' }), status(304), 'should be a redirect'],
  [
    (r) => r.assertRedirect('/a'),
    status(303, { location: 'http://localhost/a' }),
    status(303, { location: '/b' }),
    'It redirects to /b, but should to /a.',
  ],
  [(r) => r.assertHeader('X-A'), status(200, { 'x-a': '' }), status(200), 'The header X-A is missing.'],
  [
    (r) => r.assertHeader('x-a', '1'),
    status(200, { 'x-a': '1' }),
    status(200, { 'x-a': '11' }),
    "is '11', but should be '1'",
  ],
  [
    (r) => r.assertHeader('x-a', /1$/),
    status(200, { 'x-a': '21' }),
    status(200, { 'x-a': '2' }),
    'should be /1$/',
  ],
  [(r) => r.assertHeaderMissing('x-a'), status(200), status(200, { 'x-a': '1' }), 'should not be there'],
  [
    (r) => r.assertCookie('a', 'x y'),
    cookie('a=x%20y'),
    cookie('a=x%20y; Max-Age=0'),
    'The cookie a is missing.',
  ],
  [(r) => r.assertCookieMissing('a'), cookie('a=; Max-Age=0'), cookie('a=1'), 'should not be set'],
  [
    (r) => r.assertJson({ a: [1] }),
    json({ a: [1] }),
    json({ a: [1], b: 2 }),
    'json.b is 2, but should not be there.',
  ],
  [(r) => r.assertJson(null), json(null), page('<p>'), 'The body is not JSON.'],
  [
    (r) => r.assertJsonSubset({ a: [{ b: 1 }] }),
    json({ a: [{ b: 1, c: 2 }], d: 3 }),
    json({ a: [{ b: 2 }] }),
    'json.a[0].b is 2, but should be 1.',
  ],
  [
    (r) => r.assertJsonPath('a.0.b', null),
    json({ a: [{ b: null }] }),
    json({ a: [] }),
    'json.a.0 is missing.',
  ],
  [
    (r) => r.assertJsonPath('*.id', [1, 2]),
    json([{ id: 1 }, { id: 2 }]),
    json([{ id: 1 }]),
    'json.*.id[1] is missing, but should be 2.',
  ],
  [
    (r) => r.assertSee(`O'Hara & <Co>`),
    page('O&#39;Hara &amp; &#x3c;Co&gt;'),
    page('Hara'),
    'The body should contain',
  ],
  [(r) => r.assertDontSee(/a&b/), new Response('a&amp;b'), page('a&amp;b'), 'should not contain /a&b/'],
  [(r) => r.assertInvalid(), invalid({ a: ['bad'] }), json({ errors: { a: ['bad'] } }), 'there are none'],
  [
    (r) => r.assertInvalid(['a', 'b']),
    invalid({ a: ['x'], b: ['y'] }),
    invalid({ a: ['x'] }),
    "The field b should have an error. The errors are { a: [ 'x' ] }.",
  ],
  [
    (r) => r.assertInvalid({ a: 'required' }),
    invalid({ a: ['is required.'] }),
    invalid({ a: ['short'] }),
    "an error with 'required'",
  ],
  [(r) => r.assertValid('constructor'), invalid({ a: ['x'] }), status(500), 'nothing is known to be valid'],
  [(r) => r.assertValid(), status(303), status(419), 'The status is 419, so nothing is known to be valid.'],
  [(r) => r.assertValid('a'), invalid({ b: ['x'] }), status(422), 'nothing is known to be valid'],
  [(r) => r.assertValid('a'), invalid({ ab: ['x'] }), invalid({ 'a.0': ['x'] }), 'The field a.0 should be'],
  [(r) => r.assertDontSee('a"\\b'), json({ c: 'a"b' }), json({ c: 'a"\\b' }), 'should not contain'],
  [(r) => r.assertValid(), status(201), invalid({ a: ['x'] }), 'The field a should be valid.'],
])('%s passes one answer, and explains and shows another', async (assertion, good, bad, message) => {
  const [passing, failing] = [await answer(good), await answer(bad)];
  expect(assertion(passing)).toBe(passing);
  expect(() => assertion(failing)).toThrow(TestFailure);
  expect(() => assertion(failing)).toThrow(message);
  expect(() => assertion(failing)).toThrow(`GET http://localhost/here answered ${bad.status}`);
});

test.each([undefined, null, 1.5, {}])('%p is refused as a text to look for', async (text) => {
  const response = await answer(invalid({ a: ['105'] }));
  const refusal = expect.objectContaining({ code: 'E_CHECK_INVALID' });
  expect(() => response.assertSee(text)).toThrow(refusal);
  expect(() => response.assertDontSee(text)).toThrow(refusal);
  expect(() => response.assertInvalid({ a: text })).toThrow(refusal);
});

test('every verb is sent with its query, headers and body', async () => {
  const client = new TestClient(echo).withToken('t').withHeaders({ 'X-A': '1' }).withCookie('c', 'a b');
  for (const verb of ['post', 'put', 'patch', 'delete', 'options']) {
    const response = await client[verb]('/a?b=1', {
      query: { c: [2, 3] },
      headers: { 'x-a': '2' },
      body: { é: 1 },
    });
    expect(response.json()).toEqual({
      method: verb.toUpperCase(),
      url: 'http://localhost/a?b=1&c=2&c=3',
      body: '{"é":1}',
      headers: {
        authorization: 'Bearer t',
        'x-a': '2',
        cookie: 'c=a%20b',
        host: 'localhost',
        'content-type': 'application/json',
        'content-length': '8',
      },
    });
  }
  expect((await client.head('/')).json('method')).toBe('HEAD');
  expect((await client.post('/', { body: '{' })).json('body')).toBe('{');
  expect((await client.post('/', { json: '{' })).json('body')).toBe('"{"');
  await expect(client.post('/', { data: {} })).rejects.toThrow('has no option "data"');
  await expect(client.post('/', { body: {}, form: {} })).rejects.toThrow('has one body');
  expect(() => client.actingAs({ id: 1 })).toThrow('needs an application');
});

test('a form comes from the last page, and its fields precede its files', async () => {
  const client = new TestClient(echo);
  await client.visit('/edit');
  const { headers, body } = (
    await client.post('/', { form: { a: ['x'], b: [{ c: 1 }], d: null, e: undefined } })
  ).json();
  expect([headers.referer, headers.accept.split(',')[0]]).toEqual(['http://localhost/edit', 'text/html']);
  expect(decodeURIComponent(body)).toBe('a[]=x&b[0][c]=1&d=');
  const upload = await client.post('/', { form: { file: new File(['1'], 'a.csv'), title: 'T' } });
  expect(upload.json('body')).toMatch(/name="title".*name="file"; filename="a.csv"/s);
});

test('cookies follow their host, path and life', async () => {
  const clock = new TestClock();
  const client = new TestClient(
    (request) => {
      const headers = new URL(request.url).searchParams.getAll('set').map((value) => ['set-cookie', value]);
      return new Response(request.headers.get('cookie'), { headers });
    },
    { clock, baseUrl: 'http://shop.test' },
  );
  const sent = async (uri) => (await client.get(uri)).text();
  const set = [
    'all=1',
    'admin=2; Path=/admin',
    'brief=3; Max-Age=60',
    'safe=4; Secure',
    'wide=5; Domain=shop.test',
    'foreign=6; Domain=other.test',
  ];
  await client.get('/', { query: { set } });
  expect(await sent('/admin/users')).toBe('admin=2; all=1; brief=3; wide=5');
  clock.travel('2m');
  expect(await sent('https://shop.test/administrator')).toBe('all=1; safe=4; wide=5');
  expect([await sent('http://a.shop.test'), await sent('http://other.test')]).toEqual(['wide=5', '']);
  await client.get('/', { query: { set: 'all=; Expires=Thu, 01 Jan 1970 00:00:00 GMT' } });
  expect(await sent('/')).toBe('wide=5');
});

test('redirects are followed as a browser would, within the origin', async () => {
  const routes = {
    '/see': [303, '/end'],
    '/keep': [307, '/end'],
    '/loop': [302, '/loop'],
    '/away': [302, 'http://other.test/'],
  };
  const client = new TestClient((request) => {
    const [code, location] = routes[new URL(request.url).pathname] ?? [];
    return code ? status(code, { location }) : echo(request);
  });
  const follow = (uri) => client.post(uri, { body: 'x', followRedirects: true });
  expect((await follow('/see')).json()).toMatchObject({ method: 'GET', body: '' });
  expect((await follow('/keep')).json()).toMatchObject({ method: 'POST', body: 'x' });
  expect((await follow('/away')).status).toBe(302);
  await expect(follow('/loop')).rejects.toThrow('redirects for ever');
});

test('a stream that never ends is given unread', async () => {
  const client = new TestClient(
    () => new Response(new ReadableStream({ pull: (c) => c.enqueue(Buffer.from('a')) })),
  );
  const reader = (await client.stream('/events')).body.getReader();
  expect(String((await reader.read()).value)).toBe('a');
  await reader.cancel();
});
