import { describe, expect, test } from '@jest/globals';
import { TenonError } from '@tenonjs/contracts';
import fc from 'fast-check';
import { capturingLogger, logged } from './capture.js';

describe('errors', () => {
  test('a nested error has its name, message, code, stack and cause', () => {
    const cause = Object.assign(new TypeError('refused'), { code: 'ECONNREFUSED' });
    const error = new TenonError('E_DOWN', 'It is down.', { hint: 'Start it.', cause });
    expect(logged({ attempts: [{ error }] }).attempts[0].error).toEqual({
      name: 'TenonError',
      message: 'It is down.',
      code: 'E_DOWN',
      hint: 'Start it.',
      stack: error.stack,
      cause: { name: 'TypeError', message: 'refused', code: 'ECONNREFUSED', stack: cause.stack },
    });
  });

  test('an aggregate keeps its errors, and a toJSON method cannot hide a stack', () => {
    const inner = Object.assign(new Error('inner'), { toJSON: () => 'hidden' });
    expect(logged({ error: new AggregateError([inner]) }).error.errors).toMatchObject([
      { stack: inner.stack },
    ]);
  });
});

describe('values', () => {
  test('what JSON cannot hold is written as text', () => {
    const shared = { id: 1 };
    const circle = { shared };
    circle.self = circle;
    expect(
      logged({
        circle,
        shared,
        big: 2n ** 64n,
        nan: NaN,
        at: new Date(0),
        map: new Map([['a', new Set([1n])]]),
        bytes: Buffer.alloc(1e6),
        others: [Symbol('s'), function run() {}, /a/g, undefined],
      }),
    ).toEqual({
      circle: { shared, self: '[Circular]' },
      shared,
      big: '18446744073709551616',
      nan: 'NaN',
      at: '1970-01-01T00:00:00.000Z',
      map: { a: ['1'] },
      bytes: '[1000000 bytes]',
      others: ['Symbol(s)', '[Function run]', '/a/g', null],
    });
  });

  test('a value that throws when it is read costs only itself', () => {
    const fail = () => {
      throw new Error('no');
    };
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const getter = Object.defineProperty({ kept: 1 }, 'lost', { get: fail, enumerable: true });
    expect(logged({ getter, json: { toJSON: fail }, proxy, kept: 2 })).toEqual({
      getter: { kept: 1, lost: '[Unreadable]' },
      json: '[Unreadable]',
      proxy: '[Unreadable]',
      kept: 2,
    });
  });

  test('depth, length and size are bounded, and the error after a huge value is kept', () => {
    let deep = {};
    for (let depth = 0; depth < 50_000; depth++) deep = { deep };
    let doubling = [];
    for (let depth = 0; depth < 30; depth++) doubling = [doubling, doubling];
    const error = new Error('kept');
    const line = logged({ deep, list: Array(5000).fill(0), text: 'x'.repeat(1e6), doubling, error });
    expect(JSON.stringify(line.deep)).toContain('[Too deep]');
    expect(line.list.slice(999)).toEqual([0, '[4000 more]']);
    expect(line.text).toBe(`${'x'.repeat(32_768)}[967232 more]`);
    expect(JSON.stringify(line.doubling)).toContain('[Too large]');
    expect(line.error.message).toBe('kept');
  });

  test('many long texts make a line of bounded size', () => {
    const { log, texts } = capturingLogger();
    log.info('hello', { list: Array(1000).fill('a://b:"c":"='.repeat(3000)) });
    expect(texts[0].length).toBeLessThan(500_000);
  });

  test('any message and context make exactly one line of JSON', () => {
    const anything = fc.anything({
      key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'toJSON', 'level', 'message', 'constructor')),
      withBigInt: true,
      withMap: true,
      withSet: true,
      withDate: true,
      withTypedArray: true,
      withBoxedValues: true,
      withNullPrototype: true,
    });
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), anything, (message, context) => {
        const { log, lines, texts } = capturingLogger();
        log.info(message, context);
        expect(lines()).toMatchObject([{ level: 'info', message }]);
        expect(texts[0]).toMatch(/^[^\p{Cc}\u2028\u2029]+\n$/u);
      }),
      { seed: 11, numRuns: 300 },
    );
  });
});

describe('secrets', () => {
  test.each([
    'password',
    'password_confirmation',
    'DB_PASSWORD',
    'DB_PASS',
    'pwd',
    'clientSecret',
    'api_token',
    'X-Api-Key',
    'APP_KEY',
    'key',
    'Authorization',
    'set-cookie',
    'auth',
    'basicAuth',
    'credentials',
  ])('%s is redacted at any depth', (key) => {
    expect(logged({ [key]: 'a', users: [{ login: { [key]: { b: 'c' } } }] })).toEqual({
      [key]: '[Redacted]',
      users: [{ login: { [key]: '[Redacted]' } }],
    });
  });

  test.each(['author', 'bypass', 'passenger', 'cacheKey', 'keyword'])('%s is kept', (key) => {
    expect(logged({ [key]: 'a' })).toEqual({ [key]: 'a' });
  });

  test('they are found in collections, errors, toJSON results, URLs and a child context', () => {
    const { log, texts, lines } = capturingLogger();
    log.child({ token: 'hunter2' }).info('hello', {
      map: new Map([['password', 'hunter2']]),
      headers: new Headers({ authorization: 'hunter2', accept: '*/*' }),
      query: new URLSearchParams('token=hunter2'),
      url: new URL('https://ann:hunter2@example.com/a?token=hunter2&page=2'),
      model: { toJSON: () => ({ password: 'hunter2' }) },
      error: Object.assign(new Error('401'), { request: { headers: { Cookie: 'hunter2' } } }),
    });
    expect(texts[0]).not.toContain('hunter2');
    expect(lines()[0]).toMatchObject({
      headers: { authorization: '[Redacted]', accept: '*/*' },
      url: 'https://ann:Redacted@example.com/a?token=Redacted&page=2',
    });
  });

  test.each([
    ['postgres://ann:hunter2@db:5432/shop', 'postgres://ann:Redacted@db:5432/shop'],
    ['redis://:hun@ter2@cache', 'redis://:Redacted@cache'],
    ['Invalid URL mysql://ann:hun/ter#2@db/a', 'Invalid URL mysql://ann:Redacted@db/a'],
    ['https://hunter2@example.com/a.git', 'https://Redacted@example.com/a.git'],
    ['GET /a?page=2&api_key=hunter2&b=1 failed', 'GET /a?page=2&api_key=Redacted&b=1 failed'],
    ['/in?next=https://b.test/?token=hunter2', '/in?next=https://b.test/?token=Redacted'],
    ['/f?X-Amz-Signature=hunter2&code=hunter2', '/f?X-Amz-Signature=Redacted&code=Redacted'],
    ['/a#access_token=hunter2', '/a#access_token=Redacted'],
    ['user%5Bpass%5D=hunter2&a=1', 'user%5Bpass%5D=Redacted&a=1'],
    ['host=db password="hunter 2" port=1', 'host=db password=Redacted port=1'],
    ['Authorization: Bearer eyJhbGciOi.hunter2-_x was refused', 'Authorization: Bearer Redacted was refused'],
    ['GET /\r\nCookie: a=hunter2\r\nHost: a', 'GET /\r\nCookie: [Redacted]\r\nHost: a'],
    ['{"a":"b","password":"hun\\"ter2"}', '{"a":"b","password":"[Redacted]"}'],
  ])('they are found in the text %j, in a message, a value and an error', (text, clean) => {
    const { log, lines, texts } = capturingLogger();
    log.info(text, { list: [text], error: new Error(text) });
    expect(lines()).toMatchObject([{ message: clean, list: [clean], error: { message: clean } }]);
    expect(texts[0]).not.toMatch(/ter.?2/);
  });

  test.each([
    'http://host:3000/users/ann@example.com',
    'ssh://git@host/a',
    'code=E_DOWN a=b',
    'Bearer authentication failed',
    'a@b.test',
  ])('the text %s is kept', (text) => expect(logged({ text })).toEqual({ text }));

  test('a password is found where a long text is cut', () => {
    expect(logged({ text: `${' '.repeat(32_750)}mysql://a:hunter2hunter2@db` }).text).not.toContain('hunter');
  });

  test('they are found in headers that are lists', () => {
    const fields = ['password', 'email'];
    expect(
      logged({ rawHeaders: ['Cookie', 'a', 'Host', 'b'], headers: [['X-Api-Key', 'a']], fields }),
    ).toEqual({
      rawHeaders: ['Cookie', '[Redacted]', 'Host', 'b'],
      headers: [['X-Api-Key', '[Redacted]']],
      fields,
    });
  });

  test("more keys can be named, in any spelling, and the caller's object is not changed", () => {
    const user = { date_of_birth: '1990-01-01', password: 'a' };
    expect(logged({ user }, { redact: ['dateOfBirth'] })).toEqual({
      user: { date_of_birth: '[Redacted]', password: '[Redacted]' },
    });
    expect(user).toEqual({ date_of_birth: '1990-01-01', password: 'a' });
  });
});
